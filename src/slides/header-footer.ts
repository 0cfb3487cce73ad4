import * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { checkBoolean, checkEnum, checkString } from '../core/checks.js';
import { deckOf } from '../core/context.js';
import { copyElement } from '../core/copy-parts.js';
import { basePartsOf } from '../core/inheritance.js';
import { invalidValue } from '../errors.js';
import { AutoShape } from '../shapes/auto-shape.js';
import { dateFieldText, FieldType, newField } from '../text/field.js';
import { addPlaceholderFor } from './apply-layout.js';
import type { BaseSlide } from './base-slide.js';
import { markOf, ORPHAN_INDEX, typeOf } from './placeholder-collection.js';
import { newPlaceholder } from './template/building-blocks.js';
import { marginPlan, type Margin } from './template/margins.js';

const DATE_FORMATS = Object.values(FieldType).filter((type) => type !== FieldType.SLIDE_NUMBER);

/**
 * The footer, date and number of a slide. Each is a placeholder that takes its place and look from the layout, and is
 * visible if the slide has it. Setting a text makes it visible; hiding one discards its text.
 */
export class HeaderFooterManager {
  /** @internal */
  constructor(
    private readonly page: BaseSlide,
    private readonly slideNumber: () => number,
  ) {}

  /** Whether the footer shows. */
  get isFooterVisible(): boolean {
    return this.isVisible('ftr');
  }

  /** Whether the number shows. */
  get isSlideNumberVisible(): boolean {
    return this.isVisible('sldNum');
  }

  /** Whether the date shows. */
  get isDateTimeVisible(): boolean {
    return this.isVisible('dt');
  }

  /** The text of the footer, if it shows. */
  get footerText(): string | undefined {
    return this.shapeOf('ftr')?.textFrame.text;
  }

  /** The text of the date, if it shows. */
  get dateTimeText(): string | undefined {
    return this.shapeOf('dt')?.textFrame.text;
  }

  /** Shows the footer, with the text that the layout has for it, or hides it. */
  setFooterVisibility(isVisible: boolean): void {
    this.setVisibility('ftr', isVisible);
  }

  /** Shows the number, as a field that PowerPoint keeps up to date, or hides it. */
  setSlideNumberVisibility(isVisible: boolean): void {
    this.setVisibility('sldNum', isVisible);
  }

  /** Shows the date or hides it. It is a field for the current date, unless the layout has a fixed text. */
  setDateTimeVisibility(isVisible: boolean): void {
    this.setVisibility('dt', isVisible);
  }

  /** Shows the footer with this text. */
  setFooterText(text: string): void {
    this.setText('ftr', text);
  }

  /** Shows this fixed text as the date. */
  setDateTimeText(text: string): void {
    this.setText('dt', text);
  }

  /** Shows the current date or time in this format, as a field that PowerPoint keeps up to date. */
  setDateTimeFormat(format: Exclude<FieldType, 'slidenum'>): void {
    if (checkEnum<FieldType>('format', format, FieldType) === 'slidenum')
      throw invalidValue('format', format, 'a date format');
    writeField(this.shapeOf('dt') ?? this.add('dt'), format, dateFieldText(format, new Date()));
  }

  /** @internal */
  protected isVisible(margin: Margin): boolean {
    return this.page.placeholders.getByType(margin) !== undefined;
  }

  /** @internal */
  protected shapeOf(margin: Margin): AutoShape | undefined {
    return textShapeOf(this.page, margin);
  }

  /** @internal */
  protected setVisibility(margin: Margin, isVisible: boolean): void {
    this.page.checkPresent();
    if (checkBoolean('isVisible', isVisible) === this.isVisible(margin)) return;
    if (isVisible) this.fill(this.add(margin), margin);
    else for (const shape of this.page.placeholders) if (typeOf(shape) === margin) shape.remove();
  }

  /** @internal */
  protected setText(margin: Margin, text: string): void {
    checkString('text', text);
    (this.shapeOf(margin) ?? this.add(margin)).textFrame.text = text;
  }

  /** The placeholder of the layout or, failing that, of the master. */
  private baseOf(margin: Margin): AutoShape | undefined {
    const deck = deckOf(this.page.part);
    return basePartsOf(this.page.part)
      .map((part) => textShapeOf(deck.slideOf(part), margin))
      .find(Boolean);
  }

  private add(margin: Margin): AutoShape {
    const { page } = this;
    const base = this.baseOf(margin);
    if (!base) {
      const { slideSize, notesSize } = page.presentation;
      const plan = marginPlan(margin, page.xml instanceof p.CT_NotesSlide ? notesSize.size : slideSize, ORPHAN_INDEX);
      return page.shapes.place(AutoShape, plan.name, undefined, ({ id }) =>
        newPlaceholder({ ...plan, paragraphs: [{}] }, id),
      );
    }
    const shape = addPlaceholderFor(page, base);
    if (base.slide.part !== basePartsOf(page.part)[0]) {
      markOf(shape.xml).idx = ORPHAN_INDEX;
      shape.frame = base.frame;
    }
    return shape;
  }

  /** Gives a new placeholder the text of its base, with the fields worked out. */
  private fill(shape: AutoShape, margin: Margin): void {
    const base = this.baseOf(margin);
    const body = shape.xml.draft('txBody');
    const baseFields = base?.xml.descendants(a.CT_TextField) ?? [];
    const isFixed = baseFields.length === 0 && Boolean(base?.textFrame.text);
    if (margin === 'sldNum' && baseFields.length === 0) writeField(shape, FieldType.SLIDE_NUMBER, '');
    else if (margin === 'dt' && baseFields.length === 0 && !isFixed) writeField(shape, FieldType.DATE_TIME1, '');
    else if (base?.xml.txBody) body.p = base.xml.txBody.p.map((paragraph) => copyElement(paragraph, this.page.part));
    for (const field of body.descendants(a.CT_TextField)) {
      if (field.type === FieldType.SLIDE_NUMBER) field.t = String(this.slideNumber());
      else if (field.type?.startsWith('datetime')) {
        const format = DATE_FORMATS.find((it) => it === field.type) ?? FieldType.DATE_TIME1;
        Object.assign(field, { type: format, t: dateFieldText(format, new Date()) });
      }
    }
  }
}

/** The header, footer, date and number of a notes page, which take their place and look from the notes master. */
export class NotesSlideHeaderFooterManager extends HeaderFooterManager {
  /** Whether the header shows. */
  get isHeaderVisible(): boolean {
    return this.isVisible('hdr');
  }

  /** The text of the header, if it shows. */
  get headerText(): string | undefined {
    return this.shapeOf('hdr')?.textFrame.text;
  }

  /** Shows the header, with the text that the notes master has for it, or hides it. */
  setHeaderVisibility(isVisible: boolean): void {
    this.setVisibility('hdr', isVisible);
  }

  /** Shows the header with this text. */
  setHeaderText(text: string): void {
    this.setText('hdr', text);
  }
}

function textShapeOf(page: BaseSlide | undefined, margin: Margin): AutoShape | undefined {
  const shape = page?.placeholders.getByType(margin);
  return shape instanceof AutoShape ? shape : undefined;
}

/** Makes a field the only text of a shape, in the formatting of the text that was there. */
function writeField({ xml }: AutoShape, type: FieldType, text: string): void {
  const body = xml.draft('txBody');
  const [first] = body.p;
  body.p = [{ pPr: first?.pPr, fld: [newField(type, text, (first?.r[0] ?? first?.fld[0])?.rPr)] }];
}
