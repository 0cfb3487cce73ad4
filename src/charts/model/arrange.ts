import * as c from '../../../generated/c.js';
import { retire } from '../../core/context.js';
import { PptxError } from '../../errors.js';
import { RawNode } from '../../xml/nodes.js';
import type { ChartType } from '../chart-type.js';
import {
  axesOf,
  axesOfGroup,
  axisSetOf,
  GROUP_KINDS,
  groupOf,
  groupsOf,
  is3DKind,
  isOnSecondaryAxes,
  isPieKind,
  isXyKind,
  kindOf,
  seriesIn,
  type GroupElement,
  type SeriesElement,
} from './elements.js';
import { addAxes, convertAxis } from './new-axes.js';
import { newGroup } from './new-group.js';
import { newSeries, seriesLike } from './new-series.js';
import { traitsOf, typeOf } from './recognise.js';
import { TYPE_TRAITS, type TypeTraits } from './type-table.js';

// Which series a chart has, in which groups and on which axes. Planning checks; `arrange` cannot fail.

/** A series that the chart is to have. What is left out stays as it is or, for a new series, follows the one before. */
export interface SeriesRequest {
  readonly source: SeriesElement | undefined;
  readonly type?: ChartType | undefined;
  readonly secondaryAxis?: boolean | undefined;
}

/** Where a series goes. */
export interface Placement {
  readonly source: SeriesElement | undefined;
  readonly type: ChartType;
  readonly traits: TypeTraits;
  readonly isSecondary: boolean;
  /** The group that it joins, if the chart has it already. */
  readonly group: GroupElement | undefined;
}

const impossible = (reason: string): PptxError => new PptxError('INVALID_VALUE', reason);

/** The traits that all series of one group share. */
const groupKey = ({ kind, direction, grouping, isFilled, secondPlot, isWireframe }: TypeTraits): string =>
  [kind, direction, grouping, !!isFilled, secondPlot, !!isWireframe].join();

/** Types can be in one chart if they are of one family. */
function familyOf(traits: TypeTraits): string {
  const { kind, direction } = traits;
  if (kind === 'barChart' && direction === 'bar') return 'horizontal';
  if (['barChart', 'lineChart', 'areaChart', 'scatterChart'].includes(kind)) return 'upright';
  return kind === 'radarChart' ? kind : `${groupKey(traits)} ${traits.shape}`;
}

function checkCombination(placements: readonly Placement[]): void {
  if (placements.every(({ isSecondary }) => isSecondary)) {
    throw impossible('secondaryAxis cannot be true for every series: at least one must be on the primary axes.');
  }
  for (const { type, traits, isSecondary, group } of placements) {
    if (group) continue;
    if (isSecondary && (is3DKind(traits.kind) || isPieKind(traits.kind))) {
      throw impossible(`secondaryAxis cannot be true: a ${type} chart has no secondary axes.`);
    }
    for (const other of placements) {
      const pair = `A ${type} series cannot be combined with a ${other.type} series`;
      if (familyOf(other.traits) !== familyOf(traits)) {
        throw impossible(
          `${pair}: a combo takes flat column, line, area and scatter types, or bars only, or radars only.`,
        );
      }
      const sharesGroup = other.isSecondary === isSecondary && other.traits.kind === traits.kind;
      if (sharesGroup && groupKey(other.traits) !== groupKey(traits)) {
        throw impossible(`${pair} on the same axes: give one of them secondaryAxis: true.`);
      }
    }
  }
}

