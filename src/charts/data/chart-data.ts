import { checkBoolean, checkEnum, checkString } from '../../core/checks.js';
import { checkOptions } from '../../core/options.js';
import { invalidValue, PptxError } from '../../errors.js';
import { legalText, normalizeLineEnds } from '../../xml/characters.js';
import { ChartType } from '../chart-type.js';
import { MAX_ROWS, toSerial, type CellValue } from '../workbook/cells.js';
import { withDates, type Vector } from './cache.js';

/**
 * A category: a text, a number, a date (taken in UTC), or the labels of a multi-level category from the
 * outermost in, such as `['2025', 'Q1']`. `null` is a blank among numbers or dates.
 */
export type ChartCategory = string | number | Date | null | readonly string[];

/** The data of one series. */
export interface ChartSeriesData {
  /** The name in the legend. Left out, a series keeps its name, and a new one is numbered. */
  name?: string | undefined;
  /** One value for each category or x value. `null` is a gap. */
  values: readonly (number | null)[];
  /** The x of each point, for scatter and bubble series only. Left out, number or date categories serve. */
  xValues?: readonly (number | null)[] | undefined;
  /** The size of each bubble, for bubble series only. */
  sizes?: readonly (number | null)[] | undefined;
  /** The Excel number format of the values, such as `'0.0%'`. Axes and labels follow it unless they have their own. */
  numberFormat?: string | undefined;
  /** A type for this series alone, which makes the chart a combo. */
  type?: ChartType | undefined;
  /** Whether the series is plotted against a second value axis. */
  secondaryAxis?: boolean | undefined;
}

/** The data of a chart. */
export interface ChartData {
  /** The categories, all of one sort. Left out, a chart keeps those that it has; a new one counts 1, 2, 3. */
  categories?: readonly ChartCategory[] | undefined;
  /** The series; at least one. */
  series: readonly ChartSeriesData[];
}

const LONGEST_CELL_TEXT = 32_767;
const LONGEST_FORMAT = 255;
const LAST_YEAR = 9999;

/** The format of dates that have no time of day. */
export const DATE_FORMAT = 'yyyy\\-mm\\-dd';

function checkList(property: string, list: unknown): unknown[] {
  // Spreading turns the holes of a sparse array into `undefined`, which the callers refuse.
  if (Array.isArray(list) && list.length < MAX_ROWS) return [...(list as unknown[])];
  throw invalidValue(property, list, `an array of fewer than ${MAX_ROWS} items`);
}

/** A text that a cell can hold, less the characters that XML cannot. */
export function checkText(property: string, value: unknown): string {
  const text = legalText(normalizeLineEnds(checkString(property, value)));
  if (text.length > LONGEST_CELL_TEXT) throw invalidValue(property, value, `at most ${LONGEST_CELL_TEXT} characters`);
  return text;
}

/** A finite number, or `null` for a gap. */
export function checkValue(property: string, value: unknown): number | null {
  if (value === null) return value;
  if (typeof value === 'number' && Number.isFinite(value)) return value + 0;
  throw invalidValue(property, value, 'a finite number, or null for a gap');
}

