import * as p from '../../generated/p.js';
import { Collection } from '../core/collection.js';
import { PptxError } from '../errors.js';
import type { Part } from '../opc/part.js';
import { ChildIndex } from '../xml/child-index.js';
import { Slide } from './slide.js';
import { pageOf } from './slide-factory.js';

/** The slides of a presentation, in order. */
export class SlideCollection extends Collection<Slide> {
  private readonly index = new ChildIndex((entry) =>
    entry instanceof p.CT_SlideIdListEntry ? this.slideFor(entry) : undefined,
  );

  /** @internal */
  constructor(private readonly mainPart: Part) {
    super();
  }

  /** @internal */
  protected items(): readonly Slide[] {
    return this.index.of(this.mainPart.xmlAs(p.CT_Presentation).sldIdLst);
  }

  private slideFor(entry: p.CT_SlideIdListEntry): Slide {
    const { name, relationships } = this.mainPart;
    const part = relationships.get(entry.rId)?.part;
    if (!part)
      throw new PptxError('CORRUPT_PACKAGE', `${name} lists a slide (${entry.rId}) that the file lacks.`, {
        part: name,
      });
    return pageOf(part, Slide);
  }
}
