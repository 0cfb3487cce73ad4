import * as a from '../../generated/a.js';
import { ChildIndex } from '../xml/child-index.js';
import { AlternateContent, type XmlNode } from '../xml/nodes.js';
import { glance } from '../xml/sharing.js';

/** The elements that are listed as portions. */
export type PortionElement = a.CT_RegularTextRun | a.CT_TextField | a.CT_TextLineBreak;

/** Whether a node is a run, a field or a soft break. */
export function isPortionElement(node: XmlNode): node is PortionElement {
  return node instanceof a.CT_RegularTextRun || node instanceof a.CT_TextField || node instanceof a.CT_TextLineBreak;
}

/** The child elements, with each `mc:AlternateContent` replaced by the content of one branch. */
export function listedChildren(parent: XmlNode, branchIndex = 0): XmlNode[] {
  const children = parent.childElements;
  if (!children.some((child) => child instanceof AlternateContent)) return children;
  return children.flatMap((child) => {
    if (!(child instanceof AlternateContent)) return child;
    const branch = child.branches[branchIndex] ?? child.branches.at(-1);
    return branch ? listedChildren(branch, branchIndex) : [];
  });
}

/** Constant-time access to those `listedChildren` that `select` accepts. */
export class ListedIndex<T> {
  private hasMetBranches = false;
  private readonly index = new ChildIndex((child) => {
    this.hasMetBranches ||= child instanceof AlternateContent;
    return this.select(child);
  });

  constructor(private readonly select: (child: XmlNode) => T | undefined) {}

  /** The accepted children of `parent`. */
  of(parent: XmlNode): readonly T[] {
    const direct = this.index.of(parent);
    return this.hasMetBranches ? listedChildren(parent).flatMap((child) => this.select(child) ?? []) : direct;
  }
}

/** The paragraphs of a text body. */
export function paragraphsIn(body: a.CT_TextBody): a.CT_TextParagraph[] {
  return listedChildren(body).filter((child) => child instanceof a.CT_TextParagraph);
}

/** The runs, fields and soft breaks of a paragraph. */
export function portionsIn(paragraph: a.CT_TextParagraph): PortionElement[] {
  return listedChildren(paragraph).filter(isPortionElement);
}

/** Breaks that stand for `\n` until their paragraph is in a body, where it can be split. */
export const paragraphBreaks = new WeakSet<XmlNode>();

/** The text of a run or field, or `\v` for a soft break. */
export function textOfPortion(element: PortionElement): string {
  if (element instanceof a.CT_TextLineBreak) return paragraphBreaks.has(element) ? '\n' : '\v';
  return element.t ?? '';
}

/** The text of a paragraph. */
export function textOfParagraph(paragraph: a.CT_TextParagraph): string {
  return portionsIn(paragraph).map(textOfPortion).join('');
}

/** The text of a body, with `\n` between its paragraphs. */
export function textOfBody(body: a.CT_TextBody): string {
  return paragraphsIn(glance(body)).map(textOfParagraph).join('\n');
}

/** The formatting of a paragraph's first text or, if it has none, that which waits for it. */
export function leadingFormat(paragraph: a.CT_TextParagraph): a.CT_TextCharacterProperties | undefined {
  const portions = portionsIn(paragraph);
  const first = portions.find((portion) => !(portion instanceof a.CT_TextLineBreak)) ?? portions[0];
  return first ? first.rPr : paragraph.endParaRPr;
}
