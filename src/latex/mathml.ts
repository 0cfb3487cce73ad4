import * as m from '../../generated/m.js';
import { invalidValue } from '../errors.js';
import type { XmlNode } from '../xml/nodes.js';
import { nameOf, runOf } from './tokens.js';

// Presentation MathML is a flat row of symbols. OMML also says what a sum or a function applies to.

const ON = { val: 'on' } as const;
const BIG_OPERATOR = /^[∏∐∑∫-∳⋀-⋃⨀-⨆⨉-⨜]$/;
/** Operators that bind more loosely than a sum or an integral, and so end its operand. */
const ENDS_OPERAND = /^[-+−±∓=≠<>≤≥≪≫≈≃≅≡∼∝→⇒⇔⟹⟺∈⊂⊆,;]$/;
const FUNCTION_APPLICATION = '\u2061';
const GROUPING = /^[⏞⏟⎴⎵⏜⏝⏠⏡]$/;
/** The combining form of each accent. */
const ACCENTS = new Map(
  Object.entries({
    ˆ: '\u0302',
    '^': '\u0302',
    '~': '\u0303',
    '˜': '\u0303',
    '‾': '\u0305',
    '¯': '\u0305',
    ˉ: '\u0305',
    '˘': '\u0306',
    '˙': '\u0307',
    '¨': '\u0308',
    '˚': '\u030a',
    '˝': '\u030b',
    ˇ: '\u030c',
    '´': '\u0301',
    ˊ: '\u0301',
    '`': '\u0300',
    ˋ: '\u0300',
    '…': '\u20db',
    '→': '\u20d7',
    '←': '\u20d6',
    '↔': '\u20e1',
    '↼': '\u20d0',
    '⇀': '\u20d1',
  }),
);
const SCRIPTS = ['msub', 'msup', 'msubsup', 'munder', 'mover', 'munderover'];
const WRAPPERS = ['math', 'mrow', 'mstyle', 'mpadded'];

const isFence = (node: XmlNode | undefined): boolean => nameOf(node) === 'mo' && node?.getAttribute('fence') === 'true';
const isBoxed = (node: XmlNode): boolean => /(?:^|;)\s*border:/.test(node.getAttribute('style') ?? '');

function isFenced(node: XmlNode): boolean {
  const children = node.childElements;
  const [first, last] = [children[0], children.at(-1)];
  const isPair = first !== last && isFence(first) && isFence(last) && !children.slice(1, -1).some(isFence);
  return isPair && [first, last].every((it) => (it?.textContent.length ?? 0) <= 1);
}

/** The items of a row, with the elements that only group them taken away. */
function flatten(nodes: readonly XmlNode[]): XmlNode[] {
  return nodes.flatMap((node) =>
    WRAPPERS.includes(nameOf(node) ?? '') && !isFenced(node) && !isBoxed(node) ? flatten(node.childElements) : node,
  );
}

const argument = (...nodes: (XmlNode | undefined)[]): m.CT_OMathArgInit => ({
  children: row(nodes.filter((node) => node !== undefined)),
});

/** The one operator that an element consists of. */
function operatorIn(node: XmlNode | undefined): string {
  const [only, ...rest] = flatten(node ? [node] : []);
  return only && rest.length === 0 && nameOf(only) === 'mo' ? only.textContent : '';
}

/** The base of a script element, and what stands below and above it. */
function scriptsOf(node: XmlNode): Record<'base' | 'below' | 'above', XmlNode | undefined> {
  if (!SCRIPTS.includes(nameOf(node) ?? '')) return { base: node, below: undefined, above: undefined };
  const [base, first, second] = node.childElements;
  return ['msup', 'mover'].includes(nameOf(node) ?? '')
    ? { base, below: undefined, above: first }
    : { base, below: first, above: second };
}

const isBigOperator = (node: XmlNode): boolean => BIG_OPERATOR.test(operatorIn(scriptsOf(node).base));

function bigOperator(node: XmlNode, operand: readonly XmlNode[]): m.CT_Nary {
  const { base, below, above } = scriptsOf(node);
  const limLoc = { val: /^m(?:under|over)/.test(nameOf(node) ?? '') ? 'undOvr' : 'subSup' } as const;
  const naryPr = {
    chr: { val: operatorIn(base) },
    limLoc,
    subHide: below ? undefined : ON,
    supHide: above ? undefined : ON,
  };
  return new m.CT_Nary({ naryPr, sub: argument(below), sup: argument(above), e: argument(...operand) });
}

