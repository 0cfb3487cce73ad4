import * as ct from '../../generated/ct.js';
import * as rel from '../../generated/rel.js';
import { ifReadable, invalidOperation, invalidValue, PptxError } from '../errors.js';
import { isStrict } from '../xml/dialect.js';
import { Output } from '../xml/output.js';
import { ContentTypes, newContentTypes, RELATIONSHIPS_CONTENT_TYPE, type TypedName } from './content-types.js';
import { limitExceeded, resolveLimits, type Limits } from './limits.js';
import { checkContentType, Part, type PartContent } from './part.js';
import * as names from './part-names.js';
import { Relationships, type Relationship } from './relationships.js';
import { dropUnnamedRelationships, readable, unusedParts } from './unused.js';
import type { ZipEntry } from './zip-entry.js';

/** A sort of part: how it is related, typed and named. */
export interface PartKind {
  /** The type of the relationship that leads to it. */
  readonly relationship: string;
  /** Its content type. */
  readonly contentType: string;
  /** The name of a new one, with `#` where a number goes. */
  readonly name: string;
}

/** An Open Packaging Conventions package: parts, and the relationships between them. */
export class OpcPackage {
  /** The links from the package itself, such as the one to the presentation. */
  readonly relationships: Relationships;
  /** Whether the package uses the Strict namespaces. New markup is saved in the same dialect. */
  readonly isStrict: boolean;
  /** Every entry by key, relationships and content types included, in the order of the file. */
  private readonly entries = new Map<string, Part>();
  private readonly contentTypesPart: Part;
  private readonly contentTypes: ContentTypes;
  /** Parts that are saved only if something still leads to them. */
  private readonly released = new Set<Part>();
  private readonly lastNumbers = new Map<string, number>();
  /** The relationships that lead to each part, by its key. Some may have been removed since. */
  private incoming: Map<string, Set<Relationship>> | undefined;

  /** Makes an empty package, or one over the entries of a zip. @internal */
  constructor(
    zip?: readonly ZipEntry[],
    /** @internal */
    readonly limits: Limits = resolveLimits(),
    /** Whether the entries are those of a file that was opened. */
    isOriginal = zip !== undefined,
  ) {
    const total = zip?.reduce((sum, entry) => sum + entry.size, 0) ?? 0;
    if (total > limits.maxTotalBytes)
      throw limitExceeded(`The file, at ${total} inflated bytes,`, 'maxTotalBytes', limits);
    const typesKey = names.keyOf(names.CONTENT_TYPES_NAME);
    const typesEntry = zip?.find((entry) => names.keyOf(names.partNameOf(entry.name)) === typesKey);
    if (zip && !typesEntry) {
      throw new PptxError(
        'NOT_A_PRESENTATION',
        'The file is a zip archive, but not an Office document: it has no content types.',
      );
    }
    const typesName = typesEntry ? names.partNameOf(typesEntry.name) : names.CONTENT_TYPES_NAME;
    this.contentTypesPart = new Part(this, typesName, 'application/xml', typesEntry ?? newContentTypes(), isOriginal);
    this.contentTypes = new ContentTypes(this.contentTypesPart.xmlAs(ct.CT_Types));
    this.entries.set(typesKey, this.contentTypesPart);
    for (const entry of zip ?? []) {
      const name = names.partNameOf(entry.name);
      if (entry !== typesEntry) this.register(new Part(this, name, this.contentTypes.of(name), entry, isOriginal));
    }
    this.relationships = this.loadRelationships(names.PACKAGE_NAME);
    this.isStrict = [...this.relationships].some(({ element }) => isStrict(element.Type));
  }

  /** A snapshot of the parts in use, less the package's own relationships parts and content types. */
  get parts(): Part[] {
    const all = this.contentParts();
    const unused = unusedParts(this.released, all, this.relationships);
    return all.filter((part) => !unused.has(part));
  }

  /** The part of this absolute name. Case and percent-escapes do not count. */
  getPart(name: string): Part | undefined {
    if (typeof name !== 'string') throw invalidValue('A part name', name, 'a string');
    return this.entries.get(names.keyOf(names.partNameOf(name)));
  }

  /** Adds a part under a name of your choice. Relate it from another part, so that readers find it. */
  addPart(name: string, contentType: string, content: PartContent): Part {
    if (typeof name !== 'string' || !names.isLegalPartName(name)) {
      throw invalidValue('A part name', name, 'an absolute name without spaces, such as /customXml/item1.xml');
    }
    if (this.getPart(name)) throw invalidOperation(`The package already has a part named ${name}.`);
    if (typeof content !== 'object') throw invalidValue('The content of a part', content, 'an element or bytes');
    return this.register(new Part(this, name, checkContentType(contentType), content, false));
  }