/** A stock chart has a fixed list of series, each with its own meaning. */
function planStock(plotArea: c.CT_PlotArea, type: ChartType, requests: readonly SeriesRequest[]): Placement[] {
  const { hasOpen, hasVolume = false } = TYPE_TRAITS[type];
  const roles = [...(hasVolume ? ['volume'] : []), ...(hasOpen ? ['open'] : []), 'high', 'low', 'close'];
  const isNew = plotArea.stockChart.length === 0;
  const count = isNew ? roles.length : seriesIn(groupsOf(plotArea)).length;
  if (requests.length !== count) {
    throw impossible(`A ${type} chart cannot have ${requests.length} series: expected ${count} (${roles.join(', ')}).`);
  }
  return requests.map((request, index) => {
    const isVolume = hasVolume && index === 0;
    const own = isVolume ? 'clusteredColumn' : type;
    const placement = placementOf(request.source) ?? {
      ...{ source: undefined, group: undefined },
      ...{ type: own, traits: TYPE_TRAITS[own], isSecondary: hasVolume && !isVolume },
    };
    const { type: wanted = type, secondaryAxis = placement.isSecondary } = request;
    if (![type, placement.type].includes(wanted) || secondaryAxis !== placement.isSecondary) {
      throw impossible(`The series of a ${type} chart cannot have a type or an axis of their own.`);
    }
    return placement;
  });
}

function placementOf(source: SeriesElement | undefined): Placement | undefined {
  const group = source && groupOf(source);
  const type = group && typeOf(group, source);
  return type && { source, type, traits: traitsOf(group, source), isSecondary: isOnSecondaryAxes(group), group };
}

/** Finds the place of each series in a chart of a type. Throws `INVALID_VALUE` for an impossible combination. */
export function planSeries(
  plotArea: c.CT_PlotArea,
  chartType: ChartType,
  requests: readonly SeriesRequest[],
): Placement[] {
  if (TYPE_TRAITS[chartType].kind === 'stockChart') return planStock(plotArea, chartType, requests);
  const groups = groupsOf(plotArea);
  const last = placementOf(requests.findLast(({ source }) => source)?.source);
  const placements = requests.map(({ source, type: wanted, secondaryAxis }): Placement => {
    const current = placementOf(source);
    const model = current ?? (wanted === undefined || wanted === last?.type ? last : undefined);
    const type = wanted ?? model?.type ?? chartType;
    const isSecondary = secondaryAxis ?? model?.isSecondary ?? false;
    if (model?.type === type && model.isSecondary === isSecondary) return { ...model, source };
    const traits = TYPE_TRAITS[type];
    if (traits.kind === 'stockChart') throw impossible(`A single series cannot have the type ${type}.`);
    const fits = (group: GroupElement): boolean =>
      isOnSecondaryAxes(group) === isSecondary &&
      familyOf(traitsOf(group)) === familyOf(traits) &&
      groupKey(traitsOf(group)) === groupKey(traits);
    return { source, type, traits, isSecondary, group: groups.find(fits) };
  });
  if (placements.some(({ group }) => !group)) {
    checkCombination(placements);
    // The axes and the 3D view that a chart has suit one family only.
    const stranger = placements.find(({ traits }) => familyOf(traits) !== familyOf(TYPE_TRAITS[chartType]));
    if (stranger) throw impossible(`A ${chartType} chart cannot hold a ${stranger.type} series.`);
  }
  return placements;
}

/** Gives out numbers above those of the series, and clear of those of filtered series, which extensions hold. */
function numbering(groups: readonly GroupElement[], used: readonly number[]): () => number {
  const hidden = groups.flatMap((group) => group.extLst?.descendants(RawNode) ?? []);
  const taken = new Set(hidden.map((node) => Number(node.getAttribute('val'))));
  let last = Math.max(-1, ...used);
  return () => {
    while (taken.has(++last));
    return last;
  };
}

/** A series of another type in the place of `source`, with its data and with what else both types have. */
function retyped(source: SeriesElement, traits: TypeTraits): SeriesElement {
  const series = newSeries(traits, source.idx.val, source.order.val);
  series.tx = source.tx;
  const [domain, values] = 'xVal' in source ? [source.xVal, source.yVal] : [source.cat, source.val];
  if ('xVal' in series) [series.xVal, series.yVal] = [domain, values];
  else [series.cat, series.val] = [domain, values];
  if ('bubbleSize' in series && 'bubbleSize' in source) series.bubbleSize = source.bubbleSize;
  if ('trendline' in series && 'trendline' in source && !/stacked/i.test(traits.grouping ?? '')) {
    series.trendline = source.trendline;
  }
  if ('dLbls' in series && 'dLbls' in source) series.dLbls = source.dLbls;
  // Each type allows its own positions.
  for (const position of series.descendants(c.CT_DLblPos)) position.detach();
  return series;
}

