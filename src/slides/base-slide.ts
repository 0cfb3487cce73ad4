import { deckOf } from '../core/context.js';
import type { SlideElement } from '../core/inheritance.js';
import type { Part } from '../opc/part.js';
import type { Presentation } from '../presentation.js';
import { ShapeCollection } from '../shapes/shape-collection.js';
import type { ElementClass } from '../xml/typing.js';

/** What slides, layouts, masters and notes pages have in common. Its part is read on first use. */
export abstract class BaseSlide<Element extends SlideElement = SlideElement> {
  private shapeCollection: ShapeCollection | undefined;

  /** @internal */
  constructor(
    /** The part that holds it. */
    readonly part: Part,
    private readonly rootType: ElementClass<Element>,
  ) {}

  /** The generated root element. */
  get xml(): Element {
    return this.part.xmlAs(this.rootType);
  }

  /** The presentation that it belongs to. */
  get presentation(): Presentation {
    return deckOf(this.part).presentation;
  }

  /** The shapes, from back to front. */
  get shapes(): ShapeCollection {
    const tree = this.xml.cSld.spTree;
    if (this.shapeCollection?.xml !== tree) this.shapeCollection = new ShapeCollection(tree);
    return this.shapeCollection;
  }
}
