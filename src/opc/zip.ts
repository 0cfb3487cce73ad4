import { PptxError } from '../errors.js';
import { concatenate } from '../platform/bytes.js';
import { loadEntries, streamZip } from './jszip.js';
import { limitExceeded, type Limits } from './limits.js';
import type { ZipEntry } from './zip-entry.js';

/** The entries of a zip file, still compressed. */
export async function readZip(bytes: Uint8Array, limits: Limits): Promise<ZipEntry[]> {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) {
    throw new PptxError('NOT_A_PRESENTATION', 'The file is not a PowerPoint presentation: it is not a zip archive.');
  }
  const entries = await loadEntries(bytes).catch((cause: unknown) => {
    throw new PptxError('CORRUPT_PACKAGE', 'The file is cut short or damaged. Get a fresh copy of it.', { cause });
  });
  if (entries.length > limits.maxEntries)
    throw limitExceeded(`The count of ${entries.length} entries`, 'maxEntries', limits);
  return entries;
}

/** A zip file, a chunk at a time. */
export function writeZip(entries: readonly ZipEntry[]): AsyncIterable<Uint8Array> {
  return streamZip(entries);
}

/** A zip file in one array. */
export async function zipToBytes(entries: readonly ZipEntry[]): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of writeZip(entries)) chunks.push(chunk);
  return concatenate(chunks);
}
