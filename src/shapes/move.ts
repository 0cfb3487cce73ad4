import { checkWritable } from '../core/context.js';
import type { ShapeElement } from '../core/shape-elements.js';
import { followShape } from './connections.js';
import { readFrame, transformFor, writeFrame, type ShapeFrame } from './frame.js';
import { fitGroupsAround } from './group-extents.js';

/** Moves, resizes or turns a shape. The groups around it and the connectors glued to it follow. */
export function changeFrame(shape: ShapeElement, change: Partial<ShapeFrame>): void {
  checkWritable(shape);
  writeFrame(shape, change);
  fitGroupsAround(shape);
  followShape(shape);
}

/** Gives a shape that has just been added a frame. It goes on inheriting one if that comes to the same. */
export function placeAt(shape: ShapeElement, frame: ShapeFrame): void {
  const stored = (it: ShapeFrame): string => JSON.stringify(transformFor(it));
  if (stored(readFrame(shape)) !== stored(frame)) writeFrame(shape, frame);
  fitGroupsAround(shape);
}
