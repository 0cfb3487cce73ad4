import * as x from '../../../generated/x.js';
import type { Part } from '../../opc/part.js';
import {
  boxAround,
  boxName,
  boxOf,
  cellName,
  contains,
  parseBox,
  unescapeXstring,
  type Box,
  type Cell,
} from './cells.js';
import { shiftFormula } from './formulas.js';
import { textOf, type SharedStrings } from './shared-strings.js';

interface Row {
  readonly xml: x.CT_Row;
  readonly cells: Map<number, x.CT_Cell>;
  lastColumn: number;
}

/** The item with the lowest key above `key`. */
function following<T>(items: ReadonlyMap<number, T>, key: number): T | undefined {
  let next = Infinity;
  for (const other of items.keys()) if (other > key && other < next) next = other;
  return items.get(next);
}

/** The cells of a worksheet, by their place. */
export class Sheet {
  readonly xml: x.CT_Worksheet;
  /** The areas in which single cells cannot be written to. */
  readonly merged: readonly Box[];
  /** The formulas whose result fills several cells. */
  readonly arrays: { readonly box: Box; readonly cell: Cell }[] = [];
  private readonly rows = new Map<number, Row>();
  private lastRow = 0;
  private isEdited = false;

  constructor(
    readonly part: Part,
    private readonly strings: SharedStrings,
  ) {
    this.xml = part.xmlAs(x.CT_Worksheet);
    this.merged = (this.xml.mergeCells?.mergeCell ?? []).flatMap(({ ref }) => parseBox(ref) ?? []);
    for (const xml of this.xml.sheetData.row) {
      const row: Row = { xml, cells: new Map(), lastColumn: 0 };
      this.rows.set((this.lastRow = xml.r ?? this.lastRow + 1), row);
      for (const cell of xml.c) {
        row.cells.set((row.lastColumn = parseBox(cell.r)?.left ?? row.lastColumn + 1), cell);
        const box = cell.f?.t === 'shared' ? undefined : parseBox(cell.f?.ref);
        if (box) this.arrays.push({ box, cell: { row: this.lastRow, column: row.lastColumn } });
      }
    }
  }

  /** The element of a cell, if it has one. */
  element({ row, column }: Cell): x.CT_Cell | undefined {
    return this.rows.get(row)?.cells.get(column);
  }

  /** Every cell that has an element. */
  *entries(): Generator<[Cell, x.CT_Cell]> {
    for (const [row, { cells }] of this.rows) for (const [column, xml] of cells) yield [{ row, column }, xml];
  }

  /** The value of a cell; for a formula, its last result. */
  value(cell: Cell): string | number | null {
    const xml = this.element(cell);
    if (xml?.is) return textOf(xml.is);
    if (!xml?.v) return null;
    if (xml.t === 's') return this.strings.get(Number(xml.v));
    return (xml.t ?? 'n') === 'n' ? Number(xml.v) : unescapeXstring(xml.v);
  }

  /** Whether a cell has neither a value nor a formula. */
  isEmpty(cell: Cell): boolean {
    return !this.element(cell)?.f && (this.value(cell) ?? '') === '';
  }

  /** Whether a cell can be filled with no harm to anything else. */
  isFree(cell: Cell): boolean {
    const isIn = (box: Box): boolean => contains(box, cell);
    return this.isEmpty(cell) && !this.merged.some(isIn) && !this.arrays.some(({ box }) => isIn(box));
  }

  /** Whether a row, or else a column, is hidden. */
  isHidden(index: number, isRow: boolean): boolean {
    if (isRow) return this.rows.get(index)?.xml.hidden ?? false;
    return this.xml.cols.some(({ col }) => col.some(({ min, max, hidden }) => hidden && min <= index && index <= max));
  }

  /** Puts a constant in a cell, or empties it. The cell keeps its style unless `style` is given. */
  write(cell: Cell, value: string | number | null, style?: number): void {
    if (value === null && !style && !this.element(cell)) return;
    this.startEditing();
    const xml = this.element(cell) ?? this.addCell(cell);
    this.dropFormula(cell);
    if (xml.t === 's') this.strings.release(Number(xml.v));
    xml.is = xml.vm = undefined;
    xml.t = typeof value === 'string' ? 's' : undefined;
    xml.v = value === null ? undefined : String(typeof value === 'string' ? this.strings.use(value) : value);
    if (style !== undefined) xml.s = style || undefined;
    if (value !== null || xml.s) return;
    xml.detach();
    this.rows.get(cell.row)?.cells.delete(cell.column);
  }

  /** Leaves a cell with its value alone. Cells that shared its formula get their own. */
  dropFormula(cell: Cell): void {
    const xml = this.element(cell);
    const formula = xml?.f;
    if (!xml || !formula) return;
    if (formula.t === 'shared' && formula.ref !== undefined) {
      for (const [{ row, column }, other] of this.entries()) {
        if (other === xml || other.f?.t !== 'shared' || other.f.si !== formula.si) continue;
        other.f = { textValue: shiftFormula(formula.textValue, row - cell.row, column - cell.column) };
      }
    }
    const array = this.arrays.findIndex((it) => it.cell.row === cell.row && it.cell.column === cell.column);
    if (array >= 0) this.arrays.splice(array, 1);
    xml.f = xml.cm = undefined;
  }

  /** Brings the stated extent of the sheet up to date. */
  updateDimension(): void {
    if (!this.isEdited || !this.xml.dimension) return;
    const box = boxAround([...this.entries()].map(([cell]) => boxOf(cell)));
    this.xml.dimension.ref = box ? boxName(box) : 'A1';
  }

  /** Rows and cells may leave their address out, and would then move when others come or go. */
  private startEditing(): void {
    if (this.isEdited) return;
    this.isEdited = true;
    for (const [number, { xml }] of this.rows) xml.r ??= number;
    for (const [cell, xml] of this.entries()) xml.r ??= cellName(cell);
  }

  private addCell(cell: Cell): x.CT_Cell {
    let row = this.rows.get(cell.row);
    if (!row) {
      const next = cell.row > this.lastRow ? undefined : following(this.rows, cell.row);
      row = { xml: this.xml.sheetData.add('row', { r: cell.row }, next?.xml), cells: new Map(), lastColumn: 0 };
      this.rows.set(cell.row, row);
      this.lastRow = Math.max(this.lastRow, cell.row);
    }
    const next = cell.column > row.lastColumn ? undefined : following(row.cells, cell.column);
    const xml = row.xml.add('c', { r: cellName(cell) }, next);
    row.xml.spans = undefined;
    row.cells.set(cell.column, xml);
    row.lastColumn = Math.max(row.lastColumn, cell.column);
    return xml;
  }
}
