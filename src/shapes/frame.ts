import * as a from '../../generated/a.js';
import { baseShapesOf } from '../core/inheritance.js';
import { everyBranchOf, transformOf, type ShapeElement } from '../core/shape-elements.js';
import { degrees, points } from '../core/units.js';

/** A position and size, in points from the top left. */
export interface Rectangle {
  /** The left edge, in points. */
  x: number;
  /** The top edge, in points. */
  y: number;
  /** The width, in points. */
  width: number;
  /** The height, in points. */
  height: number;
}

/** Where a shape is: its box before rotation, and how it is turned. */
export interface ShapeFrame extends Rectangle {
  /** The clockwise rotation about the centre, in degrees. */
  rotation: number;
  /** Whether it is mirrored left to right. */
  flipH: boolean;
  /** Whether it is mirrored top to bottom. */
  flipV: boolean;
}

/** The offset and extent of a transform, checked. */
export function placement(
  x: number,
  y: number,
  width: number,
  height: number,
): { off: a.CT_Point2DInit; ext: a.CT_PositiveSize2DInit } {
  return {
    off: { x: points.require('x', x, a.ST_Coordinate), y: points.require('y', y, a.ST_Coordinate) },
    ext: {
      cx: points.require('width', width, a.ST_PositiveCoordinate),
      cy: points.require('height', height, a.ST_PositiveCoordinate),
    },
  };
}

/** The transform that places a shape: its own, or else that of the layout or master. */
function placingTransform(shape: ShapeElement): a.CT_Transform2D | a.CT_GroupTransform2D {
  const own = transformOf(shape);
  if (own.off && own.ext) return own;
  return (
    baseShapesOf(shape)
      .map(transformOf)
      .find((transform) => transform.off && transform.ext) ?? own
  );
}

/** The frame of a shape, resolved through its layout and master. */
export function readFrame(shape: ShapeElement): ShapeFrame {
  const { off, ext, rot = 0, flipH = false, flipV = false } = placingTransform(shape);
  return {
    x: points.read(off?.x ?? 0),
    y: points.read(off?.y ?? 0),
    width: points.read(ext?.cx ?? 0),
    height: points.read(ext?.cy ?? 0),
    rotation: degrees.read(rot),
    flipH,
    flipV,
  };
}

/** Moves or resizes a shape, in every branch. An inherited frame becomes the shape's own. */
export function writeBox(shape: ShapeElement, change: Partial<Rectangle>): void {
  const { x, y, width, height } = { ...readFrame(shape), ...change };
  const { off, ext } = placement(x, y, width, height);
  const { rot, flipH, flipV } = placingTransform(shape);
  for (const twin of everyBranchOf(shape)) {
    const transform = transformOf(twin);
    if (!transform.off) Object.assign(transform, { rot, flipH, flipV });
    Object.assign(transform.getOrAdd('off', off), off);
    Object.assign(transform.getOrAdd('ext', ext), ext);
  }
}