  /** Adds a part under the next free name of its kind. It is saved only if a relationship leads to it. @internal */
  createPart(kind: Omit<PartKind, 'relationship'>, content: PartContent | ZipEntry): Part {
    // A kind with no number in its name gets one only if that name is taken.
    const isNumbered = kind.name.includes('#');
    const pattern = isNumbered ? kind.name : kind.name.replace(/(\.[^./]*)?$/, '#$1');
    const nameFor = (number: number): string => pattern.replace('#', number > 1 || isNumbered ? String(number) : '');
    let number = (this.lastNumbers.get(pattern) ?? 0) + 1;
    while (this.getPart(nameFor(number)) ?? this.getPart(names.relationshipsNameOf(nameFor(number)))) number++;
    const part = this.register(new Part(this, nameFor(number), kind.contentType, content, false));
    this.lastNumbers.set(pattern, number);
    this.released.add(part);
    return part;
  }

  /** Whether `part` is a part of this package. @internal */
  holds(part: unknown): boolean {
    return part instanceof Part && part.package === this;
  }

  /** Notes that a relationship to `part` has gone. @internal */
  release(part: Part): void {
    this.released.add(part);
  }

  /** The relationships of other parts that lead to `part`. The first call reads all that can be read. @internal */
  relationshipsTo(part: Part): { source: Part; relationship: Relationship }[] {
    if (!this.incoming) {
      const all = this.contentParts().flatMap((source) => [...(readable(source) ?? [])]);
      this.incoming = new Map();
      for (const relationship of all) this.noteRelationship(relationship);
    }
    return [...(this.incoming.get(names.keyOf(part.name)) ?? [])].flatMap((relationship) => {
      const source = this.getPart(relationship.owner.sourceName);
      return source?.relationships.get(relationship.id) === relationship ? { source, relationship } : [];
    });
  }

  /** @internal */
  noteRelationship(relationship: Relationship): void {
    if (!this.incoming || relationship.isExternal) return;
    const key = names.keyOf(names.resolveTarget(relationship.owner.sourceName, relationship.target));
    this.incoming.set(key, (this.incoming.get(key) ?? new Set<Relationship>()).add(relationship));
  }

  /** @internal */
  loadRelationships(sourceName: string): Relationships {
    const xml = this.getPart(names.relationshipsNameOf(sourceName))?.xmlAs(rel.CT_Relationships);
    return new Relationships(this, sourceName, xml);
  }

  /** @internal */
  addRelationshipsPart(sourceName: string): rel.CT_Relationships {
    const xml = new rel.CT_Relationships();
    this.register(new Part(this, names.relationshipsNameOf(sourceName), RELATIONSHIPS_CONTENT_TYPE, xml, false));
    return xml;
  }

  /**
   * The zip entries to save, and whether any of them differs from the file that was opened. `retyped`
   * gives one part another content type, for this save only.
   * @internal
   */
  toEntries(retyped?: TypedName): { entries: ZipEntry[]; isChanged: boolean } {
    const contentParts = this.contentParts();
    const packed = new Map<Part, ZipEntry>();
    // Each part is packed at once, so that one buffer serves them all.
    const output = new Output();
    for (const part of contentParts) {
      const xml = part.changedXml(output);
      if (xml) packed.set(part, part.toEntry(xml));
      const markup = xml ?? (part.hasReferences && part.isXml ? ifReadable(() => part.bytes) : undefined);
      if (markup) dropUnnamedRelationships(part, markup);
    }
    const dropped = unusedParts(this.released, contentParts, this.relationships);
    for (const { name } of [...dropped]) {
      const relationships = this.getPart(names.relationshipsNameOf(name));
      if (relationships) dropped.add(relationships);
    }
    const parts = [...this.entries.values()].filter((part) => part !== this.contentTypesPart && !dropped.has(part));
    const table = this.contentTypes.updatedFor(
      parts.map((part) => (part.name === retyped?.name ? retyped : part)),
      [...dropped],
    );
    const typesPart = table ? new Part(this, this.contentTypesPart.name, '', table, false) : this.contentTypesPart;
    const saved = [typesPart, ...parts];
    return {
      entries: saved.map((part) => packed.get(part) ?? part.toEntry(part.changedXml(output))),
      isChanged: saved.some((part) => part.isChanged),
    };
  }

  private contentParts(): Part[] {
    return [...this.entries.values()].filter(
      (part) => part !== this.contentTypesPart && !names.isRelationshipsName(part.name),
    );
  }

  private register(part: Part): Part {
    const key = names.keyOf(part.name);
    if (this.entries.has(key)) {
      throw new PptxError('CORRUPT_PACKAGE', `The file is damaged: it has two parts named ${part.name}.`, {
        part: part.name,
      });
    }
    this.entries.set(key, part);
    return part;
  }
}
