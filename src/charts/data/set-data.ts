import * as c from '../../../generated/c.js';
import { checkWritable } from '../../core/context.js';
import { invalidOperation, invalidValue } from '../../errors.js';
import type { ChartType } from '../chart-type.js';
import { arrange, planSeries, type Placement, type SeriesRequest } from '../model/arrange.js';
import { axesOfGroup, groupOf, isXyKind, kindOf, seriesOf, type SeriesElement } from '../model/elements.js';
import { convertAxis } from '../model/new-axes.js';
import { typeOfChart } from '../model/recognise.js';
import { escapeXstring } from '../workbook/cells.js';
import type { Workbook } from '../workbook/workbook.js';
import {
  isDateFormat,
  lengthOf,
  numbersIn,
  readText,
  readVector,
  sourceOf,
  usesDate1904,
  withDates,
  type Vector,
} from './cache.js';
import {
  checkAllSeries,
  checkCategories,
  checkLength,
  checkSeries,
  DATE_FORMAT,
  nameVector,
  type ChartData,
  type ChartSeriesData,
  type CheckedSeries,
} from './chart-data.js';
import type { Changes } from './layout.js';
import { changeSeries, storeData } from './store.js';

// The changes of data that the API offers. Each checks all that it is given before it stores any.

function hasCategories(series: SeriesElement): boolean {
  return 'cat' in series;
}

/** The categories of a chart: those of the first series that has any. */
export function categoryVectorOf(space: c.CT_ChartSpace): Vector | undefined {
  const vector = readVector(
    seriesOf(space)
      .map((series) => ('cat' in series ? series.cat : undefined))
      .find(Boolean),
  );
  return vector && withDates(vector, usesDate1904(space));
}

/** New categories keep the format of the old ones if both are dates, or both are not. */
function domainFor(source: SeriesElement | undefined, domain: Vector): Vector {
  const wasDates = isDateFormat(source && numbersIn(sourceOf(source, 'domain'))?.formatCode);
  if (!wasDates || domain.isText) return domain;
  if (domain.format === undefined) return source && hasCategories(source) ? { ...domain, format: 'General' } : domain;
  return domain.format === DATE_FORMAT ? { ...domain, format: undefined } : domain;
}

/** Gives whole days a date axis, and takes it from categories that are anything else. */
function fitCategoryAxes(space: c.CT_ChartSpace, before: Vector | undefined, categories: Vector): void {
  const areDays = categories.format === DATE_FORMAT;
  if (areDays && isDateFormat(before?.format)) return;
  const groups = new Set(
    seriesOf(space)
      .filter(hasCategories)
      .flatMap((series) => groupOf(series) ?? []),
  );
  for (const group of groups) {
    const [axis] = axesOfGroup(group);
    if (axis instanceof c.CT_DateAx && !areDays) convertAxis(axis, 'categories');
    if (axis instanceof c.CT_CatAx && areDays && !/radar|surface/.test(kindOf(group))) convertAxis(axis, 'dates');
    const numFmt = axesOfGroup(group)[0]?.numFmt;
    if (numFmt?.sourceLinked && categories.format) numFmt.formatCode = escapeXstring(categories.format);
  }
}

function changesOf(
  data: CheckedSeries,
  { source, traits }: Placement,
  position: number,
  categories: Vector | undefined,
): Changes {
  const { label, values } = data;
  const isXy = isXyKind(traits.kind);
  const domain = isXy ? (data.xValues ?? (categories?.isText ? undefined : categories)) : categories;
  if (isXy && !domain) throw invalidValue(`${label}.xValues`, undefined, 'the x of each point');
  if (domain) checkLength(`${label}.values`, lengthOf(values), lengthOf(domain), isXy ? 'x value' : 'category');
  const sizes = traits.kind === 'bubbleChart' ? data.sizes : undefined;
  if (traits.kind === 'bubbleChart' && !sizes)
    throw invalidValue(`${label}.sizes`, undefined, 'the size of each bubble');
  if (sizes) checkLength(`${label}.sizes`, lengthOf(sizes), lengthOf(values), 'value');
  const name = data.name ?? (source ? undefined : `Series ${position + 1}`);
  const isRenamed = name !== undefined && name !== readText(source?.tx);
  return { name: isRenamed ? nameVector(name) : undefined, domain: domain && domainFor(source, domain), values, sizes };
}

