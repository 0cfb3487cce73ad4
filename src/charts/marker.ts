import * as c from '../../generated/c.js';
import { ChartElement } from './chart-element.js';
import { MarkerStyleType } from './enums.js';
import { enumSetting, numberSetting } from './settings.js';

/** The symbol on the points of a line, scatter or radar series. */
export class ChartMarker extends ChartElement<c.CT_Marker> {
  /** The shape. Unset, it is automatic. */
  get symbol(): MarkerStyleType | undefined {
    const symbol = this.element().symbol?.val;
    return symbol === 'auto' ? undefined : symbol;
  }
  set symbol(value: MarkerStyleType | undefined) {
    this.element().symbol = enumSetting('symbol', value, MarkerStyleType);
  }

  /** The width, in whole points from 2 to 72. */
  get size(): number | undefined {
    return this.element().size?.val;
  }
  set size(value: number | undefined) {
    this.element().size = numberSetting('size', value, c.ST_MarkerSize);
  }
}
