import * as a from '../../generated/a.js';
import * as a16 from '../../generated/a16.js';
import * as p from '../../generated/p.js';
import { checkWritable, isRetired, retire } from '../core/context.js';
import { findExtension } from '../core/extensions.js';
import { points } from '../core/units.js';
import { invalidOperation } from '../errors.js';
import { changeFrame } from '../shapes/move.js';
import { setBodyText } from '../text/writing.js';
import { setSize, type Axis, type Track } from './axis.js';
import { gridAround, type Area, type Grid } from './grid.js';
import { markArea, markCell } from './merging.js';
import { storedSize } from './new-table.js';

// Adding and removing rows and columns. The two differ only in what a Direction says.

/** Rows, or columns. "Across" is the other way. */
export interface Direction<T extends Track> {
  readonly noun: string;
  readonly start: 'row' | 'column';
  readonly span: 'rowSpan' | 'colSpan';
  readonly across: 'row' | 'column';
  readonly spanAcross: 'rowSpan' | 'colSpan';
  axisOf(grid: Grid): Axis<T>;
  /** The area of one track. */
  areaOf(grid: Grid, index: number): Area;
  /** The cells of one track. Rows that are too short are filled up first. */
  cellsOf(grid: Grid, index: number): a.CT_TableCell[];
  /** A copy of a track's own element, without cells. */
  blankCopy(track: T): T;
  /** Puts a track and its cells into the table. */
  attach(grid: Grid, index: number, track: T, cells: readonly a.CT_TableCell[]): void;
}

/** The direction of rows. */
export const ROWS: Direction<a.CT_TableRow> = {
  noun: 'row',
  start: 'row',
  span: 'rowSpan',
  across: 'column',
  spanAcross: 'colSpan',
  axisOf: (grid) => grid.rowAxis,
  areaOf: (grid, row) => ({ row, column: 0, rowSpan: 1, colSpan: grid.columns.length }),
  cellsOf: (grid, row) => grid.columns.map((_, column) => grid.requireCell(row, column)),
  blankCopy: ({ h, extLst }) => new a.CT_TableRow({ h, extLst }),
  attach(grid, index, track, cells) {
    track.tc = cells;
    grid.table.insertBefore(track, grid.rows[index]);
  },
};

/** The direction of columns. */
export const COLUMNS: Direction<a.CT_TableCol> = {
  noun: 'column',
  start: 'column',
  span: 'colSpan',
  across: 'row',
  spanAcross: 'rowSpan',
  axisOf: (grid) => grid.columnAxis,
  areaOf: (grid, column) => ({ row: 0, column, rowSpan: grid.rows.length, colSpan: 1 }),
  cellsOf(grid, column) {
    const last = grid.columns.length - 1;
    return grid.rows.map((_, row) => {
      grid.requireCell(row, last);
      return grid.requireCell(row, column);
    });
  },
  blankCopy: (track) => track.clone(),
  attach(grid, index, track, cells) {
    cells.forEach((cell, at) => {
      const row = grid.rows[at];
      row?.insertBefore(cell, row.tc[index]);
    });
    grid.table.tblGrid.insertBefore(track, grid.columns[index]);
  },
};

/** Makes the frame of a table as large as its grid. */
function fitFrame({ table, columnAxis, rowAxis }: Grid): void {
  const frame = table.ancestor(p.CT_GraphicalObjectFrame);
  if (frame) changeFrame(frame, { width: points.read(columnAxis.offsetOf()), height: points.read(rowAxis.offsetOf()) });
}

/** Gives a row or column a caller's size, in points. */
export function resizeTrack(track: Track, property: string, size: number): void {
  setSize(track, storedSize(property, size));
  fitFrame(gridAround(track));
}

const usedIds = new WeakMap<Axis, Set<number>>();

