import type * as p from '../../generated/p.js';
import { Shape } from './shape.js';
import { ShapeCollection } from './shape-collection.js';

/** Shapes that move and scale together. */
export class GroupShape extends Shape<p.CT_GroupShape> {
  /** Always `'group'`. */
  readonly kind = 'group';
  /** The shapes in the group, from back to front. */
  readonly shapes: ShapeCollection = new ShapeCollection(this.xml);
}
