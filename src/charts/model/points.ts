import { ChildIndex } from '../../xml/child-index.js';
import type { XmlNode } from '../../xml/nodes.js';

/** The children of an element by the index of the point that each is for, with constant-time access. */
export class PointIndex<T> {
  private readonly children: ChildIndex<T>;
  private readonly byPoint = new Map<number, T>();
  private known: readonly T[] = [];
  private count = 0;

  constructor(
    type: abstract new (...args: never) => T,
    private readonly pointOf: (child: T) => number,
  ) {
    this.children = new ChildIndex((child) => (child instanceof type ? child : undefined));
  }

  /** The child of `parent` for a point. */
  find(parent: XmlNode | undefined, point: number): T | undefined {
    const children = this.children.of(parent);
    if (children !== this.known) {
      this.byPoint.clear();
      [this.known, this.count] = [children, 0];
    }
    for (const child of children.slice(this.count)) this.byPoint.set(this.pointOf(child), child);
    this.count = children.length;
    return this.byPoint.get(point);
  }

  /** The first child of `parent` for a later point. */
  after(parent: XmlNode, point: number): T | undefined {
    const children = this.children.of(parent);
    const last = children.at(-1);
    return last && this.pointOf(last) > point ? children.find((child) => this.pointOf(child) > point) : undefined;
  }
}
