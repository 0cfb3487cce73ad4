import type * as c from '../../../generated/c.js';
import { readNumbers } from '../../charts/data/cache.js';
import type { Point } from '../scene/scene.js';
import { extentOf } from './scale.js';

// Trendlines and error bars, in the terms of the data.

const SAMPLES = 64;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** The sum of some powers of x that lies nearest to the points, by least squares. */
function fitPowers(points: readonly Point[], powers: readonly number[]): (x: number) => number {
  let rows = powers.map((row) => [
    ...powers.map((column) => sum(points.map(({ x }) => x ** (row + column)))),
    sum(points.map(({ x, y }) => y * x ** row)),
  ]);
  for (const at of powers.keys()) {
    const pivot = (rows[at] ?? []).map((value, _, row) => value / (row[at] ?? 1));
    rows = rows.map((row, index) =>
      index === at ? pivot : row.map((value, column) => value - (row[at] ?? 0) * (pivot[column] ?? 0)),
    );
  }
  return (x) => sum(powers.map((power, index) => (rows[index]?.at(-1) ?? 0) * x ** power));
}

/** Points along a trendline of some data. There are none if the data does not allow the curve. */
export function trendPoints(trendline: c.CT_Trendline, data: readonly Point[]): Point[] {
  const type = trendline.trendlineType.val ?? 'linear';
  if (type === 'movingAvg') {
    const period = Math.max(trendline.period?.val ?? 2, 1);
    return data
      .slice(period - 1)
      .map(({ x }, index) => ({ x, y: sum(data.slice(index, index + period).map(({ y }) => y)) / period }));
  }
  // The other curves are polynomials once the logarithm of x, of y or of both is taken.
  const toX = type === 'log' || type === 'power' ? Math.log : Number;
  const [toY, fromY] = type === 'exp' || type === 'power' ? [Math.log, Math.exp] : [Number, Number];
  const [low, high] = extentOf(data.map(({ x }) => x)) ?? [0, 0];
  const intercept = trendline.intercept && toY(trendline.intercept.val);
  // Centring keeps high powers of dates precise.
  const origin = intercept === undefined ? toX((low + high) / 2) : 0;
  const degree = type === 'poly' ? Math.min(trendline.order?.val ?? 2, 6, data.length - 1) : 1;
  const powers = Array.from({ length: degree + 1 }, (_, power) => power).slice(intercept === undefined ? 0 : 1);
  const curve = fitPowers(
    data.map(({ x, y }) => ({ x: toX(x) - origin, y: toY(y) - (intercept ?? 0) })),
    powers,
  );
  const [from, to] = [low - (trendline.backward?.val ?? 0), high + (trendline.forward?.val ?? 0)];
  return Array.from({ length: SAMPLES + 1 }, (_, index) => from + ((to - from) * index) / SAMPLES)
    .map((x) => ({ x, y: fromY(curve(toX(x) - origin) + (intercept ?? 0)) }))
    .filter(({ y }) => Number.isFinite(y));
}

/** For each of some values, how far its error bar reaches down and up from it. */
export function errorRanges(bars: c.CT_ErrBars, values: readonly (number | null)[]): [number, number][] {
  const known = values.filter((value) => value !== null);
  const mean = sum(known) / known.length;
  const deviation = Math.sqrt(sum(known.map((value) => (value - mean) ** 2)) / Math.max(known.length - 1, 1));
  const amount = bars.val?.val ?? 1;
  const [type, sides] = [bars.errValType.val ?? 'fixedVal', bars.errBarType.val ?? 'both'];
  const [minus, plus] = [readNumbers(bars.minus), readNumbers(bars.plus)];
  return values.map((value, index) => {
    const length = (custom: readonly (number | null)[]): number =>
      ({
        fixedVal: amount,
        percentage: Math.abs(((value ?? 0) * amount) / 100),
        stdDev: amount * deviation,
        stdErr: deviation / Math.sqrt(known.length),
        cust: custom[custom.length === 1 ? 0 : index] ?? 0,
      })[type];
    // Bars of standard deviation all lie around the mean.
    const middle = type === 'stdDev' ? mean - (value ?? 0) : 0;
    return [sides === 'plus' ? middle : middle - length(minus), sides === 'minus' ? middle : middle + length(plus)];
  });
}
