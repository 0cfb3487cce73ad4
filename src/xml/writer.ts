import { escapeAttribute, escapeText } from './characters.js';
import { holdsNamespace, inDialect, toTransitional } from './dialect.js';
import { declaredPrefix, declarationName, NamespaceScope, XMLNS_NAMESPACE, type XmlName } from './names.js';
import type { Output } from './output.js';
import { CONTENT_END, CONTENT_START, END, START, type Source } from './source.js';
import { travelsLight, withLuggage } from './travel.js';
import { CONTENT_CHANGED, SHARED, TAG_CHANGED, type TreeNode, type XmlAttribute } from './tree.js';

/** How a tree is written. */
export interface WriteOptions {
  /** Whether to spell namespaces the Strict way. */
  strict: boolean;
  /** Whether what has not changed is copied from the source text. */
  reuseSource: boolean;
}

function leafMarkup({ kind, text }: TreeNode): string {
  if (kind === 'text') return escapeText(text);
  return kind === 'comment' ? `<!--${text}-->` : `<?${text}?>`;
}

const [SPACE, QUOTE, SLASH, LESS_THAN, EQUALS, GREATER_THAN] = [0x20, 0x22, 0x2f, 0x3c, 0x3d, 0x3e];

/** What of an element's source still holds. */
interface Kept {
  /** The prefixes in force inside it. */
  readonly scope: NamespaceScope | undefined;
  /** Whether the namespaces in its attribute values are spelled right as they are. */
  readonly spelling: boolean;
  /** The markup inside it. */
  readonly content: string | undefined;
}

const ALL_NEW: Kept = { scope: undefined, spelling: false, content: undefined };

/** Where in the output a shared node has been written, and in which scope. */
interface Written {
  readonly scope: NamespaceScope;
  readonly start: number;
  readonly end: number;
}

class Writer {
  /** The scope inside the start tag being written, and the declarations that the tag needs but does not have yet. */
  private scope: NamespaceScope;
  private outer: NamespaceScope;
  private declarations = '';
  /** A new root takes the declarations of all its descendants, as Office writes them. */
  private hoistInto: NamespaceScope | undefined;
  private hoisted = '';
  /** For a scope of another document, one of this in which its markup can be copied as it is. */
  private readonly lightIn = new Map<NamespaceScope, NamespaceScope>();
  private readonly written = new Map<TreeNode, Written>();

  constructor(
    private readonly root: TreeNode,
    private readonly options: WriteOptions,
    private readonly output: Output,
  ) {
    this.scope = this.outer = root.source?.inheritedScope(0) ?? new NamespaceScope();
  }

  write(): void {
    this.node(this.root, this.scope, undefined);
  }

  /** `bound` is a name whose prefix is known to be right in `outer`, which spares looking up most of the others. */
  private node(node: TreeNode, outer: NamespaceScope, bound: XmlName | undefined): void {
    const { output } = this;
    if (!node.isElement) output.text(leafMarkup(node));
    else if (node.source) this.sourceElement(node, node.source, outer, bound);
    else if (node.flags & SHARED && node.content) {
      const [known, start] = [this.written.get(node), output.length];
      if (known?.scope === outer) return output.repeat(known.start, known.end);
      this.element(node, node.attributes, outer, bound, ALL_NEW);
      this.written.set(node, { scope: outer, start, end: output.length });
    } else this.element(node, node.attributes, outer, bound, ALL_NEW);
  }

  private sourceElement(node: TreeNode, source: Source, outer: NamespaceScope, bound: XmlName | undefined): void {
    const { index } = node;
    const sameDialect = source.strict === this.options.strict;
    const atHome = source.inheritedScope(index) === outer;
    const needsLuggage = !atHome && !this.isLight(source, index, outer);
    const attributes = needsLuggage ? withLuggage(node, source, outer, this.root) : undefined;
    const sameTag = !(node.flags & TAG_CHANGED) && (!attributes || attributes === node.attributes);
    const sameContent = sameDialect && this.options.reuseSource && !(node.flags & CONTENT_CHANGED);
    if (sameTag && sameContent) return this.output.text(source.slice(index, START, END));
    this.element(node, attributes ?? node.attributes, outer, bound, {
      scope: atHome && sameTag ? source.scope(index) : undefined,
      spelling: sameDialect && sameTag,
      content: sameContent ? source.slice(index, CONTENT_START, CONTENT_END) : undefined,
    });
  }

