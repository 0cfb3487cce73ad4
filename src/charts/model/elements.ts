import * as c from '../../../generated/c.js';
import type { XmlNode } from '../../xml/nodes.js';

// Finding one's way in a plot area: its groups of series, and their axes.

/** By name, so that importing the library does not load the chart schema. */
const GROUP_CLASSES = {
  areaChart: 'CT_AreaChart',
  area3DChart: 'CT_Area3DChart',
  barChart: 'CT_BarChart',
  bar3DChart: 'CT_Bar3DChart',
  lineChart: 'CT_LineChart',
  line3DChart: 'CT_Line3DChart',
  stockChart: 'CT_StockChart',
  scatterChart: 'CT_ScatterChart',
  bubbleChart: 'CT_BubbleChart',
  radarChart: 'CT_RadarChart',
  pieChart: 'CT_PieChart',
  pie3DChart: 'CT_Pie3DChart',
  ofPieChart: 'CT_OfPieChart',
  doughnutChart: 'CT_DoughnutChart',
  surfaceChart: 'CT_SurfaceChart',
  surface3DChart: 'CT_Surface3DChart',
} as const;

/** The name of a group's element. */
export type GroupKind = keyof typeof GROUP_CLASSES;
/** An element that holds series of one kind, such as `c:barChart`. */
export type GroupElement = InstanceType<(typeof c)[(typeof GROUP_CLASSES)[GroupKind]]>;
/** A `c:ser` of any kind. */
export type SeriesElement = GroupElement['ser'][number];
/** An axis of any kind. */
export type AxisElement = c.CT_CatAx | c.CT_DateAx | c.CT_SerAx | c.CT_ValAx;

/** The kinds of group, in the order in which they are drawn. `Object.keys` loses the type of the keys. */
export const GROUP_KINDS = Object.keys(GROUP_CLASSES) as GroupKind[];

/** The kind of a group. */
export function kindOf(group: GroupElement): GroupKind {
  // Each class of group has one element name, which is its key.
  return group.nodeName.localName as GroupKind;
}

function isGroup(node: XmlNode | undefined): node is GroupElement {
  return GROUP_KINDS.some((kind) => node instanceof c[GROUP_CLASSES[kind]]);
}

function isAxis(node: XmlNode): node is AxisElement {
  return [c.CT_CatAx, c.CT_DateAx, c.CT_SerAx, c.CT_ValAx].some((type) => node instanceof type);
}

/** Whether a kind of group plots x against y, and so has no categories. */
export const isXyKind = (kind: GroupKind): boolean => kind === 'scatterChart' || kind === 'bubbleChart';
/** Whether a kind of group is drawn as slices, and so has no axes. */
export const isPieKind = (kind: GroupKind): boolean => /pie|doughnut/i.test(kind);
/** Whether a kind of group is drawn in a 3D scene. A contour chart is one, seen from above. */
export const is3DKind = (kind: GroupKind): boolean => /3D|surface/.test(kind);

/** The groups of a plot area, in document order. */
export function groupsOf(plotArea: c.CT_PlotArea): GroupElement[] {
  return plotArea.childElements.filter(isGroup);
}

/** The axes of a plot area, in document order. */
export function axesOf(plotArea: c.CT_PlotArea): AxisElement[] {
  return plotArea.childElements.filter(isAxis);
}

/** The group that holds a series, unless the series has been removed. */
export function groupOf(series: XmlNode): GroupElement | undefined {
  const parent = series.parentNode;
  return !parent || isGroup(parent) ? parent : groupOf(parent);
}

/** The series of some groups, by `c:order`. */
export function seriesIn(groups: readonly GroupElement[]): SeriesElement[] {
  const series = groups.flatMap<SeriesElement>((group) => group.ser);
  return series.sort((left, right) => left.order.val - right.order.val);
}

/** The series of a chart, by `c:order`. */
export function seriesOf(space: c.CT_ChartSpace): SeriesElement[] {
  return seriesIn(groupsOf(space.chart.plotArea));
}

/** The axes of a group: categories or x, then values, then any series axis. */
export function axesOfGroup(group: GroupElement): (AxisElement | undefined)[] {
  const plotArea = group.ancestor(c.CT_PlotArea);
  if (!plotArea || !('axId' in group)) return [];
  const axes = axesOf(plotArea);
  const [first, second, third] = group.axId.map(({ val }) => axes.find((axis) => axis.axId.val === val));
  const isSwapped = first instanceof c.CT_ValAx && second !== undefined && !(second instanceof c.CT_ValAx);
  return isSwapped ? [second, first, third] : [first, second, third];
}

/** Whether a group is plotted on the second pair of axes. The first pair is the one that is defined first. */
export function isOnSecondaryAxes(group: GroupElement): boolean {
  const plotArea = group.ancestor(c.CT_PlotArea);
  const [, values] = axesOfGroup(group);
  if (!plotArea || !values) return false;
  const inUse = groupsOf(plotArea).map((other) => axesOfGroup(other)[1]);
  return values !== axesOf(plotArea).find((axis) => inUse.includes(axis));
}

/** The primary or secondary axes of a plot area, as `axesOfGroup` gives them. */
export function axisSetOf(plotArea: c.CT_PlotArea, isSecondary: boolean): (AxisElement | undefined)[] {
  const group = groupsOf(plotArea).find((it) => 'axId' in it && isOnSecondaryAxes(it) === isSecondary);
  return group ? axesOfGroup(group) : [];
}

/** The value of a boolean element, which is true if the element has no `val`. */
export function flag(element: c.CT_Boolean | undefined): boolean | undefined {
  return element && (element.val ?? true);
}

/** The init of a boolean element that is true. */
export const YES = { val: true } as const;
/** The init of a boolean element that is false. */
export const NO = { val: false } as const;
