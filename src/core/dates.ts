import { invalidValue } from '../errors.js';

/** The years that Office can hold: its clock starts in 1601. */
const [FIRST_YEAR, LAST_YEAR] = [1601, 9999];

/** Whether an XML date and time names its time zone. */
export function hasTimeZone(text: string): boolean {
  return /T.*(?:Z|[+-]\d\d:\d\d)$/.test(text.trim());
}

/** The moment that an XML date names, taken as UTC unless it has a zone; `undefined` if it names none. */
export function readDate(spelling: string | undefined): Date | undefined {
  const text = spelling?.trim() ?? '';
  const date = new Date(text.includes('T') && !hasTimeZone(text) ? `${text}Z` : text);
  return /^\d{4}/.test(text) && !Number.isNaN(date.getTime()) ? date : undefined;
}

/** A caller's date in UTC, to the millisecond and with no zone, as comments have it. */
export function spellMilliseconds(property: string, value: Date): string {
  const year = value instanceof Date ? value.getUTCFullYear() : NaN;
  if (year >= FIRST_YEAR && year <= LAST_YEAR) return value.toISOString().replace('Z', '');
  throw invalidValue(property, value, `a valid Date in the years ${FIRST_YEAR} to ${LAST_YEAR}`);
}

/** A caller's date in UTC, to the second, as document properties have it. */
export function spellSeconds(property: string, value: Date): string {
  return spellMilliseconds(property, value).replace(/\.\d+$/, 'Z');
}
