import { ShapeList } from './shape-list.js';
import { addChart } from '../charts/add-chart.js';
import type { ChartType } from '../charts/chart-type.js';
import type { Chart } from '../charts/chart.js';
import type { ChartData } from '../charts/data/chart-data.js';

/** The shapes of a slide or group, from back to front. */
export class ShapeCollection extends ShapeList {
  /** Adds a chart, with a workbook that Edit Data can open. The position and size are in points. */
  addChart(type: ChartType, x: number, y: number, width: number, height: number, data: ChartData): Chart {
    return addChart(this, type, x, y, width, height, data);
  }
}
