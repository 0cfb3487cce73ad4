import type * as a from '../../../generated/a.js';
import type * as dgm from '../../../generated/dgm.js';
import * as dsp from '../../../generated/dsp.js';
import { degrees } from '../../core/units.js';
import { textOfPoint, treeOf } from '../../diagrams/data-model.js';
import { shapeEffects, shapeFill, shapeLine } from '../../drawing/effective/index.js';
import { evaluateGeometry } from '../../drawing/geometry/evaluate.js';
import { rectangleOf, type ShapeFrame } from '../../shapes/frame.js';
import { frameOutOf, type Space } from '../../shapes/spaces.js';
import { multiply, scaling, transformed, translation } from '../scene/matrix.js';
import { boxOf, centerOf } from '../scene/paths.js';
import type { Box, SceneNode } from '../scene/scene.js';
import { gray, neutralBox } from './basics.js';
import type { Canvas } from './canvas.js';
import { drawFigure, drawText } from './figure.js';
import { TextBody } from './text-body.js';

const [OUTLINE_SIZE, OUTLINE_SHARE, LONGEST_OUTLINE] = [18, 0.9, 5000];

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

/** A neutral box with the text of a diagram that has no stored drawing, as an indented list. */
export function drawOutline(model: dgm.CT_DataModel, box: Box, canvas: Canvas): SceneNode[] {
  canvas.warn('A SmartArt diagram has no stored drawing, so only its text is shown.', 'NOT_DRAWN');
  const lines = treeOf(model).map(({ point, level }) => '    '.repeat(Math.min(level, 8)) + textOfPoint(point));
  const text = lines
    .filter((line) => line.trim())
    .join('\n')
    .slice(0, LONGEST_OUTLINE);
  const run = { text, family: 'Arial', size: OUTLINE_SIZE, color: gray(0x40) };
  const { width, height, nodes } = canvas.label([run], { maxWidth: OUTLINE_SHARE * box.width, align: 'l' });
  const { x, y } = centerOf(box);
  const shrink = scaling(Math.min((OUTLINE_SHARE * box.height) / height, 1));
  return [
    neutralBox(box),
    transformed(multiply(translation(x, y), shrink, translation(-width / 2, -height / 2)), nodes),
  ];
}