  private element(
    node: TreeNode,
    attributes: readonly XmlAttribute[],
    outer: NamespaceScope,
    bound: XmlName | undefined,
    kept: Kept,
  ): void {
    const { output } = this;
    const { name } = node;
    this.outer = outer;
    this.scope = kept.scope ?? outer;
    if (!kept.scope) for (const attribute of attributes) this.bindIfDeclaration(attribute);
    if (node === this.root && !node.source) this.hoistInto = this.ownScope();

    const isLikeBound = this.scope === outer && name.prefix === bound?.prefix && name.namespace === bound.namespace;
    const keepsPrefix = isLikeBound || this.isBound(name);
    const qualified = keepsPrefix ? name.qualifiedName : this.requalify(name, false);
    output.code(LESS_THAN);
    output.text(qualified);
    const nameEnd = output.length;
    this.flushDeclarations();
    for (const attribute of attributes) this.attribute(attribute, !kept.spelling);
    output.code(GREATER_THAN);

    const contentStart = output.length;
    if (kept.content !== undefined) output.text(kept.content);
    else if (typeof node.content === 'string') output.text(escapeText(node.content));
    else {
      const { scope } = this;
      for (const child of node.slots) this.node(child, scope, keepsPrefix ? name : undefined);
    }
    if (output.length === contentStart) {
      output.length--;
      output.code(SLASH);
    } else {
      output.code(LESS_THAN);
      output.code(SLASH);
      output.text(qualified);
    }
    output.code(GREATER_THAN);
    if (node === this.root && this.hoisted !== '') output.insert(nameEnd, this.hoisted);
  }

  private isLight(source: Source, index: number, outer: NamespaceScope): boolean {
    const inherited = source.inheritedScope(index);
    if (this.lightIn.get(inherited) === outer) return true;
    const isLight = travelsLight(source, inherited, outer);
    if (isLight) this.lightIn.set(inherited, outer);
    return isLight;
  }

  private ownScope(): NamespaceScope {
    if (this.scope === this.outer) this.scope = new NamespaceScope(this.outer);
    return this.scope;
  }

  private bindIfDeclaration({ name, value }: XmlAttribute): void {
    if (name.namespace === XMLNS_NAMESPACE) this.ownScope().own.set(declaredPrefix(name), toTransitional(value));
  }

  private attribute({ name, value }: XmlAttribute, respell: boolean): void {
    const { output } = this;
    const isPlain = name.namespace === '' || name.namespace === XMLNS_NAMESPACE;
    const keepsPrefix = isPlain || (name.prefix !== '' && this.isBound(name));
    const qualified = keepsPrefix ? name.qualifiedName : this.requalify(name, true);
    this.flushDeclarations();
    output.code(SPACE);
    output.text(qualified);
    output.code(EQUALS);
    output.code(QUOTE);
    output.text(escapeAttribute(respell && holdsNamespace(name) ? inDialect(value, this.options.strict) : value));
    output.code(QUOTE);
  }

  private flushDeclarations(): void {
    if (this.declarations === '') return;
    this.output.text(this.declarations);
    this.declarations = '';
  }

  private isBound({ prefix, namespace }: XmlName): boolean {
    return this.scope.lookup(prefix) === namespace;
  }

  /** The name with another prefix that is bound to its namespace, declaring one if need be. */
  private requalify(name: XmlName, isAttribute: boolean): string {
    let prefix = [...this.scope.bindings()].find(
      ([it, uri]) => uri === name.namespace && (it !== '' || !isAttribute),
    )?.[0];
    if (prefix === undefined) {
      prefix = name.prefix;
      const isTaken = (it: string): boolean => (it === '' ? isAttribute : this.scope.lookup(it) !== undefined);
      for (let suffix = 1; isTaken(prefix); suffix++) prefix = `${name.prefix || 'ns'}${suffix}`;
      this.declare(prefix, name.namespace);
    }
    return prefix === '' ? name.localName : `${prefix}:${name.localName}`;
  }

  private declare(prefix: string, namespace: string): void {
    const text = ` ${declarationName(prefix).qualifiedName}="${escapeAttribute(inDialect(namespace, this.options.strict))}"`;
    const hoistInto = prefix === '' ? undefined : this.hoistInto;
    (hoistInto ?? this.ownScope()).own.set(prefix, namespace);
    if (hoistInto) this.hoisted += text;
    else this.declarations += text;
  }
}

/** Adds the markup of a node to `output`, complete with the namespace declarations that it needs. */
export function writeNode(node: TreeNode, options: WriteOptions, output: Output): void {
  new Writer(node, options, output).write();
}
