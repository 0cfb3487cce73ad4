import type * as p from '../../../generated/p.js';
import { chartPartOf } from '../../charts/chart-part.js';
import { cachedDrawingOf, dataModelOf } from '../../diagrams/diagram-parts.js';
import { imageOfPart } from '../../drawing/images/pp-image.js';
import { olePreviewOf } from '../../media/ole-elements.js';
import type { ShapeFrame } from '../../shapes/frame.js';
import { spaceWithin } from '../../shapes/spaces.js';
import { tableIn } from '../../tables/grid.js';
import { layoutChart } from '../charts/index.js';
import { transformed, translation } from '../scene/matrix.js';
import { boxOf } from '../scene/paths.js';
import type { SceneNode } from '../scene/scene.js';
import type { Canvas } from './canvas.js';
import { drawDiagram, drawOutline } from './diagram.js';
import { imageNode } from './picture-paint.js';
import { layOutTable } from './table.js';

/** A table, chart, diagram or embedded object, or `undefined` if there is nothing to draw it from. */
export function drawGraphicFrame(
  element: p.CT_GraphicalObjectFrame,
  frame: ShapeFrame,
  canvas: Canvas,
): SceneNode[] | undefined {
  const drawing = cachedDrawingOf(element);
  if (drawing?.spTree.sp.length || drawing?.spTree.grpSp.length)
    return drawDiagram(drawing.spTree, spaceWithin(frame), canvas);
  const model = dataModelOf(element);
  if (model) return drawOutline(model, frame, canvas);
  const table = tableIn(element);
  const preview = olePreviewOf(element);
  const chart = chartPartOf(element);
  const nodes = table
    ? layOutTable(table, canvas).draw()
    : chart
      ? layoutChart(chart, frame, canvas)
      : preview && [imageNode([imageOfPart(preview)], boxOf(frame), canvas)];
  // PowerPoint neither turns nor flips these.
  return nodes && [transformed(translation(frame.x, frame.y), nodes)];
}
