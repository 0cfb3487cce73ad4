import * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import type { OpcPackage, PartKind } from '../opc/package.js';
import { partOf, type Part, type PartContent } from '../opc/part.js';
import { Relationship } from '../opc/relationships.js';
import type { ZipEntry } from '../opc/zip-entry.js';
import type { XmlNode } from '../xml/nodes.js';
import { legacyPreviewOf } from './legacy-preview.js';
import { isMediaPart, storeMedia } from './media-store.js';
import { IMAGE_RELATIONSHIP, OFFICE_RELATIONSHIP, PartKinds } from './part-kinds.js';
import { idAttributesIn } from './relationship-ids.js';
import { slideLinksIn, type SlideLink } from './slide-link.js';
import { unlessBroken } from './unless-broken.js';

const SLIDE = PartKinds.slide.relationship;
const CUSTOM_XML = `${OFFICE_RELATIONSHIP}/customXml`;
const DIAGRAM_DATA = `${OFFICE_RELATIONSHIP}/diagramData`;
const DIAGRAM_DRAWING = 'http://schemas.microsoft.com/office/2007/relationships/diagramDrawing';

/** Parts that presentation.xml, a master or a slide must list. Whoever copies a page places these. */
const STRUCTURE: ReadonlySet<string> = new Set([
  PartKinds.presentation.relationship,
  PartKinds.slideLayout.relationship,
  PartKinds.slideMaster.relationship,
  PartKinds.notesSlide.relationship,
  PartKinds.notesMaster.relationship,
  `${OFFICE_RELATIONSHIP}/handoutMaster`,
]);

/** Whether a relationship leads to a slide or another page, and not to something that its part owns or shares. */
export function leadsToPage({ type, part }: Relationship): boolean {
  return (
    STRUCTURE.has(type) || (part !== undefined && (type === SLIDE || part.contentType === PartKinds.slide.contentType))
  );
}

function kindLike({ name, contentType }: Part): Omit<PartKind, 'relationship'> {
  return {
    name: name.replace(/[^\w./-]/g, '_').replace(/\d*(\.[^./]*)?$/, '#$1'),
    contentType: contentType || 'application/octet-stream',
  };
}

/** The compressed entry where it can be shared. A tree is written in the dialect of whichever package holds it. */
function contentFor(target: OpcPackage, part: Part): PartContent | ZipEntry {
  const entry = part.unchangedEntry;
  const needsTree = part.isXml && (!entry || part.package.isStrict !== target.isStrict);
  return (needsTree ? unlessBroken(() => part.xml.clone()) : undefined) ?? entry ?? part.bytes;
}

/** A link to a missing part, made external, as PowerPoint writes a broken one. Then no other part can take its name. */
function asExternal(relationship: Relationship, owner: Part): Relationship {
  const element = relationship.element.clone();
  Object.assign(element, { Target: relationship.target || 'NULL', TargetMode: 'External' });
  return new Relationship(element, owner.relationships, relationship.isReference);
}

/** Keeps a copy from reusing the id of a relationship that it leaves out. Saving would take the new one for stale. */
function reserveId(relationship: Relationship, copy: Part): void {
  copy.relationships.remove(copy.relationships.addCopy(asExternal(relationship, copy), undefined));
}

/** A link in a copied part, and the slide that it led to in the original. */
export interface CopiedLink {
  readonly link: SlideLink;
  readonly slide: Part;
}

/** Copies parts, with all that they own, into a package. Copies are saved only once something relates to them. */
export class PartCopier {
  /** The links to slides that the copies hold. Those to another deck's slides are cut. */
  readonly links: CopiedLink[] = [];
  private readonly copies = new Map<Part, Part>();

  constructor(private readonly target: OpcPackage) {}

  /** The part that a copy of a relationship leads to: the same, an equal one that is here already, or a copy. */
  counterpartOf(part: Part, type: string): Part {
    const isHere = part.package === this.target;
    if (isMediaPart(part)) return isHere ? part : storeMedia(this.target, kindLike(part), part);
    // Custom XML has an identity of its own, which a deck may hold only once.
    return isHere && type === CUSTOM_XML ? part : (this.copies.get(part) ?? this.copy(part));
  }

  /** Copies a part and its relationships, under the same ids, except those to other pages and those of a type in `omitted`. */
  copy(part: Part, kind = kindLike(part), omitted: readonly string[] = []): Part {
    const copy = this.target.createPart(kind, contentFor(this.target, part));
    this.copies.set(part, copy);
    for (const relationship of part.relationships) {
      const { type, part: related } = relationship;
      if (STRUCTURE.has(type) || omitted.includes(type)) reserveId(relationship, copy);
      else if (!related) copy.relationships.addCopy(asExternal(relationship, copy), undefined);
      else if (leadsToPage(relationship)) this.copySlideLinks(copy, relationship, related);
      else copy.relationships.addCopy(relationship, this.counterpartOf(related, type));
    }
    return copy;
  }

