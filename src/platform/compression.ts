import { concatenate } from './bytes.js';
import { fflate } from './dependencies.cjs';
import { node } from './node.js';

/** About twice as fast as the default of 6, for slides a tenth larger. */
const LEVEL = 3;
/** Deflate expands at most about a thousandfold, so a step this small bounds what one step can allocate. */
const INFLATE_STEP = 16_384;
const [SMALLEST_CHUNK, SMALL_RESULT, LARGEST_CHUNK] = [64, 1024, 1 << 24];

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** The CRC-32 that zip files use, unsigned. */
export function crc32(bytes: Uint8Array): number {
  if (node) return node.zlib.crc32(bytes);
  let crc = -1;
  for (const byte of bytes) crc = (CRC_TABLE[(crc ^ byte) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Compresses to a raw deflate stream. */
export function deflate(bytes: Uint8Array): Uint8Array {
  if (!node) return fflate().deflateSync(bytes, { level: LEVEL });
  // The result keeps its whole chunk alive, and most parts come to a fraction of the default 16 kB.
  const chunkSize = Math.min(Math.max(bytes.length >> 3, SMALL_RESULT), LARGEST_CHUNK);
  return node.zlib.deflateRawSync(bytes, { level: LEVEL, chunkSize });
}

/** Expands a raw deflate stream, or gives `undefined` as soon as it passes `maxLength` bytes. Throws on bad data. */
export function inflate(compressed: Uint8Array, maxLength: number): Uint8Array | undefined {
  if (node) {
    const chunkSize = Math.min(Math.max(maxLength + 1, SMALLEST_CHUNK), LARGEST_CHUNK);
    try {
      return node.zlib.inflateRawSync(compressed, { maxOutputLength: Math.max(maxLength, 1), chunkSize });
    } catch (error) {
      if (error instanceof Error && 'code' in error && error.code === 'ERR_BUFFER_TOO_LARGE') return undefined;
      throw error;
    }
  }
  const chunks: Uint8Array[] = [];
  let length = 0;
  const stream = new (fflate().Inflate)((chunk) => {
    chunks.push(chunk);
    length += chunk.length;
  });
  for (let at = 0; at < compressed.length && length <= maxLength; at += INFLATE_STEP) {
    stream.push(compressed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= compressed.length);
  }
  return length > maxLength ? undefined : concatenate(chunks);
}
