import type * as a from '../../../generated/a.js';
import * as dsp from '../../../generated/dsp.js';
import { degrees } from '../../core/units.js';
import { shapeEffects, shapeFill, shapeLine } from '../../drawing/effective/index.js';
import { evaluateGeometry } from '../../drawing/geometry/evaluate.js';
import { rectangleOf, type ShapeFrame } from '../../shapes/frame.js';
import { frameOutOf, type Space } from '../../shapes/spaces.js';
import { boxOf } from '../scene/paths.js';
import type { SceneNode } from '../scene/scene.js';
import type { Canvas } from './canvas.js';
import { drawFigure, drawText } from './figure.js';
import { TextBody } from './text-body.js';

function frameOf(transform: a.CT_Transform2D | a.CT_GroupTransform2D | undefined, space: Space): ShapeFrame {
  const { off, ext, rot = 0, flipH = false, flipV = false } = transform ?? {};
  return frameOutOf(space, { ...rectangleOf(off, ext), rotation: degrees.read(rot), flipH, flipV });
}

function drawDiagramShape(shape: dsp.CT_Shape, space: Space, canvas: Canvas): SceneNode[] {
  const { spPr, style, txBody, txXfrm } = shape;
  const { theme } = canvas;
  const frame = frameOf(spPr.xfrm, space);
  const geometry = evaluateGeometry(spPr.prstGeom ?? spPr.custGeom, frame.width, frame.height);
  const body = txBody && new TextBody(txBody, canvas, style?.fontRef);
  // The text's own rotation is added to the shape's.
  const own = txXfrm && {
    ...frameOf(txXfrm, space),
    rotation: frame.rotation + degrees.read(txXfrm.rot ?? 0),
    flipV: frame.flipV,
  };
  const text = body ? drawText(own ?? frame, own ? boxOf(own) : geometry.textRectangle, body) : [];
  const figure = {
    frame,
    geometry,
    fills: [shapeFill(shape, theme)],
    line: shapeLine(shape, theme),
    effects: shapeEffects(shape, theme),
  };
  return drawFigure(figure, text, canvas);
}

/** The shapes that PowerPoint last laid a SmartArt diagram out as. */
export function drawDiagram(group: dsp.CT_GroupShape, space: Space, canvas: Canvas): SceneNode[] {
  return group.childElements.flatMap((child) => {
    if (child instanceof dsp.CT_Shape) return drawDiagramShape(child, space, canvas);
    if (!(child instanceof dsp.CT_GroupShape)) return [];
    const { xfrm } = child.grpSpPr;
    return drawDiagram(
      child,
      xfrm?.chExt ? { inner: rectangleOf(xfrm.chOff, xfrm.chExt), outer: frameOf(xfrm, space) } : space,
      canvas,
    );
  });
}
