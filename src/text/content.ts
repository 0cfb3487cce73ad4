import * as a from '../../generated/a.js';
import { ChildIndex } from '../xml/child-index.js';
import { AlternateContent, type XmlNode } from '../xml/nodes.js';
import { ClassFilter, glance, holdsAlternateContent } from '../xml/selection.js';

/** The elements that are listed as portions. */
export type PortionElement = a.CT_RegularTextRun | a.CT_TextField | a.CT_TextLineBreak;

/** Whether a node is a run, a field or a soft break. */
export function isPortionElement(node: XmlNode): node is PortionElement {
  return PORTIONS.accepts(node);
}

/** The child elements, with each `mc:AlternateContent` replaced by the content of one branch. */
export function listedChildren(parent: XmlNode, branchIndex = 0): XmlNode[] {
  if (!holdsAlternateContent(parent)) return parent.childElements;
  return parent.childElements.flatMap((child) => {
    if (!(child instanceof AlternateContent)) return child;
    const branch = child.branches[branchIndex] ?? child.branches.at(-1);
    return branch ? listedChildren(branch, branchIndex) : [];
  });
}

/** The class of the paragraphs of a body. */
export const PARAGRAPHS = new ClassFilter([a.CT_TextParagraph]);
/** The classes of the runs, fields and soft breaks of a paragraph. */
export const PORTIONS = new ClassFilter<PortionElement>([a.CT_RegularTextRun, a.CT_TextField, a.CT_TextLineBreak]);

function listed<Element extends XmlNode>(parent: XmlNode, filter: ClassFilter<Element>): Element[] {
  return holdsAlternateContent(parent) ? filter.among(listedChildren(parent)) : filter.childrenOf(parent);
}

/** Up to this many children, reading them again costs less than keeping an index. */
const FEW_CHILDREN = 8;

/** Constant-time access to the facades of those `listedChildren` that a filter accepts. */
export class ListedIndex<Element extends XmlNode, T> {
  private hasMetBranches = false;
  private index: ChildIndex<T> | undefined;

  constructor(
    private readonly filter: ClassFilter<Element>,
    private readonly facadeOf: (element: Element) => T,
  ) {}

  /** The facades of the listed children of `parent`. */
  of(parent: XmlNode): readonly T[] {
    const direct =
      parent.treeNode.slots.length > FEW_CHILDREN ? (this.index ??= this.newIndex()).of(parent) : undefined;
    return direct && !this.hasMetBranches ? direct : listed(parent, this.filter).map(this.facadeOf);
  }

  private newIndex(): ChildIndex<T> {
    return new ChildIndex((child) => {
      this.hasMetBranches ||= child instanceof AlternateContent;
      return this.filter.accepts(child) ? this.facadeOf(child) : undefined;
    });
  }
}

/** The paragraphs of a text body. */
export function paragraphsIn(body: a.CT_TextBody): a.CT_TextParagraph[] {
  return listed(body, PARAGRAPHS);
}

/** The runs, fields and soft breaks of a paragraph. */
export function portionsIn(paragraph: a.CT_TextParagraph): PortionElement[] {
  return listed(paragraph, PORTIONS);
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
  let text = '';
  for (const portion of portionsIn(paragraph)) text += textOfPortion(portion);
  return text;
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
