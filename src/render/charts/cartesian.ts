import type { AxisElement } from '../../charts/model/elements.js';
import { grown, rectangle } from '../scene/paths.js';
import type { Box, SceneNode, Size } from '../scene/scene.js';
import { Axis } from './axis.js';
import type { Plot } from './model.js';
import { manualBox, without, type Side } from './placing.js';
import { SeriesPainter, type Layers } from './series.js';
import type { ChartStyle } from './style.js';

const SIDES: readonly Side[] = ['l', 'r', 't', 'b'];

function axesIn(box: Box, plots: readonly Plot[], chart: Size, style: ChartStyle): Map<AxisElement | undefined, Axis> {
  const axes = new Map<AxisElement | undefined, Axis>();
  for (const plot of plots) {
    const [domain, values] = plot.axes.slice(0, 2).map((xml, position) => {
      if (!xml || axes.has(xml)) return axes.get(xml);
      const isHorizontal = (position === 0) !== (plot.traits.direction === 'bar');
      const users = plots.filter((other) => other.axes[position] === xml);
      return axes.set(xml, new Axis(xml, users, isHorizontal, box, chart, style)).get(xml);
    });
    if (domain) domain.crossed ??= values;
    if (values) values.crossed ??= domain;
  }
  return axes;
}

/** What is left of an area once the labels, and perhaps the titles, of some axes have their room. */
function insideAxes(area: Box, axes: readonly Axis[], hasTitles: boolean): Box {
  return SIDES.reduce((box, side) => {
    const rooms = axes.map((axis) => {
      if (axis.side === side) return axis.labelRoom + (hasTitles ? axis.titleRoom : 0);
      const isEnd = axis.isHorizontal === (side === 'l' || side === 'r');
      return isEnd ? axis.overhang[side === 'l' || side === 't' ? 0 : 1] : 0;
    });
    return without(box, side, Math.max(0, ...rooms));
  }, area);
}

/** Plots on horizontal and vertical axes, in the area that the title and legend leave. */
export function drawCartesian(plots: readonly Plot[], area: Box, chart: Size, style: ChartStyle): SceneNode[] {
  const { layout, spPr } = style.space.chart.plotArea;
  const manual = manualBox(layout, chart);
  let box = manual ?? area;
  // The labels depend on the length of the axes, which depends on the labels.
  for (let round = 0; round < 2 && !(manual && layout?.manualLayout?.layoutTarget?.val === 'inner'); round++) {
    box = insideAxes(manual ?? area, [...axesIn(box, plots, chart, style).values()], !manual);
  }
  const byElement = axesIn(box, plots, chart, style);
  const layers: Layers = { clipped: [], markers: [], labels: [] };
  for (const plot of plots) {
    const [domain, values] = plot.axes.map((xml) => byElement.get(xml));
    if (domain && values) new SeriesPainter(plot, domain, values, layers, chart, style).paint();
    else style.canvas.warn('Some series of a chart have no axes, and are left out.', 'NOT_DRAWN');
  }
  const axes = [...byElement.values()];
  return [
    style.draw(rectangle(box), style.look([spPr], style.plotArea)),
    ...axes.flatMap((axis) => axis.drawGridlines('minorGridlines')),
    ...axes.flatMap((axis) => axis.drawGridlines('majorGridlines')),
    { kind: 'group', clip: rectangle(grown(box, 1.5)), children: layers.clipped.flat() },
    ...axes.flatMap((axis) => axis.draw()),
    ...layers.markers.flat(),
    ...layers.labels.flat(),
  ];
}
