import * as c from '../../generated/c.js';
import { allowedLabelPositions } from '../charts/model/label-positions.js';
import { groupsOf, seriesIn } from '../charts/model/elements.js';
import { OFFICE_CONTENT } from '../core/part-kinds.js';
import { PptxError } from '../errors.js';
import { openEmbedded } from '../opc/embedded.js';
import type { OpcPackage } from '../opc/package.js';
import { forEach, type ElementRule } from './element-rule.js';
import { repeats, type Finding, type Report } from './finding.js';

const WORKBOOK = `${OFFICE_CONTENT}.spreadsheetml.sheet`;

function checkAxes(plotArea: c.CT_PlotArea, report: Report): void {
  const axes = [...plotArea.catAx, ...plotArea.valAx, ...plotArea.dateAx, ...plotArea.serAx];
  // A flat 3D chart names its absent depth axis as 0.
  const ids = new Set([0, ...axes.map(({ axId }) => axId.val)]);
  for (const id of plotArea.descendants(c.CT_AxisId))
    if (!ids.has(id.val)) report('chart-axis', id, `No axis has the id ${id.val}.`);
}

function checkGroups(plotArea: c.CT_PlotArea, report: Report): void {
  const groups = groupsOf(plotArea);
  const { bubbleChart, scatterChart, barChart } = plotArea;
  if (bubbleChart.length > 0 && bubbleChart.length < groups.length) {
    report('chart-combination', plotArea, 'A bubble chart cannot be combined with another kind.');
  } else if (scatterChart.length > 0 && barChart.some(({ barDir }) => barDir.val === 'bar')) {
    report('chart-combination', plotArea, 'Horizontal bars cannot be combined with a scatter chart.');
  }
  for (const group of groups) {
    const allowed = allowedLabelPositions(group);
    for (const position of seriesIn([group]).flatMap((series) => series.descendants(c.CT_DLblPos))) {
      if (allowed.includes(position.val)) continue;
      report(
        'chart-label-position',
        position,
        `This kind of chart allows the label positions: ${allowed.join(', ') || 'none'}.`,
      );
    }
  }
  const series = seriesIn(groups);
  for (const it of new Set([...repeats(series, ({ idx }) => idx.val), ...repeats(series, ({ order }) => order.val)])) {
    report('chart-series-index', it, 'An earlier series has the same idx or order.');
  }
}

/** The rules for charts. `validate` is what checks an embedded workbook. */
export function chartRules(validate: (workbook: OpcPackage) => readonly Finding[]): ElementRule[] {
  return [
    forEach(c.CT_PlotArea, checkAxes),
    forEach(c.CT_PlotArea, checkGroups),
    forEach(c.CT_NumVal, (point, report) => {
      if (/^\s*(?:[-+]?(?:nan|inf|infinity)|undefined|null)\s*$/i.test(point.v)) {
        report('chart-number', point, `${point.v} is not a finite number; leave the point out for a gap.`);
      }
    }),
    forEach(c.CT_Trendline, ({ order, trendlineType }, report) => {
      if (order && trendlineType.val !== 'poly')
        report('chart-trendline-order', order, 'Only a polynomial trendline has an order.');
    }),
    forEach(c.CT_ExternalData, (data, report, chart) => {
      const workbook = chart.relationships.get(data.id)?.part;
      if (workbook?.contentType !== WORKBOOK) return;
      try {
        const opened = openEmbedded(workbook);
        const [first] = opened ? validate(opened) : [];
        if (!opened) report('chart-workbook', data, `${workbook.name} is not a workbook, so Edit Data would fail.`);
        if (first?.severity === 'error')
          report('chart-workbook', data, `In ${workbook.name}, ${first.part}: ${first.message}`);
      } catch (error) {
        if (!(error instanceof PptxError)) throw error;
        report('chart-workbook', data, `Edit Data would fail: ${error.message}`);
      }
    }),
  ];
}
