import type * as a from '../../generated/a.js';
import { checkString } from '../core/checks.js';
import { Format } from '../drawing/format.js';
import type { AnyShape } from '../shapes/shape-factory.js';
import type { Cell } from '../tables/cell.js';
import { textOfBody } from './content.js';
import { ParagraphCollection } from './paragraph-collection.js';
import { findTextIn, replaceTextIn, type TextMatch, type TextReplacement, type TextSearch } from './search.js';
import { TextFrameFormat } from './text-frame-format.js';
import { cellHolding, shapeHolding } from './text-owner.js';
import { setBodyText } from './writing.js';

/** The text of a shape, table cell or chart label. */
export class TextFrame extends Format<a.CT_TextBody> {
  private paragraphList: ParagraphCollection | undefined;
  private format: TextFrameFormat | undefined;

  /** The paragraphs. */
  get paragraphs(): ParagraphCollection {
    return (this.paragraphList ??= new ParagraphCollection(() => this.element()));
  }

  /** The margins, anchoring, wrapping, columns and direction. */
  get textFrameFormat(): TextFrameFormat {
    return (this.format ??= new TextFrameFormat(() => this.element().bodyPr));
  }

  /** The shape that holds the text; for a cell, its table. */
  get parentShape(): AnyShape | undefined {
    return shapeHolding(this.element());
  }

  /** The table cell that holds the text, if one does. */
  get parentCell(): Cell | undefined {
    return cellHolding(this.element());
  }

  /**
   * All the text: `\n` separates paragraphs and `\v` is a soft break. Setting it keeps the formatting
   * of the first paragraph and run, and drops characters that XML cannot hold.
   */
  get text(): string {
    return textOfBody(this.element());
  }
  set text(text: string) {
    setBodyText(this.element(), checkString('text', text));
  }

  /** Replaces every match, also across runs, and returns how many there were. The first matched run gives the formatting. */
  replaceText(search: TextSearch, replacement: TextReplacement): number {
    return replaceTextIn(this.element(), search, replacement);
  }

  /** The matches that `replaceText` would replace. */
  findText(search: TextSearch): TextMatch[] {
    return findTextIn(this.element(), search);
  }
}
