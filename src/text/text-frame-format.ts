import * as a from '../../generated/a.js';
import { checkEnum, checkInteger } from '../core/checks.js';
import { checkWritable } from '../core/context.js';
import { degrees, points } from '../core/units.js';
import { Format } from '../drawing/format.js';
import { checkNullableBool } from '../drawing/nullable-bool.js';
import { ThreeDFormat } from '../drawing/three-d-format.js';
import { invalidValue } from '../errors.js';
import { resolverAround } from './effective/text-resolver.js';
import type { EffectiveTextFrameFormat } from './effective/types.js';
import { TextAnchorType, TextAutofitType, TextShapeType, TextVerticalType } from './enums.js';
import { readAutofitType, readWarp, readWrap } from './format-values.js';

const MARGINS = {
  marginLeft: ['lIns', 'marL'],
  marginRight: ['rIns', 'marR'],
  marginTop: ['tIns', 'marT'],
  marginBottom: ['bIns', 'marB'],
} as const;

/**
 * How text lies in its frame. What is `undefined` is inherited. In a table cell, the margins, anchoring and
 * direction are those of the cell, since PowerPoint reads them there.
 */
export class TextFrameFormat extends Format<a.CT_TextBodyProperties> {
  private readonly views: { threeDFormat?: ThreeDFormat } = {};

  /** The bevel, depth, camera and light of the letters. */
  get threeDFormat(): ThreeDFormat {
    return (this.views.threeDFormat ??= new ThreeDFormat(() => this.element()));
  }

  /** The space inside the left edge, in points. */
  get marginLeft(): number | undefined {
    return this.margin('marginLeft');
  }
  set marginLeft(value: number | undefined) {
    this.setMargin('marginLeft', value);
  }

  /** The space inside the right edge, in points. */
  get marginRight(): number | undefined {
    return this.margin('marginRight');
  }
  set marginRight(value: number | undefined) {
    this.setMargin('marginRight', value);
  }

  /** The space inside the top edge, in points. */
  get marginTop(): number | undefined {
    return this.margin('marginTop');
  }
  set marginTop(value: number | undefined) {
    this.setMargin('marginTop', value);
  }

  /** The space inside the bottom edge, in points. */
  get marginBottom(): number | undefined {
    return this.margin('marginBottom');
  }
  set marginBottom(value: number | undefined) {
    this.setMargin('marginBottom', value);
  }

  /** Where the text sits between the top and the bottom. */
  get anchoringType(): TextAnchorType | undefined {
    return this.layout().anchor;
  }
  set anchoringType(value: TextAnchorType | undefined) {
    this.layout().anchor = checkEnum('anchoringType', value, TextAnchorType);
  }

  /** Whether the text, as a block, is centred between the sides. */
  get centerText(): boolean | undefined {
    return this.layout().anchorCtr;
  }
  set centerText(value: boolean | undefined) {
    this.layout().anchorCtr = checkNullableBool('centerText', value);
  }

  /** The direction in which the text runs. */
  get textVerticalType(): TextVerticalType | undefined {
    return this.layout().vert;
  }
  set textVerticalType(value: TextVerticalType | undefined) {
    this.layout().vert = checkEnum('textVerticalType', value, TextVerticalType);
  }

  /** Whether lines wrap at the edge of the frame. */
  get wrapText(): boolean | undefined {
    return readWrap(this.element());
  }
  set wrapText(value: boolean | undefined) {
    this.element().wrap = checkNullableBool('wrapText', value) === undefined ? undefined : value ? 'square' : 'none';
  }

  /** What gives way when the text does not fit. PowerPoint works the fit out when the text is next edited. */
  get autofitType(): TextAutofitType | undefined {
    return readAutofitType(this.element());
  }
  set autofitType(type: TextAutofitType | undefined) {
    const element = this.element();
    checkWritable(element);
    if (checkEnum('autofitType', type, TextAutofitType) === this.autofitType) return;
    element.noAutofit = type === 'none' ? {} : undefined;
    element.normAutofit = type === 'normal' ? {} : undefined;
    element.spAutoFit = type === 'shape' ? {} : undefined;
  }

  /** The number of columns, from 1 to 16. */
  get columnCount(): number | undefined {
    return this.element().numCol;
  }
  set columnCount(value: number | undefined) {
    this.element().numCol = value === undefined ? value : checkInteger('columnCount', value, 1, 16);
  }

  /** The space between columns, in points. */
  get columnSpacing(): number | undefined {
    return points.read(this.element().spcCol);
  }
  set columnSpacing(value: number | undefined) {
    this.element().spcCol = points.write('columnSpacing', value, a.ST_PositiveCoordinate32);
  }

  /** How far the text is turned within the shape, in degrees clockwise. */
  get rotationAngle(): number | undefined {
    return degrees.read(this.element().rot);
  }
  set rotationAngle(value: number | undefined) {
    this.element().rot = degrees.write('rotationAngle', value, a.ST_Angle);
  }

  /** The WordArt warp. */
  get transform(): TextShapeType | undefined {
    return readWarp(this.element());
  }
  set transform(shape: TextShapeType | undefined) {
    checkWritable(this.element());
    const prst = checkEnum('transform', shape, TextShapeType);
    if (prst === this.transform) return;
    if (prst === 'custom') throw invalidValue('transform', prst, 'one of the preset warps');
    this.element().prstTxWarp = prst && { prst, avLst: {} };
  }

  /** Whether the text stays out of the shape's 3D scene. Turning it on removes the letters' own bevel and depth. */
  get keepTextFlat(): boolean {
    return this.element().flatTx !== undefined;
  }
  set keepTextFlat(value: boolean | undefined) {
    if (checkNullableBool('keepTextFlat', value)) this.element().getOrAdd('flatTx');
    else this.element().flatTx = undefined;
  }

  /** A snapshot of the settings as they are drawn, with all that is inherited. */
  getEffective(): EffectiveTextFrameFormat {
    return resolverAround(this.element()).frame();
  }

  private layout(): a.CT_TextBodyProperties | a.CT_TableCellProperties {
    const element = this.element();
    return element.ancestor(a.CT_TableCell)?.draft('tcPr') ?? element;
  }

  private margin(side: keyof typeof MARGINS): number | undefined {
    const [holder, [ofBody, ofCell]] = [this.layout(), MARGINS[side]];
    return points.read(holder instanceof a.CT_TableCellProperties ? holder[ofCell] : holder[ofBody]);
  }

  private setMargin(side: keyof typeof MARGINS, margin: number | undefined): void {
    const [holder, [ofBody, ofCell]] = [this.layout(), MARGINS[side]];
    const stored = points.write(side, margin, a.ST_Coordinate32);
    if (holder instanceof a.CT_TableCellProperties) holder[ofCell] = stored;
    else holder[ofBody] = stored;
  }
}
