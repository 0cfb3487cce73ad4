import type * as a from '../../../generated/a.js';
import * as c from '../../../generated/c.js';
import { isPieKind, NO, type SeriesElement } from './elements.js';
import { line, NO_LINE, PAPER, seriesFill } from './look.js';
import type { TypeTraits } from './type-table.js';

const EXPLOSION = 25;
const BUBBLE_OPACITY = 75_000;

/** A series of a type in the default look, with no data yet. `isClose` marks the last series of a stock chart. */
export function newSeries(traits: TypeTraits, index: number, order: number, isClose = false): SeriesElement {
  const { kind, hasLines, hasMarkers } = traits;
  const solidFill = seriesFill(index);
  const numbered = { idx: { val: index }, order: { val: order } };
  const filled = { ...numbered, spPr: { solidFill, ln: NO_LINE } };
  const symbol = hasMarkers ? 'circle' : isClose && !traits.hasOpen ? 'dot' : 'none';
  const stroke: a.CT_LinePropertiesInit = { ...line(solidFill, kind === 'scatterChart' ? 1.5 : 2.25), cap: 'rnd' };
  const markerLook = symbol !== 'none' && { size: { val: 5 }, spPr: { solidFill, ln: line(solidFill) } };
  const marker: c.CT_MarkerInit = { symbol: { val: symbol }, ...markerLook };
  const stroked = { ...numbered, spPr: { ln: hasLines ? stroke : NO_LINE }, marker };
  const smooth = { val: traits.isSmooth ?? false };
  if (isPieKind(kind)) {
    const explosion = traits.isExploded ? { val: EXPLOSION } : undefined;
    return new c.CT_PieSer({ ...numbered, spPr: { ln: line(PAPER, 1.5) }, explosion });
  }
  switch (kind) {
    case 'barChart':
    case 'bar3DChart':
      return new c.CT_BarSer({ ...filled, invertIfNegative: NO });
    case 'areaChart':
    case 'area3DChart':
      return new c.CT_AreaSer(filled);
    case 'line3DChart':
      return new c.CT_LineSer({ ...filled, smooth });
    case 'lineChart':
    case 'stockChart':
      return new c.CT_LineSer({ ...stroked, smooth });
    case 'scatterChart':
      return new c.CT_ScatterSer({ ...stroked, smooth });
    case 'radarChart':
      return new c.CT_RadarSer(traits.isFilled ? filled : stroked);
    case 'bubbleChart': {
      const bubbles = new c.CT_BubbleSer({ ...filled, invertIfNegative: NO, bubble3D: { val: !!traits.hasSpheres } });
      bubbles.spPr?.solidFill?.schemeClr?.add('alpha', { val: BUBBLE_OPACITY });
      return bubbles;
    }
    default:
      return new c.CT_SurfaceSer(numbered);
  }
}

/** Drops the formatting and labels of the points from `count` on. */
export function dropPointsFrom(series: SeriesElement, count: number): void {
  if (!('dPt' in series)) return;
  for (const point of [...series.dPt, ...(series.dLbls?.dLbl ?? [])]) if (point.idx.val >= count) point.detach();
}

function recolor(host: a.CT_ShapeProperties | a.CT_LineProperties | undefined, index: number): void {
  if (!host || !(host.solidFill ?? host.gradFill ?? host.pattFill)) return;
  const alpha = (host.solidFill?.schemeClr ?? host.solidFill?.srgbClr)?.alpha[0];
  host.solidFill = seriesFill(index);
  if (alpha) host.solidFill?.schemeClr?.add('alpha', alpha);
}

/** A series that is formatted like `model`, in a colour of its own. What belongs to the model's data is left out. */
export function seriesLike(model: SeriesElement, index: number, order: number): SeriesElement {
  const series = model.clone();
  series.idx.val = index;
  series.order.val = order;
  series.extLst = undefined;
  if (series instanceof c.CT_PieSer) {
    // The rings of a doughnut share the colours of their slices, but not their unique ids.
    for (const point of series.dPt) point.extLst = undefined;
    for (const label of series.dLbls?.dLbl ?? []) label.detach();
    return series;
  }
  dropPointsFrom(series, 0);
  for (const child of [...series.findChildren(c.CT_Trendline), ...series.findChildren(c.CT_ErrBars)]) child.detach();
  if ('dLbls' in series && series.dLbls) series.dLbls.extLst = undefined;
  recolor(series.spPr, index);
  if ('marker' in series) {
    for (const host of [series.spPr?.ln, series.marker?.spPr, series.marker?.spPr?.ln]) recolor(host, index);
  }
  return series;
}
