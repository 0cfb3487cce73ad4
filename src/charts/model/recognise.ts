import * as c from '../../../generated/c.js';
import { once } from '../../core/cache.js';
import { ChartType } from '../chart-type.js';
import { flag, groupsOf, kindOf, type GroupElement, type SeriesElement } from './elements.js';
import { TYPE_TRAITS, type TypeTraits } from './type-table.js';

/** The traits that a group and one of its series show. */
export function traitsOf(group: GroupElement, series: SeriesElement | undefined = group.ser[0]): TypeTraits {
  const kind = kindOf(group);
  const hasMarkers = !(series && 'marker' in series && series.marker?.symbol?.val === 'none');
  if ('barDir' in group) {
    const grouping = group.grouping?.val ?? 'clustered';
    const direction = group.barDir.val ?? 'col';
    if (!('shape' in group)) return { kind, direction, grouping: grouping === 'standard' ? 'clustered' : grouping };
    const shape = (series instanceof c.CT_BarSer ? series.shape?.val : undefined) ?? group.shape?.val ?? 'box';
    const plainShape = shape === 'coneToMax' ? 'cone' : shape === 'pyramidToMax' ? 'pyramid' : shape;
    return { kind, direction, grouping, shape: plainShape };
  }
  if (group instanceof c.CT_LineChart) {
    return { kind, grouping: group.grouping.val ?? 'standard', hasLines: true, hasMarkers };
  }
  if ('grouping' in group) return { kind, grouping: group.grouping?.val ?? 'standard' };
  if (group instanceof c.CT_ScatterChart) {
    const hasLines = !series?.spPr?.ln?.noFill;
    const isSmooth = series instanceof c.CT_ScatterSer ? flag(series.smooth) : undefined;
    const isStyleSmooth = group.scatterStyle.val?.startsWith('smooth');
    return { kind, hasLines, hasMarkers: hasMarkers || !hasLines, isSmooth: hasLines && (isSmooth ?? isStyleSmooth) };
  }
  if (group instanceof c.CT_RadarChart) {
    return group.radarStyle.val === 'filled' ? { kind, isFilled: true } : { kind, hasLines: true, hasMarkers };
  }
  if (group instanceof c.CT_StockChart) {
    const hasVolume = (group.ancestor(c.CT_PlotArea)?.barChart.length ?? 0) > 0;
    return { kind, hasOpen: group.ser.length > 3, hasVolume };
  }
  if ('ofPieType' in group) return { kind, secondPlot: group.ofPieType.val ?? 'pie' };
  if ('wireframe' in group) return { kind, isWireframe: flag(group.wireframe) };
  if (series instanceof c.CT_BubbleSer) return { kind, hasSpheres: flag(series.bubble3D) };
  return { kind, isExploded: series instanceof c.CT_PieSer && (series.explosion?.val ?? 0) > 0 };
}

const keyOf = (traits: TypeTraits): string =>
  Object.entries(traits)
    .filter(([, value]) => value)
    .sort()
    .join();

const typesByKey = once(() => new Map(Object.values(ChartType).map((type) => [keyOf(TYPE_TRAITS[type]), type])));

/** The type of a series, or of a group's first. Where no type has just those traits, the first of its kind. */
export function typeOf(group: GroupElement, series?: SeriesElement): ChartType | undefined {
  const traits = traitsOf(group, series);
  const isAlike = ({ kind, direction }: TypeTraits): boolean => kind === traits.kind && direction === traits.direction;
  return typesByKey().get(keyOf(traits)) ?? Object.values(ChartType).find((type) => isAlike(TYPE_TRAITS[type]));
}

/** The type of a whole chart: that of its stock group, or else of the group with the first series. */
export function typeOfChart(plotArea: c.CT_PlotArea): ChartType | undefined {
  const firstOrder = (group: GroupElement): number => Math.min(2 ** 32, ...group.ser.map(({ order }) => order.val));
  const group = plotArea.stockChart[0] ?? groupsOf(plotArea).sort((a, b) => firstOrder(a) - firstOrder(b))[0];
  return group && typeOf(group);
}
