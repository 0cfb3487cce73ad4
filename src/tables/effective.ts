import type * as a from '../../generated/a.js';
import {
  NO_EFFECTS,
  NO_FILL,
  resolveEffectReference,
  resolveEffects,
  resolveFill,
  resolveFillReference,
  resolveLine,
  themeContextOf,
  type EffectiveEffects,
  type EffectiveFill,
  type EffectiveLine,
  type ThemeContext,
} from '../drawing/effective/index.js';
import { explicitLine, isEdge, OPPOSITE, stripAlong, type Edge, type Side } from './borders.js';
import { contains, gridAround, type Area, type Grid } from './grid.js';
import { styleOf } from './table-styles.js';

// What a table looks like once its style has been applied.

/** A part of a style, with the area that it covers. A higher rank wins. */
interface Layer {
  readonly style: a.CT_TablePartStyle;
  readonly area: Area;
  readonly rank: number;
}

/** The parts of the table's style that apply to a region, strongest first. */
function layersOf(grid: Grid, region: Area): Layer[] {
  const style = styleOf(grid.table);
  if (!style) return [];
  const { firstRow, lastRow, firstCol, lastCol, bandRow, bandCol } = grid.table.tblPr ?? {};
  const [rowSpan, colSpan] = [grid.rows.length, grid.columns.length];
  const whole = { row: 0, column: 0, rowSpan, colSpan };
  const row = { ...whole, row: region.row, rowSpan: region.rowSpan };
  const column = { ...whole, column: region.column, colSpan: region.colSpan };
  const isTop = firstRow && region.row === 0;
  const isBottom = lastRow && region.row === rowSpan - 1;
  const isLeft = firstCol && region.column === 0;
  const isRight = lastCol && region.column === colSpan - 1;
  const rowBand = bandRow && !isTop && !isBottom ? (region.row - (firstRow ? 1 : 0)) % 2 : undefined;
  const columnBand = bandCol && !isLeft && !isRight ? (region.column - (firstCol ? 1 : 0)) % 2 : undefined;
  const weakestFirst = [
    [true, 'wholeTbl', whole],
    [rowBand === 0, 'band1H', row],
    [rowBand === 1, 'band2H', row],
    [columnBand === 0, 'band1V', column],
    [columnBand === 1, 'band2V', column],
    [isRight, 'lastCol', column],
    [isLeft, 'firstCol', column],
    [isBottom, 'lastRow', row],
    [isBottom && isRight, 'seCell', region],
    [isBottom && isLeft, 'swCell', region],
    [isTop, 'firstRow', row],
    [isTop && isRight, 'neCell', region],
    [isTop && isLeft, 'nwCell', region],
  ] as const;
  return weakestFirst
    .flatMap(([applies, key, area], rank) => {
      const part = applies ? style[key] : undefined;
      return part ? { style: part, area, rank } : [];
    })
    .reverse();
}

function layersAround(cell: a.CT_TableCell): Layer[] {
  const grid = gridAround(cell);
  return layersOf(grid, grid.regionOf(cell));
}

function styledFill(
  style: a.CT_TableStyleCellStyle | a.CT_TableBackgroundStyle | undefined,
  context: ThemeContext,
): EffectiveFill | undefined {
  return resolveFill(style?.fill, context) ?? resolveFillReference(style?.fillRef, context);
}

/** The text styles that the table's style gives a cell, strongest first. */
export function cellTextStyles(cell: a.CT_TableCell): a.CT_TableStyleTextStyle[] {
  return layersAround(cell).flatMap(({ style }) => style.tcTxStyle ?? []);
}

/** The fill of a cell: its own, or else the style's. The table's fill shows through where it has none. */
export function effectiveCellFill(cell: a.CT_TableCell, context = themeContextOf(cell)): EffectiveFill {
  let fill = resolveFill(cell.tcPr, context);
  for (const { style } of fill ? [] : layersAround(cell)) fill ??= styledFill(style.tcStyle, context);
  return fill ?? NO_FILL;
}

/** The fill behind the cells of a table: its own, or else the style's. */
export function effectiveTableFill(table: a.CT_Table, context = themeContextOf(table)): EffectiveFill {
  return resolveFill(table.tblPr, context) ?? styledFill(styleOf(table)?.tblBg, context) ?? NO_FILL;
}

/** The effects of a table: its own, or else the style's. */
export function effectiveTableEffects(table: a.CT_Table, context = themeContextOf(table)): EffectiveEffects {
  const { effect, effectRef } = styleOf(table)?.tblBg ?? {};
  return (
    resolveEffects(table.tblPr, context) ??
    resolveEffects(effect, context) ??
    resolveEffectReference(effectRef, context) ??
    NO_EFFECTS
  );
}

function styledLines(grid: Grid, region: Area, side: Side): { line: a.CT_ThemeableLineStyle; rank: number }[] {
  const keyIn = (area: Area): Edge | 'insideH' | 'insideV' | 'tl2br' | 'tr2bl' => {
    if (!isEdge(side)) return side === 'diagonalDown' ? 'tl2br' : 'tr2bl';
    if (!contains(area, stripAlong(region, side, 1))) return side;
    return side === 'top' || side === 'bottom' ? 'insideH' : 'insideV';
  };
  return layersOf(grid, region).flatMap(({ style, area, rank }) => {
    const line = style.tcStyle?.tcBdr?.[keyIn(area)];
    return line ? { line, rank } : [];
  });
}

/** The line on a side of a cell. At a shared edge, the stronger of what the style says of the two cells wins. */
export function effectiveCellBorder(cell: a.CT_TableCell, side: Side, context = themeContextOf(cell)): EffectiveLine {
  const grid = gridAround(cell);
  const region = grid.regionOf(cell);
  const candidates = styledLines(grid, region, side);
  if (isEdge(side)) {
    const { row, column } = stripAlong(region, side, 1);
    const neighbour = grid.regionAt(row, column);
    const facing = neighbour ? styledLines(grid, neighbour, OPPOSITE[side]) : [];
    // Both cells must break a tie the same way.
    if (side === 'left' || side === 'top') candidates.unshift(...facing);
    else candidates.push(...facing);
  }
  const styled = candidates.sort((left, right) => right.rank - left.rank)[0]?.line;
  return resolveLine([explicitLine(grid, region, side), styled?.ln], context, styled?.lnRef);
}
