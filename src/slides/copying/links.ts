import { deckOf } from '../../core/context.js';
import type { CopiedLink } from '../../core/copy-parts.js';
import type { SlideLink } from '../../core/slide-link.js';
import type { Part } from '../../opc/part.js';

/** A link whose slide has not been copied yet. With a `round`, it leads to an older copy in the meantime. */
interface Waiting {
  readonly link: SlideLink;
  readonly round: number | undefined;
}

/**
 * Makes the links in slides that come from other decks lead to the copies of their targets, in whatever order and
 * however many calls these arrive. A round ends when a slide comes again, so that a deck that is merged twice gives
 * two sets of slides, each linked within itself.
 */
class Relinker {
  private readonly latest = new WeakMap<Part, { readonly copy: Part; readonly round: number }>();
  private readonly waiting = new WeakMap<Part, Waiting[]>();
  private round = 0;

  arrive(copies: ReadonlyMap<Part, Part>): void {
    if ([...copies.keys()].some((slide) => this.latest.get(slide)?.round === this.round)) this.round++;
    for (const [slide, copy] of copies) {
      if (slide.package === copy.package) continue;
      this.latest.set(slide, { copy, round: this.round });
      for (const { link, round } of this.waiting.get(slide) ?? [])
        if ((round ?? this.round) === this.round) link.pointAt(copy);
      this.waiting.delete(slide);
    }
  }

  settle({ link, slide }: CopiedLink): void {
    const latest = this.latest.get(slide);
    const isPresent = latest !== undefined && !deckOf(latest.copy).slideOf(latest.copy)?.isRemoved;
    if (isPresent) link.pointAt(latest.copy);
    if (isPresent && latest.round === this.round) return;
    const queue = this.waiting.get(slide) ?? [];
    queue.push({ link, round: isPresent ? this.round : undefined });
    this.waiting.set(slide, queue);
  }
}

const relinkers = new WeakMap<object, Relinker>();

/** Points the links of copies that are now in the deck of `home`. `copies` are the slides that came with them. */
export function relink(home: Part, links: readonly CopiedLink[], copies: ReadonlyMap<Part, Part> = new Map()): void {
  const relinker = relinkers.get(home.package) ?? new Relinker();
  relinkers.set(home.package, relinker);
  relinker.arrive(copies);
  for (const copied of links) {
    const copy = copies.get(copied.slide);
    if (copy) copied.link.pointAt(copy);
    else if (copied.slide.package !== home.package) relinker.settle(copied);
  }
}
