import { expect } from 'chai';
import * as c from '../../generated/c.js';
import { ChartType, Presentation } from '../../src/index.js';
import { valueScale } from '../../src/render/charts/scale.js';
import { errorRanges, trendPoints } from '../../src/render/charts/statistics.js';
import { renderSvg } from '../../src/render/index.js';
import { addChart, dataFor } from '../support/charts.js';
import { BLOCKS, BLUE, expectColors, NEUTRAL, RED, textsOf, WHITE } from './support.js';

/** A chart of red and blue series whose plot covers 100 to 500 points in both directions. */
function chartOf(type, ...lists) {
  const slide = new Presentation().slides[0];
  const series = lists.map((list) => (Array.isArray(list) ? { values: list } : list));
  const chart = slide.shapes.addChart(type, 0, 0, 500, 500, { series });
  chart.legend.isVisible = false;
  chart.plotArea.bounds = { x: 0.2, y: 0.2, width: 0.8, height: 0.8 };
  for (const [index, it] of chart.series.toArray().entries())
    it.fillFormat.solidFillColor.color = `#${[RED, BLUE][index]}`;
  if (chart.valueAxis.kind)
    Object.assign(chart.valueAxis, { minimum: 0, maximum: 10 }).majorGridlines.isVisible = false;
  return { slide, chart };
}

const wordsOn = async (slide) => (await textsOf(slide)).map(([text]) => text);

