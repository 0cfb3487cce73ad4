import type * as a from '../../generated/a.js';
import * as c from '../../generated/c.js';
import { checkBoolean, checkString } from '../core/checks.js';
import { textOfBody } from '../text/content.js';
import { TextFrame } from '../text/text-frame.js';
import { setBodyText } from '../text/writing.js';
import { ChartTextElement, setPresence } from './chart-element.js';
import { readText } from './data/cache.js';
import { flag, NO, type AxisElement } from './model/elements.js';
import { richTextOf } from './settings.js';

/** The title of a chart or of an axis. Giving it text or formatting shows it. */
export class ChartTitle extends ChartTextElement<c.CT_Title> {
  private frame: TextFrame | undefined;

  /** @internal */
  constructor(
    private readonly owner: () => c.CT_Chart | AxisElement,
    private readonly look: () => a.CT_TextBodyInit,
  ) {
    super(() => owner().draft('title', { overlay: NO, txPr: look() }));
  }

  /** Whether there is a title. Hiding it discards its text and formatting. */
  get isVisible(): boolean {
    return this.xml !== undefined;
  }
  set isVisible(isVisible: boolean) {
    setPresence(this.element(), isVisible);
    this.noteVisibility(isVisible);
  }

  /** The text; empty if there is none, or if PowerPoint supplies it. Setting it ends any link to a cell. */
  get text(): string {
    const { tx } = this.element();
    return tx?.rich ? textOfBody(tx.rich) : (readText(tx) ?? '');
  }
  set text(text: string) {
    setBodyText(this.richText(), checkString('text', text));
    this.element().txPr = undefined;
    this.noteVisibility(true);
  }

  /** The paragraphs and portions of the text. */
  get textFrame(): TextFrame {
    return (this.frame ??= new TextFrame(() => this.richText()));
  }

  /** Whether the title lies over the plot instead of making room for itself. */
  get overlay(): boolean {
    return flag(this.element().overlay) ?? false;
  }
  set overlay(overlay: boolean) {
    this.element().overlay = { val: checkBoolean('overlay', overlay) };
  }

  /** @internal */
  protected override textBody(): a.CT_TextBody {
    return this.element().tx?.rich ?? super.textBody();
  }

  private richText(): a.CT_TextBody {
    return richTextOf(this.element(), this.look());
  }

  /** A chart with one series shows that series' name unless it is told not to. */
  private noteVisibility(isVisible: boolean): void {
    const owner = this.owner();
    if (owner instanceof c.CT_Chart) owner.autoTitleDeleted = { val: !isVisible };
  }
}
