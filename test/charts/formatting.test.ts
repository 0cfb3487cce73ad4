import { expect } from 'chai';
import * as api from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import {
  addChart,
  CHART_PART,
  dataFor,
  deckWithChart,
  openedChart,
  savedChart,
  savedCharts,
} from '../support/charts.js';

const DATES = { categories: [new Date(0), new Date(86_400_000)], series: [{ values: [1, 2] }] };
const BOX = { x: 0.1, y: 0.2, width: 0.5, height: 0.6 };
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
    (it) => it.groups[0],
    '//c:barChart',
    { gapWidth: [40, 'c:gapWidth'], overlap: [-10, 'c:overlap'], varyColors: [true, 'c:varyColors'] },
  ],
  ['area3D', (it) => it.series[0].group, '//c:area3DChart', { gapDepth: [70, 'c:gapDepth'] }],
  [
    'doughnut',
    (it) => it.groups[0],
    '//c:doughnutChart',
    { holeSize: [30, 'c:holeSize'], firstSliceAngle: [90, 'c:firstSliceAng'] },
  ],
  [
    'pieOfPie',
    (it) => it.groups[0],
    '//c:ofPieChart',
    { secondPlotSize: [50, 'c:secondPieSize'], secondPlotCount: [2, 'c:splitPos'] },
  ],
  ['bubble', (it) => it.groups[0], '//c:bubbleChart', { bubbleScale: [60, 'c:bubbleScale'] }],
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

/** Calls every getter of a facade object, and of those that it leads to. */
function readAll(object, seen = new Set()) {
  if (
    typeof object !== 'object' ||
    object === null ||
    seen.has(object) ||
    !/^(Chart|Data|Error|Trend)/.test(object.constructor.name)
  )
    return seen;
  seen.add(object);
  for (const item of object[Symbol.iterator] ? object : []) readAll(item, seen);
  for (
    let level = object;
    level.constructor !== Object && level.constructor.name !== 'Collection';
    level = Object.getPrototypeOf(level)
  ) {
    for (const key of Object.getOwnPropertyNames(level)) readAll(object[key], seen);
  }
  return seen;
}

