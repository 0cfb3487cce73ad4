import { binding } from '../../generated/binding.js';
import * as ct from '../../generated/ct.js';
import { invalidValue, PptxError } from '../errors.js';
import { readDocument, writeDocument } from '../xml/document.js';
import { nodeBehind } from '../xml/members.js';
import { viewOf, type XmlNode } from '../xml/nodes.js';
import type { Output } from '../xml/output.js';
import { formatValue } from '../xml/simple-type.js';
import { CONTENT_CHANGED, RETIRED, TAG_CHANGED, type TreeNode } from '../xml/tree.js';
import type { ElementClass } from '../xml/typing.js';
import type { OpcPackage } from './package.js';
import type { Relationships } from './relationships.js';
import { packEntry, unpackEntry, type ZipEntry } from './zip-entry.js';

/** What a part can be made from. */
export type PartContent = XmlNode | Uint8Array;

/** An open form of a part's content, such as an embedded package. @internal */
export interface PartEditor {
  toBytes(): Uint8Array;
}

/** Formats that are compressed already, and gain nothing from deflating. */
const COMPRESSED_TYPE = /^(?:image\/(?:png|jpe?g|gif|webp)|video\/|audio\/(?!(?:x-)?wav))|\.sheet$/;

/** Throws unless `contentType` is a MIME type. */
export function checkContentType(contentType: string): string {
  if (formatValue(ct.ST_ContentType, contentType) !== undefined) return contentType;
  throw invalidValue('contentType', contentType, 'a MIME type such as application/xml');
}

/** One file in the package. It is inflated and parsed on first use, and knows by itself when it has changed. */
export class Part {
  /** The package that holds it. */
  readonly package: OpcPackage;
  /** What makes the bytes, since the last call of `editedBy`. Replacing the content drops it. @internal */
  editor: PartEditor | undefined;
  private type: string;
  /** The zip entry that holds the content, for as long as nothing has replaced it. */
  private entry: ZipEntry | undefined;
  private replacement: Uint8Array | undefined;
  private root: XmlNode | undefined;
  private isRootReplaced = false;
  private loadedRelationships: Relationships | undefined;
  private removalWatchers: ((parent: XmlNode) => void)[] | undefined;
  private watchers: ((element: XmlNode) => void)[] | undefined;

  /** @internal */
  constructor(
    owner: OpcPackage,
    /** The absolute name, such as `/ppt/slides/slide1.xml`. */
    readonly name: string,
    contentType: string,
    content: PartContent | ZipEntry,
    /** Whether the file that was opened had this part. @internal */
    readonly isOriginal: boolean,
  ) {
    this.package = owner;
    this.type = contentType;
    if (ArrayBuffer.isView(content)) this.bytes = content;
    else if ('crc' in content) this.entry = content;
    else this.xml = content;
  }

  /** The MIME type; empty if the package gives none. */
  get contentType(): string {
    return this.type;
  }
  set contentType(contentType: string) {
    this.type = checkContentType(contentType);
  }

  /** Whether the content type says that this is XML. */
  get isXml(): boolean {
    return /[+/]xml\s*(?:;|$)/i.test(this.type);
  }

  /** The links from this part. */
  get relationships(): Relationships {
    return (this.loadedRelationships ??= this.package.loadRelationships(this.name));
  }

  /** Whether the content is new or differs from what was opened. */
  get isChanged(): boolean {
    return !this.isOriginal || !this.entry || this.isXmlChanged;
  }

