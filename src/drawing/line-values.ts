import type * as a from '../../generated/a.js';
import { fraction } from '../core/units.js';
import type { LineDashStyle, LineJoinStyle } from './line-enums.js';

/** The dashes that a line states. */
export function dashStyleOf(line: a.CT_LineProperties | undefined): LineDashStyle | undefined {
  return line?.custDash ? 'custom' : line?.prstDash && (line.prstDash.val ?? 'solid');
}

/** The custom dashes that a line states: dash, gap, dash, gap… in line widths. */
export function customDashesOf(line: a.CT_LineProperties | undefined): number[] | undefined {
  return line?.custDash?.ds.flatMap(({ d, sp }) => [fraction.read(d), fraction.read(sp)]);
}

/** The join that a line states. */
export function joinStyleOf(line: a.CT_LineProperties | undefined): LineJoinStyle | undefined {
  return line?.round ? 'round' : line?.bevel ? 'bevel' : line?.miter && 'miter';
}
