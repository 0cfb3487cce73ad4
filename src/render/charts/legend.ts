import * as c from '../../../generated/c.js';
import { flag } from '../../charts/model/elements.js';
import { transformed, translation } from '../scene/matrix.js';
import { boxOf, centerOf, polyline, rectangle } from '../scene/paths.js';
import type { Box, SceneNode, Size } from '../scene/scene.js';
import { drawMarker } from './marks.js';
import type { Marker, Plot } from './model.js';
import { centered, GAP, manualBox, movedBy, without, type Block } from './placing.js';
import { trendLook } from './series.js';
import type { ChartStyle, Font, Look } from './style.js';

interface Entry {
  readonly text: string;
  readonly look: Look;
  readonly isLine: boolean;
  readonly marker?: Marker | undefined;
}

const LINE_KEY_WIDTH = 22;
/** More entries than this never fit. */
const MOST_ENTRIES = 300;
const TREND_NAMES = {
  exp: 'Expon.',
  linear: 'Linear',
  log: 'Log.',
  movingAvg: 'Mov. Avg.',
  poly: 'Poly.',
  power: 'Power',
};

function entriesOf(plots: readonly Plot[], style: ChartStyle): Entry[] {
  const own = plots.flatMap((plot) => {
    const isLine = plot.isStroked;
    const [first] = plot.series;
    if (!first || !plot.variesByPoint) {
      return plot.series.map((series) => ({
        text: series.name,
        look: plot.look(series),
        marker: plot.marker(series),
        isLine,
      }));
    }
    return Array.from({ length: Math.min(plot.length, MOST_ENTRIES) }, (_, index) => ({
      ...{ text: plot.categoryText(first, index), isLine },
      ...{ look: plot.look(first, index), marker: plot.marker(first, index) },
    }));
  });
  const trends = plots
    .flatMap(({ series }) => series)
    .flatMap(({ xml, name }) =>
      xml.findChildren(c.CT_Trendline).map((trendline) => ({
        text: trendline.name ?? `${TREND_NAMES[trendline.trendlineType.val ?? 'linear']} (${name})`,
        look: trendLook(trendline, style),
        isLine: true,
      })),
    );
  return [...own, ...trends];
}

function entryBlock(
  { text, look, isLine, marker }: Entry,
  font: Font,
  hasLines: boolean,
  maxWidth: number,
  style: ChartStyle,
): Block {
  const side = font.size * 0.55;
  const keyWidth = hasLines ? LINE_KEY_WIDTH : side;
  const indent = keyWidth + font.size * 0.3;
  const label = style.canvas.label([{ ...font, text }], {
    maxWidth: Math.max(maxWidth - indent, font.size * 3),
    align: 'l',
  });
  const y = label.height / Math.max(label.lineCount, 1) / 2;
  const key = isLine
    ? polyline([
        { x: 0, y },
        { x: keyWidth, y },
      ])
    : rectangle({ x: 0, y: y - side / 2, width: keyWidth, height: side });
  const symbol = marker
    ? [drawMarker({ ...marker, size: Math.min(marker.size, font.size) }, { x: keyWidth / 2, y }, style)]
    : [];
  const nodes = [style.draw(key, look), ...symbol, transformed(translation(indent, 0), label.nodes)];
  return { width: indent + label.width, height: label.height, nodes };
}

/** Entries in one row if they fit, and else in a grid. With `fixed`, they spread over that size. */
function grid(blocks: readonly Block[], room: Size, isColumn: boolean, space: number, fixed: boolean): Block {
  const widths = blocks.map(({ width }) => width + space);
  const [widest, total] = [Math.max(0, ...widths), widths.reduce((sum, width) => sum + width, 0)];
  const isRow = !isColumn && total <= room.width + space;
  const columns = isRow ? blocks.length : isColumn ? 1 : Math.max(Math.floor(room.width / widest), 1);
  const natural = Math.max(0, ...blocks.map(({ height }) => height)) + space * 0.4;
  const needed = Math.ceil(blocks.length / columns);
  const rows = Math.min(needed, Math.max(Math.floor(room.height / (natural - space * 0.4)), 1));
  const used = isRow ? total : columns * widest;
  const size = fixed ? room : { width: used, height: Math.min(rows * natural, room.height) };
  const spare = (size.width - used) / columns;
  let x = 0;
  const nodes = blocks.slice(0, rows * columns).map((block, index) => {
    if (index % columns === 0) x = 0;
    const left = x + (space + spare) / 2;
    x += (isRow ? block.width + space : widest) + spare;
    return transformed(
      translation(left, ((Math.floor(index / columns) + 0.5) * size.height) / rows - block.height / 2),
      block.nodes,
    );
  });
  return { width: size.width, height: size.height, nodes };
}

/** The legend of a chart, and what it leaves of an area. */
export function layOutLegend(
  legend: c.CT_Legend,
  plots: readonly Plot[],
  area: Box,
  chart: Size,
  style: ChartStyle,
): { node: SceneNode; rest: Box } {
  const position = legend.legendPos?.val ?? 'r';
  const side = position === 'tr' ? 'r' : position;
  const isUpright = side === 'l' || side === 'r';
  const manual = manualBox(legend.layout, chart);
  const room =
    manual ??
    (isUpright ? { width: chart.width / 3, height: area.height } : { width: area.width, height: area.height / 2 });
  const settings = new Map(legend.legendEntry.map((entry) => [entry.idx.val, entry]));
  const entries = entriesOf(plots, style).slice(0, MOST_ENTRIES);
  const hasLines = entries.some(({ isLine, look }) => isLine && look.line?.fillFormat.fillType !== 'none');
  const blocks = entries.flatMap((entry, index) => {
    const setting = settings.get(index);
    return flag(setting?.delete)
      ? []
      : entryBlock(entry, style.font(setting?.txPr, legend.txPr), hasLines, room.width, style);
  });
  // Entries follow the order in which the series lie on the page.
  const runsUpwards = ({ traits, isStacked, variesByPoint }: Plot): boolean =>
    !variesByPoint && (traits.direction === 'bar' ? !isStacked : isStacked && isUpright);
  if (plots.every(runsUpwards)) blocks.reverse();
  const content = grid(blocks, room, isUpright && !manual, style.font(legend.txPr).size * 0.8, manual !== undefined);
  const block = {
    ...content,
    nodes: [style.draw(rectangle(boxOf(content)), style.look([legend.spPr])), ...content.nodes],
  };
  const { x, y, width, height } = area;
  const automatic = {
    x: isUpright ? (side === 'l' ? x + block.width / 2 : x + width - block.width / 2) : x + width / 2,
    y:
      position === 'b'
        ? y + height - block.height / 2
        : position.startsWith('t')
          ? y + block.height / 2
          : y + height / 2,
  };
  const rest = flag(legend.overlay) ? area : without(area, side, (isUpright ? block.width : block.height) + GAP);
  return { node: centered(block, manual ? centerOf(manual) : movedBy(legend.layout, block, automatic, chart)), rest };
}