  /** A copy of the content as it would be saved. Setting it discards the part's XML tree. */
  get bytes(): Uint8Array {
    return new Uint8Array(this.changedXml() ?? this.storedBytes(this.isXml));
  }
  set bytes(bytes: Uint8Array) {
    if (!ArrayBuffer.isView(bytes)) throw invalidValue('bytes', bytes, 'a Uint8Array');
    this.discardContent();
    this.replacement = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength).slice();
  }

  /** The root element, parsed on first use. An element that is in use elsewhere is copied when set. */
  get xml(): XmlNode {
    const options = { part: this.name, maxDepth: this.package.limits.maxDepth };
    return this.root ?? this.own(readDocument(this.storedBytes(true), binding, options));
  }
  set xml(root: XmlNode) {
    const node = nodeBehind(root);
    if (!node?.isElement) throw invalidValue('The content of a part', root, 'an element or bytes');
    if (root === this.root) return;
    this.discardContent();
    this.own((node.parent ?? node.owner) ? root.clone() : root);
    this.isRootReplaced = true;
  }

  /** The root element, which must be an instance of `type`. */
  xmlAs<T extends XmlNode>(type: ElementClass<T>): T {
    const { xml } = this;
    if (xml instanceof type) return xml;
    const expected = type.definition?.name ?? 'another element';
    const message = `${this.name} holds ${xml.nodeName.qualifiedName} where ${expected} is expected.`;
    throw new PptxError('CORRUPT_PACKAGE', message, { part: this.name });
  }

  /** The size of the content in bytes, without inflating it. @internal */
  get size(): number {
    return this.isXmlChanged ? this.bytes.length : (this.entry?.size ?? this.storedBytes(false).length);
  }

  /** Whether a reference has been added to it. Its relationships are not read to find out. @internal */
  get hasReferences(): boolean {
    return this.loadedRelationships?.hasReferences ?? false;
  }

  /** The text that the XML was parsed from. @internal */
  get originalText(): string | undefined {
    return this.root?.treeNode.source?.text;
  }

  /** The unchanged zip entry, which a copy of this part can share. @internal */
  get unchangedEntry(): ZipEntry | undefined {
    return this.isXmlChanged ? undefined : this.entry;
  }

  /** The XML as it would be saved, if it has changed. The bytes last until `output` is used again. @internal */
  changedXml(output?: Output): Uint8Array | undefined {
    if (!this.root || !this.isXmlChanged) return undefined;
    const strict = this.isRootReplaced ? this.package.isStrict : undefined;
    return writeDocument(this.root, { declaration: true, strict }, output);
  }

  /** The zip entry to save, given the result of `changedXml`. @internal */
  toEntry(changedXml: Uint8Array | undefined): ZipEntry {
    const name = this.name.slice(1);
    if (changedXml !== undefined) return packEntry(name, changedXml, true);
    if (!this.entry) return packEntry(name, this.storedBytes(false), !COMPRESSED_TYPE.test(this.type));
    return this.entry.name === name ? this.entry : { ...this.entry, name };
  }

  /** Notes that `editor` has changed the content. The bytes are made when they are next needed. @internal */
  editedBy(editor: PartEditor): void {
    this.discardContent();
    this.editor = editor;
  }

  /** Throws if the stored content is damaged or over its limit. @internal */
  checkIntegrity(): void {
    this.storedBytes(false);
  }

  /** Calls `watcher` with each element that is added to the tree or gets a new attribute value. @internal */
  watch(watcher: (element: XmlNode) => void): void {
    (this.watchers ??= []).push(watcher);
  }

  /** @internal */
  elementChanged(node: TreeNode): void {
    if (this.watchers) for (const watcher of this.watchers) watcher(viewOf(node));
  }

  /** Calls `watcher` with each element that has just had a child taken out. @internal */
  watchRemovals(watcher: (parent: XmlNode) => void): void {
    (this.removalWatchers ??= []).push(watcher);
  }

  /** @internal */
  childRemoved(parent: TreeNode): void {
    if (this.removalWatchers) for (const watcher of this.removalWatchers) watcher(viewOf(parent));
  }

  private get isXmlChanged(): boolean {
    return this.isRootReplaced || ((this.root?.treeNode.flags ?? 0) & (TAG_CHANGED | CONTENT_CHANGED)) !== 0;
  }

  private own(root: XmlNode): XmlNode {
    root.treeNode.writableExtras.owner = this;
    root.treeNode.flags &= ~RETIRED;
    return (this.root = root);
  }

  private discardContent(): void {
    if (this.root) {
      this.root.treeNode.writableExtras.owner = undefined;
      this.root.treeNode.flags |= RETIRED;
    }
    this.entry = this.editor = this.replacement = this.root = this.watchers = this.removalWatchers = undefined;
    this.isRootReplaced = false;
  }

  private storedBytes(asXml: boolean): Uint8Array {
    if (!this.entry) return (this.replacement ??= this.editor?.toBytes()) ?? new Uint8Array();
    return unpackEntry(this.entry, this.name, asXml ? 'maxXmlPartBytes' : 'maxPartBytes', this.package.limits);
  }
}

/** The part whose tree holds `element`, if any does. */
export function partOf(element: XmlNode): Part | undefined {
  const { owner } = element.treeNode.root;
  return owner instanceof Part ? owner : undefined;
}
