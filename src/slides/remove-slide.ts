import * as p from '../../generated/p.js';
import { deckOf } from '../core/context.js';
import { slideLinksIn } from '../core/slide-link.js';
import { unlessBroken } from '../core/unless-broken.js';
import type { Part } from '../opc/part.js';
import type { Slide } from './slide.js';

function leaveCustomShows(mainPart: Part, id: string): void {
  for (const show of mainPart.xmlAs(p.CT_Presentation).custShowLst?.custShow ?? []) {
    for (const entry of show.sldLst.sld) if (entry.id === id) entry.detach();
  }
}

/** Removes all that names a slide, which `entryId` listed. Only the parts that relate to it are read. */
export function removeReferencesTo(slide: Slide, entryId: string): void {
  const deck = deckOf(slide.part);
  const notes = unlessBroken(() => slide.notesSlideManager.notesSlide);
  notes?.markRemoved();
  leaveCustomShows(deck.mainPart, entryId);
  for (const { source, relationship } of slide.part.package.relationshipsTo(slide.part)) {
    if (deck.slideOf(source)?.isRemoved) continue;
    if (source === deck.mainPart) leaveCustomShows(source, relationship.id);
    else for (const link of unlessBroken(() => slideLinksIn(source, relationship.id)) ?? []) link.cut();
    source.relationships.remove(relationship);
  }
}
