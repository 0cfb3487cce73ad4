import * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { checkBoolean } from '../core/checks.js';
import { baseShapesOf } from '../core/inheritance.js';
import { everyBranchOf, olePicturesOf, transformOf, type ShapeElement } from '../core/shape-elements.js';
import { bearing, degrees, points } from '../core/units.js';
import type { Rectangle } from '../drawing/geometry/types.js';
import { invalidValue } from '../errors.js';

export type { Rectangle };

/** Where a shape is: its box before rotation, and how it is turned. */
export interface ShapeFrame extends Rectangle {
  /** The clockwise rotation about the centre, in degrees. */
  rotation: number;
  /** Whether it is mirrored left to right. */
  flipH: boolean;
  /** Whether it is mirrored top to bottom. */
  flipV: boolean;
}

/** The offset and extent of a transform, in EMU. */
export interface Placement {
  off: a.CT_Point2DInit;
  ext: a.CT_PositiveSize2DInit;
}

type Transform = a.CT_Transform2D | a.CT_GroupTransform2D;

const FRAME_MEMBERS = ['x', 'y', 'width', 'height', 'rotation', 'flipH', 'flipV'];

/** An object with some of the members of a frame and no others. `transformFor` checks their values. */
export function checkFrame(frame: Partial<ShapeFrame>): Partial<ShapeFrame> {
  if (frame instanceof Object && Object.keys(frame).every((key) => FRAME_MEMBERS.includes(key))) return frame;
  throw invalidValue('frame', frame, `an object with any of ${FRAME_MEMBERS.join(', ')}`);
}

/** The offset and extent of a transform, checked. */
export function placement(x: number, y: number, width: number, height: number): Placement {
  return {
    off: { x: points.require('x', x, a.ST_Coordinate), y: points.require('y', y, a.ST_Coordinate) },
    ext: {
      cx: points.require('width', width, a.ST_PositiveCoordinate),
      cy: points.require('height', height, a.ST_PositiveCoordinate),
    },
  };
}

/** A whole frame as a transform, checked. A rotation of 0 and flips that are off are left out. */
export function transformFor(frame: ShapeFrame): Placement & Pick<a.CT_Transform2DInit, 'rot' | 'flipH' | 'flipV'> {
  return {
    rot: bearing.require('rotation', frame.rotation, a.ST_Angle) || undefined,
    flipH: checkBoolean('flipH', frame.flipH) || undefined,
    flipV: checkBoolean('flipV', frame.flipV) || undefined,
    ...placement(frame.x, frame.y, frame.width, frame.height),
  };
}

const isComplete = (transform: Transform): boolean => transform.off !== undefined && transform.ext !== undefined;

/** An offset and an extent, in points. */
export function rectangleOf(off: a.CT_Point2D | undefined, ext: a.CT_PositiveSize2D | undefined): Rectangle {
  return {
    x: points.read(off?.x ?? 0),
    y: points.read(off?.y ?? 0),
    width: points.read(ext?.cx ?? 0),
    height: points.read(ext?.cy ?? 0),
  };
}

/** The frame of a shape, resolved through its layout and master. In a group it is in the group's coordinates. */
export function readFrame(shape: ShapeElement): ShapeFrame {
  const own = transformOf(shape);
  const placing = isComplete(own) ? own : (baseShapesOf(shape).map(transformOf).find(isComplete) ?? own);
  return {
    ...rectangleOf(own.off ?? placing.off, own.ext ?? placing.ext),
    rotation: degrees.read(own.rot ?? placing.rot ?? 0),
    flipH: own.flipH ?? placing.flipH ?? false,
    flipV: own.flipV ?? placing.flipV ?? false,
  };
}

/** Sets only the members that differ, so that the others keep their spelling. */
function update<T extends object>(target: T, values: Partial<T>): void {
  for (const key in values) {
    if ((target[key] || undefined) !== (values[key] || undefined)) Object.assign(target, { [key]: values[key] });
  }
}

/** Gives a group the box in which its children are placed. */
export function writeChildBox(transform: a.CT_GroupTransform2D, box: Rectangle): void {
  const { off, ext } = placement(box.x, box.y, box.width, box.height);
  update(transform.getOrAdd('chOff', off), { x: off.x, y: off.y });
  update(transform.getOrAdd('chExt', ext), { cx: ext.cx, cy: ext.cy });
}

/** Writes a frame to every branch of a shape, and to nothing around it. An inherited frame becomes the shape's own. */
export function writeFrame(shape: ShapeElement, change: Partial<ShapeFrame>): void {
  const before = readFrame(shape);
  const { off, ext, rot, flipH, flipV } = transformFor({ ...before, ...change });
  for (const twin of everyBranchOf(shape).flatMap((it) => [it, ...olePicturesOf(it)])) {
    if (twin instanceof p.CT_GroupShape && !twin.grpSpPr.xfrm?.chExt) writeChildBox(twin.grpSpPr.draft('xfrm'), before);
    const transform = transformOf(twin);
    const keepsRotation = change.rotation === undefined && transform.rot !== undefined;
    update(transform, { rot: keepsRotation ? transform.rot : rot, flipH, flipV });
    update(transform.getOrAdd('off', off), { x: off.x, y: off.y });
    update(transform.getOrAdd('ext', ext), { cx: ext.cx, cy: ext.cy });
  }
}
