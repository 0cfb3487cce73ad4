import * as p from '../../generated/p.js';
import type { Chart } from '../charts/chart.js';
import type { ChartType } from '../charts/chart-type.js';
import type { ChartData } from '../charts/data/chart-data.js';
import { checkInteger, type EnumValue } from '../core/checks.js';
import { deckOf, requirePart } from '../core/context.js';
import { baseShapesOf } from '../core/inheritance.js';
import { nonVisualOf, outermost } from '../core/shape-elements.js';
import type { PPImage } from '../drawing/images/pp-image.js';
import { invalidOperation } from '../errors.js';
import { partOf } from '../opc/part.js';
import type { Table } from '../tables/table.js';
import type { AutoShape } from './auto-shape.js';
import { reglueToNearestSites } from './connections.js';
import type { ShapeFrame } from './frame.js';
import { placeAt } from './move.js';
import type { PictureFrame } from './picture-frame.js';
import { cropToFill, frameBeforeTurning } from './picture-placement.js';
import type { Shape } from './shape.js';
import type { ShapeCollection } from './shape-collection.js';
import type { AnyShape } from './shape-factory.js';
import { frameOutOf, spaceWithin } from './spaces.js';

/** What a placeholder is for. `OBJECT` takes any content. */
export const PlaceholderType = {
  TITLE: 'title',
  BODY: 'body',
  CENTERED_TITLE: 'ctrTitle',
  SUBTITLE: 'subTitle',
  DATE_AND_TIME: 'dt',
  SLIDE_NUMBER: 'sldNum',
  FOOTER: 'ftr',
  HEADER: 'hdr',
  OBJECT: 'obj',
  CHART: 'chart',
  TABLE: 'tbl',
  CLIP_ART: 'clipArt',
  DIAGRAM: 'dgm',
  MEDIA: 'media',
  SLIDE_IMAGE: 'sldImg',
  PICTURE: 'pic',
} as const;

/** One of the values of `PlaceholderType`. */
export type PlaceholderType = EnumValue<typeof PlaceholderType>;

/** One line of 18-point text with a cell's margins, in points. */
const ROW_HEIGHT = 29.2;
/** A bound on the rows and columns of a new table, which keeps a mistaken count from exhausting memory. */
const MOST_TRACKS = 1000;

/** The role of a shape in its layout, from which it inherits its frame and formatting. */
export class Placeholder {
  /** @internal */
  constructor(private readonly shape: Shape) {}

  /** The generated `p:ph` element. */
  get xml(): p.CT_Placeholder {
    return nonVisualOf(this.shape.xml).nvPr.draft('ph');
  }

  /** What the placeholder is for. */
  get type(): PlaceholderType {
    return this.xml.type ?? 'obj';
  }

  /** The number that pairs it with a placeholder of the layout. A title has 0. */
  get index(): number {
    return this.xml.idx ?? 0;
  }

  /** The shape that it inherits from: on the layout or, for a layout's placeholder, on the master. */
  get baseShape(): AnyShape | undefined {
    const [base] = baseShapesOf(this.shape.xml);
    const part = base && partOf(base);
    return part && deckOf(part).shapeOf(base);
  }

  /** Sets the text, which takes the layout's formatting, and returns the shape. */
  fillWithText(text: string): AutoShape {
    const shape = this.anyShape();
    if (shape.kind !== 'autoShape' || ['pic', 'clipArt', 'tbl', 'chart', 'dgm', 'media', 'sldImg'].includes(this.type))
      throw invalidOperation(`This placeholder (type '${this.type}', kind '${shape.kind}') cannot hold text.`);
    shape.textFrame.text = text;
    return shape;
  }

  /** Replaces the shape with a picture that is cropped to fill it, never stretched, and returns the picture. */
  fillWithPicture(image: PPImage): PictureFrame {
    const shapes = this.shapesFor('a picture', 'pic', 'clipArt');
    const [area, old] = [this.area(), this.shape.xml];
    const picture = shapes.addPictureFrame('rect', 0, 0, area.width, area.height, image);
    const frame = frameOutOf(spaceWithin(area), picture.frame);
    picture.xml.blipFill.srcRect = cropToFill(image, frame);
    picture.xml.spPr = 'spPr' in old ? old.spPr : {};
    return this.replaceWith(picture, frame);
  }

  /** Replaces the shape with an empty table of its width, and returns the table. */
  fillWithTable(rowCount: number, columnCount: number): Table {
    const shapes = this.shapesFor('a table', 'tbl');
    const { x, y, width, height } = this.area();
    const rows = new Array<number>(checkInteger('rowCount', rowCount, 1, MOST_TRACKS));
    const columns = new Array<number>(checkInteger('columnCount', columnCount, 1, MOST_TRACKS));
    const rowHeights = rows.fill(Math.min(ROW_HEIGHT, height / rowCount));
    return this.replaceWith(shapes.addTable(x, y, columns.fill(width / columnCount), rowHeights));
  }

  /** Replaces the shape with a chart of its size, and returns the chart. */
  fillWithChart(type: ChartType, data: ChartData): Chart {
    const shapes = this.shapesFor('a chart', 'chart');
    const { x, y, width, height } = this.area();
    return this.replaceWith(shapes.addChart(type, x, y, width, height, data));
  }

  /** The frame that content is to fill. That of a photo has been turned to show it upright, which is undone. */
  private area(): ShapeFrame {
    const shape = this.anyShape();
    const image = shape.kind === 'picture' ? shape.pictureFormat.picture.image : undefined;
    return image ? frameBeforeTurning(image, shape.frame) : shape.frame;
  }

  private anyShape(): AnyShape {
    return deckOf(requirePart(this.shape.xml, 'The placeholder')).shapeOf(this.shape.xml);
  }

  /** The collection to add content to. Throws unless this placeholder takes that content. */
  private shapesFor(content: string, ...types: PlaceholderType[]): ShapeCollection {
    const { slide, parentGroup } = this.shape;
    if (!(slide.xml instanceof p.CT_Slide))
      throw invalidOperation(`Only a placeholder on a slide can hold ${content}.`);
    if (![...types, 'obj', 'body'].includes(this.type))
      throw invalidOperation(`A placeholder of the type '${this.type}' cannot hold ${content}.`);
    return (parentGroup ?? slide).shapes;
  }

  /** Gives a new shape the role, name and place in the z-order of this one, which is removed. */
  private replaceWith<T extends Shape>(successor: T, frame?: ShapeFrame): T {
    const [old, { cNvPr, nvPr }] = [outermost(this.shape.xml), nonVisualOf(successor.xml)];
    const { name, descr, title, hidden, hlinkClick, hlinkHover } = nonVisualOf(this.shape.xml).cNvPr;
    Object.assign(cNvPr, { name, descr, title, hidden, hlinkClick, hlinkHover });
    nvPr.ph = this.xml;
    if (frame) placeAt(successor.xml, frame);
    old.parentNode?.insertBefore(outermost(successor.xml), old);
    reglueToNearestSites(this.shape.xml, successor.xml);
    this.shape.remove();
    return successor;
  }
}
