import type * as c from '../../generated/c.js';
import { invalidValue } from '../errors.js';

/** A place in a chart, as fractions of the chart's width and height (1 is 100%). */
export interface ChartBox {
  /** The left edge. */
  x: number;
  /** The top edge. */
  y: number;
  /** The width. */
  width: number;
  /** The height. */
  height: number;
}

/** The box that a layout gives, if it gives all of one. */
export function readBox(layout: c.CT_Layout | undefined): ChartBox | undefined {
  const { x, y, w, h, xMode, yMode, wMode, hMode } = layout?.manualLayout ?? {};
  if (!x || !y || !w || !h || xMode?.val !== 'edge' || yMode?.val !== 'edge') return undefined;
  const width = wMode?.val === 'edge' ? w.val - x.val : w.val;
  return { x: x.val, y: y.val, width, height: hMode?.val === 'edge' ? h.val - y.val : h.val };
}

/** The layout for a box. */
export function boxSetting(box: ChartBox | undefined, target?: c.ST_LayoutTarget): c.CT_LayoutInit | undefined {
  if (box === undefined) return undefined;
  if (typeof box !== 'object' || box === null)
    throw invalidValue('bounds', box, 'an object with x, y, width and height');
  const fraction = (key: keyof ChartBox): { val: number } => {
    const val = box[key];
    if (typeof val === 'number' && val >= 0 && val <= 1) return { val };
    throw invalidValue(`bounds.${key}`, val, 'a number from 0 to 1');
  };
  const edge = { val: 'edge' } as const;
  const place = { x: fraction('x'), y: fraction('y'), w: fraction('width'), h: fraction('height') };
  return { manualLayout: { layoutTarget: target && { val: target }, xMode: edge, yMode: edge, ...place } };
}
