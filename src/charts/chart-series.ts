import type * as c from '../../generated/c.js';
import { Collection } from '../core/collection.js';
import { checkWritable, facadeOf } from '../core/context.js';
import { invalidOperation } from '../errors.js';
import { partOf } from '../opc/part.js';
import { ChartElement } from './chart-element.js';
import { ChartPointCollection } from './chart-point.js';
import type { ChartType } from './chart-type.js';
import { DataLabels } from './data-labels.js';
import {
  lengthOf,
  numbersIn,
  readNumbers,
  readText,
  readVector,
  sourceOf,
  type Role,
  type Vector,
} from './data/cache.js';
import {
  checkLength,
  checkNumberFormat,
  checkNumbers,
  checkText,
  nameVector,
  type ChartSeriesData,
} from './data/chart-data.js';
import { addSeries, removeSeries } from './data/set-data.js';
import { changeSeries } from './data/store.js';
import { ErrorBars, errorBarsOf } from './error-bars.js';
import { ChartMarker } from './marker.js';
import { flag, groupOf, groupsOf, isOnSecondaryAxes, seriesOf, type SeriesElement } from './model/elements.js';
import { typeOf } from './model/recognise.js';
import { seriesGroupOf, type ChartSeriesGroup } from './series-group.js';
import { EXPLOSION, labelsOf, markerOf, spaceOf } from './series-parts.js';
import { booleanSetting, having, ifHaving, numberSetting } from './settings.js';
import { TrendlineCollection } from './trendline.js';
import { unescapeXstring } from './workbook/cells.js';

/** One series of a chart. Its lists are snapshots: assign one to change the chart and its workbook. */
export class ChartSeries extends ChartElement<SeriesElement> {
  /** The labels of all its points. */
  readonly labels = new DataLabels(() => labelsOf(this.xml));
  /** The symbol on each point of a line, scatter or radar series. */
  readonly marker = new ChartMarker(() => markerOf(this.xml));
  /** The error bars along the value axis. */
  readonly errorBars = new ErrorBars(() => errorBarsOf(this.xml, 'y'));
  /** The error bars along the x axis of a scatter or bubble series. */
  readonly xErrorBars = new ErrorBars(() => errorBarsOf(this.xml, 'x'));
  /** Its points, each with its own value, formatting and label. */
  readonly points = new ChartPointCollection(this.element());
  /** Its trendlines. */
  readonly trendlines = new TrendlineCollection(this.element());

  /** The generated element. */
  override get xml(): SeriesElement {
    return this.element();
  }

  /** Its type. `setData` can change it. */
  get type(): ChartType | undefined {
    const group = groupOf(this.xml);
    return group && typeOf(group, this.xml);
  }

  /** Whether it is plotted against the second value axis. `setData` can change it. */
  get secondaryAxis(): boolean {
    const group = groupOf(this.xml);
    return group !== undefined && isOnSecondaryAxes(group);
  }

  /** The group that it shares its gap, overlap and like settings with. */
  get group(): ChartSeriesGroup {
    const group = groupOf(this.xml);
    if (!group) throw invalidOperation('The series has been removed, and so is in no group.');
    return seriesGroupOf(group);
  }

  /** The name in the legend. */
  get name(): string {
    return readText(this.xml.tx) ?? '';
  }
  set name(value: string) {
    this.change('name', nameVector(checkText('name', value)));
  }

  /** One value for each category or x value; `null` is a gap. `setData` can change their count. */
  get values(): readonly (number | null)[] {
    return readNumbers(sourceOf(this.xml, 'values'));
  }
  set values(value: readonly (number | null)[]) {
    this.changeNumbers('values', 'values', value);
  }

  /** The x of each point of a scatter or bubble series; empty for others. Texts count 1, 2, 3, as they are drawn. */
  get xValues(): readonly (number | null)[] {
    if (!('xVal' in this.xml)) return [];
    const { xVal } = this.xml;
    return numbersIn(xVal) ? readNumbers(xVal) : this.values.map((_, index) => index + 1);
  }
  set xValues(value: readonly (number | null)[]) {
    having(this.xml, 'xVal', 'xValues', 'scatter and bubble series');
    this.changeNumbers('domain', 'xValues', value);
  }

