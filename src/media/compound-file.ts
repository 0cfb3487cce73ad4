import { concatenate } from '../platform/bytes.js';

// The container of OLE objects and VBA projects: a small file system of sectors, chained by a table.

const SIGNATURE = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];
const SECTOR = 512;
const MINI_SECTOR = 64;
/** Streams shorter than this lie in the mini stream. */
const MINI_CUTOFF = 4096;
const ENTRY = 128;
const IDS_PER_SECTOR = SECTOR / 4;
/** How many sectors of the table the header itself lists. */
const IDS_IN_HEADER = 109;
const [DIFAT_SECTOR, FAT_SECTOR, END_OF_CHAIN, FREE] = [-4, -3, -2, -1];
const [STREAM, ROOT] = [2, 5];

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** Whether bytes start as a compound file does. */
export function isCompoundFile(bytes: Uint8Array): boolean {
  return bytes.length >= SECTOR && SIGNATURE.every((byte, index) => bytes[index] === byte);
}

function idsIn(bytes: Uint8Array): number[] {
  const view = viewOf(bytes);
  return Array.from({ length: Math.floor(bytes.length / 4) }, (_, index) => view.getInt32(index * 4, true));
}

/** The sectors of a chain, joined. A chain that loops ends where it would repeat. */
function readChain(sectorAt: (id: number) => Uint8Array, table: readonly number[], start: number): Uint8Array {
  const ids = new Set<number>();
  for (let id = start; id >= 0 && !ids.has(id); id = table[id] ?? END_OF_CHAIN) ids.add(id);
  return concatenate([...ids].map(sectorAt));
}

/** A stream directly in the root of a compound file; `undefined` if there is none, or the file is damaged. */
export function readStream(file: Uint8Array, name: string): Uint8Array | undefined {
  if (!isCompoundFile(file)) return undefined;
  const header = viewOf(file);
  const size = header.getUint16(30, true) === 12 ? 4096 : SECTOR;
  const sectorAt = (id: number): Uint8Array => file.subarray((id + 1) * size, (id + 2) * size);

  const tableIds = idsIn(file.subarray(76, SECTOR));
  for (let next = header.getInt32(68, true); next >= 0 && tableIds.length < file.length / size;) {
    const ids = idsIn(sectorAt(next));
    next = ids.pop() ?? END_OF_CHAIN;
    tableIds.push(...ids);
  }
  const table = [...new Set(tableIds)].filter((id) => id >= 0).flatMap((id) => idsIn(sectorAt(id)));
  const directory = readChain(sectorAt, table, header.getInt32(48, true));
  const entryAt = (id: number): DataView | undefined =>
    id >= 0 && (id + 1) * ENTRY <= directory.length
      ? viewOf(directory.subarray(id * ENTRY, (id + 1) * ENTRY))
      : undefined;

  const root = entryAt(0);
  const siblings = new Set(root ? [root.getInt32(76, true)] : []);
  for (const id of siblings) {
    const entry = entryAt(id);
    if (!root || !entry) continue;
    siblings.add(entry.getInt32(68, true)).add(entry.getInt32(72, true));
    const spelled = directory.subarray(id * ENTRY, id * ENTRY + Math.min(62, Math.max(0, entry.getUint8(64) - 2)));
    if (
      entry.getUint8(66) !== STREAM ||
      new TextDecoder('utf-16le').decode(spelled).toUpperCase() !== name.toUpperCase()
    )
      continue;
    const [start, length] = [entry.getInt32(116, true), entry.getUint32(120, true)];
    const mini = length < MINI_CUTOFF ? readChain(sectorAt, table, root.getInt32(116, true)) : undefined;
    const content = mini
      ? readChain(
          (at) => mini.subarray(at * MINI_SECTOR, (at + 1) * MINI_SECTOR),
          idsIn(readChain(sectorAt, table, header.getInt32(60, true))),
          start,
        )
      : readChain(sectorAt, table, start);
    return content.length < length ? undefined : content.subarray(0, length);
  }
  return undefined;
}

/** Lays content out in sectors of one size, and keeps the table that chains them. */
class Sectors {
  readonly table: number[] = [];
  readonly chunks: Uint8Array[] = [];

  constructor(private readonly size: number) {}

  /** Adds a chain and gives its first sector. */
  add(content: Uint8Array): number {
    const [start, count] = [this.table.length, Math.ceil(content.length / this.size)];
    for (let next = start + 1; next <= start + count; next++)
      this.table.push(next < start + count ? next : END_OF_CHAIN);
    this.chunks.push(content, new Uint8Array(count * this.size - content.length));
    return count > 0 ? start : END_OF_CHAIN;
  }
}

