import * as a from '../../generated/a.js';
import { checkEnum } from '../core/checks.js';
import { percent, textPoints } from '../core/units.js';
import { ColorFormat } from '../drawing/color-format.js';
import { EffectFormat } from '../drawing/effect-format.js';
import { FillFormat } from '../drawing/fill-format.js';
import type { FontData, FontInput } from '../drawing/font-data.js';
import { Format } from '../drawing/format.js';
import { LineFormat } from '../drawing/line-format.js';
import { checkNullableBool } from '../drawing/nullable-bool.js';
import { invalidValue } from '../errors.js';
import { resolverAround, type TextSetting } from './effective/text-resolver.js';
import type { EffectivePortionFormat } from './effective/types.js';
import { TextCapType, TextStrikethroughType, TextUnderlineType } from './enums.js';
import { readFont, readHard, TEXT_COLOR, toFont } from './format-values.js';
import { hyperlinkOf, setLink, type Hyperlink, type HyperlinkInput } from './hyperlink.js';

function checkLanguage(property: string, tag: string | undefined): string | undefined {
  if (tag === undefined || (typeof tag === 'string' && /^[a-z]{1,8}(?:[-_][a-z\d]{1,8})*$/i.test(tag))) return tag;
  throw invalidValue(property, tag, 'a language tag such as en-US');
}

type View =
  'fillFormat' | 'lineFormat' | 'effectFormat' | 'highlightColor' | 'underlineLineFormat' | 'underlineFillFormat';

/** The font, colour and links of text. What is `undefined` is inherited; `getEffective()` tells the result. */
export class PortionFormat extends Format<a.CT_TextCharacterProperties> {
  private readonly views: { -readonly [Key in View]?: PortionFormat[Key] } = {};

  /** `setting` tells what text outside a slide's own part inherits. @internal */
  constructor(
    element: () => a.CT_TextCharacterProperties,
    private readonly setting?: () => TextSetting,
  ) {
    super(element);
  }

  /** The fill of the letters: their colour. */
  get fillFormat(): FillFormat {
    return (this.views.fillFormat ??= new FillFormat(this.element, () => this.getEffective().fillFormat));
  }

  /** The outline of the letters. */
  get lineFormat(): LineFormat {
    return (this.views.lineFormat ??= new LineFormat(
      () => this.element().draft('ln'),
      () => this.getEffective().lineFormat,
    ));
  }

  /** The shadow, glow and other effects of the letters. */
  get effectFormat(): EffectFormat {
    return (this.views.effectFormat ??= new EffectFormat(this.element, () => this.getEffective().effectFormat));
  }

  /** The colour behind the text. */
  get highlightColor(): ColorFormat {
    return (this.views.highlightColor ??= new ColorFormat(
      () => this.element().draft('highlight'),
      () => this.getEffective().highlightColor,
    ));
  }

  /** The line of the underline, if it does not follow the text. */
  get underlineLineFormat(): LineFormat {
    return (this.views.underlineLineFormat ??= new LineFormat(
      () => this.element().draft('uLn'),
      () => this.getEffective().underlineLineFormat,
    ));
  }

  /** The fill of the underline, if it does not follow the text. */
  get underlineFillFormat(): FillFormat {
    return (this.views.underlineFillFormat ??= new FillFormat(
      () => this.element().draft('uFill'),
      () => this.getEffective().underlineFillFormat,
    ));
  }

  /** The font size, from 1 to 4,000 points. */
  get fontHeight(): number | undefined {
    return textPoints.read(this.element().sz);
  }
  set fontHeight(value: number | undefined) {
    this.element().sz = textPoints.write('fontHeight', value, a.ST_TextFontSize);
  }

  /** Whether the text is bold. */
  get fontBold(): boolean | undefined {
    return this.element().b;
  }
  set fontBold(value: boolean | undefined) {
    this.element().b = checkNullableBool('fontBold', value);
  }

  /** Whether the text is italic. */
  get fontItalic(): boolean | undefined {
    return this.element().i;
  }
  set fontItalic(value: boolean | undefined) {
    this.element().i = checkNullableBool('fontItalic', value);
  }

  /** The line under the text. */
  get fontUnderline(): TextUnderlineType | undefined {
    return this.element().u;
  }
  set fontUnderline(value: TextUnderlineType | undefined) {
    this.element().u = checkEnum('fontUnderline', value, TextUnderlineType);
  }

  /** The line through the text. */
  get strikethroughType(): TextStrikethroughType | undefined {
    return this.element().strike;
  }
  set strikethroughType(value: TextStrikethroughType | undefined) {
    this.element().strike = checkEnum('strikethroughType', value, TextStrikethroughType);
  }

  /** Whether letters are shown as capitals. */
  get textCapType(): TextCapType | undefined {
    return this.element().cap;
  }
  set textCapType(value: TextCapType | undefined) {
    this.element().cap = checkEnum('textCapType', value, TextCapType);
  }

