import * as a from '../../generated/a.js';
import { checkEnum, checkInteger, checkString } from '../core/checks.js';
import { checkWritable } from '../core/context.js';
import { points } from '../core/units.js';
import { ColorFormat } from '../drawing/color-format.js';
import type { FontData, FontInput } from '../drawing/font-data.js';
import { Format } from '../drawing/format.js';
import { checkNullableBool } from '../drawing/nullable-bool.js';
import { Picture } from '../drawing/picture.js';
import { invalidValue } from '../errors.js';
import { legalText } from '../xml/characters.js';
import { resolverAround } from './effective/text-resolver.js';
import type { EffectiveBulletFormat } from './effective/types.js';
import { BulletType, NumberedBulletStyle } from './enums.js';
import { readBulletType, readFont, readHard, readSize, TEXT_COLOR, toFont, toSize } from './format-values.js';

/** The hanging indent of a list, and the step from one level to the next, in points. */
const HANGING_INDENT = 27;
const LEVEL_STEP = 36;
const SYMBOL_FONT = /^(?:Wingdings|Webdings|Symbol$)/i;

/** The bullet or number of a paragraph. Setting a character, numbering or picture switches to that type. */
export class BulletFormat extends Format<a.CT_TextParagraphProperties> {
  private readonly views: { color?: ColorFormat; picture?: Picture } = {};

  /** The colour, if it does not follow the text. */
  get color(): ColorFormat {
    return (this.views.color ??= new ColorFormat(
      () => this.element().draft('buClr'),
      () => this.getEffective().color,
    ));
  }

  /** The picture of a picture bullet. */
  get picture(): Picture {
    return (this.views.picture ??= new Picture(() => this.element().draft('buBlip').blip));
  }

  /** What stands before the paragraph. A new symbol is •, and new numbers are 1., 2., 3. */
  get type(): BulletType | undefined {
    return readBulletType(this.element());
  }
  set type(type: BulletType | undefined) {
    const element = this.element();
    checkWritable(element);
    if (checkEnum('type', type, BulletType) === this.type) return;
    if (type === 'none') element.buNone = {};
    else if (type === 'symbol') element.buChar = { char: '•' };
    else if (type === 'numbered') element.buAutoNum = { type: 'arabicPeriod' };
    else if (type === 'picture') element.buBlip = {};
    else element.buNone = element.buChar = element.buAutoNum = element.buBlip = undefined;
    if (type === 'symbol' || type === 'numbered') this.leaveInheritedSymbolFont();
  }

  /** The character of a symbol bullet. */
  get char(): string | undefined {
    return this.element().buChar?.char;
  }
  set char(char: string | undefined) {
    if (char !== undefined && !/^.+$/.test(legalText(checkString('char', char))))
      throw invalidValue('char', char, 'a character');
    this.element().buChar = char === undefined ? char : { char };
  }

  /** The numerals and punctuation of a numbered list. */
  get numberedBulletStyle(): NumberedBulletStyle | undefined {
    return this.element().buAutoNum?.type;
  }
  set numberedBulletStyle(style: NumberedBulletStyle | undefined) {
    const type = checkEnum('numberedBulletStyle', style, NumberedBulletStyle);
    this.element().buAutoNum = type && { type, startAt: this.numberedBulletStartWith };
    if (type) this.leaveInheritedSymbolFont();
  }

  /** The number that the list starts with, from 1 to 32,767. Give all paragraphs of one list the same. */
  get numberedBulletStartWith(): number | undefined {
    return this.element().buAutoNum?.startAt;
  }
  set numberedBulletStartWith(start: number | undefined) {
    const startAt = start === undefined ? start : checkInteger('numberedBulletStartWith', start, 1, 32_767);
    this.element().draft('buAutoNum', { type: 'arabicPeriod' }).startAt = startAt;
    if (startAt) this.leaveInheritedSymbolFont();
  }

  /** The font, if it does not follow the text. */
  get font(): FontData | undefined {
    return readFont(this.element().buFont);
  }
  set font(font: FontInput | undefined) {
    this.element().buFont = toFont('font', font);
  }

  /** The size: from 25 to 400 percent of the text, or points if negative. */
  get height(): number | undefined {
    return readSize(this.element().buSzPct, this.element().buSzPts);
  }
  set height(height: number | undefined) {
    const element = this.element();
    const size = height === undefined ? {} : toSize('height', height, a.ST_TextBulletSizeDecimal, a.ST_TextFontSize);
    element.buSzTx = undefined;
    element.buSzPct = size.inPercent;
    element.buSzPts = size.inPoints;
  }

  /** Whether the bullet has a colour of its own (`true`) or follows the text (`false`). */
  get isBulletHardColor(): boolean | undefined {
    return readHard(this.element().buClr, this.element().buClrTx);
  }
  set isBulletHardColor(value: boolean | undefined) {
    const element = this.element();
    if (checkNullableBool('isBulletHardColor', value)) element.getOrAdd('buClr', TEXT_COLOR);
    else element.buClr = undefined;
    element.buClrTx = value === false ? {} : undefined;
  }

  /** Whether the bullet has a font of its own (`true`) or follows the text (`false`). */
  get isBulletHardFont(): boolean | undefined {
    return readHard(this.element().buFont, this.element().buFontTx);
  }
  set isBulletHardFont(value: boolean | undefined) {
    const element = this.element();
    if (checkNullableBool('isBulletHardFont', value)) element.getOrAdd('buFont', { typeface: '+mn-lt' });
    else element.buFont = undefined;
    element.buFontTx = value === false ? {} : undefined;
  }

  /** Gives the paragraph a hanging indent for its `depth`, which sets the text off from the bullet. */
  applyDefaultParagraphIndentsShifts(): void {
    const element = this.element();
    element.marL = points.require('marginLeft', HANGING_INDENT + LEVEL_STEP * (element.lvl ?? 0), a.ST_TextMargin);
    element.indent = points.require('indent', -HANGING_INDENT, a.ST_TextIndent);
  }

  /** A snapshot of the bullet as it is drawn, with all that is inherited. */
  getEffective(): EffectiveBulletFormat {
    const element = this.element();
    return resolverAround(element).bullet(element.ancestor(a.CT_TextParagraph), element);
  }

  /** Many templates give bullets a font of symbols, in which digits and • would show as something else. */
  private leaveInheritedSymbolFont(): void {
    if (!this.font && SYMBOL_FONT.test(this.getEffective().font.fontName)) this.isBulletHardFont = false;
  }
}
