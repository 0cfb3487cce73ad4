import { PptxError } from '../errors.js';
import { limitExceeded, type Limits } from './limits.js';

// A look at the central directory before JSZip loads the file. JSZip has no limits, lets a repeated
// name overwrite the earlier entry, and refuses some valid zip64 files.

const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_END_RECORD = 0x06064b50;
const DIRECTORY_RECORD = 0x02014b50;
const [END_SIZE, LOCATOR_SIZE, ZIP64_END_SIZE, RECORD_SIZE] = [22, 20, 56, 46];
const SATURATED = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

/** The error for a zip that cannot be read at all. */
export function damagedZip(problem: string, cause?: unknown): PptxError {
  return new PptxError('CORRUPT_PACKAGE', `The file ${problem}. Get a fresh copy of it.`, { cause });
}

function findBackwards(view: DataView, signature: number, from: number): number {
  let at = from;
  while (at >= 0 && view.getUint32(at, true) !== signature) at--;
  return at;
}

/** The inflated size of an entry. In zip64 it is the first field of the extra block with the id 1. */
function sizeOf(view: DataView, record: number): number {
  const size = view.getUint32(record + 24, true);
  const start = record + RECORD_SIZE + view.getUint16(record + 28, true);
  const end = start + view.getUint16(record + 30, true);
  for (let at = start; size === SATURATED && at + 12 <= end; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) === 1) return Number(view.getBigUint64(at + 4, true));
  }
  return size;
}

function checkRecords(bytes: Uint8Array, view: DataView, start: number, limits: Limits): void {
  const decoder = new TextDecoder();
  const crcByName = new Map<string, number>();
  let [count, total] = [0, 0];
  for (let at = start; view.getUint32(at, true) === DIRECTORY_RECORD;) {
    if (++count > limits.maxEntries) throw limitExceeded('The number of zip entries', 'maxEntries', limits);
    const nameEnd = at + RECORD_SIZE + view.getUint16(at + 28, true);
    const name = decoder.decode(bytes.subarray(at + RECORD_SIZE, nameEnd));
    const [size, crc, method] = [sizeOf(view, at), view.getUint32(at + 16, true), view.getUint16(at + 10, true)];
    total += size;
    if (total > limits.maxTotalBytes) throw limitExceeded('The inflated size of the file', 'maxTotalBytes', limits);
    if (size >= SATURATED) throw new PptxError('LIMIT_EXCEEDED', `${name} is 4 GiB or more, which cannot be read.`);
    if (view.getUint16(at + 8, true) & 1) {
      throw new PptxError('ENCRYPTED', 'The file is a password-protected zip archive. Extract the presentation first.');
    }
    if (method !== STORED && method !== DEFLATED)
      throw damagedZip(`compresses ${name} with method ${method}, which Office does not allow`);
    if ((crcByName.get(name) ?? crc) !== crc)
      throw damagedZip(`is damaged: it has two different entries named ${name}`);
    crcByName.set(name, crc);
    at = nameEnd + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
  }
  if (count === 0 && view.getUint32(start, true) !== END_RECORD)
    throw damagedZip('is damaged: its zip directory is unreadable');
}

function inspect(bytes: Uint8Array, view: DataView, limits: Limits): void {
  const end = findBackwards(view, END_RECORD, bytes.length - END_SIZE);
  if (end < 0) throw damagedZip('is cut short: the end of the zip is missing, as after a broken download');
  const locator = end - LOCATOR_SIZE;
  const isZip64 = locator >= 0 && view.getUint32(locator, true) === ZIP64_LOCATOR;
  const directoryEnd = isZip64 ? findBackwards(view, ZIP64_END_RECORD, locator - ZIP64_END_SIZE) : end;
  const directorySize = isZip64 ? Number(view.getBigUint64(directoryEnd + 40, true)) : view.getUint32(end + 12, true);
  checkRecords(bytes, view, directoryEnd - directorySize, limits);
  // JSZip follows the zip64 records only if the ordinary one says that it is too small.
  if (isZip64) view.setUint32(end + 16, SATURATED, true);
}

/** Holds a zip to the limits, refuses what JSZip would misread, and adjusts `bytes` in place so that it reads the rest. */
export function prepareForLoading(bytes: Uint8Array, limits: Limits): void {
  try {
    inspect(bytes, new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength), limits);
  } catch (error) {
    // A DataView throws this when an offset points outside the file.
    throw error instanceof RangeError ? damagedZip('is damaged: its zip directory points outside it', error) : error;
  }
}
