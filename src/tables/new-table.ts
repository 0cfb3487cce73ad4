import * as a from '../../generated/a.js';
import type * as p from '../../generated/p.js';
import { points } from '../core/units.js';
import { invalidValue } from '../errors.js';
import type { Part } from '../opc/part.js';
import { placement } from '../shapes/frame.js';
import { newGraphicFrame } from '../shapes/graphic-frame.js';
import { useDefaultStyle } from './table-styles.js';
import { constant } from '../xml/members.js';

const TABLE_URI = 'http://schemas.openxmlformats.org/drawingml/2006/table';

/** The text body of a cell that has no text. */
export const EMPTY_BODY = constant<a.CT_TextBodyInit>({ bodyPr: {}, lstStyle: {}, p: [{}] });
/** A cell with no text and no format. */
export const EMPTY_CELL = constant<a.CT_TableCellInit>({ txBody: EMPTY_BODY, tcPr: {} });

/** A caller's width of a column or height of a row, for the file. */
export function storedSize(property: string, size: number): number {
  return points.require(property, size, a.ST_PositiveCoordinate32);
}

function storedSizes(property: string, sizes: readonly number[]): number[] {
  const given: unknown = sizes;
  if (!Array.isArray(given) || sizes.length === 0) throw invalidValue(property, sizes, 'an array of one size or more');
  return Array.from(sizes, (size, index) => storedSize(`${property}[${index}]`, size));
}

const total = (sizes: readonly number[]): number => points.read(sizes.reduce((sum, size) => sum + size, 0));

/** An empty table as PowerPoint inserts it: in the deck's default style, with a header row and banded rows. */
export function newTable(
  cNvPr: a.CT_NonVisualDrawingPropsInit,
  part: Part,
  x: number,
  y: number,
  columnWidths: readonly number[],
  rowHeights: readonly number[],
): p.CT_GraphicalObjectFrame {
  const widths = storedSizes('columnWidths', columnWidths);
  const heights = storedSizes('rowHeights', rowHeights);
  const xfrm = placement(x, y, total(widths), total(heights));
  const table = new a.CT_Table({
    tblPr: { firstRow: true, bandRow: true, tableStyleId: useDefaultStyle(part) },
    tblGrid: { gridCol: widths.map((w) => ({ w })) },
    tr: heights.map((h) => ({ h, tc: widths.map(() => EMPTY_CELL) })),
  });
  const frame = newGraphicFrame(cNvPr, xfrm, TABLE_URI, table);
  frame.nvGraphicFramePr.cNvGraphicFramePr.graphicFrameLocks = { noGrp: true };
  return frame;
}
