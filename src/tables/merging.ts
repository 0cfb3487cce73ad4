import type * as a from '../../generated/a.js';
import * as a14 from '../../generated/a14.js';
import { retire } from '../core/context.js';
import { invalidOperation } from '../errors.js';
import { textOfBody } from '../text/content.js';
import { lineIn, OPPOSITE, putLine, stripAlong } from './borders.js';
import { contains, isMerged, placesIn, type Area, type Grid, type Region } from './grid.js';
import { EMPTY_BODY } from './new-table.js';

/** The edges that a merged area has somewhere else than its first cell has. */
const FAR_EDGES = ['right', 'bottom'] as const;

const EDGES = ['left', 'top', ...FAR_EDGES] as const;

/** Sets the spans and marks of a cell. A span of 1 and a mark that is off are left out. */
export function markCell(cell: a.CT_TableCell, rowSpan = 1, gridSpan = 1, hMerge = false, vMerge = false): void {
  cell.rowSpan = rowSpan > 1 ? rowSpan : undefined;
  cell.gridSpan = gridSpan > 1 ? gridSpan : undefined;
  cell.hMerge = hMerge || undefined;
  cell.vMerge = vMerge || undefined;
  if (!hMerge && !vMerge) cell.txBody ??= EMPTY_BODY;
}

/** Makes an area one region, in PowerPoint's pattern: the covered cells of its first row and column keep a span. */
export function markArea(grid: Grid, area: Area): void {
  for (const [row, column] of placesIn(area)) {
    const [isBelow, isBeside] = [row > area.row, column > area.column];
    markCell(grid.requireCell(row, column), isBelow ? 1 : area.rowSpan, isBeside ? 1 : area.colSpan, isBeside, isBelow);
  }
}

/** Whether a body holds something to see, which may also be an equation. */
function hasContent(body: a.CT_TextBody): boolean {
  return textOfBody(body).trim() !== '' || body.descendants(a14.CT_TextMath).length > 0;
}

function gatherText(target: a.CT_TableCell, sources: readonly a.CT_TableCell[]): void {
  for (const { txBody } of sources) {
    if (!txBody || !hasContent(txBody)) continue;
    const body = target.getOrAdd('txBody', EMPTY_BODY);
    const blanks = hasContent(body) ? [] : body.p;
    for (const paragraph of txBody.p) body.append(paragraph);
    for (const blank of blanks) retire(blank);
    txBody.add('p', {});
  }
}

/** Merges the smallest rectangle that holds two regions, and gives its first cell. */
export function mergeRegions(grid: Grid, one: Region, other: Region): a.CT_TableCell {
  const [row, column] = [Math.min(one.row, other.row), Math.min(one.column, other.column)];
  const rowSpan = Math.max(one.row + one.rowSpan, other.row + other.rowSpan) - row;
  const colSpan = Math.max(one.column + one.colSpan, other.column + other.colSpan) - column;
  const area = { row, column, rowSpan, colSpan };
  const regions = grid.regions(area);
  const cut = regions.find((region) => !contains(area, region));
  if (cut) {
    throw invalidOperation(
      `The cells cannot be merged: the merged cell at row ${cut.row}, column ${cut.column} lies only partly between them. Split it first.`,
    );
  }
  const first = grid.requireCell(row, column);
  if (regions.length === 1) return first;
  const farLines = FAR_EDGES.map((edge) => {
    const strip = stripAlong(area, edge);
    return { edge, line: lineIn(grid.regionAt(strip.row, strip.column)?.cell, edge) };
  });
  for (const { edge, line } of farLines) putLine(first, edge, line);
  gatherText(
    first,
    regions.slice(1).map(({ cell }) => cell),
  );
  markArea(grid, area);
  return first;
}

/** Makes each place of a region a cell again. The text stays in the first, and the borders stay around the outside. */
export function splitRegion(grid: Grid, region: Region): void {
  if (!isMerged(region)) return;
  const outline = EDGES.map((edge) => ({ edge, line: lineIn(region.cell, edge) }));
  for (const [row, column] of placesIn(region)) markCell(grid.requireCell(row, column));
  for (const { edge, line } of outline) {
    const strip = stripAlong(region, edge);
    if (line) for (const [row, column] of placesIn(strip)) putLine(grid.requireCell(row, column), edge, line);
    if (contains(strip, { ...region, rowSpan: 1, colSpan: 1 })) continue;
    const inner = stripAlong({ ...region, rowSpan: 1, colSpan: 1 }, edge, 1);
    putLine(region.cell, edge, lineIn(grid.cellAt(inner.row, inner.column), OPPOSITE[edge]));
  }
}
