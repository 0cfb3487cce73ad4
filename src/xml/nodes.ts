import { invalidOperation, invalidValue } from '../errors.js';
import { legalText } from './characters.js';
import type { AttributeMember, ChildMember, ComplexType } from './complex-type.js';
import type { Namespace } from './definition.js';
import { isPlainName } from './lexer.js';
import * as members from './members.js';
import { detach, isPending, removeChildren, standsFor, touch, writeAttribute, writeText } from './mutation.js';
import { declarationName, MC_NAMESPACE, REQUIRES, xmlName, XMLNS_NAMESPACE, type XmlName } from './names.js';
import { Role } from './role.js';
import { emptyValue } from './simple-type.js';
import { activeBranch, CONTENT_CHANGED, requiredNamespaces, TreeNode, type XmlAttribute } from './tree.js';
import type { ChildKey, ChildOf, ElementClass, InitArguments, InitOf, ItemOf, ListKey, MemberKey } from './typing.js';

// The classes that users hold. They refer to each other in a cycle, and so share a file.

/** Any node of a tree, with the untyped access that works on all of them. */
export abstract class XmlNode {
  /** @internal */
  declare readonly treeNode: TreeNode;
  /** The object that a higher layer shows for this node. @internal */
  declare facade: object | undefined;

  /** @internal */
  constructor(node: TreeNode) {
    this.treeNode = node;
    this.facade = undefined;
    node.view = this;
  }

  /** The element's name. All its parts are empty for text and comments. */
  get nodeName(): XmlName {
    return this.treeNode.name;
  }

  /** The node that holds this one. */
  get parentNode(): XmlNode | undefined {
    return this.treeNode.parent && viewOf(this.treeNode.parent);
  }

  /** A snapshot of all children in document order, text and comments included. */
  get childNodes(): XmlNode[] {
    return this.treeNode.children.map(viewOf);
  }

  /** A snapshot of the child elements in document order, typed and raw. */
  get childElements(): XmlNode[] {
    return childrenByType(this, anyType);
  }

  /** A snapshot of all attributes as text, unknown ones and namespace declarations included. */
  get rawAttributes(): XmlAttribute[] {
    return this.treeNode.attributes.slice();
  }

  /** All the text inside the node. Setting it replaces an element's children, with no schema check. */
  get textContent(): string {
    return this.treeNode.text;
  }
  set textContent(text: string) {
    if (typeof text !== 'string') throw invalidValue('textContent', text, 'a string');
    if (!this.treeNode.isElement) throw invalidOperation('Only the text of an element can be set.');
    writeText(this.treeNode, legalText(text));
  }

  /** Whether this node is only a stand-in so far. See {@link XmlElement.draft}. */
  get isDraft(): boolean {
    return isPending(this.treeNode);
  }

  /** The text of any attribute, as the file spells it. */
  getAttribute(localName: string, namespace = ''): string | undefined {
    return this.treeNode.attribute(xmlName(namespace, localName, ''));
  }

  /** Sets or, for `undefined`, removes any attribute, with no schema check. A `name` in a namespace has a prefix. */
  setAttribute(name: string, value: string | undefined, namespace = ''): void {
    const pieces = typeof name === 'string' ? name.split(':') : [];
    const [localName = '', prefix = ''] = pieces.slice().reverse();
    if (pieces.length > 2 || !isPlainName(localName) || !pieces.every(isPlainName) || pieces[0] === 'xmlns') {
      throw invalidValue('An attribute name', name, 'an XML name that is not a namespace declaration');
    }
    if (prefix !== '' && namespace === '') throw invalidValue(`The namespace of ${name}`, namespace, 'a URI');
    if (value !== undefined && typeof value !== 'string') throw invalidValue(name, value, 'a string');
    if (!this.treeNode.isElement) throw invalidOperation('Only an element can have attributes.');
    writeAttribute(this.treeNode, xmlName(namespace, localName, prefix), value && legalText(value));
  }

