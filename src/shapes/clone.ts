import * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { requirePart } from '../core/context.js';
import { copyRelationships, PartCopier } from '../core/copy-parts.js';
import { removeExtension } from '../core/extensions.js';
import { baseShapesOf, masterPlaceholderType } from '../core/inheritance.js';
import { VML_DRAWING } from '../core/legacy-preview.js';
import {
  everyBranchOf,
  groupAround,
  legacyIdsOf,
  listedShape,
  nonVisualOf,
  oleObjectsOf,
  olePicturesOf,
  outermost,
  withDescendants,
  type ShapeElement,
} from '../core/shape-elements.js';
import { invalidOperation } from '../errors.js';
import type { AudioFrame, VideoFrame } from '../media/media-frame.js';
import type { Part } from '../opc/part.js';
import { importTableStyles } from '../tables/table-styles.js';
import { AlternateContent, RawNode } from '../xml/nodes.js';
import { writeFrame } from './frame.js';
import { geometrySourceOf, writeGeometry } from './geometry-source.js';
import { adoptGroupFill } from './grouping.js';
import type { AnyShape } from './shape-factory.js';
import { isInkProperties, nextShapeId, renumber } from './shape-ids.js';

/** The identity that PowerPoint gives a shape for co-authoring and comments. A copy must not share it. */
const CREATION_ID = '{FF2B5EF4-FFF2-40B4-BE49-F238E27FC236}';
/** The index that PowerPoint gives a placeholder for which the layout has no counterpart. */
const NO_COUNTERPART = 2 ** 32 - 1;

/** Gives a copy and all that is in it new ids. Connector ends follow, or come loose if their shape is not in the copy. */
function renumberCopy(copy: ShapeElement, part: Part): void {
  const newIds = new Map<number, number>();
  for (const shape of withDescendants(copy)) {
    const { id } = nonVisualOf(shape).cNvPr;
    const newId = renumber(part, shape);
    if (!newIds.has(id)) newIds.set(id, newId);
    for (const { nvPicPr } of olePicturesOf(shape)) if (nvPicPr.cNvPr.id !== 0) nvPicPr.cNvPr.id = newId;
  }
  const root = outermost(copy);
  for (const { extLst } of root.descendants(a.CT_NonVisualDrawingProps)) removeExtension(extLst, CREATION_ID);
  for (const end of root.descendants(a.CT_Connection)) {
    const id = newIds.get(end.id);
    if (id === undefined) end.detach();
    else end.id = id;
  }
  for (const ink of copy instanceof p.CT_GroupShape ? copy.descendants(RawNode).filter(isInkProperties) : []) {
    const id = nextShapeId(part);
    ink.setAttribute('id', String(id));
    for (const fallback of ink.ancestor(AlternateContent)?.descendants(a.CT_NonVisualDrawingProps) ?? [])
      fallback.id = id;
  }
}

/** A diagram of PowerPoint 2003 is drawn by the slide's one VML drawing, which must come along. */
function bringLegacyDrawing(copy: ShapeElement, from: Part, to: Part): void {
  const isDiagram = (shape: ShapeElement): boolean => oleObjectsOf(shape).length === 0 && legacyIdsOf(shape).length > 0;
  const drawing = from.relationships.partOfType(VML_DRAWING);
  if (!drawing || from === to || !withDescendants(copy).some(isDiagram)) return;
  if (to.relationships.partOfType(VML_DRAWING))
    throw invalidOperation(
      'A PowerPoint 2003 diagram cannot be cloned onto a slide that has a VML drawing of its own.',
    );
  to.relationships.add(VML_DRAWING, new PartCopier(to.package).copy(drawing));
}

/** A detached copy of a shape that is ready for the part `to`, of this deck or another. */
export function copyShape(source: ShapeElement, to: Part): ShapeElement {
  const from = requirePart(source, 'The shape');
  const root = outermost(source).clone();
  const copy = listedShape(root);
  if (!copy) throw invalidOperation('Only a shape that a slide lists can be cloned.');
  for (let group = groupAround(source); group; group = groupAround(group)) adoptGroupFill(copy, group);
  bringLegacyDrawing(copy, from, to);
  copyRelationships(root, from, to);
  importTableStyles(root, from, to);
  renumberCopy(copy, to);
  return copy;
}

/** Keeps a copied placeholder from taking the look of an unrelated one, or from standing where PowerPoint allows none. */
export function fixInheritance(copy: ShapeElement, source: ShapeElement, part: Part): void {
  if (!nonVisualOf(copy).nvPr.ph) return;
  const family = (shape: ShapeElement): string => masterPlaceholderType(nonVisualOf(shape).nvPr.ph?.type);
  const [base] = baseShapesOf(copy);
  const isForNotes = ['hdr', 'sldImg'].includes(family(copy));
  for (const { nvPr } of everyBranchOf(copy).map(nonVisualOf)) {
    if (isForNotes && !(part.xml instanceof p.CT_NotesSlide || part.xml instanceof p.CT_NotesMaster))
      nvPr.ph = undefined;
    else if (nvPr.ph && base && family(base) !== family(copy) && base !== baseShapesOf(source)[0])
      nvPr.ph.idx = NO_COUNTERPART;
  }
  if (baseShapesOf(copy)[0] === baseShapesOf(source)[0]) return;
  // Readers disagree on what a placeholder inherits when its layout has no counterpart.
  const geometry = geometrySourceOf(source);
  if (geometry) writeGeometry(copy, geometry);
  writeFrame(copy, {});
}

type Clip = AudioFrame | VideoFrame;

/** The audio and video frames at or below a shape, from back to front. */
export function clipsIn(shape: AnyShape): Clip[] {
  if (shape.kind === 'group') return shape.shapes.toArray().flatMap(clipsIn);
  return shape.kind === 'audio' || shape.kind === 'video' ? [shape] : [];
}

/** Gives the clips in a copy the settings of the originals, which are in the slide's timing and not in the shapes. */
export function copyPlayback(originals: readonly Clip[], copy: AnyShape): void {
  const copies = originals.length > 0 && copy.slide.xml instanceof p.CT_Slide ? clipsIn(copy) : [];
  for (const [at, clip] of copies.entries()) {
    const from = originals[at] ?? clip;
    const { loop, volume, muted, hideWhenStopped, autoplay } = from;
    const own = from.kind === 'video' ? { fullScreen: from.fullScreen } : { playAcrossSlides: from.playAcrossSlides };
    Object.assign(clip, { loop, volume, muted, hideWhenStopped, autoplay }, own);
  }
}
