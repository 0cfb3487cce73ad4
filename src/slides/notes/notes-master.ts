import * as p from '../../../generated/p.js';
import { PartCopier } from '../../core/copy-parts.js';
import { PartKinds } from '../../core/part-kinds.js';
import { unlessBroken } from '../../core/unless-broken.js';
import { themeFacadeOf, type Theme } from '../../drawing/theme.js';
import type { Part } from '../../opc/part.js';
import type { Presentation } from '../../presentation.js';
import { BaseSlide } from '../base-slide.js';
import { copyMasterPage } from '../copying/copy-page.js';
import { pageOf } from '../pages.js';
import { addBelow } from '../template/new-parts.js';
import { newNotesMaster } from '../template/notes-master.js';
import { newTheme } from '../template/theme.js';

const NOTES_MASTER = PartKinds.notesMaster.relationship;
const THEME = PartKinds.theme.relationship;

/** The look of all notes pages. */
export class MasterNotesSlide extends BaseSlide<p.CT_NotesMaster> {
  /** @internal */
  constructor(part: Part) {
    super(part, p.CT_NotesMaster);
  }

  /** Its theme: colours and fonts. */
  get theme(): Theme {
    return themeFacadeOf(this.part);
  }
}

/** The notes master of a deck, if it has one. */
export function notesMasterOf(presentation: Presentation): MasterNotesSlide | undefined {
  const part = presentation.part.relationships.partOfType(NOTES_MASTER);
  return part && pageOf(part, MasterNotesSlide);
}

function newPart(presentation: Presentation, model: Presentation): Part {
  const { size } = presentation.notesSize;
  const other = model.notesSize.size;
  const fitting = size.width === other.width && size.height === other.height ? notesMasterOf(model) : undefined;
  const copier = new PartCopier(presentation.package);
  const copy = fitting && unlessBroken(() => copyMasterPage(fitting, PartKinds.notesMaster, copier));
  if (copy) return copy;
  // Some programs write a notes size of nothing.
  const page = size.width >= 72 && size.height >= 72 ? size : { width: 540, height: 720 };
  const part = presentation.package.createPart(PartKinds.notesMaster, newNotesMaster(page, presentation.slideSize));
  addBelow(part, PartKinds.theme, newTheme());
  return part;
}

/** PowerPoint cannot open a deck whose listed notes master shares its theme. */
function separateTheme(master: Part): void {
  const [relationship] = master.relationships.ofType(THEME);
  const theme = relationship?.part;
  if (theme && master.package.relationshipsTo(theme).length === 1) return;
  if (relationship) master.relationships.remove(relationship);
  if (theme) master.relationships.add(THEME, new PartCopier(master.package).copy(theme));
  else addBelow(master, PartKinds.theme, newTheme());
}

/**
 * The notes master of a deck, made if there is none: a copy of that of `model` where it fits the page. One that is
 * listed is left alone, also out of order and with a shared theme, as PptxGenJS writes it: the two faults cancel out.
 */
export function requireNotesMaster(presentation: Presentation, model = presentation): MasterNotesSlide {
  const {
    xml,
    part: { relationships },
  } = presentation;
  const present = notesMasterOf(presentation);
  if (present && relationships.get(xml.notesMasterIdLst?.notesMasterId?.id)?.part === present.part) return present;
  const part = present?.part ?? newPart(presentation, model);
  if (present) separateTheme(part);
  for (const it of relationships.ofType(NOTES_MASTER)) if (it.part !== part) relationships.remove(it);
  const { id } = relationships.ofType(NOTES_MASTER)[0] ?? relationships.add(NOTES_MASTER, part);
  xml.notesMasterIdLst = { notesMasterId: { id } };
  return pageOf(part, MasterNotesSlide);
}
