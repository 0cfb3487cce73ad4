import type * as a from '../../../generated/a.js';
import * as c from '../../../generated/c.js';
import { readNumbers, readText, readVector, sourceOf, type Vector } from '../../charts/data/cache.js';
import {
  axesOfGroup,
  flag,
  GROUP_KINDS,
  groupsOf,
  isOnSecondaryAxes,
  isPieKind,
  isXyKind,
  kindOf,
  seriesIn,
  type AxisElement,
  type GroupElement,
  type SeriesElement,
} from '../../charts/model/elements.js';
import { traitsOf } from '../../charts/model/recognise.js';
import type { TypeTraits } from '../../charts/model/type-table.js';
import type { ChartStyle, Look } from './style.js';

/** One series, read for drawing. */
export interface Series {
  readonly xml: SeriesElement;
  readonly name: string;
  readonly values: readonly (number | null)[];
  readonly format: string | undefined;
  /** Its categories or x values. */
  readonly domain: Vector | undefined;
  readonly sizes: readonly (number | null)[];
  /** Where each point starts in a stack; `null` where it starts at the axis. */
  readonly starts: readonly (number | null)[];
  /** Where each point ends on the value axis; `null` for a gap. */
  readonly ends: readonly (number | null)[];
  readonly points: ReadonlyMap<number, c.CT_DPt>;
}

/** The symbol on a point. */
export interface Marker {
  readonly symbol: c.ST_MarkerStyle;
  readonly size: number;
  readonly look: Look;
}

const AUTOMATIC_SYMBOLS = ['diamond', 'square', 'triangle', 'x', 'star', 'circle', 'plus', 'dot', 'dash'] as const;

/** A group of series, read for drawing. */
export class Plot {
  readonly traits: TypeTraits;
  readonly series: readonly Series[];
  readonly axes: readonly (AxisElement | undefined)[];
  /** Whether each point, not each series, has a colour and an entry in the legend. */
  readonly variesByPoint: boolean;
  private readonly looks = new Map<object, Look>();

  constructor(
    readonly xml: GroupElement,
    private readonly style: ChartStyle,
    /** One more than the highest `c:idx` in the chart. */
    private readonly seriesCount: number,
    isAlone: boolean,
  ) {
    this.traits = traitsOf(xml);
    this.axes = axesOfGroup(xml);
    this.series = this.readSeries();
    const isSingle = isAlone && this.series.length === 1 && !/area/.test(this.traits.kind) && !this.traits.isFilled;
    const isPie = isPieKind(this.traits.kind);
    this.variesByPoint = 'varyColors' in xml && (flag(xml.varyColors) ?? isPie) && (isSingle || isPie);
  }

  get isXy(): boolean {
    return isXyKind(this.traits.kind);
  }

  get isStacked(): boolean {
    return /stacked/i.test(this.traits.grouping ?? '');
  }

  /** Whether its series are lines and markers, not areas. */
  get isStroked(): boolean {
    return /^(?:line|stock|scatter|radar)/.test(this.traits.kind) && !this.traits.isFilled;
  }

  /** The count of its categories. */
  get length(): number {
    return Math.max(
      0,
      ...this.series.map(({ values, domain }) => Math.max(values.length, domain?.lanes[0]?.length ?? 0)),
    );
  }

  /** The look of a series, or of one of its points. */
  look(series: Series, index?: number): Look {
    const point = index === undefined ? undefined : series.points.get(index);
    const resolve = (): Look => {
      const solidFill = this.color(series, index);
      const own = [point?.spPr, series.xml.spPr];
      if (!this.isStroked) return this.style.areaLook(own, solidFill);
      const { kind } = this.traits;
      const stroke = kind === 'stockChart' ? undefined : { w: this.style.lineWidth, cap: 'rnd' as const, solidFill };
      const look = this.style.look(own, { solidFill, ln: stroke });
      // A 3D line is a ribbon, which has its colour as a fill.
      const ribbon = kind === 'line3DChart' &&
        look.line &&
        look.fill && { ...look.line, fillFormat: look.fill, width: 3 };
      return { fill: undefined, line: ribbon || look.line };
    };
    if (this.variesByPoint && index !== undefined) return resolve();
    const look = this.looks.get(point ?? series) ?? resolve();
    this.looks.set(point ?? series, look);
    return look;
  }

