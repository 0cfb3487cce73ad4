import type * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import type { XmlNode } from '../xml/nodes.js';
import { Shape } from './shape.js';

/** A graphic frame whose content has no class of its own. It is kept as it is. */
export class GraphicFrame extends Shape<p.CT_GraphicalObjectFrame> {
  /** Always `'frame'`. */
  readonly kind = 'frame';
}

/** A graphic frame around `content`, whose kind `uri` names. */
export function newGraphicFrame(
  cNvPr: a.CT_NonVisualDrawingPropsInit,
  xfrm: a.CT_Transform2DInit,
  uri: string,
  content: XmlNode,
): p.CT_GraphicalObjectFrame {
  return new p.CT_GraphicalObjectFrame({
    nvGraphicFramePr: { cNvPr },
    xfrm,
    graphic: { graphicData: { uri, children: [content] } },
  });
}