/** Gives a copy an id of its own, if it has one at all. */
function renewId(copy: Track, axis: Axis): void {
  const idOf = (track: Track): a16.CT_Identifier | undefined => findExtension(track.extLst, a16.CT_Identifier);
  const id = idOf(copy);
  if (!id) return;
  const used = usedIds.get(axis) ?? new Set(axis.tracks.flatMap((track) => idOf(track)?.val ?? []));
  usedIds.set(axis, used);
  // Starting beyond as many ids as there are keeps a run of copies from trying the same ones again.
  let value = (id.val + used.size) >>> 0;
  while (used.has(value)) value = (value + 1) >>> 0;
  used.add((id.val = value));
}

function clearText(cell: a.CT_TableCell): void {
  if (cell.txBody) setBodyText(cell.txBody, '');
}

function overlapAcross(one: Area, other: Area, { across, spanAcross }: Direction<Track>): boolean {
  return one[across] < other[across] + other[spanAcross] && other[across] < one[across] + one[spanAcross];
}

/**
 * Inserts a copy of the track `source` at `index`. Merged cells that it passes through grow; those of the
 * source are repeated where there is room. `blank` leaves out the text and the merges, and may set the size in EMU.
 */
export function insertTrack<T extends Track>(
  grid: Grid,
  direction: Direction<T>,
  index: number,
  source: T,
  blank?: { size: number | undefined },
): void {
  checkWritable(grid.table);
  const { start, span, across, spanAcross } = direction;
  const axis = direction.axisOf(grid);
  const from = axis.indexOf(source);
  const before = grid.regions(direction.areaOf(grid, index - 1));
  const crossed = before.filter((region) => region[start] + region[span] > index);
  // A span that runs past the end of the table would swallow the new track.
  const overlong = before.filter(
    ({ cell, rowSpan, colSpan }) => (cell.rowSpan ?? 1) > rowSpan || (cell.gridSpan ?? 1) > colSpan,
  );
  const repeated = (blank ? [] : grid.regions(direction.areaOf(grid, from))).filter(
    (region) => region[spanAcross] > 1 && !crossed.some((other) => overlapAcross(region, other, direction)),
  );
  for (const region of overlong) markArea(grid, region);

  const cells = direction.cellsOf(grid, from).map((cell) => cell.clone());
  for (const cell of cells) {
    cell.id = undefined;
    markCell(cell);
  }
  const hidden = crossed.flatMap((region) => cells.slice(region[across], region[across] + region[spanAcross]));
  (blank ? cells : hidden).forEach(clearText);
  const track = direction.blankCopy(source);
  renewId(track, axis);
  if (blank?.size !== undefined) setSize(track, blank.size);

  direction.attach(grid, index, track, cells);
  for (const region of crossed) markArea(grid, { ...region, [span]: region[span] + 1 });
  for (const region of repeated) markArea(grid, { ...region, [start]: index, [span]: 1 });
  fitFrame(grid);
}

/** Removes a track. Merged cells that it passes through shrink, and keep their text and format. */
export function removeTrack<T extends Track>(grid: Grid, direction: Direction<T>, track: T): void {
  checkWritable(grid.table);
  const { start, span, across, noun } = direction;
  const axis = direction.axisOf(grid);
  const index = axis.indexOf(track);
  if (axis.tracks.length === 1) throw invalidOperation(`A table must keep one ${noun}. Remove the table instead.`);
  const shrunk = grid.regions(direction.areaOf(grid, index)).filter((region) => region[span] > 1);
  const cells = direction.cellsOf(grid, index);
  const beheaded = shrunk.filter((region) => region[start] === index);
  const heirs = beheaded.length > 0 ? direction.cellsOf(grid, index + 1) : [];
  for (const region of beheaded) {
    const heir = heirs[region[across]];
    const { txBody, tcPr } = region.cell;
    if (heir) Object.assign(heir, { txBody: txBody?.detach(), tcPr: tcPr?.detach() });
  }
  retire(track);
  for (const cell of cells) if (!isRetired(cell)) retire(cell);
  for (const region of shrunk) markArea(grid, { ...region, [span]: region[span] - 1 });
  fitFrame(grid);
}
