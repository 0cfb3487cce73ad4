import type * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { Shape } from './shape.js';

/** What pictures, audio and video have in common: each is shown as a picture. */
export abstract class BasePictureFrame extends Shape<p.CT_Picture> {}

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
