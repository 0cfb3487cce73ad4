import type * as p from '../../../generated/p.js';
import * as p14 from '../../../generated/p14.js';
import { findExtension } from '../../core/extensions.js';

// The sections, read one after another, must list exactly the slides of the deck, in order.

type Sections = p14.CT_SectionList | undefined;

const checked = new WeakSet<p14.CT_SectionList>();

/** The ids of the slides that a section lists. */
export function idsIn(section: p14.CT_Section): number[] {
  return section.sldIdLst.sldId.map(({ id }) => id);
}

/** Makes a section list these slides. */
export function setIds(section: p14.CT_Section, ids: readonly number[]): void {
  if (String(ids) !== String(idsIn(section))) section.sldIdLst = { sldId: ids.map((id) => ({ id })) };
}

/** The sections of a deck, if it has any. */
export function sectionListOf(root: p.CT_Presentation): Sections {
  return findExtension(root.extLst, p14.CT_SectionList);
}

/** The sections of a deck, about to be edited. Other programs leave them out of step, which is mended here, once. */
export function sectionsInStep(root: p.CT_Presentation): Sections {
  const list = sectionListOf(root);
  if (!list || checked.has(list)) return list;
  checked.add(list);
  const sections = list.section;
  const claims = new Map(sections.flatMap((section, at) => idsIn(section).map((id) => [id, at])));
  const members = sections.map((): number[] => []);
  let current = 0;
  for (const { id } of root.sldIdLst?.sldId ?? []) {
    current = Math.max(current, claims.get(id) ?? 0);
    members[current]?.push(id);
  }
  sections.forEach((section, at) => setIds(section, members[at] ?? []));
  return list;
}

/** The element that puts a slide in its section. */
export function memberFor(list: Sections, slideId: number): p14.CT_SectionSlideIdListEntry | undefined {
  for (const section of list?.section ?? []) {
    const member = section.sldIdLst.sldId.find(({ id }) => id === slideId);
    if (member) return member;
  }
  return undefined;
}

/** Takes a slide out of its section. */
export function leaveSection(list: Sections, slideId: number): void {
  memberFor(list, slideId)?.detach();
}

/** Puts a slide in a section: after the slide with the id `after`, at the very end, or else at the very start. */
export function joinSection(list: Sections, id: number, after: number | 'last' | undefined): void {
  if (!list) return;
  const previous = typeof after === 'number' ? memberFor(list, after) : undefined;
  const members = (previous?.ancestor(p14.CT_Section) ?? list.section.at(after === 'last' ? -1 : 0))?.sldIdLst;
  const next = after === 'last' ? undefined : members?.sldId[previous ? members.sldId.indexOf(previous) + 1 : 0];
  members?.add('sldId', { id }, next);
}
