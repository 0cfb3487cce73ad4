// Reads just enough of a TrueType or OpenType file to choose it. A machine can have gigabytes of
// fonts, so whole files are read only for the few that are drawn.

/** Gives `length` bytes of a file from `offset`, or fewer at its end. */
export type ReadRange = (offset: number, length: number) => DataView;

export interface TableLocation {
  readonly offset: number;
  readonly length: number;
}

/** What a font says about itself. */
export interface FontDescription {
  /** The names by which a deck can ask for it, in every language. The first is for people. */
  readonly families: readonly string[];
  /** The name of the wider family, such as `Lato` for `Lato Light`, and its own full name. */
  readonly otherNames: readonly string[];
  /** From 100 to 900. */
  readonly weight: number;
  /** From 1 to 9, where 5 is normal. */
  readonly stretch: number;
  readonly italic: boolean;
}

export interface SfntFont extends FontDescription {
  readonly indexInFile: number;
  readonly cmap: TableLocation;
}

const MOST_FONTS_IN_A_FILE = 256;
const [FAMILY, FULL_NAME, WIDER_FAMILY] = [1, 4, 16];
const [MACINTOSH, ENGLISH] = [1, 0x409];

function tagAt(view: DataView, offset: number): string {
  return String.fromCharCode(...[0, 1, 2, 3].map((index) => view.getUint8(offset + index)));
}

function namesIn(table: DataView, ...ids: number[]): string[] {
  const names: string[] = [];
  for (let index = 0, record = 6; index < table.getUint16(2); index++, record += 12) {
    if (!ids.includes(table.getUint16(record + 6))) continue;
    const isNarrow = table.getUint16(record) === MACINTOSH;
    const start = table.getUint16(4) + table.getUint16(record + 10);
    let name = '';
    for (let at = start; at < start + table.getUint16(record + 8); at += isNarrow ? 1 : 2) {
      name += String.fromCharCode(isNarrow ? table.getUint8(at) : table.getUint16(at));
    }
    if (table.getUint16(record + 4) === ENGLISH) names.unshift(name);
    else names.push(name);
  }
  return [...new Set(names)];
}

function describeFont(read: ReadRange, start: number, indexInFile: number): SfntFont[] {
  const directory = read(start + 12, 16 * read(start, 12).getUint16(4));
  const tables = new Map<string, TableLocation>();
  for (let at = 0; at < directory.byteLength; at += 16) {
    tables.set(tagAt(directory, at), { offset: directory.getUint32(at + 8), length: directory.getUint32(at + 12) });
  }
  const [name, cmap, os2] = [tables.get('name'), tables.get('cmap'), tables.get('OS/2')];
  // Fonts of bitmaps or coloured layers have no plain outlines to draw.
  const hasOutlines = ['glyf', 'CFF ', 'CFF2'].some((tag) => tables.has(tag)) && !tables.has('sbix');
  if (!name || !cmap || !hasOutlines) return [];
  const names = read(name.offset, name.length);
  const metrics = os2 && read(os2.offset, 64);
  return [
    {
      families: namesIn(names, FAMILY),
      otherNames: namesIn(names, WIDER_FAMILY, FULL_NAME),
      weight: metrics?.getUint16(4) ?? 400,
      stretch: metrics?.getUint16(6) ?? 5,
      italic: ((metrics?.getUint16(62) ?? 0) & 1) === 1,
      indexInFile,
      cmap,
    },
  ];
}

/** The fonts in a file. Throws a `RangeError` if it is cut short. */
export function describeFonts(read: ReadRange): SfntFont[] {
  const header = read(0, 12);
  if (tagAt(header, 0) !== 'ttcf') return describeFont(read, 0, 0);
  const count = Math.min(header.getUint32(8), MOST_FONTS_IN_A_FILE);
  const offsets = read(12, 4 * count);
  return Array.from({ length: count }, (_, index) => describeFont(read, offsets.getUint32(4 * index), index)).flat();
}

function segmentsCover(cmap: DataView, start: number, codePoint: number): boolean {
  const size = cmap.getUint16(start + 6);
  for (let end = start + 14; end < start + 14 + size; end += 2) {
    if (cmap.getUint16(end) < codePoint) continue;
    const [first, rangeAt] = [cmap.getUint16(end + size + 2), end + 3 * size + 2];
    const range = cmap.getUint16(rangeAt);
    return codePoint >= first && (range === 0 || cmap.getUint16(rangeAt + range + 2 * (codePoint - first)) !== 0);
  }
  return false;
}

function groupsCover(cmap: DataView, start: number, codePoint: number): boolean {
  for (let [low, high] = [0, cmap.getUint32(start + 12) - 1]; low <= high;) {
    const middle = (low + high) >>> 1;
    if (codePoint < cmap.getUint32(start + 16 + 12 * middle)) high = middle - 1;
    else if (codePoint > cmap.getUint32(start + 20 + 12 * middle)) low = middle + 1;
    else return true;
  }
  return false;
}

/** Whether a `cmap` table maps a Unicode character. */
export function cmapCovers(cmap: DataView, codePoint: number): boolean {
  for (let index = 0, record = 4; index < cmap.getUint16(2); index++, record += 8) {
    const [platform, start] = [cmap.getUint16(record), cmap.getUint32(record + 4)];
    if (platform !== 0 && !(platform === 3 && cmap.getUint16(record + 2) > 0)) continue;
    const format = cmap.getUint16(start);
    if (format === 4 && segmentsCover(cmap, start, codePoint)) return true;
    if (format === 12 && groupsCover(cmap, start, codePoint)) return true;
  }
  return false;
}
