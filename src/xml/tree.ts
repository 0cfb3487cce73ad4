import type { Binding } from './binding.js';
import { normalizeLineEnds, unescapeAttribute, unescapeText } from './characters.js';
import type { ChildMember, ComplexType } from './complex-type.js';
import { toTransitional } from './dialect.js';
import { declarationName, MC_NAMESPACE, prefixesIn, REQUIRES, sameName, xmlName, type XmlName } from './names.js';
import type { SimpleType } from './simple-type.js';
import { CONTENT_END, CONTENT_START, END, NAME_END, NEXT, START, type Source } from './source.js';

/** `alternate` is `mc:AlternateContent`, and `branch` one of its choices or its fallback. */
export type NodeKind = 'element' | 'alternate' | 'branch' | 'text' | 'comment' | 'instruction';

/** An attribute with its value as the document spells it, references resolved. */
export interface XmlAttribute {
  /** Its name. */
  readonly name: XmlName;
  /** Its value. */
  readonly value: string;
}

/** Whoever keeps a tree: told of each element that is attached, gets a new attribute value or loses a child. */
export interface TreeOwner {
  elementChanged(node: TreeNode): void;
  childRemoved(parent: TreeNode): void;
}

/** The start tag differs from the source. */
export const TAG_CHANGED = 1;
/** Something inside the element differs from the source. */
export const CONTENT_CHANGED = 2;
/** The node is not among its parent's children yet, and joins them on the first write. */
export const DRAFT = 4;
/** The node was removed for good, so a write to it would be lost. */
export const RETIRED = 8;

/** The name of nodes that are not elements. */
export const NO_NAME = xmlName('', '', '');

