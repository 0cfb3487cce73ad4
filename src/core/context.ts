import { invalidOperation } from '../errors.js';
import type { OpcPackage } from '../opc/package.js';
import { partOf, type Part } from '../opc/part.js';
import type { Presentation } from '../presentation.js';
import type { AnyShape } from '../shapes/shape-factory.js';
import type { BaseSlide } from '../slides/base-slide.js';
import { writableRoot } from '../xml/mutation.js';
import type { XmlNode } from '../xml/nodes.js';
import { RETIRED } from '../xml/tree.js';
import type { ShapeElement } from './shape-elements.js';

// Facade objects hold only an element. Everything else is found from it, here.

/** What a lower layer may ask of the presentation that it is in. */
export interface Deck {
  readonly presentation: Presentation;
  /** The part that holds `p:presentation`. */
  readonly mainPart: Part;
  /** The slide, layout, master or notes page that a part holds. */
  slideOf(part: Part): BaseSlide | undefined;
  /** The facade of a shape element. */
  shapeOf(element: ShapeElement): AnyShape;
}

const decks = new WeakMap<OpcPackage, Deck>();

/** Ties a package to its presentation. */
export function registerDeck(owner: OpcPackage, deck: Deck): void {
  decks.set(owner, deck);
}

/** The deck that a part belongs to. */
export function deckOf(part: Part): Deck {
  const deck = decks.get(part.package);
  if (!deck) throw invalidOperation(`${part.name} is not in a presentation.`);
  return deck;
}

/** The part that holds an element. Throws if the element has been removed, or not added yet. */
export function requirePart(element: XmlNode, what: string): Part {
  const part = isRetired(element) ? undefined : partOf(element);
  if (!part) throw invalidOperation(`${what} is not in a presentation: it has been removed, or not added yet.`);
  return part;
}

/** The one facade object of an element, so that the same element always gives the same object. */
export function facadeOf<T extends object>(
  element: XmlNode,
  type: abstract new (...args: never) => T,
  create: () => T,
): T {
  const { facade } = element;
  if (facade instanceof type) return facade;
  const created = create();
  element.facade = created;
  return created;
}

/** An element that may be a draft, as the `xml` property of a format shows it. */
export function existing<T extends XmlNode>(element: T | undefined): T | undefined {
  return element?.isDraft ? undefined : element;
}

/** Takes an element out for good. It can still be read, but a write to it, which would be lost, throws. */
export function retire(element: XmlNode): void {
  element.detach().treeNode.flags |= RETIRED;
}

/** Makes every write to an element that has no parent throw, with `reason` as the message. */
export function readOnly<T extends XmlNode>(element: T, reason: string): T {
  retire(element);
  element.treeNode.writableExtras.refusal = reason;
  return element;
}

/** Whether an element, or one around it, has been retired. */
export function isRetired(element: XmlNode): boolean {
  return (element.treeNode.root.flags & RETIRED) !== 0;
}

/** Throws if an element has been retired. Call it before work that is done outside the element's own tree. */
export function checkWritable(element: XmlNode): void {
  writableRoot(element.treeNode);
}
