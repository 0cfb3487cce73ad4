import * as p from '../../generated/p.js';
import { deckOf } from '../core/context.js';
import { PartKinds } from '../core/part-kinds.js';
import { unlessBroken } from '../core/unless-broken.js';
import type { Part } from '../opc/part.js';
import type { XmlNode } from '../xml/nodes.js';

/** The lowest id that a slide can have. */
export const FIRST_SLIDE_ID = 256;
/** Masters and layouts share one pool of ids, which starts where that of slides ends. */
export const FIRST_MASTER_ID = 2 ** 31;

/** An element that lists a slide, a master or a layout. */
export type ListEntry = p.CT_SlideIdListEntry | p.CT_SlideMasterIdListEntry | p.CT_SlideLayoutIdListEntry;

/** Whether a node lists a slide, a master or a layout. */
export function isListEntry(node: XmlNode): node is ListEntry {
  return (
    node instanceof p.CT_SlideIdListEntry ||
    node instanceof p.CT_SlideMasterIdListEntry ||
    node instanceof p.CT_SlideLayoutIdListEntry
  );
}

/** Hands out ids above the highest in use and, once the range is at its end, the free ones from its start. */
class IdPool {
  private readonly used = new Set<number>();
  private last: number;

  constructor(
    private readonly lowest: number,
    private readonly highest: number,
  ) {
    this.last = lowest - 1;
  }

  /** Counts the ids of a list as used, and those that its part gains later, through the typed XML too. */
  follow(part: Part, list: XmlNode | undefined): void {
    const note = (node: XmlNode): void => {
      if (isListEntry(node)) this.take(node.id ?? 0);
    };
    list?.childElements.forEach(note);
    part.watch(note);
  }

  next(): number {
    do this.last = this.last >= this.highest ? this.lowest : this.last + 1;
    while (this.used.has(this.last));
    this.used.add(this.last);
    return this.last;
  }

  private take(id: number): void {
    if (id > this.highest) return;
    this.used.add(id);
    this.last = Math.max(this.last, id);
  }
}

const slidePools = new WeakMap<XmlNode, IdPool>();
const masterPools = new WeakMap<XmlNode, IdPool>();

/** An id that no slide of the deck has. */
export function nextSlideId(mainPart: Part): number {
  const root = mainPart.xmlAs(p.CT_Presentation);
  let pool = slidePools.get(root);
  if (!pool) {
    slidePools.set(root, (pool = new IdPool(FIRST_SLIDE_ID, FIRST_MASTER_ID - 1)));
    pool.follow(mainPart, root.sldIdLst);
  }
  return pool.next();
}

/** An id that no master or layout of the deck has. */
export function nextMasterOrLayoutId(part: Part): number {
  const { mainPart } = deckOf(part);
  const root = mainPart.xmlAs(p.CT_Presentation);
  let pool = masterPools.get(root);
  if (!pool) {
    masterPools.set(root, (pool = new IdPool(FIRST_MASTER_ID, 2 ** 32 - 1)));
    pool.follow(mainPart, root.sldMasterIdLst);
    for (const { part: master } of mainPart.relationships.ofType(PartKinds.slideMaster.relationship)) {
      if (master)
        pool.follow(
          master,
          unlessBroken(() => master.xmlAs(p.CT_SlideMaster).sldLayoutIdLst),
        );
    }
  }
  return pool.next();
}
