import type * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { checkInstance } from '../core/checks.js';
import { deckOf, facadeOf, requirePart } from '../core/context.js';
import { points } from '../core/units.js';
import type { TextAnchorType, TextVerticalType } from '../text/enums.js';
import { TextFrame } from '../text/text-frame.js';
import { CellFormat } from './cell-format.js';
import { gridAround, isMerged, type Region } from './grid.js';
import { EMPTY_BODY } from './new-table.js';
import type { Column, Row } from './rows-and-columns.js';
import type { Table } from './table.js';

/**
 * One place in a table. Every cell of a merged area reports the position, size and borders of the whole area;
 * only the first shows its text and fill.
 */
export class Cell {
  private textView: TextFrame | undefined;
  private formatView: CellFormat | undefined;

  /** @internal */
  constructor(
    /** The generated `a:tc`. */
    readonly xml: a.CT_TableCell,
  ) {}

  /** The text. */
  get textFrame(): TextFrame {
    return (this.textView ??= new TextFrame(() => bodyOf(this.xml)));
  }

  /** The text of `textFrame`, for short. */
  get text(): string {
    return this.textFrame.text;
  }
  set text(text: string) {
    this.textFrame.text = text;
  }

  /** The fill and borders. */
  get cellFormat(): CellFormat {
    return (this.formatView ??= new CellFormat(this.xml));
  }

  /** The table that it is in. */
  get table(): Table {
    const deck = deckOf(requirePart(this.xml, 'The cell'));
    const frame = checkInstance('The frame', this.xml.ancestor(p.CT_GraphicalObjectFrame), p.CT_GraphicalObjectFrame);
    // A frame that holds a table always gets that class.
    return deck.shapeOf(frame) as Table;
  }

  /** The index of its row, or of the first of a merged area. */
  get firstRowIndex(): number {
    return this.region.row;
  }

  /** The index of its column, or of the first of a merged area. */
  get firstColumnIndex(): number {
    return this.region.column;
  }

  /** The row at `firstRowIndex`. */
  get firstRow(): Row {
    return this.table.rows.get(this.firstRowIndex);
  }

  /** The column at `firstColumnIndex`. */
  get firstColumn(): Column {
    return this.table.columns.get(this.firstColumnIndex);
  }

  /** How many rows it covers. */
  get rowSpan(): number {
    return this.region.rowSpan;
  }

  /** How many columns it covers. */
  get colSpan(): number {
    return this.region.colSpan;
  }

  /** Whether it is part of a merged area. */
  get isMergedCell(): boolean {
    return isMerged(this.region);
  }

  /** The distance from the start of the table's first column, in points. */
  get offsetX(): number {
    return points.read(gridAround(this.xml).columnAxis.offsetOf(this.firstColumnIndex));
  }

  /** The distance from the top of the table, in points. */
  get offsetY(): number {
    return points.read(gridAround(this.xml).rowAxis.offsetOf(this.firstRowIndex));
  }

  /** The width, in points. */
  get width(): number {
    const { column, colSpan } = this.region;
    return points.read(gridAround(this.xml).columnAxis.lengthOf(column, colSpan));
  }

  /** The height that the file records, in points. Text that needs more makes a row taller when it is shown. */
  get height(): number {
    return this.minimalHeight;
  }

  /** The sum of the minimal heights of its rows, in points. */
  get minimalHeight(): number {
    const { row, rowSpan } = this.region;
    return points.read(gridAround(this.xml).rowAxis.lengthOf(row, rowSpan));
  }

  /** The space between the left edge and the text, in points; 7.2 if unset. */
  get marginLeft(): number | undefined {
    return this.textFrame.textFrameFormat.marginLeft;
  }
  set marginLeft(value: number | undefined) {
    this.textFrame.textFrameFormat.marginLeft = value;
  }

  /** The space between the right edge and the text, in points; 7.2 if unset. */
  get marginRight(): number | undefined {
    return this.textFrame.textFrameFormat.marginRight;
  }
  set marginRight(value: number | undefined) {
    this.textFrame.textFrameFormat.marginRight = value;
  }

  /** The space between the top edge and the text, in points; 3.6 if unset. */
  get marginTop(): number | undefined {
    return this.textFrame.textFrameFormat.marginTop;
  }
  set marginTop(value: number | undefined) {
    this.textFrame.textFrameFormat.marginTop = value;
  }

  /** The space between the bottom edge and the text, in points; 3.6 if unset. */
  get marginBottom(): number | undefined {
    return this.textFrame.textFrameFormat.marginBottom;
  }
  set marginBottom(value: number | undefined) {
    this.textFrame.textFrameFormat.marginBottom = value;
  }

  /** The direction of the text. */
  get textVerticalType(): TextVerticalType | undefined {
    return this.textFrame.textFrameFormat.textVerticalType;
  }
  set textVerticalType(value: TextVerticalType | undefined) {
    this.textFrame.textFrameFormat.textVerticalType = value;
  }

  /** Where the text sits between the top and the bottom. */
  get textAnchorType(): TextAnchorType | undefined {
    return this.textFrame.textFrameFormat.anchoringType;
  }
  set textAnchorType(value: TextAnchorType | undefined) {
    this.textFrame.textFrameFormat.anchoringType = value;
  }

  /** Whether the text, as a block, is centred between the sides. */
  get anchorCenter(): boolean | undefined {
    return this.textFrame.textFrameFormat.centerText;
  }
  set anchorCenter(value: boolean | undefined) {
    this.textFrame.textFrameFormat.centerText = value;
  }

  private get region(): Region {
    return gridAround(this.xml).regionOf(this.xml);
  }
}

/** The text body of a cell, as a draft if it has none, as covered cells may not. */
export function bodyOf(cell: a.CT_TableCell): a.CT_TextBody {
  return cell.draft('txBody', EMPTY_BODY);
}

/** The one facade of a cell. */
export function cellOf(element: a.CT_TableCell): Cell {
  return facadeOf(element, Cell, () => new Cell(element));
}
