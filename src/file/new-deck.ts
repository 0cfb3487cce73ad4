import * as blankDeck from '../../generated/blank-deck.js';
import { once } from '../core/cache.js';
import { resolveLimits } from '../opc/limits.js';
import { OpcPackage } from '../opc/package.js';
import { packEntry } from '../opc/zip-entry.js';
import { encodeUtf8 } from '../platform/bytes.js';

/** Entries never change, so all new decks share them. */
const entries = once(() =>
  Object.entries(blankDeck.entries).map(([name, xml]) => packEntry(name, encodeUtf8(xml), true)),
);

/** The package of a new deck: one master, eleven layouts and one blank slide. */
export function newDeck(): OpcPackage {
  return new OpcPackage(entries(), resolveLimits(), false);
}
