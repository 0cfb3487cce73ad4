import * as p14 from '../../../generated/p14.js';
import { checkString } from '../../core/checks.js';
import { Collection } from '../../core/collection.js';
import { facadeOf, retire } from '../../core/context.js';
import { removeExtension, setExtension } from '../../core/extensions.js';
import { derivedGuid } from '../../core/guid.js';
import type { Presentation } from '../../presentation.js';
import { ChildIndex } from '../../xml/child-index.js';
import { checkPage } from '../pages.js';
import { Slide } from '../slide.js';
import { idsIn, leaveSection, memberFor, sectionListOf, sectionsInStep, setIds } from './membership.js';
import { Section } from './section.js';

const SECTIONS_URI = '{521415D9-36F7-43E2-AB2F-B90AF26B5E84}';
/** What PowerPoint calls the section that it makes for the slides before the first one added. */
const DEFAULT_NAME = 'Default Section';

/** The sections of a presentation. A deck either has none, or has every slide in one. */
export class SectionCollection extends Collection<Section> {
  private readonly index = new ChildIndex((child) =>
    child instanceof p14.CT_Section ? this.facade(child) : undefined,
  );

  /** @internal */
  constructor(private readonly presentation: Presentation) {
    super();
  }

  /**
   * Starts a section at a slide; it runs up to the next section. Without a slide it adds an empty section at the end,
   * which the slides that you add next will join. Earlier slides that are in no section get a default one.
   */
  addSection(name: string, firstSlide?: Slide): Section {
    checkString('name', name);
    const { slides, part, xml } = this.presentation;
    if (firstSlide !== undefined) checkPage('firstSlide', firstSlide, Slide, part);
    const list = sectionsInStep(xml) ?? setExtension(xml.draft('extLst'), SECTIONS_URI, new p14.CT_SectionList());
    if (this.length === 0 && slides.length > 0) {
      const isNeeded = firstSlide !== slides.at(0);
      const ids = slides.map(({ slideId }) => slideId);
      const whole = this.insert(list, isNeeded ? DEFAULT_NAME : name, ids);
      if (!isNeeded) return whole;
    }
    const host = firstSlide && this.sectionOf(firstSlide);
    if (!firstSlide || !host) return this.insert(list, name, []);
    const kept = idsIn(host.xml);
    const taken = kept.splice(kept.indexOf(firstSlide.slideId));
    setIds(host.xml, kept);
    return this.insert(list, name, taken, this.at(this.indexOf(host) + 1));
  }

  /** The first section with this name. */
  getByName(name: string): Section | undefined {
    checkString('name', name);
    return this.find((section) => section.name === name);
  }

  /** Moves a section, with its slides, so that it has this index. */
  reorder(index: number, section: Section): void {
    const from = this.positionOf(section, 'section');
    if (this.get(index) === section) return;
    const next = this.at(index > from ? index + 1 : index);
    sectionsInStep(this.presentation.xml)?.insertBefore(section.xml, next?.xml);
    this.presentation.slides.moveBefore(section.slides, this.firstSlideAfter(section));
  }

  /** Removes a section. Its slides stay, and join the section before it or else the one after. */
  remove(section: Section): void {
    const index = this.positionOf(section, 'section');
    const { xml } = this.presentation;
    sectionsInStep(xml);
    const heir = this.at(index === 0 ? 1 : index - 1);
    const pair = heir && (index === 0 ? [section, heir] : [heir, section]);
    if (pair)
      setIds(
        heir.xml,
        pair.flatMap((it) => idsIn(it.xml)),
      );
    retire(section.xml);
    if (!heir) removeExtension(xml.extLst, SECTIONS_URI);
  }

  /** Removes the section at an index, as `remove` does. */
  removeAt(index: number): void {
    this.remove(this.get(index));
  }

  /** Removes a section and its slides. */
  removeWithSlides(section: Section): void {
    this.positionOf(section, 'section');
    sectionsInStep(this.presentation.xml);
    for (const slide of section.slides) slide.remove();
    this.remove(section);
  }

  /** Removes every section. The slides stay. */
  clear(): void {
    for (const section of this) retire(section.xml);
    removeExtension(this.presentation.xml.extLst, SECTIONS_URI);
  }

  /** @internal */
  sectionOf(slide: Slide): Section | undefined {
    const section = memberFor(sectionListOf(this.presentation.xml), slide.slideId)?.ancestor(p14.CT_Section);
    return section && this.facade(section);
  }

  /** @internal */
  moveSlide(slide: Slide, section: Section): void {
    this.positionOf(section, 'section');
    const { slides, part, xml } = this.presentation;
    const id = checkPage('slide', slide, Slide, part).slideId;
    leaveSection(sectionsInStep(xml), id);
    section.xml.sldIdLst.add('sldId', { id });
    slides.moveBefore([slide], this.firstSlideAfter(section));
  }

  /** @internal */
  protected items(): readonly Section[] {
    return this.index.of(sectionListOf(this.presentation.xml));
  }

  private facade(element: p14.CT_Section): Section {
    return facadeOf(element, Section, () => new Section(element, this.presentation));
  }

  private firstSlideAfter(section: Section): Slide | undefined {
    const later = this.items().slice(this.indexOf(section) + 1);
    const [id] = later.flatMap(({ xml }) => idsIn(xml));
    return id === undefined ? undefined : this.presentation.slides.getById(id);
  }

  private insert(list: p14.CT_SectionList, name: string, ids: readonly number[], next?: Section): Section {
    const isTaken = (guid: string): boolean => this.items().some(({ xml }) => xml.id === guid);
    const id = derivedGuid(`section ${this.length} ${name}`, isTaken);
    const sldId = ids.map((slideId) => ({ id: slideId }));
    return this.facade(list.add('section', { name, id, sldIdLst: { sldId } }, next?.xml));
  }
}
