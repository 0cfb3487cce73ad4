import * as a from '../../generated/a.js';
import { checkString } from '../core/checks.js';
import { Collection } from '../core/collection.js';
import { existing } from '../core/context.js';
import { ChildIndex } from '../xml/child-index.js';
import { leadingFormat, paragraphOf, textOfParagraph, writeParagraph, type Paragraph } from './paragraph.js';

/** The paragraphs of a text frame. */
export class ParagraphCollection extends Collection<Paragraph> {
  private readonly index = new ChildIndex((child) =>
    child instanceof a.CT_TextParagraph ? paragraphOf(child) : undefined,
  );

  /** @internal */
  constructor(private readonly body: () => a.CT_TextBody) {
    super();
  }

  /** @internal */
  protected items(): readonly Paragraph[] {
    return this.index.of(this.body());
  }
}

/** The text of a shape, table cell or chart label. */
export class TextFrame {
  private paragraphList: ParagraphCollection | undefined;

  /** `body` gives the text body, as a draft if there is none yet. @internal */
  constructor(private readonly body: () => a.CT_TextBody) {}

  /** The text body; `undefined` until there is one. */
  get xml(): a.CT_TextBody | undefined {
    return existing(this.body());
  }

  /** The paragraphs. There is always at least one. */
  get paragraphs(): ParagraphCollection {
    return (this.paragraphList ??= new ParagraphCollection(this.body));
  }

  /**
   * All the text: `\n` separates paragraphs and `\v` is a soft break. Setting it keeps the formatting
   * of the first paragraph and run, and drops characters that XML cannot hold.
   */
  get text(): string {
    return this.body().p.map(textOfParagraph).join('\n');
  }
  set text(text: string) {
    const [firstLine = '', ...lines] = checkString('text', text).split(/\r\n?|\n/);
    const body = this.body().commit();
    const [first = body.add('p', {}), ...others] = body.p;
    const format = leadingFormat(first)?.clone();
    for (const paragraph of others) paragraph.detach();
    writeParagraph(first, firstLine, format?.clone());
    for (const line of lines) writeParagraph(body.add('p', { pPr: first.pPr }), line, format?.clone());
  }
}
