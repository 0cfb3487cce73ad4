import { expect } from 'chai';
import { Chart, ChartType, Presentation } from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { addChart, dataFor, deckWithChart, QUARTERS, savedChart, savedCharts } from '../support/charts.js';
import { reopened } from '../support/decks.js';

const TYPES = Object.values(ChartType);
const series = (type, secondaryAxis) => ({
  values: [1, 2, 3],
  xValues: [1, 2, 3],
  sizes: [1, 2, 3],
  type,
  secondaryAxis,
});
const combo = (...list) => ({ categories: QUARTERS.categories, series: list });

describe('chart types', () => {
  it('writes all 73, each in its own way and with a workbook that agrees, and recognises them again', async function () {
    this.timeout(30_000);
    const pres = new Presentation();
    for (const type of TYPES) addChart(pres, type);
    const charts = await savedCharts(pres);
    expect(new Set(charts.map(({ xml }) => xml.source)).size).to.equal(73);
    for (const chart of new Map(charts.map((it) => [it.book, it])).values()) chart.expectAgreement();

    const shapes = (await Presentation.open(charts[0].deck.bytes)).slides[0].shapes;
    expect(shapes.map((shape) => shape instanceof Chart && shape.kind === 'chart' && shape.type)).to.deep.equal(TYPES);
    for (const [type, xpath] of Object.entries({
      stackedColumn: "c:barChart[c:barDir/@val='col'][c:grouping/@val='stacked'][c:overlap/@val=100]",
      percentsStackedHorizontalCone:
        "c:bar3DChart[c:barDir/@val='bar'][c:grouping/@val='percentStacked'][c:shape/@val='cone']",
      column3D: 'c:serAx',
      line: "c:lineChart[c:ser/c:marker/c:symbol/@val='none']",
      barOfPie: "c:ofPieChart[c:ofPieType/@val='bar']",
      explodedDoughnut: 'c:doughnutChart[c:ser/c:explosion]',
      scatterWithMarkers: 'c:scatterChart[c:ser/c:spPr/a:ln/a:noFill]',
      volumeOpenHighLowClose: 'c:stockChart[count(c:ser)=4][c:upDownBars][../c:barChart]',
      wireframeContour: 'c:surfaceChart[c:wireframe/@val=1]',
      bubbleWith3D: 'c:bubbleChart[c:ser/c:bubble3D/@val=1]',
    })) {
      expect(charts[TYPES.indexOf(type)].xml.count(`//c:plotArea/${xpath}`), type).to.equal(1);
    }
  });

  it('gives every type data of another size', () => {
    const pres = new Presentation();
    for (const type of TYPES) {
      const [chart, data] = [addChart(pres, type), dataFor(type, 6)];
      chart.setData(data);
      expect([chart.type, chart.series.map(({ values }) => values)]).to.deep.equal([
        type,
        data.series.map(({ values }) => values),
      ]);
    }
  });

  it('uses only theme colours, another for each series', async () => {
    const { xml } = await savedChart(deckWithChart('line', combo(...Array(8).fill(series()))).pres);
    expect(xml.count('//a:srgbClr')).to.equal(0);
    expect(xml.values('//c:ser/c:spPr//a:schemeClr/@val').join()).to.equal(
      'accent1,accent2,accent3,accent4,accent5,accent6,accent1,accent2',
    );
    expect(xml.count('//c:ser/c:spPr//a:lumMod')).to.equal(2);
  });

  it('builds a combo, with areas behind and a second pair of axes', async () => {
    const { pres } = deckWithChart(
      'clusteredColumn',
      combo(series('line', true), series(), series('area'), series('scatterWithMarkers')),
    );
    const { xml } = (await savedChart(pres)).expectAgreement();
    expect(xml.names('//c:plotArea/*[c:axId]').join()).to.equal(
      'areaChart,barChart,scatterChart,lineChart,catAx,valAx,catAx,valAx',
    );
    expect(xml.values('//c:lineChart/c:axId/@val')[1]).to.equal(
      xml.value("//c:valAx[c:axPos/@val='r'][c:crosses/@val='max']/c:axId/@val"),
    );
    const chart = (await reopened(pres)).slides[0].shapes[0];
    expect(chart.series.map((it) => `${it.type} ${it.secondaryAxis}`)).to.deep.equal([
      'line true',
      'clusteredColumn false',
      'area false',
      'scatterWithMarkers false',
    ]);
  });

  it('moves a series to another type and axis, and drops the axes that nothing uses', async () => {
    const { pres, chart } = deckWithChart();
    Object.assign(chart.series[1].labels, { showValue: true, position: 'outEnd' });
    chart.setData(combo(series(), series('line', true)));
    let { xml } = (await savedChart(pres)).expectAgreement();
    expect([
      xml.value('//c:lineChart//c:tx//c:v'),
      xml.value('//c:showVal/@val'),
      xml.count('//c:dLblPos'),
    ]).to.deep.equal(['Costs', '1', 0]);

    chart.setData(combo(series('scatterWithMarkers')));
    ({ xml } = (await savedChart(pres)).expectAgreement());
    expect(xml.names('//c:plotArea/*[c:axId]')).to.deep.equal(['scatterChart', 'valAx', 'valAx']);
  });

  it('refuses impossible combos', async () => {
    const { pres, chart } = deckWithChart();
    await expectUnchanged(pres, () => {
      for (const [type, ...list] of [
        ['clusteredColumn', series(), series('bubble')],
        ['bubble', series(), series('line')],
        ['clusteredBar', series(), series('scatterWithMarkers')],
        ['clusteredColumn', series(), series('pie')],
        ['clusteredColumn', series('pie')],
        ['clusteredColumn3D', series(), series('line')],
        ['clusteredColumn', series(), series('stackedColumn')],
        ['pie', series(), series(undefined, true)],
        ['line', series(undefined, true)],
        ['line', series('highLowClose')],
        ['highLowClose', series(), series()],
        ['highLowClose', series(), series(), series('line')],
      ]) {
        expectError(() => addChart(pres, type, combo(...list)), 'INVALID_VALUE');
      }
      expectError(() => chart.setData(combo(series(), series('pie'))), 'INVALID_VALUE', /cannot be combined/);
      expectError(() => chart.series.add(series('bubble')), 'INVALID_VALUE');
      expectError(() => addChart(pres, 'waterfall', QUARTERS), 'INVALID_VALUE', /type/);
    });
  });
});
