import * as a from '../../../generated/a.js';
import { checkWritable } from '../../core/context.js';
import { IMAGE_RELATIONSHIP } from '../../core/part-kinds.js';
import { referenceTo, targetOf } from '../../core/references.js';
import { invalidValue } from '../../errors.js';
import { partOf, type Part } from '../../opc/part.js';
import { assign } from '../format.js';
import { embeddedPartsOf, embedParts } from './embedding.js';
import { imageOfPart, PPImage } from './pp-image.js';

/** A caller's image, which must belong to the deck of `part`. */
export function checkImage(property: string, image: unknown, part: Part | undefined): PPImage {
  if (!(image instanceof PPImage)) throw invalidValue(property, image, 'an image from pres.images.addImage(bytes)');
  if (!part || image.part.package === part.package) return image;
  throw invalidValue(property, image, 'an image of this deck; add it with pres.images.addImage(image)');
}

/** The image of a blip for a reader that cannot draw SVG. */
export function rasterImageIn(blip: a.CT_Blip): PPImage | undefined {
  const { raster } = embeddedPartsOf(blip);
  return raster && imageOfPart(raster);
}

/** The image of a blip: the SVG, where there is one. */
export function imageIn(blip: a.CT_Blip): PPImage | undefined {
  const { raster, svg } = embeddedPartsOf(blip);
  const part = svg ?? raster;
  return part && imageOfPart(part);
}

/** The address of a blip's linked image. */
export function linkIn(blip: a.CT_Blip): string | undefined {
  const target = targetOf(blip, blip.link);
  return typeof target === 'string' ? target : undefined;
}

/** Makes a blip, which may be a draft, show an image or none. */
export function showImage(blip: a.CT_Blip, image: PPImage | undefined): void {
  if (image !== undefined) checkImage('image', image, partOf(blip));
  checkWritable(blip);
  if (image ?? !blip.isDraft) embedParts(blip, image?.embeddedParts ?? {});
}

/** Links a blip, which may be a draft, to an image outside the deck or to none. */
export function linkImage(blip: a.CT_Blip, link: string | undefined): void {
  assign(blip, 'link', link && referenceTo(blip, IMAGE_RELATIONSHIP, link));
}

/** A blip that shows an image, to be put into `part`. */
export function newBlip(image: PPImage, part: Part): a.CT_Blip {
  const blip = new a.CT_Blip();
  embedParts(blip, checkImage('image', image, part).embeddedParts, part.xml);
  return blip;
}
