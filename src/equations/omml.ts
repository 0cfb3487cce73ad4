import type * as a from '../../generated/a.js';
import { binding } from '../../generated/binding.js';
import * as m from '../../generated/m.js';
import * as w from '../../generated/w.js';
import { invalidValue } from '../errors.js';
import { DEFAULT_MAX_DEPTH, readDocument } from '../xml/document.js';
import { RawNode, type XmlNode } from '../xml/nodes.js';
import { toItalic } from './italics.js';

/** An equation in Office Math Markup: a generated `m:oMath` or `m:oMathPara`, or the XML text of one. */
export type MathInput = m.CT_OMath | m.CT_OMathPara | string;

const MATH_FONT = { typeface: 'Cambria Math', panose: '02040503050406030204', pitchFamily: 18, charset: 0 };

/** Drops the formatting and bookmarks of Word, which PowerPoint does not read. What they wrap stays. */
function dropWordMarkup(node: XmlNode): void {
  for (const child of node.childElements) {
    dropWordMarkup(child);
    if (child.nodeName.namespace !== w.schemaNamespace.uri) continue;
    const isDeleted = ['del', 'moveFrom'].includes(child.nodeName.localName);
    for (const run of isDeleted ? [] : child.findChildren(m.CT_R)) node.insertBefore(run, child);
    child.detach();
  }
}

/** Drops the spacing of rows and columns, which Microsoft forbids in a drawing. */
function dropSpacing(math: m.CT_OMath): void {
  const spacing = [...math.descendants(m.CT_SpacingRule), ...math.descendants(m.CT_UnSignedInteger)];
  for (const element of spacing) element.detach();
}

function formatRun(run: m.CT_R, format: a.CT_TextCharacterPropertiesInit): void {
  const { nor, scr, sty } = run.rPr ?? {};
  const isText = nor !== undefined && nor.val !== false && nor.val !== 'off';
  const style = isText ? 'p' : (sty?.val ?? 'i');
  if (style === 'i' && !scr) for (const text of run.t) text.textValue = toItalic(text.textValue);
  applyFormat(run, { ...format, b: style.includes('b') || undefined, i: style.includes('i') });
}

/** Gives a run or a structure the math font and what it lacks of `format`. */
function applyFormat(holder: m.CT_R | m.CT_CtrlPr, format: a.CT_TextCharacterPropertiesInit): void {
  const properties = holder.getOrAdd('aRPr');
  properties.sz ??= format.sz;
  properties.b ??= format.b;
  properties.i ??= format.i;
  properties.latin ??= MATH_FONT;
  if (format.solidFill && !(properties.solidFill ?? properties.gradFill ?? properties.noFill))
    properties.solidFill = format.solidFill;
}

/** The properties of each structure, where the size and colour of its bar, bracket or sign are kept. */
function structureProperties(math: m.CT_OMath): { getOrAdd(key: 'ctrlPr'): m.CT_CtrlPr }[] {
  return [
    ...math.descendants(m.CT_Acc).map((it) => it.getOrAdd('accPr')),
    ...math.descendants(m.CT_Bar).map((it) => it.getOrAdd('barPr')),
    ...math.descendants(m.CT_BorderBox).map((it) => it.getOrAdd('borderBoxPr')),
    ...math.descendants(m.CT_Box).map((it) => it.getOrAdd('boxPr')),
    ...math.descendants(m.CT_D).map((it) => it.getOrAdd('dPr')),
    ...math.descendants(m.CT_EqArr).map((it) => it.getOrAdd('eqArrPr')),
    ...math.descendants(m.CT_F).map((it) => it.getOrAdd('fPr')),
    ...math.descendants(m.CT_Func).map((it) => it.getOrAdd('funcPr')),
    ...math.descendants(m.CT_GroupChr).map((it) => it.getOrAdd('groupChrPr')),
    ...math.descendants(m.CT_LimLow).map((it) => it.getOrAdd('limLowPr')),
    ...math.descendants(m.CT_LimUpp).map((it) => it.getOrAdd('limUppPr')),
    ...math.descendants(m.CT_M).map((it) => it.getOrAdd('mPr')),
    ...math.descendants(m.CT_Nary).map((it) => it.getOrAdd('naryPr')),
    ...math.descendants(m.CT_Phant).map((it) => it.getOrAdd('phantPr')),
    ...math.descendants(m.CT_Rad).map((it) => it.getOrAdd('radPr')),
    ...math.descendants(m.CT_SPre).map((it) => it.getOrAdd('sPrePr')),
    ...math.descendants(m.CT_SSub).map((it) => it.getOrAdd('sSubPr')),
    ...math.descendants(m.CT_SSubSup).map((it) => it.getOrAdd('sSubSupPr')),
    ...math.descendants(m.CT_SSup).map((it) => it.getOrAdd('sSupPr')),
  ];
}

/** A copy of a caller's equation as PowerPoint stores one: a `m:oMath` for each line. */
export function toMathLines(input: MathInput, format: a.CT_TextCharacterPropertiesInit): m.CT_OMath[] {
  const isMarkup = typeof input === 'string' && input.trimStart().startsWith('<');
  const root = isMarkup ? readDocument(input.trim(), binding, { maxDepth: DEFAULT_MAX_DEPTH }) : input;
  const given = root instanceof m.CT_OMathPara ? root.oMath : root instanceof m.CT_OMath ? [root] : [];
  if (given.length === 0) {
    throw invalidValue(
      'An equation',
      input,
      "m:oMath or m:oMathPara, as an element or as XML; for LaTeX, use latexToOmml from 'slidewright/latex'",
    );
  }
  return given.map((original) => {
    const math = original.clone();
    dropWordMarkup(math);
    dropSpacing(math);
    const unknown = math
      .descendants(RawNode)
      .find(({ kind, nodeName }) => kind === 'element' && nodeName.namespace === m.schemaNamespace.uri);
    if (unknown)
      throw invalidValue('An element of an equation', unknown.nodeName.localName, 'one that OMML allows in its place');
    for (const properties of structureProperties(math)) properties.getOrAdd('ctrlPr');
    for (const control of math.descendants(m.CT_CtrlPr)) applyFormat(control, { ...format, i: true });
    for (const run of math.descendants(m.CT_R)) formatRun(run, format);
    return math;
  });
}
