import * as a from '../../generated/a.js';
import { checkString } from '../core/checks.js';
import { facadeOf } from '../core/context.js';
import { textOfParagraph } from './content.js';
import { ParagraphFormat } from './paragraph-format.js';
import { PortionCollection } from './portion-collection.js';
import { PortionFormat } from './portion-format.js';
import { setParagraphText } from './writing.js';

/** One paragraph of text. */
export class Paragraph {
  /** The `a:p` element. */
  readonly xml: a.CT_TextParagraph;
  private portionList: PortionCollection | undefined;
  private format: ParagraphFormat | undefined;
  private endFormat: PortionFormat | undefined;

  /** Makes a paragraph to format and then add to a text frame. */
  constructor(text?: string);
  /** @internal */
  constructor(element: a.CT_TextParagraph);
  constructor(content: string | a.CT_TextParagraph = '') {
    this.xml = content instanceof a.CT_TextParagraph ? content : new a.CT_TextParagraph();
    this.xml.facade = this;
    if (content !== this.xml) this.text = checkString('text', content);
  }

  /** Its runs, fields and soft breaks. */
  get portions(): PortionCollection {
    return (this.portionList ??= new PortionCollection(this.xml));
  }

  /** The alignment, spacing, indents and bullet. */
  get paragraphFormat(): ParagraphFormat {
    return (this.format ??= new ParagraphFormat(() => this.xml.draft('pPr')));
  }

  /** The format of the paragraph's end. It gives an empty paragraph its height, and text set later its look. */
  get endParagraphPortionFormat(): PortionFormat {
    return (this.endFormat ??= new PortionFormat(() => this.xml.draft('endParaRPr')));
  }

  /**
   * The text, with `\v` for a soft break. Setting it keeps the formatting of the first run. Each `\n`
   * starts a further paragraph of the same formatting.
   */
  get text(): string {
    return textOfParagraph(this.xml);
  }
  set text(text: string) {
    setParagraphText(this.xml, checkString('text', text));
  }
}

/** The paragraph that shows an element. */
export function paragraphOf(element: a.CT_TextParagraph): Paragraph {
  return facadeOf(element, Paragraph, () => new Paragraph(element));
}
