import * as a from '../../generated/a.js';
import { checkEnum, checkInteger } from '../core/checks.js';
import { points } from '../core/units.js';
import { Format } from '../drawing/format.js';
import { checkNullableBool } from '../drawing/nullable-bool.js';
import { invalidValue } from '../errors.js';
import { BulletFormat } from './bullet-format.js';
import { resolverAround } from './effective/text-resolver.js';
import type { EffectiveParagraphFormat } from './effective/types.js';
import { FontAlignment, TabAlignment, TextAlignment } from './enums.js';
import { readSpacing, readTabs, toSpacing, type TabStop } from './format-values.js';
import { PortionFormat } from './portion-format.js';

const MOST_TABS = 32;

function toTabList(tabs: readonly TabStop[]): a.CT_TextTabStopListInit {
  if (!(tabs instanceof Array) || tabs.length > MOST_TABS) {
    throw invalidValue('tabs', tabs, `an array of at most ${MOST_TABS} tab stops`);
  }
  const stops = tabs.map((tab) => ({
    pos: points.require('The position of a tab stop', tab?.position, a.ST_PositiveCoordinate32),
    algn: checkEnum('The alignment of a tab stop', tab.alignment ?? 'l', TabAlignment),
  }));
  return { tab: stops.sort((left, right) => left.pos - right.pos) };
}

/** The alignment, spacing, indents and bullet of a paragraph. What is `undefined` is inherited. */
export class ParagraphFormat extends Format<a.CT_TextParagraphProperties> {
  private readonly views: { bullet?: BulletFormat; defaultPortionFormat?: PortionFormat } = {};

  /** The bullet or number. */
  get bullet(): BulletFormat {
    return (this.views.bullet ??= new BulletFormat(() => this.element()));
  }

  /** The formatting that the portions of the paragraph inherit. */
  get defaultPortionFormat(): PortionFormat {
    return (this.views.defaultPortionFormat ??= new PortionFormat(() => this.element().draft('defRPr')));
  }

  /** How the lines lie between the margins. */
  get alignment(): TextAlignment | undefined {
    return this.element().algn;
  }
  set alignment(value: TextAlignment | undefined) {
    this.element().algn = checkEnum('alignment', value, TextAlignment);
  }

  /** The level in a list, from 0 to 8. */
  get depth(): number | undefined {
    return this.element().lvl;
  }
  set depth(value: number | undefined) {
    this.element().lvl = value === undefined ? value : checkInteger('depth', value, 0, 8);
  }

  /** The line spacing: percent of a line if positive, points if negative. */
  get spaceWithin(): number | undefined {
    return readSpacing(this.element().lnSpc);
  }
  set spaceWithin(value: number | undefined) {
    this.element().lnSpc = toSpacing('spaceWithin', value);
  }

  /** The space above the paragraph: percent of a line if positive, points if negative. */
  get spaceBefore(): number | undefined {
    return readSpacing(this.element().spcBef);
  }
  set spaceBefore(value: number | undefined) {
    this.element().spcBef = toSpacing('spaceBefore', value);
  }

  /** The space below the paragraph: percent of a line if positive, points if negative. */
  get spaceAfter(): number | undefined {
    return readSpacing(this.element().spcAft);
  }
  set spaceAfter(value: number | undefined) {
    this.element().spcAft = toSpacing('spaceAfter', value);
  }

  /** The left margin, in points. */
  get marginLeft(): number | undefined {
    return points.read(this.element().marL);
  }
  set marginLeft(value: number | undefined) {
    this.element().marL = points.write('marginLeft', value, a.ST_TextMargin);
  }

  /** The right margin, in points. */
  get marginRight(): number | undefined {
    return points.read(this.element().marR);
  }
  set marginRight(value: number | undefined) {
    this.element().marR = points.write('marginRight', value, a.ST_TextMargin);
  }

  /** Where the first line starts, in points from the left margin. Negative makes it hang. */
  get indent(): number | undefined {
    return points.read(this.element().indent);
  }
  set indent(value: number | undefined) {
    this.element().indent = points.write('indent', value, a.ST_TextIndent);
  }

  /** The distance between the default tab stops, in points. */
  get defaultTabSize(): number | undefined {
    return points.read(this.element().defTabSz);
  }
  set defaultTabSize(value: number | undefined) {
    this.element().defTabSz = points.write('defaultTabSize', value, a.ST_PositiveCoordinate32);
  }

  /** A snapshot of the tab stops. Assign a new array to change them; an empty one overrides those inherited. */
  get tabs(): readonly Required<TabStop>[] | undefined {
    return readTabs(this.element());
  }
  set tabs(tabs: readonly TabStop[] | undefined) {
    this.element().tabLst = tabs === undefined ? tabs : toTabList(tabs);
  }

  /** How characters of different sizes line up. */
  get fontAlignment(): FontAlignment | undefined {
    return this.element().fontAlgn;
  }
  set fontAlignment(value: FontAlignment | undefined) {
    this.element().fontAlgn = checkEnum('fontAlignment', value, FontAlignment);
  }

  /** Whether the paragraph reads from right to left. */
  get rightToLeft(): boolean | undefined {
    return this.element().rtl;
  }
  set rightToLeft(value: boolean | undefined) {
    this.element().rtl = checkNullableBool('rightToLeft', value);
  }

  /** Whether the East Asian rules for breaking lines apply. */
  get eastAsianLineBreak(): boolean | undefined {
    return this.element().eaLnBrk;
  }
  set eastAsianLineBreak(value: boolean | undefined) {
    this.element().eaLnBrk = checkNullableBool('eastAsianLineBreak', value);
  }

  /** Whether a line may break inside a Latin word. */
  get latinLineBreak(): boolean | undefined {
    return this.element().latinLnBrk;
  }
  set latinLineBreak(value: boolean | undefined) {
    this.element().latinLnBrk = checkNullableBool('latinLineBreak', value);
  }

  /** Whether punctuation may hang past the end of a line. */
  get hangingPunctuation(): boolean | undefined {
    return this.element().hangingPunct;
  }
  set hangingPunctuation(value: boolean | undefined) {
    this.element().hangingPunct = checkNullableBool('hangingPunctuation', value);
  }

  /** A snapshot of the formatting as it is drawn, with all that is inherited. */
  getEffective(): EffectiveParagraphFormat {
    const element = this.element();
    const resolver = resolverAround(element);
    return Object.freeze({
      ...resolver.paragraph(element),
      bullet: this.bullet.getEffective(),
      defaultPortionFormat: resolver.portion(undefined, element),
    });
  }
}
