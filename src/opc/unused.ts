import { ifReadable } from '../errors.js';
import { decodeUtf8 } from '../platform/bytes.js';
import type { Part } from './part.js';
import type { Relationships } from './relationships.js';

// What an edit has left unused goes; what was already unused in the opened file stays.

const PREFIXED_ATTRIBUTE = /:[\w.-]+\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/g;

/** The values of all attributes that are in a namespace, as relationship ids are. */
function prefixedValues(markup: string, onlyInsideTags: boolean): Set<string> {
  const values = new Set<string>();
  for (const match of markup.matchAll(PREFIXED_ATTRIBUTE)) {
    const isText = onlyInsideTags && markup.lastIndexOf('>', match.index) > markup.lastIndexOf('<', match.index);
    if (!isText) values.add(match[1] ?? match[2] ?? '');
  }
  return values;
}

/** The relationships of a part, unless they cannot be read. */
export function readable(part: Part): Relationships | undefined {
  return ifReadable(() => part.relationships);
}

/** Removes the relationships that were made for, or once named by, an attribute that `xml` no longer has. */
export function dropUnnamedRelationships(part: Part, xml: Uint8Array): void {
  const relationships = readable(part);
  const { originalText } = part;
  const candidates = [...(relationships ?? [])].filter((it) => it.isReference || originalText !== undefined);
  if (candidates.length === 0) return;
  // Both sets err towards keeping a relationship.
  const named = prefixedValues(decodeUtf8(xml), false);
  const unnamed = candidates.filter(({ id }) => !named.has(id));
  const namedBefore = prefixedValues(unnamed.length > 0 ? (originalText ?? '') : '', true);
  for (const it of unnamed) if (it.isReference || namedBefore.has(it.id)) relationships?.remove(it);
}

function targetsOf(relationships: Relationships | undefined): Part[] {
  return [...(relationships ?? [])].flatMap(({ part }) => part ?? []);
}

/** The parts that only `released` parts lead to, and that nothing else keeps. */
export function unusedParts(released: ReadonlySet<Part>, all: readonly Part[], fromPackage: Relationships): Set<Part> {
  const suspects = new Set(released);
  if (suspects.size === 0) return suspects;
  for (const part of suspects) for (const target of targetsOf(readable(part))) suspects.add(target);
  const kept = new Set([...targetsOf(fromPackage), ...all.filter((part) => !suspects.has(part))]);
  const unused = new Set([...suspects].filter((part) => !kept.has(part)));
  let isBlind = false;
  // Changed parts are the likeliest to lead to the suspects, which often spares reading the others' relationships.
  const queue = [...kept].sort((left, right) => Number(left.isChanged) - Number(right.isChanged));
  for (let part = queue.pop(); part && unused.size > 0; part = queue.pop()) {
    const relationships = readable(part);
    isBlind ||= !relationships;
    for (const target of targetsOf(relationships)) if (unused.delete(target)) queue.push(target);
  }
  // Relationships that cannot be read might lead to any part that the file came with.
  return isBlind ? new Set([...unused].filter((part) => !part.isOriginal)) : unused;
}
