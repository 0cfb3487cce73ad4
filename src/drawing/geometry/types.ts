import type * as a from '../../../generated/a.js';

/** A position, in points. */
export interface Point {
  /** The distance to the right, in points. */
  x: number;
  /** The distance down, in points. */
  y: number;
}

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

/** One step of a path, in points. A `cubic` is a Bézier curve with two control points. */
export type PathSegment =
  | { type: 'move' | 'line'; x: number; y: number }
  | { type: 'cubic'; x1: number; y1: number; x2: number; y2: number; x: number; y: number }
  | { type: 'close' };

/** One outline of a shape. */
export interface GeometryPath {
  /** The steps. Arcs and quadratic curves are given as cubic curves. */
  readonly segments: readonly PathSegment[];
  /** How the shape's fill paints it: `'norm'`, `'none'`, or lighter or darker. */
  readonly fill: a.ST_PathFillMode;
  /** Whether the shape's line is drawn along it. */
  readonly stroke: boolean;
}

/** A place to which a connector can be glued. */
export interface ConnectionSite extends Point {
  /** The direction in which a connector leaves, in degrees clockwise from the right. */
  angle: number;
}

/** A geometry at one size, in points from the top left of the shape's box before it is flipped and rotated. */
export interface Geometry {
  /** The outlines, in drawing order. */
  readonly paths: GeometryPath[];
  /** The box that holds the text. */
  readonly textRectangle: Rectangle;
  /** The connection sites, by index. */
  readonly connectionSites: ConnectionSite[];
}
