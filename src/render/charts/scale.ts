import type * as c from '../../../generated/c.js';

/** The most ticks that are drawn on an axis, whatever its unit asks for. */
const MOST_TICKS = 500;
/** Office leaves this share of the range free beyond the data. */
const HEADROOM = 0.05;
/** An axis starts at zero unless all data lies above this share of the maximum. */
const FAR_FROM_ZERO = 5 / 6;

/** The range of an axis. */
export class Scale {
  constructor(
    readonly min: number,
    readonly max: number,
    readonly isReversed: boolean,
    readonly isLogarithmic = false,
  ) {}

  /** How far along the axis a value lies, where 0 is the left or bottom end and 1 the other. */
  share(value: number): number {
    const measure = (it: number): number => (this.isLogarithmic ? Math.log(Math.max(it, this.min / 10)) : it);
    const share = (measure(value) - measure(this.min)) / (measure(this.max) - measure(this.min) || 1);
    // Far outside the plot all is clipped, and huge coordinates would trouble the back ends.
    const bounded = Math.min(Math.max(share, -100), 100);
    return this.isReversed ? 1 - bounded : bounded;
  }

  /** The nearest value that is on the axis. */
  clamp(value: number): number {
    return Math.min(Math.max(value, this.min), this.max);
  }
}

/** A scale of values, with the places of its gridlines. */
export interface ValueScale {
  readonly scale: Scale;
  readonly major: readonly number[];
  readonly minor: readonly number[];
}

/** The lowest and highest of some numbers. */
export function extentOf(values: Iterable<number | null | undefined>): [number, number] | undefined {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values)
    if (typeof value === 'number') [low, high] = [Math.min(low, value), Math.max(high, value)];
  return low <= high ? [low, high] : undefined;
}

const tidy = (value: number): number => Number(value.toPrecision(13));

/** The values from `from` to `to`, a step apart. */
export function steps(from: number, to: number, step: number): number[] {
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (!(count > 0)) return [];
  const stride = Math.ceil(count / MOST_TICKS);
  return Array.from({ length: Math.ceil(count / stride) }, (_, index) => {
    const value = from + index * stride * step;
    return Math.abs(value) < step * 1e-9 ? 0 : tidy(value);
  });
}

function logScale(axis: c.CT_ValAx, base: number, values: readonly (number | null)[]): ValueScale {
  const { min, max, orientation } = axis.scaling;
  const [low, high] = extentOf(values.filter((value) => value !== null && value > 0)) ?? [1, base];
  const exponent = (value: number): number => tidy(Math.log(value) / Math.log(base));
  const from = min && min.val > 0 ? exponent(min.val) : Math.min(Math.floor(exponent(low)), 0);
  const stated = max && max.val > 0 ? exponent(max.val) : Math.ceil(exponent(high));
  const to = stated > from ? stated : from + 1;
  const major = steps(from, to, Math.max(exponent(axis.majorUnit?.val ?? base), 1)).map((power) => tidy(base ** power));
  const minor = major.flatMap((value) => steps(value, Math.min(value * base, base ** to), (value * (base - 1)) / 9));
  return { scale: new Scale(base ** from, base ** to, orientation?.val === 'maxMin', true), major, minor };
}

/** The scale that Office gives an axis for some values, with at most `mostSteps` steps unless it has a unit. */
export function valueScale(
  axis: c.CT_ValAx,
  values: readonly (number | null)[],
  mostSteps: number,
  isPercent: boolean,
): ValueScale {
  const { min, max, logBase, orientation } = axis.scaling;
  if (logBase && logBase.val > 1) return logScale(axis, logBase.val, values);
  let [low, high] = extentOf(values) ?? [0, 1];
  if (low >= 0 && (isPercent || low === high || low < high * FAR_FROM_ZERO)) low = 0;
  if (high <= 0 && (isPercent || low === high || high > low * FAR_FROM_ZERO)) high = low === 0 ? 1 : 0;
  [low, high] = [min?.val ?? low, max?.val ?? high];
  if (high <= low) [low, high] = max && !min ? [high - (Math.abs(high) || 1), high] : [low, low + (Math.abs(low) || 1)];
  const room = isPercent ? 0 : (high - low) * HEADROOM;
  const bottom = min || low === 0 ? low : low > 0 ? Math.max(low - room, 0) : low - room;
  const top = max || high === 0 ? high : high < 0 ? Math.min(high + room, 0) : high + room;
  const bounds = (unit: number): [number, number] => {
    const from = min ? bottom : Math.floor(tidy(bottom / unit)) * unit;
    return [from, max ? top : from + Math.ceil(tidy((top - from) / unit)) * unit];
  };
  const power = 10 ** Math.floor(Math.log10((top - bottom) / mostSteps));
  const fits = (unit: number): boolean => tidy((bounds(unit)[1] - bounds(unit)[0]) / unit) <= mostSteps;
  const automatic = [1, 2, 5, 10, 20].map((factor) => factor * power).find(fits) ?? 50 * power;
  const unit = axis.majorUnit && axis.majorUnit.val > 0 ? axis.majorUnit.val : automatic;
  const [from, to] = bounds(unit);
  const scale = new Scale(from, to, orientation?.val === 'maxMin');
  return { scale, major: steps(from, to, unit), minor: steps(from, to, axis.minorUnit?.val || unit / 5) };
}
