import { encodeUtf8 } from '../../platform/bytes.js';
import { Binding } from '../../xml/binding.js';
import { decodeXml } from '../../xml/decode.js';
import { readDocument } from '../../xml/document.js';
import { RawNode, type XmlNode } from '../../xml/nodes.js';
import { escapeMarkup, tag } from '../output/markup.js';

// An SVG picture is written afresh from the parts of it that only draw. Script, links, animation,
// foreign content and every reference to another file are left out.

const SVG = 'http://www.w3.org/2000/svg';
const XLINK = 'http://www.w3.org/1999/xlink';
const DRAWING_ELEMENT =
  /^(svg|g|defs|symbol|use|switch|style|path|rect|circle|ellipse|line|poly(line|gon)|text|tspan|textPath|image|(linear|radial)Gradient|stop|pattern|clipPath|mask|marker|filter|fe[A-Z][A-Za-z]+)$/;
const INTERNAL_TARGET = /^(#|data:image\/(png|jpe?g|gif);base64,)/;
/** CSS that could name another file: a function that takes a URL, an import, or an escape that hides either. */
const EXTERNAL_CSS = /url\((?!\s*['"]?#)|image(-set)?\(|src\(|@import|\\|javascript:/i;
const DOCTYPE = /<!DOCTYPE[^>[]*(\[[^\]]*\]\s*)?>/;
const SIMPLE_ENTITY = /<!ENTITY\s+(\w+)\s+"([^"&<]{0,200})"/g;
const DEEPEST = 100;

/** Illustrator and others write a DOCTYPE, with short entities for namespaces. Nothing in it is fetched. */
function withoutDoctype(text: string): string {
  const [doctype = ''] = DOCTYPE.exec(text.slice(0, 4096)) ?? [];
  const entities = new Map(Array.from(doctype.matchAll(SIMPLE_ENTITY), ([, name, value]) => [`&${name};`, value]));
  return text.replace(doctype, '').replace(/&\w+;/g, (entity) => entities.get(entity) ?? entity);
}

function safeCss(css: string): string {
  return css.replace(/[^;{}]+/g, (declaration) => (EXTERNAL_CSS.test(declaration) ? '' : declaration));
}

function safeAttributes(element: XmlNode): Record<string, string> {
  const entries = element.rawAttributes.flatMap(
    ({ name: { namespace, localName, prefix }, value }): [string, string][] => {
      if (localName === 'href' && [XLINK, ''].includes(namespace))
        return INTERNAL_TARGET.test(value) ? [['href', value]] : [];
      if (prefix === 'xml' && localName === 'space') return [['xml:space', value]];
      return namespace === '' && /^(?!on|xmlns)[a-z][\w-]*$/i.test(localName) ? [[localName, safeCss(value)]] : [];
    },
  );
  return Object.fromEntries(entries);
}

function safeContent(element: XmlNode): string {
  if (element.nodeName.localName === 'style') return escapeMarkup(safeCss(element.textContent));
  return element.childNodes
    .map((child) => {
      if (child instanceof RawNode && child.kind === 'text') return escapeMarkup(child.textContent);
      const { namespace, localName } = child.nodeName;
      const name = localName === 'a' ? 'g' : localName;
      return [SVG, ''].includes(namespace) && DRAWING_ELEMENT.test(name)
        ? tag(name, safeAttributes(child), safeContent(child))
        : '';
    })
    .join('');
}

/** An SVG file with nothing in it that runs or fetches. Throws `MALFORMED_XML`; gives `undefined` for other XML. */
export function safeSvg(bytes: Uint8Array): Uint8Array | undefined {
  const root = readDocument(withoutDoctype(decodeXml(bytes, undefined)), new Binding([]), { maxDepth: DEEPEST });
  if (root.nodeName.localName !== 'svg') return undefined;
  return encodeUtf8(tag('svg', { xmlns: SVG, ...safeAttributes(root) }, safeContent(root)));
}
