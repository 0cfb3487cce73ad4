import * as a from '../../generated/a.js';
import { checkEnum, checkInteger } from '../core/checks.js';
import { checkWritable } from '../core/context.js';
import { fraction, percent } from '../core/units.js';
import { invalidOperation } from '../errors.js';
import { Color, toColor, type ColorInput } from './color.js';
import { colorTypeOf, elementOfType, inheritedElement, rgbElement } from './color-elements.js';
import { ColorType, PresetColor, SchemeColor } from './color-enums.js';
import { resolveColor } from './effective/color.js';
import { themeContextOf } from './effective/context.js';
import { colorIn, removeFill, type ColorElement, type ColorHolder } from './elements.js';
import { discard, Format } from './format.js';
import { presetColorOf } from './preset-colors.js';

type Channel = 'r' | 'g' | 'b';

const WHOLE = 100_000;

/** The colour of a fill, line, effect or text. Setting any member switches the fill to the kind that it belongs to. */
export class ColorFormat extends Format<ColorHolder> {
  /** @internal */
  constructor(
    holder: () => ColorHolder,
    private readonly effective?: () => Color | undefined,
    afterWrite?: () => void,
  ) {
    super(holder, afterWrite);
  }

  /** How the file states the colour. Setting it keeps the colour where the new type can state it. */
  get colorType(): ColorType | undefined {
    const { own } = this;
    return own && colorTypeOf(own);
  }
  set colorType(type: ColorType | undefined) {
    if (checkEnum('colorType', type, ColorType) === this.colorType) checkWritable(this.element());
    else this.write(type && elementOfType(type, this.shown, themeContextOf(this.element())));
  }

  /** The colour that is stated here, with the theme, brightness and opacity applied. Setting it replaces all three. */
  get color(): Color | undefined {
    const { own } = this;
    if (!(own instanceof a.CT_SchemeColor)) return own && resolveColor(own, {});
    // The owner knows best which theme applies, as a chart does.
    return this.effective?.() ?? resolveColor(own, themeContextOf(own));
  }
  set color(color: ColorInput | undefined) {
    this.write(color === undefined ? color : rgbElement(toColor('color', color)));
  }

  /** The named colour, if it is one. Setting it keeps the opacity. */
  get presetColor(): PresetColor | undefined {
    const preset = this.xml?.prstClr;
    return preset && presetColorOf(preset.val);
  }
  set presetColor(val: PresetColor | undefined) {
    checkEnum('presetColor', val, PresetColor);
    if (val ?? this.presetColor) this.write(val && new a.CT_PresetColor({ val, alpha: this.own?.alpha }));
  }

  /** The colour of the theme, if it is one. Setting it keeps the opacity. */
  get schemeColor(): SchemeColor | undefined {
    return this.xml?.schemeClr?.val;
  }
  set schemeColor(val: SchemeColor | undefined) {
    checkEnum('schemeColor', val, SchemeColor);
    if (val ?? this.schemeColor) this.write(val && new a.CT_SchemeColor({ val, alpha: this.own?.alpha }));
  }

  /** The red part of `color`, from 0 to 255. */
  get r(): number | undefined {
    return this.color?.r;
  }
  set r(value: number) {
    this.writeChannel('r', value);
  }

  /** The green part of `color`, from 0 to 255. */
  get g(): number | undefined {
    return this.color?.g;
  }
  set g(value: number) {
    this.writeChannel('g', value);
  }

  /** The blue part of `color`, from 0 to 255. */
  get b(): number | undefined {
    return this.color?.b;
  }
  set b(value: number) {
    this.writeChannel('b', value);
  }

  /** The red part of `color`, from 0 to 1 in 255 steps. */
  get floatR(): number | undefined {
    return toFraction(this.r);
  }
  set floatR(value: number) {
    this.r = toByte('floatR', value);
  }

