import * as c from '../../../generated/c.js';
import { flag, is3DKind } from '../../charts/model/elements.js';
import { PAPER } from '../../charts/model/look.js';
import { boxAround, centerOf, ellipse, grown, polygon, polyline, rectangle } from '../scene/paths.js';
import type { Path, Point, SceneNode, Size } from '../scene/scene.js';
import type { Axis } from './axis.js';
import { aroundPoints, drawLabels, type LabelPlacer } from './data-labels.js';
import { drawJoins, drawMarkers } from './marks.js';
import type { Plot, Series } from './model.js';
import { beside } from './placing.js';
import { extentOf } from './scale.js';
import { errorRanges, trendPoints } from './statistics.js';
import type { ChartStyle, Look } from './style.js';

/** The largest bubble is this share of the plot's shorter side. */
const LARGEST_BUBBLE = 0.25;
const CAP_RADIUS = 3;

/** What a plot draws, in layers: inside the plot's box, over its edges, and over everything. */
export interface Layers {
  readonly clipped: SceneNode[][];
  readonly markers: SceneNode[][];
  readonly labels: SceneNode[][];
}

/** The look of a trendline. */
export function trendLook(trendline: c.CT_Trendline, style: ChartStyle): Look {
  return { ...style.look([trendline.spPr], { ln: { solidFill: { schemeClr: { val: 'tx1' } } } }), fill: undefined };
}

/** Draws the series of a plot that has a pair of axes. */
export class SeriesPainter {
  constructor(
    private readonly plot: Plot,
    private readonly domain: Axis,
    private readonly values: Axis,
    private readonly layers: Layers,
    private readonly chart: Size,
    private readonly style: ChartStyle,
  ) {}

  paint(): void {
    const { plot, layers } = this;
    const { kind } = plot.traits;
    // The first series of a 3D chart is in front.
    const isDeep = is3DKind(kind) && !plot.isStacked && !kind.startsWith('bar');
    this.rangeLines();
    for (const [position, series] of isDeep ? [...plot.series.entries()].reverse() : plot.series.entries()) {
      const offset = this.barOffset(position);
      let place: LabelPlacer;
      if (kind.startsWith('bar')) place = this.bars(series, offset);
      else if (kind.startsWith('area')) place = this.area(series);
      else place = kind === 'bubbleChart' ? this.bubbles(series) : this.line(series);
      this.statistics(series, offset);
      layers.labels.push(drawLabels(plot, series, place, this.chart, this.style));
    }
    this.upDownBars();
  }

  private at(x: number, y: number): Point {
    return this.domain.point(this.domain.at(x), this.values.at(y));
  }

  private pointsOf(series: Series, offset = 0): (Point | undefined)[] {
    return series.ends.map((y, index) => {
      const x = this.domain.model.place(series, index);
      return x === null || y === null ? undefined : this.at(x + offset, y);
    });
  }

  private inside(points: readonly (Point | undefined)[]): (Point | undefined)[] {
    const { x, y, width, height } = grown(this.domain.box, 0.5);
    return points.map((it) =>
      it && it.x >= x && it.x <= x + width && it.y >= y && it.y <= y + height ? it : undefined,
    );
  }

  /** The width of a bar, and the step from one series to the next, in categories. */
  private barSpacing(): [width: number, step: number] {
    const { xml, series, isStacked } = this.plot;
    if (!('barDir' in xml)) return [0, 0];
    const overlap = 'overlap' in xml ? (xml.overlap?.val ?? 0) / 100 : Number(isStacked);
    const width = 1 / (1 + (series.length - 1) * (1 - overlap) + (xml.gapWidth?.val ?? 150) / 100);
    return [width, width * (1 - overlap)];
  }

  private barOffset(position: number): number {
    return this.barSpacing()[1] * (position - (this.plot.series.length - 1) / 2);
  }

