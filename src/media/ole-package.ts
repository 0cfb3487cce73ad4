import { concatenate } from '../platform/bytes.js';
import { readStream, writeCompoundFile } from './compound-file.js';

// The "Package" object of Windows, which wraps a file of any type so that it can be embedded.

/** A file in a deck. */
export interface EmbeddedFile {
  /** Its name, with the extension that says what it is. */
  readonly name: string;
  /** Its content. */
  readonly data: Uint8Array;
}

const NATIVE_STREAM = '\x01Ole10Native';
/** {0003000C-0000-0000-C000-000000000046} */
const CLASS_ID = [0x0c, 0, 3, 0, 0, 0, 0, 0, 0xc0, 0, 0, 0, 0, 0, 0, 0x46];
const UNICODE_MARKER = 0x71b239f4;
/** Says that the file itself follows, not a link to it. */
const EMBEDDED = [0, 0, 3, 0];

const uint32 = (value: number): Uint8Array => Uint8Array.from([0, 8, 16, 24], (shift) => value >>> shift);
const counted = (bytes: Uint8Array, unit = 1): Uint8Array[] => [uint32(bytes.length / unit), bytes];
const ascii = (text: string): Uint8Array =>
  Uint8Array.from(`${text.replace(/[^ -~]/g, '_')}\0`, (it) => it.charCodeAt(0));
const utf16 = (text: string): Uint8Array =>
  Uint8Array.from({ length: text.length * 2 }, (_, at) => text.charCodeAt(at >> 1) >> (at % 2 ? 8 : 0));

/** A file wrapped as a Package object. */
export function wrapFile({ name, data }: EmbeddedFile): Uint8Array {
  const [narrow, wide] = [ascii(name), counted(utf16(name), 2)];
  // The name stands for the label, the source path and the temporary path, and again for each in Unicode.
  const native = concatenate([
    Uint8Array.of(2, 0),
    narrow,
    narrow,
    Uint8Array.from(EMBEDDED),
    ...counted(narrow),
    ...counted(data),
    ...wide,
    ...wide,
    ...wide,
  ]);
  const description = concatenate([
    Uint8Array.of(1, 0, 0xfe, 0xff, 3, 0x0a, 0, 0, 0xff, 0xff, 0xff, 0xff, ...CLASS_ID),
    ...counted(ascii('OLE Package')),
    uint32(0),
    ...counted(ascii('Package')),
    uint32(UNICODE_MARKER),
    new Uint8Array(12),
  ]);
  return writeCompoundFile(CLASS_ID, [
    ['\x01CompObj', description],
    [NATIVE_STREAM, concatenate(counted(native))],
  ]);
}

/** The file in a Package object, if it holds one. */
export function unwrapFile(object: Uint8Array): EmbeddedFile | undefined {
  const stream = readStream(object, NATIVE_STREAM);
  if (!stream) return undefined;
  const labelEnd = stream.indexOf(0, 6);
  let at = stream.indexOf(0, labelEnd + 1) + 1;
  if (labelEnd < 0 || !EMBEDDED.every((byte, index) => stream[at + index] === byte)) return undefined;
  at += EMBEDDED.length;
  const next = (unit: number): Uint8Array | undefined => {
    const start = at + 4;
    if (start > stream.length) return undefined;
    at = start + unit * new DataView(stream.buffer, stream.byteOffset).getUint32(at, true);
    return at > stream.length ? undefined : stream.subarray(start, at);
  };
  const [, data, , wideLabel] = [next(1), next(1), next(2), next(2)];
  const label = wideLabel
    ? new TextDecoder('utf-16le').decode(wideLabel)
    : String.fromCharCode(...stream.subarray(6, Math.min(labelEnd, 266)));
  return data && { name: label, data };
}
