import { declarationName, IGNORABLE, prefixesIn, sameName, type NamespaceScope } from './names.js';
import { END, START, type Source } from './source.js';
import { readAttributes, type TreeNode, type XmlAttribute } from './tree.js';

// An element that is written outside the place it was read from must bring what its old ancestors
// gave it: the prefixes that it uses, in names or in values, and which of them may be ignored.

const UNPREFIXED_ELEMENT = /<[^\s:>/!?]+[\s>/]/;

function mentions(markup: string, prefix: string): boolean {
  if (prefix === '') return UNPREFIXED_ELEMENT.test(markup);
  return markup.includes(prefix) && new RegExp(`[<\\s"']${prefix.replaceAll('.', '\\.')}[:\\s"']`).test(markup);
}

function ignorablePrefixes(attributes: readonly XmlAttribute[]): string[] {
  return prefixesIn(attributes.find(({ name }) => sameName(name, IGNORABLE))?.value);
}

/** The attributes of `node`, with those added that keep its meaning in `scope`, under `root`. */
export function withLuggage(
  node: TreeNode,
  source: Source,
  scope: NamespaceScope,
  root: TreeNode,
): readonly XmlAttribute[] {
  const markup = source.slice(node.index, START, END);
  const inherited = source.inheritedScope(node.index);
  let attributes = node.attributes;
  for (const [prefix, namespace] of inherited.bindings()) {
    const name = declarationName(prefix);
    if (scope.lookup(prefix) !== namespace && node.attribute(name) === undefined && mentions(markup, prefix)) {
      attributes = [...attributes, { name, value: namespace }];
    }
  }
  if (node.index === 0 || (node !== root && node.parent?.source === source)) return attributes;

  const own = ignorablePrefixes(attributes);
  const ignoredHere = node === root ? [] : ignorablePrefixes(root.attributes).map((prefix) => root.namespaceOf(prefix));
  const missing = ignorablePrefixes(readAttributes(source, 0)).filter(
    (prefix) => !own.includes(prefix) && !ignoredHere.includes(inherited.lookup(prefix)) && mentions(markup, prefix),
  );
  if (missing.length === 0) return attributes;
  const others = attributes.filter(({ name }) => !sameName(name, IGNORABLE));
  return [...others, { name: IGNORABLE, value: [...own, ...missing].join(' ') }];
}

/** Whether markup that was read in `inherited` means the same in `scope` as it stands, whatever it holds. */
export function travelsLight(source: Source, inherited: NamespaceScope, scope: NamespaceScope): boolean {
  const isBoundAlike = [...inherited.bindings()].every(([prefix, namespace]) => scope.lookup(prefix) === namespace);
  return isBoundAlike && ignorablePrefixes(readAttributes(source, 0)).length === 0;
}