/** An Excel number format. Excel repairs a workbook over one with an open quote or bracket. */
export function checkNumberFormat(property: string, value: unknown): string {
  const format = checkText(property, value);
  const bare = format.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, '');
  if (format !== '' && format.length <= LONGEST_FORMAT && !/["[]/.test(bare) && bare.split(';').length <= 4)
    return format;
  throw invalidValue(property, value, "an Excel number format, such as '0.0%'");
}

/** A list of numbers and gaps. */
export function checkNumbers(property: string, list: unknown, format?: string): Vector {
  const lane = checkList(property, list).map((value, index) => checkValue(`${property}[${index}]`, value));
  return { lanes: [lane], isText: false, format };
}

/** The vector of a name. */
export const nameVector = (name: string): Vector => ({ lanes: [[name]], isText: true });

/** Throws unless a list has `expected` items, one for each of `what`. */
export function checkLength(property: string, length: number, expected: number, what: string): void {
  if (length === expected) return;
  throw new PptxError(
    'INVALID_VALUE',
    `${property} cannot have ${length} items: expected ${expected}, one for each ${what}.`,
  );
}

function levelsVector(categories: readonly unknown[]): Vector {
  const paths = categories.map((path, index) =>
    checkList(`categories[${index}]`, path).map((label) => checkText(`A label of categories[${index}]`, label)),
  );
  const depth = Math.max(paths[0]?.length ?? 0, 1);
  for (const [index, path] of paths.entries()) checkLength(`categories[${index}]`, path.length, depth, 'level');
  // An outer label is held once, where its group starts.
  const continues = (index: number, level: number): boolean =>
    level < depth - 1 && !!paths[index - 1]?.slice(0, level + 1).every((label, at) => label === paths[index]?.[at]);
  const lane = (level: number): CellValue[] =>
    paths.map((path, index) => (continues(index, level) ? null : (path[level] ?? '')));
  return { lanes: Array.from({ length: depth }, (_, level) => lane(level)), isText: true };
}

function datesVector(categories: readonly unknown[], is1904: boolean): Vector {
  const lane = categories.map((date, index) => {
    if (date === null) return date;
    if (date instanceof Date && toSerial(date, is1904) >= 0 && date.getUTCFullYear() <= LAST_YEAR) return date;
    throw invalidValue(
      `categories[${index}]`,
      date,
      `a valid date from ${is1904 ? 1904 : 1900} to ${LAST_YEAR}, like the others`,
    );
  });
  const hasTimes = lane.some((date) => date && !Number.isInteger(toSerial(date, is1904)));
  return { lanes: [lane], isText: false, format: hasTimes ? `${DATE_FORMAT}\\ hh:mm` : DATE_FORMAT };
}

/** A list of categories. Numbers among texts count as texts. */
export function checkCategories(list: unknown, is1904: boolean): Vector {
  const categories = checkList('categories', list);
  if (categories.some(Array.isArray)) return levelsVector(categories);
  if (categories.some((category) => category instanceof Date)) return datesVector(categories, is1904);
  if (categories.length > 0 && categories.every((it) => typeof it !== 'string'))
    return checkNumbers('categories', categories);
  const lane = categories.map((it, index) =>
    (it === null || typeof it === 'number' ? checkValue : checkText)(`categories[${index}]`, it),
  );
  return { lanes: [lane], isText: true };
}

/** The categories that a vector stands for. */
export function categoriesIn(vector: Vector | undefined, is1904: boolean): ChartCategory[] {
  if (!vector) return [];
  const [first = [], ...inner] = withDates(vector, is1904).lanes;
  if (inner.length === 0) return first.map((value) => (vector.isText ? String(value ?? '') : value));
  let path: string[] = [];
  return first.map((_, index) => {
    const labels = vector.lanes.map((lane) => lane[index] ?? null);
    const start = labels.findIndex((label, level) => label !== null || level === inner.length);
    return (path = labels.map((label, level) => (level < start ? (path[level] ?? '') : String(label ?? ''))));
  });
}

/** The data of one series, checked. */
export interface CheckedSeries {
  /** How messages name it. */
  readonly label: string;
  readonly name: string | undefined;
  readonly values: Vector;
  readonly xValues: Vector | undefined;
  readonly sizes: Vector | undefined;
  readonly type: ChartType | undefined;
  readonly secondaryAxis: boolean | undefined;
}

const optional = <T, R>(value: T | undefined, check: (value: T) => R): R | undefined =>
  value === undefined ? undefined : check(value);

/** A misspelt member would be lost. An instance of a class, such as a series of another chart, may have more. */
function checkMembers<T extends object>(data: T, names: readonly (keyof T & string)[]): void {
  if (Object.getPrototypeOf(data) === Object.prototype) checkOptions(data, names);
}

/** Checks each member of a series by itself. */
export function checkSeries(label: string, data: ChartSeriesData | undefined): CheckedSeries {
  if (typeof data !== 'object' || data === null) throw invalidValue(label, data, 'an object with values');
  checkMembers(data, ['name', 'values', 'xValues', 'sizes', 'type', 'secondaryAxis', 'numberFormat']);
  const format = optional(data.numberFormat, (it) => checkNumberFormat(`${label}.numberFormat`, it));
  return {
    label,
    name: optional(data.name, (it) => checkText(`${label}.name`, it)),
    values: checkNumbers(`${label}.values`, data.values, format),
    xValues: optional(data.xValues, (it) => checkNumbers(`${label}.xValues`, it)),
    sizes: optional(data.sizes, (it) => checkNumbers(`${label}.sizes`, it)),
    type: optional(data.type, (it) => checkEnum(`${label}.type`, it, ChartType)),
    secondaryAxis: optional(data.secondaryAxis, (it) => checkBoolean(`${label}.secondaryAxis`, it)),
  };
}

/** Checks the series of a chart's data. */
export function checkAllSeries(data: ChartData): CheckedSeries[] {
  if (typeof data !== 'object' || data === null) throw invalidValue('data', data, 'an object with series');
  checkMembers(data, ['categories', 'series']);
  const list = checkList('series', data.series);
  if (list.length === 0) throw invalidValue('series', data.series, 'at least one series');
  return list.map((_, index) => checkSeries(`series[${index}]`, data.series[index]));
}
