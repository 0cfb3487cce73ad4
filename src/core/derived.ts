import { partOf } from '../opc/part.js';
import type { XmlNode } from '../xml/nodes.js';

const revisions = new WeakMap<XmlNode, { count: number }>();

/** A number that changes whenever an element or attribute of a node's part does. */
function revisionOf(node: XmlNode): number | undefined {
  const part = partOf(node);
  if (!part) return undefined;
  const known = revisions.get(part.xml);
  if (known) return known.count;
  const revision = { count: 0 };
  revisions.set(part.xml, revision);
  part.watch(() => revision.count++);
  part.watchRemovals(() => revision.count++);
  return 0;
}

/** Remembers what `derive` gives for an element until the structure of the element's part changes. */
export function derived<E extends XmlNode, T>(derive: (element: E) => T): (element: E) => T {
  const results = new WeakMap<E, { revision: number; value: T }>();
  return (element) => {
    const [revision, known] = [revisionOf(element), results.get(element)];
    if (known && known.revision === revision) return known.value;
    const value = derive(element);
    if (revision !== undefined) results.set(element, { revision, value });
    return value;
  };
}
