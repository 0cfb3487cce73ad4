import * as a from '../../generated/a.js';
import type * as p from '../../generated/p.js';
import { invalidOperation } from '../errors.js';
import { partOf, type Part } from '../opc/part.js';
import type { XmlNode } from '../xml/nodes.js';
import { Axis } from './axis.js';
import { EMPTY_CELL } from './new-table.js';

/** A rectangle of the grid. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rowSpan: number;
  readonly colSpan: number;
}

/** What shows as one cell: a single one, or a merged area with the cell at its top left. */
export interface Region extends Area {
  readonly cell: a.CT_TableCell;
}

/** The cells of one row by column, and the region that each place belongs to. A short row has gaps. */
interface GridRow {
  readonly cells: readonly a.CT_TableCell[];
  readonly regions: readonly (Region | undefined)[];
}

const spanWithin = (span: number | undefined, limit: number): number => Math.max(1, Math.min(span ?? 1, limit));

/** The layout of a table. It follows every edit, and works rows out only as far down as they are asked for. */
export class Grid {
  readonly rowAxis: Axis<a.CT_TableRow>;
  readonly columnAxis: Axis<a.CT_TableCol>;
  /** Goes up whenever cells may have changed places, other than by new rows at the end. */
  revision = 0;
  private readonly known: GridRow[] = [];
  private knownColumns = 0;

  constructor(readonly table: a.CT_Table) {
    this.rowAxis = new Axis(a.CT_TableRow, () => table, this.forgetFrom.bind(this));
    this.columnAxis = new Axis(a.CT_TableCol, () => table.tblGrid, this.forgetFrom.bind(this, 0));
  }

  get rows(): readonly a.CT_TableRow[] {
    return this.rowAxis.tracks;
  }

  get columns(): readonly a.CT_TableCol[] {
    return this.columnAxis.tracks;
  }

  /** The element at a place, covered or not. */
  cellAt(row: number, column: number): a.CT_TableCell | undefined {
    return this.rowAt(row)?.cells[column];
  }

  /** The element at a place. A row that is too short is filled up first. */
  requireCell(row: number, column: number): a.CT_TableCell {
    const element = this.rows[row];
    if (!element) throw invalidOperation(`The table has no row ${row}.`);
    let cell = element.tc[column];
    while (!cell) {
      element.add('tc', EMPTY_CELL);
      cell = element.tc[column];
    }
    return cell;
  }

  /** The region that a place belongs to. */
  regionAt(row: number, column: number): Region | undefined {
    return this.rowAt(row)?.regions[column];
  }

  /** The region that a cell belongs to. A cell beyond the last column is one of its own. */
  regionOf(cell: a.CT_TableCell): Region {
    const row = this.rowAxis.indexOf(cell.ancestor(a.CT_TableRow));
    const column = this.rowAt(row)?.cells.indexOf(cell) ?? -1;
    return this.regionAt(row, column) ?? { cell, row, column, rowSpan: 1, colSpan: 1 };
  }

  /** The regions that reach into an area, by default the whole table, in reading order. */
  regions(area: Area = { row: 0, column: 0, rowSpan: this.rows.length, colSpan: this.columns.length }): Region[] {
    return [...new Set(placesIn(area).flatMap(([row, column]) => this.regionAt(row, column) ?? []))];
  }

  /** Forgets the rows from `row` on, and those of the regions that reach it. */
  forgetFrom(row: number): void {
    if (row < 0) return;
    const top = this.known[row]?.regions.reduce((first, region) => Math.min(first, region?.row ?? row), row);
    if (top === undefined) return;
    this.revision++;
    if (top < row) this.forgetFrom(top);
    else this.known.length = row;
  }

  private rowAt(index: number): GridRow | undefined {
    const { rows, columns, known } = this;
    if (columns.length !== this.knownColumns) this.forgetFrom(0);
    this.knownColumns = columns.length;
    while (known.length <= index && known.length < rows.length) known.push(this.readRow(known.length));
    return known[index];
  }

  /** The spans of the first cells decide, cut to the grid and to what is still free; the marks of covered cells do not. */
  private readRow(row: number): GridRow {
    const { rows, knownColumns } = this;
    const cells = rows[row]?.tc ?? [];
    const regions = Array.from({ length: knownColumns }, (_, column) => {
      const above = this.known[row - 1]?.regions[column];
      return above && above.row + above.rowSpan > row ? above : undefined;
    });
    cells.slice(0, knownColumns).forEach((cell, column) => {
      if (regions[column]) return;
      const widest = spanWithin(cell.gridSpan, knownColumns - column);
      let colSpan = 1;
      while (colSpan < widest && !regions[column + colSpan]) colSpan++;
      const rowSpan = spanWithin(cell.rowSpan, rows.length - row);
      regions.fill({ cell, row, column, rowSpan, colSpan }, column, column + colSpan);
    });
    return { cells, regions };
  }
}

/** The row and column of every place in an area, in reading order. */
export function placesIn({ row, column, rowSpan, colSpan }: Area): [row: number, column: number][] {
  return Array.from({ length: rowSpan * colSpan }, (_, at) => [
    row + Math.floor(at / colSpan),
    column + (at % colSpan),
  ]);
}

/** Whether one area lies wholly inside another. */
export function contains(outer: Area, inner: Area): boolean {
  return (
    inner.row >= outer.row &&
    inner.column >= outer.column &&
    inner.row + inner.rowSpan <= outer.row + outer.rowSpan &&
    inner.column + inner.colSpan <= outer.column + outer.colSpan
  );
}

/** Whether an area has more than one place. */
export const isMerged = ({ rowSpan, colSpan }: Area): boolean => rowSpan > 1 || colSpan > 1;

const grids = new WeakMap<a.CT_Table, Grid>();
const watched = new WeakSet<Part>();

function knownGridAround(element: XmlNode): Grid | undefined {
  const table = element.ancestor(a.CT_Table);
  return table && grids.get(table);
}

function cellsChanged(row: XmlNode | undefined): void {
  const grid = row instanceof a.CT_TableRow ? knownGridAround(row) : undefined;
  grid?.forgetFrom(grid.rowAxis.indexOf(row));
}

function elementChanged(element: XmlNode): void {
  if (element instanceof a.CT_TableCell) cellsChanged(element.parentNode);
  else if (element instanceof a.CT_TableRow) knownGridAround(element)?.rowAxis.resized(element);
  else if (element instanceof a.CT_TableCol) knownGridAround(element)?.columnAxis.resized(element);
}

/** The layout of a table. */
export function gridOf(table: a.CT_Table): Grid {
  const part = partOf(table);
  if (part && !watched.has(part)) {
    watched.add(part);
    part.watch(elementChanged);
    part.watchRemovals(cellsChanged);
  }
  const grid = grids.get(table) ?? new Grid(table);
  grids.set(table, grid);
  return grid;
}

/** The layout of the table that a row, column or cell is in. Throws if it has been removed. */
export function gridAround(element: XmlNode): Grid {
  const table = element.ancestor(a.CT_Table);
  if (!table) throw invalidOperation('This row, column or cell has been removed from its table.');
  return gridOf(table);
}

/** The table that a graphic frame holds, if it holds one. */
export function tableIn(frame: p.CT_GraphicalObjectFrame): a.CT_Table | undefined {
  return frame.graphic.graphicData.findChild(a.CT_Table);
}
