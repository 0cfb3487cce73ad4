import { show } from '../errors.js';
import type { Binding } from './binding.js';
import { unescapeAttribute } from './characters.js';
import { isStrict, toTransitional } from './dialect.js';
import { declarationOf, Lexer } from './lexer.js';
import { NamespaceScope, XML_NAMESPACE, XMLNS_NAMESPACE } from './names.js';
import { CONTENT_END, CONTENT_START, END, NAME_END, NEXT, RECORD_SIZE, SCOPE, Source, START } from './source.js';

/** How a document is read. */
export interface ScanOptions {
  /** The name to give in errors. */
  part?: string | undefined;
  /** The deepest nesting of elements to accept. */
  maxDepth: number;
}

const [LESS_THAN, GREATER_THAN, SLASH, COLON, EQUALS, BANG, QUESTION] = [0x3c, 0x3e, 0x2f, 0x3a, 0x3d, 0x21, 0x3f];
const TYPICAL_ELEMENT_LENGTH = 20;
/** Past this many attributes, comparing each name with all the others costs more than a set. */
const FEW_ATTRIBUTES = 12;

/** One pass that checks well-formedness and namespaces, and records where the elements are. */
class Scanner {
  private readonly text: string;
  private readonly lexer: Lexer;
  private records: Int32Array;
  private count = 0;
  private readonly scopes: [NamespaceScope, ...NamespaceScope[]] = [new NamespaceScope()];
  private readonly open: number[] = [];
  /** For each attribute of the current tag: name start, name end, value start, value end. */
  private readonly spans: number[] = [];
  private strict = false;

  constructor(
    text: string,
    private readonly binding: Binding,
    private readonly options: ScanOptions,
  ) {
    this.text = text;
    this.lexer = new Lexer(text, options.part);
    this.records = new Int32Array(Math.min(Math.ceil(text.length / TYPICAL_ELEMENT_LENGTH) + 1, 65_536) * RECORD_SIZE);
  }

  scan(): Source {
    const { text, lexer } = this;
    lexer.checkCharacters();
    let at = this.outsideRoot(declarationOf(text).length);
    if (text.charCodeAt(at) !== LESS_THAN) lexer.fail(at, 'expected an element');
    at = this.startTag(at);
    while (this.open.length > 0) {
      if (text.charCodeAt(at) !== LESS_THAN) at = lexer.characters(at);
      const next = text.charCodeAt(at + 1);
      if (next === SLASH) at = this.endTag(at);
      else if (next === BANG || next === QUESTION) at = lexer.markup(at, true);
      else at = this.startTag(at);
    }
    at = this.outsideRoot(at);
    if (at < text.length) lexer.fail(at, 'there is content after the root element');
    return new Source(text, this.records, this.scopes, this.strict, this.binding);
  }

  private outsideRoot(from: number): number {
    let at = this.lexer.space(from);
    while (this.text.startsWith('<!', at) || this.text.startsWith('<?', at)) {
      at = this.lexer.space(this.lexer.markup(at, false));
    }
    return at;
  }

  private startTag(start: number): number {
    const { text, lexer, open, spans } = this;
    if (open.length >= this.options.maxDepth) {
      lexer.fail(start, `elements are nested more than ${this.options.maxDepth} deep`, 'LIMIT_EXCEEDED');
    }
    const firstEnd = lexer.name(start + 1);
    const nameEnd = text.charCodeAt(firstEnd) === COLON ? lexer.name(firstEnd + 1) : firstEnd;
    let at = nameEnd;
    let spanCount = 0;
    let needsFullCheck = false;
    let code = text.charCodeAt(at);
    while (code !== GREATER_THAN && code !== SLASH) {
      const from = lexer.space(at);
      code = text.charCodeAt(from);
      if (from === at) lexer.fail(at, 'expected a space or the end of the tag');
      at = from;
      if (code === GREATER_THAN || code === SLASH) break;
      let to = lexer.name(from);
      if (text.charCodeAt(to) === COLON) {
        to = lexer.name(to + 1);
        needsFullCheck = true;
      } else if (!needsFullCheck) {
        needsFullCheck = (code === 0x78 && text.startsWith('xmlns', from)) || this.mayRepeat(from, to, spanCount);
      }
      at = text.charCodeAt(to) === EQUALS ? to : lexer.space(to);
      if (text.charCodeAt(at) !== EQUALS) lexer.fail(at, 'expected "="');
      const valueStart = lexer.space(at + 1);
      at = lexer.quoted(valueStart);
      spans[spanCount++] = from;
      spans[spanCount++] = to;
      spans[spanCount++] = valueStart + 1;
      spans[spanCount++] = at - 1;
      code = text.charCodeAt(at);
    }
    if (code === SLASH && text.charCodeAt(++at) !== GREATER_THAN) lexer.fail(at, 'expected ">"');
    at++;

    const index = this.count++;
    const records = this.reserve();
    const parent = open.length > 0 ? (open[open.length - 1] ?? 0) : -1;
    let scope = parent < 0 ? 0 : (records[parent * RECORD_SIZE + SCOPE] ?? 0);
    if (needsFullCheck) scope = this.checkAttributes(spanCount, scope, index);
    if (nameEnd !== firstEnd) this.resolve(scope, text.slice(start + 1, firstEnd), start + 1);
    const record = index * RECORD_SIZE;
    records[record + START] = start;
    records[record + NAME_END] = nameEnd;
    records[record + CONTENT_START] = records[record + CONTENT_END] = records[record + END] = at;
    records[record + NEXT] = this.count;
    records[record + SCOPE] = scope;
    if (code !== SLASH) open.push(index);
    return at;
  }