function addGroup(plotArea: c.CT_PlotArea, { traits, isSecondary }: Placement, series: SeriesElement[]): void {
  const present = axisSetOf(plotArea, isSecondary).filter((axis) => axis !== undefined);
  const axes = present.length > 1 || isPieKind(traits.kind) ? present : addAxes(plotArea, traits, isSecondary);
  const rank = (kind: TypeTraits['kind'], secondary: boolean): number =>
    GROUP_KINDS.indexOf(kind) + (secondary ? GROUP_KINDS.length : 0);
  const next = groupsOf(plotArea).find(
    (it) => rank(kindOf(it), isOnSecondaryAxes(it)) > rank(traits.kind, isSecondary),
  );
  plotArea.insertBefore(newGroup(traits, series, axes), next);
}

/** Removes the groups and axes that nothing uses any more, and fits the axes that remain to their groups. */
function tidy(plotArea: c.CT_PlotArea): void {
  for (const group of groupsOf(plotArea)) if (group.ser.length === 0) retire(group);
  const groups = groupsOf(plotArea);
  for (const axis of axesOf(plotArea)) {
    const users = groups.filter((group) => axesOfGroup(group).includes(axis));
    const [domain] = users[0] ? axesOfGroup(users[0]) : [];
    const isXy = users.every((group) => isXyKind(kindOf(group)));
    if (users.length === 0) retire(axis);
    else if (axis === domain && isXy !== axis instanceof c.CT_ValAx) convertAxis(axis, isXy ? 'values' : 'categories');
    // Otherwise half of the first and last bar would be cut off.
    else if (axis !== domain && axis instanceof c.CT_ValAx && users.some((group) => 'barDir' in group)) {
      if (axis.crossBetween?.val === 'midCat') axis.crossBetween = { val: 'between' };
    }
  }
}

/** The legend names its entries by position, so those after a removed series move up. */
function dropLegendEntry(chart: c.CT_Chart, position: number): void {
  for (const entry of chart.legend?.legendEntry ?? []) {
    if (entry.idx.val === position) entry.detach();
    else if (entry.idx.val > position) entry.idx.val--;
  }
}

/** Makes the chart hold just the planned series, and returns their elements. New ones have no data yet. */
export function arrange(chart: c.CT_Chart, placements: readonly Placement[]): SeriesElement[] {
  const { plotArea } = chart;
  const groups = groupsOf(plotArea);
  const before = seriesIn(groups);
  const kept = placements.flatMap(({ source }) => source ?? []);
  const nextIndex = numbering(
    groups,
    kept.map(({ idx }) => idx.val),
  );
  const nextOrder = numbering(
    groups,
    kept.map(({ order }) => order.val),
  );
  const ungrouped = new Map<string, [Placement, SeriesElement[]]>();
  const after = placements.map((placement, position) => {
    const { source, type, traits, isSecondary, group } = placement;
    let series = source && (placementOf(source)?.type === type ? source : retyped(source, traits));
    const model = series ? undefined : group?.ser.findLast((other) => typeOf(group, other) === type);
    if (model) series = seriesLike(model, nextIndex(), nextOrder());
    series ??= newSeries(
      traits,
      nextIndex(),
      nextOrder(),
      traits.kind === 'stockChart' && position === placements.length - 1,
    );
    const key = `${isSecondary} ${groupKey(traits)}`;
    if (group && groupOf(series) !== group) group.append(series);
    if (!group) ungrouped.set(key, [placement, [...(ungrouped.get(key)?.[1] ?? []), series.detach()]]);
    return series;
  });
  const pending = [...ungrouped.values()].sort(([a], [b]) => Number(a.isSecondary) - Number(b.isSecondary));
  for (const [placement, series] of pending) addGroup(plotArea, placement, series);
  for (const [position, series] of [...before.entries()].reverse()) {
    if (!kept.includes(series) && !(series instanceof c.CT_PieSer)) dropLegendEntry(chart, position);
    if (!after.includes(series)) retire(series);
  }
  if (pending.length > 0 || groups.some((group) => group.ser.length === 0)) tidy(plotArea);
  return after;
}
