import * as m from '../../generated/m.js';
import type { XmlNode } from '../xml/nodes.js';

// The leaves of MathML: identifiers, numbers, operators, text and space.

/** The name of a MathML element. */
export const nameOf = (node: XmlNode | undefined): string | undefined => node?.nodeName.localName;

/** Spaces of Unicode by their width in em, the widest first. */
const SPACES = [
  [1, '\u2003'],
  [0.5, '\u2002'],
  [0.33, '\u2004'],
  [0.25, '\u2005'],
  [0.16, '\u2009'],
] as const;
const WIDEST_SPACE = 40;
const INVISIBLE_OPERATORS = /[\u2061-\u2064\u200b]|\p{Variation_Selector}/gu;

function spaceText(node: XmlNode): string {
  const width = node.getAttribute('width') ?? '';
  let left = Math.min(WIDEST_SPACE, parseFloat(width) / (width.endsWith('em') ? 1 : 10));
  let text = '';
  for (const [size, space] of SPACES) for (; left >= size; left -= size) text += space;
  return text;
}

/** The colour that an element, or one around it, gives. */
function colorOf(node: XmlNode | undefined): string | undefined {
  if (!node) return undefined;
  return /(?:^|;)\s*color:\s*#([0-9a-f]{6})\b/i.exec(node.getAttribute('style') ?? '')?.[1] ?? colorOf(node.parentNode);
}

function propertiesOf(node: XmlNode, text: string): m.CT_RPRInit | undefined {
  if (nameOf(node) === 'mtext') return { nor: {} };
  const isWord = /[A-Za-z]/.test(text) && (nameOf(node) !== 'mi' || text.length > 1);
  return isWord || node.getAttribute('mathvariant') === 'normal' ? { sty: { val: 'p' } } : undefined;
}

/** The run for a leaf, unless it shows nothing. */
export function runOf(node: XmlNode): m.CT_R[] {
  const textValue = nameOf(node) === 'mspace' ? spaceText(node) : node.textContent.replace(INVISIBLE_OPERATORS, '');
  if (textValue === '') return [];
  const val = colorOf(node)?.toUpperCase();
  const aRPr = val === undefined ? undefined : { solidFill: { srgbClr: { val } } };
  return [new m.CT_R({ rPr: propertiesOf(node, textValue), aRPr, t: [{ textValue }] })];
}
