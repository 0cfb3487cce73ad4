import type * as a from '../../../generated/a.js';
import { points } from '../../core/units.js';
import { PptxError } from '../../errors.js';
import {
  effectiveCellBorder,
  effectiveCellFill,
  effectiveTableEffects,
  effectiveTableFill,
} from '../../tables/effective.js';
import { gridOf } from '../../tables/grid.js';
import { boxOf, cornersOf, polyline, rectangle } from '../scene/paths.js';
import type { Box, Paint, SceneNode } from '../scene/scene.js';
import type { Canvas } from './canvas.js';
import { effectsBehind } from './effects.js';
import { lineNodes } from './lines.js';
import { TextBody } from './text-body.js';

/** A table whose rows have grown to hold their text, as they do in PowerPoint. */
export interface TableLayout {
  readonly width: number;
  readonly storedHeights: readonly number[];
  readonly rowHeights: readonly number[];
  readonly lineCount: number;
  /** The nodes, with the table's top left corner at the origin. */
  draw(): SceneNode[];
}

const MOST_CELLS = 100_000;

/** Each border, by the corners that it joins, clockwise from the top left. */
const BORDERS = [
  ['left', 0, 3],
  ['right', 1, 2],
  ['top', 0, 1],
  ['bottom', 3, 2],
  ['diagonalDown', 0, 2],
  ['diagonalUp', 3, 1],
] as const;

/** The position of each edge between some lengths. */
function edgesOf(lengths: readonly number[]): (index: number) => number {
  const edges = [0];
  for (const length of lengths) edges.push((edges.at(-1) ?? 0) + length);
  return (index) => edges[index] ?? 0;
}

function filled(box: Box, fill: Paint | undefined): SceneNode[] {
  return fill ? [{ kind: 'path', path: rectangle(box), fill }] : [];
}

function bordersOf(cell: a.CT_TableCell, box: Box, isMirrored: boolean, canvas: Canvas): SceneNode[] {
  const corners = cornersOf(isMirrored ? { ...box, x: box.x + box.width, width: -box.width } : box);
  return BORDERS.flatMap(([side, ...ends]) => {
    const line = effectiveCellBorder(cell, side, canvas.theme);
    const stroke = canvas.stroke(line, box);
    return stroke ? lineNodes(polyline(ends.flatMap((end) => corners[end] ?? [])), line, stroke) : [];
  });
}

export function layOutTable(table: a.CT_Table, canvas: Canvas): TableLayout {
  const grid = gridOf(table);
  if (grid.rows.length * grid.columns.length > MOST_CELLS)
    throw new PptxError('LIMIT_EXCEEDED', `A table has more than ${MOST_CELLS} cells.`);
  const left = edgesOf(grid.columns.map(({ w }) => Math.max(points.read(w) || 0, 0)));
  const storedHeights = grid.rows.map(({ h }) => Math.max(points.read(h) || 0, 0));
  const rowHeights = [...storedHeights];
  const cells = Array.from(grid.regions(), (region) => ({
    ...region,
    width: left(region.column + region.colSpan) - left(region.column),
    text: region.cell.txBody && new TextBody(region.cell.txBody, canvas),
  }));
  let lineCount = 0;
  // A merged cell takes what it still lacks from its last row, once the single rows have grown.
  for (const { row, rowSpan, width, text } of cells.toSorted((first, second) => first.rowSpan - second.rowSpan)) {
    const height = rowHeights.slice(row, row + rowSpan).reduce((sum, each) => sum + each, 0);
    const needed = text?.layOut(boxOf({ width, height }));
    lineCount += needed?.lineCount ?? 0;
    if (needed && needed.height > height)
      rowHeights[row + rowSpan - 1] = (rowHeights[row + rowSpan - 1] ?? 0) + needed.height - height;
  }
  const width = left(grid.columns.length);
  const draw = (): SceneNode[] => {
    const top = edgesOf(rowHeights);
    const isMirrored = table.tblPr?.rtl ?? false;
    const whole = boxOf({ width, height: top(rowHeights.length) });
    const placed = cells.map(({ row, column, rowSpan, ...rest }) => {
      const x = isMirrored ? width - left(column) - rest.width : left(column);
      return { ...rest, box: { x, y: top(row), width: rest.width, height: top(row + rowSpan) - top(row) } };
    });
    const areas = [
      ...filled(whole, canvas.paint(effectiveTableFill(table, canvas.theme), whole)),
      ...placed.flatMap(({ cell, box }) => filled(box, canvas.paint(effectiveCellFill(cell, canvas.theme), box))),
    ];
    return [
      ...effectsBehind(areas, effectiveTableEffects(table, canvas.theme), whole),
      ...areas,
      ...placed.flatMap(({ cell, box }) => bordersOf(cell, box, isMirrored, canvas)),
      ...placed.flatMap(({ text, box }) => text?.layOut(box).draw() ?? []),
    ];
  };
  return { width, storedHeights, rowHeights, lineCount, draw };
}
