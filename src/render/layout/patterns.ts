import type * as a from '../../../generated/a.js';
import { rectangle } from '../scene/paths.js';
import type { Paint, Rgba } from '../scene/scene.js';

/** Whether a cell of an 8 by 8 tile has the foreground colour. */
type Pattern = (x: number, y: number) => boolean;

/** Office draws a cell as one pixel at 96 to the inch. */
const [CELLS, CELL_SIZE] = [8, 0.75];

/** An ordered dither that covers a share of the tile. */
const shade =
  (percent: number): Pattern =>
  (x, y) =>
    [0, 1, 2].reduce((rank, bit) => rank * 4 + (((x ^ y) >> bit) & 1) * 2 + ((y >> bit) & 1), 0) < 0.64 * percent;
const rows =
  (period: number, width: number): Pattern =>
  (_, y) =>
    y % period < width;
const columns =
  (period: number, width: number): Pattern =>
  (x) =>
    x % period < width;
const falling =
  (period: number, width: number): Pattern =>
  (x, y) =>
    (x - y + CELLS) % period < width;
const rising =
  (period: number, width: number): Pattern =>
  (x, y) =>
    (x + y + 1) % period < width;
const either =
  (first: Pattern, second: Pattern): Pattern =>
  (x, y) =>
    first(x, y) || second(x, y);
const both =
  (first: Pattern, second: Pattern): Pattern =>
  (x, y) =>
    first(x, y) && second(x, y);
const checks =
  (size: number): Pattern =>
  (x, y) =>
    (Math.floor(x / size) + Math.floor(y / size)) % 2 === 0;
const grid = (period: number): Pattern => either(rows(period, 1), columns(period, 1));
const diamonds = either(falling(8, 1), rising(8, 1));

const PATTERNS: Readonly<Record<a.ST_PresetPatternVal, Pattern>> = {
  pct5: shade(3),
  pct10: shade(6),
  pct20: shade(12.5),
  pct25: shade(25),
  pct30: shade(37.5),
  pct40: shade(43),
  pct50: shade(50),
  pct60: shade(62.5),
  pct70: shade(75),
  pct75: shade(87.5),
  pct80: shade(93),
  pct90: shade(96),
  horz: rows(8, 1),
  ltHorz: rows(4, 1),
  dkHorz: rows(4, 2),
  narHorz: rows(2, 1),
  vert: columns(8, 1),
  ltVert: columns(4, 1),
  dkVert: columns(4, 2),
  narVert: columns(2, 1),
  dashHorz: both(rows(4, 1), checks(4)),
  dashVert: both(columns(4, 1), checks(4)),
  dnDiag: falling(8, 1),
  ltDnDiag: falling(4, 1),
  dkDnDiag: falling(4, 2),
  wdDnDiag: falling(8, 3),
  upDiag: rising(8, 1),
  ltUpDiag: rising(4, 1),
  dkUpDiag: rising(4, 2),
  wdUpDiag: rising(8, 3),
  dashDnDiag: both(falling(4, 1), rows(8, 4)),
  dashUpDiag: both(rising(4, 1), rows(8, 4)),
  cross: grid(8),
  lgGrid: grid(8),
  smGrid: grid(4),
  dotGrid: both(grid(8), checks(1)),
  diagCross: diamonds,
  openDmnd: diamonds,
  dotDmnd: both(
    either(falling(8, 1), (x, y) => (x + y) % 8 === 0),
    rows(2, 1),
  ),
  solidDmnd: (x, y) => Math.abs(x - 3) + Math.abs(y - 3) <= 3,
  smCheck: checks(2),
  lgCheck: checks(4),
  smConfetti: (x, y) => x === (5 * y) % 8,
  lgConfetti: (x, y) => (x + 8 - ((5 * (y >> 1)) % 8)) % 8 < 2 || (x + 12 - 3 * (y >> 1)) % 8 < 1,
  horzBrick: either(rows(4, 1), (x, y) => x === (y < 4 ? 0 : 4)),
  diagBrick: either(
    rising(8, 1),
    both(falling(8, 1), (_, y) => y >= 4),
  ),
  plaid: (x, y) => (y < 4 ? (x + y) % 2 === 0 : x < 4),
  sphere: (x, y) => (checks(4)(x, y) ? x % 4 > 0 && y % 4 > 0 : x % 4 === 0 || y % 4 === 0),
  weave: (x, y) => (checks(4)(x, y) ? falling(4, 1) : rising(4, 1))(x, y),
  divot: (x, y) => y % 4 > 0 && x === (y < 4 ? 3 + ((y + 1) % 2) : 7 * (y % 2)),
  shingle: (x, y) => (y < 4 ? x === y || x === 7 - y : x === Math.min(y + 1, 7)),
  wave: (x, y) => y % 4 === [2, 2, 1, 0, 0, 1, 2, 2][x],
  trellis: either(rows(2, 1), (x, y) => (x + y) % 4 >= 2),
  zigZag: (x, y) => y % 4 === Math.min(x, 7 - x),
};

export function patternPaint(style: a.ST_PresetPatternVal, foreground: Rgba, background: Rgba): Paint {
  const tile = { x: 0, y: 0, width: CELLS * CELL_SIZE, height: CELLS * CELL_SIZE };
  const cells = Array.from({ length: CELLS * CELLS }, (_, at) => {
    const [x, y] = [at % CELLS, Math.floor(at / CELLS)];
    return PATTERNS[style](x, y)
      ? rectangle({ x: x * CELL_SIZE, y: y * CELL_SIZE, width: CELL_SIZE, height: CELL_SIZE })
      : [];
  });
  const nodes = [
    { kind: 'path', path: rectangle(tile), fill: { kind: 'solid', color: background } },
    { kind: 'path', path: cells.flat(), fill: { kind: 'solid', color: foreground } },
  ] as const;
  return { kind: 'nodes', nodes, tile };
}