  /** Whether the underline has a line of its own (`true`) or follows the text (`false`). */
  get isHardUnderlineLine(): boolean | undefined {
    return readHard(this.element().uLn, this.element().uLnTx);
  }
  set isHardUnderlineLine(value: boolean | undefined) {
    const element = this.element();
    if (checkNullableBool('isHardUnderlineLine', value)) element.getOrAdd('uLn');
    else element.uLn = undefined;
    element.uLnTx = value === false ? {} : undefined;
  }

  /** Whether the underline has a fill of its own (`true`) or follows the text (`false`). */
  get isHardUnderlineFill(): boolean | undefined {
    return readHard(this.element().uFill, this.element().uFillTx);
  }
  set isHardUnderlineFill(value: boolean | undefined) {
    const element = this.element();
    if (checkNullableBool('isHardUnderlineFill', value)) element.getOrAdd('uFill', { solidFill: TEXT_COLOR });
    else element.uFill = undefined;
    element.uFillTx = value === false ? {} : undefined;
  }

  /** How far the text is raised, in percent of its size: 30 for superscript, -25 for subscript. */
  get escapement(): number | undefined {
    return percent.read(this.element().baseline);
  }
  set escapement(value: number | undefined) {
    this.element().baseline = percent.write('escapement', value, a.ST_PercentageDecimal);
  }

  /** The extra space between characters, in points. It may be negative. */
  get spacing(): number | undefined {
    return textPoints.read(this.element().spc);
  }
  set spacing(value: number | undefined) {
    this.element().spc = textPoints.write('spacing', value, a.ST_TextPointUnqualified);
  }

  /** The font size from which pairs are kerned, in points. 0 turns kerning off. */
  get kerningMinimalSize(): number | undefined {
    return textPoints.read(this.element().kern);
  }
  set kerningMinimalSize(value: number | undefined) {
    this.element().kern = textPoints.write('kerningMinimalSize', value, a.ST_TextNonNegativePoint);
  }

  /** Whether numbers in vertical East Asian text stand side by side. */
  get kumimoji(): boolean | undefined {
    return this.element().kumimoji;
  }
  set kumimoji(value: boolean | undefined) {
    this.element().kumimoji = checkNullableBool('kumimoji', value);
  }

  /** Whether all letters are given the same height. */
  get normaliseHeight(): boolean | undefined {
    return this.element().normalizeH;
  }
  set normaliseHeight(value: boolean | undefined) {
    this.element().normalizeH = checkNullableBool('normaliseHeight', value);
  }

  /** Whether spelling and grammar go unchecked. */
  get proofDisabled(): boolean | undefined {
    return this.element().noProof;
  }
  set proofDisabled(value: boolean | undefined) {
    this.element().noProof = checkNullableBool('proofDisabled', value);
  }

  /** The font for Latin text. `'+mn-lt'` and `'+mj-lt'` name the theme's body and heading fonts. */
  get latinFont(): FontData | undefined {
    return readFont(this.element().latin);
  }
  set latinFont(font: FontInput | undefined) {
    this.element().latin = toFont('latinFont', font);
  }

  /** The font for Chinese, Japanese and Korean text. */
  get eastAsianFont(): FontData | undefined {
    return readFont(this.element().ea);
  }
  set eastAsianFont(font: FontInput | undefined) {
    this.element().ea = toFont('eastAsianFont', font);
  }

  /** The font for Arabic, Hebrew, Thai and Indic text. */
  get complexScriptFont(): FontData | undefined {
    return readFont(this.element().cs);
  }
  set complexScriptFont(font: FontInput | undefined) {
    this.element().cs = toFont('complexScriptFont', font);
  }

  /** The font for symbol characters. */
  get symbolFont(): FontData | undefined {
    return readFont(this.element().sym);
  }
  set symbolFont(font: FontInput | undefined) {
    this.element().sym = toFont('symbolFont', font);
  }

  /** The language, as a tag such as `en-US`. */
  get languageId(): string | undefined {
    return this.element().lang;
  }
  set languageId(tag: string | undefined) {
    this.element().lang = checkLanguage('languageId', tag);
  }

  /** The second language, for text in another script. */
  get alternativeLanguageId(): string | undefined {
    return this.element().altLang;
  }
  set alternativeLanguageId(tag: string | undefined) {
    this.element().altLang = checkLanguage('alternativeLanguageId', tag);
  }

  /** What a click on the text does. It can be set from a URL or a slide. */
  get hyperlinkClick(): Hyperlink | undefined {
    return hyperlinkOf(this.element().hlinkClick);
  }
  set hyperlinkClick(link: HyperlinkInput | undefined) {
    setLink(this.element(), 'hlinkClick', link);
  }

  /** What pointing at the text does. It can be set from a URL or a slide. */
  get hyperlinkMouseOver(): Hyperlink | undefined {
    return hyperlinkOf(this.element().hlinkMouseOver);
  }
  set hyperlinkMouseOver(link: HyperlinkInput | undefined) {
    setLink(this.element(), 'hlinkMouseOver', link);
  }

  /** A snapshot of the formatting as it is drawn, with all that is inherited. */
  getEffective(): EffectivePortionFormat {
    const element = this.element();
    return resolverAround(element, this.setting?.()).portion(element, element.ancestor(a.CT_TextParagraph)?.pPr);
  }
}
