import type * as a from '../../../generated/a.js';
import type * as c from '../../../generated/c.js';
import { readBox } from '../../charts/layout-box.js';
import { degrees } from '../../core/units.js';
import { multiply, rotation, transformBox, transformed, translation } from '../scene/matrix.js';
import { boxOf } from '../scene/paths.js';
import type { Box, Point, SceneNode, Size } from '../scene/scene.js';

/** A side of a box. */
export type Side = 'l' | 'r' | 't' | 'b';

/** Nodes with a size, whose top left corner is at the origin. */
export interface Block extends Size {
  readonly nodes: readonly SceneNode[];
}

/** The space between the parts of a chart, and around them, in points. */
export const GAP = 7;

/** The direction in which each side faces. */
export const OUTWARD: Readonly<Record<Side, Point>> = {
  l: { x: -1, y: 0 },
  r: { x: 1, y: 0 },
  t: { x: 0, y: -1 },
  b: { x: 0, y: 1 },
};

/** A block with its centre at a point. */
export function centered({ nodes, width, height }: Block, { x, y }: Point): SceneNode {
  return transformed(translation(x - width / 2, y - height / 2), nodes);
}

/** The centre of a block that lies `gap` away from a point, in a direction of length 1. */
export function beside({ width, height }: Size, { x, y }: Point, direction: Point, gap: number): Point {
  return { x: x + direction.x * (gap + width / 2), y: y + direction.y * (gap + height / 2) };
}

/** A block turned clockwise by some degrees. */
export function turned(block: Block, angle: number): Block {
  if (angle === 0) return block;
  const { x, y, width, height } = transformBox(rotation(angle), boxOf(block));
  return { width, height, nodes: [transformed(multiply(translation(-x, -y), rotation(angle)), block.nodes)] };
}

/** The angle of a text in degrees, unless it is automatic. */
export function angleOf(body: a.CT_TextBody | undefined): number | undefined {
  const angle = degrees.read(body?.bodyPr.rot);
  return angle !== undefined && Math.abs(angle) <= 90 ? angle : undefined;
}

/** A box with a strip taken off one side. */
export function without({ x, y, width, height }: Box, side: Side, amount: number): Box {
  const isAcross = side === 'l' || side === 'r';
  const cut = Math.min(amount, (isAcross ? width : height) * 0.8);
  return isAcross
    ? { x: side === 'l' ? x + cut : x, y, width: width - cut, height }
    : { x, y: side === 't' ? y + cut : y, width, height: height - cut };
}

/** The box that a manual layout gives, if it gives all of one. */
export function manualBox(layout: c.CT_Layout | undefined, chart: Size): Box | undefined {
  const box = readBox(layout);
  return (
    box && {
      x: box.x * chart.width,
      y: box.y * chart.height,
      width: box.width * chart.width,
      height: box.height * chart.height,
    }
  );
}

/** The centre of a block once a manual layout has moved it from its automatic one. */
export function movedBy(layout: c.CT_Layout | undefined, block: Size, center: Point, chart: Size): Point {
  const { x, y, xMode, yMode } = layout?.manualLayout ?? {};
  return {
    x: !x ? center.x : x.val * chart.width + (xMode?.val === 'edge' ? block.width / 2 : center.x),
    y: !y ? center.y : y.val * chart.height + (yMode?.val === 'edge' ? block.height / 2 : center.y),
  };
}
