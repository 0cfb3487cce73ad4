import { COMMENT_RELATIONSHIPS, copyComments } from '../../comments/copy-comments.js';
import { PartCopier, type CopiedLink } from '../../core/copy-parts.js';
import { PartKinds } from '../../core/part-kinds.js';
import type { Part } from '../../opc/part.js';
import type { ShapeFrame } from '../../shapes/frame.js';
import { importTableStyles } from '../../tables/table-styles.js';
import type { XmlNode } from '../../xml/nodes.js';
import { moveToLayout, relateToLayout } from '../apply-layout.js';
import type { LayoutSlide } from '../masters/layout-slide.js';
import { attachNotes } from '../notes/notes-slide.js';
import { pageOf } from '../pages.js';
import { Slide } from '../slide.js';
import { copyPage } from './copy-page.js';
import { designsOf } from './designs.js';
import { relink } from './links.js';
import { textDefaultsBetween, type TextDefaults } from './text-defaults.js';

/** A copy that nothing in the deck relates to yet. */
interface Draft {
  readonly source: Slide;
  readonly copy: Slide;
  readonly notes: Part | undefined;
  readonly links: readonly CopiedLink[];
  /** Where the placeholders were, if the copy is to change its layout. */
  readonly frames: readonly ShapeFrame[] | undefined;
}

/** Reads what is needed to put a copy of a slide in place, so that damage shows before the deck is changed. */
function readAhead(source: Slide, bringsLayout: boolean): (XmlNode | undefined)[] {
  const comments = COMMENT_RELATIONSHIPS.map((type) => source.part.relationships.partOfType(type));
  const design = bringsLayout ? [source.layoutSlide, source.layoutSlide.masterSlide] : [];
  return [...comments, ...design].map((it) => it?.xml);
}

function draftOf(source: Slide, home: Part, layout: LayoutSlide | undefined): Draft {
  readAhead(source, !layout);
  const copier = new PartCopier(home.package);
  const copy = pageOf(copyPage(source, PartKinds.slide, copier), Slide);
  const { notesSlide } = source.notesSlideManager;
  const notes = notesSlide && copyPage(notesSlide, PartKinds.notesSlide, copier);
  const keepsLayout =
    !layout || layout.part === source.part.relationships.partOfType(PartKinds.slideLayout.relationship);
  const frames = keepsLayout ? undefined : source.placeholders.map((shape) => shape.frame);
  return { source, copy, notes, links: copier.links, frames };
}

function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    const value = values.get(key) ?? compute(key);
    values.set(key, value);
    return value;
  };
}

/** Copies slides into the deck of `home`, on `layout` or else with their own look. `enlist` gives each its position. */
export function cloneSlides(
  sources: readonly Slide[],
  home: Part,
  layout: LayoutSlide | undefined,
  enlist: (copy: Slide) => void,
): Slide[] {
  const drafts = sources.map((source) => draftOf(source, home, layout));
  const defaultsOf = memoized((mainPart: Part): TextDefaults => textDefaultsBetween(mainPart, home));
  const brought = memoized((it: LayoutSlide) => designsOf(home).layoutFor(it, defaultsOf(it.presentation.part)));
  for (const { source, copy, notes, frames } of drafts) {
    const isForeign = source.part.package !== home.package;
    if (layout && frames) moveToLayout(copy, layout, frames);
    else relateToLayout(copy, isForeign ? brought(source.layoutSlide) : source.layoutSlide);
    if (isForeign) {
      if (!layout) defaultsOf(source.presentation.part).applyTo(copy.xml);
      importTableStyles(source.xml, source.part, copy.part);
    }
    enlist(copy);
    if (notes) attachNotes(notes, copy, source.presentation);
    copyComments(source.part, copy.part);
  }
  const copies = new Map(drafts.map(({ source, copy }) => [source.part, copy.part]));
  relink(
    home,
    drafts.flatMap(({ links }) => links),
    copies,
  );
  return drafts.map(({ copy }) => copy);
}
