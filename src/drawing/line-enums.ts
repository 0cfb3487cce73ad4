import type { EnumValue } from '../core/checks.js';

/** Whether a line is centred on the outline or lies inside it. */
export const LineAlignment = {
  NOT_DEFINED: undefined,
  CENTER: 'ctr',
  INSET: 'in',
} as const;

/** One of the values of `LineAlignment`. */
export type LineAlignment = EnumValue<typeof LineAlignment>;

/** The length of an arrowhead, relative to the width of the line. */
export const LineArrowheadLength = {
  NOT_DEFINED: undefined,
  SHORT: 'sm',
  MEDIUM: 'med',
  LONG: 'lg',
} as const;

/** One of the values of `LineArrowheadLength`. */
export type LineArrowheadLength = EnumValue<typeof LineArrowheadLength>;

/** The form of an arrowhead. */
export const LineArrowheadStyle = {
  NOT_DEFINED: undefined,
  NONE: 'none',
  TRIANGLE: 'triangle',
  STEALTH: 'stealth',
  DIAMOND: 'diamond',
  OVAL: 'oval',
  OPEN: 'arrow',
} as const;

/** One of the values of `LineArrowheadStyle`. */
export type LineArrowheadStyle = EnumValue<typeof LineArrowheadStyle>;

/** The width of an arrowhead, relative to the width of the line. */
export const LineArrowheadWidth = {
  NOT_DEFINED: undefined,
  NARROW: 'sm',
  MEDIUM: 'med',
  WIDE: 'lg',
} as const;

/** One of the values of `LineArrowheadWidth`. */
export type LineArrowheadWidth = EnumValue<typeof LineArrowheadWidth>;

/** How a line and its dashes end. */
export const LineCapStyle = {
  NOT_DEFINED: undefined,
  ROUND: 'rnd',
  SQUARE: 'sq',
  FLAT: 'flat',
} as const;

/** One of the values of `LineCapStyle`. */
export type LineCapStyle = EnumValue<typeof LineCapStyle>;

/** The dash patterns. `CUSTOM` is the one in `customDashPattern`. */
export const LineDashStyle = {
  NOT_DEFINED: undefined,
  SOLID: 'solid',
  DOT: 'dot',
  DASH: 'dash',
  LARGE_DASH: 'lgDash',
  DASH_DOT: 'dashDot',
  LARGE_DASH_DOT: 'lgDashDot',
  LARGE_DASH_DOT_DOT: 'lgDashDotDot',
  SYSTEM_DASH: 'sysDash',
  SYSTEM_DOT: 'sysDot',
  SYSTEM_DASH_DOT: 'sysDashDot',
  SYSTEM_DASH_DOT_DOT: 'sysDashDotDot',
  CUSTOM: 'custom',
} as const;

/** One of the values of `LineDashStyle`. */
export type LineDashStyle = EnumValue<typeof LineDashStyle>;

/** How a line turns a corner. */
export const LineJoinStyle = {
  NOT_DEFINED: undefined,
  ROUND: 'round',
  BEVEL: 'bevel',
  MITER: 'miter',
} as const;

/** One of the values of `LineJoinStyle`. */
export type LineJoinStyle = EnumValue<typeof LineJoinStyle>;

/** The parallel strokes that make up a line. */
export const LineStyle = {
  NOT_DEFINED: undefined,
  SINGLE: 'sng',
  THIN_THIN: 'dbl',
  THICK_THIN: 'thickThin',
  THIN_THICK: 'thinThick',
  THICK_BETWEEN_THIN: 'tri',
} as const;

/** One of the values of `LineStyle`. */
export type LineStyle = EnumValue<typeof LineStyle>;