describe('drawing charts', () => {
  it('warns of each detail that it leaves out', async () => {
    const { slide, chart } = chartOf(ChartType.CLUSTERED_COLUMN, [1, 2]);
    expect(await expectColors(slide, [], 48)).to.deep.equal([]);
    const { barChart, valAx } = chart.chartSpace.chart.plotArea;
    const moved = { idx: { val: 0 }, layout: { manualLayout: { x: { val: 0.1 } } } };
    chart.chartSpace.spPr = { effectLst: { softEdge: { rad: 9 } } };
    barChart[0].dLbls = { dLbl: [moved], showLegendKey: { val: true }, showLeaderLines: { val: true } };
    barChart[0].add('serLines', {});
    valAx[0].dispUnits = { builtInUnit: { val: 'hundreds' }, dispUnitsLbl: {} };
    const messages = (await expectColors(slide, [], 48)).map(({ message }) => message);
    expect(messages.join()).to.match(/shadows.*leader lines.*series lines.*legend keys.*display units/);
  });

  it('draws every type with finite coordinates, and warns of those that it simplifies', async () => {
    const pres = new Presentation();
    for (const type of Object.values(ChartType)) addChart(pres, type).name = type;
    const warned = new Map();
    const svg = await renderSvg(pres.slides[0], {
      ...BLOCKS,
      onWarning: ({ code, shapeName }) => warned.set(shapeName, code),
    });
    expect(svg).not.to.match(/NaN|Infinity/);
    const having = (wanted) => [...warned].flatMap(([name, code]) => (code === wanted ? name : []));
    expect(having('NOT_DRAWN')).to.deep.equal(['surface3D', 'wireframeSurface3D', 'contour', 'wireframeContour']);
    expect(having('APPROXIMATED')).to.include.members(['pie3D', 'barOfPie']).and.not.to.include('pie');
  }).timeout(20_000);

  it('puts columns, stacks and reversed bars where their values are', async () => {
    const columns = chartOf('clusteredColumn', [5, null], [10, 2]);
    Object.assign(columns.chart.seriesGroups[0], { gapWidth: 0, overlap: 0 });
    await expectColors(columns.slide, [
      [150, 310, RED],
      [150, 290, WHITE],
      [250, 110, BLUE],
      [350, 490, WHITE],
      [450, 430, BLUE],
    ]);
    await expectColors(chartOf('stackedColumn', [2], [3]).slide, [
      [300, 430, RED],
      [300, 410, BLUE],
      [300, 290, WHITE],
    ]);
    const bars = chartOf('clusteredBar', [2, 8]);
    bars.chart.categoryAxis.isReversed = true;
    await expectColors(bars.slide, [
      [170, 200, RED],
      [190, 200, WHITE],
      [410, 400, RED],
    ]);
  });

  it('draws areas, slices and bubbles, and a box for a surface', async () => {
    await expectColors(chartOf('stackedArea', [0, 5], [5, 5]).slide, [
      [450, 450, RED],
      [150, 400, BLUE],
      [150, 200, WHITE],
    ]);
    const doughnut = chartOf('doughnut', [1, 3]);
    doughnut.chart.series[0].points[1].fillFormat.solidFillColor.color = `#${BLUE}`;
    await expectColors(doughnut.slide, [
      [425, 175, RED],
      [175, 175, BLUE],
      [300, 300, WHITE],
    ]);
    const bubbles = chartOf('bubble', { values: [5, 5], xValues: [2, 8], sizes: [4, 1] });
    Object.assign(bubbles.chart.categoryAxis, { minimum: 0, maximum: 10 }).majorGridlines.isVisible = false;
    await expectColors(bubbles.slide, [
      [180, 255, RED],
      [420, 280, RED],
      [420, 268, WHITE],
    ]);
    await expectColors(chartOf('contour', [1, 2], [3, 4]).slide, [[250, 250, NEUTRAL]]);
  });

  it('writes titles, formatted axes, labels and the legend', async () => {
    const pres = new Presentation();
    const chart = addChart(pres, 'clusteredColumn', {
      categories: [new Date('2025-01-01'), new Date('2025-03-01')],
      series: [
        { name: 'Sales', values: [1200, 2500], numberFormat: '#,##0' },
        { name: 'Share', values: [0.1, 0.42], numberFormat: '0%', type: 'line', secondaryAxis: true },
      ],
    });
    chart.title.text = 'Result';
    Object.assign(chart.categoryAxis, { numberFormat: 'mmm', baseTimeUnit: 'months' });
    chart.series[1].labels.showValue = true;
    chart.series[1].points[0].label.text = 'Low';
    const words = await wordsOn(pres.slides[0]);
    expect(words).to.include.members(['Result', 'Jan', 'Feb', 'Mar', '3,000', '45%', '42%', 'Low', 'Sales', 'Share']);
  });

  it('copes with no values, extreme values and a frame of no size', async () => {
    const pres = new Presentation();
    for (const type of ['line', 'pie', 'percentsStackedColumn', 'radar', 'bubble']) {
      for (const values of [[], [null], [0, 0], [-1e300, 1e-300]]) {
        addChart(pres, type, { series: [{ values, xValues: values, sizes: values }] }).series[0].labels.isVisible =
          true;
      }
      Object.assign(addChart(pres, type, dataFor(type)), { width: 0, height: 0 });
    }
    const codes = new Set();
    expect(await renderSvg(pres.slides[0], { ...BLOCKS, onWarning: ({ code }) => codes.add(code) })).not.to.match(
      /NaN|Infinity/,
    );
    expect([...codes]).not.to.include('NOT_DRAWN');
  });

  it('chooses scales as Office does', () => {
    for (const [values, scaling, expected] of [
      [[2, 5], {}, [0, 1, 6]],
      [[1.8, 4.5], {}, [0, 0.5, 5]],
      [[-3, 12], {}, [-4, -2, 14]],
      [[-40, -10], {}, [-45, -40, 0]],
      [[95, 100], {}, [94, 95, 101]],
      [[3, 420], { logBase: { val: 10 } }, [1, 10, 1000]],
    ]) {
      const axis = new c.CT_ValAx({ axId: { val: 1 }, crossAx: { val: 2 }, axPos: { val: 'l' }, scaling });
      const { major } = valueScale(axis, values, 10, false);
      expect([major[0], major[1], major.at(-1)], values.join()).to.deep.equal(expected);
    }
  });

  it('fits trendlines and measures error bars', () => {
    const curves = {
      linear: (x) => 2 * x + 1,
      poly: (x) => x * x - x,
      exp: (x) => 3 * 2 ** x,
      log: (x) => Math.log(x) + 4,
      power: (x) => 2 * x ** 3,
    };
    for (const [val, curve] of Object.entries(curves)) {
      const trendline = new c.CT_Trendline({ trendlineType: { val }, forward: { val: 1 } });
      const end = trendPoints(
        trendline,
        [1, 2, 3, 4].map((x) => ({ x, y: curve(x) })),
      ).at(-1);
      expect(end.y, val).to.be.closeTo(curve(5), 1e-6);
    }
    const bars = new c.CT_ErrBars({ errBarType: { val: 'plus' }, errValType: { val: 'percentage' }, val: { val: 10 } });
    expect(errorRanges(bars, [20, -50])).to.deep.equal([
      [0, 2],
      [0, 5],
    ]);
  });
});
