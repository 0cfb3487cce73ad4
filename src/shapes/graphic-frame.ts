import type * as p from '../../generated/p.js';
import { Shape } from './shape.js';

/** A graphic frame whose content has no class of its own. It is kept as it is. */
export class GraphicFrame extends Shape<p.CT_GraphicalObjectFrame> {
  /** Always `'frame'`. */
  readonly kind = 'frame';
}
