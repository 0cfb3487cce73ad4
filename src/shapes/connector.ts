import type * as p from '../../generated/p.js';
import { Shape } from './shape.js';

/** A line that can be glued to shapes. */
export class Connector extends Shape<p.CT_Connector> {
  /** Always `'connector'`. */
  readonly kind = 'connector';
}
