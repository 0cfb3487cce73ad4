import * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { checkEnum } from '../core/checks.js';
import { checkWritable } from '../core/context.js';
import { invalidOperation, invalidValue } from '../errors.js';
import { inheritedElement } from './color-elements.js';
import { ColorFormat } from './color-format.js';
import { themeContextOf } from './effective/context.js';
import { hostFill } from './effective/shape.js';
import type { EffectiveFill } from './effective/types.js';
import { fillIn, removeFill, type FillElement, type FillHost, type LineFillHost } from './elements.js';
import { FillType } from './fill-enums.js';
import { Format } from './format.js';
import { GradientFormat } from './gradient-format.js';
import { starterStops } from './gradient-stops.js';
import { checkNullableBool } from './nullable-bool.js';
import { PatternFormat } from './pattern-format.js';
import { PictureFillFormat } from './picture-fill-format.js';

function typeOf(fill: FillElement): FillType {
  if (fill instanceof a.CT_SolidColorFillProperties) return 'solid';
  if (fill instanceof a.CT_GradientFillProperties) return 'gradient';
  if (fill instanceof a.CT_PatternFillProperties) return 'pattern';
  if (fill instanceof a.CT_BlipFillProperties) return 'picture';
  return fill instanceof a.CT_GroupFillProperties ? 'group' : 'none';
}

function gradientOf(host: LineFillHost): a.CT_GradientFillProperties {
  return (
    host.gradFill ??
    host.draft('gradFill', { rotWithShape: true, gsLst: starterStops(), lin: { ang: 5_400_000, scaled: false } })
  );
}

function patternOf(host: LineFillHost): a.CT_PatternFillProperties {
  return host.draft('pattFill', {
    prst: 'pct50',
    fgClr: { schemeClr: { val: 'accent1' } },
    bgClr: { schemeClr: { val: 'bg1' } },
  });
}

function pictureOf(host: FillHost): a.CT_BlipFillProperties {
  return host.draft('blipFill', { rotWithShape: true, stretch: { fillRect: {} } });
}

/** A shape that is filled with the slide's background would hide a fill of its own. */
function stopShowingBackground(host: LineFillHost): void {
  const shape = host.parentNode;
  if (shape instanceof p.CT_Shape && shape.useBgFill) shape.useBgFill = undefined;
}

/** What the fill of an area and the fill of a line have in common. */
export abstract class BaseFillFormat<Host extends LineFillHost> extends Format<Host> {
  private gradient: GradientFormat | undefined;

  /** @internal */
  constructor(
    host: () => Host,
    private readonly effective?: () => EffectiveFill,
  ) {
    super(host);
  }

  /** The kind of fill; `undefined` if it is inherited. A new kind starts with colours of the theme. */
  get fillType(): FillType | undefined {
    const fill = fillIn(this.xml);
    return fill && typeOf(fill);
  }
  set fillType(type: FillType | undefined) {
    const fill = fillIn(this.xml);
    if (checkEnum('fillType', type, FillType) === this.fillType) checkWritable(this.element());
    else if (type) this.draftOf(type).commit();
    else if (fill) removeFill(fill);
    if (type) stopShowingBackground(this.element());
  }

  /** The colour of a solid fill. */
  get solidFillColor(): ColorFormat {
    const host: () => LineFillHost = this.element;
    return new ColorFormat(
      () => host().draft('solidFill'),
      () => this.getEffective().solidFillColor,
      this.showFill,
    );
  }

  /** The settings of a gradient fill. */
  get gradientFormat(): GradientFormat {
    return (this.gradient ??= new GradientFormat(() => gradientOf(this.element()), this.showFill));
  }

  /** The settings of a pattern fill. */
  get patternFormat(): PatternFormat {
    return new PatternFormat(() => patternOf(this.element()), this.showFill);
  }

  /** Whether a gradient or picture turns with the shape. Other fills have no such setting, and refuse it. */
  get rotateWithShape(): boolean | undefined {
    return this.rotatable?.rotWithShape;
  }
  set rotateWithShape(rotates: boolean | undefined) {
    checkNullableBool('rotateWithShape', rotates);
    const { rotatable } = this;
    if (rotatable) rotatable.rotWithShape = rotates;
    else if (rotates !== undefined) {
      throw invalidOperation('rotateWithShape belongs to gradient and picture fills. Set fillType first.');
    }
  }

  /** The fill that is shown, with inheritance, the theme and colour transforms applied. */
  getEffective(): EffectiveFill {
    return this.effective ? this.effective() : hostFill(this.element());
  }

  /** What the views of the fill call after a write. It is made for each, as most of them are not kept. @internal */
  protected get showFill(): () => void {
    return () => stopShowingBackground(this.element());
  }

  /** A complete fill of a kind that the host does not have now. @internal */
  protected draftOf(type: FillType): FillElement {
    const host: LineFillHost = this.element();
    if (type === 'none') return host.draft('noFill');
    if (type === 'gradient') return gradientOf(host);
    if (type === 'pattern') return patternOf(host);
    if (type !== 'solid') throw invalidValue('The fillType of a line', type, 'NO_FILL, SOLID, GRADIENT or PATTERN');
    const shown = this.getEffective().solidFillColor;
    const color = shown ? inheritedElement(shown, themeContextOf(host)) : new a.CT_SchemeColor({ val: 'accent1' });
    return host.draft('solidFill', { children: [color] });
  }

  private get rotatable(): a.CT_GradientFillProperties | a.CT_BlipFillProperties | undefined {
    const fill = fillIn(this.xml);
    return fill instanceof a.CT_GradientFillProperties || fill instanceof a.CT_BlipFillProperties ? fill : undefined;
  }
}

/** What a line is drawn with: nothing, a colour, a gradient or a pattern. */
export class LineFillFormat extends BaseFillFormat<a.CT_LineProperties> {}

/** What fills a shape, a cell, a background or text. */
export class FillFormat extends BaseFillFormat<FillHost> {
  /** The settings of a picture fill. */
  get pictureFillFormat(): PictureFillFormat {
    return new PictureFillFormat(() => pictureOf(this.element()), this.showFill);
  }

  /** @internal */
  protected override draftOf(type: FillType): FillElement {
    if (type === 'picture') return pictureOf(this.element());
    return type === 'group' ? this.element().draft('grpFill') : super.draftOf(type);
  }
}
