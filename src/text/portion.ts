import * as a from '../../generated/a.js';
import { checkString } from '../core/checks.js';
import { checkWritable, facadeOf } from '../core/context.js';
import { legalText } from '../xml/characters.js';
import { isPortionElement, textOfPortion, type PortionElement } from './content.js';
import { PortionFormat } from './portion-format.js';
import { setPortionText } from './writing.js';
import { XmlNode } from '../xml/nodes.js';

/** A stretch of text with one formatting: a run, a field or a soft break. */
export class Portion {
  private element: PortionElement;
  private format: PortionFormat | undefined;
  /** The text of a portion that is not in a paragraph yet, where its breaks have nowhere to go. */
  private waitingText: string | undefined;

  /** Makes a portion to format and then add to a paragraph. */
  constructor(text?: string);
  /** @internal */
  constructor(element: PortionElement);
  constructor(content: string | PortionElement = '') {
    const isElement = content instanceof XmlNode && isPortionElement(content);
    this.element = isElement ? content : new a.CT_RegularTextRun({ t: '' });
    this.element.facade = this;
    if (!isElement) this.text = checkString('text', content);
  }

  /** The `a:r`, `a:fld` or `a:br` element. */
  get xml(): PortionElement {
    return this.element;
  }

  /** The font, colour and links. */
  get portionFormat(): PortionFormat {
    return (this.format ??= new PortionFormat(() => this.element.draft('rPr')));
  }

  /** For a field, its type: a {@link FieldType} or any other that the file has. Else `undefined`. */
  get fieldType(): string | undefined {
    return this.element instanceof a.CT_TextField ? (this.element.type ?? '') : undefined;
  }

  /**
   * The text. A field gives its cached text, and a soft break `\v`. Setting text with `\v` or `\n` adds
   * portions and paragraphs of the same formatting; this portion then holds the first stretch of text.
   */
  get text(): string {
    return this.waitingText ?? textOfPortion(this.element);
  }
  set text(text: string) {
    checkString('text', text);
    checkWritable(this.element);
    if (!this.element.parentNode) {
      this.waitingText = text.replace(/\r\n?/g, '\n').replace(/[^\v]+/g, legalText);
      Object.assign(this.element, { t: text });
      return;
    }
    const previous = this.element;
    this.element = setPortionText(previous, text);
    previous.facade = undefined;
    this.element.facade = this;
  }

  /** Writes the text that was set before the portion was in a paragraph. @internal */
  settle(): void {
    const { waitingText } = this;
    this.waitingText = undefined;
    if (waitingText !== undefined) this.text = waitingText;
  }
}

/** The portion that shows an element. */
export function portionOf(element: PortionElement): Portion {
  return facadeOf(element, Portion, () => new Portion(element));
}
