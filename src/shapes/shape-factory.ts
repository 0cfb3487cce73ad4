import * as p from '../../generated/p.js';
import { Chart } from '../charts/chart.js';
import { isChartFrame } from '../charts/chart-part.js';
import { facadeOf } from '../core/context.js';
import type { ShapeElement } from '../core/shape-elements.js';
import { isDiagramFrame } from '../diagrams/diagram-parts.js';
import { SmartArt } from '../diagrams/smart-art.js';
import { AudioFrame, VideoFrame } from '../media/media-frame.js';
import { mediaKindOf } from '../media/media-source.js';
import { isOleFrame } from '../media/ole-elements.js';
import { OleObjectFrame } from '../media/ole-object-frame.js';
import { tableIn } from '../tables/grid.js';
import { Table } from '../tables/table.js';
import { AutoShape } from './auto-shape.js';
import { Connector } from './connector.js';
import { GraphicFrame } from './graphic-frame.js';
import { GroupShape } from './group-shape.js';
import { PictureFrame } from './picture-frame.js';
import { Shape } from './shape.js';

/** Every class of shape, as a union that narrows by `kind`. */
export type AnyShape =
  | AutoShape
  | PictureFrame
  | Connector
  | GroupShape
  | Table
  | Chart
  | SmartArt
  | OleObjectFrame
  | AudioFrame
  | VideoFrame
  | GraphicFrame;

function createPicture(element: p.CT_Picture): AnyShape {
  const media = mediaKindOf(element);
  if (media === undefined) return new PictureFrame(element);
  return media === 'audio' ? new AudioFrame(element) : new VideoFrame(element);
}

function createShape(element: ShapeElement): AnyShape {
  if (element instanceof p.CT_Shape) return new AutoShape(element);
  if (element instanceof p.CT_Connector) return new Connector(element);
  if (element instanceof p.CT_GroupShape) return new GroupShape(element);
  if (element instanceof p.CT_Picture) return createPicture(element);
  if (tableIn(element)) return new Table(element);
  if (isChartFrame(element)) return new Chart(element);
  if (isDiagramFrame(element)) return new SmartArt(element);
  if (isOleFrame(element)) return new OleObjectFrame(element);
  return new GraphicFrame(element);
}

/** The facade of a shape element. */
export function shapeOf(element: ShapeElement): AnyShape {
  // Only `createShape` makes the facades of shape elements.
  return facadeOf<Shape>(element, Shape, () => createShape(element)) as AnyShape;
}
