import * as p from '../../generated/p.js';
import type { Part } from '../opc/part.js';
import { BaseSlide } from './base-slide.js';

/** One slide of a presentation. */
export class Slide extends BaseSlide<p.CT_Slide> {
  /** @internal */
  constructor(part: Part) {
    super(part, p.CT_Slide);
  }
}
