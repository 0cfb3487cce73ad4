import { checkInstance } from '../core/checks.js';
import { facadeOf } from '../core/context.js';
import { invalidValue } from '../errors.js';
import type { Part } from '../opc/part.js';
import { ChildIndex } from '../xml/child-index.js';
import type { XmlNode } from '../xml/nodes.js';
import type { BaseSlide } from './base-slide.js';
import { MissingPart } from './damage.js';
import { isListEntry, type ListEntry } from './ids.js';

// A page is a slide, a layout, a master or a notes page.

/** The class of a kind of page. */
export type PageClass<T extends BaseSlide> = new (part: Part) => T;

const facades = new WeakMap<Part, BaseSlide>();

/** The facade that a part has been given, if any. */
export function knownPageOf(part: Part): BaseSlide | undefined {
  return facades.get(part);
}

/** The one facade of a part, as an instance of `type`. It does not read the part. */
export function pageOf<T extends BaseSlide>(part: Part, type: PageClass<T>): T {
  const known = facades.get(part);
  if (known instanceof type) return known;
  const created = new type(part);
  facades.set(part, created);
  return created;
}

/** Checks an argument: a page that has not been removed and, if `home` is given, is in the deck of that part. */
export function checkPage<T extends BaseSlide>(property: string, value: unknown, type: PageClass<T>, home?: Part): T {
  const page = checkInstance(property, value, type);
  page.checkPresent();
  if (home && page.part.package !== home.package) {
    throw invalidValue(property, page, 'one of this presentation; use addClone to bring it from another');
  }
  return page;
}

/** The pages that a list in `owner` names, in order. None of them is read. */
export class PageList<T extends BaseSlide> {
  private readonly entries = new WeakMap<BaseSlide, ListEntry>();
  private readonly index = new ChildIndex((child) =>
    isListEntry(child) ? facadeOf(child, this.type, () => this.pageFor(child)) : undefined,
  );

  constructor(
    private readonly owner: Part,
    private readonly type: PageClass<T>,
    private readonly list: () => XmlNode | undefined,
  ) {}

  get pages(): readonly T[] {
    return this.index.of(this.list());
  }

  /** The element that lists a page, if one does. */
  entryOf(page: BaseSlide): ListEntry | undefined {
    if (!this.entries.get(page)?.parentNode) this.index.of(this.list());
    const entry = this.entries.get(page);
    return entry?.parentNode ? entry : undefined;
  }

  /** Takes a page out of the list and the package. */
  remove(page: T): void {
    const entry = this.entryOf(page)?.detach();
    const relationship = this.owner.relationships.get(entry?.rId);
    if (relationship) this.owner.relationships.remove(relationship);
    page.markRemoved();
  }

  private pageFor(entry: ListEntry): T {
    const part = this.owner.relationships.get(entry.rId)?.part ?? new MissingPart(this.owner, entry.rId);
    const page = pageOf(part, this.type);
    this.entries.set(page, entry);
    return page;
  }
}
