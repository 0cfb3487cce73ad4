import { concatenate, encodeUtf8 } from '../platform/bytes.js';
import { crc32 } from '../platform/compression.js';
import { fflate } from '../platform/dependencies.cjs';

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const RGBA_8_BITS = Uint8Array.of(8, 6, 0, 0, 0);

const uint32 = (value: number): Uint8Array => Uint8Array.from([24, 16, 8, 0], (shift) => value >>> shift);

function chunk(type: string, ...content: Uint8Array[]): Uint8Array[] {
  const body = concatenate([encodeUtf8(type), ...content]);
  return [uint32(body.length - type.length), body, uint32(crc32(body))];
}

/** A PNG file whose pixels, as 0xRRGGBBAA, come from a function. */
export function writePng(width: number, height: number, pixelAt: (x: number, y: number) => number): Uint8Array {
  // Each row starts with a zero byte, for "no filter".
  const stride = 1 + 4 * width;
  const rows = new Uint8Array(stride * height);
  const view = new DataView(rows.buffer);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) view.setUint32(y * stride + 1 + 4 * x, pixelAt(x, y));
  const header = chunk('IHDR', uint32(width), uint32(height), RGBA_8_BITS);
  return concatenate([SIGNATURE, ...header, ...chunk('IDAT', fflate().zlibSync(rows, { level: 3 })), ...chunk('IEND')]);
}
