import type { SimpleType } from '../src/xml/simple-type.js';

const integer = (min?: number, max?: number): SimpleType => ({
  kind: 'integer',
  ...(min === undefined ? {} : { min }),
  ...(max === undefined ? {} : { max }),
});
const matching = (pattern: RegExp): SimpleType => ({ kind: 'string', patterns: [pattern] });
const NAME = matching(/^[\p{L}_][\p{L}\p{N}\p{M}_.\xB7-]*$/u);

/** The name of the module that holds XML Schema's own types. */
export const BUILTIN_MODULE = 'xsd';

/** The built-in types that the generator knows. 64-bit integers stop at what a JavaScript number can hold. */
export const BUILTIN_TYPES: ReadonlyMap<string, SimpleType> = new Map<string, SimpleType>([
  ['string', { kind: 'string', keepsSpace: true }],
  ['normalizedString', { kind: 'string', keepsSpace: true }],
  ['token', { kind: 'string' }],
  ['anyURI', { kind: 'string' }],
  ['NCName', NAME],
  ['ID', NAME],
  ['language', matching(/^[a-zA-Z]{1,8}(?:-[a-zA-Z0-9]{1,8})*$/u)],
  ['hexBinary', matching(/^(?:[0-9A-Fa-f]{2})*$/u)],
  ['base64Binary', matching(/^[A-Za-z0-9+/\s]*=?\s*=?$/u)],
  ['dateTime', matching(/^-?\d{4,}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)?$/u)],
  ['boolean', { kind: 'boolean' }],
  ['decimal', { kind: 'decimal' }],
  ['double', { kind: 'decimal' }],
  ['float', { kind: 'decimal' }],
  ['integer', integer()],
  ['nonNegativeInteger', integer(0)],
  ['positiveInteger', integer(1)],
  ['long', integer()],
  ['unsignedLong', integer(0)],
  ['int', integer(-(2 ** 31), 2 ** 31 - 1)],
  ['unsignedInt', integer(0, 2 ** 32 - 1)],
  ['short', integer(-(2 ** 15), 2 ** 15 - 1)],
  ['unsignedShort', integer(0, 2 ** 16 - 1)],
  ['byte', integer(-128, 127)],
  ['unsignedByte', integer(0, 255)],
]);

/** Whether the length facets of a type count bytes, each written as two characters. */
export function countsBytes(type: SimpleType): boolean {
  return type.patterns?.[0] !== undefined && type.patterns[0] === BUILTIN_TYPES.get('hexBinary')?.patterns?.[0];
}
