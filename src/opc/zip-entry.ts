import { PptxError } from '../errors.js';
import { crc32, deflate, inflate } from '../platform/compression.js';
import { limitExceeded, type Limits } from './limits.js';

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

/** How far an entry that has outgrown its header is followed, to tell a bomb from damage. */
const LONGEST_PROBE = 128 * 2 ** 20;

/** The bytes of an entry, held to a limit and checked against its size and CRC. A lying header gains nothing. */
export function unpackEntry(
  entry: ZipEntry,
  part: string,
  limit: 'maxXmlPartBytes' | 'maxPartBytes',
  limits: Limits,
): Uint8Array {
  const tooLarge = (): PptxError => limitExceeded(`The inflated size of ${part}`, limit, limits, part);
  const damaged = (problem: string, cause?: unknown): PptxError =>
    new PptxError('CORRUPT_PACKAGE', `${part} is damaged: ${problem}. Get a fresh copy of the file.`, { part, cause });
  const expand = (maxLength: number): Uint8Array | undefined => {
    try {
      return entry.isDeflated ? inflate(entry.data, maxLength) : entry.data;
    } catch (cause) {
      throw damaged('its data cannot be inflated', cause);
    }
  };
  if (Math.max(entry.size, entry.isDeflated ? 0 : entry.data.length) > limits[limit]) throw tooLarge();
  const bytes = expand(entry.size);
  if (!bytes && limits[limit] <= LONGEST_PROBE && !expand(limits[limit])) throw tooLarge();
  if (bytes?.length !== entry.size) throw damaged('its size is not what the zip header says');
  if (crc32(bytes) !== entry.crc) throw damaged('its CRC does not match');
  return bytes;
}
