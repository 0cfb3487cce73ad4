import * as a from '../../../generated/a.js';
import { checkBoolean, checkEnum } from '../../core/checks.js';
import { degrees, points } from '../../core/units.js';
import { toRadians } from './guides.js';
import { Pen } from './pen.js';
import type { GeometryPath, PathSegment } from './types.js';

/** How a shape's fill paints one of its paths. */
export const PathFillMode = {
  NONE: 'none',
  NORMAL: 'norm',
  LIGHTEN: 'lighten',
  LIGHTEN_LESS: 'lightenLess',
  DARKEN: 'darken',
  DARKEN_LESS: 'darkenLess',
} as const;

/** One of the values of `PathFillMode`. */
export type PathFillMode = a.ST_PathFillMode;

/** How a path is painted. */
export interface FreeformPathOptions {
  /** By default a path is filled if it is closed. */
  fill?: PathFillMode;
  /** Whether the shape's line is drawn along it. The default is `true`. */
  stroke?: boolean;
}

function checkCoordinates(values: Record<string, number>, type = a.ST_Coordinate): void {
  for (const [name, value] of Object.entries(values)) points.require(name, value, type);
}

/**
 * Builds an outline, in points, for `addFreeform` or `setPaths`. Every method returns the path.
 *
 * @example new FreeformPath().moveTo(100, 200).lineTo(150, 100).lineTo(200, 200).close()
 */
export class FreeformPath implements GeometryPath {
  /** Whether the shape's line is drawn along it. */
  readonly stroke: boolean;
  private readonly chosenFill: PathFillMode | undefined;
  private readonly pen = new Pen();

  /** Starts an empty path at the origin. */
  constructor({ fill, stroke = true }: FreeformPathOptions = {}) {
    this.chosenFill = fill === undefined ? undefined : checkEnum('fill', fill, PathFillMode);
    this.stroke = checkBoolean('stroke', stroke);
  }

  /** The steps so far. Arcs and quadratic curves are given as cubic curves. */
  get segments(): readonly PathSegment[] {
    return this.pen.segments;
  }

  /** How the shape's fill paints it. */
  get fill(): PathFillMode {
    return this.chosenFill ?? (this.segments.some(({ type }) => type === 'close') ? 'norm' : 'none');
  }

  /** Lifts the pen and starts a new figure. A figure inside another is a hole. */
  moveTo(x: number, y: number): this {
    checkCoordinates({ x, y });
    this.pen.moveTo(x, y);
    return this;
  }

  /** Draws a straight line. */
  lineTo(x: number, y: number): this {
    checkCoordinates({ x, y });
    this.pen.lineTo(x, y);
    return this;
  }

  /** Draws a Bézier curve with one control point. */
  quadraticTo(x1: number, y1: number, x: number, y: number): this {
    checkCoordinates({ x1, y1, x, y });
    this.pen.quadraticTo(x1, y1, x, y);
    return this;
  }

  /** Draws a Bézier curve with two control points. */
  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    checkCoordinates({ x1, y1, x2, y2, x, y });
    this.pen.cubicTo(x1, y1, x2, y2, x, y);
    return this;
  }

  /** Draws an arc of the ellipse on which the pen stands at `startAngle`. Angles are degrees, clockwise from the right. */
  arcTo(radiusX: number, radiusY: number, startAngle: number, sweepAngle: number): this {
    checkCoordinates({ radiusX, radiusY }, a.ST_PositiveCoordinate);
    const radians = (name: string, angle: number): number => toRadians(degrees.require(name, angle, a.ST_Angle));
    this.pen.arcTo(radiusX, radiusY, radians('startAngle', startAngle), radians('sweepAngle', sweepAngle));
    return this;
  }

  /** Draws a line back to the start of the figure. */
  close(): this {
    this.pen.close();
    return this;
  }
}
