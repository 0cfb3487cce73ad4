import { checkWritable } from '../core/context.js';
import type { ShapeElement } from '../core/shape-elements.js';
import { followShape } from './connections.js';
import { writeFrame, type ShapeFrame } from './frame.js';
import { fitGroupsAround } from './group-extents.js';

/** Moves, resizes or turns a shape. The groups around it and the connectors glued to it follow. */
export function changeFrame(shape: ShapeElement, change: Partial<ShapeFrame>): void {
  checkWritable(shape);
  writeFrame(shape, change);
  fitGroupsAround(shape);
  followShape(shape);
}
