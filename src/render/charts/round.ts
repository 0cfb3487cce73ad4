import * as c from '../../../generated/c.js';
import { labelShows, LABEL_CONTENTS } from '../../charts/data-labels.js';
import { flag, type AxisElement } from '../../charts/model/elements.js';
import { radians } from '../scene/matrix.js';
import { arc, centerOf, ellipse, grown, polygon, polyline } from '../scene/paths.js';
import type { Box, Path, Point, SceneNode, Size } from '../scene/scene.js';
import { axisModel, type AxisModel } from './axis-model.js';
import { aroundPoints, drawLabels, type LabelPlacer } from './data-labels.js';
import { drawMarkers } from './marks.js';
import type { Plot, Series } from './model.js';
import { beside, centered, GAP, manualBox, OUTWARD } from './placing.js';
import type { ChartStyle } from './style.js';

// Pie, doughnut and radar charts. Angles are radians, clockwise from three o'clock.

const TURN = 2 * Math.PI;
const TOP = -TURN / 4;

const towards = ({ x, y }: Point, angle: number, distance: number): Point => ({
  x: x + Math.cos(angle) * distance,
  y: y + Math.sin(angle) * distance,
});
const directionOf = (angle: number): Point => towards({ x: 0, y: 0 }, angle, 1);
const squareAround = (center: Point, radius: number): Box => grown({ ...center, width: 0, height: 0 }, radius);

/** The circle of a plot: as the file places it, or else in `area` with a margin for labels. */
function circleIn(area: Box, margin: Size, chart: Size, style: ChartStyle): { center: Point; radius: number } {
  const manual = manualBox(style.space.chart.plotArea.layout, chart);
  const { width, height } = manual ?? area;
  const whole = Math.min(width, height) / 2;
  const radius = manual ? whole : Math.max(Math.min(width / 2 - margin.width, height / 2 - margin.height), whole / 2);
  return { center: centerOf(manual ?? area), radius };
}

function slicePath(center: Point, inner: number, outer: number, from: number, to: number): Path {
  const [hole, rim] = [squareAround(center, inner), squareAround(center, outer)];
  if (to - from > TURN - 1e-6) return [...ellipse(rim), ...(inner > 0 ? ellipse(hole) : [])];
  return [...arc(rim, from, to), ...arc(hole, to, from, 'L'), ['Z']];
}

function explosionOf({ xml, points }: Series, index: number): number {
  return ((points.get(index)?.explosion ?? ('explosion' in xml ? xml.explosion : undefined))?.val ?? 0) / 100;
}

/** A pie of the first series, or a doughnut with a ring for each. */
export function drawPie(plot: Plot, area: Box, chart: Size, style: ChartStyle): SceneNode[] {
  const { xml } = plot;
  const isDoughnut = xml instanceof c.CT_DoughnutChart;
  const rings = isDoughnut ? plot.series : plot.series.slice(0, 1);
  const outermost = rings.at(-1);
  const labels = outermost?.xml.findChild(c.CT_DLbls);
  const isOutside = labels?.dLblPos?.val === 'outEnd' && LABEL_CONTENTS.some((content) => labelShows(labels, content));
  const margin = isOutside ? style.font(labels.txPr).size * 2 : GAP / 2;
  const circle = circleIn(area, { width: margin, height: margin }, chart, style);
  const farthest =
    outermost?.values.reduce<number>((most, _, index) => Math.max(most, explosionOf(outermost, index)), 0) ?? 0;
  const radius = circle.radius / (1 + farthest);
  const hole = isDoughnut ? (radius * (xml.holeSize?.val ?? 50)) / 100 : 0;
  const thickness = (radius - hole) / rings.length;
  const start = 'firstSliceAng' in xml ? xml.firstSliceAng?.val : style.space.chart.view3D?.rotY?.val;
  const drawn = rings.map((series, ring) => {
    const [inner, outer] = [hole + ring * thickness, hole + (ring + 1) * thickness];
    const total = series.values.reduce<number>((sum, value) => sum + Math.abs(value ?? 0), 0) || 1;
    let angle = TOP + radians(start ?? 0);
    const slices = series.values.map((value, index) => {
      const [from, to] = [angle, (angle += (Math.abs(value ?? 0) / total) * TURN)];
      const middle = (from + to) / 2;
      return {
        from,
        to,
        middle,
        center: towards(circle.center, middle, series === outermost ? explosionOf(series, index) * radius : 0),
      };
    });
    const place: LabelPlacer = (index, size, position = 'bestFit') => {
      const slice = slices[index];
      if (!slice) return undefined;
      const { from, to, middle, center } = slice;
      if (isDoughnut || position === 'ctr') return towards(center, middle, (inner + outer) / 2);
      const fits = (to - from) * outer * 0.7 > Math.min(size.width, 2 * size.height) && size.width < outer;
      const isInside = position === 'inEnd' || (position === 'bestFit' && fits);
      return beside(
        size,
        towards(center, middle, outer * (isInside ? 0.92 : 1)),
        directionOf(isInside ? middle + Math.PI : middle),
        2,
      );
    };
    const shapes = slices.flatMap(({ from, to, center }, index) =>
      to > from ? style.draw(slicePath(center, inner, outer, from, to), plot.look(series, index)) : [],
    );
    return { shapes, labels: drawLabels(plot, series, place, chart, style) };
  });
  return [...drawn.flatMap(({ shapes }) => shapes), ...drawn.flatMap(({ labels }) => labels)];
}