  /** Declares a prefix here. Needed only where an attribute's value names it, as in `xsi:type`. */
  declareNamespace({ prefix, uri }: Namespace): void {
    if (!isPlainName(prefix) || /^xml/i.test(prefix) || !uri || uri === XMLNS_NAMESPACE) {
      throw invalidValue('A namespace prefix', prefix, 'an XML name, with a URI');
    }
    const before = this.treeNode.namespaceOf(prefix);
    if (before === uri) return;
    writeAttribute(this.treeNode, declarationName(prefix), uri);
    // The source text inside may use the prefix in its old sense, and so cannot be copied whole.
    if (before !== undefined) touch(this.treeNode, CONTENT_CHANGED);
  }

  /** The first child that is an instance of `type`. */
  findChild<T extends XmlNode>(type: ElementClass<T>): T | undefined {
    return this.findChildren(type)[0];
  }

  /** The children that are instances of `type`. */
  findChildren<T extends XmlNode>(type: ElementClass<T>): T[] {
    const candidates = childrenByType(this, (other) => !type.definition || other === type.definition);
    return candidates.filter((child): child is T => child instanceof type);
  }

  /** The elements below this one that are instances of `type`, in document order and in every branch. */
  descendants<T extends XmlNode>(type: ElementClass<T>): T[] {
    const found: T[] = [];
    const visit = (node: TreeNode): void => {
      for (const child of node.children) {
        if (!child.isElement) continue;
        const view = type.definition && type.definition !== child.type ? undefined : viewOf(child);
        if (view instanceof type) found.push(view);
        visit(child);
      }
    };
    visit(this.treeNode);
    return found;
  }

  /** The nearest node above this one that is an instance of `type`. */
  ancestor<T extends XmlNode>(type: ElementClass<T>): T | undefined {
    const parent = this.parentNode;
    return parent instanceof type ? parent : parent?.ancestor(type);
  }

  /** Moves `child` here, to its schema position after any like it, and returns it. */
  append<T extends XmlNode>(child: T): T {
    return this.insertBefore(child, undefined);
  }

  /** Moves `child` here, before `sibling` if the schema allows that order, and returns it. */
  insertBefore<T extends XmlNode>(child: T, sibling: XmlNode | undefined): T {
    members.moveInto(this.treeNode, members.requireNode(child), sibling && members.requireNode(sibling));
    return child;
  }

  /** Takes this node out of its parent. It can be put elsewhere afterwards. */
  detach<T extends XmlNode>(this: T): T {
    detach(this.treeNode);
    return this;
  }

  /** A deep copy that has no parent. */
  clone<T extends XmlNode>(this: T): T {
    // A copy has the same kind and type, and so the same class.
    return viewOf(this.treeNode.clone()) as T;
  }
}

/** What no schema describes, kept in its place: an unknown element, text, a comment or an instruction. */
export class RawNode extends XmlNode {
  /** What sort of node it is. */
  get kind(): 'element' | 'text' | 'comment' | 'instruction' {
    const { kind } = this.treeNode;
    return kind === 'alternate' || kind === 'branch' ? 'element' : kind;
  }
}

/** An element that holds only a value, such as `a:t`. Its parent shows that value as a typed property. */
export class SimpleElement extends XmlNode {}

/** `mc:Choice` or `mc:Fallback`. Its children are typed as if they stood in the enclosing element. */
export class AlternateBranch extends XmlNode {
  /** The namespaces that a reader must understand to take this branch; none for the fallback. */
  get requires(): string[] {
    return requiredNamespaces(this.treeNode);
  }
}

/** `mc:AlternateContent`: the same content for newer and for older readers. */
export class AlternateContent extends XmlNode {
  /** Every choice, then the fallback. */
  get branches(): AlternateBranch[] {
    return this.findChildren(AlternateBranch);
  }

