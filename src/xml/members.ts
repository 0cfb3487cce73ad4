import { invalidOperation, invalidValue } from '../errors.js';
import type { AttributeMember, ChildMember, ComplexType } from './complex-type.js';
import { holdsNamespace, toTransitional } from './dialect.js';
import {
  appended,
  detach,
  insert,
  place,
  removeChildren,
  standsFor,
  writableRoot,
  writeAttribute,
  writeText,
} from './mutation.js';
import { sameName, type XmlName } from './names.js';
import { freeRole, memberRole } from './role.js';
import { describeType, emptyValue, formatValue, parseValue, type SimpleType, type SimpleValue } from './simple-type.js';
import { activeBranch, DRAFT, leafNode, share, TAG_CHANGED, TreeNode, type XmlAttribute } from './tree.js';

// Reading and writing the attributes and children that a schema names, on nodes.

/** The key of an init object that lists children in order. */
const CHILDREN_KEY = 'children';
/** The property that holds the text of a type with simple content. */
export const TEXT_KEY = 'textValue';

/** The node behind a value, if the value is an element or raw node. */
export function nodeBehind(value: unknown): TreeNode | undefined {
  // Any object can be read by key, and one read is quicker than asking first.
  const node = (value as { treeNode?: unknown } | null | undefined)?.treeNode;
  return node instanceof TreeNode ? node : undefined;
}

/** Reads an attribute. A required one that is missing or unreadable gives its type's empty value. */
export function readAttribute(node: TreeNode, member: AttributeMember): SimpleValue | undefined {
  const text = node.attribute(member.name);
  const value =
    text === undefined ? text : parseValue(member.type, holdsNamespace(member.name) ? toTransitional(text) : text);
  return value ?? (member.required ? emptyValue(member.type) : undefined);
}

function spellAttribute(node: TreeNode, member: AttributeMember, value: unknown): string {
  const text = formatValue(member.type, value);
  if (text !== undefined) return text;
  throw invalidValue(`${node.name.qualifiedName}/@${member.name.qualifiedName}`, value, describeType(member.type));
}

/** Checks and sets an attribute. */
export function setAttribute(node: TreeNode, member: AttributeMember, value: unknown): void {
  const removes = value === undefined && !member.required;
  writeAttribute(node, member.name, removes ? undefined : spellAttribute(node, member, value));
}

/** Reads the text of an element as a value of its simple type. */
export function readText(node: TreeNode, type: SimpleType): SimpleValue {
  return parseValue(type, node.text) ?? emptyValue(type);
}

/** Checks a value for the text of an element, and spells it. */
export function spellText(name: XmlName, type: SimpleType, value: unknown): string {
  const text = formatValue(type, value);
  if (text === undefined) throw invalidValue(name.qualifiedName, value, describeType(type));
  // Office writes 1 and 0 in attributes, but words in elements.
  return typeof value === 'boolean' ? String(value) : text;
}

/** The first child that is `member`, looking into the active branch of `mc:AlternateContent`. */
export function findChild(node: TreeNode, member: ChildMember): TreeNode | undefined {
  const { slots } = node;
  for (let at = 0; at < slots.length; at++) {
    const child = slots[at];
    if (child?.member === member) return node.childAt(at);
    const branch = child?.kind === 'alternate' ? activeBranch(child) : undefined;
    const inner = branch && findChild(branch, member);
    if (inner) return inner;
  }
  return undefined;
}

/** Every child that is `member`, looking into the active branch of `mc:AlternateContent`. */
export function findChildren(node: TreeNode, member: ChildMember, found: TreeNode[] = []): TreeNode[] {
  const { slots } = node;
  for (let at = 0; at < slots.length; at++) {
    const child = slots[at];
    if (child?.member === member) found.push(node.childAt(at));
    const branch = child?.kind === 'alternate' ? activeBranch(child) : undefined;
    if (branch) findChildren(branch, member, found);
  }
  return found;
}

/** A new element of a type, under the type's usual name. */
export function newElement(type: ComplexType, init: unknown): TreeNode {
  return initialize(new TreeNode(type.role), type, init);
}

/** Gives a node the name that a parent has for it. */
export function adopt(node: TreeNode, member: ChildMember | undefined): TreeNode {
  if (member === node.member) return node;
  if (!member) node.role = freeRole(node.name, node.role);
  else if (sameName(node.name, member.name)) node.role = memberRole(member, node.name);
  else {
    node.role = memberRole(member);
    node.flags |= TAG_CHANGED;
  }
  return node;
}

