import { expect } from 'chai';
import * as api from '../../src/index.js';
import { addChart, dataFor } from './charts.js';

const DATES = { categories: [new Date(0), new Date(86_400_000)], series: [{ values: [1, 2] }] };
export const BOX = { x: 0.1, y: 0.2, width: 0.5, height: 0.6 };
const every = (members) => Object.values(members).filter(Boolean);

/** For each chart: its type, the object, the element, and for each member its value, XPath and saved text. */
const SETTINGS = [
  ['line', (it) => it, '/*/c:chart', { displayBlanksAs: [every(api.DisplayBlanksAsType), 'c:dispBlanksAs'] }],
  ['line', (it) => it.title, '//c:chart/c:title', { text: ['Hello', './/a:t'], overlay: [true, 'c:overlay'] }],
  [
    'line',
    (it) => it.legend,
    '//c:legend',
    {
      position: [every(api.LegendPositionType), 'c:legendPos'],
      overlay: [true, 'c:overlay'],
      bounds: [BOX, './/c:h', '0.6'],
    },
  ],
  ['line', (it) => it.plotArea, '//c:plotArea', { bounds: [BOX, './/c:layoutTarget', 'inner'] }],
  [
    'line',
    (it) => it.dataTable,
    '//c:dTable',
    {
      hasHorizontalBorders: [false, 'c:showHorzBorder'],
      hasVerticalBorders: [false, 'c:showVertBorder'],
      hasOutline: [false, 'c:showOutline'],
      showLegendKeys: [false, 'c:showKeys'],
    },
  ],
  [
    'column3D',
    (it) => it.view3D,
    '//c:view3D',
    {
      rotationX: [-20, 'c:rotX'],
      rotationY: [200, 'c:rotY'],
      perspective: [15, 'c:perspective', '30'],
      depthPercent: [50, 'c:depthPercent'],
      heightPercent: [60, 'c:hPercent'],
      hasRightAngleAxes: [true, 'c:rAngAx'],
    },
  ],
  ['column3D', (it) => it.seriesAxis, '//c:serAx', { labelInterval: [2, 'c:tickLblSkip'] }],
  [
    'line',
    (it) => it.valueAxis,
    '//c:valAx',
    {
      isVisible: [false, 'c:delete', '1'],
      minimum: [1, './/c:min'],
      maximum: [100, './/c:max'],
      logBase: [10, './/c:logBase'],
      isReversed: [true, './/c:orientation', 'maxMin'],
      majorUnit: [10, 'c:majorUnit'],
      minorUnit: [0.5, 'c:minorUnit'],
      numberFormat: ['0" €"', 'c:numFmt[@sourceLinked=0]/@formatCode'],
      labelRotation: [-45, './/@rot', '-2700000'],
      crossesAt: [5, '../c:catAx/c:crossesAt'],
      displayUnit: [every(api.DisplayUnitType), './/c:builtInUnit'],
      majorTickMark: [every(api.TickMarkType), 'c:majorTickMark'],
      minorTickMark: ['in', 'c:minorTickMark'],
      labelPosition: [every(api.TickLabelPositionType), 'c:tickLblPos'],
    },
  ],
  ['line', (it) => it.categoryAxis, '//c:catAx', { crossesAt: ['maximum', '../c:valAx/c:crosses', 'max'] }],
  [
    DATES,
    (it) => it.categoryAxis,
    '//c:dateAx',
    {
      baseTimeUnit: [every(api.TimeUnitType), 'c:baseTimeUnit'],
      majorTimeUnit: ['years', 'c:majorTimeUnit'],
      minorTimeUnit: ['months', 'c:minorTimeUnit'],
    },
  ],
  [
    'clusteredColumn',
    (it) => it.seriesGroups[0],
    '//c:barChart',
    { gapWidth: [40, 'c:gapWidth'], overlap: [-10, 'c:overlap'], varyColors: [true, 'c:varyColors'] },
  ],
  ['area3D', (it) => it.series[0].group, '//c:area3DChart', { gapDepth: [70, 'c:gapDepth'] }],
  [
    'doughnut',
    (it) => it.seriesGroups[0],
    '//c:doughnutChart',
    { holeSize: [30, 'c:holeSize'], firstSliceAngle: [90, 'c:firstSliceAng'] },
  ],
  [
    'pieOfPie',
    (it) => it.seriesGroups[0],
    '//c:ofPieChart',
    { secondPlotSize: [50, 'c:secondPieSize'], secondPlotCount: [2, 'c:splitPos'] },
  ],
  ['bubble', (it) => it.seriesGroups[0], '//c:bubbleChart', { bubbleScale: [60, 'c:bubbleScale'] }],
  [
    'bubble',
    (it) => it.series[0],
    '//c:ser[1]',
    { invertIfNegative: [true, 'c:invertIfNegative'], numberFormat: ['0.0', 'c:yVal//c:formatCode'] },
  ],
  ['line', (it) => it.series[0], '//c:ser[1]', { isSmooth: [true, 'c:smooth'] }],
  ['pie', (it) => it.series[0], '//c:ser', { explosion: [12, 'c:explosion'] }],
  ['pie', (it) => it.series[0].points[1], '//c:dPt[c:idx/@val=1]', { explosion: [30, 'c:explosion'] }],
  [
    'line',
    (it) => it.series[0].marker,
    '//c:ser[1]/c:marker',
    { symbol: [every(api.MarkerStyleType), 'c:symbol'], size: [9, 'c:size'] },
  ],
  ['line', (it) => it.series[0].points[2].marker, '//c:dPt/c:marker', { symbol: ['star', 'c:symbol'] }],
  [
    'bubble',
    (it) => it.series[0].labels,
    '//c:dLbls',
    {
      isVisible: [true, 'c:showVal'],
      showCategoryName: [true, 'c:showCatName'],
      showSeriesName: [true, 'c:showSerName'],
      showPercentage: [true, 'c:showPercent'],
      showBubbleSize: [true, 'c:showBubbleSize'],
      showLegendKey: [true, 'c:showLegendKey'],
      numberFormat: ['0%', 'c:numFmt/@formatCode'],
      separator: ['; ', 'c:separator'],
      position: [['ctr', 'l', 'r', 't', 'b'], 'c:dLblPos'],
    },
  ],
  [
    'clusteredBar',
    (it) => it.series[0].labels,
    '//c:dLbls',
    { position: [['inBase', 'inEnd', 'outEnd'], 'c:dLblPos'] },
  ],
  [
    'pie',
    (it) => it.series[0].points[1].label,
    '//c:dLbl',
    { text: ['Peak', './/a:t'], showValue: [true, 'c:showVal'], position: ['bestFit', 'c:dLblPos'] },
  ],
  [
    'line',
    (it) => it.series[0].trendlines.add(),
    '//c:trendline',
    { type: [every(api.TrendlineType), 'c:trendlineType'] },
  ],
  [
    'line',
    (it) => it.series[0].trendlines.add('poly'),
    '//c:trendline',
    {
      name: ['Fit', 'c:name'],
      order: [3, 'c:order'],
      forward: [1, 'c:forward'],
      backward: [0.5, 'c:backward'],
      intercept: [2, 'c:intercept'],
      showEquation: [true, 'c:dispEq'],
      showRSquared: [true, 'c:dispRSqr'],
    },
  ],
  ['line', (it) => it.series[0].trendlines.add('movingAvg'), '//c:trendline', { period: [3, 'c:period'] }],
  [
    'clusteredColumn',
    (it) => it.series[0].errorBars,
    '//c:errBars',
    {
      type: [every(api.ErrorBarType), 'c:errBarType'],
      valueType: [every(api.ErrorBarValueType), 'c:errValType'],
      hasEndCaps: [false, 'c:noEndCap', '1'],
    },
  ],
  ['area', (it) => it.series[0].errorBars, "//c:errBars[c:errValType/@val='fixedVal']", { value: [2, 'c:val'] }],
  [
    'bubble',
    (it) => it.series[0].xErrorBars,
    "//c:errBars[c:errDir/@val='x']",
    { plusValues: [[[3]], 'c:plus//c:v'], minusValues: [[[4]], 'c:minus//c:v'] },
  ],
];

/** Adds charts that have every setting and enum value. Returns, for each, the XPaths and the texts to be saved there. */
export function addEverySetting(pres) {
  return SETTINGS.flatMap(([type, target, element, members]) => {
    const rounds = Math.max(...Object.values(members).map(([values]) => [values].flat().length));
    return Array.from({ length: rounds }, (_, round) => {
      const object = target(type === DATES ? addChart(pres, 'line', DATES) : addChart(pres, type, dataFor(type, 3)));
      return Object.entries(members).map(([key, [values, xpath, saved]]) => {
        const value = [values].flat()[round] ?? [values].flat()[0];
        object[key] = value;
        expect(object[key], key).to.deep.equal(value);
        return [`${element}/${xpath}`, saved ?? String(typeof value === 'boolean' ? +value : value)];
      });
    });
  });
}
