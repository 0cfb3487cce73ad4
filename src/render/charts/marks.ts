import type * as c from '../../../generated/c.js';
import { flag } from '../../charts/model/elements.js';
import { ellipse, grown, polygon, polyline, rectangle } from '../scene/paths.js';
import type { Path, PathCommand, Point, SceneNode } from '../scene/scene.js';
import type { Marker, Plot, Series } from './model.js';
import type { ChartStyle, Look } from './style.js';

// Markers, and the lines that join the points of a series.

function symbolPath(symbol: c.ST_MarkerStyle, { x, y }: Point, radius: number): Path {
  const at = (across: number, down: number): Point => ({ x: x + across * radius, y: y + down * radius });
  const stroke = (across: number, down: number): Path => polyline([at(-across, -down), at(across, down)]);
  const box = grown({ x, y, width: 0, height: 0 }, radius);
  switch (symbol) {
    case 'circle':
      return ellipse(box);
    case 'diamond':
      return polygon([at(0, -1), at(1, 0), at(0, 1), at(-1, 0)]);
    case 'triangle':
      return polygon([at(0, -1), at(1, 1), at(-1, 1)]);
    case 'x':
      return [...stroke(1, 1), ...stroke(1, -1)];
    case 'star':
      return [...stroke(1, 1), ...stroke(1, -1), ...stroke(0, 1)];
    case 'plus':
      return [...stroke(1, 0), ...stroke(0, 1)];
    case 'dash':
    case 'dot':
      return polygon([
        at(symbol === 'dot' ? 0 : -1, -0.2),
        at(1, -0.2),
        at(1, 0.2),
        at(symbol === 'dot' ? 0 : -1, 0.2),
      ]);
    default:
      return rectangle(box);
  }
}

/** A marker at a point. */
export function drawMarker({ symbol, size, look }: Marker, center: Point, style: ChartStyle): SceneNode {
  return style.draw(symbolPath(symbol, center, size / 2), look);
}

/** The markers of a series whose points lie at `points`. */
export function drawMarkers(
  plot: Plot,
  series: Series,
  points: readonly (Point | undefined)[],
  style: ChartStyle,
): SceneNode[] {
  const shared = plot.marker(series);
  return points.flatMap((point, index) => {
    const marker = plot.variesByPoint || series.points.has(index) ? plot.marker(series, index) : shared;
    return point && marker ? drawMarker(marker, point, style) : [];
  });
}

/** The step of a Catmull-Rom curve that ends at `points[index]`. */
function curveTo(points: readonly Point[], index: number, from: Point, to: Point): PathCommand {
  const [before, after] = [points[index - 2] ?? from, points[index + 1] ?? to];
  const handle = (at: Point, back: Point, ahead: Point): [number, number] => [
    at.x + (ahead.x - back.x) / 6,
    at.y + (ahead.y - back.y) / 6,
  ];
  return ['C', ...handle(from, before, to), ...handle(to, after, from), to.x, to.y];
}

/** The line of a series. A point's own formatting is that of the stretch that leads to it. */
export function drawJoins(
  plot: Plot,
  series: Series,
  points: readonly (Point | undefined)[],
  style: ChartStyle,
): SceneNode[] {
  const spansGaps = style.space.chart.dispBlanksAs?.val === 'span';
  const isSmooth = 'smooth' in series.xml && (flag(series.xml.smooth) ?? plot.traits.isSmooth);
  const runs: { points: Point[]; indexes: number[] }[] = [];
  for (const [index, point] of points.entries()) {
    if (!point) continue;
    if (runs.length === 0 || (!points[index - 1] && !spansGaps)) runs.push({ points: [], indexes: [] });
    runs.at(-1)?.points.push(point);
    runs.at(-1)?.indexes.push(index);
  }
  return runs.flatMap((run) => {
    const stretches: { path: PathCommand[]; look: Look }[] = [];
    for (const [at, to] of run.points.entries()) {
      const from = run.points[at - 1];
      if (!from) continue;
      const look = plot.look(series, run.indexes[at]);
      if (stretches.at(-1)?.look !== look) stretches.push({ path: polyline([from]), look });
      stretches.at(-1)?.path.push(isSmooth ? curveTo(run.points, at, from, to) : ['L', to.x, to.y]);
    }
    return stretches.map(({ path, look }) => style.draw(path, look));
  });
}
