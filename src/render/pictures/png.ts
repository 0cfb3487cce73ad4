import { writePng } from '../../core/png.js';
import type { Bitmap } from '../scene/scene.js';

/** Decoding takes four bytes a pixel, so larger pictures are not drawn. */
export const MOST_PICTURE_PIXELS = 100_000_000;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** A PNG picture whose pixels, as 0xRRGGBBAA, come from a function. */
export function encodePng(width: number, height: number, pixelAt: (x: number, y: number) => number): Bitmap {
  return { type: 'image/png', bytes: writePng(width, height, pixelAt), width, height };
}
