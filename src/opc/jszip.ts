import type JSZip from 'jszip';
import { jszip } from '../platform/dependencies.cjs';
import { damagedZip } from './zip-directory.js';
import { packEntry, type ZipEntry } from './zip-entry.js';

// JSZip reads and writes the container, but entries pass through it still compressed. That takes its private
// CompressedObject and its workers, which only this file touches; test/opc/package.test.ts fails if they change.

interface CompressedObject {
  uncompressedSize: number;
  crc32: number;
  compression: { magic: string };
  compressedContent: Uint8Array;
}

const [STORE, DEFLATE] = ['\x00\x00', '\x08\x00'];
/** JSZip emits a few bytes at a time, which are passed on in batches of about this size. */
export const BATCH_SIZE = 1 << 20;

function isCompressedObject(data: unknown): data is CompressedObject {
  return typeof data === 'object' && data !== null && 'compressedContent' in data;
}

const privateData = (file: JSZip.JSZipObject | null): unknown => (file && '_data' in file ? file._data : undefined);

/** The entries of a zip in their order, folders left out. */
export async function loadEntries(bytes: Uint8Array): Promise<ZipEntry[]> {
  const zip = await jszip()
    .loadAsync(bytes)
    .catch((cause: unknown) => {
      throw damagedZip('is damaged: its zip structure cannot be read', cause);
    });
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

/**
 * Gives an entry to JSZip's writer, in the protocol of its workers. JSZip's own worker waits for two turns of the
 * event loop for each entry, which is most of the time of saving a deck that has hardly changed.
 */
class EntryWorker {
  readonly streamInfo: Record<string, unknown>;
  private readonly listeners: Record<string, (value?: unknown) => void> = {};
  private hasStarted = false;

  constructor(private readonly entry: ZipEntry) {
    const compression = { magic: entry.isDeflated ? DEFLATE : STORE };
    this.streamInfo = {
      compressedSize: entry.data.length,
      uncompressedSize: entry.size,
      crc32: entry.crc,
      compression,
    };
  }

  withStreamInfo(key: string, value: unknown): this {
    this.streamInfo[key] = value;
    return this;
  }

  pipe(writer: { registerPrevious(worker: EntryWorker): unknown }): unknown {
    return writer.registerPrevious(this);
  }

  on(event: string, listener: (value?: unknown) => void): void {
    this.listeners[event] = listener;
  }

  resume(): void {
    if (this.hasStarted) return;
    this.hasStarted = true;
    // The end of one entry starts the next, so each needs a stack of its own.
    void Promise.resolve().then(() => this.emit());
  }

  pause(): void {
    // An entry goes in one step, so the writer pauses between entries.
  }

  lock(): void {
    // Each worker is made for one save.
  }

  error(): void {
    // The writer has failed, and says so itself. Nothing here needs releasing.
  }

  private emit(): void {
    const { data } = this.entry;
    try {
      for (let at = 0; at < data.length; at += BATCH_SIZE) {
        // JSZip would copy a Buffer, byte by byte.
        const chunk = new Uint8Array(data.buffer, data.byteOffset + at, Math.min(BATCH_SIZE, data.length - at));
        this.listeners.data?.({ data: chunk, meta: {} });
      }
      this.listeners.end?.();
    } catch (error) {
      this.listeners.error?.(error);
    }
  }
}

function assemble(entries: readonly ZipEntry[]): JSZip {
  const zip = new (jszip())();
  const files: Record<string, object> = zip.files;
  for (const entry of entries) {
    files[entry.name] = { dir: false, date: entry.date, options: {}, _compressWorker: () => new EntryWorker(entry) };
  }
  return zip;
}

/** The bytes of a zip, in batches of chunks and no faster than they are taken. Chunks share memory with the entries. */
export async function* streamZip(entries: readonly ZipEntry[]): AsyncGenerator<Uint8Array[]> {
  const stream = assemble(entries).generateInternalStream({ type: 'uint8array' });
  let pending: Uint8Array[] = [];
  let pendingSize = 0;
  let report: { resolve: (ended: boolean) => void; reject: (error: Error) => void } | undefined;
  let hasEnded = false;
  stream.on('data', (chunk) => {
    pending.push(chunk);
    pendingSize += chunk.length;
    if (pendingSize < BATCH_SIZE) return;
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
    yield ready;
  }
}
