import { fflate } from '../../platform/dependencies.cjs';
import { concatenate } from '../../platform/bytes.js';
import { crc32 } from '../../platform/compression.js';
import { attempt } from '../attempt.js';
import { viewOf } from './png.js';

// resvg leaves out a picture that it cannot decode, and says nothing. These checks find the usual
// causes beforehand, without decoding. They throw a `RangeError` if a file is cut short.

const [FIRST_CHUNK, IDAT] = [8, 0x49444154];
const [BASELINE, PROGRESSIVE, START_OF_SCAN] = [0xc0, 0xc2, 0xda];

/** The compressed pixels of a PNG file, or `undefined` if a checksum is wrong. */
export function pngData(bytes: Uint8Array): Uint8Array[] | undefined {
  const view = viewOf(bytes);
  const data: Uint8Array[] = [];
  for (let at = FIRST_CHUNK; at + 12 <= bytes.length; at += view.getUint32(at) + 12) {
    const end = at + 8 + view.getUint32(at);
    if (view.getUint32(at + 4) !== IDAT) {
      if (data.length > 0) break;
    } else if (view.getUint32(end) === crc32(bytes.subarray(at + 4, end))) data.push(bytes.subarray(at + 8, end));
    else return undefined;
  }
  return data.length > 0 ? data : undefined;
}

/** The number of colour channels of a JPEG file, or `undefined` if it is of a kind that common decoders lack. */
export function jpegChannels(bytes: Uint8Array): number | undefined {
  const view = viewOf(bytes);
  for (let at = 2; ;) {
    const marker = view.getUint8(at + 1);
    if (view.getUint8(at) !== 0xff || marker === 0xff || marker === 0) at++;
    else if (marker === START_OF_SCAN) return undefined;
    else if (marker >= BASELINE && marker <= PROGRESSIVE)
      return view.getUint8(at + 4) === 8 ? view.getUint8(at + 9) : undefined;
    else at += 2 + view.getUint16(at + 2);
  }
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
    const compressed = concatenate(pngData(bytes) ?? []);
    const rows = fflate().unzlibSync(compressed, { out: new Uint8Array(stride * height + 1) });
    let [low, high] = [1, 0];
    for (const byte of rows) high = (high + (low = (low + byte) % 65_521)) % 65_521;
    const hasChecksum = viewOf(compressed).getUint32(compressed.length - 4) === high * 0x10000 + low;
    const hasFilters = Array.from({ length: height }, (_, y) => rows[y * stride] ?? 5).every((filter) => filter <= 4);
    return view.getUint8(28) === 0 && rows.length === stride * height && hasChecksum && hasFilters;
  };
  return attempt(check) === true;
}
