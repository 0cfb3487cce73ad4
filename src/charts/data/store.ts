import * as c from '../../../generated/c.js';
import { invalidOperation } from '../../errors.js';
import { axesOf, axesOfGroup, groupOf, seriesOf, type SeriesElement } from '../model/elements.js';
import { dropPointsFrom } from '../model/new-series.js';
import { escapeXstring, fitsSheet, overlap, type Box } from '../workbook/cells.js';
import { editWorkbook, type CellWrite, type SheetEdit } from '../workbook/edit.js';
import type { Workbook } from '../workbook/workbook.js';
import { lengthOf, numbersIn, ROLES, sourceOf, statedLength, usesDate1904, writeVector, type Vector } from './cache.js';
import { cornerOf, layOutAfresh, layOutInPlace, type Changes, type Home, type Homes } from './layout.js';
import { follow, slotsOf, stripsIn, type Slots } from './slots.js';
import { storageOf, type Storage } from './storage.js';
import { prefixOf, sheetNameOf, Strip } from './strip.js';

// Puts new data in a chart's caches and workbook, so that they agree, or throws and changes neither.

/** A series that the chart is to have: the element that it has now, if any, and its new data. */
export interface SeriesUpdate {
  readonly source: SeriesElement | undefined;
  readonly changes: Changes;
}

function writesOf({ strip, vector, model }: Home): CellWrite[] {
  if (!strip || !vector) return [];
  return vector.lanes.flatMap((lane, level) =>
    // A list of no points still names one cell.
    (lane.length > 0 ? lane : [null]).map((value, index) => {
      const { row, column } = strip.cell(index, level);
      return {
        row,
        column,
        value,
        format: vector.format,
        model: model?.cell(Math.min(index, model.length - 1), level),
      };
    }),
  );
}

/** The titles that show the text of a cell. */
function linkedTitles({ chart }: c.CT_ChartSpace, workbook: Workbook): [c.CT_StrRef, Strip][] {
  return [chart, ...axesOf(chart.plotArea)].flatMap(({ title }): [c.CT_StrRef, Strip][] => {
    const link = title?.tx?.strRef;
    const reference = follow(link?.f, workbook);
    const strip = reference && Strip.of(reference, true);
    return link && strip?.length === 1 ? [[link, strip]] : [];
  });
}

function sheetEdits(before: readonly Strip[], homes: readonly Home[], titles: readonly Strip[]): SheetEdit[] {
  const after = homes.flatMap(({ strip }) => strip ?? []);
  const sheets = new Map([...before, ...after].map((strip) => [strip.sheetKey, sheetNameOf(strip.prefix)]));
  return [...sheets].map(([key, sheet]) => {
    const boxesOf = (strips: readonly Strip[]): Box[] => {
      const distinct = new Map(strips.filter(({ sheetKey }) => sheetKey === key).map((it) => [it.formula, it]));
      return [...distinct.values()].flatMap(({ boxes }) => boxes);
    };
    const written = homes.filter(({ strip, vector, isBorrowed }) => vector && !isBorrowed && strip?.sheetKey === key);
    const writes = [...new Map(written.map((home) => [home.formula, home])).values()].flatMap(writesOf);
    const old = boxesOf(before);
    const headings = boxesOf(titles).filter((title) => old.some((box) => overlap(box, title)));
    return { sheet, writes, before: old, after: [...boxesOf(after), ...headings] };
  });
}

function updateWorkbook(
  space: c.CT_ChartSpace,
  storage: Storage,
  before: readonly Strip[],
  homes: readonly Home[],
): void {
  const { workbook } = storage;
  const titles = linkedTitles(space, workbook);
  const textIn = (strip: Strip): string =>
    String(workbook.sheet(sheetNameOf(strip.prefix))?.value(strip.cell(0)) ?? '');
  const texts = titles.map(([, strip]) => textIn(strip));
  const edits = sheetEdits(
    before,
    homes,
    titles.map(([, strip]) => strip),
  );
  if (edits.length === 0) return;
  editWorkbook(workbook, edits);
  storage.save();
  for (const [index, [link, strip]] of titles.entries()) {
    const v = textIn(strip);
    if (v !== texts[index]) link.strCache = { ptCount: { val: 1 }, pt: [{ idx: 0, v }] };
  }
}

