import * as c from '../../../generated/c.js';
import { isDateFormat, usesDate1904 } from '../../charts/data/cache.js';
import { flag, type AxisElement } from '../../charts/model/elements.js';
import { readNumberFormat } from '../../charts/settings.js';
import { fromSerial, toSerial } from '../../charts/workbook/cells.js';
import type { Plot, Series } from './model.js';
import { extentOf, Scale, steps, valueScale } from './scale.js';
import type { ChartStyle } from './style.js';

/** A label of an axis. */
export interface Tick {
  readonly value: number;
  readonly text: string;
}

/** What lies along an axis. Categories count from 0, and dates in their base unit. */
export interface AxisModel {
  readonly scale: Scale;
  /** Where gridlines and tick marks go. */
  readonly major: readonly number[];
  readonly minor: readonly number[];
  readonly ticks: readonly Tick[];
  /** The outer levels of multi-level categories, from the inside out. */
  readonly levels: readonly (readonly Tick[])[];
  /** Where on this axis a point of a series lies. */
  place(series: Series, index: number): number | null;
  /** A `c:crossesAt` on this axis, in the terms of its scale. */
  crossing(value: number): number;
}

const DISPLAY_POWERS = {
  hundreds: 2,
  thousands: 3,
  tenThousands: 4,
  hundredThousands: 5,
  millions: 6,
  tenMillions: 7,
  hundredMillions: 8,
  billions: 9,
  trillions: 12,
};
const MOST_STEPS = 10;
const DAYS_IN = { days: 1, months: 30.4375, years: 365.25 };

const isReversed = (axis: AxisElement): boolean => axis.scaling.orientation?.val === 'maxMin';

/** The x of a point. Where x values are texts or absent, points count from 1. */
function xOf({ domain }: Series, index: number): number | null {
  const value = domain && !domain.isText ? domain.lanes[0]?.[index] : index + 1;
  return typeof value === 'number' ? value : null;
}

/** The model of a value axis of a length in points, for the plots that have it as their x or their y axis. */
function valueAxis(
  axis: c.CT_ValAx,
  plots: readonly Plot[],
  length: number,
  isHorizontal: boolean,
  style: ChartStyle,
): AxisModel {
  const isX = plots[0]?.axes[0] === axis;
  const place = (series: Series, index: number): number | null =>
    isX ? xOf(series, index) : (series.ends[index] ?? null);
  const all = plots.flatMap(({ series }) => series);
  let values = all.flatMap((series) => series.ends.map((_, index) => place(series, index)));
  const [low, high] = extentOf(values) ?? [0, 0];
  if (plots[0]?.traits.kind === 'bubbleChart') values = [low - (high - low) / 8, high + (high - low) / 8];
  const isPercent = !isX && plots.some(({ traits }) => traits.grouping === 'percentStacked');
  const linked = isPercent ? '0%' : isX ? all[0]?.domain?.format : all[0]?.format;
  const pattern = readNumberFormat(axis.numFmt) ?? linked;
  const { custUnit, builtInUnit } = axis.dispUnits ?? {};
  const divisor = custUnit?.val || (builtInUnit ? 10 ** DISPLAY_POWERS[builtInUnit.val ?? 'thousands'] : 1);
  const textOf = (value: number): string => style.formatted(value / divisor, pattern, isDateFormat(pattern));
  const font = style.font(axis.txPr);
  const room = isHorizontal ? style.label(textOf(Math.round(high)), font).width + 1.5 * font.size : 1.3 * font.size;
  const { scale, major, minor } = valueScale(axis, values, Math.min(Math.max(length / room, 2), MOST_STEPS), isPercent);
  const ticks = major.map((value) => ({ value, text: textOf(value) }));
  return { scale, major, minor, ticks, levels: [], place, crossing: (value) => value };
}

/** Whether points lie between the gridlines, with half a category free at each end. */
function liesBetween(plots: readonly Plot[]): boolean {
  const values = plots[0]?.axes[1];
  const stated = values instanceof c.CT_ValAx ? values.crossBetween?.val : undefined;
  return plots.some(({ traits }) => traits.kind.startsWith('bar')) || stated !== 'midCat';
}

