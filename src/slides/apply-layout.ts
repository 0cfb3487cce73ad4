import * as p from '../../generated/p.js';
import { masterPlaceholderType } from '../core/inheritance.js';
import { PartKinds } from '../core/part-kinds.js';
import { everyBranchOf, transformOf } from '../core/shape-elements.js';
import { AutoShape } from '../shapes/auto-shape.js';
import type { ShapeFrame } from '../shapes/frame.js';
import { newEmptyPlaceholder } from '../shapes/placeholder-elements.js';
import type { AnyShape } from '../shapes/shape-factory.js';
import type { BaseSlide } from './base-slide.js';
import { LayoutSlide } from './masters/layout-slide.js';
import { checkPage } from './pages.js';
import { markOf, ORPHAN_INDEX, typeOf } from './placeholder-collection.js';
import type { Slide } from './slide.js';

const TEXT_TYPES: readonly p.ST_PlaceholderType[] = ['body', 'subTitle', 'obj'];

const indexOf = (shape: AnyShape): number => markOf(shape.xml).idx ?? 0;
const byIndex = (left: AnyShape, right: AnyShape): number => indexOf(left) - indexOf(right);

/** Whether a placeholder is for a slide's content, as opposed to its footer, date or number. */
const isContent = (shape: AnyShape): boolean => ['title', 'body'].includes(masterPlaceholderType(typeOf(shape)));

function isEmpty({ xml }: AnyShape): boolean {
  if (!(xml instanceof p.CT_Shape)) return false;
  return !xml.txBody?.textContent.trim() && xml.spPr.childElements.every((child) => child === xml.spPr.xfrm);
}

/** Whether a place on a layout can take what a placeholder holds. */
function canHold(place: AnyShape, shape: AnyShape): boolean {
  const [offered, wanted] = [typeOf(place), typeOf(shape)];
  const family = masterPlaceholderType(wanted);
  if (masterPlaceholderType(offered) !== family) return false;
  if (family !== 'body' || offered === 'obj') return true;
  if (shape.kind === 'autoShape') return TEXT_TYPES.includes(offered) && TEXT_TYPES.includes(wanted);
  const own: Partial<Record<AnyShape['kind'], p.ST_PlaceholderType>> = {
    picture: 'pic',
    table: 'tbl',
    chart: 'chart',
    smartArt: 'dgm',
  };
  return offered === own[shape.kind];
}

/** Pairs placeholders with places of their own type, then with any that can hold them. Filled ones choose first. */
function matchPlaces(shapes: readonly AnyShape[], places: readonly AnyShape[]): Map<AnyShape, AnyShape> {
  const matches = new Map<AnyShape, AnyShape>();
  const free = new Set([...places].sort(byIndex));
  const pair = (candidates: AnyShape[], fits: (place: AnyShape, shape: AnyShape) => boolean): void => {
    for (const shape of candidates) {
      const place = matches.has(shape) ? undefined : [...free].find((it) => fits(it, shape));
      if (place && free.delete(place)) matches.set(shape, place);
    }
  };
  const sameType = (place: AnyShape, shape: AnyShape): boolean => typeOf(place) === typeOf(shape);
  const same = (place: AnyShape, shape: AnyShape): boolean =>
    sameType(place, shape) && indexOf(place) === indexOf(shape);
  // Indexes count only where all of a type agree; else left and right would swap between Two Content and Comparison.
  const moved = new Set(shapes.filter((shape) => !places.some((place) => same(place, shape))).map(typeOf));
  const sorted = [...shapes].sort(byIndex);
  for (const group of [sorted.filter((shape) => !isEmpty(shape)), sorted.filter(isEmpty)]) {
    pair(group, (place, shape) => !moved.has(typeOf(shape)) && same(place, shape));
    pair(group, sameType);
    pair(group, canHold);
  }
  return matches;
}

function moveInto(shape: AnyShape, place: AnyShape): void {
  const { type, idx, orient, sz } = markOf(place.xml);
  for (const twin of everyBranchOf(shape.xml)) {
    const mark = markOf(twin);
    if (mark.idx === ORPHAN_INDEX && twin instanceof p.CT_Shape) twin.spPr.xfrm = undefined;
    Object.assign(mark, { type, idx, orient, sz });
  }
}

function orphan(shape: AnyShape, frame: ShapeFrame | undefined): void {
  for (const twin of everyBranchOf(shape.xml)) markOf(twin).idx = ORPHAN_INDEX;
  if (frame && frame.width > 0 && !transformOf(shape.xml).off) shape.frame = frame;
}

/** Adds an empty placeholder that takes its place and look from `base`, a placeholder of the layout or master. */
export function addPlaceholderFor(page: BaseSlide, base: AnyShape): AutoShape {
  return page.shapes.place(AutoShape, 'Placeholder', undefined, (cNvPr) => newEmptyPlaceholder(cNvPr, base.xml));
}

/** Adds an empty placeholder for each content placeholder of the layout that is not in `taken`. */
export function addContentPlaceholders(slide: Slide, layout: LayoutSlide, taken: readonly AnyShape[] = []): void {
  for (const place of layout.placeholders)
    if (isContent(place) && !taken.includes(place)) addPlaceholderFor(slide, place);
}

/** Relates a slide to a layout, in place of any other. */
export function relateToLayout({ part: { relationships } }: Slide, layout: LayoutSlide): void {
  const type = PartKinds.slideLayout.relationship;
  for (const relationship of relationships.ofType(type)) relationships.remove(relationship);
  relationships.add(type, layout.part);
}

/**
 * Puts a slide on a layout, and its placeholders in the places there that suit them, which it returns. Those left
 * over stay where they were; `frames` says where that is.
 */
export function moveToLayout(
  slide: Slide,
  layout: LayoutSlide,
  frames: readonly ShapeFrame[],
): Map<AnyShape, AnyShape> {
  const shapes = slide.placeholders.toArray();
  const matches = matchPlaces(shapes, layout.placeholders.toArray());
  relateToLayout(slide, layout);
  shapes.forEach((shape, at) => {
    const place = matches.get(shape);
    if (place) moveInto(shape, place);
    else orphan(shape, frames[at]);
  });
  return matches;
}

/** Changes the layout of a slide as PowerPoint does: empty placeholders come and go with the layout. */
export function changeLayout(slide: Slide, layout: LayoutSlide): void {
  slide.checkPresent();
  checkPage('layoutSlide', layout, LayoutSlide, slide.part);
  if (slide.part.relationships.partOfType(PartKinds.slideLayout.relationship) === layout.part) return;
  const frames = slide.placeholders.map((shape) => shape.frame);
  const matches = moveToLayout(slide, layout, frames);
  for (const shape of slide.placeholders) if (!matches.has(shape) && isEmpty(shape)) shape.remove();
  addContentPlaceholders(slide, layout, [...matches.values()]);
}
