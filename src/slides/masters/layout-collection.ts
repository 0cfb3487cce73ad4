import { checkEnum, checkString } from '../../core/checks.js';
import { Collection } from '../../core/collection.js';
import { deckOf } from '../../core/context.js';
import { PartKinds } from '../../core/part-kinds.js';
import { unlessBroken } from '../../core/unless-broken.js';
import { invalidOperation } from '../../errors.js';
import type { Part } from '../../opc/part.js';
import { designsOf } from '../copying/designs.js';
import { SlideLayoutType } from '../enums.js';
import { checkPage } from '../pages.js';
import { typeOf } from '../placeholder-collection.js';
import { newCustomLayout } from '../template/layouts.js';
import { LayoutSlide } from './layout-slide.js';
import type { MasterSlide } from './master-slide.js';

/** The layouts of a master; none if it cannot be read. */
export function layoutsOf(master: MasterSlide): readonly LayoutSlide[] {
  return unlessBroken(() => master.layoutList.pages) ?? [];
}

/** The layouts of one master, or of all the masters of a presentation. */
export class LayoutSlideCollection extends Collection<LayoutSlide> {
  private joined: readonly LayoutSlide[] = [];
  private joinedFrom: (readonly LayoutSlide[])[] = [];

  /** @internal */
  constructor(
    private readonly home: Part,
    private readonly master?: MasterSlide,
  ) {
    super();
  }

  /** The first layout of a type. */
  getByType(type: SlideLayoutType): LayoutSlide | undefined {
    checkEnum('type', type, SlideLayoutType);
    return this.find((layout) => unlessBroken(() => layout.layoutType) === type);
  }

  /** The first layout with this name. */
  getByName(name: string): LayoutSlide | undefined {
    checkString('name', name);
    return this.find((layout) => unlessBroken(() => layout.name) === name);
  }

  /** Adds a layout that has the title and footers of its master. On `pres.layoutSlides` that is the first master. */
  add(name: string): LayoutSlide {
    checkString('name', name);
    const master = this.master ?? deckOf(this.home).presentation.masters.get(0);
    master.checkPresent();
    const xml = newCustomLayout(name, master.placeholders.map(typeOf));
    return master.enlist(this.home.package.createPart(PartKinds.slideLayout, xml));
  }

  /**
   * Adds a copy of a layout of this or another presentation. On `pres.layoutSlides` it stays with its master, which is
   * brought along if need be. A name that the master has already gets a number in front, as in PowerPoint.
   */
  addClone(layout: LayoutSlide): LayoutSlide {
    this.master?.checkPresent();
    return designsOf(this.home).cloneLayout(checkPage('layout', layout, LayoutSlide), this.master);
  }

  /** Removes a layout. Throws if a slide uses it, or if it is the last of its master. */
  remove(layout: LayoutSlide): void {
    checkPage('layout', layout, LayoutSlide, this.home);
    this.positionOf(layout, 'layout');
    const users = layout.slides.length;
    if (users > 0)
      throw invalidOperation(`${users} slide(s) use the layout. Give them another, or remove them, first.`);
    const master = this.masters().find((it) => layoutsOf(it).includes(layout));
    if (master?.layoutSlides.length === 1)
      throw invalidOperation('A master needs a layout. Remove the master instead.');
    master?.layoutList.remove(layout);
  }

  /** Removes the layout at an index, as `remove` does. */
  removeAt(index: number): void {
    this.remove(this.get(index));
  }

  /** Removes the layouts that no slide uses, and returns how many. A master that is left with none keeps its first. */
  removeUnused(): number {
    const before = this.length;
    for (const master of this.masters()) {
      const layouts = layoutsOf(master);
      const unused = layouts.filter((layout) => layout.slides.length === 0);
      for (const layout of unused.slice(unused.length === layouts.length ? 1 : 0)) master.layoutList.remove(layout);
    }
    return before - this.length;
  }

  /** @internal */
  protected items(): readonly LayoutSlide[] {
    if (this.master) return this.master.layoutList.pages;
    const lists = this.masters().map(layoutsOf);
    // A master's list stays the same array for as long as it only grows.
    const isCurrent =
      lists.every((list, at) => list === this.joinedFrom[at]) &&
      lists.reduce((total, list) => total + list.length, 0) === this.joined.length;
    if (!isCurrent) [this.joined, this.joinedFrom] = [lists.flat(), lists];
    return this.joined;
  }

  private masters(): readonly MasterSlide[] {
    return this.master ? [this.master] : deckOf(this.home).presentation.masters.list.pages;
  }
}
