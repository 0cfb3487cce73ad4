import { invalidOperation, invalidValue } from '../errors.js';
import { partOf, type Part } from '../opc/part.js';
import type { XmlNode } from '../xml/nodes.js';
import { RETIRED, type TreeNode } from '../xml/tree.js';
import { checkWritable } from './context.js';
import { OFFICE_RELATIONSHIP } from './part-kinds.js';

// Text can be given links and pictures before it is in a part. Until then, the root of its tree
// holds what the relationship ids in it stand for.

interface Reference {
  readonly type: string;
  readonly target: Part | string;
}

const held = new WeakMap<TreeNode, Map<string, Reference>>();

function lookUp(element: XmlNode, id: string | undefined): Reference | undefined {
  const part = partOf(element);
  if (!part) return id ? held.get(element.treeNode.root)?.get(id) : undefined;
  const relationship = part.relationships.get(id);
  const target = relationship?.isExternal ? relationship.target : relationship?.part;
  return relationship && target ? { type: relationship.type, target } : undefined;
}

/** The id by which an attribute of `element` names a part or a URL. The element need not be in a part yet. */
export function referenceTo(element: XmlNode, type: string, target: Part | string): string {
  checkWritable(element);
  const part = partOf(element);
  if (part) return part.relationships.reference(type, target);
  const { root } = element.treeNode;
  const references = held.get(root) ?? new Map<string, Reference>();
  const id = `held${references.size + 1}`;
  held.set(root, references.set(id, { type, target }));
  return id;
}

/** The part or URL that an id in an attribute of `element` stands for. */
export function targetOf(element: XmlNode, id: string | undefined): Part | string | undefined {
  return lookUp(element, id)?.target;
}

/** One attribute that names a relationship. `reference` is `undefined` if the file lacks the target. */
interface Use {
  readonly element: XmlNode;
  readonly attribute: string;
  readonly id: string;
  readonly reference: Reference | undefined;
}

function usesIn(element: XmlNode, origin: XmlNode): Use[] {
  const own = element.rawAttributes
    .filter(({ name, value }) => name.namespace === OFFICE_RELATIONSHIP && value !== '')
    .map(({ name, value }) => ({ element, attribute: name.localName, id: value, reference: lookUp(origin, value) }));
  return [...own, ...element.childElements.flatMap((child) => usesIn(child, origin))];
}

/** Lets an element that is about to be taken out remember what it refers to, so that it can be put back. */
export function holdReferences(element: XmlNode): void {
  const entries = usesIn(element, element).flatMap(({ id, reference }) =>
    reference ? [[id, reference] as const] : [],
  );
  if (entries.length > 0) held.set(element.treeNode, new Map(entries));
}

/**
 * Gives the ids in `element`, which mean something where `origin` is, the same meaning where `destination` is.
 * `element` has no parent and is about to be put there. If this throws, nothing has changed.
 */
export function carryReferences(element: XmlNode, origin: XmlNode, destination: XmlNode): void {
  checkWritable(destination);
  if (origin.treeNode.root === destination.treeNode.root) return;
  const uses = usesIn(element, origin);
  const deck = partOf(destination)?.package;
  for (const { reference } of uses) {
    if (!reference && !partOf(origin)) throw invalidOperation('The link or picture is of something that was removed.');
    if (deck && typeof reference?.target === 'object' && reference.target.package !== deck) {
      throw invalidValue('A linked slide or picture', reference.target.name, 'one of this presentation');
    }
  }
  element.treeNode.flags &= ~RETIRED;
  for (const { element: user, attribute, reference } of uses) {
    const id = reference ? referenceTo(destination, reference.type, reference.target) : '';
    user.setAttribute(`r:${attribute}`, id, OFFICE_RELATIONSHIP);
  }
}