  private bars(series: Series, offset: number): LabelPlacer {
    const { plot, style, domain } = this;
    const [width] = this.barSpacing();
    const { scale } = this.values.model;
    const spans = series.ends.map((end, index) => {
      const x = domain.model.place(series, index);
      const start = series.starts[index] ?? (plot.isStacked ? 0 : domain.crossing);
      return x === null || end === null
        ? undefined
        : { x: x + offset, start: scale.clamp(start), end: scale.clamp(end), isDown: end < start };
    });
    const inverted = style.look([series.xml.spPr?.ln?.solidFill && series.xml.spPr], style.rule).line;
    const paper = style.look([], { solidFill: PAPER }).fill;
    const bars = spans.flatMap((span, index) => {
      if (!span) return [];
      const setting =
        series.points.get(index)?.invertIfNegative ??
        ('invertIfNegative' in series.xml ? series.xml.invertIfNegative : undefined);
      const look =
        flag(setting) && (series.values[index] ?? 0) < 0 ? { fill: paper, line: inverted } : plot.look(series, index);
      const box = boxAround([this.at(span.x - width / 2, span.start), this.at(span.x + width / 2, span.end)]);
      return style.draw(rectangle(box), look);
    });
    this.layers.clipped.push(bars);
    return (index, size, position = plot.isStacked ? 'ctr' : 'outEnd') => {
      const span = spans[index];
      if (!span) return undefined;
      const [base, end] = [this.at(span.x, span.start), this.at(span.x, span.end)];
      const sign = (span.isDown !== scale.isReversed ? -1 : 1) * (domain.isHorizontal ? -1 : 1);
      if (position === 'inBase') return beside(size, base, domain.point(0, sign), 2);
      if (position === 'inEnd') return beside(size, end, domain.point(0, -sign), 2);
      return position === 'outEnd' ? beside(size, end, domain.point(0, sign), 2) : centerOf(boxAround([base, end]));
    };
  }

  private area(series: Series): LabelPlacer {
    const tops = this.pointsOf(series);
    const bottoms = this.pointsOf({
      ...series,
      ends: series.ends.map((_, index) => series.starts[index] ?? this.domain.crossing),
    });
    const outline = [...tops, ...bottoms.toReversed()].filter((point) => point !== undefined);
    this.layers.clipped.push([this.style.draw(polygon(outline), this.plot.look(series))]);
    return (index) => {
      const [top, bottom] = [tops[index], bottoms[index]];
      return top && bottom && centerOf(boxAround([top, bottom]));
    };
  }

  private line(series: Series): LabelPlacer {
    const { plot, style, layers } = this;
    const points = this.pointsOf(series);
    layers.clipped.push(drawJoins(plot, series, points, style));
    layers.markers.push(drawMarkers(plot, series, this.inside(points), style));
    const radius = (plot.marker(series)?.size ?? 0) / 2 + 2;
    return aroundPoints(this.inside(points), () => radius, 'r');
  }

  private bubbles(series: Series): LabelPlacer {
    const { plot, style } = this;
    const group = plot.xml instanceof c.CT_BubbleChart ? plot.xml : undefined;
    const magnitude = (size: number | null): number =>
      flag(group?.showNegBubbles) ? Math.abs(size ?? 0) : Math.max(size ?? 0, 0);
    const [, largest = 0] = extentOf(plot.series.flatMap(({ sizes }) => sizes.map(magnitude))) ?? [];
    const { width, height } = this.domain.box;
    const most = (Math.min(width, height) * LARGEST_BUBBLE * (group?.bubbleScale?.val ?? 100)) / 200;
    const radius = (index: number): number =>
      most *
      (largest ? magnitude(series.sizes[index] ?? null) / largest : 1) **
        (group?.sizeRepresents?.val === 'w' ? 1 : 0.5);
    const points = this.pointsOf(series);
    const bubbles = points.flatMap((point, index) =>
      point
        ? style.draw(ellipse(grown({ ...point, width: 0, height: 0 }, radius(index))), plot.look(series, index))
        : [],
    );
    this.layers.clipped.push(bubbles);
    return aroundPoints(this.inside(points), radius, 'r');
  }

