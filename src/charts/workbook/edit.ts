import { invalidOperation } from '../../errors.js';
import {
  boxAround,
  boxName,
  cellKey,
  cellName,
  cellsOf,
  contains,
  toSerial,
  type Box,
  type Cell,
  type CellValue,
} from './cells.js';
import type { Sheet } from './sheet.js';
import { tablesOf, updateTables } from './tables.js';
import type { Workbook } from './workbook.js';

/** A value for a cell. */
export interface CellWrite extends Cell {
  readonly value: CellValue;
  /** The number format, if it is to change. */
  readonly format?: string | undefined;
  /** The cell whose style a new cell takes. */
  readonly model?: Cell | undefined;
}

/** What a change of a chart's data does to one sheet. */
export interface SheetEdit {
  readonly sheet: string;
  readonly writes: readonly CellWrite[];
  /** The cells that the chart referred to. Those that it no longer refers to are emptied. */
  readonly before: readonly Box[];
  /** The cells that it refers to now. */
  readonly after: readonly Box[];
}

const isIn = (boxes: readonly Box[], cell: Cell): boolean => boxes.some((box) => contains(box, cell));

function storedValue(value: CellValue, workbook: Workbook): string | number | null {
  return value instanceof Date ? toSerial(value, workbook.is1904) : value === '' ? null : value;
}

/** The writes, and those that empty what the chart has left. */
function withClearing(sheet: Sheet, { writes, before, after }: SheetEdit): CellWrite[] {
  const kept = new Set(after.map((box) => boxName(box)));
  const moved = before.filter((box) => !kept.has(boxName(box)));
  const cells = moved.length === 0 ? [] : [...sheet.entries()].map(([cell]) => cell);
  const left = cells.filter((cell) => isIn(moved, cell) && !isIn(after, cell));
  return [...writes, ...left.map((cell) => ({ ...cell, value: null }))];
}

function checkRoom(sheet: Sheet, edit: SheetEdit): void {
  const totals = tablesOf(sheet).flatMap(({ xml, box }) => (xml.totalsRowCount ? { ...box, top: box.bottom } : []));
  const taken = edit.writes.find((cell) => !isIn(edit.before, cell) && (!sheet.isFree(cell) || isIn(totals, cell)));
  if (!taken) return;
  throw invalidOperation(
    `The chart's data cannot grow into ${edit.sheet}!${cellName(taken)} of its workbook, which is in use. ` +
      'Call embedWorkbook() first to give the chart a workbook of its own, or clear that cell in PowerPoint.',
  );
}

/** The first cells of the array formulas that give way. Excel cannot change only a part of one. */
function replacedArrays(sheet: Sheet, writes: readonly Cell[], changed: readonly Cell[]): Cell[] {
  const hit = sheet.arrays.filter(({ box }) => changed.some((cell) => contains(box, cell)));
  const written = new Set(hit.length > 0 ? writes.map(cellKey) : []);
  for (const { box } of hit) {
    for (const cell of cellsOf(box)) {
      if (written.has(cellKey(cell))) continue;
      throw invalidOperation(
        `The chart's data is part of the array formula in ${boxName(box)} of its workbook. Call embedWorkbook() first to give the chart a workbook of its own.`,
      );
    }
  }
  return hit.map(({ cell }) => cell);
}

/** Checks an edit, and returns the function that makes it. */
function prepare(workbook: Workbook, edit: SheetEdit): () => void {
  const present = workbook.sheet(edit.sheet);
  if (present) checkRoom(present, edit);
  const writes = present ? withClearing(present, edit) : edit.writes;
  // A cell that has its value already is left alone, and so keeps any formula.
  const differs = (write: CellWrite): boolean => {
    const value = storedValue(write.value, workbook);
    const isAbandoned = value === null && !isIn(edit.after, write);
    return !present || isAbandoned || storedValue(present.value(write), workbook) !== value;
  };
  const changed = new Set(writes.filter(differs));
  const arrays = present ? replacedArrays(present, writes, [...changed]) : [];
  // Reading them parses every sheet, which must fail now if it is going to.
  const hasFormulas = workbook.formulas.length > 0;
  return () => {
    const sheet = present ?? workbook.addSheet(edit.sheet);
    const losesFormulas = hasFormulas && (arrays.length > 0 || [...changed].some((cell) => sheet.element(cell)?.f));
    for (const write of writes) {
      const own = sheet.element(write);
      const base = (own ?? (write.model && sheet.element(write.model)))?.s ?? 0;
      const style = write.format === undefined ? base : workbook.styles.withNumberFormat(base, write.format);
      const endsArray = arrays.some((cell) => cellKey(cell) === cellKey(write));
      if (changed.has(write) || endsArray) sheet.write(write, storedValue(write.value, workbook), style);
      else if (own && style !== base) own.s = style;
    }
    workbook.cellsChanged(losesFormulas);
    const [before, after] = [boxAround(edit.before), boxAround(edit.after)];
    if (before) updateTables(sheet, before, after ?? before, workbook.formulas);
  };
}

/** Edits a workbook. If any edit is not possible, throws `INVALID_OPERATION` and changes nothing. */
export function editWorkbook(workbook: Workbook, edits: readonly SheetEdit[]): void {
  for (const commit of edits.map((edit) => prepare(workbook, edit))) commit();
}
