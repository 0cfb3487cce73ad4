import type { EnumValue } from '../core/checks.js';

/** Where a data label sits. Each chart type allows only some. */
export const LegendDataLabelPosition = {
  NOT_DEFINED: undefined,
  BOTTOM: 'b',
  BEST_FIT: 'bestFit',
  CENTER: 'ctr',
  INSIDE_BASE: 'inBase',
  INSIDE_END: 'inEnd',
  LEFT: 'l',
  OUTSIDE_END: 'outEnd',
  RIGHT: 'r',
  TOP: 't',
} as const;
/** One of the values of {@link LegendDataLabelPosition}. */
export type LegendDataLabelPosition = EnumValue<typeof LegendDataLabelPosition>;

/** Where the legend sits. */
export const LegendPositionType = {
  BOTTOM: 'b',
  LEFT: 'l',
  RIGHT: 'r',
  TOP: 't',
  TOP_RIGHT: 'tr',
} as const;
/** One of the values of {@link LegendPositionType}. */
export type LegendPositionType = EnumValue<typeof LegendPositionType>;

/** The symbol that marks a point. */
export const MarkerStyleType = {
  NOT_DEFINED: undefined,
  CIRCLE: 'circle',
  DASH: 'dash',
  DIAMOND: 'diamond',
  DOT: 'dot',
  NONE: 'none',
  PICTURE: 'picture',
  PLUS: 'plus',
  SQUARE: 'square',
  STAR: 'star',
  TRIANGLE: 'triangle',
  X: 'x',
} as const;
/** One of the values of {@link MarkerStyleType}. */
export type MarkerStyleType = EnumValue<typeof MarkerStyleType>;

/** The curve that a trendline fits. */
export const TrendlineType = {
  EXPONENTIAL: 'exp',
  LINEAR: 'linear',
  LOGARITHMIC: 'log',
  MOVING_AVERAGE: 'movingAvg',
  POLYNOMIAL: 'poly',
  POWER: 'power',
} as const;
/** One of the values of {@link TrendlineType}. */
export type TrendlineType = EnumValue<typeof TrendlineType>;

/** Where the tick marks of an axis lie. */
export const TickMarkType = {
  NOT_DEFINED: undefined,
  CROSS: 'cross',
  INSIDE: 'in',
  NONE: 'none',
  OUTSIDE: 'out',
} as const;
/** One of the values of {@link TickMarkType}. */
export type TickMarkType = EnumValue<typeof TickMarkType>;

/** Where the labels of an axis sit. */
export const TickLabelPositionType = {
  NOT_DEFINED: undefined,
  HIGH: 'high',
  LOW: 'low',
  NEXT_TO: 'nextTo',
  NONE: 'none',
} as const;
/** One of the values of {@link TickLabelPositionType}. */
export type TickLabelPositionType = EnumValue<typeof TickLabelPositionType>;

/** A step on a date axis. */
export const TimeUnitType = {
  NOT_DEFINED: undefined,
  DAYS: 'days',
  MONTHS: 'months',
  YEARS: 'years',
} as const;
/** One of the values of {@link TimeUnitType}. */
export type TimeUnitType = EnumValue<typeof TimeUnitType>;

/** The power of ten by which the labels of a value axis are divided. */
export const DisplayUnitType = {
  NOT_DEFINED: undefined,
  HUNDREDS: 'hundreds',
  THOUSANDS: 'thousands',
  TEN_THOUSANDS: 'tenThousands',
  HUNDRED_THOUSANDS: 'hundredThousands',
  MILLIONS: 'millions',
  TEN_MILLIONS: 'tenMillions',
  HUNDRED_MILLIONS: 'hundredMillions',
  BILLIONS: 'billions',
  TRILLIONS: 'trillions',
} as const;
/** One of the values of {@link DisplayUnitType}. */
export type DisplayUnitType = EnumValue<typeof DisplayUnitType>;

/** How a missing value is drawn. */
export const DisplayBlanksAsType = {
  NOT_DEFINED: undefined,
  GAP: 'gap',
  SPAN: 'span',
  ZERO: 'zero',
} as const;
/** One of the values of {@link DisplayBlanksAsType}. */
export type DisplayBlanksAsType = EnumValue<typeof DisplayBlanksAsType>;

/** The sides of a point on which error bars are drawn. */
export const ErrorBarType = {
  BOTH: 'both',
  MINUS: 'minus',
  PLUS: 'plus',
} as const;
/** One of the values of {@link ErrorBarType}. */
export type ErrorBarType = EnumValue<typeof ErrorBarType>;

/** How the length of error bars is found. */
export const ErrorBarValueType = {
  CUSTOM: 'cust',
  FIXED: 'fixedVal',
  PERCENTAGE: 'percentage',
  STANDARD_DEVIATION: 'stdDev',
  STANDARD_ERROR: 'stdErr',
} as const;
/** One of the values of {@link ErrorBarValueType}. */
export type ErrorBarValueType = EnumValue<typeof ErrorBarValueType>;
