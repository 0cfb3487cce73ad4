import JSZip from 'jszip';
import { concatenate } from '../platform/bytes.js';
import { packEntry, type ZipEntry } from './zip-entry.js';

// JSZip reads and writes the container, but entries pass through it still compressed. That takes its
// private CompressedObject, which only this file touches; test/opc/package.test.ts fails if it changes.

interface CompressedObject {
  compressedSize: number;
  uncompressedSize: number;
  crc32: number;
  compression: { magic: string };
  compressedContent: Uint8Array;
}

const [STORE, DEFLATE] = ['\x00\x00', '\x08\x00'];
/** JSZip emits a few bytes at a time; writes to a file or stream are gathered to this size. */
const WRITE_SIZE = 1 << 20;

function isCompressedObject(data: unknown): data is CompressedObject {
  return typeof data === 'object' && data !== null && 'compressedContent' in data;
}

const privateData = (file: JSZip.JSZipObject | null): unknown => (file && '_data' in file ? file._data : undefined);

/** The entries of a zip in their order, folders left out. Throws JSZip's own errors. */
export async function loadEntries(bytes: Uint8Array): Promise<ZipEntry[]> {
  const zip = await JSZip.loadAsync(bytes);
  const files = Object.values(zip.files).filter((file) => !file.dir);
  return files.map((file): ZipEntry => {
    const { name, date } = file;
    const data = privateData(file);
    // JSZip keeps no compressed form of an empty file.
    if (!isCompressedObject(data)) return { ...packEntry(name, new Uint8Array(), false), date };
    const isDeflated = data.compression.magic === DEFLATE;
    return {
      name,
      date,
      isDeflated,
      data: data.compressedContent,
      size: data.uncompressedSize >>> 0,
      crc: data.crc32 >>> 0,
    };
  });
}

/** JSZip does not export the class, so it is taken from an entry of a tiny zip. */
async function compressedObjectPrototype(): Promise<object> {
  const sample = await new JSZip().file('a', 'a').generateAsync({ type: 'uint8array' });
  const data = privateData((await JSZip.loadAsync(sample)).file('a'));
  const prototype = isCompressedObject(data) && Reflect.getPrototypeOf(data);
  if (!prototype) throw new TypeError('This version of JSZip does not keep compressed entries as expected.');
  return prototype;
}

async function assemble(entries: readonly ZipEntry[]): Promise<JSZip> {
  const prototype = await compressedObjectPrototype();
  const zip = new JSZip();
  for (const { name, isDeflated, data, size, crc, date } of entries) {
    const compressed: CompressedObject = {
      compressedSize: data.length,
      uncompressedSize: size,
      crc32: crc,
      compression: { magic: isDeflated ? DEFLATE : STORE },
      // JSZip would copy a Buffer, byte by byte.
      compressedContent: new Uint8Array(data.buffer, data.byteOffset, data.length),
    };
    // `file` accepts a CompressedObject, though its declared types do not say so.
    const content = Object.setPrototypeOf(compressed, prototype) as Uint8Array;
    zip.file(name, content, { date, createFolders: false, compression: isDeflated ? 'DEFLATE' : 'STORE' });
  }
  return zip;
}

/** Joins small chunks to the write size. JSZip gives a whole entry at once, and joining all of it would copy a film. */
function* gathered(chunks: readonly Uint8Array[]): Generator<Uint8Array> {
  let [from, size] = [0, 0];
  for (const [index, chunk] of chunks.entries()) {
    size += chunk.length;
    if (size < WRITE_SIZE && index < chunks.length - 1) continue;
    yield concatenate(chunks.slice(from, index + 1));
    [from, size] = [index + 1, 0];
  }
}

/** The bytes of a zip, a chunk at a time and no faster than they are taken. */
export async function* streamZip(entries: readonly ZipEntry[]): AsyncGenerator<Uint8Array> {
  const stream = (await assemble(entries)).generateInternalStream({ type: 'uint8array' });
  let pending: Uint8Array[] = [];
  let pendingSize = 0;
  let report: { resolve: (ended: boolean) => void; reject: (error: Error) => void } | undefined;
  let hasEnded = false;
  stream.on('data', (chunk) => {
    pending.push(chunk);
    pendingSize += chunk.length;
    if (pendingSize < WRITE_SIZE) return;
    stream.pause();
    report?.resolve(false);
  });
  stream.on('error', (error) => report?.reject(error));
  stream.on('end', () => {
    hasEnded = true;
    report?.resolve(true);
  });
  for (let isLast = false; !isLast;) {
    isLast = await new Promise<boolean>((resolve, reject) => {
      report = { resolve, reject };
      if (hasEnded) resolve(true);
      else stream.resume();
    });
    const ready = pending;
    [pending, pendingSize] = [[], 0];
    yield* gathered(ready);
  }
}