/** Where the operand that starts at `start` ends: at a loose operator, or at a bracket that it did not open. */
function endOfOperand(items: readonly XmlNode[], start: number): number {
  let depth = 0;
  for (let at = start; at < items.length; at++) {
    const operator = operatorIn(items[at]);
    depth += Number(/^[([{]$/.test(operator)) - Number(/^[)\]}]$/.test(operator));
    if (depth < 0 || (depth === 0 && at > start && ENDS_OPERAND.test(operator))) return at;
  }
  return items.length;
}

const isApplied = (items: readonly XmlNode[], at: number): boolean =>
  items[at + 1]?.textContent === FUNCTION_APPLICATION;

/** The items that the function or big operator at `at` applies to, as a range. */
function rangeAfter(items: readonly XmlNode[], at: number): [start: number, end: number] {
  let start = at + (isApplied(items, at) ? 2 : 1);
  while (nameOf(items[start]) === 'mspace') start++;
  const first = items[start];
  const takesOne =
    isApplied(items, at) && first && nameOf(first) !== 'mo' && !isBigOperator(first) && !isApplied(items, start);
  return [start, takesOne ? start + 1 : endOfOperand(items, start)];
}

function row(nodes: readonly XmlNode[]): XmlNode[] {
  const items = flatten(nodes);
  const converted: XmlNode[] = [];
  for (let at = 0, item = items[0]; item; item = items[at]) {
    const [start, end] = isBigOperator(item) || isApplied(items, at) ? rangeAfter(items, at) : [at + 1, at + 1];
    const operand = items.slice(start, end);
    if (isBigOperator(item)) converted.push(bigOperator(item, operand));
    else if (operand.length > 0) converted.push(new m.CT_Func({ fName: argument(item), e: argument(...operand) }));
    else converted.push(...convert(item));
    at = end;
  }
  return converted;
}

function delimited({ childElements }: XmlNode): m.CT_D {
  const parts: XmlNode[][] = [[]];
  let separator: string | undefined;
  for (const child of childElements.slice(1, -1)) {
    const isSeparator =
      child.getAttribute('form') === 'infix' &&
      child.getAttribute('stretchy') === 'true' &&
      child.textContent.length === 1;
    if (isSeparator && (separator ??= child.textContent) === child.textContent) parts.push([]);
    else parts.at(-1)?.push(child);
  }
  const [begChr, endChr] = [childElements[0], childElements.at(-1)].map((fence) => ({ val: fence?.textContent ?? '' }));
  const sepChr = separator === undefined ? undefined : { val: separator };
  return new m.CT_D({ dPr: { begChr, sepChr, endChr }, e: parts.map((part) => argument(...part)) });
}

/** Something with a mark or a limit above or below it. */
function stacked(e: m.CT_OMathArgInit, mark: XmlNode, pos: 'top' | 'bot'): XmlNode {
  const operator = operatorIn(mark);
  // `\overset` gives no such attribute, and so its arrow stays a limit.
  const isMark = mark.getAttribute('stretchy') !== undefined;
  const accent = isMark && pos === 'top' ? ACCENTS.get(operator) : undefined;
  if (accent) return new m.CT_Acc({ accPr: { chr: { val: accent } }, e });
  if (GROUPING.test(operator) || (isMark && operator.length === 1)) {
    return new m.CT_GroupChr({
      groupChrPr: { chr: { val: operator }, pos: { val: pos }, vertJc: { val: pos === 'top' ? 'bot' : 'top' } },
      e,
    });
  }
  return new (pos === 'top' ? m.CT_LimUpp : m.CT_LimLow)({ e, lim: argument(mark) });
}

function underOver(node: XmlNode): XmlNode[] {
  const { base, below, above } = scriptsOf(node);
  let content = row(base ? [base] : []);
  for (const [mark, pos] of [
    [below, 'bot'],
    [above, 'top'],
  ] as const) {
    // A mark of nothing but space only sets a least width.
    if (mark && mark.textContent !== '') content = [stacked({ children: content }, mark, pos)];
  }
  return content;
}

function scripted(e: m.CT_OMathArgInit, below: XmlNode | undefined, above: XmlNode | undefined): XmlNode {
  const [sub, sup] = [argument(below), argument(above)];
  if (below && above) return new m.CT_SSubSup({ e, sub, sup });
  return below ? new m.CT_SSub({ e, sub }) : new m.CT_SSup({ e, sup });
}

function multiScripted({ childElements: [base, ...scripts] }: XmlNode): XmlNode[] {
  const split = scripts.findIndex((script) => nameOf(script) === 'mprescripts');
  const [[below, above], [preBelow, preAbove]] =
    split < 0 ? [scripts, []] : [scripts.slice(0, split), scripts.slice(split + 1)];
  const content = below ? [scripted(argument(base), below, above)] : row(base ? [base] : []);
  return split < 0
    ? content
    : [new m.CT_SPre({ sub: argument(preBelow), sup: argument(preAbove), e: { children: content } })];
}

