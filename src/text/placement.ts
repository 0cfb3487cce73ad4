import { checkWritable, isRetired, retire } from '../core/context.js';
import { copyElement } from '../core/copy-parts.js';
import { carryReferences, holdReferences } from '../core/references.js';
import { outermost } from '../core/shape-elements.js';
import { partOf } from '../opc/part.js';
import { viewOf, type XmlNode } from '../xml/nodes.js';
import { listedChildren } from './content.js';

// How paragraphs, portions and links get into a tree and out of it, with what they refer to.

/** `element` if it is free, else a copy, with its links and pictures made valid for `destination`. */
export function takeOrCopy<T extends XmlNode>(element: T, destination: XmlNode): T {
  checkWritable(destination);
  const [from, to] = [partOf(element), partOf(destination)];
  if (from && to && from.package !== to.package && !isRetired(element)) return copyElement(element, to);
  const taken = element.parentNode ? element.clone() : element;
  carryReferences(taken, element, destination);
  return taken;
}

/** Puts `element` before one of the listed children of `parent`, or after them all. */
export function insertListed(parent: XmlNode, element: XmlNode, before: XmlNode | undefined): void {
  const isInsideBranch = before && before.parentNode !== parent && before.parentNode?.childElements[0] !== before;
  const sibling = before && (isInsideBranch ? before : outermost(before));
  (sibling?.parentNode ?? parent).insertBefore(element, sibling);
}

/** Puts `elements` right after `sibling`. */
export function insertAfter(sibling: XmlNode, elements: readonly XmlNode[]): void {
  const parent = sibling.parentNode;
  const siblings = parent?.treeNode.children ?? [];
  const next = siblings[siblings.indexOf(sibling.treeNode) + 1];
  for (const element of elements) parent?.insertBefore(element, next && viewOf(next));
}

/** Takes an element out. It cannot be changed any more, but it can be added again. */
export function takeOut(element: XmlNode): void {
  checkWritable(element);
  // Only what a user has seen can come back.
  if (element.facade) holdReferences(element);
  retire(element);
}

/** As `takeOut`, and removes the `mc:AlternateContent` around the element if that leaves it with nothing to show. */
export function removeListed(element: XmlNode): void {
  const [around, branch] = [outermost(element), element.parentNode];
  takeOut(element);
  if (around !== element && branch && listedChildren(branch).length === 0) around.detach();
}
