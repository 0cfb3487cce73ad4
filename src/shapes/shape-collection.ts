import { ShapeList } from './shape-list.js';
import { addChart } from '../charts/add-chart.js';
import type { ChartType } from '../charts/chart-type.js';
import type { Chart } from '../charts/chart.js';
import type { ChartData } from '../charts/data/chart-data.js';
import { newTable } from '../tables/new-table.js';
import { Table } from '../tables/table.js';
import { addEquation, type EquationOptions } from '../equations/equation.js';
import type { MathInput } from '../equations/omml.js';
import {
  addAudioFrame,
  addVideoFrame,
  type AudioFrame,
  type MediaOptions,
  type VideoFrame,
} from '../media/media-frame.js';
import type { MediaInput } from '../media/media-source.js';
import { addOleObjectFrame, type OleObjectFrame, type OleObjectOptions } from '../media/ole-object-frame.js';
import type { EmbeddedFile } from '../media/ole-package.js';
import type { AutoShape } from './auto-shape.js';
import { placement } from './frame.js';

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

  /** Adds a sound, embedded from its bytes or linked by `{ link }`. The position and size are in points. */
  addAudioFrame(
    x: number,
    y: number,
    width: number,
    height: number,
    audio: MediaInput,
    options?: MediaOptions,
  ): AudioFrame {
    return addAudioFrame(this, placement(x, y, width, height), audio, options);
  }

  /** Adds a film, embedded from its bytes or linked by `{ link }`. The position and size are in points. */
  addVideoFrame(
    x: number,
    y: number,
    width: number,
    height: number,
    video: MediaInput,
    options?: MediaOptions,
  ): VideoFrame {
    return addVideoFrame(this, placement(x, y, width, height), video, options);
  }

  /** Embeds a file, shown as a picture. The position and size are in points. */
  addOleObjectFrame(
    x: number,
    y: number,
    width: number,
    height: number,
    file: EmbeddedFile,
    options?: OleObjectOptions,
  ): OleObjectFrame {
    return addOleObjectFrame(this, placement(x, y, width, height), file, options);
  }

  /** Adds a text box that holds one equation. The position and size are in points. */
  addEquation(
    math: MathInput,
    x: number,
    y: number,
    width: number,
    height: number,
    options?: EquationOptions,
  ): AutoShape {
    return addEquation(this, placement(x, y, width, height), math, options);
  }
}