/** Radar plots, on the web of the first. */
export function drawRadar(plots: readonly Plot[], area: Box, chart: Size, style: ChartStyle): SceneNode[] | undefined {
  const [spokeAxis, valueAxis] = plots[0]?.axes ?? [];
  if (!spokeAxis || !valueAxis) return undefined;
  const isLabelled = (axis: AxisElement): boolean => !flag(axis.delete) && axis.tickLblPos?.val !== 'none';
  const { ticks } = axisModel(spokeAxis, plots, area.width, true, style);
  const count = Math.max(...plots.map(({ length }) => length));
  const font = style.font(spokeAxis.txPr);
  const names = isLabelled(spokeAxis) ? ticks.map(({ text }) => style.label(text, font, area.width / 4)) : [];
  const extent = (key: keyof Size): number => names.reduce((most, name) => Math.max(most, name[key]), 0) + GAP;
  const { center, radius } = circleIn(area, { width: extent('width'), height: extent('height') }, chart, style);
  const angleOf = (index: number): number => TOP + (index / count) * TURN;
  const spokes = Array.from({ length: count }, (_, index) => angleOf(index));
  const modelOf = (axis: AxisElement): AxisModel =>
    axisModel(
      axis,
      plots.filter(({ axes }) => axes[1] === axis),
      radius,
      false,
      style,
    );
  const web = modelOf(valueAxis);
  const nodes: SceneNode[][] = [];
  if (valueAxis.majorGridlines) {
    const path = web.major.flatMap((value) =>
      polygon(spokes.map((angle) => towards(center, angle, web.scale.share(value) * radius))),
    );
    nodes.push([style.draw(path, style.ruleLook(valueAxis.majorGridlines.spPr))]);
  }
  const spokePath = spokes.flatMap((angle) => polyline([center, towards(center, angle, radius)]));
  if (!flag(valueAxis.delete)) nodes.push([style.draw(spokePath, style.ruleLook(valueAxis.spPr))]);
  for (const plot of plots) {
    const { scale } = modelOf(plot.axes[1] ?? valueAxis);
    for (const series of plot.series) {
      const points = series.ends.map((value, index) =>
        value === null ? undefined : towards(center, angleOf(index), scale.share(scale.clamp(value)) * radius),
      );
      nodes.push(
        [style.draw(polygon(points.filter((point) => point !== undefined)), plot.look(series))],
        drawMarkers(plot, series, points, style),
        drawLabels(
          plot,
          series,
          aroundPoints(points, () => 4, 't'),
          chart,
          style,
        ),
      );
    }
  }
  const valueFont = style.font(valueAxis.txPr);
  const numbers = (isLabelled(valueAxis) ? web.ticks : []).map(({ value, text }) => {
    const label = style.label(text, valueFont);
    return centered(label, beside(label, towards(center, TOP, web.scale.share(value) * radius), OUTWARD.l, GAP));
  });
  const categories = names.map((name, index) =>
    centered(name, beside(name, towards(center, angleOf(index), radius), directionOf(angleOf(index)), GAP / 2)),
  );
  return [...nodes.flat(), ...numbers, ...categories];
}
