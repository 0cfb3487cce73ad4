import { boxAround, cornersOf } from './paths.js';
import type { Box, GroupNode, Matrix, Path, PathCommand, Point, SceneNode } from './scene.js';

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

/** The transform that applies the last of `matrices` first. */
export function multiply(...matrices: readonly Matrix[]): Matrix {
  return matrices.reduce(
    ([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
      a * g + c * h,
      b * g + d * h,
      a * i + c * j,
      b * i + d * j,
      a * k + c * l + e,
      b * k + d * l + f,
    ],
    IDENTITY,
  );
}

export function translation(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

export function scaling(x: number, y = x): Matrix {
  return [x, 0, 0, y, 0, 0];
}

/** A clockwise turn about the origin. */
export function rotation(degrees: number): Matrix {
  const [cos, sin] = [Math.cos(radians(degrees)), Math.sin(radians(degrees))];
  return [cos, sin, -sin, cos, 0, 0];
}

/** A transform done about a point in place of the origin. */
export function about({ x, y }: Point, matrix: Matrix): Matrix {
  return multiply(translation(x, y), matrix, translation(-x, -y));
}

/** The transform that undoes another. One that flattens the plane cannot be undone, and gives the identity. */
export function inverse([a, b, c, d, e, f]: Matrix): Matrix {
  const det = a * d - b * c;
  return det ? [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det] : IDENTITY;
}

export function transformPoint([a, b, c, d, e, f]: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

/** The smallest upright box around a transformed one. */
export function transformBox(matrix: Matrix, box: Box): Box {
  return boxAround(cornersOf(box).map((corner) => transformPoint(matrix, corner)));
}

export function transformPath([a, b, c, d, e, f]: Matrix, path: Path): PathCommand[] {
  const at = (x: number, y: number): [number, number] => [a * x + c * y + e, b * x + d * y + f];
  return path.map((step) => {
    if (step[0] === 'Z') return step;
    if (step[0] !== 'C') return [step[0], ...at(step[1], step[2])];
    return ['C', ...at(step[1], step[2]), ...at(step[3], step[4]), ...at(step[5], step[6])];
  });
}

/** Nodes under a transform. */
export function transformed(transform: Matrix, children: readonly SceneNode[]): GroupNode {
  return { kind: 'group', transform, children };
}
