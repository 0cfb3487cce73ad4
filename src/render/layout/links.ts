import type * as a from '../../../generated/a.js';
import { deckOf, facadeOf } from '../../core/context.js';
import { Hyperlink } from '../../text/hyperlink.js';
import { attempt } from '../attempt.js';
import type { Canvas } from './canvas.js';

const SAFE_PROTOCOLS = ['http:', 'https:', 'mailto:', 'tel:'];

/** Where a link leads: a URL that can only navigate, or the index of a slide. Anything else leads nowhere. */
export function linkTarget(
  element: a.CT_Hyperlink | undefined,
  { part, slideIndex }: Canvas,
): string | number | undefined {
  if (!element) return undefined;
  const { actionType, externalUrl = '', targetSlide } = facadeOf(element, Hyperlink, () => new Hyperlink(element));
  if (actionType === 'hyperlink') {
    const url = attempt(() => new URL(externalUrl));
    return url && SAFE_PROTOCOLS.includes(url.protocol) ? url.href : undefined;
  }
  const { slides } = deckOf(part).presentation;
  const jumps: Partial<Record<string, number>> = {
    hlinksldjump: targetSlide ? slides.indexOf(targetSlide) : -1,
    firstslide: 0,
    lastslide: slides.length - 1,
    nextslide: (slideIndex ?? NaN) + 1,
    previousslide: (slideIndex ?? NaN) - 1,
  };
  const index = jumps[actionType] ?? -1;
  return index >= 0 && index < slides.length ? index : undefined;
}
