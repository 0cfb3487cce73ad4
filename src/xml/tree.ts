import type { Binding } from './binding.js';
import { normalizeLineEnds, unescapeAttribute, unescapeText } from './characters.js';
import type { ChildMember, ComplexType, TypeModel } from './complex-type.js';
import { toTransitional } from './dialect.js';
import { declarationName, MC_NAMESPACE, prefixesIn, REQUIRES, sameName, type XmlName } from './names.js';
import { freeRole, LEAF_ROLES, memberRole, NO_NAME, Role, type NodeKind } from './role.js';
import type { SimpleType } from './simple-type.js';
import { CONTENT_END, CONTENT_START, END, NAME_END, NEXT, START, type Source } from './source.js';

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
/** The node stands in many trees at once and never changes. Each tree takes a copy before it shows it to anyone. */
export const SHARED = 16;
/** Some of the node's slots may hold shared nodes. */
export const HOLDS_SHARED = 32;

const NONE: readonly never[] = [];
const ATTRIBUTE = /\s+([^\s=/>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const BETWEEN_ELEMENTS = /<!--([^]*?)-->|<\?([^]*?)\?>|<!\[CDATA\[([^]*?)\]\]>|[^<]+/g;

/** What few nodes have. */
class Extras {
  /** How many children have been taken out, which tells indexes over them when to start afresh. */
  removals = 0;
  lastRemoved: TreeNode | undefined = undefined;
  /** The blank drafts that wait to join the node. */
  drafts: TreeNode[] | undefined = undefined;
  owner: TreeOwner | undefined = undefined;
  /** On a retired element, why it cannot be changed. */
  refusal: string | undefined = undefined;
}

/**
 * The state of one node. Every node has this one layout, whatever its generated class, so that the
 * code that walks trees stays fast. The instance that users hold is its `view`. Most of the time of
 * building a deck goes to allocating nodes, so each field here has its price.
 */
export class TreeNode {
  parent: TreeNode | undefined = undefined;
  source: Source | undefined = undefined;
  index = 0;
  flags = 0;
  /** Never changed in place, so copies share it. */
  loadedAttributes: readonly XmlAttribute[] | undefined = undefined;
  /** The children, once they are nodes. Text stays a string until it is asked for as a child. */
  content: TreeNode[] | string | undefined = undefined;
  view: object | undefined = undefined;
  extras: Extras | undefined = undefined;

  constructor(public role: Role) {}

  get kind(): NodeKind {
    return this.role.kind;
  }

  get name(): XmlName {
    return this.role.name;
  }

  get type(): ComplexType | undefined {
    return this.role.type;
  }

  get simpleType(): SimpleType | undefined {
    return this.role.simpleType;
  }

  get member(): ChildMember | undefined {
    return this.role.member;
  }

  get removals(): number {
    return this.extras?.removals ?? 0;
  }

  get owner(): TreeOwner | undefined {
    return this.extras?.owner;
  }

  get writableExtras(): Extras {
    return (this.extras ??= new Extras());
  }

  get attributes(): readonly XmlAttribute[] {
    return (
      this.loadedAttributes ??
      (this.source ? (this.loadedAttributes = readAttributes(this.source, this.index, this.type?.model)) : NONE)
    );
  }

  /** The children, to look at. Some may be shared: use `childAt` for one that is changed, kept or shown. */
  get slots(): readonly TreeNode[] {
    const { content } = this;
    if (typeof content === 'object') return content;
    if (content === undefined) return this.source ? (this.content = readChildren(this, this.source)) : NONE;
    return this.isElement ? (this.content = [leafNode('text', content, this)]) : NONE;
  }

  get children(): readonly TreeNode[] {
    const { slots } = this;
    if (this.flags & HOLDS_SHARED) {
      for (let at = 0; at < slots.length; at++) this.childAt(at);
      this.flags &= ~HOLDS_SHARED;
    }
    return slots;
  }

  get isElement(): boolean {
    return this.role.name !== NO_NAME;
  }

  get root(): TreeNode {
    let node = this.parent;
    if (!node) return this;
    while (node.parent) node = node.parent;
    return node;
  }

  /** All the text inside the node. */
  get text(): string {
    if (typeof this.content === 'string') return this.content;
    if (!this.content && this.source) {
      const content = this.source.slice(this.index, CONTENT_START, CONTENT_END);
      if (!content.includes('<')) return unescapeText(content);
    }
    let text = '';
    for (const child of this.slots) if (child.kind === 'text' || child.isElement) text += child.text;
    return text;
  }

  /** The child in one of the slots, as a node of this tree alone. */
  childAt(index: number): TreeNode {
    // Callers have just found the child among the slots.
    const slots = this.content as TreeNode[];
    const child = slots[index] as TreeNode;
    return child.flags & SHARED ? (slots[index] = child.clone(this)) : child;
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

  /** A copy, to be a child of `parent` if given. Shared nodes stay shared, and unchanged source stays a span. */
  clone(parent?: TreeNode): TreeNode {
    const copy = new TreeNode(this.role);
    copy.parent = parent;
    copy.source = this.source;
    copy.index = this.index;
    copy.flags = this.flags & (TAG_CHANGED | CONTENT_CHANGED | HOLDS_SHARED);
    copy.loadedAttributes = this.loadedAttributes;
    const { content } = this;
    if (typeof content !== 'object') copy.content = content;
    else if (!this.source || this.flags & CONTENT_CHANGED) copy.content = copiesFor(copy, content);
    return copy;
  }
}

function copiesFor(parent: TreeNode, slots: readonly TreeNode[]): TreeNode[] {
  const copies = slots.slice();
  for (let at = 0; at < copies.length; at++) {
    const child = copies[at];
    if (child && !(child.flags & SHARED)) copies[at] = child.clone(parent);
  }
  return copies;
}

/** Makes a new element, and all that is in it, fit to stand in many trees at once. */
export function share(node: TreeNode): TreeNode {
  node.flags |= SHARED | HOLDS_SHARED;
  if (typeof node.content === 'object') node.content.forEach(share);
  return node;
}

/** A copy without the spare room that `push` leaves, which is most of the memory of a short list. */
function trimmed<T>(items: readonly T[]): T[] {
  return items.slice();
}

/** Makes a text, comment or instruction. */
export function leafNode(kind: keyof typeof LEAF_ROLES, value: string, parent: TreeNode): TreeNode {
  const node = new TreeNode(LEAF_ROLES[kind]);
  node.content = value;
  node.parent = parent;
  return node;
}

/** The node for an element of a source, typed by its place in `parent`, or as a root. */
export function sourceNode(source: Source, index: number, parent: TreeNode | undefined): TreeNode {
  const qualified = source.text.slice(source.field(index, START) + 1, source.field(index, NAME_END));
  const scope = source.scope(index);
  const usual = modelFor(parent)?.childSpelled(qualified, scope);
  const node = new TreeNode(usual ? memberRole(usual) : roleIn(parent, scope.elementName(qualified), source.binding));
  node.source = source;
  node.index = index;
  node.parent = parent;
  return node;
}

function modelFor(parent: TreeNode | undefined): TypeModel | undefined {
  return parent?.kind === 'alternate' ? undefined : parent?.type?.model;
}

function roleIn(parent: TreeNode | undefined, name: XmlName, binding: Binding): Role {
  const model = modelFor(parent);
  const member = model?.child(name);
  if (member) return memberRole(member, name);
  if (name.namespace === MC_NAMESPACE) {
    if (name.localName === 'AlternateContent') return new Role('alternate', name, parent?.type);
    const isBranch = parent?.kind === 'alternate' && /^(?:Choice|Fallback)$/.test(name.localName);
    return isBranch ? new Role('branch', name, parent.type) : freeRole(name, undefined);
  }
  // Inside unknown markup there is no content model, so only top-level elements are recognised.
  return freeRole(name, !model || model.wildcard ? binding.globalElement(name) : undefined);
}

/** The attributes of an element as its source has them. */
export function readAttributes(source: Source, index: number, model?: TypeModel): XmlAttribute[] {
  const attributes: XmlAttribute[] = [];
  const scope = source.scope(index);
  ATTRIBUTE.lastIndex = source.field(index, NAME_END);
  for (let match = ATTRIBUTE.exec(source.text); match; match = ATTRIBUTE.exec(source.text)) {
    const qualified = match[1] ?? '';
    attributes.push({
      name: model?.plainAttributeNames.get(qualified) ?? scope.attributeName(qualified),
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
