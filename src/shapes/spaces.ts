import type * as p from '../../generated/p.js';
import { groupAround, type ShapeElement } from '../core/shape-elements.js';
import type { ConnectionSite, Point, Rectangle } from '../drawing/geometry/types.js';
import { readFrame, rectangleOf, type ShapeFrame } from './frame.js';

// Groups give their children coordinates of their own. This file converts to and from them.

/** A box of inner coordinates that is stretched over a frame. */
export interface Space {
  readonly inner: Rectangle;
  readonly outer: ShapeFrame;
}

/** The frame members of something that is neither rotated nor flipped. */
export const UPRIGHT = { rotation: 0, flipH: false, flipV: false } as const;

const NO_BOX = { x: 0, y: 0, width: 0, height: 0 };
const SLIDE: Space = { inner: NO_BOX, outer: { ...NO_BOX, ...UPRIGHT } };

/** The centre of a box. */
export const centreOf = ({ x, y, width, height }: Rectangle): Point => ({ x: x + width / 2, y: y + height / 2 });

/** The box of a size around a centre. */
export function boxAround({ x, y }: Point, width: number, height: number): Rectangle {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** The distance between two points. */
export const distance = (from: Point, to: Point): number => Math.hypot(to.x - from.x, to.y - from.y);

/** A point turned clockwise about the origin, by degrees. */
export function rotate({ x, y }: Point, angle: number): Point {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

/** The upright box around a frame as it is drawn. */
export function boundsOf(frame: Rectangle & { rotation: number }): Rectangle {
  const { x, y } = rotate({ x: 1, y: 0 }, frame.rotation);
  const [cos, sin] = [Math.abs(x), Math.abs(y)];
  return boxAround(centreOf(frame), frame.width * cos + frame.height * sin, frame.width * sin + frame.height * cos);
}

/** The box around two boxes, either of which may be missing. */
export function union(first: Rectangle | undefined, second: Rectangle | undefined): Rectangle | undefined {
  if (!first || !second) return first ?? second;
  const [x, y] = [Math.min(first.x, second.x), Math.min(first.y, second.y)];
  const right = Math.max(first.x + first.width, second.x + second.width);
  return { x, y, width: right - x, height: Math.max(first.y + first.height, second.y + second.height) - y };
}

/** How many outer units one inner unit is, along each axis. */
export function scaleOf({ inner, outer }: Space): Point {
  const ratio = (to: number, from: number): number => (to > 0 && from > 0 ? to / from : 1);
  return { x: ratio(outer.width, inner.width), y: ratio(outer.height, inner.height) };
}

function signedScale(space: Space): Point {
  const { x, y } = scaleOf(space);
  return { x: space.outer.flipH ? -x : x, y: space.outer.flipV ? -y : y };
}

function pointOutOf(space: Space, { x, y }: Point): Point {
  const [from, to, scale] = [centreOf(space.inner), centreOf(space.outer), signedScale(space)];
  const turned = rotate({ x: (x - from.x) * scale.x, y: (y - from.y) * scale.y }, space.outer.rotation);
  return { x: to.x + turned.x, y: to.y + turned.y };
}

function pointInto(space: Space, { x, y }: Point): Point {
  const [from, to, scale] = [centreOf(space.outer), centreOf(space.inner), signedScale(space)];
  const turned = rotate({ x: x - from.x, y: y - from.y }, -space.outer.rotation);
  return { x: to.x + turned.x / scale.x, y: to.y + turned.y / scale.y };
}

function mirrored(angle: number, { flipH, flipV }: ShapeFrame): number {
  return (flipH ? 180 - angle : angle) * (flipV ? -1 : 1);
}

/** A site in outer coordinates. */
export function siteOutOf(space: Space, site: ConnectionSite): ConnectionSite {
  return { ...pointOutOf(space, site), angle: mirrored(site.angle, space.outer) + space.outer.rotation };
}

/** A site in inner coordinates. */
export function siteInto(space: Space, site: ConnectionSite): ConnectionSite {
  return { ...pointInto(space, site), angle: mirrored(site.angle - space.outer.rotation, space.outer) };
}

/** PowerPoint never shears a child. One that lies nearer to upright than to flat takes the scales crosswise. */
function scaleForChild(space: Space, rotation: number): Point {
  const { x, y } = scaleOf(space);
  return Math.floor((rotation + 45) / 90) % 2 === 0 ? { x, y } : { x: y, y: x };
}

function oriented(box: Rectangle, rotation: number, frame: ShapeFrame, { outer }: Space): ShapeFrame {
  return { ...box, rotation, flipH: frame.flipH !== outer.flipH, flipV: frame.flipV !== outer.flipV };
}

const handedness = ({ outer }: Space): number => (outer.flipH === outer.flipV ? 1 : -1);

/** A child's frame in outer coordinates. */
export function frameOutOf(space: Space, frame: ShapeFrame): ShapeFrame {
  if (space === SLIDE) return frame;
  const scale = scaleForChild(space, frame.rotation);
  const box = boxAround(pointOutOf(space, centreOf(frame)), frame.width * scale.x, frame.height * scale.y);
  const rotation = space.outer.rotation + frame.rotation * handedness(space);
  return oriented(box, ((rotation % 360) + 360) % 360, frame, space);
}

/** The frame that a child needs in order to have `frame` in outer coordinates. */
export function frameInto(space: Space, frame: ShapeFrame): ShapeFrame {
  if (space === SLIDE) return frame;
  const rotation = (frame.rotation - space.outer.rotation) * handedness(space);
  const scale = scaleForChild(space, rotation);
  const box = boxAround(pointInto(space, centreOf(frame)), frame.width / scale.x, frame.height / scale.y);
  return oriented(box, rotation, frame, space);
}

/** From a group's children to the coordinates that the group itself is in. */
export function childSpaceOf(group: p.CT_GroupShape): Space {
  const outer = readFrame(group);
  const { chOff, chExt } = group.grpSpPr.xfrm ?? {};
  return { inner: chExt ? rectangleOf(chOff, chExt) : outer, outer };
}

/** From the coordinates that a shape is in to those of the slide. */
export function spaceAround(shape: ShapeElement): Space {
  return spaceInside(groupAround(shape));
}

/** From the coordinates of a group's children, or of no group's, to those of the slide. */
export function spaceInside(group: p.CT_GroupShape | undefined): Space {
  return group ? { inner: childSpaceOf(group).inner, outer: frameOnSlide(group) } : SLIDE;
}

/** From a shape's geometry to the coordinates of its frame. */
export function spaceWithin(frame: ShapeFrame): Space {
  return { inner: { ...frame, x: 0, y: 0 }, outer: frame };
}

/** Where a shape is drawn, through all the groups around it. */
export function frameOnSlide(shape: ShapeElement): ShapeFrame {
  return frameOutOf(spaceAround(shape), readFrame(shape));
}
