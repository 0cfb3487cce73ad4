import type * as a from '../../../generated/a.js';
import type * as c from '../../../generated/c.js';
import { EMU_PER_POINT } from '../../core/units.js';
import { NO } from './elements.js';

// The look of new charts and of their parts, after PowerPoint's current default. All colours are the theme's.

/** The theme's colours for series. */
export const ACCENTS = ['accent1', 'accent2', 'accent3', 'accent4', 'accent5', 'accent6'] as const;
/** The luminance, as a factor and an offset in percent, of each round of the six accents. */
const ROUNDS = [[100], [60], [80, 20], [80], [60, 40], [50], [70, 30], [70], [50, 50]] as const;

function themeFill(val: a.ST_SchemeColorVal, factor = 100, offset = 0): a.CT_SolidColorFillPropertiesInit {
  const lumMod = factor === 100 ? [] : [{ val: factor * 1000 }];
  return { schemeClr: { val, lumMod, lumOff: offset === 0 ? [] : [{ val: offset * 1000 }] } };
}

/** The text colour at a strength from 0 to 100. */
export const ink = (strength: number): a.CT_SolidColorFillPropertiesInit => themeFill('tx1', strength, 100 - strength);
/** The background colour. */
export const PAPER = themeFill('bg1');

/** The colour of the series with this index. */
export function seriesFill(index: number): a.CT_SolidColorFillPropertiesInit {
  const [factor, offset] = ROUNDS[Math.floor(index / ACCENTS.length) % ROUNDS.length] ?? [];
  return themeFill(ACCENTS[index % ACCENTS.length] ?? 'accent1', factor, offset);
}

/** A solid line with a width in points. */
export function line(solidFill: a.CT_SolidColorFillPropertiesInit, width = 0.75): a.CT_LinePropertiesInit {
  return { w: width * EMU_PER_POINT, solidFill, round: {} };
}

/** No line. */
export const NO_LINE: a.CT_LinePropertiesInit = { noFill: {} };
/** No fill and no line. */
export const CLEAR: a.CT_ShapePropertiesInit = { noFill: {}, ln: NO_LINE };

/** A thin line in the text colour, at a strength from 0 to 100. */
export const rule = (strength: number): c.CT_ChartLinesInit => ({ spPr: { ln: line(ink(strength)) } });

/** A text body that holds only formatting. */
export function textProperties(
  defRPr: a.CT_TextCharacterPropertiesInit = {},
  bodyPr: a.CT_TextBodyPropertiesInit = {},
): a.CT_TextBodyInit {
  return { bodyPr, lstStyle: {}, p: [{ pPr: { defRPr } }] };
}

/** The text of the whole chart. Parts inherit it, so that one setting changes them all. */
export const CHART_TEXT = textProperties({ sz: 1200, solidFill: ink(65) });
/** The text of a chart's title. */
export const TITLE_TEXT = textProperties({ sz: 1860, b: false });

/** The text of an axis title, which runs upwards beside a vertical axis. */
export function axisTitleText(isVertical: boolean): a.CT_TextBodyInit {
  return textProperties({ sz: 1330, b: false }, isVertical ? { rot: -5_400_000, vert: 'horz' } : {});
}

/** A legend below the plot. */
export const LEGEND: c.CT_LegendInit = { legendPos: { val: 'b' }, overlay: NO };
