import { escapeAttribute, escapeText } from './characters.js';
import { holdsNamespace, inDialect, toTransitional } from './dialect.js';
import { declaredPrefix, declarationName, NamespaceScope, XMLNS_NAMESPACE, type XmlName } from './names.js';
import { CONTENT_END, CONTENT_START, END, START, type Source } from './source.js';
import { travelsLight, withLuggage } from './travel.js';
import { CONTENT_CHANGED, TAG_CHANGED, type TreeNode, type XmlAttribute } from './tree.js';

/** How a tree is written. */
export interface WriteOptions {
  /** Whether to spell namespaces the Strict way. */
  strict: boolean;
  /** Whether what has not changed is copied from the source text. */
  reuseSource: boolean;
}

class Writer {
  /** The scope inside the start tag being written, and the declarations that its names have needed. */
  private scope: NamespaceScope;
  private outer: NamespaceScope;
  private declarations = '';
  /** A new root takes the declarations of all its descendants, as Office writes them. */
  private hoistInto: NamespaceScope | undefined;
  private hoisted = '';
  /** For a scope of another document, one of this in which its markup can be copied as it is. */
  private readonly lightIn = new Map<NamespaceScope, NamespaceScope>();

  constructor(
    private readonly root: TreeNode,
    private readonly options: WriteOptions,
  ) {
    this.scope = this.outer = root.source?.inheritedScope(0) ?? new NamespaceScope();
  }

  write(): string {
    return this.node(this.root, this.scope);
  }

  private node(node: TreeNode, outer: NamespaceScope): string {
    if (node.kind === 'text') return escapeText(node.value);
    if (node.kind === 'comment') return `<!--${node.value}-->`;
    if (node.kind === 'instruction') return `<?${node.value}?>`;

    const { source, index } = node;
    const sameDialect = source?.strict === this.options.strict;
    const reusable = sameDialect && this.options.reuseSource;
    const atHome = source?.inheritedScope(index) === outer;
    const needsLuggage = source !== undefined && !atHome && !this.isLight(source, index, outer);
    const attributes = needsLuggage ? withLuggage(node, source, outer, this.root) : undefined;
    const sameTag = !(node.flags & TAG_CHANGED) && (!attributes || attributes === node.attributes);
    const sameContent = reusable && !(node.flags & CONTENT_CHANGED);
    if (sameTag && sameContent) return source.slice(index, START, END);

    this.scope = this.outer = outer;
    this.declarations = '';
    const all = attributes ?? node.attributes;
    if (atHome && sameTag) this.scope = source.scope(index);
    else for (const attribute of all) this.bindIfDeclaration(attribute);
    if (node === this.root && !source) this.hoistInto = this.ownScope();

    const name = this.qualify(node.name, false);
    let tag = '';
    for (const attribute of all) tag += this.attribute(attribute, !(sameDialect && sameTag));
    const { scope, declarations } = this;

    let content = '';
    if (sameContent) content = source.slice(index, CONTENT_START, CONTENT_END);
    else if (source ?? node.loadedChildren) for (const child of node.children) content += this.node(child, scope);
    const start = `<${name}${node === this.root ? this.hoisted : ''}${declarations}${tag}`;
    return content === '' ? `${start}/>` : `${start}>${content}</${name}>`;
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

  private attribute({ name, value }: XmlAttribute, respell: boolean): string {
    const isPlain = name.namespace === '' || name.namespace === XMLNS_NAMESPACE;
    const text = respell && holdsNamespace(name) ? inDialect(value, this.options.strict) : value;
    return ` ${isPlain ? name.qualifiedName : this.qualify(name, true)}="${escapeAttribute(text)}"`;
  }

  /** The name with a prefix that is bound to its namespace, declaring one if need be. */
  private qualify(name: XmlName, isAttribute: boolean): string {
    const isUsable = name.prefix !== '' || !isAttribute;
    return isUsable && this.scope.lookup(name.prefix) === name.namespace
      ? name.qualifiedName
      : this.requalify(name, isAttribute);
  }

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
    const text = this.attribute({ name: declarationName(prefix), value: namespace }, true);
    const hoistInto = prefix === '' ? undefined : this.hoistInto;
    (hoistInto ?? this.ownScope()).own.set(prefix, namespace);
    if (hoistInto) this.hoisted += text;
    else this.declarations += text;
  }
}

/** The markup of a node, complete with the namespace declarations that it needs. */
export function writeNode(node: TreeNode, options: WriteOptions): string {
  return new Writer(node, options).write();
}
