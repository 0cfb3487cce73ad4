import { invalidOperation, invalidValue } from '../errors.js';
import { partOf, type Part } from '../opc/part.js';
import type { XmlNode } from '../xml/nodes.js';
import { RETIRED, type TreeNode } from '../xml/tree.js';
import { checkWritable, isRetired } from './context.js';
import { PartKinds } from './part-kinds.js';
import { idAttributesIn, type IdAttribute } from './relationship-ids.js';

// Text can be given links and pictures before it is in a part. Until then, the root of its tree
// holds what the relationship ids in it stand for.

interface Reference {
  readonly type: string;
  readonly target: Part | string;
}

const held = new WeakMap<TreeNode, Map<string, Reference>>();
let heldCount = 0;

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
  const id = `held${++heldCount}`;
  held.set(root, references.set(id, { type, target }));
  return id;
}

/** The part or URL that an id in an attribute of `element` stands for. */
export function targetOf(element: XmlNode, id: string | undefined): Part | string | undefined {
  return lookUp(element, id)?.target;
}

/** The attributes in `element` that name relationships, each with what it means where `origin` is. */
function usesIn(element: XmlNode, origin: XmlNode): { attribute: IdAttribute; reference: Reference | undefined }[] {
  return idAttributesIn(element).map((attribute) => ({ attribute, reference: lookUp(origin, attribute.id) }));
}

/** Lets an element that is about to be taken out remember what it refers to, so that it can be put back. */
export function holdReferences(element: XmlNode): void {
  const entries = usesIn(element, element).flatMap(({ attribute, reference }) =>
    reference ? [[attribute.id, reference] as const] : [],
  );
  if (entries.length > 0) held.set(element.treeNode, new Map(entries));
}

function checkTarget(target: Part | string, source: Part | undefined): void {
  if (typeof target === 'string') return;
  if (source && target.package !== source.package) {
    throw invalidValue('A linked slide or picture', target.name, 'one of this presentation');
  }
  if (target.contentType !== PartKinds.slide.contentType) return;
  if (isRetired(target.xml)) throw invalidOperation('The slide to link to has been removed.');
  // The one slide that a notes page relates to is the slide that it belongs to.
  if (source?.contentType === PartKinds.notesSlide.contentType) throw invalidOperation('Notes cannot link to a slide.');
}

/**
 * Gives the ids in `element`, which mean something where `origin` is, the same meaning where `destination` is.
 * `element` has no parent and is about to be put there. If this throws, nothing has changed.
 */
export function carryReferences(element: XmlNode, origin: XmlNode, destination: XmlNode): void {
  checkWritable(destination);
  if (origin.treeNode.root === destination.treeNode.root) return;
  const uses = usesIn(element, origin);
  for (const { reference } of uses) {
    if (reference) checkTarget(reference.target, partOf(destination));
    else if (!partOf(origin)) throw invalidOperation('The link or picture is in something that has been removed.');
  }
  element.treeNode.flags &= ~RETIRED;
  for (const { attribute, reference } of uses) {
    attribute.id = reference ? referenceTo(destination, reference.type, reference.target) : '';
  }
}
