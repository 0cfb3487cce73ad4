import * as ct from '../../generated/ct.js';
import { extensionOf, keyOf, partNameOf } from './part-names.js';

/** The content type of relationships parts. */
export const RELATIONSHIPS_CONTENT_TYPE = 'application/vnd.openxmlformats-package.relationships+xml';

/** A part as the content-types table sees it. */
export interface TypedName {
  readonly name: string;
  readonly contentType: string;
}

/** The table of a new package. */
export function newContentTypes(): ct.CT_Types {
  const Default = [
    { Extension: 'rels', ContentType: RELATIONSHIPS_CONTENT_TYPE },
    { Extension: 'xml', ContentType: 'application/xml' },
  ];
  return new ct.CT_Types({ Default });
}

/** `[Content_Types].xml` as it was read. Parts keep their own type, and the table is brought into step on saving. */
export class ContentTypes {
  private readonly defaults = new Map<string, string>();
  private readonly overrides = new Map<string, string>();

  constructor(private readonly xml: ct.CT_Types) {
    for (const entry of xml.Default) this.defaults.set(entry.Extension.toLowerCase(), entry.ContentType);
    for (const entry of xml.Override) this.overrides.set(keyOf(partNameOf(entry.PartName)), entry.ContentType);
  }

  /** The type that the table gives a part, or `''`. */
  of(name: string): string {
    return this.overrides.get(keyOf(name)) ?? this.defaults.get(extensionOf(name)) ?? '';
  }

  /** The table for `parts`, less the entries of `dropped`; `undefined` if it needs no change. */
  updatedFor(parts: readonly TypedName[], dropped: readonly TypedName[]): ct.CT_Types | undefined {
    const retyped = parts.filter((part) => part.contentType !== this.of(part.name));
    const outdated = new Set(
      [...dropped, ...retyped].map(({ name }) => keyOf(name)).filter((key) => this.overrides.has(key)),
    );
    if (retyped.length === 0 && outdated.size === 0) return undefined;

    const xml = this.xml.clone();
    if (outdated.size > 0)
      xml.Override = xml.Override.filter((entry) => !outdated.has(keyOf(partNameOf(entry.PartName))));
    const defaults = new Map(this.defaults);
    for (const { name, contentType } of retyped) {
      const extension = extensionOf(name);
      if (/^(?!xml$|bin$)[a-z\d]+$/.test(extension) && !defaults.has(extension)) {
        defaults.set(extension, contentType);
        xml.add('Default', { Extension: extension, ContentType: contentType }, xml.Override[0]);
      } else if (defaults.get(extension) !== contentType) {
        xml.add('Override', { PartName: name, ContentType: contentType });
      }
    }
    return xml;
  }
}
