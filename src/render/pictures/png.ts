import { unzlibSync } from 'fflate';
import { writePng } from '../../core/png.js';
import { concatenate } from '../../platform/bytes.js';
import { attempt } from '../attempt.js';
import type { Bitmap } from '../scene/scene.js';

/** Decoding takes four bytes a pixel, so larger pictures are not drawn. */
export const MOST_PICTURE_PIXELS = 100_000_000;
const [FIRST_CHUNK, IDAT] = [8, 0x49444154];

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** A PNG picture whose pixels, as 0xRRGGBBAA, come from a function. */
export function encodePng(width: number, height: number, pixelAt: (x: number, y: number) => number): Bitmap {
  return { type: 'image/png', bytes: writePng(width, height, pixelAt), width, height };
}

/** Whether a PNG file is not interlaced, and its rows are all there and well formed. */
export function isSoundPng(bytes: Uint8Array): boolean {
  const check = (): boolean => {
    const view = viewOf(bytes);
    const channels = [1, 0, 3, 1, 2, 0, 4][view.getUint8(25)] ?? 0;
    const [height, stride] = [
      view.getUint32(20),
      1 + Math.ceil((view.getUint32(16) * channels * view.getUint8(24)) / 8),
    ];
    const data: Uint8Array[] = [];
    for (let at = FIRST_CHUNK; at + 12 <= bytes.length; at += view.getUint32(at) + 12) {
      if (view.getUint32(at + 4) === IDAT) data.push(bytes.subarray(at + 8, at + 8 + view.getUint32(at)));
    }
    const compressed = concatenate(data);
    const rows = unzlibSync(compressed, { out: new Uint8Array(stride * height + 1) });
    let [low, high] = [1, 0];
    for (const byte of rows) high = (high + (low = (low + byte) % 65_521)) % 65_521;
    const hasChecksum = viewOf(compressed).getUint32(compressed.length - 4) === high * 0x10000 + low;
    const hasFilters = Array.from({ length: height }, (_, y) => rows[y * stride] ?? 5).every((filter) => filter <= 4);
    return view.getUint8(28) === 0 && rows.length === stride * height && hasChecksum && hasFilters;
  };
  return attempt(check) === true;
}