/** One line of an equation array. Its odd `&` marks are the points that line up, and its even ones part the columns. */
function alignedLine(cells: readonly XmlNode[], sides: readonly (string | undefined)[]): m.CT_OMathArgInit {
  const children = cells.flatMap((cell, column) => {
    const [side, previous] = [sides[column], sides[column - 1]];
    const closesPair = previous === 'right' && side === 'left';
    const gap = column === 0 || closesPair ? '' : `${previous === 'right' ? '&' : ''}\u2003&`;
    const textValue = gap + (side === 'left' ? '&' : '');
    return [...(textValue ? [new m.CT_R({ t: [{ textValue }] })] : []), ...row(cell.childElements)];
  });
  return { children };
}

function table({ childElements }: XmlNode): XmlNode[] {
  // Empty cells of half the width only centre a numbered line.
  const isPadding = (cell: XmlNode): boolean =>
    cell.textContent === '' && /width:\s*50%/.test(cell.getAttribute('style') ?? '');
  const rows = childElements.map((line) => line.childElements.filter((cell) => !isPadding(cell)));
  const widest = rows.reduce((most, cells) => (cells.length > most.length ? cells : most), []);
  if (widest.length === 0) return [];
  const sides = widest.map((cell) => /tml-(left|right)/.exec(cell.getAttribute('class') ?? '')?.[1]);
  if (sides.length === 1 || !sides.includes(undefined))
    return [new m.CT_EqArr({ e: rows.map((cells) => alignedLine(cells, sides)) })];
  const mr = rows.map((cells) => ({ e: widest.map((_, column) => argument(...(cells[column]?.childElements ?? []))) }));
  return [new m.CT_M({ mPr: { plcHide: ON, mcs: { mc: [{ mcPr: { count: { val: widest.length } } }] } }, mr })];
}

function enclosed(node: XmlNode): XmlNode {
  const notation = node.getAttribute('notation') ?? 'box';
  const e = argument(...node.childElements);
  if (notation === 'top' || notation === 'bottom')
    return new m.CT_Bar({ barPr: { pos: { val: notation === 'top' ? 'top' : 'bot' } }, e });
  const when = (pattern: RegExp): typeof ON | undefined => (pattern.test(notation) ? ON : undefined);
  const hide = when(/strike/);
  const strikes = { strikeH: when(/horizontal/), strikeBLTR: when(/updiagonal/), strikeTLBR: when(/downdiagonal/) };
  return new m.CT_BorderBox({
    borderBoxPr: { hideTop: hide, hideBot: hide, hideLeft: hide, hideRight: hide, ...strikes },
    e,
  });
}

function convert(node: XmlNode): XmlNode[] {
  const name = nameOf(node) ?? '';
  const [first, second] = node.childElements;
  if (WRAPPERS.includes(name)) return [isFenced(node) ? delimited(node) : enclosed(node)];
  switch (name) {
    case 'mi':
    case 'mn':
    case 'mo':
    case 'mtext':
    case 'mspace':
    case 'none':
      return first ? row(node.childElements) : runOf(node);
    case 'mfrac': {
      const type =
        parseFloat(node.getAttribute('linethickness') ?? '1') === 0 ? ({ val: 'noBar' } as const) : undefined;
      return [new m.CT_F({ fPr: { type }, num: argument(first), den: argument(second) })];
    }
    case 'msqrt':
      return [new m.CT_Rad({ radPr: { degHide: ON }, e: argument(...node.childElements) })];
    case 'mroot':
      return [new m.CT_Rad({ deg: argument(second), e: argument(first) })];
    case 'msub':
    case 'msup':
    case 'msubsup': {
      const { base, below, above } = scriptsOf(node);
      // An empty base would show as a dotted box.
      const children = row(base ? [base] : []);
      return [scripted(children.length > 0 ? { children } : { r: [{ t: [{ textValue: '\u200b' }] }] }, below, above)];
    }
    case 'munder':
    case 'mover':
    case 'munderover':
      return underOver(node);
    case 'mmultiscripts':
      return multiScripted(node);
    case 'mtable':
      return table(node);
    case 'menclose':
      return [enclosed(node)];
    case 'mphantom':
      return [new m.CT_Phant({ phantPr: { show: { val: 'off' } }, e: argument(...node.childElements) })];
    default:
      throw invalidValue('A part of a formula', name, 'one that an Office equation can hold');
  }
}

/** The OMML for the `math` element of presentation MathML. */
export function mathmlToOmml(math: XmlNode): m.CT_OMath {
  return new m.CT_OMath({ children: row([math]) });
}
