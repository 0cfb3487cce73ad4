import * as p from '../../../generated/p.js';
import { checkString } from '../../core/checks.js';
import { Collection } from '../../core/collection.js';
import { deckOf } from '../../core/context.js';
import { PartKinds } from '../../core/part-kinds.js';
import { unlessBroken } from '../../core/unless-broken.js';
import { invalidOperation } from '../../errors.js';
import type { Part } from '../../opc/part.js';
import { designsOf } from '../copying/designs.js';
import { nextMasterOrLayoutId } from '../ids.js';
import { checkPage, PageList, pageOf } from '../pages.js';
import { stretchShapes } from '../sizes.js';
import { newLayouts } from '../template/layouts.js';
import { newMaster } from '../template/master.js';
import { addBelow, NEW_SLIDE_SIZE } from '../template/new-parts.js';
import { newTheme } from '../template/theme.js';
import { layoutsOf } from './layout-collection.js';
import { MasterSlide } from './master-slide.js';

const THEME = PartKinds.theme.relationship;

const themePartOf = (master: MasterSlide): Part | undefined =>
  unlessBroken(() => master.part.relationships.partOfType(THEME));
const isUsed = (master: MasterSlide): boolean => layoutsOf(master).some((layout) => layout.slides.length > 0);

/** The slide masters of a presentation. */
export class MasterSlideCollection extends Collection<MasterSlide> {
  /** @internal */
  readonly list: PageList<MasterSlide>;

  /** @internal */
  constructor(private readonly mainPart: Part) {
    super();
    this.list = new PageList(mainPart, MasterSlide, () => mainPart.xmlAs(p.CT_Presentation).sldMasterIdLst);
  }

  /** The first master with this name. */
  getByName(name: string): MasterSlide | undefined {
    checkString('name', name);
    return this.find((master) => unlessBroken(() => master.name) === name);
  }

  /** Adds a master like that of a new deck, with its eleven layouts, fitted to the size of the slides. */
  add(name: string): MasterSlide {
    checkString('name', name);
    const owner = this.mainPart.package;
    const part = owner.createPart(PartKinds.slideMaster, newMaster());
    addBelow(part, PartKinds.theme, newTheme());
    const master = this.enlist(part);
    master.name = name;
    master.xml.preserve = true;
    const layouts = newLayouts().map((xml) => master.enlist(owner.createPart(PartKinds.slideLayout, xml)));
    const { width, height } = deckOf(part).presentation.slideSize;
    for (const page of [master, ...layouts])
      stretchShapes(page, width / NEW_SLIDE_SIZE.width, height / NEW_SLIDE_SIZE.height);
    return master;
  }

  /** Adds a copy of a master of this or another presentation, with layouts and a theme of its own. */
  addClone(sourceMaster: MasterSlide): MasterSlide {
    const master = designsOf(this.mainPart).cloneMaster(checkPage('sourceMaster', sourceMaster, MasterSlide));
    // PowerPoint would otherwise drop it when its last slide goes.
    master.xml.preserve = true;
    return master;
  }

  /** Removes a master with its layouts and theme. Throws if a slide uses it, or if it is the last. */
  remove(master: MasterSlide): void {
    this.positionOf(checkPage('master', master, MasterSlide, this.mainPart), 'master');
    if (isUsed(master))
      throw invalidOperation('Slides use the master. Give them other layouts, or remove them, first.');
    if (this.length === 1) throw invalidOperation('The last master of a presentation cannot be removed.');
    for (const layout of layoutsOf(master)) layout.markRemoved();
    this.list.remove(master);
    // The presentation also relates to the theme of its first master.
    const { relationships } = this.mainPart;
    const [stale, heir] = [
      relationships.ofType(THEME).find(({ part }) => part === themePartOf(master)),
      themePartOf(this.get(0)),
    ];
    if (!stale || !heir) return;
    relationships.remove(stale);
    relationships.add(THEME, heir);
  }

  /** Removes the master at an index, as `remove` does. */
  removeAt(index: number): void {
    this.remove(this.get(index));
  }

  /** Removes the masters that no slide uses, and returns how many. If none is used, the first stays. */
  removeUnused(): number {
    const idle = this.filter((master) => !isUsed(master));
    const unused = idle.slice(idle.length === this.length ? 1 : 0);
    for (const master of unused) this.remove(master);
    return unused.length;
  }

  /** Makes a part the last master. @internal */
  enlist(part: Part): MasterSlide {
    const id = nextMasterOrLayoutId(part);
    const rId = this.mainPart.relationships.add(PartKinds.slideMaster.relationship, part).id;
    this.mainPart.xmlAs(p.CT_Presentation).getOrAdd('sldMasterIdLst').add('sldMasterId', { id, rId });
    return pageOf(part, MasterSlide);
  }

  /** @internal */
  protected items(): readonly MasterSlide[] {
    return this.list.pages;
  }
}