  /** The branch that typed properties read: the first whose namespaces all have a schema. */
  get activeBranch(): AlternateBranch | undefined {
    const branch = activeBranch(this.treeNode);
    return this.branches.find((candidate) => candidate.treeNode === branch);
  }
}

/** The content of new `mc:AlternateContent`. */
export interface AlternateContentInit {
  /** The namespace that the choice needs, such as `p14.schemaNamespace`. */
  requires: Namespace;
  /** The elements for readers that understand it. */
  choice: readonly XmlNode[];
  /** The elements for all other readers. */
  fallback: readonly XmlNode[];
}

/** The base of every generated class. `Init` is the object that its constructor takes. */
export abstract class XmlElement<Init = unknown> extends XmlNode {
  /** The name of the schema type, such as `'a:CT_Point2D'`. */
  declare readonly schemaType: string;
  /** Carries `Init` for the type checker. It has no value. */
  declare readonly initType?: Init;

  /** Makes an element from its members. Required children that need no input are supplied. */
  constructor(...init: InitArguments<Init>);
  constructor(init?: unknown) {
    const elementClass: ElementClass<unknown> = new.target;
    const type = elementClass.definition;
    if (!type) throw invalidOperation('Only the generated classes can be made.');
    if (!type.hasAccessors) installAccessors(type);
    super(init instanceof TreeNode ? init : members.newElement(type, init));
  }

  /** The child `key`; added, from `init`, if it is absent. */
  getOrAdd<T extends XmlElement, K extends ChildKey<T>>(
    this: T,
    key: K,
    ...init: InitArguments<InitOf<ChildOf<T, K>>>
  ): ChildOf<T, K>;
  getOrAdd(key: string, init?: unknown): XmlNode {
    const member = childMember(this.treeNode, key);
    return viewOf(members.findChild(this.treeNode, member) ?? members.addChild(this.treeNode, member, init));
  }

  /**
   * The child `key` or, if it is absent, a stand-in made from `init`. The stand-in changes nothing
   * until the first successful write to it or below it, and then becomes the child.
   */
  draft<T extends XmlElement, K extends ChildKey<T>>(
    this: T,
    key: K,
    ...init: InitArguments<InitOf<ChildOf<T, K>>>
  ): ChildOf<T, K>;
  draft(key: string, init?: unknown): XmlNode {
    const member = childMember(this.treeNode, key);
    return viewOf(members.findChild(this.treeNode, member) ?? members.draftChild(this.treeNode, member, init));
  }

  /** Makes a stand-in from {@link XmlElement.draft} real, as it is. */
  commit<T extends XmlNode>(this: T): T {
    if (this.isDraft) touch(this.treeNode, 0);
    return this;
  }

  /** Adds one more of the repeated child `key`, after the others or before `sibling`, and returns it. */
  add<T extends XmlElement, K extends ListKey<T>>(
    this: T,
    key: K,
    item: ItemOf<T, K> | InitOf<ItemOf<T, K>>,
    sibling?: XmlNode,
  ): ItemOf<T, K>;
  add(key: string, item: unknown, sibling?: XmlNode): unknown {
    const member = childMember(this.treeNode, key);
    return valueOf(members.addChild(this.treeNode, member, item, sibling?.treeNode));
  }

  /** Removes the attribute or the children `key`, even required ones. */
  remove<T extends XmlElement>(this: T, key: MemberKey<T>): void;
  remove(key: string): void {
    const member = this.treeNode.type?.model.byKey.get(key);
    if (member?.kind === 'attribute') return writeAttribute(this.treeNode, member.name, undefined);
    const unwanted = childMember(this.treeNode, key);
    removeChildren(this.treeNode, (child) => standsFor(child, (other) => other === unwanted));
  }

