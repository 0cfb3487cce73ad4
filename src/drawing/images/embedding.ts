import * as a from '../../../generated/a.js';
import * as asvg from '../../../generated/asvg.js';
import { findExtension, removeExtension, setExtension } from '../../core/extensions.js';
import { IMAGE_RELATIONSHIP } from '../../core/part-kinds.js';
import { referenceTo, targetOf } from '../../core/references.js';
import type { Part } from '../../opc/part.js';
import type { Relationship } from '../../opc/relationships.js';
import type { XmlNode } from '../../xml/nodes.js';

// How blips name image parts.

const SVG_EXTENSION = '{96DAC541-7B7A-43D3-8B79-37D633B846F1}';
/** Holds the untouched original of a picture with artistic effects, from which PowerPoint would draw it again. */
const ORIGINAL_EXTENSION = '{BEBA8EAE-BF5A-486C-A8C5-ECC9F3942E4B}';

/** The parts that a blip shows. */
export interface EmbeddedParts {
  readonly raster?: Part | undefined;
  readonly svg?: Part | undefined;
}

/** Whether a part holds SVG. */
export const isSvgPart = (part: Part | undefined): boolean => /^image\/svg/i.test(part?.contentType ?? '');

/** The parts that a blip names. */
export function embeddedPartsOf(blip: a.CT_Blip): EmbeddedParts {
  const [embedded, svg] = [blip.embed, findExtension(blip.extLst, asvg.CT_SVGBlip)?.embed]
    .map((id) => targetOf(blip, id))
    .map((target) => (typeof target === 'string' ? undefined : target));
  return isSvgPart(embedded) ? { svg: svg ?? embedded } : { raster: embedded, svg };
}

/** Makes a blip that is in the tree of `place` name these parts, and drops whatever would still show the old image. */
export function embedParts(blip: a.CT_Blip, { raster, svg }: EmbeddedParts, place: XmlNode = blip): void {
  const idOf = (part: Part): string => referenceTo(place, IMAGE_RELATIONSHIP, part);
  blip.embed = raster && idOf(raster);
  removeExtension(blip.extLst, ORIGINAL_EXTENSION);
  if (svg) setExtension(blip.draft('extLst'), SVG_EXTENSION, new asvg.CT_SVGBlip({ embed: idOf(svg) }));
  else removeExtension(blip.extLst, SVG_EXTENSION);
}

/** A part that relates to an image. */
export interface ImageUser {
  readonly owner: Part;
  readonly relationships: readonly Relationship[];
}

/** The parts that relate to an image. It reads every part's relationships, but no content. */
export function usersOf(image: Part): ImageUser[] {
  return image.package.parts.flatMap((owner) => {
    const relationships = [...owner.relationships].filter(({ part }) => part === image);
    return relationships.length > 0 ? { owner, relationships } : [];
  });
}

/** The blips of a part that show an image, as the SVG or as the raster. */
export function blipsShowing(image: Part, owner: Part): a.CT_Blip[] {
  const blips = owner.isXml ? owner.xml.descendants(a.CT_Blip) : [];
  return blips.filter((blip) => Object.values(embeddedPartsOf(blip)).includes(image));
}
