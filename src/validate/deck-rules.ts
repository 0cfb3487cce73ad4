import * as a from '../../generated/a.js';
import * as ep from '../../generated/ep.js';
import * as op from '../../generated/op.js';
import * as p from '../../generated/p.js';
import * as p14 from '../../generated/p14.js';
import * as p188 from '../../generated/p188.js';
import { findExtension } from '../core/extensions.js';
import { MODERN_RELATIONSHIP, OFFICE_RELATIONSHIP, PartKinds, VBA_RELATIONSHIP } from '../core/part-kinds.js';
import { ifReadable } from '../errors.js';
import type { Part } from '../opc/part.js';
import type { XmlNode } from '../xml/nodes.js';
import type { ElementClass } from '../xml/typing.js';
import { forEach, type ElementRule } from './element-rule.js';
import { repeats, type Report } from './finding.js';

const { slide, slideLayout, slideMaster, notesSlide, notesMaster, theme } = PartKinds;
const office = (type: string): string => `${OFFICE_RELATIONSHIP}/${type}`;
/** PowerPoint refuses a deck in which two slides share a part of one of these types. */
const UNSHARED = ['chart', 'diagramData', 'notesSlide', 'comments', 'oleObject', 'package'].map(office);
const HIGHEST_FIRST_SLIDE_NUMBER = 9999;

const related = (part: Part, type: string): readonly Part[] =>
  ifReadable(() => part.relationships.ofType(type).flatMap((it) => it.part ?? [])) ?? [];

function checkIds(presentation: p.CT_Presentation, report: Report, main: Part): void {
  const slideIds = presentation.sldIdLst?.sldId ?? [];
  for (const it of repeats(slideIds, ({ id }) => id))
    report('duplicate-slide-id', it, `Two slides have the id ${it.id}.`);
  for (const it of repeats(slideIds, ({ rId }) => main.relationships.get(rId)?.part))
    report('shared-part', it, 'The slide is listed twice.');
  const layoutIds = related(main, slideMaster.relationship).flatMap(
    (master) => ifReadable(() => master.xmlAs(p.CT_SlideMaster).sldLayoutIdLst?.sldLayoutId) ?? [],
  );
  for (const { id } of repeats([...(presentation.sldMasterIdLst?.sldMasterId ?? []), ...layoutIds], (it) => it.id)) {
    report(
      'duplicate-master-id',
      presentation.sldMasterIdLst,
      `The id ${id} is used twice among the masters and layouts.`,
    );
  }
  const sections = findExtension(presentation.extLst, p14.CT_SectionList);
  const inSections = sections?.section.flatMap((section) => section.sldIdLst.sldId.map(({ id }) => id));
  if (inSections && inSections.join() !== slideIds.map(({ id }) => id).join()) {
    report('sections-out-of-step', sections, 'The sections do not hold exactly the slides, in their order.');
  }
}

function checkListed(owner: Part, type: string, ids: readonly (string | undefined)[], report: Report): void {
  const listed = new Set(ids);
  for (const { id, target } of owner.relationships.ofType(type)) {
    if (!listed.has(id)) report('unlisted-part', undefined, `${target} is related, but missing from the list of ids.`);
  }
}

function checkOwnership(main: Part, report: Report): void {
  const masters = [slideMaster.relationship, notesMaster.relationship, office('handoutMaster')].flatMap((type) =>
    related(main, type),
  );
  const themeOf = (master: Part): Part | undefined => related(master, theme.relationship)[0];
  for (const { name } of [...masters.filter((master) => !themeOf(master)), ...repeats(masters, themeOf)]) {
    report('master-theme', undefined, `${name} has no theme part of its own.`);
  }
  const slides = new Set(related(main, slide.relationship));
  const owned = [...slides].flatMap((part) => [...new Set(UNSHARED.flatMap((type) => related(part, type)))]);
  for (const { name } of repeats(owned, (part) => part))
    report('shared-part', undefined, `${name} belongs to more than one slide.`);
  const hasComments = (type: string): boolean => [...slides].some((part) => related(part, type).length > 0);
  if (hasComments(office('comments')) && hasComments(`${MODERN_RELATIONSHIP}/comments`)) {
    report('mixed-comments', undefined, 'The deck has both legacy and modern comments.');
  }
}

function checkPresentation(presentation: p.CT_Presentation, report: Report, main: Part): void {
  if (!/presentationml\.\w+\.main\+xml$|\.macroEnabled\.main\+xml$/i.test(main.contentType)) {
    report('content-type', undefined, `${main.contentType} is not the content type of a presentation.`);
  } else if (main.relationships.partOfType(VBA_RELATIONSHIP) && !/macroEnabled/i.test(main.contentType)) {
    report('macros-in-plain-format', undefined, 'The deck has macros, but its format cannot hold them.');
  }
  const { firstSlideNum = 1, sldIdLst, sldMasterIdLst, notesMasterIdLst } = presentation;
  if (firstSlideNum < 0 || firstSlideNum > HIGHEST_FIRST_SLIDE_NUMBER) {
    report('office-limit', presentation, `The first slide number must be from 0 to ${HIGHEST_FIRST_SLIDE_NUMBER}.`);
  }
  checkIds(presentation, report, main);
  checkListed(main, slide.relationship, sldIdLst?.sldId.map(({ rId }) => rId) ?? [], report);
  checkListed(main, slideMaster.relationship, sldMasterIdLst?.sldMasterId.map(({ rId }) => rId) ?? [], report);
  checkListed(main, notesMaster.relationship, [notesMasterIdLst?.notesMasterId?.id], report);
  checkOwnership(main, report);
}

