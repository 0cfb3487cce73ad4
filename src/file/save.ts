import { checkBoolean } from '../core/checks.js';
import { checkOptions } from '../core/options.js';
import { VBA_RELATIONSHIP } from '../core/part-kinds.js';
import { PptxError } from '../errors.js';
import { OpcPackage } from '../opc/package.js';
import type { Part } from '../opc/part.js';
import type { ZipEntry } from '../opc/zip-entry.js';
import { writeSlideCounts } from '../properties/slide-counts.js';
import type { Finding } from '../validate/finding.js';
import { validatePackage } from '../validate/validate.js';
import { chooseFormat, formatOfContentType, MAIN_CONTENT_TYPES, type SaveFormat } from './save-format.js';
import { withoutBrokenSignatures } from './signatures.js';

/** How a deck is saved. */
export interface SaveOptions {
  /** The file format. By default that of the path's extension, or else the one that was opened. */
  format?: SaveFormat | undefined;
  /** Whether to refuse, with `INVALID_OPERATION`, a deck in which `validate()` finds errors. */
  validate?: boolean | undefined;
  /** Whether a signed deck that has changed is saved without its signatures. By default such a save throws. */
  dropSignatures?: boolean | undefined;
}

function refuseErrors(findings: readonly Finding[]): void {
  const errors = findings.filter(({ severity }) => severity === 'error');
  const [first] = errors;
  if (!first) return;
  const message = `The deck is not saved, because validate() finds ${errors.length} error(s). The first, in ${first.part}: ${first.message}`;
  throw new PptxError('INVALID_OPERATION', message, { part: first.part, cause: errors });
}

/** The findings for the file that saving would write. Checking a copy keeps the deck's own parts unread. */
export function validateDeck(main: Part): Finding[] {
  writeSlideCounts(main);
  return validatePackage(new OpcPackage(main.package.toEntries().entries, main.package.limits));
}

/** The zip entries of a deck. They are a snapshot, so edits made while they are written do not reach the file. */
export function entriesToSave(main: Part, formatOrOptions: SaveFormat | SaveOptions = {}, path?: string): ZipEntry[] {
  const given = typeof formatOrOptions === 'object' ? formatOrOptions : { format: formatOrOptions };
  const {
    format: requested,
    validate = false,
    dropSignatures = false,
  } = checkOptions(given, ['format', 'validate', 'dropSignatures']);
  checkBoolean('validate', validate);
  checkBoolean('dropSignatures', dropSignatures);
  const { contentType } = main;
  const opened = formatOfContentType(contentType);
  const format = chooseFormat(requested, path, opened ?? 'pptx');
  if (format.endsWith('x') && main.relationships.partOfType(VBA_RELATIONSHIP)) {
    const message = `The deck has macros, which .${format} cannot hold. Save it as .${format.slice(0, -1)}m, or remove them with vbaProject = undefined.`;
    throw new PptxError('UNSUPPORTED_FORMAT', message);
  }
  writeSlideCounts(main);
  const saved = main.package.toEntries(
    format === opened ? undefined : { name: main.name, contentType: MAIN_CONTENT_TYPES[format] },
  );
  const entries = withoutBrokenSignatures(main.package, saved, dropSignatures);
  if (validate) refuseErrors(validatePackage(new OpcPackage(entries, main.package.limits)));
  return entries;
}
