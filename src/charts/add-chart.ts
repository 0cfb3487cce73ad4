import * as c from '../../generated/c.js';
import { checkEnum } from '../core/checks.js';
import { placement } from '../shapes/frame.js';
import { newGraphicFrame } from '../shapes/graphic-frame.js';
import type { ShapeList } from '../shapes/shape-list.js';
import { CHART_KIND } from './chart-part.js';
import { ChartType } from './chart-type.js';
import { Chart } from './chart.js';
import type { ChartData } from './data/chart-data.js';
import { setData } from './data/set-data.js';
import { attachWorkbook } from './data/storage.js';
import { newChartSpace } from './model/new-chart.js';
import { TYPE_TRAITS } from './model/type-table.js';
import { Workbook } from './workbook/workbook.js';

/** Adds a chart with its workbook in front of the other shapes. The position and size are in points. */
export function addChart(
  shapes: ShapeList,
  type: ChartType,
  x: number,
  y: number,
  width: number,
  height: number,
  data: ChartData,
): Chart {
  const space = newChartSpace(TYPE_TRAITS[checkEnum('type', type, ChartType)]);
  const xfrm = placement(x, y, width, height);
  const workbook = Workbook.create();
  setData(space, data, type, workbook);
  return shapes.place(Chart, 'Chart', undefined, (cNvPr, slide) => {
    const part = slide.package.createPart(CHART_KIND, space);
    attachWorkbook(space, workbook);
    const link = new c.CT_RelId({ id: slide.relationships.reference(CHART_KIND.relationship, part) });
    return newGraphicFrame(cNvPr, xfrm, c.schemaNamespace.uri, link);
  });
}
