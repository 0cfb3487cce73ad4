import type { EffectiveFill, EffectiveGradient } from '../../drawing/effective/index.js';
import { about, radians, scaling, transformed } from '../scene/matrix.js';
import { centerOf, cornersOf, grown, polygon, rectangle } from '../scene/paths.js';
import type { Box, GradientStop, Paint, Point, SceneNode } from '../scene/scene.js';
import { insetByPercent, rgbaOf, solid } from './basics.js';
import type { Canvas } from './canvas.js';
import { patternPaint } from './patterns.js';
import { picturePaint } from './picture-paint.js';

function linear(box: Box, degrees: number, isScaled: boolean, stops: readonly GradientStop[]): Paint {
  // A scaled angle is that of a square, which is then stretched over the box.
  const x = Math.cos(radians(degrees)) * (isScaled ? box.height || 1 : 1);
  const y = Math.sin(radians(degrees)) * (isScaled ? box.width || 1 : 1);
  const reach = (Math.abs(x) * box.width + Math.abs(y) * box.height) / (2 * (x * x + y * y));
  const center = centerOf(box);
  const along = (distance: number): Point => ({ x: center.x + x * distance, y: center.y + y * distance });
  return { kind: 'linear', from: along(-reach), to: along(reach), stops };
}

/** Four linear gradients, from the sides of `focus` to those of `box`. */
function rectangular(box: Box, focus: Box, stops: readonly GradientStop[]): SceneNode[] {
  const [outer, inner] = [cornersOf(box), cornersOf(focus)];
  const side = (index: number, area: readonly Point[]): SceneNode => {
    const [from = focus, corner = box] = [inner[index], outer[index]];
    const to = index % 2 === 0 ? { x: from.x, y: corner.y } : { x: corner.x, y: from.y };
    return { kind: 'path', path: polygon(area), fill: { kind: 'linear', from, to, stops } };
  };
  const ends = (corners: readonly Point[], index: number): Point[] => [...corners, ...corners].slice(index, index + 2);
  const wedge = (index: number): SceneNode => side(index, [...ends(outer, index), ...ends(inner, index).reverse()]);
  const middle: SceneNode[] = stops
    .slice(0, 1)
    .map(({ color }) => ({ kind: 'path', path: rectangle(focus), fill: { kind: 'solid', color } }));
  if (stops.some(({ color }) => color.a < 1)) return [...middle, ...[0, 1, 2, 3].map(wedge)];
  // Opaque sides may overlap, which leaves no seams between them.
  const [split, bottom] = [centerOf(focus).y, box.y + box.height];
  const lower = { ...box, y: split, height: bottom - split };
  return [side(0, outer), ...(lower.height > 0 ? [side(2, cornersOf(lower))] : []), wedge(1), wedge(3)];
}

function gradientPaint(gradient: EffectiveGradient, box: Box, isRound: boolean): Paint | undefined {
  const stops = gradient.gradientStops.map(({ position, color }) => ({ offset: position, color: rgbaOf(color) }));
  if (stops.length < 2) return stops[0] && { kind: 'solid', color: stops[0].color };
  const { gradientShape } = gradient;
  if (gradientShape === 'linear')
    return linear(box, gradient.linearGradientAngle, gradient.linearGradientScaled, stops);
  const focus = insetByPercent(box, gradient.focusRectangle);
  const center = centerOf(focus);
  if (gradientShape === 'circle') {
    const radius = Math.max(...cornersOf(box).map(({ x, y }) => Math.hypot(x - center.x, y - center.y)));
    return { kind: 'radial', center, radius, stops };
  }
  if (gradientShape === 'rect' || !isRound) return { kind: 'nodes', nodes: rectangular(box, focus, stops) };
  const fill = { kind: 'radial', center, radius: box.width / 2, stops } as const;
  const disc = { kind: 'path', path: rectangle(grown({ ...center, width: 0, height: 0 }, box.width)), fill } as const;
  return { kind: 'nodes', nodes: [transformed(about(center, scaling(1, box.height / box.width)), [disc])] };
}

/** A fill for the area in `box`. A gradient that follows the shape is an ellipse if `isRound`, and else a rectangle. */
export function paintOf(fill: EffectiveFill, box: Box, canvas: Canvas, isRound = false): Paint | undefined {
  switch (fill.fillType) {
    case 'none':
      return undefined;
    case 'solid':
      return solid(fill.solidFillColor);
    case 'gradient':
      return gradientPaint(fill.gradientFormat, box, isRound);
    case 'pattern': {
      const { patternStyle, foreColor, backColor } = fill.patternFormat;
      return patternPaint(patternStyle, rgbaOf(foreColor), rgbaOf(backColor));
    }
    case 'picture':
      return picturePaint(fill.pictureFillFormat, box, canvas);
  }
}
