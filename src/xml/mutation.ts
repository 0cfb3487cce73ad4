import { invalidOperation } from '../errors.js';
import type { ChildMember } from './complex-type.js';
import { sameName, type XmlName } from './names.js';
import { CONTENT_CHANGED, DRAFT, HOLDS_SHARED, RETIRED, SHARED, TAG_CHANGED, type TreeNode } from './tree.js';

// Every write to a tree goes through this file. Callers check their input first: nothing here
// fails once it has started to change the tree.

/** Below this length a list is copied to grow, because growing in place reserves room for sixteen more. */
const SHORT_LIST = 12;

/** A copy of a short list with one more item, and no room to spare. */
export function appended<T>(items: readonly T[] | undefined, item: T): T[] {
  return items?.length ? items.toSpliced(items.length, 0, item) : [item];
}

/** Throws if a write to `node` would be lost, and returns the root of its tree. */
export function writableRoot(node: TreeNode): TreeNode {
  const root = node.root;
  if (root.flags & RETIRED) {
    throw invalidOperation(
      root.extras?.refusal ?? `This object (${root.name.qualifiedName}) has been removed and cannot be changed.`,
    );
  }
  return root;
}

/** Marks a node and its ancestors as changed, makes drafts among them real, and returns the root. */
export function touch(node: TreeNode, flag: number): TreeNode {
  const root = writableRoot(node);
  node.flags |= flag;
  for (let child = node, parent = node.parent; parent; child = parent, parent = parent.parent) {
    parent.flags |= CONTENT_CHANGED;
    if (child.flags & DRAFT) {
      child.flags &= ~DRAFT;
      place(parent, child);
    }
  }
  return root;
}

/** Sets or, for `undefined`, removes an attribute. */
export function writeAttribute(node: TreeNode, name: XmlName, value: string | undefined): void {
  const { attributes } = node;
  let at = attributes.length - 1;
  while (at >= 0 && !sameName(attributes[at]?.name ?? name, name)) at--;
  const current = at < 0 ? undefined : attributes[at];
  // Writing a draft's initial value is still a request for the element to exist.
  if (current?.value === value && (value === undefined || !isPending(node))) return void writableRoot(node);
  const root = touch(node, TAG_CHANGED);
  if (value === undefined) node.loadedAttributes = attributes.toSpliced(at, 1);
  else if (current) node.loadedAttributes = attributes.with(at, { name: current.name, value });
  else node.loadedAttributes = appended(attributes, { name, value });
  root.owner?.elementChanged(node);
}

/** Replaces all that is inside an element with text. */
export function writeText(node: TreeNode, text: string): void {
  if (!isPending(node) && node.text === text && !node.children.some((child) => child.isElement)) {
    return void writableRoot(node);
  }
  touch(node, CONTENT_CHANGED);
  if (typeof node.content === 'object') for (const child of node.children) release(node, child);
  node.content = text === '' ? [] : text;
}

/** Notes that `child` has been taken from among the children of `parent`. */
function release(parent: TreeNode, child: TreeNode): void {
  const extras = parent.writableExtras;
  extras.removals++;
  extras.lastRemoved = child;
  child.parent = undefined;
}

/** Whether a node is a draft or lies inside one. */
export function isPending(node: TreeNode | undefined): boolean {
  for (let current = node; current; current = current.parent) if (current.flags & DRAFT) return true;
  return false;
}

/** Whether a child is one of the matching members, or `mc:AlternateContent` that holds one. */
export function standsFor(child: TreeNode, matches: (member: ChildMember) => boolean): boolean {
  if (child.kind === 'alternate' || child.kind === 'branch') return child.children.some((it) => standsFor(it, matches));
  return child.member !== undefined && matches(child.member);
}

function rankOf(parent: TreeNode, child: TreeNode): number | undefined {
  if (child.member) return child.member.rank;
  if (child.kind === 'element') return parent.type?.model.wildcard?.rank;
  for (const inner of child.children) {
    const rank = rankOf(parent, inner);
    if (rank !== undefined) return rank;
  }
  return undefined;
}

