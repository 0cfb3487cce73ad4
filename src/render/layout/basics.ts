import type * as a from '../../../generated/a.js';
import type { Color } from '../../drawing/color.js';
import type { EffectiveInsets } from '../../drawing/effective/index.js';
import { rectangle } from '../scene/paths.js';
import type { Box, Paint, PathNode, Point, Rgba } from '../scene/scene.js';

export function rgbaOf({ r, g, b, a: alpha }: Color): Rgba {
  return { r, g, b, a: alpha / 255 };
}

export function solid(color: Color): Paint {
  return { kind: 'solid', color: rgbaOf(color) };
}

export function gray(level: number, opacity = 1): Rgba {
  return { r: level, g: level, b: level, a: opacity };
}

/** A box with its sides moved inwards by percentages of its size. */
export function insetByPercent({ x, y, width, height }: Box, { left, top, right, bottom }: EffectiveInsets): Box {
  return {
    x: x + (width * left) / 100,
    y: y + (height * top) / 100,
    width: width * (1 - (left + right) / 100),
    height: height * (1 - (top + bottom) / 100),
  };
}

/** A corner, the middle of a side, or the centre of a box. */
export function alignmentPoint({ x, y, width, height }: Box, alignment: a.ST_RectAlignment): Point {
  if (alignment === 'ctr') return { x: x + width / 2, y: y + height / 2 };
  const share = (start: string, end: string): number =>
    alignment.includes(start) ? 0 : alignment.includes(end) ? 1 : 0.5;
  return { x: x + width * share('l', 'r'), y: y + height * share('t', 'b') };
}

/** The mark for something that cannot be drawn. */
export function neutralBox(box: Box): PathNode {
  const stroke = { paint: { kind: 'solid', color: gray(0xa0) }, width: 0.75 } as const;
  return { kind: 'path', path: rectangle(box), fill: { kind: 'solid', color: gray(0xe8) }, stroke };
}
