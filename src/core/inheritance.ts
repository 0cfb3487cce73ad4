import * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { partOf, type Part } from '../opc/part.js';
import { deckOf } from './context.js';
import { PartKinds } from './part-kinds.js';
import { nonVisualOf, shapesIn, type ShapeElement } from './shape-elements.js';

/** The root of a part that has a shape tree. */
export type SlideElement = p.CT_Slide | p.CT_SlideLayout | p.CT_SlideMaster | p.CT_NotesSlide | p.CT_NotesMaster;

/** The root of a part, if it is a slide, layout, master or notes page. */
export function slideElementOf(part: Part): SlideElement | undefined {
  const { xml } = part;
  const isSlideLike =
    xml instanceof p.CT_Slide ||
    xml instanceof p.CT_SlideLayout ||
    xml instanceof p.CT_SlideMaster ||
    xml instanceof p.CT_NotesSlide ||
    xml instanceof p.CT_NotesMaster;
  return isSlideLike ? xml : undefined;
}

/** The parts that a slide, layout or notes page inherits from, nearest first. Each step goes one level up, so cycles end. */
export function basePartsOf(part: Part): Part[] {
  const { xml, relationships } = part;
  if (xml instanceof p.CT_NotesSlide) {
    const { relationship } = PartKinds.notesMaster;
    const master =
      relationships.partOfType(relationship) ?? deckOf(part).mainPart.relationships.partOfType(relationship);
    return master ? [master] : [];
  }
  const layout = xml instanceof p.CT_Slide ? relationships.partOfType(PartKinds.slideLayout.relationship) : undefined;
  const belowMaster = xml instanceof p.CT_SlideLayout ? part : layout;
  const master = belowMaster?.relationships.partOfType(PartKinds.slideMaster.relationship);
  return [layout ?? [], master ?? []].flat();
}

/** The theme of a slide, layout, master or notes page. */
export function themeOf(part: Part): a.CT_OfficeStyleSheet | undefined {
  const master = basePartsOf(part).at(-1) ?? part;
  const { relationship } = PartKinds.theme;
  const theme =
    master.relationships.partOfType(relationship) ?? deckOf(part).mainPart.relationships.partOfType(relationship);
  return theme?.xmlAs(a.CT_OfficeStyleSheet);
}

/** The placeholder type on a master that a type inherits from. */
export function masterPlaceholderType(type: p.ST_PlaceholderType = 'obj'): p.ST_PlaceholderType {
  if (type === 'title' || type === 'ctrTitle') return 'title';
  return ['dt', 'ftr', 'sldNum', 'hdr', 'sldImg'].includes(type) ? type : 'body';
}

function matchIn(base: Part, placeholder: p.CT_Placeholder): ShapeElement | undefined {
  const root = slideElementOf(base);
  const candidates = (root ? shapesIn(root.cSld.spTree) : []).flatMap((shape) => {
    const { ph } = nonVisualOf(shape).nvPr;
    return ph ? { shape, index: ph.idx ?? 0, type: ph.type ?? 'obj' } : [];
  });
  const family = masterPlaceholderType(placeholder.type);
  const sameFamily = candidates.filter(({ type }) => masterPlaceholderType(type) === family);
  if (!(root instanceof p.CT_SlideLayout)) return sameFamily[0]?.shape;
  const hasIndex = ({ index }: { index: number }): boolean => index === (placeholder.idx ?? 0);
  const sameType = sameFamily.find(({ type }) => type === (placeholder.type ?? 'obj'));
  return (sameFamily.find(hasIndex) ?? candidates.find(hasIndex) ?? sameType)?.shape;
}

/** The layout and master shapes that a placeholder inherits from, nearest first. */
export function baseShapesOf(shape: ShapeElement): ShapeElement[] {
  let placeholder = nonVisualOf(shape).nvPr.ph;
  const part = placeholder && partOf(shape);
  const bases: ShapeElement[] = [];
  for (const base of part ? basePartsOf(part) : []) {
    const match = placeholder && matchIn(base, placeholder);
    if (!match) continue;
    bases.push(match);
    placeholder = nonVisualOf(match).nvPr.ph;
  }
  return bases;
}