/** The index after every child that the schema puts before or beside `child`. */
function schemaPosition(parent: TreeNode, child: TreeNode): number {
  const { slots } = parent;
  const rank = rankOf(parent, child) ?? Infinity;
  let position = slots.length;
  for (let at = position - 1; at >= 0; at--) {
    const sibling = slots[at];
    const siblingRank = sibling && rankOf(parent, sibling);
    if (siblingRank === undefined) continue;
    if (siblingRank <= rank) break;
    position = at;
  }
  return position;
}

function membersIn(child: TreeNode): ChildMember[] {
  if (child.member) return [child.member];
  return child.kind === 'element' ? [] : child.children.flatMap(membersIn);
}

function dropChildren(parent: TreeNode, unwanted: (child: TreeNode) => boolean): void {
  parent.content = parent.children.filter((child) => {
    if (!unwanted(child)) return true;
    release(parent, child);
    return false;
  });
}

function displaces(member: ChildMember, other: ChildMember): boolean {
  return other === member ? member.max === 1 : member.rivals.has(other);
}

function dropDisplaced(parent: TreeNode, member: ChildMember): void {
  dropChildren(parent, (child) => standsFor(child, (other) => displaces(member, other)));
}

/** Takes out the children that cannot stand beside a new `member`. */
function makeRoom(parent: TreeNode, member: ChildMember): void {
  if (member.max > 1 && member.rivals.size === 0) return;
  for (const child of parent.slots) {
    if (!child.member || displaces(member, child.member)) return dropDisplaced(parent, member);
  }
}

/** Stops giving out the blank draft of a member. */
function forgetDraft(parent: TreeNode, member: ChildMember | undefined): void {
  const { extras } = parent;
  if (!extras?.drafts) return;
  const left = extras.drafts.filter((draft) => draft.member !== member);
  extras.drafts = left.length > 0 ? left : undefined;
  if (!extras.drafts && !extras.owner && extras.removals === 0 && extras.refusal === undefined)
    parent.extras = undefined;
}

// Only this file changes the list. It never gets here with an empty one, which nodes share.
const editableSlots = (parent: TreeNode): TreeNode[] => parent.slots as TreeNode[];

/** Puts a node among the children, with no record of the change. `before` counts only where the schema allows. */
export function place(parent: TreeNode, child: TreeNode, before?: TreeNode): void {
  // The branches of mc:AlternateContent do not compete with each other.
  if (parent.kind !== 'alternate' && parent.slots.length > 0) {
    if (child.member) makeRoom(parent, child.member);
    else for (const member of membersIn(child)) makeRoom(parent, member);
  }
  forgetDraft(parent, child.member);
  const { slots } = parent;
  const rank = before && rankOf(parent, child);
  const fits = before?.parent === parent && (rank === undefined || rank === (rankOf(parent, before) ?? rank));
  const position = fits ? slots.indexOf(before) : schemaPosition(parent, child);
  if (slots.length === 0) parent.content = [child];
  else if (slots.length < SHORT_LIST) parent.content = slots.toSpliced(position, 0, child);
  else if (position === slots.length) editableSlots(parent).push(child);
  else editableSlots(parent).splice(position, 0, child);
  if (child.flags & SHARED) parent.flags |= HOLDS_SHARED;
  else {
    child.parent = parent;
    child.flags &= ~(RETIRED | DRAFT);
  }
}

/** Adds a node that has no parent. */
export function insert(parent: TreeNode, child: TreeNode, before?: TreeNode): void {
  const root = touch(parent, CONTENT_CHANGED);
  place(parent, child, before);
  root.owner?.elementChanged(child);
}

/** Removes the matching children. */
export function removeChildren(parent: TreeNode, unwanted: (child: TreeNode) => boolean): void {
  if (!parent.children.some(unwanted)) return void writableRoot(parent);
  const root = touch(parent, CONTENT_CHANGED);
  dropChildren(parent, unwanted);
  root.owner?.childRemoved(parent);
}

/** Takes a node out of its parent. */
export function detach(node: TreeNode): void {
  const { parent } = node;
  if (!parent) return;
  if (node.flags & DRAFT) {
    if (parent.extras?.drafts?.includes(node)) forgetDraft(parent, node.member);
    node.flags &= ~DRAFT;
    node.parent = undefined;
    return;
  }
  const root = touch(parent, CONTENT_CHANGED);
  editableSlots(parent).splice(parent.slots.lastIndexOf(node), 1);
  release(parent, node);
  root.owner?.childRemoved(parent);
}
