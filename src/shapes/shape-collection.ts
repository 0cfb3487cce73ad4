import { ShapeList } from './shape-list.js';
import { addChart } from '../charts/add-chart.js';
import type { ChartType } from '../charts/chart-type.js';
import type { Chart } from '../charts/chart.js';
import type { ChartData } from '../charts/data/chart-data.js';
import { newTable } from '../tables/new-table.js';
import { Table } from '../tables/table.js';

/** The shapes of a slide or group, from back to front. */
export class ShapeCollection extends ShapeList {
  /** Adds a chart, with a workbook that Edit Data can open. The position and size are in points. */
  addChart(type: ChartType, x: number, y: number, width: number, height: number, data: ChartData): Chart {
    return addChart(this, type, x, y, width, height, data);
  }

  /** Adds an empty table in front of the other shapes. The position, widths and heights are in points. */
  addTable(x: number, y: number, columnWidths: readonly number[], rowHeights: readonly number[]): Table {
    return this.insertTable(this.length, x, y, columnWidths, rowHeights);
  }

  /** Inserts an empty table at `index`, counted from the back. The position, widths and heights are in points. */
  insertTable(
    index: number,
    x: number,
    y: number,
    columnWidths: readonly number[],
    rowHeights: readonly number[],
  ): Table {
    return this.place(Table, 'Table', index, (cNvPr, part) => newTable(cNvPr, part, x, y, columnWidths, rowHeights));
  }
}