function checkSlideRelationships(_: p.CT_Slide, report: Report, part: Part): void {
  const layouts = part.relationships.ofType(slideLayout.relationship);
  if (layouts.length !== 1 || !layouts[0]?.part)
    report('slide-relationships', undefined, 'A slide needs exactly one layout that exists.');
  const notes = related(part, notesSlide.relationship);
  if (notes.length > 1) report('slide-relationships', undefined, 'A slide has at most one notes page.');
  for (const page of notes) {
    if (related(page, slide.relationship)[0] !== part || related(page, notesMaster.relationship).length === 0) {
      report('notes-relationships', undefined, `${page.name} must relate to this slide and to the notes master.`);
    }
  }
}

/** Checks comments against the ids in the authors part, which the presentation relates by `type`. */
function checkAuthors(
  comments: readonly (XmlNode & { authorId: string | number })[],
  type: string,
  report: Report,
  part: Part,
): void {
  const authors = part.package.relationships
    .partOfType(PartKinds.presentation.relationship)
    ?.relationships.partOfType(type);
  const ids = new Set(authors?.xml.childElements.map((author) => author.getAttribute('id')?.toUpperCase()));
  for (const it of comments) {
    if (!ids.has(String(it.authorId).toUpperCase()))
      report('comment-author', it, `No author has the id ${it.authorId}.`);
  }
}

const ROOT_BY_CONTENT_TYPE = new Map<string, ElementClass<XmlNode>>([
  [slide.contentType, p.CT_Slide],
  [slideLayout.contentType, p.CT_SlideLayout],
  [slideMaster.contentType, p.CT_SlideMaster],
  [notesSlide.contentType, p.CT_NotesSlide],
  [notesMaster.contentType, p.CT_NotesMaster],
  [theme.contentType, a.CT_OfficeStyleSheet],
]);

const rootElement: ElementRule = (element, report, { xml, contentType }) => {
  const expected = element === xml ? ROOT_BY_CONTENT_TYPE.get(contentType) : undefined;
  if (expected && !(element instanceof expected))
    report('content-type', element, `This is not the root element of ${contentType}.`);
};

/** The rules for the structure of a deck, its comments and its properties. */
export const DECK_RULES: readonly ElementRule[] = [
  rootElement,
  forEach(p.CT_Presentation, checkPresentation),
  forEach(p.CT_Slide, checkSlideRelationships),
  forEach(p.CT_SlideMaster, ({ sldLayoutIdLst }, report, part) => {
    checkListed(part, slideLayout.relationship, sldLayoutIdLst?.sldLayoutId.map(({ rId }) => rId) ?? [], report);
  }),
  forEach(p.CT_SlideLayout, (layout, report, part) => {
    if (related(part, slideMaster.relationship).length !== 1)
      report('slide-relationships', undefined, 'A layout needs exactly one master.');
    for (const ph of layout.descendants(p.CT_Placeholder)) {
      if (ph.type === 'hdr' || ph.type === 'sldImg')
        report('layout-placeholder', ph, `A layout cannot have a placeholder of type ${ph.type}.`);
    }
  }),
  forEach(p.CT_CommentList, ({ cm }, report, part) => checkAuthors(cm, office('commentAuthors'), report, part)),
  forEach(p188.CT_CommentList, (list, report, part) => {
    checkAuthors(
      [...list.cm, ...list.descendants(p188.CT_CommentReply)],
      `${MODERN_RELATIONSHIP}/authors`,
      report,
      part,
    );
  }),
  forEach(p.CT_CommentAuthorList, ({ cmAuthor }, report) => {
    for (const it of repeats(cmAuthor, ({ id }) => id))
      report('comment-author', it, `Two authors have the id ${it.id}.`);
  }),
  forEach(p.CT_TagList, ({ tag }, report) => {
    for (const it of repeats(tag, ({ name }) => name.toLowerCase()))
      report('office-limit', it, `Two tags are named ${it.name}.`);
  }),
  forEach(a.CT_TableStyleList, ({ tblStyle }, report) => {
    for (const it of repeats(tblStyle, ({ styleId }) => styleId))
      report('office-limit', it, `Two table styles have the id ${it.styleId}.`);
  }),
  forEach(ep.CT_Properties, (properties, report) => {
    const version = properties.AppVersion;
    if (version !== undefined && !/^\d+\.\d+$/.test(version))
      report('app-version', properties, 'AppVersion must have the form 16.0000, or be left out.');
  }),
  forEach(op.CT_Properties, ({ property }, report) => {
    const clashes = [...repeats(property, ({ pid }) => pid), ...repeats(property, ({ name }) => name?.toLowerCase())];
    for (const it of new Set([...clashes, ...property.filter(({ pid }) => pid < 2)])) {
      report(
        'custom-property',
        it,
        'A custom property needs a name of its own, ignoring case, and a pid of its own from 2 up.',
      );
    }
  }),
];
