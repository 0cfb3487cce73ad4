import type { OpcPackage, PartKind } from '../opc/package.js';
import type { Part } from '../opc/part.js';
import { sameBytes } from '../platform/bytes.js';
import { crc32 } from '../platform/compression.js';

type Content = Part | Uint8Array;

interface Store {
  readonly parts: Part[];
  readonly byChecksum: Map<string, Part[]>;
}

const stores = new WeakMap<OpcPackage, Store>();

const entryOf = (content: Content): Part['unchangedEntry'] =>
  ArrayBuffer.isView(content) ? undefined : content.unchangedEntry;
const bytesOf = (content: Content): Uint8Array => (ArrayBuffer.isView(content) ? content : content.bytes);

/** Whether a part holds a picture, a sound or a film. Such parts are shared, never duplicated. */
export function isMediaPart(part: Part): boolean {
  return /^(?:image|audio|video|model)\//i.test(part.contentType) || /^\/ppt\/media\//i.test(part.name);
}

/** The size and CRC of some content. A part that is still zipped is not inflated for it. */
export function checksumOf(content: Content): string {
  const entry = entryOf(content);
  if (entry) return `${entry.size}:${entry.crc}`;
  const bytes = bytesOf(content);
  return `${bytes.length}:${crc32(bytes)}`;
}

function isSame(left: Content, right: Content): boolean {
  const [first, second] = [entryOf(left), entryOf(right)];
  if (first && first.isDeflated === second?.isDeflated && sameBytes(first.data, second.data)) return true;
  return sameBytes(bytesOf(left), bytesOf(right));
}

function file({ byChecksum }: Store, part: Part, checksum = checksumOf(part)): void {
  byChecksum.set(checksum, [...(byChecksum.get(checksum) ?? []), part]);
}

function storeOf(owner: OpcPackage): Store {
  let store = stores.get(owner);
  if (!store) {
    stores.set(owner, (store = { parts: owner.parts.filter(isMediaPart), byChecksum: new Map() }));
    for (const part of store.parts) file(store, part);
  }
  return store;
}

/** The media parts of a package: those of the file, then each that has been stored. The list is live and only grows. */
export function storedMedia(owner: OpcPackage): readonly Part[] {
  return storeOf(owner).parts;
}

/** The media part of a package that has this content. One of `kind` is added if there is none. */
export function storeMedia(owner: OpcPackage, kind: Omit<PartKind, 'relationship'>, content: Content): Part {
  const [store, checksum] = [storeOf(owner), checksumOf(content)];
  const known = store.byChecksum.get(checksum)?.find((part) => isSame(part, content));
  if (known) return known;
  const part = owner.createPart(kind, entryOf(content) ?? bytesOf(content));
  store.parts.push(part);
  file(store, part, checksum);
  return part;
}

/** Lets {@link storeMedia} find a part by its new bytes. */
export function noteMediaChanged(part: Part): void {
  const store = stores.get(part.package);
  if (store) file(store, part);
}
