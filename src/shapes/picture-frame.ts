import * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { fraction } from '../core/units.js';
import { PictureFillFormat } from '../drawing/picture-fill-format.js';
import { invalidOperation } from '../errors.js';
import { GeometryShape } from './geometry-shape.js';
import { PictureFrameLock } from './locks.js';

type Dimension = 'width' | 'height';

/** What pictures, audio and video have in common: each is shown as a picture. */
export abstract class BasePictureFrame extends GeometryShape<p.CT_Picture> {
  private format: PictureFillFormat | undefined;
  private lock: PictureFrameLock | undefined;

  /** The image and its crop. */
  get pictureFormat(): PictureFillFormat {
    return (this.format ??= new PictureFillFormat(() => this.xml.blipFill));
  }

  /** What PowerPoint's user may not do to the picture. */
  get pictureFrameLock(): PictureFrameLock {
    return (this.lock ??= new PictureFrameLock(() => this.xml.nvPicPr.cNvPicPr.draft('picLocks')));
  }

  /** The width as a fraction of that of the cropped image at its own resolution; `undefined` if that is unknown. */
  get relativeScaleWidth(): number | undefined {
    return this.scale('width');
  }
  set relativeScaleWidth(scale: number) {
    this.setScale('relativeScaleWidth', 'width', scale);
  }

  /** The height as a fraction of that of the cropped image at its own resolution; `undefined` if that is unknown. */
  get relativeScaleHeight(): number | undefined {
    return this.scale('height');
  }
  set relativeScaleHeight(scale: number) {
    this.setScale('relativeScaleHeight', 'height', scale);
  }

  private unscaled(dimension: Dimension): number | undefined {
    const { l = 0, t = 0, r = 0, b = 0 } = this.xml.blipFill.srcRect ?? {};
    const shown = 1 - fraction.read(dimension === 'width' ? l + r : t + b);
    const size = (this.pictureFormat.picture.image?.naturalSize[dimension] ?? 0) * shown;
    return size > 0 ? size : undefined;
  }

  private scale(dimension: Dimension): number | undefined {
    const unscaled = this.unscaled(dimension);
    return unscaled && fraction.read(Math.round((this.frame[dimension] / unscaled) * 100_000));
  }

  private setScale(property: string, dimension: Dimension, scale: number): void {
    fraction.require(property, scale, a.ST_PositiveCoordinate32);
    const unscaled = this.unscaled(dimension);
    if (!unscaled) throw invalidOperation(`${property} cannot be set: the size of the picture's image is unknown.`);
    this.applyFrame({ [dimension]: unscaled * scale });
  }
}

/** A picture on a slide. */
export class PictureFrame extends BasePictureFrame {
  /** Always `'picture'`. */
  readonly kind = 'picture';
}

/** A picture in the outline of a preset. */
export function newPicture(
  cNvPr: a.CT_NonVisualDrawingPropsInit,
  xfrm: a.CT_Transform2DInit,
  blipFill: a.CT_BlipFillPropertiesInit,
  prst: a.ST_ShapeType = 'rect',
): p.CT_Picture {
  return new p.CT_Picture({
    nvPicPr: { cNvPr, cNvPicPr: { picLocks: { noChangeAspect: true } } },
    blipFill,
    spPr: { xfrm, prstGeom: { prst, avLst: {} } },
  });
}
