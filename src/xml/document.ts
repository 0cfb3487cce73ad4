import { invalidValue } from '../errors.js';
import { decodeUtf8 } from '../platform/bytes.js';
import type { Binding } from './binding.js';
import { decodeXml } from './decode.js';
import { declarationOf } from './lexer.js';
import { requireNode } from './members.js';
import { viewOf, type XmlNode } from './nodes.js';
import { Output } from './output.js';
import { scan, type ScanOptions } from './scanner.js';
import { END, START, type Source } from './source.js';
import { sourceNode } from './tree.js';
import { writeNode } from './writer.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';

/** The deepest nesting of elements that is read unless the caller says otherwise. */
export const DEFAULT_MAX_DEPTH = 256;

/** Reads a whole document, and returns its root as an instance of the class that `binding` has for it. */
export function readDocument(input: Uint8Array | string, binding: Binding, options: ScanOptions): XmlNode {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) throw invalidValue('XML', input, 'bytes or a string');
  const text = typeof input === 'string' ? input.replace(/^\uFEFF/, '') : decodeXml(input, options.part);
  return viewOf(sourceNode(scan(text, binding, options), 0, undefined));
}

/** How {@link marshal} writes. */
export interface MarshalOptions {
  /** Whether to use the Strict namespaces. By default, the dialect that the tree was read in. */
  strict?: boolean | undefined;
  /** Whether to start with an XML declaration. By default, only if the element was read with one. */
  declaration?: boolean | undefined;
  /** Pass `false` to write everything from the nodes, instead of copying unchanged source text. */
  reuseSource?: boolean | undefined;
}

/** Replaces what `output` holds with the UTF-8 of an element, and gives those bytes. See {@link marshal}. */
export function writeDocument(element: XmlNode, options: MarshalOptions, output = new Output()): Uint8Array {
  const node = requireNode(element);
  const strict = options.strict ?? node.root.source?.strict ?? false;
  const source = node.index === 0 && !node.parent ? node.source : undefined;
  output.length = 0;
  if (source) output.text(prologOf(source, options.declaration));
  else if (options.declaration) output.text(`${DECLARATION}\r\n`);
  writeNode(node, { strict, reuseSource: options.reuseSource ?? true }, output);
  if (source) output.text(source.text.slice(source.field(0, END)));
  return output.bytes;
}

/** What comes before the root element, with a declaration only if one is wanted, and then one that says UTF-8. */
function prologOf(source: Source, wantsDeclaration: boolean | undefined): string {
  const original = declarationOf(source.text);
  const isUsable = original !== '' && !/encoding\s*=\s*["'](?!utf-8["'])/i.test(original);
  const declaration = (wantsDeclaration ?? original !== '') ? (isUsable ? original : DECLARATION) : '';
  return declaration + source.text.slice(original.length, source.field(0, START));
}

/** The XML of an element, with the namespace declarations that it needs. Encode the result as UTF-8. */
export function marshal(element: XmlNode, options: MarshalOptions = {}): string {
  return decodeUtf8(writeDocument(element, options));
}
