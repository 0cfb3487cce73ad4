import { PartKinds } from '../core/part-kinds.js';
import type { Part } from '../opc/part.js';
import type { BaseSlide } from './base-slide.js';
import { Slide } from './slide.js';

const facades = new WeakMap<Part, BaseSlide>();

/** The one facade of a part, as an instance of `type`. It does not read the part. */
export function pageOf<T extends BaseSlide>(part: Part, type: new (part: Part) => T): T {
  const known = facades.get(part);
  if (known instanceof type) return known;
  const created = new type(part);
  facades.set(part, created);
  return created;
}

/** The slide, layout, master or notes page that a part holds. */
export function slideOf(part: Part): BaseSlide | undefined {
  return part.contentType === PartKinds.slide.contentType ? pageOf(part, Slide) : facades.get(part);
}
