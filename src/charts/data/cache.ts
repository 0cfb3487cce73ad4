import * as c from '../../../generated/c.js';
import type { SeriesElement } from '../model/elements.js';
import { escapeXstring, fromSerial, MAX_ROWS, toSerial, unescapeXstring, type CellValue } from '../workbook/cells.js';

// The copy of its data that a chart holds, which is what gets drawn.

/** The lists of a series. The domain is its categories or its x values. */
export const ROLES = ['name', 'domain', 'values', 'sizes'] as const;
/** One of the lists of a series. */
export type Role = (typeof ROLES)[number];

/** One list of a series, as cells hold it. */
export interface Vector {
  /** One lane or, for multi-level categories, one for each level from the outermost in. */
  readonly lanes: readonly (readonly CellValue[])[];
  readonly isText: boolean;
  /** The number format. Left out, it stays as it is. */
  readonly format?: string | undefined;
}

/** An element that holds a list, as a reference with a cache or as a literal. */
export type DataSource = c.CT_SerTx | c.CT_Tx | c.CT_AxDataSource | c.CT_NumDataSource;

/** How many points a vector has. */
export const lengthOf = (vector: Vector | undefined): number => vector?.lanes[0]?.length ?? 0;

/** Whether a chart's dates count from 1904. */
export const usesDate1904 = ({ date1904 }: c.CT_ChartSpace): boolean => !!date1904 && (date1904.val ?? true);

/** The element that holds one list of a series. */
export function sourceOf(series: SeriesElement, role: Role): DataSource | undefined {
  if (role === 'name') return series.tx;
  if (role === 'sizes') return 'bubbleSize' in series ? series.bubbleSize : undefined;
  if (role === 'domain') return 'xVal' in series ? series.xVal : series.cat;
  return 'yVal' in series ? series.yVal : series.val;
}

/** The reference in a source; `undefined` for a literal. */
export function referenceOf(
  source: DataSource | undefined,
): c.CT_NumRef | c.CT_StrRef | c.CT_MultiLvlStrRef | undefined {
  return source?.findChild(c.CT_NumRef) ?? source?.findChild(c.CT_StrRef) ?? source?.findChild(c.CT_MultiLvlStrRef);
}

/** The numbers in a source, if it holds numbers. */
export function numbersIn(source: DataSource | undefined): c.CT_NumData | undefined {
  return source && 'numRef' in source ? (source.numRef?.numCache ?? source.numLit) : undefined;
}

function cacheOf(source: DataSource): c.CT_NumData | c.CT_StrData | c.CT_MultiLvlStrData | undefined {
  const holder = referenceOf(source) ?? source;
  return numbersIn(source) ?? holder.findChild(c.CT_StrData) ?? holder.findChild(c.CT_MultiLvlStrData);
}

/** How many points a source says that it has, without reading them. */
export function statedLength(source: DataSource | undefined): number | undefined {
  const count = source && cacheOf(source)?.ptCount?.val;
  return count !== undefined && count <= MAX_ROWS ? count : undefined;
}

/** The number in a cache's text. Anything else, such as `#N/A`, is a gap. */
export function parseNumber(text: string): number | null {
  const number = text.trim() === '' ? NaN : Number(text);
  return Number.isFinite(number) ? number : null;
}

/** Whether a number format shows a date or a time. */
export function isDateFormat(format: string | undefined): boolean {
  return /[dmyhs]/i.test(format?.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|standard/gi, '') ?? '');
}

/** The list in a source. */
export function readVector(source: DataSource | undefined): Vector | undefined {
  if (!source) return undefined;
  if ('v' in source && source.v !== undefined) return { lanes: [[unescapeXstring(source.v)]], isText: true };
  const cache = cacheOf(source);
  const isText = !(cache instanceof c.CT_NumData);
  const levels = cache && 'lvl' in cache ? cache.lvl.map(({ pt }) => pt).reverse() : [cache?.pt ?? []];
  let length = statedLength(source) ?? 0;
  const sparse = levels.map((points) => {
    const lane: CellValue[] = [];
    for (const { idx, v } of points) if (idx < MAX_ROWS) lane[idx] = isText ? unescapeXstring(v) : parseNumber(v);
    length = Math.max(length, lane.length);
    return lane;
  });
  const lanes = sparse.map((lane) => Array.from({ length }, (_, index) => lane[index] ?? null));
  const format = numbersIn(source)?.formatCode;
  return { lanes, isText, format: format && unescapeXstring(format) };
}

/** The list in a source as numbers. */
export function readNumbers(source: DataSource | undefined): (number | null)[] {
  return (readVector(source)?.lanes[0] ?? []).map((value) => (typeof value === 'number' ? value : null));
}

/** The text of a name or a linked title. One that spans several cells has them joined by spaces. */
export function readText(source: DataSource | undefined): string | undefined {
  return readVector(source)
    ?.lanes[0]?.filter((piece) => piece !== null)
    .join(' ');
}

/** A vector in which the numbers that are formatted as dates have become dates. */
export function withDates(vector: Vector, is1904: boolean): Vector {
  if (!isDateFormat(vector.format)) return vector;
  const toDate = (value: CellValue): CellValue => (typeof value === 'number' ? fromSerial(value, is1904) : value);
  return { ...vector, lanes: vector.lanes.map((lane) => lane.map(toDate)) };
}

/** The `c:pt` elements of a lane. A gap has none. */
export function pointsOf(lane: readonly CellValue[], is1904: boolean): c.CT_StrValInit[] {
  return lane.flatMap((value, idx) => {
    if (value === null) return [];
    return { idx, v: escapeXstring(String(value instanceof Date ? toSerial(value, is1904) : value)) };
  });
}

/** Puts a list in a series: as the cache of `formula`, or as a literal if there is none. */
export function writeVector(
  series: SeriesElement,
  role: Role,
  vector: Vector,
  formula: string | undefined,
  is1904: boolean,
): void {
  const old = sourceOf(series, role);
  const reference = referenceOf(old);
  // The extensions of a reference describe its cells, so they last only as long as it does.
  const link =
    formula === undefined ? undefined : { f: formula, extLst: reference?.f === formula ? reference.extLst : undefined };
  const levels = vector.lanes.map((lane) => ({ pt: pointsOf(lane, is1904) })).reverse();
  const ptCount = { val: lengthOf(vector) };
  const texts = { ptCount, pt: levels[0]?.pt ?? [] };
  const format = vector.format === undefined ? numbersIn(old)?.formatCode : escapeXstring(vector.format);
  const numbers = { ...texts, formatCode: format ?? 'General' };
  const numeric = link ? { numRef: { ...link, numCache: numbers } } : { numLit: numbers };
  const textual = link && { strRef: { ...link, strCache: texts } };
  if (role === 'name') series.tx = textual ?? { v: texts.pt[0]?.v ?? '' };
  else if (role === 'domain') {
    const levelled = link &&
      levels.length > 1 && { multiLvlStrRef: { ...link, multiLvlStrCache: { ptCount, lvl: levels } } };
    const domain = levelled || (vector.isText ? (textual ?? { strLit: texts }) : numeric);
    if ('xVal' in series) series.xVal = domain;
    else series.cat = domain;
  } else if (role === 'values') {
    if ('yVal' in series) series.yVal = numeric;
    else series.val = numeric;
  } else if ('bubbleSize' in series) series.bubbleSize = numeric;
}
