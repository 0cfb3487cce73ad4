import * as a from '../../../generated/a.js';
import * as p from '../../../generated/p.js';
import * as p14 from '../../../generated/p14.js';
import * as r from '../../../generated/r.js';
import { leadsToPage } from '../../core/copy-parts.js';
import { checksumOf, isMediaPart } from '../../core/media-store.js';
import { OFFICE_RELATIONSHIP, PartKinds } from '../../core/part-kinds.js';
import { unlessBroken } from '../../core/unless-broken.js';
import type { Part } from '../../opc/part.js';
import { encodeUtf8 } from '../../platform/bytes.js';
import { holdsNamespace, toTransitional } from '../../xml/dialect.js';
import { MC_NAMESPACE, XMLNS_NAMESPACE } from '../../xml/names.js';
import type { XmlNode } from '../../xml/nodes.js';
import type { TreeNode } from '../../xml/tree.js';

// Two masters or layouts with the same fingerprint look alike, whatever their dialect, prefixes, part names and ids.

/** Attributes that PowerPoint changes as it goes, with no effect on the look. */
const BOOKKEEPING = new Set(['dirty', 'smtClean', 'err', 'preserve']);
const THEMES = [PartKinds.theme.relationship, `${OFFICE_RELATIONSHIP}/themeOverride`];

function isIgnored({ type, children, parent, simpleType }: TreeNode): boolean {
  // The text of a field is whatever the date was when the deck was last saved.
  if (simpleType) return parent?.type === a.CT_TextField.definition;
  if (type === p.CT_Extension.definition) return children.some((child) => child.type === p14.CT_CreationId.definition);
  return type === p.CT_SlideLayoutIdList.definition;
}

/** The meaning of an element as text, with a gap for each relationship id, which is added to `ids`. */
function spell(node: TreeNode, ids: string[]): string {
  const attributes: string[] = [];
  for (const { name, value } of node.attributes) {
    const { namespace, localName } = name;
    if (namespace === XMLNS_NAMESPACE || namespace === MC_NAMESPACE || BOOKKEEPING.has(localName)) continue;
    if (namespace === r.schemaNamespace.uri) ids.push(value);
    else attributes.push(`${localName}=${holdsNamespace(name) ? toTransitional(value) : value}`);
  }
  let content = node.simpleType ? node.text : '';
  for (const child of node.children) if (child.isElement && !isIgnored(child)) content += spell(child, ids);
  return `<${node.name.localName} ${attributes.sort().join(' ')}>${content}</>`;
}

/** The meaning of an element that names no relationship, as text. */
export function meaningOf(element: XmlNode): string {
  return spell(element.treeNode, []);
}

interface Markup {
  readonly checksum: string;
  readonly ids: readonly string[];
}

function markupOf(root: XmlNode): Markup {
  const ids: string[] = [];
  return { checksum: checksumOf(encodeUtf8(spell(root.treeNode, ids))), ids };
}

const unchangedMarkup = new WeakMap<object, Markup>();

function markupOfPart(part: Part): Markup {
  const entry = part.unchangedEntry;
  const markup = (entry && unchangedMarkup.get(entry)) ?? markupOf(part.xml);
  if (entry) unchangedMarkup.set(entry, markup);
  return markup;
}

function fingerprint(part: Part, markup: Markup, path: readonly Part[]): string {
  const { relationships } = part;
  const related = [
    ...markup.ids.map((id) => relationships.get(id)),
    ...THEMES.flatMap((it) => relationships.ofType(it)),
  ];
  const targets = related.map((relationship) => {
    const target = relationship?.part;
    if (!target) return relationship?.target;
    if (leadsToPage(relationship) || path.includes(target)) return 'page';
    const inner = target.isXml && !isMediaPart(target) ? unlessBroken(() => markupOfPart(target)) : undefined;
    return inner ? fingerprint(target, inner, [...path, target]) : checksumOf(target);
  });
  return `${markup.checksum}(${targets.join()})`;
}

/** The fingerprint of a master or layout with its theme and pictures, or of a `variant` of its XML. */
export function fingerprintOf(part: Part, variant?: XmlNode): string {
  return fingerprint(part, variant ? markupOf(variant) : markupOfPart(part), [part]);
}
