import type * as a from '../../generated/a.js';
import type * as c from '../../generated/c.js';
import { checkBoolean, checkString } from '../core/checks.js';
import { checkWritable } from '../core/context.js';
import { invalidValue } from '../errors.js';
import { textOfBody } from '../text/content.js';
import { TextFrame } from '../text/text-frame.js';
import { setBodyText } from '../text/writing.js';
import { ChartTextElement } from './chart-element.js';
import { LegendDataLabelPosition } from './enums.js';
import { flag, groupOf, NO, YES } from './model/elements.js';
import { allowedLabelPositions } from './model/label-positions.js';
import { enumSetting, numberFormatSetting, PLAIN_TEXT, readNumberFormat, richTextOf } from './settings.js';

/** The switches for what a label shows. */
export const LABEL_CONTENTS = [
  'showLegendKey',
  'showVal',
  'showCatName',
  'showSerName',
  'showPercent',
  'showBubbleSize',
] as const;
type Content = (typeof LABEL_CONTENTS)[number];

/** Whether labels show something. */
export function labelShows(labels: c.CT_DLbls | c.CT_DLbl | undefined, content: Content): boolean {
  return !flag(labels?.delete) && (flag(labels?.[content]) ?? false);
}

/** The settings with which labels start: those of `model`, which they stand in for. PowerPoint wants every switch. */
export function labelsLike(model: c.CT_DLbls | undefined): Omit<c.CT_DLblInit, 'idx' | 'layout' | 'tx'> {
  const switches = LABEL_CONTENTS.map((content): [Content, c.CT_BooleanInit] => [
    content,
    { val: labelShows(model, content) },
  ]);
  const { numFmt, spPr, txPr, dLblPos, separator } = model ?? {};
  return { numFmt, spPr, txPr, dLblPos, separator, ...Object.fromEntries(switches) };
}

/** What the labels of a series and the label of one point have in common. */
export abstract class DataLabelFormat<T extends c.CT_DLbls | c.CT_DLbl> extends ChartTextElement<T> {
  /** Whether anything is shown. Turning it on shows the value; turning it off hides all content. */
  get isVisible(): boolean {
    return LABEL_CONTENTS.some((content) => this.shows(content));
  }
  set isVisible(value: boolean) {
    checkWritable(this.element());
    if (checkBoolean('isVisible', value) && this.isVisible) return;
    for (const content of LABEL_CONTENTS) this.setShown(content, value && content === 'showVal');
    if (!value) this.dropOwnText();
  }

  /** Whether the value is shown. */
  get showValue(): boolean {
    return this.shows('showVal');
  }
  set showValue(value: boolean) {
    this.setShown('showVal', checkBoolean('showValue', value));
  }

  /** Whether the category, or the x value, is shown. */
  get showCategoryName(): boolean {
    return this.shows('showCatName');
  }
  set showCategoryName(value: boolean) {
    this.setShown('showCatName', checkBoolean('showCategoryName', value));
  }

  /** Whether the series' name is shown. */
  get showSeriesName(): boolean {
    return this.shows('showSerName');
  }
  set showSeriesName(value: boolean) {
    this.setShown('showSerName', checkBoolean('showSeriesName', value));
  }

  /** Whether the share of a pie or doughnut is shown. */
  get showPercentage(): boolean {
    return this.shows('showPercent');
  }
  set showPercentage(value: boolean) {
    this.setShown('showPercent', checkBoolean('showPercentage', value));
  }

  /** Whether the size of a bubble is shown. */
  get showBubbleSize(): boolean {
    return this.shows('showBubbleSize');
  }
  set showBubbleSize(value: boolean) {
    this.setShown('showBubbleSize', checkBoolean('showBubbleSize', value));
  }

  /** Whether the series' colour is shown beside the text. */
  get showLegendKey(): boolean {
    return this.shows('showLegendKey');
  }
  set showLegendKey(value: boolean) {
    this.setShown('showLegendKey', checkBoolean('showLegendKey', value));
  }

  /** Where the label sits. Throws `INVALID_VALUE` for a position that the type of the series forbids. */
  get position(): LegendDataLabelPosition | undefined {
    return this.element().dLblPos?.val;
  }
  set position(value: LegendDataLabelPosition | undefined) {
    const position = enumSetting('position', value, LegendDataLabelPosition);
    checkWritable(this.element());
    const allowed = allowedLabelPositions(groupOf(this.element()));
    if (position && !allowed.includes(position.val)) {
      const choice = allowed.length > 0 ? `one of ${allowed.join(', ')}` : 'undefined';
      throw invalidValue('position', value, `${choice} for this type of chart`);
    }
    this.edit().dLblPos = position;
  }

  /** The Excel number format, such as `'0.0%'`. Unset, it is that of the data. */
  get numberFormat(): string | undefined {
    return readNumberFormat(this.element().numFmt);
  }
  set numberFormat(value: string | undefined) {
    const format = numberFormatSetting(value);
    this.edit().numFmt = format;
  }

  /** The text between the pieces of a label. Unset, it is `', '`. */
  get separator(): string | undefined {
    return this.element().separator;
  }
  set separator(value: string | undefined) {
    if (value !== undefined) checkString('separator', value);
    this.edit().separator = value;
  }

  /** The element, made real and complete, for a write that has been checked. @internal */
  protected edit(): c.CT_DLbls | c.CT_DLbl {
    const labels = this.element();
    for (const content of LABEL_CONTENTS) labels[content] ??= NO;
    return labels.commit();
  }

  /** Removes the text that would show even with no content. @internal */
  protected abstract dropOwnText(): void;

  private shows(content: Content): boolean {
    return labelShows(this.element(), content);
  }

  private setShown(content: Content, isShown: boolean): void {
    this.edit()[content] = { val: isShown };
  }
}

/** The labels of all points of a series. */
export class DataLabels extends DataLabelFormat<c.CT_DLbls> {
  /** @internal */
  protected dropOwnText(): void {
    this.element().dLbl = [];
  }
}

/** The label of one point. It starts as a copy of the series' labels, and no longer follows them once it is set. */
export class DataLabel extends DataLabelFormat<c.CT_DLbl> {
  private frame: TextFrame | undefined;

  /** A text of its own, in place of the value. Setting one shows the label. */
  get text(): string | undefined {
    const rich = this.element().tx?.rich;
    return rich && textOfBody(rich);
  }
  set text(text: string | undefined) {
    if (text === undefined) {
      this.dropOwnText();
      return;
    }
    checkString('text', text);
    if (!this.isVisible) this.edit().showVal = YES;
    setBodyText(this.richText(), text);
  }

  /** The paragraphs and portions of its own text, which shows while the label is visible. */
  get textFrame(): TextFrame {
    return (this.frame ??= new TextFrame(() => this.richText()));
  }

  /** @internal */
  protected override textBody(): a.CT_TextBody {
    return this.element().tx?.rich ?? super.textBody();
  }

  /** @internal */
  protected dropOwnText(): void {
    this.element().tx = undefined;
  }

  private richText(): a.CT_TextBody {
    return richTextOf(this.element(), PLAIN_TEXT);
  }
}
