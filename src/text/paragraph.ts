import type * as a from '../../generated/a.js';
import { checkString } from '../core/checks.js';
import { Collection } from '../core/collection.js';
import { facadeOf } from '../core/context.js';
import { ChildIndex } from '../xml/child-index.js';
import { isPortionElement, newRuns, portionOf, textOfPortion, type Portion } from './portion.js';

/** The text of a paragraph element. */
export function textOfParagraph(paragraph: a.CT_TextParagraph): string {
  let text = '';
  for (const child of paragraph.childElements) if (isPortionElement(child)) text += textOfPortion(child);
  return text;
}

/** The formatting that new text in a paragraph takes. */
export function leadingFormat(paragraph: a.CT_TextParagraph): a.CT_TextCharacterProperties | undefined {
  const first = paragraph.childElements.find(isPortionElement);
  return first ? first.rPr : paragraph.endParaRPr;
}

/** Replaces the content of a paragraph element. */
export function writeParagraph(
  paragraph: a.CT_TextParagraph,
  text: string,
  format: a.CT_TextCharacterProperties | undefined,
): void {
  const runs = newRuns(text, format);
  const { pPr, endParaRPr } = paragraph;
  for (const child of paragraph.childElements) if (child !== pPr && child !== endParaRPr) child.detach();
  for (const run of runs) paragraph.append(run);
  if (runs.length === 0 && format) paragraph.endParaRPr = format;
}

/** The portions of a paragraph. */
export class PortionCollection extends Collection<Portion> {
  private readonly index = new ChildIndex((child) => (isPortionElement(child) ? portionOf(child) : undefined));

  /** @internal */
  constructor(private readonly paragraph: a.CT_TextParagraph) {
    super();
  }

  /** @internal */
  protected items(): readonly Portion[] {
    return this.index.of(this.paragraph);
  }
}

/** One paragraph of text. */
export class Paragraph {
  /** Its runs, fields and soft breaks. */
  readonly portions: PortionCollection;

  /** @internal */
  constructor(
    /** The `a:p` element. */
    readonly xml: a.CT_TextParagraph,
  ) {
    this.portions = new PortionCollection(xml);
  }

  /** The text, with `\v` for a soft break. Setting it keeps the formatting of the first run. */
  get text(): string {
    return textOfParagraph(this.xml);
  }
  set text(text: string) {
    writeParagraph(this.xml, checkString('text', text), leadingFormat(this.xml));
  }
}

/** The paragraph that shows an element. */
export function paragraphOf(element: a.CT_TextParagraph): Paragraph {
  return facadeOf(element, Paragraph, () => new Paragraph(element));
}
