import type { ComplexType } from './complex-type.js';
import { childrenByType, type XmlNode } from './nodes.js';
import type { ElementClass } from './typing.js';

// Ways to look into a tree that make few nodes and views.

/** Picks the elements of some generated classes. */
export class ClassFilter<T extends XmlNode> {
  constructor(private readonly classes: readonly ElementClass<T>[]) {}

  accepts(node: XmlNode): node is T {
    return node.treeNode.kind === 'element' && this.acceptsType(node.treeNode.type);
  }

  among(nodes: readonly XmlNode[]): T[] {
    return nodes.filter((node) => this.accepts(node));
  }

  childrenOf(parent: XmlNode): T[] {
    // A child of one of the types is an instance of its class.
    return childrenByType(parent, this.acceptsType) as T[];
  }

  private readonly acceptsType = (type: ComplexType | undefined): boolean => {
    const classes: readonly unknown[] = this.classes;
    return classes.includes(type?.elementClass);
  };
}

/** Whether one of the children is `mc:AlternateContent`. */
export function holdsAlternateContent(parent: XmlNode): boolean {
  for (const child of parent.treeNode.slots) if (child.kind === 'alternate') return true;
  return false;
}

/** The same element, to read once. Entering it leaves nothing in memory if it is still a span of its source. */
export function glance<T extends XmlNode>(element: T): T {
  const { source, content } = element.treeNode;
  return source && !content ? element.clone() : element;
}