/** Sector ids as bytes, filled up with free ones to a multiple of `count`. */
function bytesOfIds(ids: readonly number[], count = IDS_PER_SECTOR): Uint8Array {
  const bytes = new Uint8Array(Math.ceil(ids.length / count) * count * 4).fill(0xff);
  const view = viewOf(bytes);
  ids.forEach((id, index) => view.setInt32(index * 4, id, true));
  return bytes;
}

interface DirectoryEntry {
  name?: string;
  type?: number;
  isRed?: boolean;
  right?: number;
  child?: number;
  classId?: readonly number[];
  start?: number;
  length?: number;
}

function directoryEntry({
  name = '',
  type = 0,
  isRed = true,
  right = FREE,
  child = FREE,
  classId = [],
  start = 0,
  length = 0,
}: DirectoryEntry): Uint8Array {
  const bytes = new Uint8Array(ENTRY);
  [...name].forEach((character, index) => (bytes[index * 2] = character.charCodeAt(0)));
  bytes.set([name === '' ? 0 : name.length * 2 + 2, 0, type, isRed ? 0 : 1], 64);
  bytes.set(bytesOfIds([FREE, right, child], 1), 68);
  bytes.set(classId, 80);
  bytes.set(bytesOfIds([start, length], 1), 116);
  return bytes;
}

/** A stream's name, in ASCII, and its content. */
export type Stream = readonly [name: string, content: Uint8Array];

/** A compound file of two streams, of which the first has the shorter name, as the directory's order demands. */
export function writeCompoundFile(classId: readonly number[], streams: readonly [Stream, Stream]): Uint8Array {
  const [sectors, mini] = [new Sectors(SECTOR), new Sectors(MINI_SECTOR)];
  const entries = streams.map(([name, content], index) => {
    const start = (content.length < MINI_CUTOFF ? mini : sectors).add(content);
    return directoryEntry({
      name,
      type: STREAM,
      isRed: index > 0,
      right: index > 0 ? FREE : 2,
      start,
      length: content.length,
    });
  });
  const miniStream = concatenate(mini.chunks);
  const root = {
    name: 'Root Entry',
    type: ROOT,
    isRed: false,
    child: 1,
    classId,
    start: sectors.add(miniStream),
    length: miniStream.length,
  };
  const miniTable = bytesOfIds(mini.table);
  const miniTableStart = sectors.add(miniTable);
  const directoryStart = sectors.add(concatenate([directoryEntry(root), ...entries, directoryEntry({})]));

  // The table also covers its own sectors, and those that list them.
  const used = sectors.table.length;
  const listsFor = (tables: number): number => Math.ceil(Math.max(0, tables - IDS_IN_HEADER) / (IDS_PER_SECTOR - 1));
  let tableCount = 1;
  while (tableCount * IDS_PER_SECTOR < used + tableCount + listsFor(tableCount)) tableCount++;
  const listCount = listsFor(tableCount);
  const tableIds = Array.from({ length: tableCount }, (_, index) => used + index);
  const table = sectors.table.concat(
    Array<number>(tableCount).fill(FAT_SECTOR),
    Array<number>(listCount).fill(DIFAT_SECTOR),
  );
  const listId = (index: number): number => (index < listCount ? used + tableCount + index : END_OF_CHAIN);
  const lists = Array.from({ length: listCount }, (_, index) => {
    const first = IDS_IN_HEADER + index * (IDS_PER_SECTOR - 1);
    return [
      bytesOfIds(tableIds.slice(first, first + IDS_PER_SECTOR - 1), IDS_PER_SECTOR - 1),
      bytesOfIds([listId(index + 1)], 1),
    ];
  });

  const header = new Uint8Array(SECTOR);
  header.set(SIGNATURE);
  // Version 3.62, little-endian, and the two sector sizes as powers of two.
  header.set([0x3e, 0, 3, 0, 0xfe, 0xff, 9, 0, 6], 24);
  header.set(
    bytesOfIds(
      [tableCount, directoryStart, 0, MINI_CUTOFF, miniTableStart, miniTable.length / SECTOR, listId(0), listCount],
      1,
    ),
    44,
  );
  header.set(bytesOfIds(tableIds.slice(0, IDS_IN_HEADER), IDS_IN_HEADER), 76);
  return concatenate([header, ...sectors.chunks, bytesOfIds(table), ...lists.flat()]);
}
