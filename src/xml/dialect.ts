import { XMLNS_NAMESPACE, type XmlName } from './names.js';

// ISO 29500 Strict renames namespaces and relationship types. Trees always hold the Transitional
// spelling, and a document's own dialect is put back when it is written.

const STRICT_BASE = 'http://purl.oclc.org/ooxml/';
const TRANSITIONAL_BASE = 'http://schemas.openxmlformats.org/';
const STRICT_URI = /^http:\/\/purl\.oclc\.org\/ooxml\/([A-Za-z]+)\/(.+)$/;
const TRANSITIONAL_URI =
  /^http:\/\/schemas\.openxmlformats\.org\/(presentationml|drawingml|spreadsheetml|wordprocessingml|officeDocument|schemaLibrary)\/2006\/(.+)$/;

/** Whether a namespace or relationship type is spelled the Strict way. */
export function isStrict(uri: string): boolean {
  return uri.startsWith(STRICT_BASE);
}

/** The Transitional spelling of a namespace or relationship type. Others pass through. */
export function toTransitional(uri: string): string {
  const [, family, rest] = (isStrict(uri) && STRICT_URI.exec(uri)) || [];
  if (family === undefined || rest === undefined) return uri;
  if (rest.startsWith('relationships/metadata/')) return `${TRANSITIONAL_BASE}package/2006/${rest}`;
  return `${TRANSITIONAL_BASE}${family}/2006/${rest.replace(/(extended|custom)Properties$/, '$1-properties')}`;
}

/** The spelling of a namespace or relationship type in the given dialect. */
export function inDialect(uri: string, strict: boolean): string {
  if (!strict) return toTransitional(uri);
  const [, family, rest] = TRANSITIONAL_URI.exec(uri) ?? [];
  if (family === undefined || rest === undefined) return uri;
  return `${STRICT_BASE}${family}/${rest.replace(/-properties$/, 'Properties')}`;
}

/** Whether an attribute's value names a namespace, and so differs between the dialects. */
export function holdsNamespace(attribute: XmlName): boolean {
  return attribute.localName === 'uri' ? attribute.namespace === '' : attribute.namespace === XMLNS_NAMESPACE;
}
