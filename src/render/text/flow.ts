import type { FontLibrary } from '../fonts/library.js';
import type { SceneNode, Size } from '../scene/scene.js';
import { drawLine } from './draw-line.js';
import { linesOf, type Line } from './lines.js';
import type { Paragraph, Upright } from './model.js';

/** The area that text flows into. Its size is that of the text's own lines, before any turn. */
export interface TextArea extends Size {
  readonly wraps: boolean;
  /** Where the text stands if it is shorter or taller than the area: 0 at the top, 1 at the bottom. */
  readonly anchor: number;
  /** Whether the lines are centred as one block. */
  readonly centersBlock?: boolean | undefined;
  readonly columns?: number | undefined;
  readonly columnGap?: number | undefined;
  readonly columnsFromRight?: boolean | undefined;
  /** Whether the first line is at the bottom. */
  readonly linesRise?: boolean | undefined;
  /** Whether the space before the first paragraph and after the last counts. */
  readonly keepsOuterSpace?: boolean | undefined;
  /** Whether lines that do not fit are left out. */
  readonly clips?: boolean | undefined;
  readonly upright?: Upright | undefined;
}

/** Text in an area. Its size is that of its widest line and its tallest column. */
export interface Flow extends Size {
  readonly lineCount: number;
  /** The nodes, with the area's top left corner at the origin. */
  draw(): SceneNode[];
}

interface Column {
  readonly lines: { readonly line: Line; readonly top: number }[];
  height: number;
}

function intoColumns(lines: readonly Line[], count: number, height: number, keepsOuterSpace = false): Column[] {
  let column: Column = { lines: [], height: 0 };
  const columns = [column];
  let spaceAfter = 0;
  for (const line of lines) {
    let top = column.lines.length > 0 || keepsOuterSpace ? column.height + spaceAfter + line.spaceBefore : 0;
    if (column.lines.length > 0 && columns.length < count && top + line.height > height) {
      [column, top] = [{ lines: [], height: 0 }, 0];
      columns.push(column);
    }
    column.lines.push({ line, top });
    [column.height, spaceAfter] = [top + line.height, line.spaceAfter];
  }
  if (keepsOuterSpace) column.height += spaceAfter;
  return columns;
}

function tallest(columns: readonly Column[]): number {
  return Math.max(...columns.map(({ height }) => height));
}

/** Columns of the area's height or, if the text needs more, of the least height that holds it. */
function fillColumns(lines: readonly Line[], count: number, { height, keepsOuterSpace }: TextArea): Column[] {
  let columns = intoColumns(lines, count, height, keepsOuterSpace);
  for (let [low, high] = [height, tallest(columns)]; count > 1 && high - low > 0.5;) {
    const middle = (low + high) / 2;
    const trial = intoColumns(lines, count, middle, keepsOuterSpace);
    if (tallest(trial) <= middle) [columns, high] = [trial, middle];
    else low = middle;
  }
  return columns;
}

/** Breaks paragraphs into lines and columns. */
export function flowText(paragraphs: readonly Paragraph[], area: TextArea, fonts: FontLibrary): Flow {
  const { columnGap = 0 } = area;
  const count = area.wraps ? (area.columns ?? 1) : 1;
  const columnWidth = Math.max((area.width - columnGap * (count - 1)) / count, 0);
  const lines = paragraphs.flatMap((paragraph) =>
    linesOf(paragraph, area.wraps ? columnWidth : Infinity, fonts, area.upright),
  );
  const columns = fillColumns(lines, count, area);
  const width = lines.reduce((widest, { end, paragraph }) => Math.max(widest, end + (paragraph.marginEnd ?? 0)), 0);
  const height = tallest(columns);
  const draw = (): SceneNode[] => {
    const room = area.height - height;
    const offset = (area.clips ? Math.max(room, 0) : room) * area.anchor;
    const blockWidth = area.centersBlock ? width : columnWidth;
    return columns.flatMap((column, index) => {
      const place = area.columnsFromRight ? count - 1 - index : index;
      const left = place * (columnWidth + columnGap) + (columnWidth - blockWidth) / 2;
      return column.lines.flatMap(({ line, top }) => {
        if (area.clips && top > 0 && top + line.ascent > area.height) return [];
        const y = area.linesRise ? area.height - offset - top - line.height : offset + top;
        return drawLine(line, left, blockWidth, y + line.ascent);
      });
    });
  };
  return { width, height, lineCount: lines.length, draw };
}
