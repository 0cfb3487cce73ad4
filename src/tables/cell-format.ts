import type * as a from '../../generated/a.js';
import { FillFormat } from '../drawing/fill-format.js';
import { LineFormat } from '../drawing/line-format.js';
import { borderOf, type Side } from './borders.js';
import { effectiveCellBorder, effectiveCellFill } from './effective.js';

/** The fill and borders of a cell. A border is shared: the neighbour on that side shows the same line. */
export class CellFormat {
  private fill: FillFormat | undefined;
  private readonly borders: Partial<Record<Side, LineFormat>> = {};

  /** @internal */
  constructor(private readonly cell: a.CT_TableCell) {}

  /** The generated `a:tcPr`; `undefined` until the cell has one. */
  get xml(): a.CT_TableCellProperties | undefined {
    return this.cell.tcPr;
  }

  /** The fill. */
  get fillFormat(): FillFormat {
    const { cell } = this;
    return (this.fill ??= new FillFormat(
      () => cell.draft('tcPr'),
      () => effectiveCellFill(cell),
    ));
  }

  /** The line on the left. */
  get borderLeft(): LineFormat {
    return this.border('left');
  }

  /** The line at the top. */
  get borderTop(): LineFormat {
    return this.border('top');
  }

  /** The line on the right. */
  get borderRight(): LineFormat {
    return this.border('right');
  }

  /** The line at the bottom. */
  get borderBottom(): LineFormat {
    return this.border('bottom');
  }

  /** The line from the top left to the bottom right. */
  get borderDiagonalDown(): LineFormat {
    return this.border('diagonalDown');
  }

  /** The line from the bottom left to the top right. */
  get borderDiagonalUp(): LineFormat {
    return this.border('diagonalUp');
  }

  private border(side: Side): LineFormat {
    const { cell } = this;
    return (this.borders[side] ??= new LineFormat(
      () => borderOf(cell, side),
      () => effectiveCellBorder(cell, side),
    ));
  }
}
