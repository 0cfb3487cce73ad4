import { viewOf, type XmlNode } from './nodes.js';
import type { TreeNode } from './tree.js';

/**
 * The children of an element that `select` accepts, with constant-time access. It follows every edit
 * to the tree, and appending to a long list does not make it read the list again.
 */
export class ChildIndex<T> {
  private parent: TreeNode | undefined;
  private removals = 0;
  private items: T[] = [];
  private lastNode: TreeNode | undefined;
  private scanFrom = 0;

  constructor(private readonly select: (child: XmlNode) => T | undefined) {}

  /** The accepted children of `element`. The array may grow later, so copy it before iterating while editing. */
  of(element: XmlNode | undefined): readonly T[] {
    if (!element) return [];
    const parent = element.treeNode;
    const { children } = parent;
    // With nothing removed and the last item still at its index, nothing was inserted before it.
    const isCurrent = parent === this.parent && parent.removals === this.removals;
    if (!isCurrent || (this.scanFrom > 0 && children[this.scanFrom - 1] !== this.lastNode)) {
      this.parent = parent;
      this.removals = parent.removals;
      this.items = [];
      this.scanFrom = 0;
    }
    for (let at = this.scanFrom; at < children.length; at++) {
      const child = children[at];
      const item = child?.isElement ? this.select(viewOf(child)) : undefined;
      if (item === undefined) continue;
      this.items.push(item);
      this.lastNode = child;
      this.scanFrom = at + 1;
    }
    return this.items;
  }
}
