import * as a from '../../generated/a.js';
import { checkEnum } from '../core/checks.js';
import { fraction, percent, points } from '../core/units.js';
import { invalidValue } from '../errors.js';
import { PRESET_DASHES } from './effective/line.js';
import { hostLine, shapeOfLine } from './effective/shape.js';
import type { EffectiveLine } from './effective/types.js';
import { fillIn } from './elements.js';
import { LineFillFormat } from './fill-format.js';
import { Format } from './format.js';
import {
  LineAlignment,
  LineArrowheadLength,
  LineArrowheadStyle,
  LineArrowheadWidth,
  LineCapStyle,
  LineDashStyle,
  LineJoinStyle,
  LineStyle,
} from './line-enums.js';
import { customDashesOf, dashStyleOf, joinStyleOf } from './line-values.js';

function dashStops(pattern: readonly number[]): a.CT_DashStopInit[] {
  const isList: boolean = Array.isArray(pattern);
  if (!isList || pattern.length === 0 || pattern.length % 2 !== 0) {
    throw invalidValue('customDashPattern', pattern, 'pairs of lengths: dash, gap, dash, gap…');
  }
  const length = (index: number): number =>
    fraction.require(`customDashPattern[${index}]`, pattern[index] ?? NaN, a.ST_PositivePercentage);
  return Array.from({ length: pattern.length / 2 }, (_, pair) => ({ d: length(2 * pair), sp: length(2 * pair + 1) }));
}

/** An outline, border or connector. A width or dashes on a line that has no fill at all make it show, in the text colour. */
export class LineFormat extends Format<a.CT_LineProperties> {
  private fill: LineFillFormat | undefined;

  /** @internal */
  constructor(
    line: () => a.CT_LineProperties,
    private readonly effective?: () => EffectiveLine,
  ) {
    super(line);
  }

  /** Whether everything about the line is inherited. */
  get isFormatNotDefined(): boolean {
    const { xml } = this;
    return !xml || (xml.childElements.length === 0 && (xml.w ?? xml.cap ?? xml.cmpd ?? xml.algn) === undefined);
  }

  /** What the line is drawn with. `NO_FILL` hides it. */
  get fillFormat(): LineFillFormat {
    return (this.fill ??= new LineFillFormat(this.element, () => this.getEffective().fillFormat));
  }

  /** The width, in points from 0 to 1584. */
  get width(): number | undefined {
    return points.read(this.xml?.w);
  }
  set width(value: number | undefined) {
    this.set('w', points.write('width', value, a.ST_LineWidth));
    if (value) this.reveal();
  }

  /** The dashes. */
  get dashStyle(): LineDashStyle | undefined {
    return dashStyleOf(this.xml);
  }
  set dashStyle(val: LineDashStyle | undefined) {
    checkEnum('dashStyle', val, LineDashStyle);
    if (val === 'custom') this.customDashPattern ??= PRESET_DASHES.dash;
    else if (val) this.element().prstDash = { val };
    else for (const key of ['prstDash', 'custDash'] as const) this.set(key, undefined);
    if (val) this.reveal();
  }

  /** The lengths of dash, gap, dash, gap… in line widths. Setting it makes `dashStyle` `CUSTOM`. */
  get customDashPattern(): readonly number[] | undefined {
    return customDashesOf(this.xml);
  }
  set customDashPattern(pattern: readonly number[] | undefined) {
    this.set('custDash', pattern === undefined ? pattern : new a.CT_DashStopList({ ds: dashStops(pattern) }));
    if (pattern) this.reveal();
  }

  /** How the line and its dashes end. */
  get capStyle(): LineCapStyle | undefined {
    return this.xml?.cap;
  }
  set capStyle(value: LineCapStyle | undefined) {
    this.set('cap', checkEnum('capStyle', value, LineCapStyle));
  }

  /** The parallel strokes that make up the line. */
  get style(): LineStyle | undefined {
    return this.xml?.cmpd;
  }
  set style(value: LineStyle | undefined) {
    this.set('cmpd', checkEnum('style', value, LineStyle));
  }

