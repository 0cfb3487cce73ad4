import type { Definition } from './definition.js';

/** A full turn, in the 60,000ths of a degree that guides use. */
const FULL_TURN = 21_600_000;

/** An angle of a guide, in radians. */
export const toRadians = (angle: number): number => (angle * 2 * Math.PI) / FULL_TURN;

const OPERATORS = new Map<string, (x: number, y: number, z: number) => number>([
  ['val', (x) => x],
  ['*/', (x, y, z) => (x * y) / z],
  ['+-', (x, y, z) => x + y - z],
  ['+/', (x, y, z) => (x + y) / z],
  ['?:', (x, y, z) => (x > 0 ? y : z)],
  ['abs', (x) => Math.abs(x)],
  ['at2', (x, y) => Math.atan2(y, x) / toRadians(1)],
  ['cat2', (x, y, z) => x * Math.cos(Math.atan2(z, y))],
  ['sat2', (x, y, z) => x * Math.sin(Math.atan2(z, y))],
  ['cos', (x, y) => x * Math.cos(toRadians(y))],
  ['sin', (x, y) => x * Math.sin(toRadians(y))],
  ['tan', (x, y) => x * Math.tan(toRadians(y))],
  ['max', (x, y) => Math.max(x, y)],
  ['min', (x, y) => Math.min(x, y)],
  ['mod', (x, y, z) => Math.hypot(x, y, z)],
  ['pin', (x, y, z) => (y < x ? x : Math.min(y, z))],
  ['sqrt', (x) => Math.sqrt(x)],
]);

/** The built-in names that are fractions, such as `wd2` and `3cd4`. */
const FRACTION = /^(\d*)(w|h|ss|c)d(\d+)$/;

/** A division by zero, as in a shape of no width, gives 0 and does not spoil the guides that follow. */
const finite = (value: number): number => (Number.isFinite(value) ? value : 0);

/** The value of a number or of a guide's name. An unknown name is 0. */
export type GuideValues = (word: string | undefined) => number;

/** Works out the guides of a geometry for a size. Lengths are in EMU. */
export function evaluateGuides({ adjustments, guides }: Definition, w: number, h: number): GuideValues {
  const builtIn = { l: 0, t: 0, r: w, b: h, w, h, hc: w / 2, vc: h / 2, ss: Math.min(w, h), ls: Math.max(w, h) };
  const known = new Map<string, number>(Object.entries(builtIn));
  const wholes = new Map([...known, ['c', FULL_TURN]]);
  const fraction = (word: string): number => {
    const [, times, whole = '', parts] = FRACTION.exec(word) ?? [];
    return ((Number(times) || 1) * (wholes.get(whole) ?? 0)) / Number(parts);
  };
  const valueOf: GuideValues = (word = '0') => known.get(word) ?? finite(Number(word) || fraction(word));
  for (const [name = '', operator = '', x, y, z] of [...adjustments, ...guides]) {
    known.set(name, finite(OPERATORS.get(operator)?.(valueOf(x), valueOf(y), valueOf(z)) ?? 0));
  }
  return valueOf;
}
