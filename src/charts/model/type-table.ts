import type * as c from '../../../generated/c.js';
import type { ChartType } from '../chart-type.js';
import type { GroupKind } from './elements.js';

/** What sets a chart type apart. A trait that is left out is false, or does not apply. */
export interface TypeTraits {
  readonly kind: GroupKind;
  readonly direction?: c.ST_BarDir;
  readonly grouping?: c.ST_BarGrouping;
  readonly shape?: c.ST_Shape;
  readonly secondPlot?: c.ST_OfPieType;
  readonly hasLines?: boolean;
  readonly hasMarkers?: boolean;
  readonly isSmooth?: boolean;
  readonly isFilled?: boolean;
  readonly isExploded?: boolean;
  readonly isWireframe?: boolean;
  readonly hasSpheres?: boolean;
  readonly hasOpen?: boolean;
  readonly hasVolume?: boolean;
}

function bars(direction: c.ST_BarDir, grouping: c.ST_BarGrouping, shape?: c.ST_Shape): TypeTraits {
  return { kind: shape ? 'bar3DChart' : 'barChart', direction, grouping, shape };
}

function lines(grouping: c.ST_Grouping, hasMarkers: boolean): TypeTraits {
  return { kind: 'lineChart', grouping, hasLines: true, hasMarkers };
}

/** Every chart type. Charts are both made and recognised from this table. */
export const TYPE_TRAITS: Readonly<Record<ChartType, TypeTraits>> = {
  clusteredColumn: bars('col', 'clustered'),
  stackedColumn: bars('col', 'stacked'),
  percentsStackedColumn: bars('col', 'percentStacked'),
  clusteredColumn3D: bars('col', 'clustered', 'box'),
  stackedColumn3D: bars('col', 'stacked', 'box'),
  percentsStackedColumn3D: bars('col', 'percentStacked', 'box'),
  column3D: bars('col', 'standard', 'box'),
  clusteredCylinder: bars('col', 'clustered', 'cylinder'),
  stackedCylinder: bars('col', 'stacked', 'cylinder'),
  percentsStackedCylinder: bars('col', 'percentStacked', 'cylinder'),
  cylinder3D: bars('col', 'standard', 'cylinder'),
  clusteredCone: bars('col', 'clustered', 'cone'),
  stackedCone: bars('col', 'stacked', 'cone'),
  percentsStackedCone: bars('col', 'percentStacked', 'cone'),
  cone3D: bars('col', 'standard', 'cone'),
  clusteredPyramid: bars('col', 'clustered', 'pyramid'),
  stackedPyramid: bars('col', 'stacked', 'pyramid'),
  percentsStackedPyramid: bars('col', 'percentStacked', 'pyramid'),
  pyramid3D: bars('col', 'standard', 'pyramid'),
  line: lines('standard', false),
  stackedLine: lines('stacked', false),
  percentsStackedLine: lines('percentStacked', false),
  lineWithMarkers: lines('standard', true),
  stackedLineWithMarkers: lines('stacked', true),
  percentsStackedLineWithMarkers: lines('percentStacked', true),
  line3D: { kind: 'line3DChart', grouping: 'standard' },
  pie: { kind: 'pieChart' },
  pie3D: { kind: 'pie3DChart' },
  pieOfPie: { kind: 'ofPieChart', secondPlot: 'pie' },
  explodedPie: { kind: 'pieChart', isExploded: true },
  explodedPie3D: { kind: 'pie3DChart', isExploded: true },
  barOfPie: { kind: 'ofPieChart', secondPlot: 'bar' },
  percentsStackedBar: bars('bar', 'percentStacked'),
  clusteredBar3D: bars('bar', 'clustered', 'box'),
  clusteredBar: bars('bar', 'clustered'),
  stackedBar: bars('bar', 'stacked'),
  stackedBar3D: bars('bar', 'stacked', 'box'),
  percentsStackedBar3D: bars('bar', 'percentStacked', 'box'),
  clusteredHorizontalCylinder: bars('bar', 'clustered', 'cylinder'),
  stackedHorizontalCylinder: bars('bar', 'stacked', 'cylinder'),
  percentsStackedHorizontalCylinder: bars('bar', 'percentStacked', 'cylinder'),
  clusteredHorizontalCone: bars('bar', 'clustered', 'cone'),
  stackedHorizontalCone: bars('bar', 'stacked', 'cone'),
  percentsStackedHorizontalCone: bars('bar', 'percentStacked', 'cone'),
  clusteredHorizontalPyramid: bars('bar', 'clustered', 'pyramid'),
  stackedHorizontalPyramid: bars('bar', 'stacked', 'pyramid'),
  percentsStackedHorizontalPyramid: bars('bar', 'percentStacked', 'pyramid'),
  area: { kind: 'areaChart', grouping: 'standard' },
  stackedArea: { kind: 'areaChart', grouping: 'stacked' },
  percentsStackedArea: { kind: 'areaChart', grouping: 'percentStacked' },
  area3D: { kind: 'area3DChart', grouping: 'standard' },
  stackedArea3D: { kind: 'area3DChart', grouping: 'stacked' },
  percentsStackedArea3D: { kind: 'area3DChart', grouping: 'percentStacked' },
  scatterWithMarkers: { kind: 'scatterChart', hasMarkers: true },
  scatterWithSmoothLinesAndMarkers: { kind: 'scatterChart', hasLines: true, hasMarkers: true, isSmooth: true },
  scatterWithSmoothLines: { kind: 'scatterChart', hasLines: true, isSmooth: true },
  scatterWithStraightLinesAndMarkers: { kind: 'scatterChart', hasLines: true, hasMarkers: true },
  scatterWithStraightLines: { kind: 'scatterChart', hasLines: true },
  highLowClose: { kind: 'stockChart' },
  openHighLowClose: { kind: 'stockChart', hasOpen: true },
  volumeHighLowClose: { kind: 'stockChart', hasVolume: true },
  volumeOpenHighLowClose: { kind: 'stockChart', hasOpen: true, hasVolume: true },
  surface3D: { kind: 'surface3DChart' },
  wireframeSurface3D: { kind: 'surface3DChart', isWireframe: true },
  contour: { kind: 'surfaceChart' },
  wireframeContour: { kind: 'surfaceChart', isWireframe: true },
  doughnut: { kind: 'doughnutChart' },
  explodedDoughnut: { kind: 'doughnutChart', isExploded: true },
  bubble: { kind: 'bubbleChart' },
  bubbleWith3D: { kind: 'bubbleChart', hasSpheres: true },
  radar: { kind: 'radarChart', hasLines: true },
  radarWithMarkers: { kind: 'radarChart', hasLines: true, hasMarkers: true },
  filledRadar: { kind: 'radarChart', isFilled: true },
};