function categoryAxis(axis: AxisElement, plots: readonly Plot[], style: ChartStyle): AxisModel {
  const count = Math.max(1, ...plots.map(({ length }) => length));
  const margin = liesBetween(plots) || count === 1 ? 0.5 : 0;
  const scale = new Scale(-margin, count - 1 + margin, isReversed(axis));
  const [plot] = plots;
  const series = plot?.series.find(({ domain }) => domain) ?? plot?.series[0];
  const pattern = readNumberFormat(axis.numFmt);
  const ticks = Array.from({ length: count }, (_, value) => {
    const category = series?.domain?.lanes.at(-1)?.[value];
    const text =
      pattern && typeof category === 'number'
        ? style.formatted(category, pattern)
        : series && plot?.categoryText(series, value);
    return { value, text: text ?? '' };
  });
  const isFlat = axis instanceof c.CT_CatAx && flag(axis.noMultiLvlLbl);
  const levels = (isFlat ? [] : (series?.domain?.lanes.slice(0, -1) ?? [])).reverse().map((lane) => {
    const starts = lane.flatMap((text, index) => (typeof text === 'string' ? { text, index } : []));
    return starts.map(({ text, index }, at) => ({ text, value: (index + (starts[at + 1]?.index ?? count) - 1) / 2 }));
  });
  const skip = ('tickMarkSkip' in axis && axis.tickMarkSkip?.val) || 1;
  const [major, minor] = [steps(scale.min, scale.max, skip), steps(scale.min, scale.max, 0.5)];
  return { scale, major, minor, ticks, levels, place: (_, index) => index, crossing: (value) => value - 1 - margin };
}

/** The unit of the smallest gap between dates. */
function baseUnitOf(serials: readonly number[]): c.ST_TimeUnit {
  const sorted = [...new Set(serials)].sort((left, right) => left - right);
  const [gap = 1] = extentOf(sorted.slice(1).map((serial, index) => serial - (sorted[index] ?? 0))) ?? [];
  return gap >= 365 ? 'years' : gap >= 28 ? 'months' : 'days';
}

function dateAxis(
  axis: c.CT_DateAx,
  plots: readonly Plot[],
  first: Series,
  length: number,
  style: ChartStyle,
): AxisModel {
  const is1904 = usesDate1904(style.space);
  const serials = first.values.flatMap((_, index) => xOf(first, index) ?? []);
  const base = axis.baseTimeUnit ? (axis.baseTimeUnit.val ?? 'days') : baseUnitOf(serials);
  const monthsPerUnit = base === 'years' ? 12 : 1;
  const toUnits = (serial: number): number => {
    const date = fromSerial(serial, is1904);
    return Math.floor(base === 'days' ? serial : (date.getUTCFullYear() * 12 + date.getUTCMonth()) / monthsPerUnit);
  };
  const serialOf = (units: number): number =>
    base === 'days' ? units : toSerial(new Date(Date.UTC(2000, units * monthsPerUnit - 24_000)), is1904);
  const [earliest, latest] = extentOf(serials) ?? [0, 1];
  const [from, to] = [toUnits(axis.scaling.min?.val ?? earliest), toUnits(axis.scaling.max?.val ?? latest)];
  const margin = liesBetween(plots) || from === to ? 0.5 : 0;
  const most = Math.max(length / (style.font(axis.txPr).size * 1.6), 1);
  const choices =
    base === 'days'
      ? [1, 2, 7, 14, DAYS_IN.months, 2 * DAYS_IN.months, 6 * DAYS_IN.months, DAYS_IN.years]
      : [1, 2, 3, 6, 12];
  const stated = axis.majorUnit && (axis.majorUnit.val * DAYS_IN[axis.majorTimeUnit?.val ?? base]) / DAYS_IN[base];
  const step = stated || (choices.find((it) => (to - from) / it <= most) ?? Math.ceil((to - from) / most));
  const values = steps(from, to, Math.max(step, 1)).map(Math.ceil);
  const pattern = readNumberFormat(axis.numFmt) ?? first.domain?.format;
  const place = (_: Series, index: number): number | null => {
    const serial = xOf(first, index);
    return serial === null ? null : toUnits(serial);
  };
  return {
    ...{ place, levels: [], crossing: (serial) => toUnits(serial) - margin },
    scale: new Scale(from - margin, to + margin, isReversed(axis)),
    major: [...values.map((value) => value - margin), ...(margin ? [to + margin] : [])],
    minor: steps(from - margin, to + margin, 1),
    ticks: values.map((value) => ({ value, text: style.formatted(serialOf(value), pattern, true) })),
  };
}

/** The model of an axis of a length in points, for the plots that use it. */
export function axisModel(
  axis: AxisElement,
  plots: readonly Plot[],
  length: number,
  isHorizontal: boolean,
  style: ChartStyle,
): AxisModel {
  if (axis instanceof c.CT_ValAx) return valueAxis(axis, plots, length, isHorizontal, style);
  const dated = plots[0]?.series.find(({ domain }) => domain && !domain.isText);
  return axis instanceof c.CT_DateAx && dated
    ? dateAxis(axis, plots, dated, length, style)
    : categoryAxis(axis, plots, style);
}
