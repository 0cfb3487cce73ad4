import { invalidValue } from '../errors.js';

/** The longest time that PowerPoint accepts. */
const LONGEST = 2 ** 31 - 1;
const UNITS: Readonly<Record<string, number>> = { h: 3_600_000, min: 60_000, s: 1000, ms: 1, µs: 1e-3, ns: 1e-6 };

/** A time from `min` up, rounded to whole milliseconds. */
export function checkMilliseconds(property: string, value: unknown, min = 0): number {
  if (typeof value === 'number' && value >= min && value <= LONGEST) return Math.round(value);
  throw invalidValue(property, value, `a number from ${min} to ${LONGEST} (milliseconds)`);
}

/** The milliseconds in a time of PowerPoint's extensions, which may name its unit. */
export function parseMilliseconds(time: string | undefined): number | undefined {
  const [, amount, unit = 'ms'] = /^\s*(\d+(?:\.\d*)?)\s*(h|min|s|ms|µs|ns)?\s*$/.exec(time ?? '') ?? [];
  return amount === undefined ? undefined : Number(amount) * (UNITS[unit] ?? 1);
}
