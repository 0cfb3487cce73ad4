import { checkBoolean } from '../core/checks.js';

/** A switch that can also be left to inheritance. Plain `true`, `false` and `undefined` do as well. */
export const NullableBool = { NOT_DEFINED: undefined, FALSE: false, TRUE: true } as const;

/** One of the values of `NullableBool`. */
export type NullableBool = boolean | undefined;

/** A boolean or `undefined`. */
export function checkNullableBool(property: string, value: unknown): NullableBool {
  return value === undefined ? value : checkBoolean(property, value);
}
