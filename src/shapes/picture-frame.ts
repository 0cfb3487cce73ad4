import type * as p from '../../generated/p.js';
import { Shape } from './shape.js';

/** A picture on a slide. */
export class PictureFrame extends Shape<p.CT_Picture> {
  /** Always `'picture'`. */
  readonly kind = 'picture';
}
