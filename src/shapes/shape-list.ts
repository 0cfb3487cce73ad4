import type * as a from '../../generated/a.js';
import type * as p from '../../generated/p.js';
import { checkEnum, checkInstance } from '../core/checks.js';
import { Collection } from '../core/collection.js';
import { deckOf, requirePart } from '../core/context.js';
import { listedShape, outermost, type ShapeElement } from '../core/shape-elements.js';
import { invalidValue } from '../errors.js';
import { partOf, type Part } from '../opc/part.js';
import { ChildIndex } from '../xml/child-index.js';
import { AutoShape, newAutoShape } from './auto-shape.js';
import { placement } from './frame.js';
import { fitGroupsAround } from './group-extents.js';
import type { AnyShape } from './shape-factory.js';
import { nextShapeId } from './shape-ids.js';
import { ShapeType } from './shape-type.js';

/** Makes the element of a new shape, given its id and name and the part that it is for. */
export type ShapeBuilder = (cNvPr: a.CT_NonVisualDrawingPropsInit, part: Part) => ShapeElement;

/** The shapes of a slide or group, from back to front, with the methods for drawn shapes. */
export abstract class ShapeList extends Collection<AnyShape> {
  private readonly index = new ChildIndex((child) => {
    const element = listedShape(child);
    const part = element && partOf(element);
    return part && deckOf(part).shapeOf(element);
  });

  /** @internal */
  constructor(
    /** The shape tree or group. */
    readonly xml: p.CT_GroupShape,
  ) {
    super();
  }

  /** Adds a preset shape in front of the others. The position and size are in points. */
  addAutoShape(shapeType: ShapeType, x: number, y: number, width: number, height: number): AutoShape {
    const preset = checkEnum('shapeType', shapeType, ShapeType);
    if (preset === undefined || preset === 'custom') throw invalidValue('shapeType', preset, 'a preset');
    const xfrm = placement(x, y, width, height);
    return this.place(AutoShape, 'Shape', undefined, (cNvPr) => newAutoShape(cNvPr, preset, xfrm));
  }

  /** @internal */
  protected items(): readonly AnyShape[] {
    return this.index.of(this.xml);
  }

  /** Gives a new shape its id and name, and puts it at `index` or in front. Every way to add a shape ends here. @internal */
  place<T>(type: abstract new (...args: never) => T, label: string, index: number | undefined, build: ShapeBuilder): T {
    const part = requirePart(this.xml, 'The slide or group');
    const before = index === undefined ? undefined : this.itemAfterInsertion(index);
    const id = nextShapeId(part);
    const element = build({ id, name: `${label} ${id - 1}` }, part);
    this.xml.insertBefore(outermost(element), before && outermost(before.xml));
    fitGroupsAround(element);
    return checkInstance('The new shape', deckOf(part).shapeOf(element), type);
  }
}
