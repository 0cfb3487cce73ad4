import type { XmlNode } from '../xml/nodes.js';
import type { ElementClass } from '../xml/typing.js';

/** Any of the `extLst` types, which all have this form. */
export interface ExtensionList extends XmlNode {
  readonly ext: readonly (XmlNode & { readonly uri: string | undefined })[];
  add(key: 'ext', item: { uri: string; children: readonly XmlNode[] }): unknown;
}

const sameUri = (left: string | undefined, right: string): boolean => left?.toUpperCase() === right.toUpperCase();

/** The first element of a class in any extension of a list. */
export function findExtension<T extends XmlNode>(
  list: ExtensionList | undefined,
  type: ElementClass<T>,
): T | undefined {
  return list?.ext.flatMap((extension) => extension.findChildren(type))[0];
}

/** Makes `content` the extension `uri` of a list, which may be a draft, and returns it. */
export function setExtension<T extends XmlNode>(list: ExtensionList, uri: string, content: T): T {
  const current = list.ext.find((extension) => sameUri(extension.uri, uri));
  if (!current) list.add('ext', { uri, children: [content] });
  for (const child of current?.childElements ?? []) child.detach();
  return current?.append(content) ?? content;
}

/** Removes the extension `uri`, and the list with it if nothing is left. */
export function removeExtension(list: ExtensionList | undefined, uri: string): void {
  const current = list?.ext.find((extension) => sameUri(extension.uri, uri));
  current?.detach();
  if (current && list?.childElements.length === 0) list.detach();
}
