import * as a from '../../generated/a.js';
import { Collection } from '../core/collection.js';
import { checkWritable } from '../core/context.js';
import { points } from '../core/units.js';
import { applyTextFormat, type TextFormatOptions } from '../text/text-format-options.js';
import { ChildIndex } from '../xml/child-index.js';
import type { Track } from './axis.js';
import { bodyOf, cellOf, type Cell } from './cell.js';
import { gridOf } from './grid.js';
import { resizeTrack } from './tracks.js';

/** The cells of a row or a column, one for each place, covered ones included. */
export abstract class CellCollection<Element extends Track> extends Collection<Cell> {
  /** @internal */
  constructor(
    /** The generated `a:tr` or `a:gridCol`. */
    readonly xml: Element,
  ) {
    super();
  }

  /** Formats the text of every cell, and text that is put in empty cells later. */
  setTextFormat(options: TextFormatOptions): void {
    checkWritable(this.xml);
    applyTextFormat(
      this.map(({ xml }) => bodyOf(xml)),
      options,
    );
  }
}

/** A row of a table, as a collection of its cells. */
export class Row extends CellCollection<a.CT_TableRow> {
  private readonly index = new ChildIndex((child) => (child instanceof a.CT_TableCell ? cellOf(child) : undefined));

  /** The height that the file records, in points. Text that needs more makes the row taller when it is shown. */
  get height(): number {
    return this.minimalHeight;
  }

  /** The least height, in points. */
  get minimalHeight(): number {
    return points.read(this.xml.h);
  }
  set minimalHeight(height: number) {
    resizeTrack(this.xml, 'minimalHeight', height);
  }

  /** @internal */
  protected items(): readonly Cell[] {
    return this.index.of(this.xml);
  }
}

/** A column of a table, as a collection of its cells. */
export class Column extends CellCollection<a.CT_TableCol> {
  private known = { revision: -1, rows: 0, cells: new Array<Cell>() };

  /** The width, in points. */
  get width(): number {
    return points.read(this.xml.w);
  }
  set width(width: number) {
    resizeTrack(this.xml, 'width', width);
  }

  /** @internal */
  protected items(): readonly Cell[] {
    const table = this.xml.ancestor(a.CT_Table);
    if (!table) return [];
    const grid = gridOf(table);
    const [column, rows] = [grid.columnAxis.indexOf(this.xml), grid.rows.length];
    if (this.known.revision !== grid.revision) this.known = { revision: grid.revision, rows: 0, cells: [] };
    for (; this.known.rows < rows; this.known.rows++) {
      const cell = grid.cellAt(this.known.rows, column);
      if (cell) this.known.cells.push(cellOf(cell));
    }
    return this.known.cells;
  }
}
