import { expect } from 'chai';
import * as api from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { addChart, CHART_PART, deckWithChart, openedChart, savedChart, savedCharts } from '../support/charts.js';
import { addEverySetting, BOX } from '../support/chart-settings.js';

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
    const expected = addEverySetting(pres);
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

  it('keeps the colour of a slice that is pulled out', async () => {
    const { pres, chart } = deckWithChart('pie');
    chart.series[0].points[2].explosion = 10;
    expect((await savedChart(pres)).xml.values('//c:dPt//a:schemeClr/@val')).to.deep.equal(['accent3', 'bg1']);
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
        [stacked.seriesGroups[0], 'gapWidth', 501],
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
        [line.seriesGroups[0], 'gapWidth', 5],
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