  /** The size of each bubble; empty for other series. */
  get sizes(): readonly (number | null)[] {
    return readNumbers(sourceOf(this.xml, 'sizes'));
  }
  set sizes(value: readonly (number | null)[]) {
    having(this.xml, 'bubbleSize', 'sizes', 'bubble series');
    this.changeNumbers('sizes', 'sizes', value);
  }

  /** The Excel number format of the values. Axes and labels follow it unless they have their own. */
  get numberFormat(): string {
    return unescapeXstring(numbersIn(sourceOf(this.xml, 'values'))?.formatCode ?? 'General');
  }
  set numberFormat(value: string) {
    this.change('values', checkNumbers('values', this.values, checkNumberFormat('numberFormat', value)));
  }

  /** Whether a line or scatter series is drawn as a curve. */
  get isSmooth(): boolean | undefined {
    return flag(ifHaving(this.xml, 'smooth')?.smooth);
  }
  set isSmooth(value: boolean | undefined) {
    having(this.xml, 'smooth', 'isSmooth', 'line and scatter series').smooth = booleanSetting('isSmooth', value);
  }

  /** Whether bars and bubbles below zero lose their fill. */
  get invertIfNegative(): boolean | undefined {
    return flag(ifHaving(this.xml, 'invertIfNegative')?.invertIfNegative);
  }
  set invertIfNegative(value: boolean | undefined) {
    having(this.xml, 'invertIfNegative', 'invertIfNegative', 'column, bar and bubble series').invertIfNegative =
      booleanSetting('invertIfNegative', value);
  }

  /** How far all slices are pulled out, in percent of the radius, from 0 to 400. */
  get explosion(): number | undefined {
    return ifHaving(this.xml, 'explosion')?.explosion?.val;
  }
  set explosion(value: number | undefined) {
    having(this.xml, 'explosion', 'explosion', 'pie and doughnut series').explosion = numberSetting(
      'explosion',
      value,
      EXPLOSION,
    );
  }

  private changeNumbers(role: Role, property: string, list: unknown): void {
    checkWritable(this.xml);
    const vector = checkNumbers(property, list);
    const [domain, values] = [readVector(sourceOf(this.xml, 'domain')), this.values];
    // In a file whose lists disagree, the length of either will do.
    if (lengthOf(vector) !== lengthOf(domain) || !domain) {
      checkLength(property, lengthOf(vector), values.length, 'point (setData can change their count)');
    }
    this.change(role, vector);
  }

  private change(role: Role, vector: Vector): void {
    changeSeries(spaceOf(this.xml), (series) => (series === this.xml ? { [role]: vector } : {}));
  }
}

const facadeOfSeries = (xml: SeriesElement): ChartSeries =>
  facadeOf(xml, ChartSeries, () => new ChartSeries(() => xml));

/** The series of a chart, in the order of the legend. */
export class ChartSeriesCollection extends Collection<ChartSeries> {
  private watched: c.CT_ChartSpace | undefined;
  private listed: { removals: string; series: ChartSeries[] } | undefined;

  /** @internal */
  constructor(private readonly space: () => c.CT_ChartSpace) {
    super();
  }

  /** Adds a series after the others, with one value for each category. It is formatted like the last of its type. */
  add(data: ChartSeriesData): ChartSeries {
    addSeries(this.space(), data);
    return this.get(this.length - 1);
  }

  /** Removes a series, and empties its cells in the workbook. A chart keeps at least one. */
  remove(series: ChartSeries): void {
    this.removeAt(this.positionOf(series, 'series'));
  }

  /** Removes the series at an index. */
  removeAt(index: number): void {
    removeSeries(this.space(), this.get(index).xml);
  }

  /** @internal */
  protected items(): readonly ChartSeries[] {
    const space = this.space();
    if (space !== this.watched) partOf(space)?.watch(() => (this.listed = undefined));
    // Watchers hear of additions and of a new `c:order`, but not of removals.
    const { plotArea } = space.chart;
    const removals = [plotArea, ...groupsOf(plotArea)].map(({ treeNode }) => treeNode.removals).join();
    if (space !== this.watched || removals !== this.listed?.removals) {
      this.listed = { removals, series: seriesOf(space).map(facadeOfSeries) };
    }
    this.watched = space;
    return this.listed.series;
  }
}
