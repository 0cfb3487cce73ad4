import type * as a from '../../generated/a.js';
import { checkEnum, checkString } from '../core/checks.js';
import { Collection } from '../core/collection.js';
import { checkWritable } from '../core/context.js';
import { invalidValue } from '../errors.js';
import { ListedIndex, PORTIONS } from './content.js';
import { dateFieldText, FieldType, newField } from './field.js';
import { insertListed, removeListed, takeOrCopy } from './placement.js';
import { Portion, portionOf } from './portion.js';
import { slideHolding } from './text-owner.js';
import { BREAK } from './writing.js';

/** The runs, fields and soft breaks of a paragraph. */
export class PortionCollection extends Collection<Portion> {
  private readonly index = new ListedIndex(PORTIONS, portionOf);

  /** @internal */
  constructor(
    /** The `a:p` element. */
    readonly xml: a.CT_TextParagraph,
  ) {
    super();
  }

  /** Adds a portion at the end and returns it. One that is already in a paragraph is copied. */
  add(portion: Portion | string): Portion {
    return this.insert(this.length, portion);
  }

  /** Adds a portion at `index` and returns it. One that is already in a paragraph is copied. */
  insert(index: number, portion: Portion | string): Portion {
    const before = this.itemAfterInsertion(index);
    const given = typeof portion === 'string' ? new Portion(portion) : portion;
    if (!(given instanceof Portion)) throw invalidValue('portion', portion, 'a Portion or a string');
    const element = takeOrCopy(given.xml, this.xml);
    if (this.length === 0) element.rPr ??= this.xml.endParaRPr;
    insertListed(this.xml, element, before?.xml);
    const added = portionOf(element);
    added.settle();
    return added;
  }

  /**
   * Adds a slide number or date that PowerPoint keeps up to date. `text` is what other readers show; it
   * defaults to the slide's number or the present time.
   */
  addField(type: FieldType, text?: string): Portion {
    checkEnum('type', type, FieldType);
    if (text !== undefined && BREAK.test(checkString('text', text))) throw invalidValue('text', text, 'one line');
    const cached = text ?? (type === 'slidenum' ? this.slideNumberText() : dateFieldText(type, new Date()));
    return this.add(portionOf(newField(type, cached)));
  }

  /** Removes a portion. It can be added again, here or elsewhere. */
  remove(portion: Portion): void {
    this.removeAt(this.positionOf(portion, 'portion'));
  }

  /** Removes the portion at `index`. */
  removeAt(index: number): void {
    removeListed(this.get(index).xml);
  }

  /** Removes all portions. */
  clear(): void {
    checkWritable(this.xml);
    for (const portion of this.toArray().reverse()) removeListed(portion.xml);
  }

  /** @internal */
  protected items(): readonly Portion[] {
    return this.index.of(this.xml);
  }

  private slideNumberText(): string {
    const slide = slideHolding(this.xml);
    return slide && 'slideNumber' in slide ? String(slide.slideNumber) : '‹#›';
  }
}
