import * as a from '../../../generated/a.js';
import { bearing, points } from '../../core/units.js';
import { invalidValue } from '../../errors.js';
import type { XmlNode } from '../../xml/nodes.js';
import { mapSegment } from './pen.js';
import type { GeometryPath, PathSegment, Point, Rectangle } from './types.js';

/** Each site costs two guides, so a path with more corners than this gets a site at only some of them. */
const MOST_SITES = 64;

const SEGMENT_TYPES: readonly unknown[] = ['move', 'line', 'cubic', 'close'];

function isPath(path: unknown): path is GeometryPath {
  const segments = path instanceof Object && 'segments' in path ? path.segments : undefined;
  if (!Array.isArray(segments)) return false;
  const types = segments.map((segment?: Partial<PathSegment>) => segment?.type);
  return (
    types.every((type) => SEGMENT_TYPES.includes(type)) && types.some((type) => type === 'line' || type === 'cubic')
  );
}

/** One path or several, as a list. Throws unless each draws something. */
export function checkPaths(paths: GeometryPath | readonly GeometryPath[]): GeometryPath[] {
  const list = [paths].flat();
  if (list.length > 0 && list.every(isPath)) return list;
  throw invalidValue('paths', paths, 'one or more paths, each with a line or a curve');
}

/** The values at which one coordinate of a cubic curve turns around. */
function extremes(start: number, first: number, second: number, end: number): number[] {
  const [square, linear, constant] = [
    end - start + 3 * (first - second),
    2 * (start - 2 * first + second),
    first - start,
  ];
  const root = Math.sqrt(linear ** 2 - 4 * square * constant);
  const times =
    Math.abs(square) < 1e-9 ? [-constant / linear] : [root, -root].map((it) => (it - linear) / (2 * square));
  return times
    .filter((t) => t > 0 && t < 1)
    .map((t) => (1 - t) ** 3 * start + 3 * (1 - t) * t * ((1 - t) * first + t * second) + t ** 3 * end);
}

/** The smallest box around some paths. */
export function boundsOfPaths(paths: readonly GeometryPath[]): Rectangle {
  const [xs, ys]: [number[], number[]] = [[], []];
  let start: Point = { x: 0, y: 0 };
  let at = start;
  for (const segment of paths.flatMap((path) => path.segments)) {
    if (segment.type === 'cubic') {
      xs.push(...extremes(at.x, segment.x1, segment.x2, segment.x));
      ys.push(...extremes(at.y, segment.y1, segment.y2, segment.y));
    }
    at = segment.type === 'close' ? start : segment;
    if (segment.type === 'move') start = segment;
    xs.push(at.x);
    ys.push(at.y);
  }
  const least = (values: number[]): number => values.reduce((one, other) => Math.min(one, other));
  const most = (values: number[]): number => values.reduce((one, other) => Math.max(one, other));
  const [x, y] = [least(xs), least(ys)];
  return { x, y, width: most(xs) - x, height: most(ys) - y };
}

function commandFor(segment: PathSegment): XmlNode {
  if (segment.type === 'close') return new a.CT_Path2DClose();
  const pt = { x: segment.x, y: segment.y };
  if (segment.type !== 'cubic') return new (segment.type === 'move' ? a.CT_Path2DMoveTo : a.CT_Path2DLineTo)({ pt });
  return new a.CT_Path2DCubicBezierTo({ pt: [{ x: segment.x1, y: segment.y1 }, { x: segment.x2, y: segment.y2 }, pt] });
}

/** A connection site at each corner, facing away from the centre. Guides keep the sites in place on resizing. */
function sitesAt(segments: readonly PathSegment[], w: number, h: number): a.CT_CustomGeometry2DInit {
  const distinct = new Map(segments.flatMap((it) => (it.type === 'close' ? [] : [[`${it.x} ${it.y}`, it]])));
  const corners = [...distinct.values()].filter((_, at) => at % Math.ceil(distinct.size / MOST_SITES) === 0);
  const gd = corners.flatMap(({ x, y }, at) => [
    { name: `siteX${at}`, fmla: `*/ ${x} w ${w}` },
    { name: `siteY${at}`, fmla: `*/ ${y} h ${h}` },
  ]);
  const cxn = corners.map(({ x, y }, at) => ({
    ang: bearing.require('A corner', Math.round(Math.atan2(y / h - 0.5, x / w - 0.5) / (Math.PI / 2)) * 90, a.ST_Angle),
    pos: { x: `siteX${at}`, y: `siteY${at}` },
  }));
  return { gdLst: { gd }, cxnLst: { cxn } };
}

/** A geometry that draws some paths when `box`, in the paths' coordinates, is the shape's frame. */
export function newCustomGeometry(paths: readonly GeometryPath[], box: Rectangle): a.CT_CustomGeometry2D {
  const emuFrom = (origin: number) => (value: number) =>
    points.require('A coordinate of a path', value - origin, a.ST_Coordinate);
  // A path of no size would not be scaled at all.
  const [w = 1, h = 1] = [box.width, box.height].map((size) => emuFrom(0)(size) || 1);
  const scaled = paths.map(({ segments }) => segments.map((it) => mapSegment(it, emuFrom(box.x), emuFrom(box.y))));
  const path = paths.map(({ fill, stroke }, at) => ({
    w,
    h,
    fill: fill === 'norm' ? undefined : fill,
    stroke: stroke === true ? undefined : stroke,
    children: scaled[at]?.map(commandFor),
  }));
  return new a.CT_CustomGeometry2D({
    avLst: {},
    ahLst: {},
    ...sitesAt(scaled.flat(), w, h),
    rect: { l: 'l', t: 't', r: 'r', b: 'b' },
    pathLst: { path },
  });
}
