import { legalText } from './characters.js';

/** What a number counts. It decides how `1in` or `50%` is read. */
export type Unit = 'emu' | 'hundredthPoint' | 'thousandthPercent' | 'percent';

/** The value of an attribute, or of an element that holds only text. */
export type SimpleValue = string | number | boolean | readonly SimpleValue[];

/** A simple type of a schema, with the facets of all its base types folded in. */
export interface SimpleType {
  /** How values are represented. */
  readonly kind: 'string' | 'integer' | 'decimal' | 'boolean' | 'union' | 'list';
  /** The only values allowed, as XML spells them. */
  readonly values?: readonly string[];
  /** Patterns that must all match. */
  readonly patterns?: readonly RegExp[];
  /** The lowest value allowed. */
  readonly min?: number;
  /** The highest value allowed. */
  readonly max?: number;
  /** The fewest characters allowed. */
  readonly minLength?: number;
  /** The most characters allowed. */
  readonly maxLength?: number;
  /** Whether white space around a string is part of it. */
  readonly keepsSpace?: boolean;
  /** The members of a union, or the item type of a list. */
  readonly members?: readonly SimpleType[];
  /** The unit. A union that has one is a number, and its other members are only spellings of it. */
  readonly unit?: Unit;
}

const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?$/;
const MEASURE = /^([+-]?(?:\d+\.?\d*|\.\d+))(%|mm|cm|in|pt|pc|pi)$/;
const SURROGATE = /[\uD800-\uDBFF]/;
const POINTS_PER: Record<string, number> = { mm: 72 / 25.4, cm: 72 / 2.54, in: 72, pt: 1, pc: 12, pi: 12 };
const UNITS: Record<Unit, { label: string; perPoint?: number; perPercent?: number }> = {
  emu: { label: 'EMU', perPoint: 12_700 },
  hundredthPoint: { label: 'hundredths of a point', perPoint: 100 },
  thousandthPercent: { label: 'thousandths of a percent', perPercent: 1000 },
  percent: { label: 'percent', perPercent: 1 },
};
const LONGEST_LISTING = 16;

const membersOf = (type: SimpleType): readonly SimpleType[] => type.members ?? [];
const itemsOf = (text: string): string[] => text.split(/\s+/).filter((item) => item !== '');

/** The members of a union that values are written as. */
export function writableMembers(type: SimpleType): readonly SimpleType[] {
  return type.unit ? membersOf(type).filter((member) => member.kind !== 'string') : membersOf(type);
}

function parseNumber(text: string, unit: Unit | undefined): number | undefined {
  if (DECIMAL.test(text)) return Number(text);
  const trimmed = text.trim();
  if (trimmed !== text) return parseNumber(trimmed, unit);
  const [, amount, suffix = ''] = MEASURE.exec(text) ?? [];
  if (!unit) return undefined;
  const { perPoint = NaN, perPercent = NaN } = UNITS[unit];
  return Number(amount) * (suffix === '%' ? perPercent : perPoint * (POINTS_PER[suffix] ?? NaN));
}

/** Reads any spelling that producers use. Ranges are not checked; nonsense gives `undefined`. */
export function parseValue(type: SimpleType, text: string): SimpleValue | undefined {
  switch (type.kind) {
    case 'string':
      if (!type.values || type.values.includes(text)) return text;
      return type.values.includes(text.trim()) ? text.trim() : undefined;
    case 'boolean':
      if (/^\s*(?:1|true|on)\s*$/i.test(text)) return true;
      return /^\s*(?:0|false|off)\s*$/i.test(text) ? false : undefined;
    case 'list':
      return itemsOf(text).flatMap((item) => membersOf(type).flatMap((member) => parseValue(member, item) ?? []));
    case 'union':
      if (type.unit) break;
      for (const member of membersOf(type)) {
        const value = member.kind === 'string' && !conforms(member, text) ? undefined : parseValue(member, text);
        if (value !== undefined) return value;
      }
      return undefined;
  }
  const number = parseNumber(text, type.unit);
  if (number === undefined || !Number.isFinite(number)) return undefined;
  return type.kind === 'decimal' ? number : Math.round(number) + 0;
}

function inRange(type: SimpleType, value: number): boolean {
  return value >= (type.min ?? -Infinity) && value <= (type.max ?? Infinity);
}

