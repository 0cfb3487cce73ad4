import { PptxError, type PptxErrorCode } from '../errors.js';
import { ILLEGAL_CHARACTER } from './characters.js';

const NAME_START =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const PLAIN_NAME = `[${NAME_START}][\\u0300-\\u036F${NAME_START}\\-.0-9\\xB7\\u203F-\\u2040]*`;
const NAME_HERE = new RegExp(PLAIN_NAME, 'uy');
const REFERENCE = /&(?:amp|lt|gt|quot|apos|#(\d+|x[\dA-Fa-f]+));/y;
const S = '[ \\t\\r\\n]';
const pseudoAttribute = (name: string, value: string): string => `${S}+${name}${S}*=${S}*(?:"${value}"|'${value}')`;
const DECLARATION = new RegExp(
  `^<\\?xml${pseudoAttribute('version', '1\\.\\d+')}(?:${pseudoAttribute('encoding', '[A-Za-z][\\w.-]*')})?` +
    `(?:${pseudoAttribute('standalone', '(?:yes|no)')})?${S}*\\?>`,
);

/** For each ASCII code: 2 if it can start a name, 1 if it can only continue one. */
const NAME_CLASS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[A-Za-z_]/.test(character) ? 2 : Number(/[\d.-]/.test(character));
});

/** Whether a string is an XML name without a colon. */
export function isPlainName(name: string): boolean {
  NAME_HERE.lastIndex = 0;
  return NAME_HERE.exec(name)?.[0] === name;
}

/** The XML declaration that a text starts with, or `''`. */
export function declarationOf(text: string): string {
  return DECLARATION.exec(text)?.[0] ?? '';
}

/** The tokens of XML. Each method checks one that starts at an offset, and returns where it ends. */
export class Lexer {
  constructor(
    readonly text: string,
    private readonly part: string | undefined,
  ) {}

  fail(at: number, problem: string, code: PptxErrorCode = 'MALFORMED_XML'): never {
    let line = 1;
    let lineStart = 0;
    for (let end = this.text.indexOf('\n'); end >= 0 && end < at; end = this.text.indexOf('\n', end + 1)) {
      line++;
      lineStart = end + 1;
    }
    const column = Math.min(at, this.text.length) - lineStart + 1;
    const reason = at >= this.text.length && at > 0 ? 'the XML is cut short' : problem;
    const message = `${this.part ?? 'XML'}, line ${line}, column ${column}: ${reason}.`;
    throw new PptxError(code, message, { part: this.part, line, column });
  }

  checkCharacters(): void {
    const at = this.text.search(ILLEGAL_CHARACTER);
    if (at < 0) return;
    const code = this.text.charCodeAt(at).toString(16).toUpperCase().padStart(4, '0');
    this.fail(at, `XML cannot hold the character U+${code}`);
  }

  space(from: number): number {
    let at = from;
    // Every other character below U+0021 has been refused already.
    while (this.text.charCodeAt(at) <= 0x20) at++;
    return at;
  }

  /** A name without a colon. */
  name(from: number): number {
    const text = this.text;
    let at = from;
    let code = text.charCodeAt(at);
    if (code < 128 && NAME_CLASS[code] === 2) {
      do code = text.charCodeAt(++at);
      while (code < 128 && NAME_CLASS[code] !== 0);
      if (code < 128) return at;
    }
    NAME_HERE.lastIndex = from;
    return NAME_HERE.test(text) ? NAME_HERE.lastIndex : this.fail(from, 'expected a name');
  }

  /** A quoted attribute value. */
  quoted(from: number): number {
    const text = this.text;
    const quote = text.charCodeAt(from);
    if (quote !== 0x22 && quote !== 0x27) this.fail(from, 'expected a quoted value');
    for (let at = from + 1; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === quote) return at + 1;
      if (code === 0x3c) this.fail(at, 'an attribute value cannot hold "<"');
      if (code === 0x26) this.reference(at);
    }
    return this.fail(text.length, 'the value does not end');
  }

  /** Character data, up to the next `<`. */
  characters(from: number): number {
    const text = this.text;
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 0x3c) return at;
      if (code === 0x26) this.reference(at);
      else if (code === 0x5d && text.startsWith(']]>', at)) this.fail(at, 'text cannot hold "]]>"');
    }
    return this.fail(text.length, 'an element is not closed');
  }

  /** A comment, a processing instruction or, inside an element, a CDATA section. */
  markup(from: number, insideElement: boolean): number {
    const text = this.text;
    if (text.startsWith('<!--', from)) {
      const end = this.past('--', from + 4);
      return text[end] === '>' ? end + 1 : this.fail(end - 2, 'a comment cannot hold "--"');
    }
    if (text.startsWith('<?', from)) {
      const nameEnd = this.name(from + 2);
      if (text.slice(from + 2, nameEnd).toLowerCase() === 'xml') {
        this.fail(from, 'the XML declaration is malformed or misplaced');
      }
      if (this.space(nameEnd) === nameEnd && !text.startsWith('?>', nameEnd)) this.fail(nameEnd, 'expected a space');
      return this.past('?>', nameEnd);
    }
    if (insideElement && text.startsWith('<![CDATA[', from)) return this.past(']]>', from + 9);
    return this.fail(from, text.startsWith('<!DOCTYPE', from) ? 'a DOCTYPE is not allowed' : 'unexpected "<!"');
  }

  private past(terminator: string, from: number): number {
    const at = this.text.indexOf(terminator, from);
    return at < 0 ? this.fail(this.text.length, `expected "${terminator}"`) : at + terminator.length;
  }

  private reference(at: number): void {
    REFERENCE.lastIndex = at;
    const match = REFERENCE.exec(this.text) ?? this.fail(at, '"&" does not start a known reference');
    if (match[1] === undefined) return;
    const code = Number(`0${match[1]}`);
    if (code > 0x10ffff || ILLEGAL_CHARACTER.test(String.fromCodePoint(code))) {
      this.fail(at, 'the reference names a character that XML cannot hold');
    }
  }
}