function requireType(space: c.CT_ChartSpace): ChartType {
  checkWritable(space);
  const type = typeOfChart(space.chart.plotArea);
  if (!type) throw invalidOperation('The chart has no plot, and so no type that its series could take.');
  return type;
}

/** A series that is to be in the chart, with its new data unless that stays as it is. */
interface Item {
  readonly source: SeriesElement | undefined;
  readonly data?: CheckedSeries;
}

function setItems(
  space: c.CT_ChartSpace,
  type: ChartType,
  items: readonly Item[],
  given?: Vector,
  fresh?: Workbook,
): void {
  const requests = items.map(({ source, data }): SeriesRequest => ({
    source,
    type: data?.type,
    secondaryAxis: data?.secondaryAxis,
  }));
  const placements = planSeries(space.chart.plotArea, type, requests);
  const present = categoryVectorOf(space);
  let count: number | undefined;
  const updates = placements.map((placement, position) => {
    const { source, traits } = placement;
    const data = items[position]?.data;
    const changes = data ? changesOf(data, placement, position, given ?? present) : {};
    if (isXyKind(traits.kind)) return { source, changes };
    const length = lengthOf(changes.values ?? readVector(source && sourceOf(source, 'values')));
    if (data && !changes.domain)
      checkLength(`${data.label}.values`, length, count ?? length, 'value of the first series');
    count ??= length;
    const keepsCategories =
      !given && source && 'cat' in source && source.cat && lengthOf(readVector(source.cat)) === length;
    return { source, changes: keepsCategories ? { ...changes, domain: undefined } : changes };
  });
  storeData(space, updates, () => arrange(space.chart, placements), fresh);
  if (given) fitCategoryAxes(space, present, given);
}

/** Replaces all data. Series are matched by position. A new chart passes its type and an empty workbook. */
export function setData(space: c.CT_ChartSpace, data: ChartData, type = requireType(space), fresh?: Workbook): void {
  const series = checkAllSeries(data);
  const categories = data.categories === undefined ? undefined : checkCategories(data.categories, usesDate1904(space));
  const sources = seriesOf(space);
  setItems(
    space,
    type,
    series.map((it, index) => ({ source: sources[index], data: it })),
    categories,
    fresh,
  );
}

/** Adds a series after the others. */
export function addSeries(space: c.CT_ChartSpace, data: ChartSeriesData): void {
  const type = requireType(space);
  const others = seriesOf(space).map((source) => ({ source }));
  setItems(space, type, [...others, { source: undefined, data: checkSeries('series', data) }]);
}

/** Removes a series, and empties the cells that only it used. */
export function removeSeries(space: c.CT_ChartSpace, series: SeriesElement): void {
  const others = seriesOf(space).filter((source) => source !== series);
  if (others.length === 0) throw invalidOperation('The last series of a chart cannot be removed; remove the chart.');
  setItems(
    space,
    requireType(space),
    others.map((source) => ({ source })),
  );
}

/** Replaces the categories with as many others. */
export function setCategories(space: c.CT_ChartSpace, list: unknown): void {
  checkWritable(space);
  const categories = checkCategories(list, usesDate1904(space));
  const series = seriesOf(space).filter(hasCategories);
  if (series.length === 0)
    throw invalidOperation('The chart has no series with categories; set xValues, or call setData.');
  const count = Math.max(...series.map((it) => lengthOf(readVector(sourceOf(it, 'values')))));
  const present = categoryVectorOf(space);
  if (lengthOf(categories) !== lengthOf(present)) {
    checkLength('categories', lengthOf(categories), count, 'value (setData can change the size)');
  }
  changeSeries(space, (source) => (hasCategories(source) ? { domain: domainFor(source, categories) } : {}));
  fitCategoryAxes(space, present, categories);
}
