import * as a from '../../generated/a.js';
import * as adec from '../../generated/adec.js';
import * as p from '../../generated/p.js';
import { checkBoolean, checkString } from '../core/checks.js';
import { checkWritable, deckOf, isRetired, readOnly, requirePart } from '../core/context.js';
import { findExtension, removeExtension, setExtension } from '../core/extensions.js';
import { everyBranchOf, groupAround, nonVisualOf, outermost, type ShapeElement } from '../core/shape-elements.js';
import { EffectFormat } from '../drawing/effect-format.js';
import { FillFormat } from '../drawing/fill-format.js';
import type { ConnectionSite } from '../drawing/geometry/types.js';
import { LineFormat } from '../drawing/line-format.js';
import { ThreeDFormat } from '../drawing/three-d-format.js';
import { invalidOperation } from '../errors.js';
import { partOf } from '../opc/part.js';
import type { BaseSlide } from '../slides/base-slide.js';
import { setShapeLink, shapeLink, type Hyperlink, type HyperlinkInput } from '../text/hyperlink.js';
import {
  findTextIn,
  replaceTextIn,
  type TextMatch,
  type TextReplacement,
  type TextSearch,
  type TextSource,
} from '../text/search.js';
import { sitesOf } from './connections.js';
import { checkFrame, readFrame, type ShapeFrame } from './frame.js';
import type { GroupShape } from './group-shape.js';
import { changeFrame } from './move.js';
import { Placeholder } from './placeholder.js';
import { removeShapes } from './remove.js';
import { frameOnSlide } from './spaces.js';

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

const DECORATIVE = '{C183D7F6-B498-43B3-948B-1728B52AA6E4}';

/** Anything on a slide. Narrow it by `kind` or by `instanceof`. */
export abstract class Shape<Element extends ShapeElement = ShapeElement> {
  /** What sort of shape this is. */
  abstract readonly kind: ShapeKind;
  private fillView: FillFormat | undefined;
  private lineView: LineFormat | undefined;
  private effectsView: EffectFormat | undefined;
  private threeDView: ThreeDFormat | undefined;
  private role: Placeholder | undefined;

  /** @internal */
  constructor(
    /** The generated element under the shape. */
    readonly xml: Element,
  ) {}

  /** The number by which connectors and animations refer to the shape. */
  get id(): number {
    return this.identity.id;
  }

  /** The name that the selection pane shows. */
  get name(): string {
    return this.identity.name;
  }
  set name(name: string) {
    this.setIdentity({ name: checkString('name', name) });
  }

  /** Whether the shape is left out when the slide is shown or printed. */
  get hidden(): boolean {
    return this.identity.hidden ?? false;
  }
  set hidden(hidden: boolean | undefined) {
    this.setIdentity({ hidden: hidden === undefined ? hidden : checkBoolean('hidden', hidden) });
  }

  /** What a screen reader says for the shape; empty if there is nothing. */
  get alternativeText(): string {
    return this.identity.descr ?? '';
  }
  set alternativeText(text: string | undefined) {
    this.setIdentity({ descr: text === undefined ? text : checkString('alternativeText', text) });
  }

  /** The title of the alternative text; empty if there is none. */
  get alternativeTextTitle(): string {
    return this.identity.title ?? '';
  }
  set alternativeTextTitle(text: string | undefined) {
    this.setIdentity({ title: text === undefined ? text : checkString('alternativeTextTitle', text) });
  }

  /** Whether the shape is only decoration, which screen readers skip. */
  get isDecorative(): boolean {
    return findExtension(this.identity.extLst, adec.CT_Decorative)?.val ?? false;
  }
  set isDecorative(isDecorative: boolean | undefined) {
    const val = isDecorative !== undefined && checkBoolean('isDecorative', isDecorative);
    checkWritable(this.xml);
    for (const { cNvPr } of everyBranchOf(this.xml).map(nonVisualOf)) {
      if (val) setExtension(cNvPr.draft('extLst'), DECORATIVE, new adec.CT_Decorative({ val }));
      else removeExtension(cNvPr.extLst, DECORATIVE);
    }
  }

  /**
   * A snapshot of the position, size and orientation. A placeholder's are inherited unless it has its own, and
   * a grouped shape's are in the group's coordinates. Assigning changes the members that are given.
   */
  get frame(): ShapeFrame {
    return readFrame(this.xml);
  }
  set frame(frame: Partial<ShapeFrame>) {
    this.applyFrame(checkFrame(frame));
  }