  private copySlideLinks(copy: Part, relationship: Relationship, slide: Part): void {
    const counterpart = this.copies.get(slide);
    if (counterpart) return void copy.relationships.addCopy(relationship, counterpart);
    const links = slideLinksIn(copy, relationship.id);
    for (const link of links) this.links.push({ link, slide });
    if (slide.package === this.target && links.length > 0) return void copy.relationships.addCopy(relationship, slide);
    for (const link of links) link.cut();
    reserveId(relationship, copy);
  }
}

/** Removes the links to custom shows, which name them by a number that means nothing in another deck. */
export function removeCustomShowLinks(element: XmlNode): void {
  for (const link of element.descendants(a.CT_Hyperlink)) {
    if (link.action?.startsWith('ppaction://customshow')) link.detach();
  }
}

/** SmartArt's data part names its drawing by a relationship of the slide, in an attribute with no namespace. */
function copyDiagramDrawing(data: Part, from: Part, to: Part, copier: PartCopier): void {
  for (const extension of data.xml.descendants(a.CT_OfficeArtExtension)) {
    const holder = extension.childElements.find((child) => child.getAttribute('relId') !== undefined);
    const relationship = from.relationships.get(holder?.getAttribute('relId'));
    const drawing = relationship?.type === DIAGRAM_DRAWING ? relationship.part : undefined;
    if (drawing)
      holder?.setAttribute(
        'relId',
        to.relationships.add(DIAGRAM_DRAWING, copier.counterpartOf(drawing, DIAGRAM_DRAWING)).id,
      );
    else if (holder) extension.detach();
  }
}

/** A slide has one VML drawing for all its objects, so the copy of one gets its preview as a picture instead. */
function replaceLegacyPreviews(element: XmlNode, from: Part, to: Part, copier: PartCopier): void {
  for (const object of element.descendants(p.CT_OleObject)) {
    const { spid } = object;
    if (spid === undefined) continue;
    object.spid = undefined;
    const frame = object.ancestor(p.CT_GraphicalObjectFrame);
    if (!frame || frame.descendants(p.CT_Picture).length > 0) continue;
    const preview = legacyPreviewOf(from, spid);
    const embed =
      preview && to.relationships.reference(IMAGE_RELATIONSHIP, copier.counterpartOf(preview, IMAGE_RELATIONSHIP));
    object.pic = {
      nvPicPr: { cNvPr: { id: 0, name: '' } },
      blipFill: { blip: { embed }, stretch: { fillRect: {} } },
      spPr: { xfrm: { off: frame.xfrm.off, ext: frame.xfrm.ext }, prstGeom: { prst: 'rect', avLst: {} } },
    };
  }
}

/**
 * Makes the relationship ids in a detached element, which were those of `from`, valid in `to`. Media is shared,
 * other parts are copied, and links to the slides of another deck are removed.
 */
export function copyRelationships(element: XmlNode, from: Part, to: Part): void {
  const copier = new PartCopier(to.package);
  const isForeign = from.package !== to.package;
  // Every part is copied, which can fail, before `to` gains a relationship.
  const plans = idAttributesIn(element).map((attribute) => {
    const relationship = from.relationships.get(attribute.id);
    if (!relationship) return { attribute };
    const { type, part, target } = relationship;
    if (!part) return { attribute, type, target: target || 'NULL' };
    if (leadsToPage(relationship)) return { attribute, type, target: isForeign ? undefined : part };
    return { attribute, type, target: copier.counterpartOf(part, type) };
  });
  for (const { attribute, type, target } of plans) {
    if (type === undefined) attribute.id = '';
    else if (target === undefined) attribute.element.detach();
    else attribute.id = to.relationships.reference(type, target);
    if (type === DIAGRAM_DATA && typeof target === 'object') copyDiagramDrawing(target, from, to, copier);
  }
  replaceLegacyPreviews(element, from, to, copier);
  if (isForeign) removeCustomShowLinks(element);
}

/** A detached copy of an element that is ready to be put in the part `to`, of this deck or another. */
export function copyElement<T extends XmlNode>(element: T, to: Part): T {
  const [copy, from] = [element.clone(), partOf(element)];
  if (from) copyRelationships(copy, from, to);
  return copy;
}
