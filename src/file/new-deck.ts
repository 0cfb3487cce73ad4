import * as blankDeck from '../../generated/blank-deck.js';
import { resolveLimits } from '../opc/limits.js';
import { OpcPackage } from '../opc/package.js';
import { packEntry, type ZipEntry } from '../opc/zip-entry.js';
import { encodeUtf8 } from '../platform/bytes.js';

/** Entries never change, so all new decks share them. */
let entries: readonly ZipEntry[] | undefined;

/** The package of a new deck: one master, eleven layouts and one blank slide. */
export function newDeck(): OpcPackage {
  entries ??= Object.entries(blankDeck.entries).map(([name, xml]) => packEntry(name, encodeUtf8(xml), true));
  return new OpcPackage(entries, resolveLimits(), false);
}