  /** Adds `mc:AlternateContent` where its elements belong, in place of any that they exclude. */
  addAlternateContent({ requires, choice, fallback }: AlternateContentInit, sibling?: XmlNode): AlternateContent {
    const mcNode = (kind: 'alternate' | 'branch', localName: string, children: readonly TreeNode[]): TreeNode => {
      const node = new TreeNode(new Role(kind, xmlName(MC_NAMESPACE, localName, 'mc'), this.treeNode.type));
      for (const child of children) members.moveInto(node, child);
      return node;
    };
    const choiceNode = mcNode('branch', 'Choice', choice.map(members.requireNode));
    writeAttribute(choiceNode, REQUIRES, requires.prefix);
    const fallbackNode = mcNode('branch', 'Fallback', fallback.map(members.requireNode));
    const alternate = new AlternateContent(mcNode('alternate', 'AlternateContent', [choiceNode, fallbackNode]));
    alternate.declareNamespace(requires);
    return this.insertBefore(alternate, sibling);
  }
}

const anyType = (): boolean => true;

function childMember(node: TreeNode, key: string): ChildMember {
  const member = node.type?.model.byKey.get(key);
  if (member?.kind === 'child') return member;
  const keys = node.type?.model.children.map((child) => child.key) ?? [];
  throw invalidValue(`A child of ${node.name.qualifiedName}`, key, `one of ${keys.join(', ')}`);
}

/** The instance that users hold for a node. */
export function viewOf(node: TreeNode): XmlNode {
  // Only the constructor of XmlNode sets `view`, and every generated class extends XmlElement.
  if (node.view) return node.view as XmlNode;
  if (node.kind === 'alternate') return new AlternateContent(node);
  if (node.kind === 'branch') return new AlternateBranch(node);
  if (node.type) return new node.type.elementClass(node as never) as XmlNode;
  return node.simpleType ? new SimpleElement(node) : new RawNode(node);
}

/** The child elements whose type passes a test. The others are not given views, nor copied if they are shared. */
export function childrenByType(parent: XmlNode, accepts: (type: ComplexType | undefined) => boolean): XmlNode[] {
  const node = parent.treeNode;
  const { slots } = node;
  let found: XmlNode[] | undefined;
  for (let at = 0; at < slots.length; at++) {
    const child = slots[at];
    if (!child?.isElement || !accepts(child.kind === 'element' ? child.type : undefined)) continue;
    const view = viewOf(node.childAt(at));
    if (found) found.push(view);
    else found = [view];
  }
  return found ?? [];
}

function valueOf(node: TreeNode): unknown {
  return node.simpleType ? members.readText(node, node.simpleType) : viewOf(node);
}

function readMember(node: TreeNode, member: AttributeMember | ChildMember): unknown {
  if (member.kind === 'attribute') return members.readAttribute(node, member);
  if (member.max > 1) return members.findChildren(node, member).map(valueOf);
  const child = members.findChild(node, member);
  if (child) return valueOf(child);
  if (member.min === 0) return undefined;
  // The file lacks a required child. A stand-in keeps the property's type true.
  return member.simpleType ? emptyValue(member.simpleType) : viewOf(members.draftChild(node, member, undefined));
}

function installAccessors(type: ComplexType): void {
  const prototype: unknown = type.elementClass.prototype;
  const define = (
    key: string,
    get: (node: TreeNode) => unknown,
    set: (node: TreeNode, value: unknown) => void,
  ): void => {
    Object.defineProperty(prototype, key, {
      get(this: XmlNode) {
        return get(this.treeNode);
      },
      set(this: XmlNode, value: unknown) {
        set(this.treeNode, value);
      },
    });
  };
  type.hasAccessors = true;
  Object.defineProperty(prototype, 'schemaType', { value: type.name });
  for (const [key, member] of type.model.byKey) {
    define(
      key,
      (node) => readMember(node, member),
      member.kind === 'attribute'
        ? (node, value) => members.setAttribute(node, member, value)
        : (node, value) => members.setChild(node, member, value),
    );
  }
  const { text } = type.model.definition;
  if (text) {
    define(
      members.TEXT_KEY,
      (node) => members.readText(node, text),
      (node, value) => writeText(node, members.spellText(node.name, text, value)),
    );
  }
}
