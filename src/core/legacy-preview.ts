import type { Part } from '../opc/part.js';
import type { XmlNode } from '../xml/nodes.js';
import { OFFICE_RELATIONSHIP } from './part-kinds.js';
import { unlessBroken } from './unless-broken.js';

/** The relationship from a slide to the VML drawing in which older decks keep the previews of OLE objects. */
export const VML_DRAWING = `${OFFICE_RELATIONSHIP}/vmlDrawing`;
const OFFICE_VML = 'urn:schemas-microsoft-com:office:office';

/** The shape that the VML drawing of a slide has for the OLE object `spid`. VML is not always well-formed. */
export function legacyShapeOf(slide: Part, spid: string): XmlNode | undefined {
  const shapes = unlessBroken(() => slide.relationships.partOfType(VML_DRAWING)?.xml.childElements);
  return shapes?.find((it) => [it.getAttribute('id'), it.getAttribute('spid', OFFICE_VML)].includes(spid));
}

/** The picture that the VML drawing of a slide has for the OLE object `spid`. */
export function legacyPreviewOf(slide: Part, spid: string): Part | undefined {
  const ids = legacyShapeOf(slide, spid)?.childElements.map((child) => child.getAttribute('relid', OFFICE_VML));
  return slide.relationships.partOfType(VML_DRAWING)?.relationships.get(ids?.find(Boolean))?.part;
}