  /** The lines from the highest to the lowest value of each category, and those that drop to the axis. */
  private rangeLines(): void {
    const { plot, style, domain } = this;
    const [first] = plot.series;
    const draw = (lines: c.CT_ChartLines | undefined, extra: readonly number[]): void => {
      if (!lines || !first) return;
      const path = first.ends.flatMap((_, index) => {
        const x = domain.model.place(first, index);
        const extent = extentOf([...extra, ...plot.series.map(({ ends }) => ends[index])]);
        return x === null || !extent ? [] : polyline(extent.map((y) => this.at(x, y)));
      });
      this.layers.clipped.push([style.draw(path, style.ruleLook(lines.spPr))]);
    };
    if ('hiLowLines' in plot.xml) draw(plot.xml.hiLowLines, []);
    if ('dropLines' in plot.xml) draw(plot.xml.dropLines, [domain.crossing]);
  }

  /** The boxes from the first series to the last, which are a stock chart's candles. */
  private upDownBars(): void {
    const { plot, style } = this;
    const [bars, first, last] = [plot.xml.findChild(c.CT_UpDownBars), plot.series[0], plot.series.at(-1)];
    if (!bars || !first || !last) return;
    const half = 0.5 / (1 + (bars.gapWidth?.val ?? 150) / 100);
    const up = style.look([bars.upBars?.spPr], { solidFill: PAPER, ...style.rule });
    const down = style.look([bars.downBars?.spPr], { solidFill: { schemeClr: { val: 'tx1' } }, ...style.rule });
    const closes = this.pointsOf(last, half);
    const boxes = this.pointsOf(first, -half).flatMap((open, index) => {
      const close = closes[index];
      const look = (last.ends[index] ?? 0) < (first.ends[index] ?? 0) ? down : up;
      return open && close ? style.draw(rectangle(boxAround([open, close])), look) : [];
    });
    this.layers.clipped.push(boxes);
  }

  private statistics(series: Series, offset: number): void {
    const { style, domain, layers } = this;
    const xs = series.ends.map((_, index) => domain.model.place(series, index));
    // Trends count categories from 1.
    const first = domain.xml instanceof c.CT_CatAx ? 1 : 0;
    for (const trendline of series.xml.findChildren(c.CT_Trendline)) {
      const data = series.values.flatMap((y, index) =>
        y === null || typeof xs[index] !== 'number' ? [] : { x: xs[index] + first, y },
      );
      const path = polyline(trendPoints(trendline, data).map(({ x, y }) => this.at(x - first, y)));
      layers.clipped.push([style.draw(path, trendLook(trendline, style))]);
      if (flag(trendline.dispEq) || flag(trendline.dispRSqr)) style.canvas.warn("A trendline's equation is left out.");
    }
    for (const bars of series.xml.findChildren(c.CT_ErrBars)) {
      const isX = bars.errDir?.val === 'x' && this.plot.isXy;
      const cap = flag(bars.noEndCap) ? 0 : CAP_RADIUS;
      const reach = isX ? domain.point(0, cap) : domain.point(cap, 0);
      const path = errorRanges(bars, isX ? xs : series.values).flatMap((range, index): Path => {
        const [x, y] = [xs[index], series.ends[index]];
        if (typeof x !== 'number' || typeof y !== 'number') return [];
        const ends = range.map((change) => (isX ? this.at(x + change, y) : this.at(x + offset, y + change)));
        const caps = ends
          .filter((_, end) => range[end] !== 0)
          .map((end) => [-1, 1].map((sign) => ({ x: end.x + sign * reach.x, y: end.y + sign * reach.y })));
        return [ends, ...caps].flatMap(polyline);
      });
      layers.clipped.push([style.draw(path, style.ruleLook(bars.spPr))]);
    }
  }
}
