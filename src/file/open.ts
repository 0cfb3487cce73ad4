import * as p from '../../generated/p.js';
import { PartKinds } from '../core/part-kinds.js';
import { PptxError } from '../errors.js';
import { resolveLimits, type Limits } from '../opc/limits.js';
import { OpcPackage } from '../opc/package.js';
import type { Part } from '../opc/part.js';
import { readZip } from '../opc/zip.js';
import { readAll, type ByteSource } from '../platform/io.js';

/** How a deck is opened. */
export interface OpenOptions {
  /** Bounds on what the file may cost to read. */
  limits?: Partial<Limits> | undefined;
}

/** The part that holds `p:presentation`. */
export function mainPartOf(deck: OpcPackage): Part {
  const main = deck.relationships.partOfType(PartKinds.presentation.relationship);
  if (main?.xml instanceof p.CT_Presentation) return main;
  throw new PptxError('NOT_A_PRESENTATION', 'The file is an Office package, but not a PowerPoint presentation.');
}

/** Reads a source as a package. */
export async function openPackage(source: ByteSource, options: OpenOptions = {}): Promise<OpcPackage> {
  const limits = resolveLimits(options.limits);
  return new OpcPackage(await readZip(await readAll(source), limits), limits);
}
