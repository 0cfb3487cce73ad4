import * as a from '../../generated/a.js';
import { checkString } from '../core/checks.js';
import { facadeOf } from '../core/context.js';
import type { XmlNode } from '../xml/nodes.js';

/** The elements that are listed as portions. */
export type PortionElement = a.CT_RegularTextRun | a.CT_TextField | a.CT_TextLineBreak;

/** Whether a node is a run, a field or a soft break. */
export function isPortionElement(node: XmlNode): node is PortionElement {
  return node instanceof a.CT_RegularTextRun || node instanceof a.CT_TextField || node instanceof a.CT_TextLineBreak;
}

/** The text of a run or field, or `\v` for a soft break. */
export function textOfPortion(element: PortionElement): string {
  return element instanceof a.CT_TextLineBreak ? '\v' : (element.t ?? '');
}

/** Runs for the text of one paragraph, with a soft break for each `\v` or line end. */
export function newRuns(text: string, format: a.CT_TextCharacterProperties | undefined): PortionElement[] {
  return text
    .split(/\r\n|[\v\r\n]/)
    .flatMap((line, index) => [
      ...(index > 0 ? [new a.CT_TextLineBreak({ rPr: format?.clone() })] : []),
      ...(line === '' ? [] : [new a.CT_RegularTextRun({ rPr: format?.clone(), t: line })]),
    ]);
}

/** A stretch of text with one formatting. */
export class Portion {
  /** @internal */
  constructor(
    /** The run, field or soft break. */
    readonly xml: PortionElement,
  ) {}

  /** The text. A field gives its cached text, and a soft break `\v`. */
  get text(): string {
    return textOfPortion(this.xml);
  }
  set text(text: string) {
    const { xml } = this;
    if (!/[\v\r\n]/.test(checkString('text', text)) && !(xml instanceof a.CT_TextLineBreak)) {
      xml.t = text;
      return;
    }
    for (const run of newRuns(text, xml.rPr)) xml.parentNode?.insertBefore(run, xml);
    xml.detach();
  }
}

/** The portion that shows an element. */
export function portionOf(element: PortionElement): Portion {
  return facadeOf(element, Portion, () => new Portion(element));
}
