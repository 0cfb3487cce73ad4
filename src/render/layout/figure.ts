import type * as a from '../../../generated/a.js';
import type { EffectiveEffects, EffectiveFill, EffectiveLine } from '../../drawing/effective/index.js';
import type { Geometry, PathSegment } from '../../drawing/geometry/types.js';
import type { ShapeFrame } from '../../shapes/frame.js';
import {
  about,
  inverse,
  multiply,
  rotation,
  scaling,
  transformBox,
  transformed,
  transformPoint,
  translation,
} from '../scene/matrix.js';
import { boxOf, centerOf, rectangle } from '../scene/paths.js';
import type { Box, Matrix, Paint, PathCommand, Rgba, SceneNode } from '../scene/scene.js';
import { gray } from './basics.js';
import type { Canvas } from './canvas.js';
import { effectsBehind, withOwnEffects } from './effects.js';
import { lineNodes } from './lines.js';
import { paintOf } from './paint.js';
import type { TextBody } from './text-body.js';

/** Anything that is drawn as a geometry with fills, a line and effects. */
export interface Figure {
  /** On the slide. */
  readonly frame: ShapeFrame;
  readonly geometry: Geometry;
  /** From back to front. */
  readonly fills: readonly EffectiveFill[];
  /** The box on the slide that the fills span, if it is not the figure's own. */
  readonly fillArea?: Box | undefined;
  readonly line: EffectiveLine;
  readonly effects: EffectiveEffects;
}

/** What is laid over the fill of a face that is lit or shaded. */
const SHADES: Partial<Record<a.ST_PathFillMode, Rgba>> = {
  lighten: gray(255, 0.4),
  lightenLess: gray(255, 0.2),
  darken: gray(0, 0.4),
  darkenLess: gray(0, 0.2),
};

function commandOf(segment: PathSegment): PathCommand {
  if (segment.type === 'close') return ['Z'];
  if (segment.type === 'cubic') return ['C', segment.x1, segment.y1, segment.x2, segment.y2, segment.x, segment.y];
  return [segment.type === 'move' ? 'M' : 'L', segment.x, segment.y];
}

/** From a shape's own box to the slide. */
export function placementOf(frame: ShapeFrame): Matrix {
  const turn = multiply(rotation(frame.rotation), scaling(frame.flipH ? -1 : 1, frame.flipV ? -1 : 1));
  return multiply(about(centerOf(frame), turn), translation(frame.x, frame.y));
}

/** The upright box around a frame, on the slide. */
export function extentOf(frame: ShapeFrame): Box {
  return transformBox(placementOf(frame), boxOf(frame));
}

function paintsOf({ frame, geometry, fills, fillArea }: Figure, canvas: Canvas): Paint[] {
  const isRound = geometry.paths[0]?.segments.every(({ type }) => type !== 'line');
  return fills.flatMap((fill) => {
    const isTurned = frame.rotation !== 0 || frame.flipH || frame.flipV;
    const area = fillArea ?? (isTurned && !fill.rotateWithShape ? extentOf(frame) : undefined);
    const paint = paintOf(fill, area ?? boxOf(frame), canvas, isRound);
    return (paint && area ? seenThrough(paint, area, inverse(placementOf(frame))) : paint) ?? [];
  });
}

/** A paint for an area of the slide, in the coordinates that `toShape` leads to. */
function seenThrough(paint: Paint, area: Box, toShape: Matrix): Paint {
  if (paint.kind === 'solid') return paint;
  if (paint.kind === 'linear')
    return { ...paint, from: transformPoint(toShape, paint.from), to: transformPoint(toShape, paint.to) };
  if (paint.kind === 'radial') return { ...paint, center: transformPoint(toShape, paint.center) };
  return { kind: 'nodes', nodes: [transformed(toShape, [{ kind: 'path', path: rectangle(area), fill: paint }])] };
}

/** A figure and its text, which casts the shadow where there is no fill. */
export function drawFigure(figure: Figure, text: readonly SceneNode[], canvas: Canvas): SceneNode[] {
  const { frame, geometry, line, effects } = figure;
  if (effects.fillOverlayEffect) canvas.warn('A fill overlay is left out.');
  const paints = paintsOf(figure, canvas);
  const stroke = canvas.stroke(line, boxOf(frame));
  const parts = geometry.paths.flatMap(({ segments, fill: mode, stroke: isStroked }) => {
    const path = segments.map(commandOf);
    const shade = paints.length > 0 ? SHADES[mode] : undefined;
    const fills: Paint[] = mode === 'none' ? [] : shade ? [...paints, { kind: 'solid', color: shade }] : paints;
    return [
      ...fills.map((fill): SceneNode => ({ kind: 'path', path, fill })),
      ...(isStroked && stroke ? lineNodes(path, line, stroke) : []),
    ];
  });
  const body = withOwnEffects(parts.length > 0 ? [transformed(placementOf(frame), parts)] : [], effects);
  const casting = paints.length === 0 || effects.reflectionEffect ? [...body, ...text] : body;
  return [...effectsBehind(casting, effects, extentOf(frame)), ...body, ...text];
}

/** The box on the slide, before it is turned, that a shape's text is laid out in, and the angle that it is turned by. */
export function textPlacement(
  frame: ShapeFrame,
  area: Box,
  { format }: TextBody,
): { box: Box; angle: number; isCrosswise: boolean } {
  const center = transformPoint(placementOf(frame), centerOf(area));
  // Text is never mirrored. A vertical flip turns it upside down.
  const angle = format.upright ? 0 : frame.rotation + (frame.flipV ? 180 : 0) + format.rotationAngle;
  const isCrosswise = Math.round((format.upright ? frame.rotation : format.rotationAngle) / 90) % 2 !== 0;
  const [width, height] = isCrosswise ? [area.height, area.width] : [area.width, area.height];
  return { box: { x: center.x - width / 2, y: center.y - height / 2, width, height }, angle, isCrosswise };
}

/** A shape's text, in `area` of the shape's own box. */
export function drawText(frame: ShapeFrame, area: Box, text: TextBody): SceneNode[] {
  const { box, angle } = textPlacement(frame, area, text);
  return text.layOut(box).draw(angle);
}
