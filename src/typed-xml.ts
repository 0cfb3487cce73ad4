import { binding } from '../generated/binding.js';
import { DEFAULT_MAX_DEPTH, readDocument } from './xml/document.js';
import type { XmlNode } from './xml/nodes.js';

export * from '../generated/index.js';
export * from './xml/index.js';

/**
 * Reads a whole XML document and returns its root: an instance of the generated class for that
 * element, or a `RawNode` if no schema has it. Throws `MALFORMED_XML`, with line and column.
 */
export function unmarshal(input: Uint8Array | string): XmlNode {
  return readDocument(input, binding, { maxDepth: DEFAULT_MAX_DEPTH });
}
