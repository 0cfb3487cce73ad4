import type { Box, Path, PathCommand, Point, Size } from './scene.js';

/** Straight lines through points. */
export function polyline(points: readonly Point[]): PathCommand[] {
  return points.map(({ x, y }, index) => [index === 0 ? 'M' : 'L', x, y]);
}

/** A closed figure through points. */
export function polygon(points: readonly Point[]): PathCommand[] {
  return points.length === 0 ? [] : [...polyline(points), ['Z']];
}

/** The corners of a box, clockwise from the top left. */
export function cornersOf({ x, y, width, height }: Box): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

export function rectangle(box: Box): PathCommand[] {
  return polygon(cornersOf(box));
}

export function centerOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** A box with a margin added on every side. */
export function grown({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** The smallest box around points. */
export function boxAround(points: readonly Point[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return left > right
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}

/** The end and control points of a path, in order. */
export function pointsOf(path: Path): Point[] {
  return path.flatMap((command) => {
    if (command[0] === 'Z') return [];
    const first = { x: command[1], y: command[2] };
    return command[0] === 'C' ? [first, { x: command[3], y: command[4] }, { x: command[5], y: command[6] }] : [first];
  });
}

/**
 * Curves along the ellipse in `box`, between two angles in radians, clockwise from three o'clock.
 * The first command, `lead`, moves or draws a line to the start.
 */
export function arc(box: Box, from: number, to: number, lead: 'M' | 'L' = 'M'): PathCommand[] {
  const center = centerOf(box);
  const at = (angle: number, along = 0): [number, number] => [
    center.x + (box.width / 2) * (Math.cos(angle) - along * Math.sin(angle)),
    center.y + (box.height / 2) * (Math.sin(angle) + along * Math.cos(angle)),
  ];
  const count = Math.min(Math.max(Math.ceil(Math.abs(to - from) / (Math.PI / 2)), 1), 8);
  const step = (to - from) / count;
  const handle = (4 / 3) * Math.tan(step / 4);
  const commands: PathCommand[] = [[lead, ...at(from)]];
  for (let index = 0; index < count; index++) {
    const start = from + index * step;
    commands.push(['C', ...at(start, handle), ...at(start + step, -handle), ...at(start + step)]);
  }
  return commands;
}

export function ellipse(box: Box): PathCommand[] {
  return [...arc(box, 0, 2 * Math.PI), ['Z']];
}

/** The cubic curve that equals a quadratic one. */
export function quadratic(from: Point, control: Point, to: Point): PathCommand {
  const toward = ({ x, y }: Point): [number, number] => [(x + 2 * control.x) / 3, (y + 2 * control.y) / 3];
  return ['C', ...toward(from), ...toward(to), to.x, to.y];
}

/** The area that two boxes share, if there is any. */
export function intersection(first: Box, second: Box): Box | undefined {
  const [x, y] = [Math.max(first.x, second.x), Math.max(first.y, second.y)];
  const width = Math.min(first.x + first.width, second.x + second.width) - x;
  const height = Math.min(first.y + first.height, second.y + second.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** A box of a size, at the origin. */
export function boxOf({ width, height }: Size): Box {
  return { x: 0, y: 0, width, height };
}
