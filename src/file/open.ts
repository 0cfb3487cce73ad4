import * as p from '../../generated/p.js';
import { PartKinds } from '../core/part-kinds.js';
import { PptxError } from '../errors.js';
import { resolveLimits, type Limits } from '../opc/limits.js';
import { OpcPackage } from '../opc/package.js';
import type { Part } from '../opc/part.js';
import { readZip } from '../opc/zip.js';
import { readAll, type ByteSource } from '../platform/io.js';
import { otherDocumentError, requirePackage, requireZip, unknownPackageError } from './identify.js';
import { formatOfContentType } from './save-format.js';

/** How a deck is opened. */
export interface OpenOptions {
  /** Bounds on what the file may cost to read. */
  limits?: Partial<Limits> | undefined;
}

/** The part that holds `p:presentation`. */
export function mainPartOf(deck: OpcPackage): Part {
  const main = deck.relationships.partOfType(PartKinds.presentation.relationship);
  const otherDocument = main && otherDocumentError(main.contentType);
  if (otherDocument) throw otherDocument;
  if (main?.xml instanceof p.CT_Presentation) return main;
  const wasPresentation = deck.parts.some(
    ({ name, contentType }) => formatOfContentType(contentType) ?? /^\/ppt\//i.test(name),
  );
  if (!wasPresentation) throw unknownPackageError();
  const problem = main
    ? `${main.name} holds no presentation`
    : 'its main part, usually /ppt/presentation.xml, is missing or not related';
  throw new PptxError('CORRUPT_PACKAGE', `The presentation is damaged: ${problem}. Get a fresh copy of it.`, {
    part: main?.name,
  });
}

/** Reads a source as a package. */
export async function openPackage(source: ByteSource, options?: OpenOptions): Promise<OpcPackage> {
  const limits = resolveLimits(options?.limits);
  const bytes = await readAll(source);
  requireZip(bytes);
  const entries = await readZip(bytes, limits);
  requirePackage(entries);
  return new OpcPackage(entries, limits);
}
