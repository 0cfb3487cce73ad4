import type * as a from '../../generated/a.js';
import { checkImage, newBlip } from '../drawing/images/blip.js';
import { imagesOf } from '../drawing/images/image-collection.js';
import type { PPImage } from '../drawing/images/pp-image.js';
import type { Part } from '../opc/part.js';
import { symbolPng, type SymbolName } from './symbols.js';

/** A picture of the deck, or the bytes of a new one. */
export type PreviewInput = PPImage | Uint8Array;

/** The picture that a caller gave, or else a symbol in the proportions of `frame`. */
export function previewImage(
  property: string,
  input: PreviewInput | undefined,
  symbol: SymbolName,
  frame: { width: number; height: number },
  slide: Part,
): PPImage {
  const image = input === undefined ? symbolPng(symbol, frame) : input;
  return image instanceof Uint8Array ? imagesOf(slide).addImage(image) : checkImage(property, image, slide);
}

/** The same picture, stretched over its shape. */
export function previewFill(...args: Parameters<typeof previewImage>): a.CT_BlipFillPropertiesInit {
  return { blip: newBlip(previewImage(...args), args[4]), stretch: { fillRect: {} } };
}
