import type * as p from '../../generated/p.js';
import { legacyPreviewOf } from '../core/legacy-preview.js';
import { oleObjectsOf } from '../core/shape-elements.js';
import { partOf, type Part } from '../opc/part.js';

/** The `uri` of a graphic frame that holds an OLE object. */
export const OLE_URI = 'http://schemas.openxmlformats.org/presentationml/2006/ole';

/** Whether a graphic frame holds an OLE object. */
export function isOleFrame(frame: p.CT_GraphicalObjectFrame): boolean {
  return frame.graphic.graphicData.uri === OLE_URI;
}

/** The picture that stands for an OLE object. Older decks have none. */
function olePictureOf(frame: p.CT_GraphicalObjectFrame): p.CT_Picture | undefined {
  return oleObjectsOf(frame).find(({ pic }) => pic)?.pic;
}

/** The image part that shows an OLE object, from its picture or from the slide's legacy drawing. */
export function olePreviewOf(frame: p.CT_GraphicalObjectFrame): Part | undefined {
  const slide = partOf(frame);
  const spid = oleObjectsOf(frame)[0]?.spid;
  const own = slide?.relationships.get(olePictureOf(frame)?.blipFill.blip?.embed)?.part;
  return own ?? (slide && spid ? legacyPreviewOf(slide, spid) : undefined);
}
