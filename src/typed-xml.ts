import { binding } from '../generated/binding.js';
import { DEFAULT_MAX_DEPTH, readDocument } from './xml/document.js';
import type { XmlNode } from './xml/nodes.js';

export * from '../generated/index.js';
export type { Namespace } from './xml/definition.js';
export { marshal, type MarshalOptions } from './xml/document.js';
export type { XmlName } from './xml/names.js';
export {
  AlternateBranch,
  AlternateContent,
  RawNode,
  SimpleElement,
  XmlElement,
  XmlNode,
  type AlternateContentInit,
} from './xml/nodes.js';
export type { SimpleType } from './xml/simple-type.js';
export type { XmlAttribute } from './xml/tree.js';
export type { ElementClass, ElementInit, InitOf } from './xml/typing.js';

/**
 * Reads a whole XML document and returns its root: an instance of the generated class for that
 * element, or a `RawNode` if no schema has it. Throws `MALFORMED_XML`, with line and column.
 */
export function unmarshal(input: Uint8Array | string): XmlNode {
  return readDocument(input, binding, { maxDepth: DEFAULT_MAX_DEPTH });
}
