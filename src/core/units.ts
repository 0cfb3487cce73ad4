import { invalidValue } from '../errors.js';
import { writableMembers, type SimpleType } from '../xml/simple-type.js';

/** Converts between a unit of the API and the integers that the file holds. */
export class Scale {
  /** `period`, in the API's unit, makes values wrap around, as angles do. */
  constructor(
    private readonly factor: number,
    private readonly unit: string,
    private readonly period?: number,
  ) {}

  /** A value of the file, in the API's unit. */
  read(stored: number): number;
  read(stored: number | undefined): number | undefined;
  read(stored: number | undefined): number | undefined {
    return stored === undefined ? undefined : stored / this.factor;
  }

  /** A caller's value for the file. Throws, in the API's own terms, unless it is in the range of `type`. */
  write(property: string, value: number, type: SimpleType): number;
  write(property: string, value: number | undefined, type: SimpleType): number | undefined;
  write(property: string, value: number | undefined, type: SimpleType): number | undefined {
    return value === undefined ? undefined : this.require(property, value, type);
  }

  /** As `write`, for a value that cannot be left unset. */
  require(property: string, value: number, type: SimpleType): number {
    const { min = -Number.MAX_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER } = writableMembers(type)[0] ?? type;
    let stored = typeof value === 'number' ? Math.round(value * this.factor) + 0 : NaN;
    if (this.period)
      stored = ((stored % (this.period * this.factor)) + this.period * this.factor) % (this.period * this.factor);
    if (stored >= min && stored <= max) return stored;
    // Rounded inwards, so that the bounds in the message are themselves allowed.
    const range = `from ${Math.ceil(this.read(min) * 100) / 100} to ${Math.floor(this.read(max) * 100) / 100}`;
    throw invalidValue(property, value, this.period ? `a number of ${this.unit}` : `a number ${range} (${this.unit})`);
  }
}

/** English Metric Units in one point. */
export const EMU_PER_POINT = 12_700;

/** Points, stored as EMU. */
export const points = new Scale(EMU_PER_POINT, 'points');
/** Points, stored in hundredths, as font sizes are. */
export const textPoints = new Scale(100, 'points');
/** Degrees, stored in 60,000ths. */
export const degrees = new Scale(60_000, 'degrees');
/** Degrees, stored in 60,000ths and brought into the range from 0 up to 360. */
export const bearing = new Scale(60_000, 'degrees', 360);
/** Percent, stored in thousandths. */
export const percent = new Scale(1000, 'percent');
/** A fraction, where 1 is 100%, stored in thousandths of a percent. */
export const fraction = new Scale(100_000, '1 is 100%');

/** Converts inches to points. */
export function inches(length: number): number {
  return length * 72;
}

/** Converts centimetres to points. */
export function cm(length: number): number {
  return (length * 72) / 2.54;
}

/** Converts millimetres to points. */
export function mm(length: number): number {
  return (length * 72) / 25.4;
}
