// Four charts on one slide: a combo, a doughnut, a line over dates and a scatter with a trendline.
import { ChartType, LegendDataLabelPosition, LegendPositionType, TrendlineType, type Presentation } from 'slidewright';
import { runExample } from './support/run.js';

export function build(pres: Presentation): void {
  const { shapes } = pres.slides[0];
  const [width, height] = [pres.slideSize.width / 2 - 30, pres.slideSize.height / 2 - 20];
  const [left, right, top, bottom] = [20, width + 40, 15, height + 25];

  const combo = shapes.addChart(ChartType.CLUSTERED_COLUMN, left, top, width, height, {
    categories: ['Q1', 'Q2', 'Q3', 'Q4'],
    series: [
      { name: 'Sales', values: [43, 51, 48, 66] },
      { name: 'Costs', values: [35, 38, 37, 45] },
      {
        name: 'Margin',
        values: [0.19, 0.25, 0.23, 0.32],
        numberFormat: '0%',
        type: ChartType.LINE_WITH_MARKERS,
        secondaryAxis: true,
      },
    ],
  });
  combo.title.text = 'Sales and margin';
  combo.valueAxis.title.text = 'Million €';
  combo.seriesGroups[0].gapWidth = 80;

  const doughnut = shapes.addChart(ChartType.DOUGHNUT, right, top, width, height, {
    categories: ['Direct', 'Partners', 'Online'],
    series: [{ name: 'Share', values: [52, 30, 18] }],
  });
  doughnut.title.text = 'Channels';
  doughnut.legend.position = LegendPositionType.RIGHT;
  doughnut.seriesGroups[0].holeSize = 50;
  doughnut.series[0].labels.showPercentage = true;
  doughnut.series[0].labels.textFormat.fillFormat.solidFillColor.color = '#FFFFFF';

  const line = shapes.addChart(ChartType.LINE, left, bottom, width, height, {
    categories: [0, 1, 2, 3, 4, 5].map((month) => new Date(Date.UTC(2025, month))),
    series: [{ name: 'Users', values: [1200, 1350, 1900, 2400, 2300, 3100], numberFormat: '#,##0' }],
  });
  line.title.text = 'Active users';
  line.legend.isVisible = false;
  line.categoryAxis.numberFormat = 'mmm';
  const latest = line.series[0].points[5].label;
  latest.showValue = true;
  latest.position = LegendDataLabelPosition.TOP;

  const scatter = shapes.addChart(ChartType.SCATTER_WITH_MARKERS, right, bottom, width, height, {
    series: [{ name: 'Stores', xValues: [1, 2, 3.5, 4, 6, 7.5], values: [2.1, 2.9, 3.2, 4.4, 5.1, 6.6] }],
  });
  scatter.title.text = 'Visits against advertising';
  scatter.legend.isVisible = false;
  scatter.series[0].marker.size = 8;
  scatter.series[0].trendlines.add(TrendlineType.LINEAR);
}

await runExample(import.meta.url, build);
