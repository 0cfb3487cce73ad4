import { PptxError } from '../errors.js';
import { crc32, deflate, inflate } from '../platform/compression.js';

/** One file of a zip, still compressed. */
export interface ZipEntry {
  readonly name: string;
  readonly isDeflated: boolean;
  readonly data: Uint8Array;
  /** The size that the header gives, in inflated bytes. */
  readonly size: number;
  readonly crc: number;
  readonly date: Date;
}

/** The earliest date that a zip can hold. New entries take it, so that saving does not read the clock. */
const ZIP_EPOCH = Date.UTC(1980, 0, 1);

/** Makes an entry, deflated if asked. */
export function packEntry(name: string, bytes: Uint8Array, compress: boolean): ZipEntry {
  const isDeflated = compress && bytes.length > 0;
  const data = isDeflated ? deflate(bytes) : bytes;
  return { name, isDeflated, data, size: bytes.length, crc: crc32(bytes), date: new Date(ZIP_EPOCH) };
}

/** The bytes of an entry, checked against its size and CRC. It never inflates more than the header states. */
export function unpackEntry(entry: ZipEntry, part: string): Uint8Array {
  const damaged = (problem: string, cause?: unknown): PptxError =>
    new PptxError('CORRUPT_PACKAGE', `${part} is damaged: ${problem}. Get a fresh copy of the file.`, { part, cause });
  let bytes: Uint8Array | undefined;
  try {
    bytes = entry.isDeflated ? inflate(entry.data, entry.size) : entry.data;
  } catch (cause) {
    throw damaged('its data cannot be inflated', cause);
  }
  if (bytes?.length !== entry.size) throw damaged('its size is not what the zip header says');
  if (crc32(bytes) !== entry.crc) throw damaged('its CRC does not match');
  return bytes;
}