const constants = new WeakSet<object>();

/**
 * Marks an init object that is used often, never changes and holds no elements. It is checked and built once,
 * and all its uses share those nodes until something enters them.
 */
export function constant<Init extends object>(init: Init): Init {
  constants.add(init);
  return init;
}

/** The shared node for a constant init object, or for none at all. */
function sharedChild(member: ChildMember, value: unknown): TreeNode | undefined {
  if (value !== undefined && (typeof value !== 'object' || value === null || !constants.has(value))) return undefined;
  let node = member.constants?.get(value);
  if (!node) (member.constants ??= new Map()).set(value, (node = share(newChild(member, value))));
  return node;
}

function newChild(member: ChildMember, value: unknown): TreeNode {
  const node = new TreeNode(memberRole(member));
  if (member.type) return initialize(node, member.type, value);
  if (member.simpleType) fillWithText(node, member.simpleType, value);
  return node;
}

/** The node for a value assigned to `member`. An element that is in use elsewhere is copied. */
function toChild(member: ChildMember, value: unknown, keepFrom?: TreeNode): TreeNode {
  const given = nodeBehind(value);
  if (given) {
    if (given.kind !== 'element' || given.type !== member.type || given.simpleType !== member.simpleType) {
      throw invalidValue(member.name.qualifiedName, value, member.type?.name ?? 'a plain value');
    }
    const staysPut = keepFrom !== undefined && given.parent === keepFrom && given.member === member;
    return staysPut ? given : adopt(isInUse(given) ? given.clone() : given, member);
  }
  return sharedChild(member, value)?.clone() ?? newChild(member, value);
}

const isInUse = (node: TreeNode): boolean => node.parent !== undefined || node.owner !== undefined;

function fillWithText(node: TreeNode, type: SimpleType, value: unknown): void {
  const text = spellText(node.name, type, value);
  if (text === '') return;
  if (node.content) place(node, leafNode('text', text, node));
  else node.content = text;
}

function listOf(member: ChildMember, value: unknown): readonly unknown[] {
  if (Array.isArray(value) && value.length <= member.max) return value;
  const limit = member.max === Infinity ? '' : ` of at most ${member.max}`;
  throw invalidValue(member.name.qualifiedName, value, `an array${limit}`);
}

/** Fills a new node from an init object, and supplies the required children that need no input. */
function initialize(node: TreeNode, type: ComplexType, init: unknown = {}): TreeNode {
  if (typeof init !== 'object' || init === null || Array.isArray(init)) {
    throw invalidValue(node.name.qualifiedName, init, `${type.name} or an object with its members`);
  }
  const { model } = type;
  // Any object can be read by key; each value is checked below.
  const values = init as Record<string, unknown>;
  let attributes: XmlAttribute[] | undefined;
  for (const key in values) {
    const value = values[key];
    if (value === undefined) continue;
    const member = model.byKey.get(key);
    if (member?.kind === 'attribute') {
      attributes = appended(attributes, { name: member.name, value: spellAttribute(node, member, value) });
    } else if (member?.max === 1) placeNew(node, member, value);
    else if (member) for (const item of listOf(member, value)) placeNew(node, member, item);
    else if (key === TEXT_KEY && model.definition.text) fillWithText(node, model.definition.text, value);
    else if (key === CHILDREN_KEY && Array.isArray(value)) for (const item of value) placeListed(node, item);
    else throw invalidValue(`A member of ${type.name}`, key, `one of ${[...model.byKey.keys()].join(', ')}`);
  }
  node.loadedAttributes = attributes;
  for (const member of model.required) {
    if (member.kind === 'attribute') {
      if (values[member.key] === undefined) spellAttribute(node, member, undefined);
    } else for (let count = countOf(node, member); count < member.min; count++) placeNew(node, member, undefined);
  }
  return node;
}

function countOf(node: TreeNode, member: ChildMember): number {
  let count = 0;
  for (const child of node.slots) {
    if (child.kind === 'alternate') return findChildren(node, member).length;
    if (child.member === member) count++;
  }
  return count;
}

function placeNew(parent: TreeNode, member: ChildMember, value: unknown): void {
  place(parent, sharedChild(member, value) ?? toChild(member, value));
}

function placeListed(parent: TreeNode, item: unknown): void {
  const given = requireNode(item);
  place(parent, adopt(isInUse(given) ? given.clone() : given, memberFor(parent, given)));
}

