import * as p14 from '../../../generated/p14.js';
import { COMMENT_RELATIONSHIPS } from '../../comments/copy-comments.js';
import { removeCustomShowLinks, type PartCopier } from '../../core/copy-parts.js';
import { findExtension } from '../../core/extensions.js';
import { slideElementOf, themeOf } from '../../core/inheritance.js';
import { PartKinds } from '../../core/part-kinds.js';
import { nonVisualOf, withDescendants, type ShapeElement } from '../../core/shape-elements.js';
import type { PartKind } from '../../opc/package.js';
import { partOf, type Part } from '../../opc/part.js';
import { encodeUtf8 } from '../../platform/bytes.js';
import { crc32 } from '../../platform/compression.js';
import { renumber } from '../../shapes/shape-ids.js';
import type { BaseSlide } from '../base-slide.js';
import { addBelow } from '../template/new-parts.js';
import { newTheme } from '../template/theme.js';

/** The shapes of a page whose id an earlier shape has too. Some programs write such pages. */
function shapesWithTakenIds(part: Part): ShapeElement[] {
  const tree = slideElementOf(part)?.cSld.spTree;
  const seen = new Set<number>();
  return (tree ? withDescendants(tree) : []).filter(
    (shape) => seen.size === seen.add(nonVisualOf(shape).cNvPr.id).size,
  );
}

/** Copies a page with all that it owns, and gives it an identity of its own. Nothing relates to the copy yet. */
export function copyPage(source: BaseSlide, kind: PartKind, copier: PartCopier): Part {
  // Reading the source first makes a damaged one throw under its own name.
  const hasIdentity = findExtension(source.xml.cSld.extLst, p14.CT_CreationId) !== undefined;
  const copy = copier.copy(source.part, kind, COMMENT_RELATIONSHIPS);
  if (hasIdentity) {
    const identity = findExtension(slideElementOf(copy)?.cSld.extLst, p14.CT_CreationId);
    if (identity) identity.val = crc32(encodeUtf8(`${identity.val} ${copy.name}`));
  }
  // Connectors and animations go on naming the first shape with an id.
  if (shapesWithTakenIds(source.part).length > 0) for (const shape of shapesWithTakenIds(copy)) renumber(copy, shape);
  const mayLinkToShow = source.part.isChanged || source.part.originalText?.includes('customshow');
  if (copy.package !== source.part.package && mayLinkToShow) removeCustomShowLinks(copy.xml);
  return copy;
}

/** Copies a slide master or notes master, which gets a theme of its own even if the original has none. */
export function copyMasterPage(source: BaseSlide, kind: PartKind, copier: PartCopier): Part {
  const copy = copyPage(source, kind, copier);
  const { relationship } = PartKinds.theme;
  if (copy.relationships.partOfType(relationship)) return copy;
  for (const broken of copy.relationships.ofType(relationship)) copy.relationships.remove(broken);
  const borrowed = themeOf(source.part);
  const theme = borrowed && partOf(borrowed);
  if (theme) copy.relationships.add(relationship, copier.copy(theme));
  else addBelow(copy, PartKinds.theme, newTheme());
  return copy;
}
