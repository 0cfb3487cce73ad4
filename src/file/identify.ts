import { PptxError } from '../errors.js';
import { partNameOf, keyOf, CONTENT_TYPES_NAME } from '../opc/part-names.js';
import type { ZipEntry } from '../opc/zip-entry.js';

// Says what a file is when it is not a deck, so that the user knows what to do.

const COMPOUND_FILE = '\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1';
const DIRECTORY_ENTRY_SIZE = 128;
const HEAD_LENGTH = 1024;

const BY_FIRST_BYTES: readonly (readonly [RegExp, string])[] = [
  [/^$/, 'empty'],
  [/^%PDF/, 'a PDF document'],
  [/^(?:\x89PNG|\xFF\xD8\xFF|GIF8)/, 'an image'],
  [/^UEsDB/, 'a zip archive written as Base64 text; decode it first'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer; fetch the real file with git lfs pull'],
  [/<!doctype html|<html/i, 'a web page, perhaps an error or sign-in page saved in place of a download'],
  [/<pkg:package/, 'a single-file XML document; save it from PowerPoint as .pptx'],
  [/^(?:\xEF\xBB\xBF)?\s*</, 'an XML document'],
];
const BY_ENTRY: readonly (readonly [RegExp, string])[] = [
  [/^content\.xml$/, 'an OpenDocument file, such as .odp; save it as .pptx first'],
  [/\.iwa$|^index\.apxl/i, 'a Keynote or other iWork document; export it as .pptx first'],
  [
    /\/\[Content_Types\]\.xml$/i,
    'a zip of a folder that holds an unpacked Office document; zip the contents of that folder instead',
  ],
  [/\.p(?:pt|ps|ot)[xm]$/i, 'a zip archive with a presentation inside; extract that first'],
];
const BY_CONTENT_TYPE: readonly (readonly [RegExp, string])[] = [
  [/wordprocessingml|ms-word/, 'a Word document'],
  [/spreadsheetml|ms-excel/, 'an Excel workbook'],
  [/ms-visio/, 'a Visio drawing'],
  [/themeManager/, 'an Office theme'],
];

function notAPresentation(what: string): PptxError {
  return new PptxError('NOT_A_PRESENTATION', `The file is not a PowerPoint presentation: it is ${what}.`);
}

/** The names of the streams of a compound file. Its directory entries are aligned, so no chain needs following. */
function streamNames(bytes: Uint8Array): Set<string> {
  const decoder = new TextDecoder('utf-16le');
  const names = new Set<string>();
  for (let at = 0; at + DIRECTORY_ENTRY_SIZE <= bytes.length; at += DIRECTORY_ENTRY_SIZE) {
    const [nameLength = 0, , type] = bytes.subarray(at + 64, at + 67);
    if (type === 2 && nameLength > 2 && nameLength <= 64)
      names.add(decoder.decode(bytes.subarray(at, at + nameLength - 2)));
  }
  return names;
}

function compoundFileError(bytes: Uint8Array): PptxError {
  const streams = streamNames(bytes);
  if (streams.has('EncryptedPackage')) {
    const message =
      'The file is password-protected, or encrypted by a sensitivity label. Remove the protection in PowerPoint and save it again.';
    return new PptxError('ENCRYPTED', message);
  }
  if (!streams.has('PowerPoint Document')) {
    if (streams.has('WordDocument')) return notAPresentation('an old Word document (.doc)');
    if (streams.has('Workbook')) return notAPresentation('an old Excel workbook (.xls)');
  }
  return new PptxError(
    'LEGACY_FORMAT',
    'The file is in the old binary format (.ppt). Open it in PowerPoint or LibreOffice and save it as .pptx.',
  );
}

/** Throws unless the bytes look like a zip. One may have other data in front of it. */
export function requireZip(bytes: Uint8Array): void {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_LENGTH));
  if (head.startsWith(COMPOUND_FILE)) throw compoundFileError(bytes);
  if (['PK\x03\x04', 'PK\x05\x06'].some((signature) => head.includes(signature))) return;
  throw notAPresentation(
    BY_FIRST_BYTES.find(([pattern]) => pattern.test(head))?.[1] ?? 'not a zip archive, as every .pptx is',
  );
}

/** Throws unless the entries are those of an Office package. */
export function requirePackage(entries: readonly ZipEntry[]): void {
  const names = entries.map(({ name }) => partNameOf(name));
  if (names.some((name) => keyOf(name) === keyOf(CONTENT_TYPES_NAME))) return;
  if (names.some((name) => keyOf(name).startsWith('/ppt/'))) {
    throw new PptxError(
      'CORRUPT_PACKAGE',
      'The presentation is damaged: it has no [Content_Types].xml. Get a fresh copy of it.',
    );
  }
  const known = BY_ENTRY.find(([pattern]) => names.some((name) => pattern.test(name.slice(1))));
  throw notAPresentation(known?.[1] ?? 'a zip archive that holds no Office document');
}

/** The error for a package whose main part has this content type and is not a presentation. */
export function otherDocumentError(contentType: string): PptxError | undefined {
  const known = BY_CONTENT_TYPE.find(([pattern]) => pattern.test(contentType));
  return known && notAPresentation(known[1]);
}

/** The error for a package that is of no kind we know. */
export function unknownPackageError(): PptxError {
  return notAPresentation('an Office-style package with no presentation in it');
}
