import { invalidOperation, invalidValue } from '../errors.js';
import { concatenate } from './bytes.js';
import { node, type NodeModules } from './node.js';

/** Where a deck can be read from: a path, a file URL, bytes, a `Blob`, or a Node or web stream. */
export type ByteSource =
  string | URL | Uint8Array | ArrayBuffer | Blob | AsyncIterable<Uint8Array> | ReadableStream<Uint8Array>;

/** The part of a Node writable stream that saving uses. */
export interface NodeWritable {
  /** Takes a chunk, and calls back once it is written. */
  write(chunk: Uint8Array, callback: (error?: Error | null) => void): unknown;
  /** Ends the stream. */
  end(callback: (error?: Error | null) => void): unknown;
  /** Listens for a failure. */
  on(event: 'error' | 'close', listener: (error: Error) => void): unknown;
}

/** Where a deck can be written to: a path, a file URL, or a Node or web stream, which is ended afterwards. */
export type ByteTarget = string | URL | NodeWritable | WritableStream<Uint8Array>;

type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

function fileSystem(): NodeModules {
  if (!node)
    throw invalidOperation('Paths need a file system. In a browser, open bytes or a Blob, and save with toBytes().');
  return node;
}

/** The file path of a source or target that is a path or a file URL. */
export function pathOf(location: unknown): string | undefined {
  if (location instanceof URL && location.protocol !== 'file:') {
    throw invalidValue('The location', location.href, 'a file URL; fetch other URLs yourself and pass the bytes');
  }
  const isFileUrl = location instanceof URL || (typeof location === 'string' && location.startsWith('file://'));
  if (isFileUrl) return fileSystem().url.fileURLToPath(location);
  return typeof location === 'string' ? location : undefined;
}

async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncIterable<Uint8Array> {
  const reader = stream.getReader();
  for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
}

/** All the bytes of a source, in an array that the caller of the library does not hold. */
export async function readAll(source: ByteSource): Promise<Uint8Array> {
  const path = pathOf(source);
  if (path !== undefined) return fileSystem().fs.readFile(path);
  // Parts are read long after this returns, so the caller's buffer is copied.
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength).slice();
  const given: unknown = source;
  if (typeof source === 'object' && given !== null) {
    if ('byteLength' in source) return new Uint8Array(source).slice();
    if ('arrayBuffer' in source) return new Uint8Array(await source.arrayBuffer());
    const stream = 'getReader' in source ? chunksOf(source) : Symbol.asyncIterator in source ? source : undefined;
    if (stream) {
      const chunks: Uint8Array[] = [];
      for await (const chunk of stream) {
        if (!ArrayBuffer.isView(chunk))
          throw invalidValue('A chunk of the stream', chunk, 'bytes; do not set an encoding');
        chunks.push(chunk);
      }
      return concatenate(chunks);
    }
  }
  throw invalidValue('The source', source, 'a path, a file URL, bytes, a Blob or a stream');
}

/** Replaces a file in one step, so that a failure leaves the old one whole. */
async function writeAtomically(path: string, chunks: Chunks): Promise<void> {
  const { fs, path: paths } = fileSystem();
  const target = await fs.realpath(path).catch(() => path);
  const existing = await fs.stat(target).catch(() => undefined);
  // A device or pipe cannot be replaced by a rename.
  if (existing && !existing.isFile()) return fs.writeFile(target, chunks);
  const temporary = paths.join(paths.dirname(target), `.slidewright-${crypto.randomUUID()}.tmp`);
  try {
    const file = await fs.open(temporary, 'wx', existing?.mode);
    try {
      await fs.writeFile(file, chunks);
      if (existing) await file.chmod(existing.mode);
      await file.sync();
    } finally {
      await file.close();
    }
    await fs.rename(temporary, target);
  } catch (error) {
    await fs.rm(temporary, { force: true }).catch(() => undefined);
    // The caller has never heard of the temporary file.
    if (error instanceof Error) error.message = error.message.replaceAll(temporary, path);
    throw error;
  }
}

async function writeToNodeStream(stream: NodeWritable, chunks: Chunks): Promise<void> {
  let failure: Error | undefined;
  let abort: ((error: Error) => void) | undefined;
  const fail = (error: Error): void => {
    failure ??= error;
    abort?.(failure);
  };
  stream.on('error', fail);
  stream.on('close', () => fail(new Error('The stream was closed before the deck was written.')));
  const step = (start: (done: (error?: Error | null) => void) => unknown): Promise<void> =>
    new Promise((resolve, reject) => {
      abort = reject;
      if (failure) reject(failure);
      else start((error) => (error ? reject(error) : resolve()));
    });
  for await (const chunk of chunks) await step((done) => stream.write(chunk, done));
  await step((done) => stream.end(done));
}

/** Writes chunks to a target. Errors of the file system or the stream pass through. */
export async function writeAll(target: ByteTarget, chunks: Chunks): Promise<void> {
  const path = pathOf(target);
  if (path !== undefined) return writeAtomically(path, chunks);
  const given: unknown = target;
  if (typeof target === 'object' && given !== null) {
    if ('write' in target) return writeToNodeStream(target, chunks);
    if ('getWriter' in target) {
      const writer = target.getWriter();
      for await (const chunk of chunks) await writer.write(chunk);
      return writer.close();
    }
  }
  throw invalidValue('The target', target, 'a path, a file URL or a writable stream');
}