  /** Where the shape is drawn on the slide, through all the groups around it. Outside groups it equals `frame`. */
  get frameOnSlide(): ShapeFrame {
    return frameOnSlide(this.xml);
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

  /** The clockwise rotation about the centre, in degrees. It is stored from 0 up to 360. */
  get rotation(): number {
    return this.frame.rotation;
  }
  set rotation(rotation: number | undefined) {
    this.applyFrame({ rotation: rotation === undefined ? 0 : rotation });
  }

  /** Whether the shape is mirrored left to right, before it is rotated. */
  get flipH(): boolean {
    return this.frame.flipH;
  }
  set flipH(flipH: boolean | undefined) {
    this.applyFrame({ flipH: flipH === undefined ? false : flipH });
  }

  /** Whether the shape is mirrored top to bottom, before it is rotated. */
  get flipV(): boolean {
    return this.frame.flipV;
  }
  set flipV(flipV: boolean | undefined) {
    this.applyFrame({ flipV: flipV === undefined ? false : flipV });
  }

  /** The fill. */
  get fillFormat(): FillFormat {
    return (this.fillView ??= new FillFormat(() => this.groupProperties() ?? this.propertiesFor('fill')));
  }

  /** The outline. A group has none of its own, so a write to it throws. */
  get lineFormat(): LineFormat {
    return (this.lineView ??= new LineFormat(() => this.propertiesFor('line').draft('ln')));
  }

  /** The shadows, glow, reflection and other effects. */
  get effectFormat(): EffectFormat {
    return (this.effectsView ??= new EffectFormat(() => this.groupProperties() ?? this.propertiesFor('effects')));
  }

  /** The bevels, depth, camera and light. */
  get threeDFormat(): ThreeDFormat {
    return (this.threeDView ??= new ThreeDFormat(() => this.groupProperties() ?? this.propertiesFor('3D format')));
  }

  /** What a click on the shape does. A string is a URL. */
  get hyperlinkClick(): Hyperlink | undefined {
    return shapeLink(this.xml, 'hlinkClick');
  }
  set hyperlinkClick(link: HyperlinkInput | undefined) {
    setShapeLink(this.xml, 'hlinkClick', link);
  }

  /** What moving the mouse over the shape does. A string is a URL. */
  get hyperlinkMouseOver(): Hyperlink | undefined {
    return shapeLink(this.xml, 'hlinkHover');
  }
  set hyperlinkMouseOver(link: HyperlinkInput | undefined) {
    setShapeLink(this.xml, 'hlinkHover', link);
  }

  /** The places to which a connector can be glued, by index, in points on the slide. */
  get connectionSites(): ConnectionSite[] {
    return sitesOf(this.xml);
  }

  /** How many connection sites there are. Groups and connectors have none. */
  get connectionSiteCount(): number {
    return this.connectionSites.length;
  }

  /** The shape's role in its layout, if it is a placeholder. */
  get placeholder(): Placeholder | undefined {
    return nonVisualOf(this.xml).nvPr.ph && (this.role ??= new Placeholder(this));
  }

  /** The slide, layout, master or notes page that holds the shape. Throws once the shape has been removed. */
  get slide(): BaseSlide {
    const part = requirePart(this.xml, 'The shape');
    const slide = deckOf(part).slideOf(part);
    if (!slide) throw invalidOperation(`${part.name} is not a slide, layout, master or notes page.`);
    return slide;
  }

  /** Whether the shape is in a group. */
  get isGrouped(): boolean {
    return groupAround(this.xml) !== undefined;
  }

  /** The group that the shape is directly in. */
  get parentGroup(): GroupShape | undefined {
    const [group, part] = [groupAround(this.xml), partOf(this.xml)];
    const shape = group && part && deckOf(part).shapeOf(group);
    return shape?.kind === 'group' ? shape : undefined;
  }

  /** The index among the shapes of its slide or group, where 0 is at the back; -1 once it has been removed. */
  get zOrderPosition(): number {
    return isRetired(this.xml) ? -1 : (this.parentGroup ?? this.slide).shapes.indexOf(this);
  }

  /** Replaces text in the shape, also across runs, and returns how many matches there were. */
  replaceText(search: TextSearch, replacement: TextReplacement): number {
    return replaceTextIn(this.textSource(), search, replacement);
  }

  /** The matches of a string or regular expression in the shape's text. */
  findText(search: TextSearch): TextMatch[] {
    return findTextIn(this.textSource(), search);
  }

  /** Removes the shape with its animations and what only it used. Connectors that were glued to it come loose. */
  remove(): void {
    removeShapes([this.xml]);
  }

  /** Where `replaceText` and `findText` look. @internal */
  textSource(): TextSource {
    return outermost(this.xml);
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

  private groupProperties(): a.CT_GroupShapeProperties | undefined {
    return this.xml instanceof p.CT_GroupShape ? this.xml.grpSpPr : undefined;
  }

  private propertiesFor(format: string): a.CT_ShapeProperties {
    return (
      this.shapeProperties() ??
      readOnly(
        new a.CT_ShapeProperties(),
        `A shape of the kind '${this.kind}' has no ${format} of its own; format what is in it instead.`,
      )
    );
  }

  private get identity(): a.CT_NonVisualDrawingProps {
    return nonVisualOf(this.xml).cNvPr;
  }

  private setIdentity(change: Partial<a.CT_NonVisualDrawingPropsInit>): void {
    for (const twin of everyBranchOf(this.xml)) Object.assign(nonVisualOf(twin).cNvPr, change);
  }
}
