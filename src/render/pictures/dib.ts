import type { Bitmap } from '../scene/scene.js';
import { encodePng, MOST_PICTURE_PIXELS, viewOf } from './png.js';

// Windows bitmaps, as they stand in BMP files and inside metafiles.

export interface DibOptions {
  /** Where the pixels start. By default they follow the colour table. */
  readonly bitsOffset?: number | undefined;
  /** A colour, as 0xRRGGBB, that is left transparent. */
  readonly transparent?: number | undefined;
  /** Whether the fourth byte of a pixel is its opacity. */
  readonly hasAlpha?: boolean | undefined;
}

const [UNCOMPRESSED, BIT_FIELDS] = [0, 3];
const [INFO_HEADER, FILE_HEADER] = [40, 14];

/** A bitmap as PNG, or `undefined` if it is compressed or its pixels are not all there. */
export function decodeDib(
  bytes: Uint8Array,
  { bitsOffset, transparent, hasAlpha }: DibOptions = {},
): Bitmap | undefined {
  const view = viewOf(bytes);
  if (bytes.length < INFO_HEADER || view.getUint32(0, true) < INFO_HEADER) return undefined;
  const [headerSize, width, signedHeight] = [view.getUint32(0, true), view.getInt32(4, true), view.getInt32(8, true)];
  const [depth, compression, height] = [view.getUint16(14, true), view.getUint32(16, true), Math.abs(signedHeight)];
  const colors = view.getUint32(32, true) || (depth <= 8 ? 1 << depth : 0);
  const start =
    bitsOffset ?? headerSize + 4 * colors + (compression === BIT_FIELDS && headerSize === INFO_HEADER ? 12 : 0);
  const stride = 4 * Math.ceil((width * depth) / 32);
  const isReadable = [UNCOMPRESSED, BIT_FIELDS].includes(compression) && [1, 4, 8, 16, 24, 32].includes(depth);
  if (!isReadable || width <= 0 || height === 0 || start + stride * height > bytes.length) return undefined;
  if (width * height > MOST_PICTURE_PIXELS) return undefined;
  const greenBits = compression === BIT_FIELDS && view.getUint32(INFO_HEADER + 4, true) === 0x7e0 ? 6 : 5;
  const bgrAt = (at: number): number => (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8) | ((bytes[at + 2] ?? 0) << 16);
  const colorAt = (at: number, x: number): number => {
    if (depth > 16) return bgrAt(at);
    if (depth <= 8)
      return bgrAt(headerSize + 4 * (((bytes[at] ?? 0) >> (8 - depth - ((x * depth) % 8))) & ((1 << depth) - 1)));
    const word = view.getUint16(at, true);
    return (
      (((word >> (5 + greenBits)) & 31) << 19) | ((((word >> 5) << (8 - greenBits)) & 0xff) << 8) | ((word & 31) << 3)
    );
  };
  return encodePng(width, height, (x, y) => {
    const at = start + stride * (signedHeight > 0 ? height - 1 - y : y) + Math.floor((x * depth) / 8);
    const color = colorAt(at, x);
    return (color << 8) | (color === transparent ? 0 : hasAlpha && depth === 32 ? (bytes[at + 3] ?? 0) : 0xff);
  });
}

/** A BMP file as PNG. */
export function decodeBmp(bytes: Uint8Array): Bitmap | undefined {
  return decodeDib(bytes.subarray(FILE_HEADER), { bitsOffset: viewOf(bytes).getUint32(10, true) - FILE_HEADER });
}
