import type * as p from '../../generated/p.js';
import type { TextSource } from '../text/search.js';
import { ungroup } from './grouping.js';
import { GroupShapeLock } from './locks.js';
import { Shape } from './shape.js';
import { ShapeCollection } from './shape-collection.js';
import type { AnyShape } from './shape-factory.js';

/** Shapes that move and scale together. Its frame follows them as they are added, moved and removed. */
export class GroupShape extends Shape<p.CT_GroupShape> {
  /** Always `'group'`. */
  readonly kind = 'group';
  private members: ShapeCollection | undefined;
  private lock: GroupShapeLock | undefined;

  /** The shapes in the group, from back to front. */
  get shapes(): ShapeCollection {
    return (this.members ??= new ShapeCollection(this.xml));
  }

  /** What PowerPoint's user may not do to the group. */
  get groupShapeLock(): GroupShapeLock {
    return (this.lock ??= new GroupShapeLock(() => this.xml.nvGrpSpPr.cNvGrpSpPr.draft('grpSpLocks')));
  }

  /** Puts the shapes in the group's place, each where it is drawn now, removes the group and returns them. */
  ungroup(): AnyShape[] {
    const members = this.shapes.toArray();
    ungroup(this.xml);
    return members;
  }

  /** @internal */
  override textSource(): TextSource {
    return this.shapes.map((shape) => shape.textSource());
  }
}
