import * as dgm from '../../generated/dgm.js';
import * as dsp from '../../generated/dsp.js';
import type * as p from '../../generated/p.js';
import { findExtension } from '../core/extensions.js';
import { partOf } from '../opc/part.js';

/** Whether a graphic frame holds SmartArt. */
export function isDiagramFrame(frame: p.CT_GraphicalObjectFrame): boolean {
  return frame.graphic.graphicData.uri === dgm.schemaNamespace.uri;
}

/** The nodes, text and connections of a diagram, unless the file lacks them. */
export function dataModelOf(frame: p.CT_GraphicalObjectFrame): dgm.CT_DataModel | undefined {
  const id = frame.graphic.graphicData.findChild(dgm.CT_RelIds)?.dm;
  return partOf(frame)?.relationships.get(id)?.part?.xmlAs(dgm.CT_DataModel);
}

/** The shapes that PowerPoint last laid a diagram out as, placed from the frame's top left. Older decks have none. */
export function cachedDrawingOf(frame: p.CT_GraphicalObjectFrame): dsp.CT_Drawing | undefined {
  // The id is in the data part, but is that of one of the slide's relationships.
  const id = findExtension(dataModelOf(frame)?.extLst, dsp.CT_DataModelExtBlock)?.relId;
  const part = partOf(frame)?.relationships.get(id)?.part;
  return part?.isXml && part.xml instanceof dsp.CT_Drawing ? part.xml : undefined;
}
