import type { Part } from '../opc/part.js';
import { RawNode } from '../xml/nodes.js';
import { OFFICE_RELATIONSHIP } from './part-kinds.js';

const VML_DRAWING = `${OFFICE_RELATIONSHIP}/vmlDrawing`;
const OFFICE_VML = 'urn:schemas-microsoft-com:office:office';

/** The picture that the VML drawing of a slide has for the OLE object `spid`. Older decks keep previews there. */
export function legacyPreviewOf(slide: Part, spid: string): Part | undefined {
  const drawing = slide.relationships.partOfType(VML_DRAWING);
  const shape = drawing?.xml.childElements.find((it) =>
    [it.getAttribute('id'), it.getAttribute('spid', OFFICE_VML)].includes(spid),
  );
  const id = shape
    ?.findChildren(RawNode)
    .map((child) => child.getAttribute('relid', OFFICE_VML))
    .find(Boolean);
  return drawing?.relationships.get(id)?.part;
}
