import type * as p from '../../generated/p.js';
import { checkEnum, checkInteger } from '../core/checks.js';
import { Collection } from '../core/collection.js';
import { deckOf } from '../core/context.js';
import { listedShape, nonVisualOf, type ShapeElement } from '../core/shape-elements.js';
import { PlaceholderType, type Placeholder } from '../shapes/placeholder.js';
import type { AnyShape } from '../shapes/shape-factory.js';
import { ChildIndex } from '../xml/child-index.js';
import type { BaseSlide } from './base-slide.js';

/** The index that PowerPoint gives a placeholder for which the layout has no place. */
export const ORPHAN_INDEX = 2 ** 32 - 1;

/** The `p:ph` of a shape that is a placeholder. */
export function markOf(shape: ShapeElement): p.CT_Placeholder {
  return nonVisualOf(shape).nvPr.draft('ph');
}

/** The type of a placeholder. */
export function typeOf(shape: AnyShape): p.ST_PlaceholderType {
  return markOf(shape.xml).type ?? 'obj';
}

/** A shape that is known to be a placeholder. */
export type PlaceholderShape<T extends AnyShape = AnyShape> = T & { readonly placeholder: Placeholder };

const isPlaceholder = (shape: AnyShape): shape is PlaceholderShape => shape.placeholder !== undefined;

/** The placeholders of a slide, layout or master. `[i]` counts from back to front, as in `shapes`. */
export class PlaceholderCollection extends Collection<PlaceholderShape> {
  private readonly index = new ChildIndex((child) => {
    const element = listedShape(child);
    const shape = element && deckOf(this.page.part).shapeOf(element);
    return shape && isPlaceholder(shape) ? shape : undefined;
  });

  /** @internal */
  constructor(private readonly page: BaseSlide) {
    super();
  }

  /** The first placeholder of a type. */
  getByType(type: PlaceholderType): PlaceholderShape | undefined {
    checkEnum('type', type, PlaceholderType);
    return this.find((shape) => typeOf(shape) === type);
  }

  /** The placeholder with this `placeholder.index`, which a slide shares with its layout. */
  getByIndex(index: number): PlaceholderShape | undefined {
    checkInteger('index', index, 0, ORPHAN_INDEX);
    return this.find((shape) => (markOf(shape.xml).idx ?? 0) === index);
  }

  /** @internal */
  protected items(): readonly PlaceholderShape[] {
    return this.index.of(this.page.xml.cSld.spTree);
  }
}
