import { PartKinds } from '../core/part-kinds.js';
import type { Part } from '../opc/part.js';
import type { BaseSlide } from './base-slide.js';
import { LayoutSlide } from './masters/layout-slide.js';
import { MasterSlide } from './masters/master-slide.js';
import { MasterNotesSlide } from './notes/notes-master.js';
import { NotesSlide } from './notes/notes-slide.js';
import { knownPageOf, pageOf } from './pages.js';
import { Slide } from './slide.js';

/** The slide, layout, master or notes page that a part holds. */
export function slideOf(part: Part): BaseSlide | undefined {
  switch (part.contentType) {
    case PartKinds.slide.contentType:
      return pageOf(part, Slide);
    case PartKinds.slideLayout.contentType:
      return pageOf(part, LayoutSlide);
    case PartKinds.slideMaster.contentType:
      return pageOf(part, MasterSlide);
    case PartKinds.notesSlide.contentType:
      return pageOf(part, NotesSlide);
    case PartKinds.notesMaster.contentType:
      return pageOf(part, MasterNotesSlide);
    default:
      return knownPageOf(part);
  }
}
