import * as a from '../../generated/a.js';
import * as ac from '../../generated/ac.js';
import * as p from '../../generated/p.js';
import * as p14 from '../../generated/p14.js';
import type * as p188 from '../../generated/p188.js';
import * as pc from '../../generated/pc.js';
import { deckOf } from '../core/context.js';
import { findExtension } from '../core/extensions.js';
import { shapeAround } from '../core/shape-elements.js';
import { PointF } from '../drawing/point.js';
import { invalidOperation } from '../errors.js';
import type { Part } from '../opc/part.js';
import { readFrame } from '../shapes/frame.js';

/** How an anchor names a slide. */
export function monikerOf(slide: Part): pc.CT_SlideMonikerInit {
  const { mainPart } = deckOf(slide);
  const entries = mainPart.xmlAs(p.CT_Presentation).sldIdLst?.sldId ?? [];
  const entry = entries.find(({ rId }) => mainPart.relationships.get(rId)?.part === slide);
  if (!entry) throw invalidOperation(`${slide.name} is not in the list of slides.`);
  const creationId = findExtension(slide.xmlAs(p.CT_Slide).cSld.extLst, p14.CT_CreationId);
  return { cId: creationId?.val ?? 0, sldId: entry.id };
}

/** Points a copied comment's anchors at its new slide. Shapes keep their ids in a copied slide. */
export function moveAnchors(comment: p188.CT_Comment, slide: Part): void {
  const moniker = monikerOf(slide);
  for (const anchor of comment.descendants(pc.CT_SlideMoniker)) Object.assign(anchor, moniker);
}

/** What a comment's position is measured from: the top left of the shape that it is anchored to, or of the slide. */
export function originOf(comment: p188.CT_Comment, slide: Part): PointF {
  const id = comment.descendants(ac.CT_ShapeMoniker).at(-1)?.id;
  const named = id === undefined ? [] : slide.xml.descendants(a.CT_NonVisualDrawingProps);
  const cNvPr = named.find((candidate) => candidate.id === id);
  const shape = cNvPr && shapeAround(cNvPr);
  const { x, y } = shape ? readFrame(shape) : { x: 0, y: 0 };
  return new PointF(x, y);
}
