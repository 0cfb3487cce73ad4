import type * as a from '../../generated/a.js';
import { Collection } from '../core/collection.js';
import { checkWritable, existing } from '../core/context.js';
import { keepingAnimations } from '../core/paragraph-animations.js';
import { invalidValue } from '../errors.js';
import { leadingFormat, ListedIndex, PARAGRAPHS } from './content.js';
import { Paragraph, paragraphOf } from './paragraph.js';
import { insertListed, removeListed, takeOrCopy } from './placement.js';
import { fillers, keepFormatIfEmpty, splitAtLineEnds } from './writing.js';

function fillerAmong(paragraphs: readonly Paragraph[]): a.CT_TextParagraph | undefined {
  const only = paragraphs.length === 1 ? paragraphs[0] : undefined;
  return only && fillers.has(only.xml) && only.portions.length === 0 ? only.xml : undefined;
}

/** The paragraphs of a text frame. A frame with no text starts with one empty paragraph. */
export class ParagraphCollection extends Collection<Paragraph> {
  private readonly index = new ListedIndex(PARAGRAPHS, paragraphOf);

  /** @internal */
  constructor(private readonly body: () => a.CT_TextBody) {
    super();
  }

  /** The text body; `undefined` until there is one. */
  get xml(): a.CT_TextBody | undefined {
    return existing(this.body());
  }

  /** Adds a paragraph at the end and returns it. One that is already in a frame is copied. */
  add(paragraph: Paragraph | string): Paragraph {
    return this.insert(this.length, paragraph);
  }

  /** Adds a paragraph at `index` and returns it. One that is already in a frame is copied. */
  insert(index: number, paragraph: Paragraph | string): Paragraph {
    const before = this.itemAfterInsertion(index);
    const given = typeof paragraph === 'string' ? new Paragraph(paragraph) : paragraph;
    if (!(given instanceof Paragraph)) throw invalidValue('paragraph', paragraph, 'a Paragraph or a string');
    const body = this.body();
    const element = takeOrCopy(given.xml, body);
    keepingAnimations(body, () => {
      fillerAmong(this.index.of(body))?.detach();
      insertListed(body, element, before?.xml);
    });
    splitAtLineEnds(element);
    return paragraphOf(element);
  }

  /** Removes a paragraph. It can be added again, here or elsewhere. */
  remove(paragraph: Paragraph): void {
    this.removeAt(this.positionOf(paragraph, 'paragraph'));
  }

  /** Removes the paragraph at `index`. */
  removeAt(index: number): void {
    this.removeAll([this.get(index)]);
  }

  /** Removes all paragraphs. If none is added afterwards, the file gets the one empty paragraph that it needs. */
  clear(): void {
    this.removeAll(this.toArray());
  }

  /** @internal */
  protected items(): readonly Paragraph[] {
    const all = this.index.of(this.body());
    return fillerAmong(all) ? [] : all;
  }

  private removeAll(paragraphs: readonly Paragraph[]): void {
    const body = this.body();
    checkWritable(body);
    const first = paragraphs[0]?.xml;
    if (first && paragraphs.length === this.length) {
      const filler = body.add('p', { pPr: first.pPr });
      keepFormatIfEmpty(filler, leadingFormat(first));
      fillers.add(filler);
    }
    keepingAnimations(body, () => {
      for (const { xml } of paragraphs.toReversed()) removeListed(xml);
    });
  }
}
