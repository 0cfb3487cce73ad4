import { invalidValue } from '../errors.js';

function checkFinite(property: string, value: number): number {
  if (Number.isFinite(value)) return value;
  throw invalidValue(property, value, 'a finite number');
}

/** A position. It cannot be changed; make a new one. */
export class PointF {
  /** The distance from the left, in points. */
  readonly x: number;
  /** The distance from the top, in points. */
  readonly y: number;

  /** Makes a position from its coordinates, in points. */
  constructor(x: number, y: number) {
    this.x = checkFinite('x', x);
    this.y = checkFinite('y', y);
    Object.freeze(this);
  }
}

/** A size. It cannot be changed; make a new one. */
export class SizeF {
  /** The width, in points. */
  readonly width: number;
  /** The height, in points. */
  readonly height: number;

  /** Makes a size from its sides, in points. */
  constructor(width: number, height: number) {
    this.width = checkFinite('width', width);
    this.height = checkFinite('height', height);
    Object.freeze(this);
  }
}

/** A caller's position. The type checker lets any object with `x` and `y` pass as one, and so does this. */
export function checkPoint(property: string, point: PointF): PointF {
  if (typeof point !== 'object' || point === null) throw invalidValue(property, point, 'a PointF, or { x, y }');
  return new PointF(point.x, point.y);
}

/** A caller's size, which can likewise be any object with `width` and `height`. */
export function checkSize(property: string, size: SizeF): SizeF {
  if (typeof size !== 'object' || size === null) throw invalidValue(property, size, 'a SizeF, or { width, height }');
  return new SizeF(size.width, size.height);
}
