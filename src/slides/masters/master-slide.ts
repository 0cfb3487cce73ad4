import * as p from '../../../generated/p.js';
import { checkString } from '../../core/checks.js';
import { themeOf } from '../../core/inheritance.js';
import { PartKinds } from '../../core/part-kinds.js';
import { themeFacadeOf, type Theme } from '../../drawing/theme.js';
import type { Part } from '../../opc/part.js';
import { BaseSlide } from '../base-slide.js';
import { nextMasterOrLayoutId } from '../ids.js';
import { PageList, pageOf } from '../pages.js';
import { LayoutSlideCollection } from './layout-collection.js';
import { LayoutSlide } from './layout-slide.js';

/** The look that a set of layouts shares: theme, text styles, background and shapes. */
export class MasterSlide extends BaseSlide<p.CT_SlideMaster> {
  /** @internal */
  readonly layoutList: PageList<LayoutSlide>;
  private layouts: LayoutSlideCollection | undefined;

  /** @internal */
  constructor(part: Part) {
    super(part, p.CT_SlideMaster);
    this.layoutList = new PageList(part, LayoutSlide, () => this.xml.sldLayoutIdLst);
  }

  /** The id under which the deck lists it. 0 where there is none. */
  override get slideId(): number {
    return this.presentation.masters.list.entryOf(this)?.id ?? 0;
  }

  /** The name that PowerPoint shows, which is that of the theme. */
  override get name(): string {
    return themeOf(this.part)?.name ?? '';
  }
  override set name(name: string) {
    this.theme.name = checkString('name', name);
  }

  /** Its layouts. */
  get layoutSlides(): LayoutSlideCollection {
    return (this.layouts ??= new LayoutSlideCollection(this.part, this));
  }

  /** Its theme: colours and fonts. No other master shares it. */
  get theme(): Theme {
    this.checkPresent();
    return themeFacadeOf(this.part);
  }

  /** Removes the master with its layouts and theme. Throws if a slide uses it, or if it is the last. */
  remove(): void {
    this.presentation.masters.remove(this);
  }

  /** Makes a part the last of its layouts. @internal */
  enlist(part: Part): LayoutSlide {
    part.relationships.add(PartKinds.slideMaster.relationship, this.part);
    const id = nextMasterOrLayoutId(this.part);
    const rId = this.part.relationships.add(PartKinds.slideLayout.relationship, part).id;
    this.xml.getOrAdd('sldLayoutIdLst').add('sldLayoutId', { id, rId });
    return pageOf(part, LayoutSlide);
  }
}