  /** The green part of `color`, from 0 to 1 in 255 steps. */
  get floatG(): number | undefined {
    return toFraction(this.g);
  }
  set floatG(value: number) {
    this.g = toByte('floatG', value);
  }

  /** The blue part of `color`, from 0 to 1 in 255 steps. */
  get floatB(): number | undefined {
    return toFraction(this.b);
  }
  set floatB(value: number) {
    this.b = toByte('floatB', value);
  }

  /** How much lighter (up to 100) or darker (down to -100) the colour is made, in percent, as in PowerPoint's palette. */
  get brightness(): number | undefined {
    const { own } = this;
    const factor = own?.lumMod[0]?.val;
    return percent.read(own?.lumOff[0]?.val ?? (factor === undefined ? factor : factor - WHOLE));
  }
  set brightness(value: number | undefined) {
    const amount = percent.write('brightness', value, a.ST_FixedPercentage);
    this.adjust(amount, (color) => {
      color.lumMod = amount === undefined ? [] : [{ val: WHOLE - Math.abs(amount) }];
      color.lumOff = amount !== undefined && amount > 0 ? [{ val: amount }] : [];
    });
  }

  /** The opacity, in percent from 0 (transparent) to 100. A colour without one is opaque. */
  get alpha(): number | undefined {
    return percent.read(this.own?.alpha.at(-1)?.val);
  }
  set alpha(value: number | undefined) {
    const val = percent.write('alpha', value, a.ST_PositiveFixedPercentage);
    this.adjust(val, (color) => {
      color.alphaMod = [];
      color.alphaOff = [];
      color.alpha = val === undefined ? [] : [{ val }];
    });
  }

  private get own(): ColorElement | undefined {
    return colorIn(this.xml);
  }

  /** The colour from which a change of one part starts. */
  private get shown(): Color {
    const holder = this.element();
    return this.color ?? this.effective?.() ?? resolveColor(holder, themeContextOf(holder)) ?? Color.black;
  }

  private writeChannel(channel: Channel, value: number): void {
    const parts = { ...this.shown };
    parts[channel] = checkInteger(channel, value, 0, 255);
    const color = rgbElement(Color.fromArgb(parts.a, parts.r, parts.g, parts.b));
    // The file's opacity is finer than a Color's.
    const alpha = this.own?.alpha ?? [];
    if (alpha.length > 0) color.alpha = alpha;
    this.write(color);
  }

  /** Edits the transforms of the colour, which is first taken over if it is inherited. */
  private adjust(amount: number | undefined, edit: (color: ColorElement) => void): void {
    const { own } = this;
    if (!own && amount === undefined) return checkWritable(this.element());
    const color = own ?? inheritedElement(this.shown, themeContextOf(this.element()));
    edit(color);
    if (own) this.afterWrite?.();
    else this.write(color);
  }

  private write(color: ColorElement | undefined): void {
    const holder = this.element();
    const isOfTheme = holder.parentNode instanceof a.CT_ColorScheme;
    if (isOfTheme && (!color || color instanceof a.CT_SchemeColor)) {
      throw invalidOperation('A colour of the theme needs a value of its own: it cannot be unset or name another.');
    }
    if (!color) return unset(holder);
    holder.append(color);
    this.afterWrite?.();
  }
}

const toFraction = (byte: number | undefined): number | undefined => (byte === undefined ? byte : byte / 255);

function toByte(property: string, value: number): number {
  return Math.round(fraction.read(fraction.require(property, value, a.ST_PositiveFixedPercentage)) * 255);
}

function unset(holder: ColorHolder): void {
  if (holder.isDraft) checkWritable(holder);
  else if (holder instanceof a.CT_SolidColorFillProperties) removeFill(holder);
  else if (holder instanceof a.CT_Color) discard(holder);
  else if (holder instanceof a.CT_StyleMatrixReference) colorIn(holder)?.detach();
  else throw invalidOperation('The colour of an effect or a gradient stop cannot be unset. Remove that instead.');
}
