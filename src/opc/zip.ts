import { PptxError } from '../errors.js';
import { concatenate } from '../platform/bytes.js';
import { BATCH_SIZE, loadEntries, streamZip } from './jszip.js';
import type { Limits } from './limits.js';
import { prepareForLoading } from './zip-directory.js';
import type { ZipEntry } from './zip-entry.js';

// JSZip writes no zip64, where 0xFFFF entries and offsets of 0xFFFFFFFF mean "see the zip64 record".
const MOST_ENTRIES = 0xfffe;
const LARGEST_FILE = 0xfffffffe;
/** The two headers of an entry, each with a field for a name that is not ASCII. */
const HEADER_BYTES = 30 + 46 + 2 * 9;
/** A name is written up to four times, at up to three bytes for each character. */
const BYTES_PER_NAME_CHARACTER = 12;

/** The entries of a zip file, still compressed. They share memory with `bytes`, which may be altered. */
export async function readZip(bytes: Uint8Array, limits: Limits): Promise<ZipEntry[]> {
  prepareForLoading(bytes, limits);
  return loadEntries(bytes);
}

function batchesOf(entries: readonly ZipEntry[]): AsyncIterable<Uint8Array[]> {
  const size = entries.reduce(
    (sum, { name, data }) => sum + HEADER_BYTES + name.length * BYTES_PER_NAME_CHARACTER + data.length,
    0,
  );
  if (entries.length > MOST_ENTRIES || size > LARGEST_FILE || entries.some((entry) => entry.size > LARGEST_FILE)) {
    const message = `The deck is too large to save: ${entries.length} parts in about ${size} bytes. A file holds at most ${MOST_ENTRIES} parts and 4 GiB.`;
    throw new PptxError('LIMIT_EXCEEDED', message);
  }
  return streamZip(entries);
}

/** Joins small chunks. A batch can hold a whole entry, and joining all of it would copy a film. */
async function* gathered(batches: AsyncIterable<Uint8Array[]>): AsyncGenerator<Uint8Array> {
  for await (const chunks of batches) {
    let [from, size] = [0, 0];
    for (const [index, chunk] of chunks.entries()) {
      size += chunk.length;
      if (size < BATCH_SIZE && index < chunks.length - 1) continue;
      yield concatenate(chunks.slice(from, index + 1));
      [from, size] = [index + 1, 0];
    }
  }
}

/** A zip file, a chunk at a time. Throws at once if the entries are more than a zip without zip64 can hold. */
export function writeZip(entries: readonly ZipEntry[]): AsyncIterable<Uint8Array> {
  return gathered(batchesOf(entries));
}

/** A zip file in one array. */
export async function zipToBytes(entries: readonly ZipEntry[]): Promise<Uint8Array<ArrayBuffer>> {
  const batches: Uint8Array[][] = [];
  for await (const batch of batchesOf(entries)) batches.push(batch);
  return concatenate(batches.flat());
}
