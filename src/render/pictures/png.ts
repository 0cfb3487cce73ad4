import { unzlibSync, zlibSync } from 'fflate';
import { concatenate, encodeUtf8 } from '../../platform/bytes.js';
import { crc32 } from '../../platform/compression.js';
import { attempt } from '../attempt.js';
import type { Bitmap } from '../scene/scene.js';

/** Decoding takes four bytes a pixel, so larger pictures are not drawn. */
export const MOST_PICTURE_PIXELS = 100_000_000;
const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function chunk(type: string, data: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(data.length + 12);
  bytes.set(encodeUtf8(type), 4);
  bytes.set(data, 8);
  viewOf(bytes).setUint32(0, data.length);
  viewOf(bytes).setUint32(data.length + 8, crc32(bytes.subarray(4, -4)));
  return bytes;
}

/** A PNG picture whose pixels, as 0xRRGGBBAA, come from a function. */
export function encodePng(width: number, height: number, pixelAt: (x: number, y: number) => number): Bitmap {
  const header = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0);
  viewOf(header).setUint32(0, width);
  viewOf(header).setUint32(4, height);
  const stride = 1 + 4 * width;
  const rows = new Uint8Array(stride * height);
  const view = viewOf(rows);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) view.setUint32(y * stride + 1 + 4 * x, pixelAt(x, y));
  const chunks = [chunk('IHDR', header), chunk('IDAT', zlibSync(rows, { level: 3 })), chunk('IEND', new Uint8Array())];
  return { type: 'image/png', bytes: concatenate([SIGNATURE, ...chunks]), width, height };
}

/** Whether a PNG file is not interlaced, and its rows are all there and well formed. */
export function isSoundPng(bytes: Uint8Array): boolean {
  const check = (): boolean => {
    const view = viewOf(bytes);
    const channels = [1, 0, 3, 1, 2, 0, 4][view.getUint8(25)] ?? 0;
    const [height, stride] = [view.getUint32(20), 1 + Math.ceil((view.getUint32(16) * channels * view.getUint8(24)) / 8)];
    const data: Uint8Array[] = [];
    for (let at = SIGNATURE.length; at + 12 <= bytes.length; at += view.getUint32(at) + 12) {
      if (view.getUint32(at + 4) === 0x49444154) data.push(bytes.subarray(at + 8, at + 8 + view.getUint32(at)));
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
