import { boxName, parseBox, type Box, type Cell } from '../workbook/cells.js';

/** The cells that a chart's formula names. */
export interface Reference {
  /** The sheet as the formula spells it, with any quotes and workbook. */
  readonly prefix: string;
  readonly boxes: readonly Box[];
}

/** Reads `Sheet1!$A$1:$A$5` or a list of such areas on one sheet. Names and other formulas give `undefined`. */
export function parseReference(formula: string): Reference | undefined {
  const list = formula.trim().replace(/^\((.*)\)$/s, '$1');
  const areas = [...list.matchAll(/('(?:[^']|'')+'|[^'!,()]+)!([^,]+),?/gy)];
  const prefix = areas[0]?.[1];
  const boxes = areas.flatMap(([, sheet, address]) => (sheet === prefix && parseBox(address)) || []);
  const isWhole = boxes.length === areas.length && areas.map(([text]) => text).join('') === list;
  return prefix !== undefined && isWhole ? { prefix, boxes } : undefined;
}

/** The name of the sheet that a prefix stands for. */
export function sheetNameOf(prefix: string): string {
  return prefix.startsWith("'") ? prefix.slice(1, -1).replaceAll("''", "'") : prefix;
}

/** How a formula spells a sheet. */
export function prefixOf(sheet: string): string {
  return /^Sheet\d+$/.test(sheet) ? sheet : `'${sheet.replaceAll("'", "''")}'`;
}

/** Positions from a first to a last, both included. */
export type Run = readonly [first: number, last: number];

/**
 * The cells of one list of a chart, such as a series' values. Its points lie at positions along a lane: rows
 * of a column if it runs down, and columns of a row if not. Multi-level categories fill several lanes.
 */
export class Strip {
  constructor(
    readonly prefix: string,
    readonly runsDown: boolean,
    readonly lane: number,
    readonly runs: readonly Run[],
    readonly depth = 1,
  ) {}

  /** The strip of a reference, if all its areas are in the same lanes. */
  static of({ prefix, boxes }: Reference, runsDown: boolean): Strip | undefined {
    const across = boxes.map((box): Run => (runsDown ? [box.left, box.right] : [box.top, box.bottom]));
    const runs = boxes.map((box): Run => (runsDown ? [box.top, box.bottom] : [box.left, box.right]));
    const [first = 0, last = 0] = across[0] ?? [];
    const isStraight = across.every(([from, to]) => from === first && to === last);
    return isStraight ? new Strip(prefix, runsDown, first, runs, last - first + 1) : undefined;
  }

  /** The name of its sheet, in lower case. */
  get sheetKey(): string {
    return sheetNameOf(this.prefix).toLowerCase();
  }

  /** How many points it holds. */
  get length(): number {
    return this.runs.reduce((sum, [first, last]) => sum + last - first + 1, 0);
  }

  /** Its areas. */
  get boxes(): Box[] {
    const [near, far] = [this.lane, this.lane + this.depth - 1];
    return this.runs.map(([first, last]) =>
      this.runsDown
        ? { top: first, bottom: last, left: near, right: far }
        : { top: near, bottom: far, left: first, right: last },
    );
  }

  /** The formula that names it. */
  get formula(): string {
    const areas = this.boxes.map((box) => `${this.prefix}!${boxName(box, '$')}`).join(',');
    return this.runs.length > 1 ? `(${areas})` : areas;
  }

  /** The position of a point. Past the end, it counts on. */
  position(index: number): number {
    let [rest, end] = [index, 0];
    for (const [first, last] of this.runs) {
      if (rest <= last - first) return first + rest;
      [rest, end] = [rest - (last - first + 1), last];
    }
    return end + 1 + rest;
  }

  /** The cell of a point, in the first lane or a later one. */
  cell(index: number, level = 0): Cell {
    const [along, across] = [this.position(index), this.lane + level];
    return this.runsDown ? { row: along, column: across } : { row: across, column: along };
  }

  /** The same positions in other lanes. */
  inLane(lane: number, depth = 1): Strip {
    return new Strip(this.prefix, this.runsDown, lane, this.runs, depth);
  }

  /** The strip at other positions. */
  at(positions: readonly number[]): Strip {
    const runs: [number, number][] = [];
    for (const position of positions) {
      const run = runs.at(-1);
      if (run?.[1] === position - 1) run[1] = position;
      else runs.push([position, position]);
    }
    return new Strip(this.prefix, this.runsDown, this.lane, runs, this.depth);
  }

  /** The positions of the first `count` points. */
  positions(count = this.length): number[] {
    return Array.from({ length: count }, (_, index) => this.position(index));
  }

  /** The strip cut or extended to a count of points. A formula cannot name less than one cell. */
  resized(count: number): Strip {
    return this.at(this.positions(Math.max(count, 1)));
  }
}
