import * as a from '../../generated/a.js';
import { checkEnum, checkInteger } from '../core/checks.js';
import { percent, points } from '../core/units.js';
import { PictureFillMode, RectangleAlignment, TileFlip } from './fill-enums.js';
import { Format } from './format.js';
import { Picture } from './picture.js';

const MAX_DPI = 2 ** 31 - 1;

/** How a picture fills an area. Setting a `tile…` or `stretch…` member switches to that mode. */
export class PictureFillFormat extends Format<a.CT_BlipFillProperties> {
  /** The image that is shown. */
  get picture(): Picture {
    return new Picture(() => this.element().draft('blip'), this.afterWrite);
  }

  /** Whether the picture is stretched over the area or repeated. */
  get pictureFillMode(): PictureFillMode {
    return this.xml?.tile ? 'tile' : 'stretch';
  }
  set pictureFillMode(mode: PictureFillMode) {
    checkEnum('pictureFillMode', mode, PictureFillMode);
    if (mode === 'tile') this.tile.commit();
    else this.stretchArea.commit();
    this.afterWrite?.();
  }

  /** The resolution that sizes a tile, in dots per inch, in place of the image's own. */
  get dpi(): number | undefined {
    return this.xml?.dpi;
  }
  set dpi(value: number | undefined) {
    this.set('dpi', value === undefined ? value : checkInteger('dpi', value, 0, MAX_DPI));
  }

  /** What is cut from the left, in percent of the image. Negative adds a margin. */
  get cropLeft(): number | undefined {
    return percent.read(this.xml?.srcRect?.l);
  }
  set cropLeft(value: number | undefined) {
    this.setIn(this.element().draft('srcRect'), 'l', percent.write('cropLeft', value, a.ST_Percentage));
  }

  /** What is cut from the top, in percent of the image. Negative adds a margin. */
  get cropTop(): number | undefined {
    return percent.read(this.xml?.srcRect?.t);
  }
  set cropTop(value: number | undefined) {
    this.setIn(this.element().draft('srcRect'), 't', percent.write('cropTop', value, a.ST_Percentage));
  }

  /** What is cut from the right, in percent of the image. Negative adds a margin. */
  get cropRight(): number | undefined {
    return percent.read(this.xml?.srcRect?.r);
  }
  set cropRight(value: number | undefined) {
    this.setIn(this.element().draft('srcRect'), 'r', percent.write('cropRight', value, a.ST_Percentage));
  }

  /** What is cut from the bottom, in percent of the image. Negative adds a margin. */
  get cropBottom(): number | undefined {
    return percent.read(this.xml?.srcRect?.b);
  }
  set cropBottom(value: number | undefined) {
    this.setIn(this.element().draft('srcRect'), 'b', percent.write('cropBottom', value, a.ST_Percentage));
  }

  /** The gap between a stretched picture and the left edge, in percent of the area. */
  get stretchOffsetLeft(): number | undefined {
    return percent.read(this.xml?.stretch?.fillRect?.l);
  }
  set stretchOffsetLeft(value: number | undefined) {
    this.setIn(this.stretchArea, 'l', percent.write('stretchOffsetLeft', value, a.ST_Percentage));
  }

  /** The gap between a stretched picture and the top edge, in percent of the area. */
  get stretchOffsetTop(): number | undefined {
    return percent.read(this.xml?.stretch?.fillRect?.t);
  }
  set stretchOffsetTop(value: number | undefined) {
    this.setIn(this.stretchArea, 't', percent.write('stretchOffsetTop', value, a.ST_Percentage));
  }

  /** The gap between a stretched picture and the right edge, in percent of the area. */
  get stretchOffsetRight(): number | undefined {
    return percent.read(this.xml?.stretch?.fillRect?.r);
  }
  set stretchOffsetRight(value: number | undefined) {
    this.setIn(this.stretchArea, 'r', percent.write('stretchOffsetRight', value, a.ST_Percentage));
  }

  /** The gap between a stretched picture and the bottom edge, in percent of the area. */
  get stretchOffsetBottom(): number | undefined {
    return percent.read(this.xml?.stretch?.fillRect?.b);
  }
  set stretchOffsetBottom(value: number | undefined) {
    this.setIn(this.stretchArea, 'b', percent.write('stretchOffsetBottom', value, a.ST_Percentage));
  }

  /** How far the tiles are moved to the right, in points. */
  get tileOffsetX(): number | undefined {
    return points.read(this.xml?.tile?.tx);
  }
  set tileOffsetX(value: number | undefined) {
    this.setIn(this.tile, 'tx', points.write('tileOffsetX', value, a.ST_Coordinate));
  }

  /** How far the tiles are moved down, in points. */
  get tileOffsetY(): number | undefined {
    return points.read(this.xml?.tile?.ty);
  }
  set tileOffsetY(value: number | undefined) {
    this.setIn(this.tile, 'ty', points.write('tileOffsetY', value, a.ST_Coordinate));
  }

  /** The width of a tile, in percent of the image's. */
  get tileScaleX(): number | undefined {
    return percent.read(this.xml?.tile?.sx);
  }
  set tileScaleX(value: number | undefined) {
    this.setIn(this.tile, 'sx', percent.write('tileScaleX', value, a.ST_Percentage));
  }

  /** The height of a tile, in percent of the image's. */
  get tileScaleY(): number | undefined {
    return percent.read(this.xml?.tile?.sy);
  }
  set tileScaleY(value: number | undefined) {
    this.setIn(this.tile, 'sy', percent.write('tileScaleY', value, a.ST_Percentage));
  }

  /** Where the first tile lies. */
  get tileAlignment(): RectangleAlignment | undefined {
    return this.xml?.tile?.algn;
  }
  set tileAlignment(value: RectangleAlignment | undefined) {
    this.setIn(this.tile, 'algn', checkEnum('tileAlignment', value, RectangleAlignment));
  }

  /** Which way every other tile is mirrored. */
  get tileFlip(): TileFlip | undefined {
    return this.xml?.tile?.flip;
  }
  set tileFlip(value: TileFlip | undefined) {
    this.setIn(this.tile, 'flip', checkEnum('tileFlip', value, TileFlip));
  }

  private get tile(): a.CT_TileInfoProperties {
    return this.element().draft('tile', { tx: 0, ty: 0, sx: 100_000, sy: 100_000, flip: 'none', algn: 'tl' });
  }

  private get stretchArea(): a.CT_RelativeRect {
    return this.element().draft('stretch').draft('fillRect');
  }
}
