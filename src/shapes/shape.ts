import type * as a from '../../generated/a.js';
import { checkString } from '../core/checks.js';
import { everyBranchOf, nonVisualOf, type ShapeElement } from '../core/shape-elements.js';
import { readFrame, type ShapeFrame } from './frame.js';
import { changeFrame } from './move.js';

/** What sort of shape something is. `'frame'` is any graphic frame that has no kind of its own. */
export type ShapeKind =
  | 'autoShape'
  | 'picture'
  | 'connector'
  | 'group'
  | 'table'
  | 'chart'
  | 'smartArt'
  | 'ole'
  | 'audio'
  | 'video'
  | 'frame';

/** Anything on a slide. Narrow it by `kind` or by `instanceof`. */
export abstract class Shape<Element extends ShapeElement = ShapeElement> {
  /** What sort of shape this is. */
  abstract readonly kind: ShapeKind;

  /** @internal */
  constructor(
    /** The generated element under the shape. */
    readonly xml: Element,
  ) {}

  /** The number by which connectors and animations refer to the shape. */
  get id(): number {
    return nonVisualOf(this.xml).cNvPr.id;
  }

  /** The name that the selection pane shows. */
  get name(): string {
    return nonVisualOf(this.xml).cNvPr.name;
  }
  set name(name: string) {
    checkString('name', name);
    for (const twin of everyBranchOf(this.xml)) nonVisualOf(twin).cNvPr.name = name;
  }

  /** A snapshot of the position, size and orientation. A placeholder's are inherited unless it has its own. */
  get frame(): ShapeFrame {
    return readFrame(this.xml);
  }

  /** The left edge, in points. */
  get x(): number {
    return this.frame.x;
  }
  set x(x: number) {
    this.applyFrame({ x });
  }

  /** The top edge, in points. */
  get y(): number {
    return this.frame.y;
  }
  set y(y: number) {
    this.applyFrame({ y });
  }

  /** The width, in points. */
  get width(): number {
    return this.frame.width;
  }
  set width(width: number) {
    this.applyFrame({ width });
  }

  /** The height, in points. */
  get height(): number {
    return this.frame.height;
  }
  set height(height: number) {
    this.applyFrame({ height });
  }

  /** Every change of the frame ends here. @internal */
  protected applyFrame(change: Partial<ShapeFrame>): void {
    changeFrame(this.xml, change);
  }

  /** The element that holds the fill, line and effects, if the shape can have them. @internal */
  protected shapeProperties(): a.CT_ShapeProperties | undefined {
    const element: ShapeElement = this.xml;
    return 'spPr' in element ? element.spPr : undefined;
  }
}
