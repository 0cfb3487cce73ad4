import * as a from '../../generated/a.js';
import { checkWritable } from '../core/context.js';
import { keepingAnimations } from '../core/paragraph-animations.js';
import { outermost } from '../core/shape-elements.js';
import type { XmlNode } from '../xml/nodes.js';
import { leadingFormat, paragraphBreaks, paragraphsIn, portionsIn, type PortionElement } from './content.js';
import { insertAfter, takeOut } from './placement.js';

type RunFormat = a.CT_TextCharacterProperties | undefined;

/** Matches a soft break or a line end. */
export const BREAK = /(\r\n|[\v\r\n])/;

const LINE_END = /\r\n?|\n/;

/** Empty paragraphs that are there only because a body needs one, and are not listed. */
export const fillers = new WeakSet<a.CT_TextParagraph>();

function newRuns(text: string, format: RunFormat): PortionElement[] {
  if (text !== '' && !BREAK.test(text)) return [new a.CT_RegularTextRun({ rPr: format?.clone(), t: text })];
  return text.split(BREAK).flatMap((piece, index): PortionElement | [] => {
    if (index % 2 === 0) return piece === '' ? [] : new a.CT_RegularTextRun({ rPr: format?.clone(), t: piece });
    const lineBreak = new a.CT_TextLineBreak({ rPr: format?.clone() });
    if (piece !== '\v') paragraphBreaks.add(lineBreak);
    return lineBreak;
  });
}

/** Makes a paragraph that has no text keep `format` for its height, and for the text that comes later. */
export function keepFormatIfEmpty(paragraph: a.CT_TextParagraph, format: RunFormat): void {
  if (!format || format === paragraph.endParaRPr || portionsIn(paragraph).length > 0) return;
  const kept = format.clone();
  kept.hlinkClick = kept.hlinkMouseOver = undefined;
  paragraph.endParaRPr = kept;
}

/** Starts a new paragraph, formatted alike, at each `\n` in one that is in a body. */
export function splitAtLineEnds(paragraph: a.CT_TextParagraph): void {
  const body = paragraph.ancestor(a.CT_TextBody);
  if (!body) return;
  const { pPr, endParaRPr } = paragraph;
  const children = paragraph.childElements.filter((child) => child !== endParaRPr);
  if (!children.some((child) => paragraphBreaks.has(child))) return;
  const added: a.CT_TextParagraph[] = [];
  let format: RunFormat;
  for (const child of children) {
    if (child instanceof a.CT_TextLineBreak && paragraphBreaks.delete(child)) {
      format = child.rPr;
      takeOut(child);
      keepFormatIfEmpty(added.at(-1) ?? paragraph, format);
      added.push(new a.CT_TextParagraph({ pPr }));
    } else added.at(-1)?.append(child);
  }
  const last = added.at(-1) ?? paragraph;
  last.endParaRPr = endParaRPr;
  keepFormatIfEmpty(last, format);
  keepingAnimations(body, () => insertAfter(paragraph, added));
}

/**
 * Sets the text of a portion in a paragraph. Breaks in it make further elements with the same
 * formatting. Returns the one with the first of the text: `element`, unless that is of the wrong kind.
 */
export function setPortionText(element: PortionElement, text: string): PortionElement {
  checkWritable(element);
  const isBreak = element instanceof a.CT_TextLineBreak;
  if (isBreak && text === '\v') return element;
  if (!isBreak && !BREAK.test(text)) return Object.assign(element, { t: text });

  const pieces = newRuns(text, element.rPr);
  let main = pieces.find((piece) => piece instanceof a.CT_RegularTextRun) ?? (text[0] === '\v' ? pieces[0] : undefined);
  if (!main) pieces.unshift((main = new a.CT_RegularTextRun({ rPr: element.rPr, t: '' })));
  if (!isBreak && main instanceof a.CT_RegularTextRun) {
    element.t = main.t;
    pieces[pieces.indexOf(main)] = main = element;
  }
  insertAfter(element, pieces);
  if (main !== element) takeOut(element);
  const paragraph = main.parentNode;
  if (paragraph instanceof a.CT_TextParagraph) splitAtLineEnds(paragraph);
  // A branch of mc:AlternateContent cannot be split.
  else for (const piece of pieces) paragraphBreaks.delete(piece);
  return main;
}

function takeOutAll(nodes: readonly XmlNode[]): void {
  // From the end, which spares shifting the others.
  for (const node of nodes.toReversed()) takeOut(node);
}

function fill(paragraph: a.CT_TextParagraph, text: string, format: RunFormat): void {
  for (const run of newRuns(text, format)) paragraph.append(run);
  if (text === '') keepFormatIfEmpty(paragraph, format);
}

/** Replaces the content of a paragraph, and keeps the formatting of its first run. */
export function setParagraphText(paragraph: a.CT_TextParagraph, text: string): void {
  checkWritable(paragraph);
  const format = leadingFormat(paragraph);
  const { pPr, endParaRPr } = paragraph;
  const content = paragraph.childElements.filter((child) => child !== pPr && child !== endParaRPr);
  const first = content[0];
  if (content.length > 1) takeOutAll(content.slice(1));
  // The first run stays where it can, and with it the portion and formats that a user may hold.
  if (first instanceof a.CT_RegularTextRun && /[^\v\r\n]/.test(text)) return void setPortionText(first, text);
  if (first) takeOut(first);
  fill(paragraph, text, format);
  if (BREAK.test(text)) splitAtLineEnds(paragraph);
}

/** Takes out all but the first paragraph, and returns that. */
function keepFirstParagraph(body: a.CT_TextBody): a.CT_TextParagraph {
  const paragraphs = paragraphsIn(body.commit());
  const first = paragraphs[0] ?? body.add('p', {});
  const around = outermost(first);
  if (around !== first) body.insertBefore(first, around);
  if (around !== first || paragraphs.length > 1) {
    takeOutAll([...new Set([around, ...paragraphs.slice(1).map(outermost)])].filter((node) => node !== first));
  }
  fillers.delete(first);
  return first;
}

function writeBody(body: a.CT_TextBody, text: string): void {
  const first = keepFirstParagraph(body);
  if (!LINE_END.test(text)) return setParagraphText(first, text);
  const [firstLine = '', ...lines] = text.split(LINE_END);
  const format = leadingFormat(first);
  setParagraphText(first, firstLine);
  for (const line of lines) fill(body.add('p', { pPr: first.pPr }), line, format);
}

/** Replaces the content of a body, which may be a draft, and keeps the formatting of its first paragraph and run. */
export function setBodyText(body: a.CT_TextBody, text: string): void {
  checkWritable(body);
  keepingAnimations(body, () => writeBody(body, text));
}