  private reserve(): Int32Array {
    if (this.count * RECORD_SIZE > this.records.length) {
      const larger = new Int32Array(this.records.length * 2);
      larger.set(this.records);
      this.records = larger;
    }
    return this.records;
  }

  /** A cheap test that is true for every repeated attribute name, and for few others. */
  private mayRepeat(from: number, to: number, spanCount: number): boolean {
    const { text, spans } = this;
    if (spanCount > FEW_ATTRIBUTES * 4) return true;
    for (let span = 0; span < spanCount; span += 4) {
      const other = spans[span] ?? 0;
      if ((spans[span + 1] ?? 0) - other !== to - from) continue;
      let offset = 0;
      while (from + offset < to && text.charCodeAt(other + offset) === text.charCodeAt(from + offset)) offset++;
      if (from + offset === to) return true;
    }
    return false;
  }

  /** Applies the tag's declarations, checks its attribute names, and returns the scope inside it. */
  private checkAttributes(spanCount: number, inherited: number, index: number): number {
    const { text, spans } = this;
    let scope = inherited;
    const names: string[] = [];
    for (let span = 0; span < spanCount; span += 4) {
      const name = text.slice(spans[span], spans[span + 1]);
      names.push(name);
      if (name !== 'xmlns' && !name.startsWith('xmlns:')) continue;
      if (scope === inherited) scope = this.scopes.push(new NamespaceScope(this.scopes[inherited], index)) - 1;
      const uri = unescapeAttribute(text.slice(spans[span + 2], spans[span + 3]));
      this.declare(scope, name.slice('xmlns:'.length), uri, spans[span] ?? 0);
    }
    const seen = new Set<string>();
    names.forEach((name, position) => {
      const at = spans[position * 4] ?? 0;
      const colon = name.startsWith('xmlns:') ? -1 : name.indexOf(':');
      const key = colon < 0 ? name : `${name.slice(colon + 1)} ${this.resolve(scope, name.slice(0, colon), at)}`;
      if (seen.has(key)) this.lexer.fail(at, `the attribute ${show(name)} is repeated`);
      seen.add(key);
    });
    return scope;
  }

  private declare(scope: number, prefix: string, uri: string, at: number): void {
    const reserved = prefix === 'xmlns' || uri === XMLNS_NAMESPACE || (prefix === 'xml') !== (uri === XML_NAMESPACE);
    if (reserved || (uri === '' && prefix !== '')) {
      this.lexer.fail(at, `the prefix ${show(prefix)} cannot stand for ${show(uri)}`);
    }
    this.strict ||= isStrict(uri);
    this.scopes[scope]?.own.set(prefix, this.binding.intern(toTransitional(uri)));
  }

  private resolve(scope: number, prefix: string, at: number): string {
    return this.scopes[scope]?.lookup(prefix) ?? this.lexer.fail(at, `the prefix ${show(prefix)} is not declared`);
  }

  private endTag(start: number): number {
    const { text, records } = this;
    const record = (this.open.pop() ?? 0) * RECORD_SIZE;
    const nameStart = (records[record + START] ?? 0) + 1;
    const nameEnd = records[record + NAME_END] ?? 0;
    let at = start + 2;
    let expected = nameStart;
    while (expected < nameEnd && text.charCodeAt(expected) === text.charCodeAt(at)) {
      expected++;
      at++;
    }
    if (text.charCodeAt(at) !== GREATER_THAN) at = this.lexer.space(at);
    if (expected < nameEnd || text.charCodeAt(at) !== GREATER_THAN) {
      this.lexer.fail(at < text.length ? start : at, `expected the end tag of ${show(text.slice(nameStart, nameEnd))}`);
    }
    records[record + CONTENT_END] = start;
    records[record + END] = at + 1;
    records[record + NEXT] = this.count;
    return at + 1;
  }
}

/** Checks a document and indexes its elements. Throws `MALFORMED_XML` or `LIMIT_EXCEEDED`. */
export function scan(text: string, binding: Binding, options: ScanOptions): Source {
  return new Scanner(text, binding, options).scan();
}
