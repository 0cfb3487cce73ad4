import * as m from '../../generated/m.js';
import type { XmlNode } from '../xml/nodes.js';
import { fromItalic } from './italics.js';

const ONE_TERM = /^(?:[\d.]+|\P{M}\p{M}*)$/u;
const ROOTS: Readonly<Record<string, string>> = { '': '√', 2: '√', 3: '∛', 4: '∜' };

const isDelimited = (node: XmlNode): boolean =>
  node.findChildren(m.CT_D).length === 1 &&
  node.childElements.every((child) => child instanceof m.CT_D || child instanceof m.CT_CtrlPr);

/** An argument, in parentheses unless it reads as one term. */
function term(node: XmlNode, text = mathText(node)): string {
  return ONE_TERM.test(text) || isDelimited(node) ? text : `(${text})`;
}

const script = (mark: string, node: XmlNode, text = mathText(node)): string => text && `${mark}${term(node, text)}`;

/** A base that is a word, such as `log`, needs no parentheses. */
const base = (node: XmlNode, text = mathText(node)): string => (/^\p{L}*$/u.test(text) ? text : term(node, text));

function scriptedText(node: XmlNode): string | undefined {
  if (node instanceof m.CT_SSup) return base(node.e) + script('^', node.sup);
  if (node instanceof m.CT_SSub) return base(node.e) + script('_', node.sub);
  if (node instanceof m.CT_SSubSup) return base(node.e) + script('_', node.sub) + script('^', node.sup);
  if (node instanceof m.CT_SPre) return `(${script('_', node.sub)}${script('^', node.sup)})${term(node.e)}`;
  if (node instanceof m.CT_LimLow) return base(node.e) + script('_', node.lim);
  if (node instanceof m.CT_LimUpp) return base(node.e) + script('^', node.lim);
  if (!(node instanceof m.CT_Nary)) return undefined;
  return `${node.naryPr?.chr?.val ?? '∫'}${script('_', node.sub)}${script('^', node.sup)} ${mathText(node.e)}`;
}

function structureText(node: XmlNode): string | undefined {
  if (node instanceof m.CT_R) return fromItalic(node.t.map(({ textValue }) => textValue).join(''));
  if (node instanceof m.CT_F) return `${term(node.num)}${node.fPr?.type?.val === 'noBar' ? '¦' : '/'}${term(node.den)}`;
  if (node instanceof m.CT_Rad) {
    const degree = mathText(node.deg);
    return Object.hasOwn(ROOTS, degree) ? `${ROOTS[degree]}${term(node.e)}` : `√(${degree}&${mathText(node.e)})`;
  }
  if (node instanceof m.CT_D) {
    const { begChr, sepChr, endChr } = node.dPr ?? {};
    return `${begChr?.val ?? '('}${node.e.map(mathText).join(sepChr?.val ?? '|')}${endChr?.val ?? ')'}`;
  }
  if (node instanceof m.CT_Func) return `${mathText(node.fName)}${isDelimited(node.e) ? '' : ' '}${mathText(node.e)}`;
  if (node instanceof m.CT_Acc) return term(node.e) + (node.accPr?.chr?.val ?? '\u0302');
  if (node instanceof m.CT_Bar) return term(node.e) + (node.barPr?.pos?.val === 'top' ? '\u0305' : '\u0332');
  if (node instanceof m.CT_GroupChr) return (node.groupChrPr?.chr?.val ?? '⏟') + term(node.e);
  if (node instanceof m.CT_M) return node.mr.map((row) => row.e.map(mathText).join(' ')).join('; ');
  if (node instanceof m.CT_EqArr) return node.e.map((row) => mathText(row).replaceAll('&', '')).join('; ');
  if (node instanceof m.CT_OMathPara) return node.oMath.map(mathText).join('; ');
  if (node instanceof m.CT_Phant && [false, 'off'].includes(node.phantPr?.show?.val ?? true)) return '';
  return scriptedText(node);
}

/** An equation, or any part of one, on one line: `x=(−b±√(b^2−4ac))/(2a)`. */
export function mathText(math: XmlNode): string {
  const whole = structureText(math);
  if (whole !== undefined) return whole;
  let text = '';
  let endsOpen = false;
  for (const child of math.childElements) {
    const next = mathText(child);
    // Without a space, `x^2 y` would read as one exponent.
    text += endsOpen && /^[\p{L}\p{N}]/u.test(next) ? ` ${next}` : next;
    if (next !== '') endsOpen = !(child instanceof m.CT_R) && /[\p{L}\p{N}]$/u.test(next);
  }
  return text;
}
