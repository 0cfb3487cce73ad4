import type * as p14 from '../../../generated/p14.js';
import { checkString } from '../../core/checks.js';
import type { Presentation } from '../../presentation.js';
import type { Slide } from '../slide.js';
import { idsIn } from './membership.js';

/** A named run of consecutive slides. */
export class Section {
  /** @internal */
  constructor(
    /** The generated element. */
    readonly xml: p14.CT_Section,
    private readonly presentation: Presentation,
  ) {}

  /** The name. */
  get name(): string {
    return this.xml.name ?? '';
  }
  set name(name: string) {
    this.xml.name = checkString('name', name);
  }

  /** A snapshot of its slides, in order. */
  get slides(): Slide[] {
    const ids = new Set(idsIn(this.xml));
    return this.presentation.slides.filter((slide) => ids.has(slide.slideId));
  }

  /** Moves a slide of the presentation to the end of this section. */
  appendSlide(slide: Slide): void {
    this.presentation.sections.moveSlide(slide, this);
  }

  /** Removes the section. Its slides stay, and join the section before it or else the one after. */
  remove(): void {
    this.presentation.sections.remove(this);
  }
}