/** The node behind an argument that must be an element or raw node. */
export function requireNode(value: unknown): TreeNode {
  const node = nodeBehind(value);
  if (!node) throw invalidValue('A child', value, 'a generated element or a RawNode');
  return node;
}

/** Which member `child` would be in `parent`: by its name, or else by its class. */
function memberFor(parent: TreeNode, child: TreeNode): ChildMember | undefined {
  const model = parent.type?.model;
  if (!model || child.kind !== 'element') return undefined;
  const candidates = child.type ? model.childrenOfType(child.type) : [];
  if (candidates.length === 1) return candidates[0];
  const named = model.child(child.name);
  if (!child.type) return named?.simpleType && named.simpleType === child.simpleType ? named : undefined;
  // A new element only has its type's usual name, which says nothing about which member is meant.
  if (named?.type === child.type && (child.member ?? child.source)) return named;
  if (candidates.length === 0 && model.wildcard) return undefined;
  const [where, what] = [parent.name.qualifiedName, child.type.name];
  if (candidates.length === 0) throw invalidOperation(`${where} cannot hold ${what}.`);
  const keys = candidates.map((member) => member.key).join(', ');
  throw invalidOperation(`${where} can hold ${what} under several names; set or add one of ${keys}.`);
}

function refuseCycle(parent: TreeNode, child: TreeNode): void {
  for (let ancestor: TreeNode | undefined = parent; ancestor; ancestor = ancestor.parent) {
    if (ancestor === child) throw invalidOperation(`${child.name.qualifiedName} cannot be put inside itself.`);
  }
}

/** Moves a node into `parent`, at its schema position or before a sibling. */
export function moveInto(parent: TreeNode, child: TreeNode, before?: TreeNode): void {
  if (!parent.isElement) throw invalidOperation('Only an element can have children.');
  if (child.owner) throw invalidOperation('The root element of a part cannot be moved; clone it.');
  if (before && before.parent !== parent) throw invalidOperation('The node to insert before is not a child here.');
  refuseCycle(parent, child);
  const member = memberFor(parent, child);
  writableRoot(parent);
  if (before === child) return;
  detach(child);
  insert(parent, adopt(child, member), before);
}

/** Sets, replaces or removes the child or children that are `member`. */
export function setChild(node: TreeNode, member: ChildMember, value: unknown): void {
  const isMember = (child: TreeNode): boolean => standsFor(child, (other) => other === member);
  const values = value === undefined ? [] : member.max > 1 ? listOf(member, value) : [value];
  if (values.length < member.min) {
    const needed = member.max > 1 ? `at least ${member.min}` : 'a value';
    throw invalidValue(member.name.qualifiedName, value, `${needed}, which ${node.name.qualifiedName} requires`);
  }
  const current = member.max === 1 && value !== undefined ? findChild(node, member) : undefined;
  if (current && nodeBehind(value) === current) return;
  if (current && member.simpleType) return writeText(current, spellText(member.name, member.simpleType, value));
  const children = values.map((item) => toChild(member, item, node));
  for (const child of children) refuseCycle(node, child);
  if (member.max > 1 || children.length === 0) removeChildren(node, isMember);
  for (const child of children) insert(node, child.parent ? child.clone() : child);
}

/** Adds one more of a repeated member, or sets a single one. */
export function addChild(node: TreeNode, member: ChildMember, value: unknown, before?: TreeNode): TreeNode {
  if (member.max > 1 && member.max < Infinity && findChildren(node, member).length >= member.max) {
    throw invalidOperation(`${node.name.qualifiedName} holds at most ${member.max} of ${member.name.qualifiedName}.`);
  }
  const child = toChild(member, value);
  refuseCycle(node, child);
  insert(node, child, before);
  return child;
}

/** A stand-in for an absent child, which joins `node` when something is first written to it. */
export function draftChild(node: TreeNode, member: ChildMember, init: unknown): TreeNode {
  // A blank draft is given out again, so that two cannot overwrite each other.
  const drafts = node.extras?.drafts;
  if (init === undefined && drafts) for (const draft of drafts) if (draft.member === member) return draft;
  const isComplete = init !== undefined || (member.type !== undefined && needsNoInput(member.type));
  const draft = isComplete ? toChild(member, init) : new TreeNode(memberRole(member));
  draft.flags |= DRAFT;
  draft.parent = node;
  if (init === undefined) node.writableExtras.drafts = appended(drafts, draft);
  return draft;
}

function needsNoInput(type: ComplexType): boolean {
  return type.model.required.every((member) => member.kind === 'child' && member.type && needsNoInput(member.type));
}
