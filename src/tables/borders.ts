import * as a from '../../generated/a.js';
import { partOf, type Part } from '../opc/part.js';
import type { XmlNode } from '../xml/nodes.js';
import { contains, gridAround, placesIn, type Area, type Grid, type Region } from './grid.js';

// The file holds each edge twice, once in the cell on either side. Programs differ on which they draw.

/** An edge of a cell. */
export type Edge = 'left' | 'top' | 'right' | 'bottom';
/** An edge or a diagonal of a cell. */
export type Side = Edge | 'diagonalDown' | 'diagonalUp';

/** The child of `a:tcPr` for each side. */
const LINE_KEYS = {
  left: 'lnL',
  top: 'lnT',
  right: 'lnR',
  bottom: 'lnB',
  diagonalDown: 'lnTlToBr',
  diagonalUp: 'lnBlToTr',
} as const;

/** The same edge, as the neighbour has it. */
export const OPPOSITE = { left: 'right', top: 'bottom', right: 'left', bottom: 'top' } as const;

/** Whether a side is shared with a neighbour. */
export const isEdge = (side: Side): side is Edge => side in OPPOSITE;

/** The places along an edge of an area: inside it, or with `outwards` 1, just outside. */
export function stripAlong(area: Area, edge: Edge, outwards: 0 | 1 = 0): Area {
  const { row, column, rowSpan, colSpan } = area;
  if (edge === 'top') return { row: row - outwards, column, rowSpan: 1, colSpan };
  if (edge === 'bottom') return { row: row + rowSpan - 1 + outwards, column, rowSpan: 1, colSpan };
  return { row, column: edge === 'left' ? column - outwards : column + colSpan - 1 + outwards, rowSpan, colSpan: 1 };
}

/** The line that a cell itself has on a side. */
export const lineIn = (cell: a.CT_TableCell | undefined, side: Side): a.CT_LineProperties | undefined =>
  cell?.tcPr?.[LINE_KEYS[side]];

/** Gives a cell a copy of a line, or takes the cell's away. */
export function putLine(cell: a.CT_TableCell, side: Side, line: a.CT_LineProperties | undefined): void {
  if (line !== lineIn(cell, side)) cell.draft('tcPr')[LINE_KEYS[side]] = line?.clone();
}

/** The region that lies along the whole of an edge of another, if one does. */
function neighbourAlong(grid: Grid, region: Region, edge: Edge): Region | undefined {
  const outside = stripAlong(region, edge, 1);
  const neighbour = grid.regionAt(outside.row, outside.column);
  return neighbour && contains(neighbour, outside) ? neighbour : undefined;
}

/** The line that the file gives a side of a region: its own, or else that of a neighbour along the whole edge. */
export function explicitLine(grid: Grid, region: Region, side: Side): a.CT_LineProperties | undefined {
  const own = lineIn(region.cell, side);
  return own ?? (isEdge(side) ? lineIn(neighbourAlong(grid, region, side)?.cell, OPPOSITE[side]) : undefined);
}

/** Makes a line that of every cell along an edge of a region, on both sides. */
function spreadLine(grid: Grid, region: Region, edge: Edge, line: a.CT_LineProperties): void {
  putLine(region.cell, edge, line);
  for (const [row, column] of placesIn(stripAlong(region, edge))) putLine(grid.requireCell(row, column), edge, line);
  const outside = stripAlong(region, edge, 1);
  const facing = OPPOSITE[edge];
  for (const [row, column] of placesIn(outside)) {
    const [cell, neighbour] = [grid.cellAt(row, column), grid.regionAt(row, column)];
    if (!cell || !neighbour) continue;
    // The first cell of a merged neighbour speaks for all its edge, so it must not get a line meant for a part of it,
    // unless a line of its own would hide this one.
    const isWhole = contains(outside, stripAlong(neighbour, facing));
    if (isWhole) putLine(neighbour.cell, facing, line);
    if (cell !== neighbour.cell || lineIn(cell, facing)) putLine(cell, facing, line);
  }
}

/** The lines that have been handed to a `LineFormat`. An edit anywhere inside one is passed on to the other side. */
const shared = new WeakMap<XmlNode, Edge>();
const watched = new WeakSet<Part>();

function passOn(changed: XmlNode): void {
  const line = changed instanceof a.CT_LineProperties ? changed : changed.ancestor(a.CT_LineProperties);
  const edge = line && shared.get(line);
  const cell = edge && line.ancestor(a.CT_TableCell);
  if (!cell) return;
  const grid = gridAround(cell);
  spreadLine(grid, grid.regionOf(cell), edge, line);
}

function share(line: a.CT_LineProperties, edge: Edge): a.CT_LineProperties {
  shared.set(line, edge);
  const part = partOf(line);
  if (part && !watched.has(part)) {
    watched.add(part);
    part.watch(passOn);
    part.watchRemovals(passOn);
  }
  return line;
}

/** The element through which a side of a cell is read and written: its own, the neighbour's, or a draft. */
export function borderOf(cell: a.CT_TableCell, side: Side): a.CT_LineProperties {
  const grid = gridAround(cell);
  const region = grid.regionOf(cell);
  const own = region.cell.draft('tcPr').draft(LINE_KEYS[side]);
  if (!isEdge(side)) return own;
  const neighbour = own.isDraft ? neighbourAlong(grid, region, side) : undefined;
  const facing = OPPOSITE[side];
  // A write to the line of a larger neighbour would change more than this edge.
  const isSameEdge = neighbour && contains(stripAlong(region, side, 1), stripAlong(neighbour, facing));
  const theirs = isSameEdge ? lineIn(neighbour.cell, facing) : undefined;
  return theirs ? share(theirs, facing) : share(own, side);
}
