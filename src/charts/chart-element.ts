import type * as a from '../../generated/a.js';
import type * as c from '../../generated/c.js';
import { checkBoolean } from '../core/checks.js';
import { checkWritable, readOnly } from '../core/context.js';
import { EffectFormat } from '../drawing/effect-format.js';
import { FillFormat } from '../drawing/fill-format.js';
import { LineFormat } from '../drawing/line-format.js';
import { PortionFormat } from '../text/portion-format.js';
import type { XmlElement } from '../xml/nodes.js';
import { defaultRunOf, PLAIN_TEXT } from './settings.js';

/** An element that can have a fill and a line. */
type Formatted = XmlElement & Pick<c.CT_ChartLines, 'spPr'>;
/** An element that has text as well. */
type Lettered = Formatted & Pick<c.CT_Legend, 'txPr'>;

const missing = new WeakSet<object>();

/** A stand-in for what a chart cannot have. It reads as unset, and a write to it throws with `reason`. */
export function unavailable<T extends XmlElement>(element: T, reason: string): T {
  missing.add(element.treeNode);
  return readOnly(element, reason);
}

/** A part of a chart that has a fill and a line. */
export abstract class ChartElement<T extends Formatted> {
  private formats: { fill?: FillFormat; line?: LineFormat; effect?: EffectFormat } = {};

  /** @internal */
  constructor(
    /** The element, as a draft if it does not exist yet. @internal */
    protected readonly element: () => T,
  ) {}

  /** The generated element; `undefined` while it does not exist. */
  get xml(): T | undefined {
    const element = this.element();
    return element.isDraft || missing.has(element.treeNode.root) ? undefined : element;
  }

  /** The fill. Unset, it is automatic. */
  get fillFormat(): FillFormat {
    return (this.formats.fill ??= new FillFormat(() => this.shapeProperties()));
  }

  /** The line or outline. Unset, it is automatic. */
  get lineFormat(): LineFormat {
    return (this.formats.line ??= new LineFormat(() => this.shapeProperties().draft('ln')));
  }

  /** The shadow, glow and other effects. */
  get effectFormat(): EffectFormat {
    return (this.formats.effect ??= new EffectFormat(() => this.shapeProperties()));
  }

  /** @internal */
  protected shapeProperties(): a.CT_ShapeProperties {
    const element: Formatted = this.element();
    return element.draft('spPr');
  }
}

/** A part of a chart that also has text. */
export abstract class ChartTextElement<T extends Lettered> extends ChartElement<T> {
  private portionFormat: PortionFormat | undefined;

  /** The font, size and colour of the text. What is unset follows the chart's `textFormat`. */
  get textFormat(): PortionFormat {
    return (this.portionFormat ??= new PortionFormat(() => defaultRunOf(this.textBody())));
  }

  /** @internal */
  protected textBody(): a.CT_TextBody {
    const element: Lettered = this.element();
    return element.draft('txPr', PLAIN_TEXT);
  }
}

/** Shows an optional element by making its draft real, or hides it by removing it. */
export function setPresence(element: XmlElement, isVisible: boolean): void {
  checkWritable(element);
  if (checkBoolean('isVisible', isVisible)) element.commit();
  else element.detach();
}

/** Gridlines. Formatting them shows them. */
export class ChartGridlines extends ChartElement<c.CT_ChartLines> {
  /** Whether they are drawn. Hiding them discards their formatting. */
  get isVisible(): boolean {
    return this.xml !== undefined;
  }
  set isVisible(isVisible: boolean) {
    setPresence(this.element(), isVisible);
  }
}
