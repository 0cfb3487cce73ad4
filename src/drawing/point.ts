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
