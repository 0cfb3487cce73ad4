import * as p from '../../../generated/p.js';
import { PartKinds } from '../../core/part-kinds.js';
import { invalidOperation } from '../../errors.js';
import type { Part } from '../../opc/part.js';
import type { Presentation } from '../../presentation.js';
import { noteSlidesChanged } from '../../properties/slide-counts.js';
import { newEmptyPlaceholder } from '../../shapes/placeholder-elements.js';
import { nextShapeId } from '../../shapes/shape-ids.js';
import { TextFrame } from '../../text/text-frame.js';
import { draftChild } from '../../xml/members.js';
import { addPlaceholderFor } from '../apply-layout.js';
import { BaseSlide } from '../base-slide.js';
import { NotesSlideHeaderFooterManager } from '../header-footer.js';
import { pageOf } from '../pages.js';
import { Slide } from '../slide.js';
import { newPlaceholder, newShapeTree } from '../template/building-blocks.js';
import { notesBox } from '../template/notes-master.js';
import { notesMasterOf, requireNotesMaster } from './notes-master.js';

const NOTES = PartKinds.notesSlide.relationship;

/** The page of speaker notes of a slide. */
export class NotesSlide extends BaseSlide<p.CT_NotesSlide> {
  private text: TextFrame | undefined;
  private headerFooter: NotesSlideHeaderFooterManager | undefined;
  private standIn: p.CT_Shape | undefined;

  /** @internal */
  constructor(part: Part) {
    super(part, p.CT_NotesSlide);
  }

  /** The text of the notes. If the page has no placeholder for it, the first write adds one. */
  get notesTextFrame(): TextFrame {
    return (this.text ??= new TextFrame(() => this.body().draft('txBody')));
  }

  /** The header, footer, date and number on the printed page. */
  get headerFooterManager(): NotesSlideHeaderFooterManager {
    return (this.headerFooter ??= new NotesSlideHeaderFooterManager(this, () => this.parentSlide.slideNumber));
  }

  /** The slide that the notes are for. */
  get parentSlide(): Slide {
    const owner = this.part.package.relationshipsTo(this.part).find(({ relationship }) => relationship.type === NOTES);
    if (!owner) throw invalidOperation(`${this.part.name} belongs to no slide.`);
    return pageOf(owner.source, Slide);
  }

  /** The placeholder for the notes, as a draft if there is none. @internal */
  body(): p.CT_Shape {
    const own = this.placeholders.getByType('body')?.xml;
    if (own instanceof p.CT_Shape) return own;
    if (this.standIn?.isDraft) return this.standIn;
    const id = nextShapeId(this.part);
    const base = notesMasterOf(this.presentation)?.placeholders.getByType('body');
    const box = notesBox(this.presentation.notesSize.size);
    const shape = base
      ? newEmptyPlaceholder({ id, name: `Notes Placeholder ${id - 1}` }, base.xml)
      : newPlaceholder({ name: 'Notes Placeholder', ph: { type: 'body', idx: 1 }, box, paragraphs: [{}] }, id);
    // `draft` is for single children, and this is one of many.
    const tree = this.xml.cSld.spTree.treeNode;
    const member = tree.type?.model.child(shape.nodeName);
    if (member) draftChild(tree, member, shape);
    return (this.standIn = shape);
  }
}

/** Ties a new notes part to its slide and to the notes master, which is modelled on that of `model` if there is none. */
export function attachNotes(notes: Part, slide: Slide, model?: Presentation): void {
  const master = requireNotesMaster(slide.presentation, model);
  notes.relationships.add(PartKinds.notesMaster.relationship, master.part);
  const isTied = notes.relationships.ofType(PartKinds.slide.relationship).some(({ part }) => part === slide.part);
  if (!isTied) notes.relationships.add(PartKinds.slide.relationship, slide.part);
  slide.part.relationships.add(NOTES, notes);
}

/** Gives access to the notes of a slide, which it may not have. */
export class NotesSlideManager {
  /** @internal */
  constructor(private readonly slide: Slide) {}

  /** The notes page, if there is one. */
  get notesSlide(): NotesSlide | undefined {
    const part = this.slide.part.relationships.partOfType(NOTES);
    return part && pageOf(part, NotesSlide);
  }

  /** The notes page, which is added if there is none. The first in a deck also adds a notes master. */
  addNotesSlide(): NotesSlide {
    const { slide, notesSlide } = this;
    slide.checkPresent();
    if (notesSlide) return notesSlide;
    const image = requireNotesMaster(slide.presentation).placeholders.getByType('sldImg');
    // A relationship to a part that the file lacks would be a second one.
    this.removeNotesSlide();
    const xml = new p.CT_NotesSlide({ cSld: { spTree: newShapeTree([]) }, clrMapOvr: { masterClrMapping: {} } });
    const notes = pageOf(slide.part.package.createPart(PartKinds.notesSlide, xml), NotesSlide);
    attachNotes(notes.part, slide);
    if (image) addPlaceholderFor(notes, image);
    notes.body().commit();
    noteSlidesChanged(slide.presentation.part);
    return notes;
  }

  /** Removes the notes page, if there is one. */
  removeNotesSlide(): void {
    const { slide } = this;
    slide.checkPresent();
    this.notesSlide?.markRemoved();
    for (const relationship of slide.part.relationships.ofType(NOTES)) {
      slide.part.relationships.remove(relationship);
      noteSlidesChanged(slide.presentation.part);
    }
  }
}
