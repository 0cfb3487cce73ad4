import type { UnzipFileInfo, Zippable } from 'fflate';
import { PptxError } from '../errors.js';
import { fflate } from '../platform/dependencies.cjs';
import { limitExceeded, type Limits } from './limits.js';
import { OpcPackage } from './package.js';
import type { Part } from './part.js';
import { packEntry, unpackEntry } from './zip-entry.js';

// A package inside a part, such as a chart's workbook. It is edited between open and save, where all is synchronous.

/** A change to the bytes of each entry, on the way in or out. */
export type Respell = (content: Uint8Array, name: string) => Uint8Array;

const asIs: Respell = (content) => content;

/** A filter for `unzipSync`, which asks before it inflates an entry and never keeps more than the stated size. */
function withinLimits(limits: Limits, part: string): (file: UnzipFileInfo) => boolean {
  let [count, total] = [0, 0];
  return ({ name, size, originalSize }) => {
    const bytes = Math.max(size, originalSize);
    const check = (limit: keyof Limits, amount: number, what: string): void => {
      if (amount > limits[limit]) throw limitExceeded(`${what} in ${part}`, limit, limits, part);
    };
    check('maxEntries', ++count, 'The count of entries');
    check(/\.(?:xml|rels)$/i.test(name) ? 'maxXmlPartBytes' : 'maxPartBytes', bytes, `The size of ${name}`);
    check('maxTotalBytes', (total += bytes), 'The size of all entries');
    return !name.endsWith('/');
  };
}

/** Opens the package that a part holds, under the limits of the deck. Gives `undefined` if the part is no zip. */
export function openEmbedded(part: Part, respell = asIs): OpcPackage | undefined {
  const { bytes, name } = part;
  const { limits } = part.package;
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) return undefined;
  try {
    const files = fflate().unzipSync(bytes, { filter: withinLimits(limits, name) });
    const entries = Object.entries(files).map(([entryName, content]) =>
      packEntry(entryName, respell(content, entryName), false),
    );
    return new OpcPackage(entries, limits);
  } catch (cause) {
    if (cause instanceof PptxError && cause.code === 'LIMIT_EXCEEDED') throw cause;
    throw new PptxError('CORRUPT_PACKAGE', `The embedded file ${name} is damaged.`, { part: name, cause });
  }
}

/** The bytes of an embedded package. The same content always gives the same bytes. */
export function saveEmbedded(embedded: OpcPackage, respell = asIs): Uint8Array {
  const files: Zippable = {};
  // Limits bound what is read, not what the caller has written.
  const limits = { ...embedded.limits, maxPartBytes: Infinity };
  for (const entry of embedded.toEntries().entries) {
    files[entry.name] = respell(unpackEntry(entry, entry.name, 'maxPartBytes', limits), entry.name);
  }
  // fflate reads the date in local time.
  return fflate().zipSync(files, { mtime: new Date(1980, 0, 1, 12) });
}
