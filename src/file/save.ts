import { checkBoolean } from '../core/checks.js';
import { VBA_RELATIONSHIP } from '../core/part-kinds.js';
import { PptxError } from '../errors.js';
import type { Part } from '../opc/part.js';
import type { ZipEntry } from '../opc/zip-entry.js';
import { writeSlideCounts } from '../properties/slide-counts.js';
import { chooseFormat, formatOfContentType, MAIN_CONTENT_TYPES, type SaveFormat } from './save-format.js';
import { withoutBrokenSignatures } from './signatures.js';

/** How a deck is saved. */
export interface SaveOptions {
  /** The file format. By default that of the path's extension, or else the one that was opened. */
  format?: SaveFormat | undefined;
  /** Whether a signed deck that has changed is saved without its signatures. By default such a save throws. */
  dropSignatures?: boolean | undefined;
}

/** The zip entries of a deck. They are a snapshot, so edits made while they are written do not reach the file. */
export function entriesToSave(
  main: Part,
  formatOrOptions: SaveFormat | SaveOptions | undefined,
  path?: string,
): ZipEntry[] {
  const given: unknown = formatOrOptions;
  const options = typeof formatOrOptions === 'object' && given !== null ? formatOrOptions : undefined;
  const { contentType } = main;
  const opened = formatOfContentType(contentType);
  const format = chooseFormat(options ? options.format : formatOrOptions, path, opened ?? 'pptx');
  if (format.endsWith('x') && main.relationships.partOfType(VBA_RELATIONSHIP)) {
    const message = `The deck has macros, which .${format} cannot hold. Save it as .${format.slice(0, -1)}m, or remove them with vbaProject = undefined.`;
    throw new PptxError('UNSUPPORTED_FORMAT', message);
  }
  writeSlideCounts(main);
  const saved = main.package.toEntries(
    format === opened ? undefined : { name: main.name, contentType: MAIN_CONTENT_TYPES[format] },
  );
  return withoutBrokenSignatures(main.package, saved, checkBoolean('dropSignatures', options?.dropSignatures ?? false));
}
