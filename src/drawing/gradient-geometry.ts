import type * as a from '../../generated/a.js';
import { degrees } from '../core/units.js';
import type { GradientDirection, GradientShape } from './fill-enums.js';

const WHOLE = 100_000;

interface Origin {
  readonly direction: GradientDirection;
  /** From the left and the top, as fractions. */
  readonly x: number;
  readonly y: number;
  /** The angle of a linear gradient that starts there, in degrees. */
  readonly angle?: number;
}

const CENTER: Origin = { direction: 'center', x: 0.5, y: 0.5 };
const ORIGINS: readonly Origin[] = [
  { direction: 'topLeft', x: 0, y: 0, angle: 45 },
  { direction: 'topRight', x: 1, y: 0, angle: 135 },
  { direction: 'bottomLeft', x: 0, y: 1, angle: 315 },
  { direction: 'bottomRight', x: 1, y: 1, angle: 225 },
  CENTER,
];

/** How a gradient spreads, if it says. */
export function gradientShapeOf(fill: a.CT_GradientFillProperties | undefined): GradientShape | undefined {
  return fill?.path ? (fill.path.path ?? 'rect') : fill?.lin && 'linear';
}

/** Where a gradient starts, if that is a corner or the centre. */
export function gradientDirectionOf(fill: a.CT_GradientFillProperties | undefined): GradientDirection | undefined {
  const focus = fill?.path?.fillToRect;
  const middle = (near = 0, far = 0): number => (near + WHOLE - far) / 2 / WHOLE;
  const isOrigin = ({ x, y, angle }: Origin): boolean =>
    fill?.path
      ? middle(focus?.l, focus?.r) === x && middle(focus?.t, focus?.b) === y
      : angle !== undefined && angle === degrees.read(fill?.lin?.ang);
  return ORIGINS.find(isOrigin)?.direction;
}

/** Gives a gradient a shape and an origin, in the markup that PowerPoint's own choices have. */
export function aimGradient(
  fill: a.CT_GradientFillProperties,
  shape: GradientShape,
  direction: GradientDirection | undefined,
): void {
  const { x, y, angle = 90 } = ORIGINS.find((origin) => origin.direction === direction) ?? CENTER;
  if (shape === 'linear') {
    fill.lin = { ang: angle * 60_000, scaled: angle !== 90 };
    fill.tileRect = undefined;
    return;
  }
  fill.path = { path: shape, fillToRect: { l: x * WHOLE, t: y * WHOLE, r: (1 - x) * WHOLE, b: (1 - y) * WHOLE } };
  // From a corner, the gradient spans twice the shape, so that the corner is its middle.
  const beyond = (isAtEdge: boolean): number | undefined => (isAtEdge ? -WHOLE : undefined);
  fill.tileRect = { l: beyond(x === 0), t: beyond(y === 0), r: beyond(x === 1), b: beyond(y === 1) };
}
