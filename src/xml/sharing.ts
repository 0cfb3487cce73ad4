import type { Binding } from './binding.js';
import { DEFAULT_MAX_DEPTH, marshal, readDocument } from './document.js';
import type { XmlNode } from './nodes.js';

// A subtree that nothing has entered is only a span of its source, and a copy of it costs one node.

/** The same element, to read once. Entering it leaves nothing in memory if it is still a span. */
export function glance<T extends XmlNode>(element: T): T {
  const { source, loadedChildren } = element.treeNode;
  return source && !loadedChildren ? element.clone() : element;
}

/** Makes copies of an element, which stay spans until something enters them. `pick` finds it under a top-level element. */
export function copier<Root extends XmlNode, T extends XmlNode>(
  binding: Binding,
  root: () => Root,
  pick: (root: Root) => T,
): () => T {
  let original: T | undefined;
  // A top-level element is read back as the class that it was written from.
  const read = (): Root => readDocument(marshal(root()), binding, { maxDepth: DEFAULT_MAX_DEPTH }) as Root;
  return () => (original ??= pick(read())).clone();
}