/** Keeps up what depends on a series' values: the formatting of its points, and an axis that shows their format. */
function followValues(series: SeriesElement, values: Vector): void {
  const group = groupOf(series);
  // The slice that stands for the second plot is one more point.
  dropPointsFrom(series, lengthOf(values) + (group instanceof c.CT_OfPieChart ? 1 : 0));
  const numFmt = group?.ser[0] === series ? axesOfGroup(group)[1]?.numFmt : undefined;
  if (numFmt?.sourceLinked && values.format) numFmt.formatCode = escapeXstring(values.format);
}

/**
 * Stores the data of all series that a chart is to have. `arrange` runs once nothing can fail any more, and gives
 * their elements. With `fresh`, all data goes to that new workbook.
 */
export function storeData(
  space: c.CT_ChartSpace,
  updates: readonly SeriesUpdate[],
  arrange: () => readonly SeriesElement[],
  fresh?: Workbook,
): void {
  const storage = fresh ? { workbook: fresh, save: () => undefined } : storageOf(space);
  const workbook = storage?.workbook;
  const is1904 = usesDate1904(space);
  const present = new Map(seriesOf(space).map((series) => [series, slotsOf(series, workbook)]));
  const entries = updates.map(({ source, changes }) => ({ slots: (source && present.get(source)) ?? {}, changes }));
  const inPlace = fresh ? undefined : layOutInPlace(entries, workbook !== undefined, is1904);
  const corner = fresh ? undefined : cornerOf([...present.values()]);
  const blankSheet = (): Strip => new Strip(prefixOf(workbook?.blankSheetName() ?? 'Sheet1'), true, 1, [[1, 1]]);
  const layout: Homes[] = inPlace ?? layOutAfresh(entries, corner ?? blankSheet(), is1904);
  const homes = layout.flatMap((series) => ROLES.flatMap((role) => series[role] ?? []));
  if (homes.some(({ strip }) => strip && !strip.boxes.every(fitsSheet))) {
    throw invalidOperation("The chart's data cannot grow past the edge of its worksheet.");
  }
  // Data that moves to a blank sheet leaves its old cells as they are.
  if (storage) updateWorkbook(space, storage, (inPlace ?? corner) ? stripsIn([...present.values()]) : [], homes);
  for (const [index, series] of arrange().entries()) {
    for (const role of ROLES) {
      const { vector, formula } = layout[index]?.[role] ?? {};
      if (vector) writeVector(series, role, vector, formula, is1904);
    }
    const values = layout[index]?.values?.vector;
    if (values) followValues(series, values);
  }
}

/** Changes some lists of some series, and leaves the others as they are. */
export function changeSeries(
  space: c.CT_ChartSpace,
  changesOf: (series: SeriesElement) => Changes,
  fresh?: Workbook,
): void {
  const series = seriesOf(space);
  storeData(
    space,
    series.map((source) => ({ source, changes: changesOf(source) })),
    () => series,
    fresh,
  );
}

/**
 * Writes one value to the workbook, in a time that does not grow with the series. Returns false, having changed
 * nothing, where that is not enough: the series has no cache, or its cell cannot be found or has another use.
 */
export function storePoint(
  space: c.CT_ChartSpace,
  series: SeriesElement,
  index: number,
  value: number | null,
): boolean {
  const source = sourceOf(series, 'values');
  if (!numbersIn(source) || index >= (statedLength(source) ?? 0)) return false;
  const storage = storageOf(space);
  if (!storage) return true;
  const all = new Map<SeriesElement, Slots>(seriesOf(space).map((it) => [it, slotsOf(it, storage.workbook)]));
  const { formula, strip } = all.get(series)?.values ?? {};
  if (!strip || index >= strip.length) return formula === undefined;
  const cell = strip.at([strip.position(index)]);
  const { boxes } = cell;
  const shares = (other: Strip): boolean =>
    other !== strip &&
    other.sheetKey === cell.sheetKey &&
    other.boxes.some((box) => boxes.some((own) => overlap(own, box)));
  if (stripsIn([...all.values()]).some(shares)) return false;
  const writes = [{ ...cell.cell(0), value }];
  editWorkbook(storage.workbook, [{ sheet: sheetNameOf(strip.prefix), writes, before: boxes, after: boxes }]);
  storage.save();
  return true;
}
