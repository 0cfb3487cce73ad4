import { viewOf, type XmlNode } from './nodes.js';
import type { TreeNode } from './tree.js';

/**
 * The children of an element that `select` accepts, with constant-time access. It follows every edit
 * to the tree, and neither appending to a long list nor removing one child makes it read the list again.
 */
export class ChildIndex<T> {
  private parent: TreeNode | undefined;
  private removals = 0;
  private childCount = 0;
  private items: T[] = [];
  private nodes: TreeNode[] = [];
  private scanFrom = 0;

  constructor(private readonly select: (child: XmlNode) => T | undefined) {}

  /** The accepted children of `element`. The array may grow later, so copy it before iterating while editing. */
  of(element: XmlNode | undefined): readonly T[] {
    if (!element) return [];
    const parent = element.treeNode;
    const { children } = parent;
    if (parent === this.parent && parent.removals !== this.removals) this.followRemoval(parent);
    // With nothing removed and the last item still at its index, nothing was inserted before it.
    const isCurrent = parent === this.parent && parent.removals === this.removals;
    if (!isCurrent || (this.scanFrom > 0 && children[this.scanFrom - 1] !== this.nodes[this.nodes.length - 1])) {
      this.parent = parent;
      this.removals = parent.removals;
      this.items = [];
      this.nodes = [];
      this.scanFrom = 0;
    }
    for (let at = this.scanFrom; at < children.length; at++) {
      const child = children[at];
      const item = child?.isElement ? this.select(viewOf(child)) : undefined;
      if (!child || item === undefined) continue;
      this.items.push(item);
      this.nodes.push(child);
      this.scanFrom = at + 1;
    }
    this.childCount = children.length;
    return this.items;
  }

  /** Catches up if all that has happened is that one item was taken out. */
  private followRemoval({ removals, children, extras }: TreeNode): void {
    const lastRemoved = extras?.lastRemoved;
    const isOnlyChange = removals === this.removals + 1 && children.length === this.childCount - 1;
    const at = isOnlyChange && lastRemoved ? this.nodes.indexOf(lastRemoved) : -1;
    if (at < 0) return;
    this.items = this.items.toSpliced(at, 1);
    this.nodes.splice(at, 1);
    this.scanFrom--;
    this.removals = removals;
  }
}
