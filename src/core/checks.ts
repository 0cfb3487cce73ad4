import { invalidValue } from '../errors.js';
import { describeType } from '../xml/simple-type.js';
import { cached } from './cache.js';

// Checks of callers' arguments. Each returns its value, or throws INVALID_VALUE naming `property`.

/** The union of the values of an `as const` enum object. */
export type EnumValue<Enum> = Exclude<Enum[keyof Enum], undefined>;

/** A string. */
export function checkString(property: string, value: unknown): string {
  if (typeof value === 'string') return value;
  throw invalidValue(property, value, 'a string');
}

/** A boolean. */
export function checkBoolean(property: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw invalidValue(property, value, 'true or false');
}

/** An integer from `min` to `max`, both included. */
export function checkInteger(property: string, value: unknown, min: number, max: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
  throw invalidValue(
    property,
    value,
    max < min ? 'an index, but the collection is empty' : `an integer from ${min} to ${max}`,
  );
}

const valuesOfEnums = new WeakMap<object, Set<unknown>>();

/** One of the values of an enum object. `undefined` passes only if the enum has it, as `NOT_DEFINED`. */
export function checkEnum<T>(property: string, value: T, members: Readonly<Record<string, unknown>>): T {
  if (cached(valuesOfEnums, members, () => new Set(Object.values(members))).has(value)) return value;
  const values = Object.values(members).filter((member) => typeof member === 'string');
  throw invalidValue(property, value, describeType({ kind: 'string', values }));
}

/** An instance of a class of the library. */
export function checkInstance<T>(property: string, value: unknown, type: abstract new (...args: never) => T): T {
  if (value instanceof type) return value;
  throw invalidValue(property, value, `an instance of ${type.name}`);
}
