/* eslint-disable no-control-regex -- control characters are the subject of this file */

/** Matches a character that XML 1.0 cannot hold. With the `u` flag, only lone surrogates match the range. */
export const ILLEGAL_CHARACTER = /[\x00-\x08\x0B\x0C\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF]/u;
const EVERY_ILLEGAL_CHARACTER = new RegExp(ILLEGAL_CHARACTER, 'gu');

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const escapeCharacter = (character: string): string => ESCAPES[character] ?? character;

/** Drops the characters that XML cannot hold. */
export function legalText(text: string): string {
  return ILLEGAL_CHARACTER.test(text) ? text.replace(EVERY_ILLEGAL_CHARACTER, '') : text;
}

/** Escapes character data. */
export function escapeText(text: string): string {
  return /[&<>\r]/.test(text) ? text.replace(/[&<>\r]/g, escapeCharacter) : text;
}

/** Escapes an attribute value, so that tabs and line breaks survive. */
export function escapeAttribute(text: string): string {
  return /[&<>"\t\n\r]/.test(text) ? text.replace(/[&<>"\t\n\r]/g, escapeCharacter) : text;
}

function resolveReferences(text: string): string {
  if (!text.includes('&')) return text;
  // The scanner has checked every reference. "0" + "x41" and "0" + "65" are both number literals.
  return text.replace(/&(#?)(\w+);/g, (_, numeric: string, body: string) =>
    numeric ? String.fromCodePoint(Number(`0${body}`)) : (ENTITIES[body] ?? ''),
  );
}

/** Turns CRLF and CR into LF, as every XML reader must. */
export function normalizeLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** The value of well-formed character data. */
export function unescapeText(text: string): string {
  return resolveReferences(normalizeLineEnds(text));
}

/** The value of a well-formed attribute. */
export function unescapeAttribute(text: string): string {
  return /[&\t\n\r]/.test(text) ? resolveReferences(text.replace(/\r\n?|[\t\n]/g, ' ')) : text;
}