describe('chart formatting', () => {
  it('saves every setting and every enum value, and reads it back', async function () {
    this.timeout(30_000);
    const pres = new api.Presentation();
    const expected = SETTINGS.flatMap(([type, target, element, members]) => {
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
    for (const [index, { xml }] of (await savedCharts(pres)).entries()) {
      for (const [xpath, saved] of expected[index])
        expect(xml.value(`${xpath}/@val`) ?? xml.value(xpath), xpath).to.equal(saved);
    }
  });

  it('takes fills, lines and text formats on every part', async () => {
    const { pres, chart } = await openedChart();
    const [series] = chart.series;
    const parts = {
      '/c:chartSpace': chart,
      '//c:plotArea': chart.plotArea,
      '//c:legend': chart.legend,
      '//c:chart/c:title': chart.title,
      '//c:valAx': chart.valueAxis,
      '//c:minorGridlines': chart.valueAxis.minorGridlines,
      '//c:catAx/c:title': chart.categoryAxis.title,
      '//c:ser': series,
      '//c:dPt': series.points[1],
      '//c:dLbls': series.labels,
      '//c:dLbl': series.points[0].label,
      '//c:errBars': series.errorBars,
      '//c:trendline': series.trendlines.add(),
      '//c:dTable': chart.dataTable,
    };
    for (const [index, part] of Object.values(parts).entries()) {
      part.fillFormat.solidFillColor.color = `#0000${index + 10}`;
      part.lineFormat.width = index + 1;
      if (part.textFormat) part.textFormat.fontHeight = index + 20;
    }
    const { xml } = await savedChart(pres);
    for (const [index, [xpath, part]] of Object.entries(parts).entries()) {
      const saved = xml
        .values(`${xpath}/c:spPr/a:solidFill/*/@val | ${xpath}/c:spPr/a:ln/@w | ${xpath}/c:txPr//@sz`)
        .slice(0, 3);
      expect(saved.slice(0, 2), xpath).to.deep.equal([`0000${index + 10}`, String((index + 1) * 12_700)]);
      if (part.textFormat) expect(saved[2], xpath).to.equal(`${index + 20}00`);
    }
  });

  it('keeps the format of a title through new text, and hides parts again', async () => {
    const { pres, chart } = deckWithChart();
    chart.title.textFormat.fontBold = true;
    chart.title.text = 'Sales in {{year}}';
    expect(chart.replaceText('{{year}}', '2025')).to.equal(1);
    let { xml } = await savedChart(pres);
    expect(xml.values('//c:rich//a:defRPr/@b | //a:t | //c:autoTitleDeleted/@val')).to.deep.equal([
      '1',
      'Sales in 2025',
      '0',
    ]);

    const [series] = chart.series;
    series.points[0].label.text = 'Low';
    series.points[1].fillFormat.solidFillColor.color = '#FF0000';
    series.points[1].resetFormat();
    series.errorBars.isVisible = chart.dataTable.isVisible = true;
    series.trendlines.remove(series.trendlines.add());
    for (const part of [
      chart.title,
      chart.legend,
      chart.valueAxis.majorGridlines,
      chart.dataTable,
      series.errorBars,
      series.labels,
    ])
      part.isVisible = false;
    ({ xml } = await savedChart(pres));
    expect(
      xml.names(
        '//c:title | //c:legend | //c:majorGridlines | //c:dTable | //c:errBars | //c:dLbl | //c:dPt | //c:trendline',
      ),
    ).to.deep.equal([]);
    expect(xml.value('//c:autoTitleDeleted/@val')).to.equal('1');
  });

  it('writes every switch of labels that were deleted', async () => {
    const deleted = (xml) => xml.replace('<c:cat>', '<c:dLbls><c:delete val="1"/></c:dLbls>$&');
    const { pres, chart } = await openedChart({ deck: { [CHART_PART]: deleted } });
    chart.series[0].points[1].label.showValue = true;
    const { xml } = await savedChart(pres);
    expect(xml.count('//c:dLbls/c:delete')).to.equal(0);
    expect(xml.values("//c:dLbls//*[starts-with(local-name(), 'show')]/@val").join('')).to.equal('010000000000');
  });

  it('refuses what a type forbids, and changes nothing by reading', async () => {
    const pres = new api.Presentation();
    const [stacked, line, pie, area, surface] = ['stackedColumn', 'line', 'pie', 'area', 'surface3D'].map((type) =>
      addChart(pres, type),
    );
    line.valueAxis.minimum = 0;
    await expectUnchanged(pres, () => {
      for (const chart of pres.slides[0].shapes) expect(readAll(chart).size).to.be.above(30);
      for (const [object, key, value] of [
        [stacked.series[0].labels, 'position', 'outEnd'],
        [line.series[0].points[0].label, 'position', 'inEnd'],
        [pie.series[0].labels, 'position', 't'],
        [area.series[0].labels, 'position', 'ctr'],
        [stacked.groups[0], 'gapWidth', 501],
        [line.valueAxis, 'maximum', NaN],
        [line.valueAxis, 'maximum', -1],
        [line.valueAxis, 'logBase', 10],
        [line.valueAxis, 'majorUnit', 0],
        [line.valueAxis, 'labelRotation', 91],
        [line.series[0].marker, 'size', 1],
        [line.legend, 'position', 'middle'],
        [line.legend, 'bounds', { ...BOX, width: 2 }],
        [line.title, 'text', 5],
        [line.series[0].errorBars, 'value', -1],
      ]) {
        expectError(() => (object[key] = value), 'INVALID_VALUE', new RegExp(key));
      }
      for (const [object, key, value] of [
        [pie.valueAxis, 'minimum', 0],
        [pie.valueAxis.title, 'text', 'x'],
        [line.secondaryValueAxis, 'isVisible', true],
        [line.categoryAxis, 'majorUnit', 1],
        [pie.dataTable, 'isVisible', true],
        [line.view3D, 'rotationX', 5],
        [line.groups[0], 'gapWidth', 5],
        [area.series[0].marker, 'size', 5],
        [surface.series[0].labels, 'showValue', true],
        [line.series[0].xErrorBars, 'value', 1],
        [line.series[0].points[0], 'explosion', 5],
      ]) {
        expectError(() => (object[key] = value), 'INVALID_OPERATION', /only|no |cannot have/i);
      }
      expectError(() => stacked.series[0].trendlines.add(), 'INVALID_OPERATION', /stacked/);
      expectError(() => line.series[0].trendlines.add('wavy'), 'INVALID_VALUE');
    });
  });
});
