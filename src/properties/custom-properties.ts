import type * as op from '../../generated/op.js';
import { checkString } from '../core/checks.js';
import { readDate, spellSeconds } from '../core/dates.js';
import { invalidValue } from '../errors.js';
import type { Relationships } from '../opc/relationships.js';
import { legalText } from '../xml/characters.js';
import { customPart } from './parts.js';

/** What a custom property can hold. */
export type CustomPropertyValue = string | number | boolean | Date;

/** The property set of user-defined properties. */
const FORMAT_ID = '{D5CDD505-2E9C-101B-9397-08002B2CF9AE}';
/** Lower ids are reserved. */
const FIRST_ID = 2;
const NUMBER_KEYS = ['i4', 'r8', 'i1', 'i2', 'i8', 'int', 'ui1', 'ui2', 'ui4', 'ui8', 'uint', 'r4', 'decimal'] as const;

/** The custom properties of a package. */
export function customProperties(source: Relationships): readonly op.CT_Property[] {
  return customPart.find(source)?.property ?? [];
}

/** The property of a name. Case does not count, as in Office. */
export function findProperty(source: Relationships, name: string): op.CT_Property | undefined {
  const key = legalText(checkString('name', name)).toLowerCase();
  return customProperties(source).find((property) => property.name?.toLowerCase() === key);
}

/** The value of a property; `undefined` for the kinds, such as blobs, that Office does not show. */
export function readProperty(property: op.CT_Property): CustomPropertyValue | undefined {
  return (
    property.lpwstr ??
    property.lpstr ??
    property.bstr ??
    property.bool ??
    readDate(property.filetime ?? property.date) ??
    NUMBER_KEYS.map((key) => property[key]).find((number) => number !== undefined) ??
    (property.cy === undefined ? undefined : Number(property.cy))
  );
}

function variantOf(value: CustomPropertyValue): Partial<op.CT_PropertyInit> {
  if (typeof value === 'string') return { lpwstr: value };
  if (typeof value === 'boolean') return { bool: value };
  if (value instanceof Date) return { filetime: spellSeconds('value', value) };
  if (Number.isFinite(value)) return (value | 0) === value ? { i4: value } : { r8: value };
  throw invalidValue('value', value, 'a string, a finite number, a boolean or a Date');
}

/** Adds a property, or gives the one of that name a new value. */
export function writeProperty(source: Relationships, name: string, value: CustomPropertyValue): void {
  const current = findProperty(source, name);
  if (legalText(name).trim() === '') throw invalidValue('name', name, 'a name that is not blank');
  const variant = variantOf(value);
  if (current) {
    // A property that is linked to content would get that content's value back.
    Object.assign(current, variant, { linkTarget: undefined });
    return;
  }
  const pid = customProperties(source).reduce((next, property) => Math.max(next, property.pid + 1), FIRST_ID);
  customPart.getOrAdd(source).add('property', { fmtid: FORMAT_ID, pid, name, ...variant });
}