const NONE: readonly never[] = [];
const ATTRIBUTE = /\s+([^\s=/>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const BETWEEN_ELEMENTS = /<!--([^]*?)-->|<\?([^]*?)\?>|<!\[CDATA\[([^]*?)\]\]>|[^<]+/g;

/**
 * The state of one node. Every node has this one layout, whatever its generated class, so that the
 * code that walks trees stays fast. The instance that users hold is its `view`.
 */
export class TreeNode {
  parent: TreeNode | undefined = undefined;
  /** For `alternate` and `branch` nodes, the type of the element that they stand in. */
  type: ComplexType | undefined = undefined;
  simpleType: SimpleType | undefined = undefined;
  member: ChildMember | undefined = undefined;
  /** The content of a text, comment or instruction. On a retired element, why it cannot be changed. */
  value = '';
  source: Source | undefined = undefined;
  index = 0;
  flags = 0;
  /** How many children have been taken out, which tells indexes over them when to start afresh. */
  removals = 0;
  lastRemoved: TreeNode | undefined = undefined;
  /** Never changed in place, so copies share it. */
  loadedAttributes: readonly XmlAttribute[] | undefined = undefined;
  loadedChildren: TreeNode[] | undefined = undefined;
  drafts: TreeNode[] | undefined = undefined;
  view: object | undefined = undefined;
  /** The object that a higher layer shows for this node. */
  facade: object | undefined = undefined;
  owner: TreeOwner | undefined = undefined;

  constructor(
    public kind: NodeKind,
    public name: XmlName,
  ) {}

  get attributes(): readonly XmlAttribute[] {
    return (
      this.loadedAttributes ?? (this.source ? (this.loadedAttributes = readAttributes(this.source, this.index)) : NONE)
    );
  }

  get children(): readonly TreeNode[] {
    return this.loadedChildren ?? (this.source ? (this.loadedChildren = readChildren(this, this.source)) : NONE);
  }

  get isElement(): boolean {
    return this.name !== NO_NAME;
  }

  get root(): TreeNode {
    let node = this.parent;
    if (!node) return this;
    while (node.parent) node = node.parent;
    return node;
  }

  /** All the text inside the node. */
  get text(): string {
    if (!this.isElement) return this.value;
    if (!this.loadedChildren && this.source) {
      const content = this.source.slice(this.index, CONTENT_START, CONTENT_END);
      if (!content.includes('<')) return unescapeText(content);
    }
    let text = '';
    for (const child of this.children) if (child.kind === 'text' || child.isElement) text += child.text;
    return text;
  }

  attribute(name: XmlName): string | undefined {
    for (const attribute of this.attributes) if (sameName(attribute.name, name)) return attribute.value;
    return undefined;
  }

  /** The namespace that a prefix in one of this node's attribute values stands for. */
  namespaceOf(prefix: string): string | undefined {
    const declared = this.attribute(declarationName(prefix));
    if (declared !== undefined) return toTransitional(declared);
    return this.source?.scope(this.index).lookup(prefix) ?? this.parent?.namespaceOf(prefix);
  }

  /** A deep copy with no parent. What has not changed stays a span of the same source. */
  clone(): TreeNode {
    const copy = new TreeNode(this.kind, this.name);
    copy.type = this.type;
    copy.simpleType = this.simpleType;
    copy.member = this.member;
    copy.value = this.value;
    copy.source = this.source;
    copy.index = this.index;
    copy.flags = this.flags & (TAG_CHANGED | CONTENT_CHANGED);
    copy.loadedAttributes = this.loadedAttributes;
    if (!this.source || this.flags & CONTENT_CHANGED) {
      copy.loadedChildren = this.loadedChildren?.map((child) => {
        const childCopy = child.clone();
        childCopy.parent = copy;
        return childCopy;
      });
    }
    return copy;
  }
}

/** A copy without the spare room that `push` leaves, which is most of the memory of a short list. */
export function trimmed<T>(items: readonly T[]): T[] {
  return items.slice();
}

/** Makes a text, comment or instruction. */
export function leafNode(kind: NodeKind, value: string, parent: TreeNode): TreeNode {
  const node = new TreeNode(kind, NO_NAME);
  node.value = value;
  node.parent = parent;
  return node;
}

/** The node for an element of a source, typed by its place in `parent`, or as a root. */
export function sourceNode(source: Source, index: number, parent: TreeNode | undefined): TreeNode {
  const qualified = source.text.slice(source.field(index, START) + 1, source.field(index, NAME_END));
  const node = new TreeNode('element', source.scope(index).elementName(qualified));
  node.source = source;
  node.index = index;
  node.parent = parent;
  assignType(node, parent, source.binding);
  return node;
}

function assignType(node: TreeNode, parent: TreeNode | undefined, binding: Binding): void {
  const { name } = node;
  const model = parent?.kind === 'alternate' ? undefined : parent?.type?.model;
  node.member = model?.child(name);
  if (!node.member && name.namespace === MC_NAMESPACE) {
    if (name.localName === 'AlternateContent') node.kind = 'alternate';
    else if (parent?.kind === 'alternate' && /^(?:Choice|Fallback)$/.test(name.localName)) node.kind = 'branch';
    if (node.kind !== 'element') node.type = parent?.type;
    return;
  }
  // Inside unknown markup there is no content model, so only top-level elements are recognised.
  const declaration = node.member ?? (!model || model.wildcard ? binding.globalElement(name) : undefined);
  node.type = declaration?.type;
  node.simpleType = declaration?.simpleType;
}

/** The attributes of an element as its source has them. */
export function readAttributes(source: Source, index: number): XmlAttribute[] {
  const attributes: XmlAttribute[] = [];
  const scope = source.scope(index);
  ATTRIBUTE.lastIndex = source.field(index, NAME_END);
  for (let match = ATTRIBUTE.exec(source.text); match; match = ATTRIBUTE.exec(source.text)) {
    attributes.push({
      name: scope.attributeName(match[1] ?? ''),
      value: unescapeAttribute(match[2] ?? match[3] ?? ''),
    });
  }
  return trimmed(attributes);
}

function readChildren(node: TreeNode, source: Source): TreeNode[] {
  const children: TreeNode[] = [];
  const last = source.field(node.index, NEXT);
  let at = source.field(node.index, CONTENT_START);
  for (let child = node.index + 1; child < last; child = source.field(child, NEXT)) {
    const start = source.field(child, START);
    if (start > at) readLeaves(source.text.slice(at, start), node, children);
    children.push(sourceNode(source, child, node));
    at = source.field(child, END);
  }
  const end = source.field(node.index, CONTENT_END);
  if (end > at) readLeaves(source.text.slice(at, end), node, children);
  return trimmed(children);
}

function readLeaves(text: string, parent: TreeNode, into: TreeNode[]): void {
  for (const [whole, comment, instruction, cdata] of text.matchAll(BETWEEN_ELEMENTS)) {
    if (comment !== undefined) into.push(leafNode('comment', comment, parent));
    else if (instruction !== undefined) into.push(leafNode('instruction', instruction, parent));
    else into.push(leafNode('text', cdata === undefined ? unescapeText(whole) : normalizeLineEnds(cdata), parent));
  }
}

/** The namespaces that a consumer must understand to take a branch. */
export function requiredNamespaces(branch: TreeNode): string[] {
  const prefixes = prefixesIn(branch.attribute(REQUIRES));
  return prefixes.map((prefix) => branch.namespaceOf(prefix) ?? prefix);
}

/** The branch that typed accessors see: the first whose namespaces all have a schema. */
export function activeBranch(alternate: TreeNode): TreeNode | undefined {
  const branches = alternate.children.filter((child) => child.kind === 'branch');
  const understood = (branch: TreeNode): boolean =>
    requiredNamespaces(branch).every((namespace) => branch.source?.binding.knows(namespace) ?? true);
  return branches.find(understood) ?? branches[0];
}
