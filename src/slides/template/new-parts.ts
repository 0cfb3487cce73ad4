import type * as a from '../../../generated/a.js';
import * as p from '../../../generated/p.js';
import type { PartKind } from '../../opc/package.js';
import type { Part } from '../../opc/part.js';
import { constant } from '../../xml/members.js';
import type { XmlNode } from '../../xml/nodes.js';
import { EMPTY_SHAPE_TREE } from './building-blocks.js';

/** The size of the slides of a new deck, in points. */
export const NEW_SLIDE_SIZE = { width: 960, height: 540 } as const;

const EMPTY_SLIDE = {
  cSld: constant<p.CT_CommonSlideDataInit>({ spTree: EMPTY_SHAPE_TREE }),
  clrMapOvr: constant<a.CT_ColorMappingOverrideInit>({ masterClrMapping: {} }),
};

/** A slide with no shapes. */
export function newSlideElement(): p.CT_Slide {
  return new p.CT_Slide(EMPTY_SLIDE);
}

/** Adds a part that `parent` relates to. */
export function addBelow(parent: Part, kind: PartKind, xml: XmlNode): { part: Part; rId: string } {
  const part = parent.package.createPart(kind, xml);
  return { part, rId: parent.relationships.add(kind.relationship, part).id };
}