  /** The marker of a series, or of one of its points. */
  marker(series: Series, index?: number): Marker | undefined {
    const { xml } = series;
    if (!('marker' in xml) || !this.isStroked || this.traits.kind === 'line3DChart') return undefined;
    const layers = [index === undefined ? undefined : series.points.get(index)?.marker, xml.marker];
    const isPlain = this.xml instanceof c.CT_RadarChart && this.xml.radarStyle.val === 'standard';
    const stated = layers.find((layer) => layer?.symbol)?.symbol?.val ?? (isPlain ? 'none' : 'auto');
    if (stated === 'none') return undefined;
    const number = this.variesByPoint ? (index ?? 0) : xml.idx.val;
    const symbol = stated === 'auto' ? (AUTOMATIC_SYMBOLS[number % AUTOMATIC_SYMBOLS.length] ?? 'square') : stated;
    const solidFill = this.color(series, index);
    const look = this.style.look(
      layers.map((layer) => layer?.spPr),
      { solidFill, ln: { solidFill } },
    );
    return { symbol, size: layers.find((layer) => layer?.size)?.size?.val ?? 7, look };
  }

  /** The text of a point's category or x value. */
  categoryText({ domain }: Series, index: number): string {
    const value = (domain ?? this.series[0]?.domain)?.lanes.at(-1)?.[index];
    if (typeof value === 'number') return this.style.formatted(value, domain?.format);
    return typeof value === 'string' ? value : value === null ? '' : String(index + 1);
  }

  private color({ xml, values }: Series, index: number | undefined): a.CT_SolidColorFillPropertiesInit {
    const isOwn = this.variesByPoint && index !== undefined;
    return isOwn ? this.style.color(index, values.length) : this.style.color(xml.idx.val, this.seriesCount);
  }

  private readSeries(): Series[] {
    const { kind, grouping } = this.traits;
    const elements = seriesIn([this.xml]);
    const lists = elements.map((xml) => readNumbers(sourceOf(xml, 'values')));
    const totals: number[] = [];
    for (const list of lists)
      for (const [index, value] of list.entries()) totals[index] = (totals[index] ?? 0) + Math.abs(value ?? 0);
    const [above, below]: [number[], number[]] = [[], []];
    const isBar = kind.startsWith('bar');
    const blanks = this.style.space.chart.dispBlanksAs?.val ?? 'zero';
    const fillsGaps = !isBar && !this.isXy && (this.isStacked || /area/.test(kind) || blanks === 'zero');
    return elements.map((xml, position) => {
      const values = lists[position] ?? [];
      const starts: (number | null)[] = [];
      const ends = values.map((given, index) => {
        const value = given ?? (fillsGaps ? 0 : null);
        if (value === null || !this.isStacked) return value;
        // Bars below zero make a stack of their own.
        const stack = isBar && value < 0 ? below : above;
        const start = (starts[index] = stack[index] ?? null);
        return (stack[index] = (start ?? 0) + (grouping === 'percentStacked' ? value / (totals[index] || 1) : value));
      });
      return {
        ...{ xml, values, starts, ends },
        name: readText(xml.tx) ?? `Series${xml.idx.val + 1}`,
        format: readVector(sourceOf(xml, 'values'))?.format,
        domain: readVector(sourceOf(xml, 'domain')),
        sizes: readNumbers(sourceOf(xml, 'sizes')),
        points: new Map(xml.findChildren(c.CT_DPt).map((point) => [point.idx.val, point])),
      };
    });
  }
}

/** The plots of a chart, from back to front. */
export function plotsOf(style: ChartStyle): Plot[] {
  const groups = groupsOf(style.space.chart.plotArea);
  const count = Math.max(0, ...seriesIn(groups).map(({ idx }) => idx.val + 1));
  const rank = (group: GroupElement): number =>
    GROUP_KINDS.indexOf(kindOf(group)) + (isOnSecondaryAxes(group) ? GROUP_KINDS.length : 0);
  return groups
    .sort((left, right) => rank(left) - rank(right))
    .map((group) => new Plot(group, style, count, groups.length === 1));
}