  /** Whether the line is centred on the outline or lies inside it. */
  get alignment(): LineAlignment | undefined {
    return this.xml?.algn;
  }
  set alignment(value: LineAlignment | undefined) {
    this.set('algn', checkEnum('alignment', value, LineAlignment));
  }

  /** How the line turns a corner. */
  get joinStyle(): LineJoinStyle | undefined {
    return joinStyleOf(this.xml);
  }
  set joinStyle(join: LineJoinStyle | undefined) {
    checkEnum('joinStyle', join, LineJoinStyle);
    if (join) this.element().getOrAdd(join);
    else if (this.joinStyle) this.set(this.joinStyle, undefined);
  }

  /** The longest mitre, in percent of the width; PowerPoint uses 800. Setting it makes `joinStyle` `MITER`. */
  get miterLimit(): number | undefined {
    return percent.read(this.xml?.miter?.lim);
  }
  set miterLimit(value: number | undefined) {
    this.setIn(this.element().draft('miter'), 'lim', percent.write('miterLimit', value, a.ST_PositivePercentage));
  }

  /** The form of the arrowhead at the start. */
  get beginArrowheadStyle(): LineArrowheadStyle | undefined {
    return this.xml?.headEnd?.type;
  }
  set beginArrowheadStyle(value: LineArrowheadStyle | undefined) {
    this.setIn(this.element().draft('headEnd'), 'type', checkEnum('beginArrowheadStyle', value, LineArrowheadStyle));
  }

  /** The width of the arrowhead at the start. */
  get beginArrowheadWidth(): LineArrowheadWidth | undefined {
    return this.xml?.headEnd?.w;
  }
  set beginArrowheadWidth(value: LineArrowheadWidth | undefined) {
    this.setIn(this.element().draft('headEnd'), 'w', checkEnum('beginArrowheadWidth', value, LineArrowheadWidth));
  }

  /** The length of the arrowhead at the start. */
  get beginArrowheadLength(): LineArrowheadLength | undefined {
    return this.xml?.headEnd?.len;
  }
  set beginArrowheadLength(value: LineArrowheadLength | undefined) {
    this.setIn(this.element().draft('headEnd'), 'len', checkEnum('beginArrowheadLength', value, LineArrowheadLength));
  }

  /** The form of the arrowhead at the end. */
  get endArrowheadStyle(): LineArrowheadStyle | undefined {
    return this.xml?.tailEnd?.type;
  }
  set endArrowheadStyle(value: LineArrowheadStyle | undefined) {
    this.setIn(this.element().draft('tailEnd'), 'type', checkEnum('endArrowheadStyle', value, LineArrowheadStyle));
  }

  /** The width of the arrowhead at the end. */
  get endArrowheadWidth(): LineArrowheadWidth | undefined {
    return this.xml?.tailEnd?.w;
  }
  set endArrowheadWidth(value: LineArrowheadWidth | undefined) {
    this.setIn(this.element().draft('tailEnd'), 'w', checkEnum('endArrowheadWidth', value, LineArrowheadWidth));
  }

  /** The length of the arrowhead at the end. */
  get endArrowheadLength(): LineArrowheadLength | undefined {
    return this.xml?.tailEnd?.len;
  }
  set endArrowheadLength(value: LineArrowheadLength | undefined) {
    this.setIn(this.element().draft('tailEnd'), 'len', checkEnum('endArrowheadLength', value, LineArrowheadLength));
  }

  /** The line that is shown, with inheritance, the theme and colour transforms applied. */
  getEffective(): EffectiveLine {
    return this.effective?.() ?? hostLine(this.element());
  }

  /** Gives a fill to a line that has none, where it is known that none is inherited. */
  private reveal(): void {
    const line = this.element();
    if (fillIn(line) || !(this.effective ?? shapeOfLine(line))) return;
    if (this.getEffective().fillFormat.fillType === 'none') line.solidFill = { schemeClr: { val: 'tx1' } };
  }
}
