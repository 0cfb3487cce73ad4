import * as p from '../../generated/p.js';
import { requirePart, retire } from '../core/context.js';

import { slideElementOf } from '../core/inheritance.js';
import { legacyShapeOf, VML_DRAWING } from '../core/legacy-preview.js';
import {
  everyBranchOf,
  groupAround,
  legacyIdsOf,
  nonVisualOf,
  outermost,
  withDescendants,
  type ShapeElement,
} from '../core/shape-elements.js';
import { removeAnimationsOf } from '../core/timing.js';
import { unlessBroken } from '../core/unless-broken.js';
import { cachedDrawingOf } from '../diagrams/diagram-parts.js';
import { partOf, type Part } from '../opc/part.js';
import { endsGluedTo, writeConnection } from './connections.js';
import { fitGroupWithout } from './group-extents.js';
import { shapeIdsOf } from './shape-ids.js';

// A relationship that an attribute names goes by itself on saving. Those below are named in other ways.

function diagramDrawingsOf(shapes: readonly ShapeElement[]): Set<Part> {
  const frames = shapes.filter((shape) => shape instanceof p.CT_GraphicalObjectFrame);
  const drawings = frames.flatMap((frame) => unlessBroken(() => cachedDrawingOf(frame)) ?? []);
  return new Set(drawings.flatMap((drawing) => partOf(drawing) ?? []));
}

function removeLegacyShapes(part: Part, spids: readonly string[]): void {
  const controls = part.xml.descendants(p.CT_Control).flatMap(({ spid }) => spid ?? []);
  const inUse = new Set([...controls, ...part.xml.descendants(p.CT_GraphicalObjectFrame).flatMap(legacyIdsOf)]);
  if (inUse.size === 0) for (const link of part.relationships.ofType(VML_DRAWING)) part.relationships.remove(link);
  for (const spid of spids) if (!inUse.has(spid)) legacyShapeOf(part, spid)?.detach();
}

/** Removes shapes of one slide or group, with their animations, their parts and the connector ends glued to them. */
export function removeShapes(shapes: readonly ShapeElement[]): void {
  if (!shapes[0]) return;
  const part = requirePart(shapes[0], 'The shape');
  const all = shapes.flatMap(withDescendants);
  const drawings = diagramDrawingsOf(all);
  const spids = all.flatMap(legacyIdsOf);
  for (const { connector, end } of all.flatMap(endsGluedTo)) writeConnection(connector, end, undefined);
  // From the front, where taking a child out of a long list costs least.
  for (const shape of shapes.toReversed()) {
    const group = groupAround(shape);
    for (const node of new Set(everyBranchOf(shape).map(outermost))) retire(node);
    if (group) fitGroupWithout(group, shape);
  }

  const root = slideElementOf(part);
  const ids = all.map((shape) => nonVisualOf(shape).cNvPr.id).filter((id) => !shapeIdsOf(part).shape(id));
  if (root) removeAnimationsOf(root, ids);
  for (const link of drawings.size > 0 ? part.relationships : [])
    if (link.part && drawings.has(link.part)) part.relationships.remove(link);
  if (spids.length > 0) removeLegacyShapes(part, spids);
}
