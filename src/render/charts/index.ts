import * as a from '../../../generated/a.js';
import * as c from '../../../generated/c.js';
import { flag, is3DKind, isPieKind } from '../../charts/model/elements.js';
import type { Part } from '../../opc/part.js';
import { neutralBox } from '../layout/basics.js';
import type { Canvas } from '../layout/canvas.js';
import { boxOf, rectangle } from '../scene/paths.js';
import type { Box, SceneNode, Size } from '../scene/scene.js';
import { drawCartesian } from './cartesian.js';
import { layOutLegend } from './legend.js';
import { plotsOf, type Plot } from './model.js';
import { centered, GAP, movedBy, without } from './placing.js';
import { drawPie, drawRadar } from './round.js';
import { ChartStyle } from './style.js';
import { titleBlock } from './title.js';

const MARGIN = 10;
/** The size of an automatic title, as a multiple of the chart's text or, if that is not set, in points. */
const [TITLE_SCALE, TITLE_SIZE] = [1.2, 18];

function warnOfSimplifications({ chart, userShapes }: c.CT_ChartSpace, plots: readonly Plot[], canvas: Canvas): void {
  if (plots.some(({ traits }) => is3DKind(traits.kind) || traits.hasSpheres)) canvas.warn('A 3D chart is drawn flat.');
  if (chart.plotArea.ofPieChart.length > 0) canvas.warn('A pie with a second plot is drawn as one pie.');
  if (chart.plotArea.dTable) canvas.warn("A chart's data table is left out.", 'NOT_DRAWN');
  if (userShapes) canvas.warn('The shapes inside a chart are left out.', 'NOT_DRAWN');
}

function warnOfMissingDetails(space: c.CT_ChartSpace, canvas: Canvas): void {
  const { plotArea } = space.chart;
  const labels = plotArea.descendants(c.CT_DLbls);
  // A leader line shows only once its label has been moved.
  const isLed = ({ showLeaderLines, dLbl }: c.CT_DLbls): boolean =>
    flag(showLeaderLines) === true && dLbl.some(({ layout }) => layout?.manualLayout);
  const details = {
    'shadows and other effects': space
      .descendants(a.CT_EffectList)
      .some(({ childElements }) => childElements.length > 0),
    'leader lines': labels.some(isLed),
    'series lines': [...plotArea.barChart, ...plotArea.ofPieChart].some(({ serLines }) => serLines.length > 0),
    'legend keys in labels': labels
      .flatMap((all) => [all, ...all.dLbl])
      .some(({ showLegendKey }) => flag(showLegendKey)),
    'captions of display units': plotArea.valAx.some(({ dispUnits }) => dispUnits?.dispUnitsLbl),
  };
  for (const [name, isThere] of Object.entries(details)) if (isThere) canvas.warn(`A chart's ${name} are left out.`);
}

function drawPlots(plots: readonly Plot[], area: Box, size: Size, style: ChartStyle): SceneNode[] | undefined {
  if (plots.every(({ series }) => series.length === 0)) return [];
  const pies = plots.filter(({ traits }) => isPieKind(traits.kind));
  const radars = plots.filter(({ traits }) => traits.kind === 'radarChart');
  const others = plots.filter((plot) => !pies.includes(plot) && !radars.includes(plot));
  const web = radars.length > 0 ? drawRadar(radars, area, size, style) : [];
  const grid = others.length > 0 ? drawCartesian(others, area, size, style) : [];
  return web && [...grid, ...web, ...pies.flatMap((plot) => drawPie(plot, area, size, style))];
}

/** The chart in a part, from the top left of its frame. Gives `undefined` if it lacks the axes to draw on. */
export function layoutChart(part: Part, size: Size, canvas: Canvas): SceneNode[] | undefined {
  const space = part.xmlAs(c.CT_ChartSpace);
  const { title, autoTitleDeleted, legend } = space.chart;
  const style = new ChartStyle(space, part, canvas);
  const plots = plotsOf(style);
  if (plots.some(({ traits }) => traits.kind.startsWith('surface'))) {
    canvas.warn('Surface and contour charts are not drawn.', 'NOT_DRAWN');
    return [neutralBox(boxOf(size))];
  }
  warnOfSimplifications(space, plots, canvas);
  warnOfMissingDetails(space, canvas);

  let area = (['l', 'r', 't', 'b'] as const).reduce((box, side) => without(box, side, MARGIN), boxOf(size));
  const overlays: SceneNode[] = [];
  const [only, ...more] = plots.flatMap(({ series }) => series);
  const name = only?.xml.tx && (more.length === 0 || plots[0]?.traits.kind.startsWith('pie')) ? only.name : undefined;
  if (title ?? (name !== undefined && more.length === 0 && !flag(autoTitleDeleted))) {
    const hasSize = space.txPr?.p[0]?.pPr?.defRPr?.sz !== undefined;
    const defaults = { text: name ?? 'Chart Title', size: hasSize ? style.font().size * TITLE_SCALE : TITLE_SIZE };
    const block = titleBlock(title, { ...defaults, maxWidth: size.width * 0.85 }, style);
    overlays.push(
      centered(block, movedBy(title?.layout, block, { x: size.width / 2, y: GAP + block.height / 2 }, size)),
    );
    if (!flag(title?.overlay)) area = without(area, 't', block.height + GAP);
  }
  if (legend) {
    const { node, rest } = layOutLegend(legend, plots, area, size, style);
    overlays.push(node);
    area = rest;
  }
  const nodes = drawPlots(plots, area, size, style);
  return (
    nodes && [style.draw(rectangle(boxOf(size)), style.look([space.spPr], style.chartArea)), ...nodes, ...overlays]
  );
}
