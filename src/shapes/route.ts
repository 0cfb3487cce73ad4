import type { ConnectionSite, Point, Rectangle } from '../drawing/geometry/types.js';
import type { ShapeFrame } from './frame.js';
import { boundsOf, boxAround, centreOf, distance, rotate } from './spaces.js';

// How a connector gets from one end to the other: plain geometry, with no XML.

/** One end of a connector. `angle` is the direction in which the line leaves it. */
export interface RouteEnd extends ConnectionSite {
  /** The box of the shape that it is glued to. */
  box: Rectangle;
}

/** The frame of an elbow or curved connector, and its adjustments; it has two more legs than adjustments. */
export interface Route {
  frame: ShapeFrame;
  adjustments: number[];
}

/** How far a route keeps from the shapes that it goes around, in points. */
const CLEARANCE = 18;
/** Adjustments are fractions of the frame, so a frame that a route leaves needs some size, in points. */
const SMALLEST_EXTENT = 0.1;
const LARGEST_ADJUSTMENT = 2 ** 31 - 1;
const EPSILON = 1e-4;

/** The multiple of 90 degrees, from 0 to 270, that is nearest to an angle. */
const nearestAxis = (angle: number): number => (((Math.round(angle / 90) % 4) + 4) % 4) * 90;

const offset = (from: Point, to: Point): Point => ({ x: to.x - from.x, y: to.y - from.y });

function frameTurnedBy(rotation: number, start: Point, end: Point): ShapeFrame {
  const { x, y } = rotate(offset(start, end), -rotation);
  const centre = { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
  return { ...boxAround(centre, Math.abs(x), Math.abs(y)), rotation, flipH: x < -EPSILON, flipV: y < -EPSILON };
}

/** The frame of a straight line. */
export function straightFrame(start: Point, end: Point): ShapeFrame {
  return frameTurnedBy(0, start, end);
}

/** The frame of an elbow whose first leg lies along the axis nearest to `angle`, spelled as PowerPoint does. */
export function elbowFrame(start: Point, end: Point, angle: number): ShapeFrame {
  const [isLeft, isAbove] = [end.x < start.x - EPSILON, end.y < start.y - EPSILON];
  if (nearestAxis(angle) % 180 === 0) return frameTurnedBy(isLeft ? 180 : 0, start, end);
  return frameTurnedBy(isLeft === isAbove ? 270 : 90, start, end);
}

// From here on the start is at the origin and leaves to the right. A route is then a list of lanes:
// the x of its first bend, the y of its second and the x of its third.

function cornersOf(lanes: readonly number[], end: Point): Point[] {
  const corners = [{ x: 0, y: 0 }];
  const last = lanes.length % 2 === 0 ? [end.x, end.y] : [end.y, end.x];
  for (const [leg, lane] of [...lanes, ...last].entries()) {
    const { x = 0, y = 0 } = corners[leg] ?? {};
    corners.push(leg % 2 === 0 ? { x: lane, y } : { x, y: lane });
  }
  return corners;
}

function crosses(from: Point, to: Point, box: Rectangle): boolean {
  const overlaps = (one: number, other: number, low: number, size: number): boolean =>
    Math.max(one, other) > low - EPSILON && Math.min(one, other) < low + size + EPSILON;
  return overlaps(from.x, to.x, box.x, box.width) && overlaps(from.y, to.y, box.y, box.height);
}

/** How often a route goes wrong, and how long it is. Leaving an end the wrong way is worse than any crossing. */
function judge(lanes: readonly number[], start: RouteEnd, end: RouteEnd): { faults: number; length: number } {
  const corners = cornersOf(lanes, end);
  const leaves = (from: RouteEnd, to: Point = from): boolean => rotate(offset(from, to), -from.angle).x > EPSILON;
  let faults = (leaves(start, corners[1]) ? 0 : 10) + (leaves(end, corners.at(-2)) ? 0 : 10);
  let length = 0;
  for (const [leg, to] of corners.slice(1).entries()) {
    const from = corners[leg] ?? to;
    length += distance(from, to);
    if (leg > 0 && crosses(from, to, start.box)) faults++;
    if (leg < corners.length - 2 && crosses(from, to, end.box)) faults++;
  }
  return { faults, length };
}

/** The lanes worth trying along one axis: midway between the ends, midway between the boxes, and around each box. */
function lanesAlong(axis: 'x' | 'y', start: RouteEnd, end: RouteEnd, clearance: number): number[] {
  const edges = ({ box, [axis]: at }: RouteEnd): [number, number] => [
    Math.min(at, box[axis]),
    Math.max(at, box[axis] + (axis === 'x' ? box.width : box.height)),
  ];
  const [[low, high], [endLow, endHigh]] = [edges(start), edges(end)];
  const gap = high < endLow ? [(high + endLow) / 2] : endHigh < low ? [(endHigh + low) / 2] : [];
  return [...gap, end[axis] / 2, high + clearance, endHigh + clearance, low - clearance, endLow - clearance];
}

/** The route with the fewest faults; among those the fewest legs, and then the shortest. */
function bestLanes(start: RouteEnd, end: RouteEnd, clearance: number): number[] {
  const options = [lanesAlong('x', start, end, clearance), lanesAlong('y', start, end, clearance)];
  let best = { lanes: new Array<number>(), faults: Infinity, length: Infinity };
  let candidates: number[][] = [[]];
  for (let count = 0; count <= 3 && best.faults > 0; count++) {
    if (count > 0)
      candidates = candidates.flatMap((it) => options[(count - 1) % 2]?.map((lane) => [...it, lane]) ?? []);
    const endsAlongX = count % 2 === 1;
    if (endsAlongX !== (end.angle % 180 === 0)) continue;
    for (const lanes of candidates) {
      const { faults, length } = judge(lanes, start, end);
      const isShorter = count === best.lanes.length && length < best.length - EPSILON;
      if (faults < best.faults || (faults === best.faults && isShorter)) best = { lanes, faults, length };
    }
  }
  return best.lanes;
}

/** An elbow that leaves both ends squarely and goes around their shapes. `unit` is one point in the ends' coordinates. */
export function routeElbow(start: RouteEnd, end: RouteEnd, unit: number): Route {
  const turn = nearestAxis(start.angle);
  const local = (point: Point): Point => rotate(offset(start, point), -turn);
  const localEnd = ({ box, angle, ...at }: RouteEnd): RouteEnd => ({
    ...local(at),
    angle: nearestAxis(nearestAxis(angle) - turn),
    box: boundsOf({ ...boxAround(local(centreOf(box)), box.width, box.height), rotation: turn }),
  });
  const target = localEnd(end);
  const lanes = bestLanes(localEnd(start), target, CLEARANCE * unit);
  const smallest = Math.max(SMALLEST_EXTENT * unit, EPSILON * 2);
  const adjustments = lanes.map((lane, index) => {
    const axis = index % 2 === 0 ? 'x' : 'y';
    if (Math.abs(target[axis]) < smallest) target[axis] = smallest;
    return Math.max(-LARGEST_ADJUSTMENT, Math.min(LARGEST_ADJUSTMENT, Math.round((lane / target[axis]) * 100_000)));
  });
  const reach = rotate(target, turn);
  return { frame: elbowFrame(start, { x: start.x + reach.x, y: start.y + reach.y }, turn), adjustments };
}
