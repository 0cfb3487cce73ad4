import { invalidOperation } from '../errors.js';
import type { ChildMember } from './complex-type.js';
import { sameName, type XmlName } from './names.js';
import { CONTENT_CHANGED, DRAFT, leafNode, RETIRED, TAG_CHANGED, type TreeNode } from './tree.js';

// Every write to a tree goes through this file. Callers check their input first: nothing here
// fails once it has started to change the tree.

/** Below this length a list is copied to grow, because growing in place reserves room for sixteen more. */
const SHORT_LIST = 12;

/** Throws if a write to `node` would be lost, and returns the root of its tree. */
export function writableRoot(node: TreeNode): TreeNode {
  const root = node.root;
  if (root.flags & RETIRED) {
    throw invalidOperation(
      root.value || `This object (${root.name.qualifiedName}) has been removed and cannot be changed.`,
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
  else node.loadedAttributes = attributes.toSpliced(attributes.length, 0, { name, value });
  root.owner?.elementChanged(node);
}

/** Replaces all that is inside an element with text. */
export function writeText(node: TreeNode, text: string): void {
  if (!isPending(node) && node.text === text && !node.children.some((child) => child.isElement)) {
    return void writableRoot(node);
  }
  touch(node, CONTENT_CHANGED);
  for (const child of node.children) child.parent = undefined;
  node.removals++;
  node.lastRemoved = undefined;
  node.loadedChildren = text === '' ? [] : [leafNode('text', text, node)];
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
  const { children } = parent;
  const rank = rankOf(parent, child) ?? Infinity;
  let position = children.length;
  for (let at = position - 1; at >= 0; at--) {
    const sibling = children[at];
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
  parent.loadedChildren = parent.children.filter((child) => {
    if (!unwanted(child)) return true;
    child.parent = undefined;
    parent.removals++;
    parent.lastRemoved = child;
    return false;
  });
}

function displaces(member: ChildMember, other: ChildMember): boolean {
  return other === member ? member.max === 1 : member.rivals.has(other);
}

/** Takes out the children that cannot stand beside a new `member`. */
function makeRoom(parent: TreeNode, member: ChildMember): void {
  if (member.max > 1 && member.rivals.size === 0) return;
  for (const child of parent.children) {
    if (child.member && !displaces(member, child.member)) continue;
    return dropChildren(parent, (it) => standsFor(it, (other) => displaces(member, other)));
  }
}

function forgetDrafts(parent: TreeNode, isDone: (draft: TreeNode) => boolean): void {
  const left = parent.drafts?.filter((draft) => !isDone(draft));
  parent.drafts = left?.length ? left : undefined;
}

/** Puts a node among the children, with no record of the change. `before` counts only where the schema allows. */
export function place(parent: TreeNode, child: TreeNode, before?: TreeNode): void {
  // The branches of mc:AlternateContent do not compete with each other.
  if (parent.kind !== 'alternate' && parent.children.length > 0) {
    if (child.member) makeRoom(parent, child.member);
    else for (const member of membersIn(child)) makeRoom(parent, member);
  }
  if (parent.drafts) forgetDrafts(parent, (draft) => draft.member === child.member);
  const { children } = parent;
  const rank = before && rankOf(parent, child);
  const fits = before?.parent === parent && (rank === undefined || rank === (rankOf(parent, before) ?? rank));
  const position = fits ? children.indexOf(before) : schemaPosition(parent, child);
  if (children.length === 0) parent.loadedChildren = [child];
  else if (children.length < SHORT_LIST) parent.loadedChildren = children.toSpliced(position, 0, child);
  else if (position === children.length) parent.loadedChildren?.push(child);
  else parent.loadedChildren?.splice(position, 0, child);
  child.parent = parent;
  child.flags &= ~(RETIRED | DRAFT);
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
    forgetDrafts(parent, (draft) => draft === node);
    node.flags &= ~DRAFT;
    node.parent = undefined;
    return;
  }
  const root = touch(parent, CONTENT_CHANGED);
  parent.loadedChildren?.splice(parent.children.lastIndexOf(node), 1);
  parent.removals++;
  parent.lastRemoved = node;
  node.parent = undefined;
  root.owner?.childRemoved(parent);
}