function meetsTextFacets(type: SimpleType, text: string): boolean {
  if (type.values && !type.values.includes(text)) return false;
  if (type.patterns) for (const pattern of type.patterns) if (!pattern.test(text)) return false;
  if (type.minLength === undefined && type.maxLength === undefined) return true;
  const length = SURROGATE.test(text) ? Array.from(text).length : text.length;
  return length >= (type.minLength ?? 0) && length <= (type.maxLength ?? Infinity);
}

/** Whether a text is valid for the type, by the letter of the schema. */
export function conforms(type: SimpleType, spelling: string): boolean {
  const text = type.keepsSpace ? spelling : spelling.trim();
  switch (type.kind) {
    case 'string':
      return meetsTextFacets(type, text);
    case 'boolean':
      return /^(?:0|1|true|false)$/.test(text);
    case 'integer':
      return /^[+-]?\d+$/.test(text) && inRange(type, Number(text)) && meetsTextFacets(type, text);
    case 'decimal':
      if (/^(?:-?INF|NaN)$/.test(text)) return type.min === undefined && type.max === undefined;
      return DECIMAL.test(text) && inRange(type, Number(text)) && meetsTextFacets(type, text);
    case 'union':
      return membersOf(type).some((member) => conforms(member, spelling)) && meetsTextFacets(type, text);
    case 'list':
      return itemsOf(text).every((item) => membersOf(type).every((member) => conforms(member, item)));
  }
}

/** Spells a value for XML, or gives `undefined` if the type does not allow it. */
export function formatValue(type: SimpleType, value: unknown): string | undefined {
  switch (type.kind) {
    case 'string': {
      if (typeof value !== 'string') return undefined;
      const text = type.values ? value : legalText(value);
      return meetsTextFacets(type, text) ? text : undefined;
    }
    case 'boolean':
      return typeof value === 'boolean' ? (value ? '1' : '0') : undefined;
    case 'integer':
    case 'decimal': {
      if (typeof value !== 'number' || !inRange(type, value)) return undefined;
      if (!(type.kind === 'integer' ? Number.isSafeInteger(value) : Number.isFinite(value))) return undefined;
      const text = String(value);
      return meetsTextFacets(type, text) ? text : undefined;
    }
    case 'union':
      if (type.unit && typeof value !== 'number') return undefined;
      for (const member of membersOf(type)) {
        const text = formatValue(member, value);
        if (text !== undefined && meetsTextFacets(type, text)) return text;
      }
      return undefined;
    case 'list':
      return Array.isArray(value) ? formatList(type, value) : undefined;
  }
}

function formatList(type: SimpleType, values: readonly unknown[]): string | undefined {
  const items = values.flatMap((item) => membersOf(type).map((member) => formatValue(member, item)));
  return items.includes(undefined) ? undefined : items.join(' ');
}

/** What a required value reads as in a file that lacks it. */
export function emptyValue(type: SimpleType): SimpleValue {
  const [first] = writableMembers(type);
  if (type.kind === 'list') return [];
  if (first) return emptyValue(first);
  if (type.kind === 'string') return type.values?.[0] ?? '';
  return type.kind === 'boolean' ? false : 0;
}

/** What the type allows, in words. */
export function describeType(type: SimpleType): string {
  const unit = type.unit ? ` (${UNITS[type.unit].label})` : '';
  if (type.values) {
    const listed = type.values
      .slice(0, LONGEST_LISTING)
      .map((value) => (type.kind === 'string' ? `'${value}'` : value));
    const rest = type.values.length - listed.length;
    return `${listed.length > 1 ? 'one of ' : ''}${listed.join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`;
  }
  switch (type.kind) {
    case 'boolean':
      return 'true or false';
    case 'union':
      return writableMembers(type).map(describeType).join(', or ').replaceAll(unit, '') + unit;
    case 'list':
      return `a list, each item ${membersOf(type).map(describeType).join('')}`;
    case 'string': {
      const pattern = type.patterns?.at(-1)?.source;
      const length = type.maxLength === undefined ? '' : ` of ${type.minLength ?? 0} to ${type.maxLength} characters`;
      return `a string${length}${pattern !== undefined && pattern.length < 100 ? ` that matches ${pattern}` : ''}`;
    }
    default: {
      const from = type.min === undefined ? '' : ` from ${type.min}`;
      const to = type.max === undefined ? '' : ` ${from ? 'to' : 'up to'} ${type.max}`;
      return `${type.kind === 'integer' ? 'an integer' : 'a number'}${from}${to}${unit}`;
    }
  }
}
