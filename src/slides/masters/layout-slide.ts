import * as p from '../../../generated/p.js';
import { checkBoolean, checkEnum } from '../../core/checks.js';
import { masterPlaceholderType } from '../../core/inheritance.js';
import { PartKinds } from '../../core/part-kinds.js';
import { invalidOperation, invalidValue } from '../../errors.js';
import type { Part } from '../../opc/part.js';
import { AutoShape } from '../../shapes/auto-shape.js';
import { placement } from '../../shapes/frame.js';
import { PlaceholderType } from '../../shapes/placeholder.js';
import { BaseSlide } from '../base-slide.js';
import { requiredPart } from '../damage.js';
import { SlideLayoutType } from '../enums.js';
import { pageOf } from '../pages.js';
import { markOf, ORPHAN_INDEX, typeOf } from '../placeholder-collection.js';
import type { Slide } from '../slide.js';
import { newPlaceholder } from '../template/building-blocks.js';
import { planFor } from '../template/layouts.js';
import { MasterSlide } from './master-slide.js';

/** The footers of a layout usually have the indexes up to this one. */
const LAST_FOOTER_INDEX = 12;

/** An arrangement of placeholders that slides are made from. */
export class LayoutSlide extends BaseSlide<p.CT_SlideLayout> {
  /** @internal */
  constructor(part: Part) {
    super(part, p.CT_SlideLayout);
  }

  /** The id under which its master lists it. 0 where there is none. */
  override get slideId(): number {
    return this.masterSlide.layoutList.entryOf(this)?.id ?? 0;
  }

  /** The master that it belongs to. */
  get masterSlide(): MasterSlide {
    return pageOf(requiredPart(this.part, PartKinds.slideMaster, 'a master'), MasterSlide);
  }

  /** The arrangement that it stands for. Setting it changes no placeholder. */
  get layoutType(): SlideLayoutType {
    return this.xml.type ?? SlideLayoutType.CUSTOM;
  }
  set layoutType(type: SlideLayoutType) {
    this.xml.type = checkEnum('layoutType', type, SlideLayoutType);
  }

  /** Whether the pictures and other shapes of the master show behind it. */
  get showMasterShapes(): boolean {
    return this.xml.showMasterSp ?? true;
  }
  set showMasterShapes(isShown: boolean) {
    this.xml.showMasterSp = checkBoolean('showMasterShapes', isShown);
  }

  /** A snapshot of the slides that use it, in order. */
  get slides(): Slide[] {
    const users = new Set(this.part.package.relationshipsTo(this.part).map(({ source }) => source));
    return this.presentation.slides.filter((slide) => users.has(slide.part));
  }

  /** Adds a placeholder, which slides made from the layout afterwards get. The position and size are in points. */
  addPlaceholder(type: PlaceholderType, x: number, y: number, width: number, height: number): AutoShape {
    const family = masterPlaceholderType(checkEnum('type', type, PlaceholderType));
    if (family === 'hdr' || family === 'sldImg')
      throw invalidValue('type', type, 'a type that is not only for notes pages');
    if (family !== 'body' && this.placeholders.find((shape) => masterPlaceholderType(typeOf(shape)) === family)) {
      throw invalidOperation(`The layout already has a placeholder of the type ${family}, and can have only one.`);
    }
    placement(x, y, width, height);
    const plan = { ...planFor(type, this.freeIndex()), box: [x, y, width, height] as const };
    return this.shapes.place(AutoShape, plan.name, undefined, ({ id }) => newPlaceholder(plan, id));
  }

  /** Removes the layout. Throws if a slide uses it, or if it is the last of its master. */
  remove(): void {
    this.presentation.layoutSlides.remove(this);
  }

  private freeIndex(): number {
    const used = this.placeholders.map(({ xml }) => markOf(xml).idx ?? 0).filter((index) => index < ORPHAN_INDEX - 1);
    return Math.max(LAST_FOOTER_INDEX, ...used) + 1;
  }
}
