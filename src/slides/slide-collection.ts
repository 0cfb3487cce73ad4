import * as p from '../../generated/p.js';
import { Collection } from '../core/collection.js';
import { PartKinds } from '../core/part-kinds.js';
import { invalidValue } from '../errors.js';
import type { Part } from '../opc/part.js';
import { noteSlidesChanged } from '../properties/slide-counts.js';
import { addContentPlaceholders, relateToLayout } from './apply-layout.js';
import { cloneSlides } from './copying/clone-slides.js';
import { nextSlideId, type ListEntry } from './ids.js';
import { LayoutSlide } from './masters/layout-slide.js';
import { checkPage, PageList, pageOf } from './pages.js';
import { removeReferencesTo } from './remove-slide.js';
import { joinSection, leaveSection, sectionsInStep } from './sections/membership.js';
import { Slide } from './slide.js';
import { newSlideElement } from './template/new-parts.js';

/** The slides of a presentation, in order. */
export class SlideCollection extends Collection<Slide> {
  /** @internal */
  readonly list: PageList<Slide>;

  /** @internal */
  constructor(private readonly mainPart: Part) {
    super();
    this.list = new PageList(mainPart, Slide, () => this.root.sldIdLst);
  }

  /** Adds a slide at the end, with the layout's content placeholders, empty. */
  addEmptySlide(layout: LayoutSlide): Slide {
    return this.insertEmptySlide(this.length, layout);
  }

  /** As `addEmptySlide`, at an index. */
  insertEmptySlide(index: number, layout: LayoutSlide): Slide {
    const next = this.itemAfterInsertion(index);
    checkPage('layout', layout, LayoutSlide, this.mainPart);
    const slide = pageOf(this.mainPart.package.createPart(PartKinds.slide, newSlideElement()), Slide);
    relateToLayout(slide, layout);
    addContentPlaceholders(slide, layout);
    this.enlist(slide, next);
    return slide;
  }

  /**
   * Adds a copy of a slide of this or another presentation at the end. It looks as it did, bringing its layout and
   * master if need be, unless you give it a `layout` of this presentation.
   */
  addClone(slide: Slide, layout?: LayoutSlide): Slide {
    return this.insertClone(this.length, slide, layout);
  }

  /** As `addClone`, at an index. */
  insertClone(index: number, slide: Slide, layout?: LayoutSlide): Slide {
    this.insertClones(index, [slide], layout);
    return this.get(index);
  }

  /** Adds copies of several slides at the end. Links among them lead to the copies. */
  addClones(slides: Iterable<Slide>, layout?: LayoutSlide): Slide[] {
    return this.insertClones(this.length, slides, layout);
  }

  /** As `addClones`, at an index. */
  insertClones(index: number, slides: Iterable<Slide>, layout?: LayoutSlide): Slide[] {
    const next = this.itemAfterInsertion(index);
    if (typeof slides?.[Symbol.iterator] !== 'function') throw invalidValue('slides', slides, 'a list of slides');
    const sources = Array.from(slides, (slide) => checkPage('slide', slide, Slide));
    if (layout !== undefined) checkPage('layout', layout, LayoutSlide, this.mainPart);
    return cloneSlides(sources, this.mainPart, layout, (copy) => this.enlist(copy, next));
  }

  /** The slide with this `slideId`. */
  getById(slideId: number): Slide | undefined {
    return this.find((slide) => slide.slideId === slideId);
  }

  /** Moves a slide so that it has this index. It joins the section of the slide that then comes before it. */
  reorder(index: number, slide: Slide): void {
    const from = this.positionOf(checkPage('slide', slide, Slide, this.mainPart), 'slide');
    if (this.get(index) === slide) return;
    const next = this.at(index > from ? index + 1 : index);
    const sections = sectionsInStep(this.root);
    leaveSection(sections, slide.slideId);
    this.moveBefore([slide], next);
    joinSection(sections, slide.slideId, this.items()[index - 1]?.slideId);
  }

  /** Removes a slide, its notes and comments, every link to it, and the parts that only it used. */
  remove(slide: Slide): void {
    const { id = 0, rId } = this.entryOf(checkPage('slide', slide, Slide, this.mainPart));
    leaveSection(sectionsInStep(this.root), id);
    this.list.remove(slide);
    removeReferencesTo(slide, rId);
    noteSlidesChanged(this.mainPart);
  }

  /** Removes the slide at an index. */
  removeAt(index: number): void {
    this.remove(this.get(index));
  }

  /** Removes every slide. Masters, layouts and sections stay. */
  clear(): void {
    for (const slide of this) this.remove(slide);
  }

  /** Puts slides before another, or at the end. The caller keeps the sections in step. @internal */
  moveBefore(slides: readonly Slide[], next: Slide | undefined): void {
    const before = next && this.entryOf(next);
    for (const slide of slides) {
      const entry = this.entryOf(slide);
      entry.parentNode?.insertBefore(entry, before);
    }
  }

  /** @internal */
  protected items(): readonly Slide[] {
    return this.list.pages;
  }

  private get root(): p.CT_Presentation {
    return this.mainPart.xmlAs(p.CT_Presentation);
  }

  private entryOf(slide: Slide): ListEntry {
    const entry = this.list.entryOf(slide);
    if (!entry) throw invalidValue('slide', slide, 'an item of this collection');
    return entry;
  }

  private enlist(slide: Slide, next: Slide | undefined): void {
    const sections = sectionsInStep(this.root);
    const place = next ? sections && this.items()[this.indexOf(next) - 1]?.slideId : 'last';
    const id = nextSlideId(this.mainPart);
    const rId = this.mainPart.relationships.add(PartKinds.slide.relationship, slide.part).id;
    this.root.getOrAdd('sldIdLst').add('sldId', { id, rId }, next && this.entryOf(next));
    joinSection(sections, id, place);
    noteSlidesChanged(this.mainPart);
  }
}
