import * as a from '../../generated/a.js';
import type * as p from '../../generated/p.js';
import { checkBoolean, checkEnum, checkInstance, checkString } from '../core/checks.js';
import { checkWritable, requirePart } from '../core/context.js';
import { points } from '../core/units.js';
import { EffectFormat } from '../drawing/effect-format.js';
import { FillFormat } from '../drawing/fill-format.js';
import { invalidValue } from '../errors.js';
import type { ShapeFrame } from '../shapes/frame.js';
import { Shape } from '../shapes/shape.js';
import { applyTextFormat, type TextFormatOptions } from '../text/text-format-options.js';
import { presetOf } from './built-in-styles.js';
import { bodyOf, Cell, cellOf } from './cell.js';
import { cellTextStyles, effectiveTableEffects, effectiveTableFill } from './effective.js';
import { gridOf, tableIn, type Region } from './grid.js';
import { mergeRegions, splitRegion } from './merging.js';
import { ColumnCollection, RowCollection } from './track-collections.js';
import { TableStylePreset } from './table-style-preset.js';
import { useStyle } from './table-styles.js';

type Flag = 'rtl' | 'firstRow' | 'firstCol' | 'lastRow' | 'lastCol' | 'bandRow' | 'bandCol';

/** The format of a table as a whole. */
export class TableFormat {
  /** The fill behind the cells. It shows where they have none. */
  readonly fillFormat: FillFormat;

  /** @internal */
  constructor(private readonly table: () => a.CT_Table) {
    this.fillFormat = new FillFormat(
      () => table().draft('tblPr'),
      () => effectiveTableFill(table()),
    );
  }

  /** The generated `a:tblPr`; `undefined` until the table has one. */
  get xml(): a.CT_TableProperties | undefined {
    return this.table().tblPr;
  }
}

/** A table. Its frame follows its rows and columns, and setting its width or height scales them. */
export class Table extends Shape<p.CT_GraphicalObjectFrame> {
  /** Always `'table'`. */
  readonly kind = 'table';
  private content: a.CT_Table | undefined;
  private rowList: RowCollection | undefined;
  private columnList: ColumnCollection | undefined;
  private format: TableFormat | undefined;
  private tableEffects: EffectFormat | undefined;

  /** The rows, from the top. `rows[0][1]` is the second cell of the first. */
  get rows(): RowCollection {
    const { table } = this;
    if (this.rowList?.xml !== table) this.rowList = new RowCollection(table);
    return this.rowList;
  }

  /** The columns. `columns[1][0]` is the first cell of the second. */
  get columns(): ColumnCollection {
    const { tblGrid } = this.table;
    if (this.columnList?.xml !== tblGrid) this.columnList = new ColumnCollection(tblGrid);
    return this.columnList;
  }

  /** The format of the table as a whole. */
  get tableFormat(): TableFormat {
    return (this.format ??= new TableFormat(() => this.table));
  }

  /** The fill behind the cells, as `tableFormat.fillFormat`. */
  override get fillFormat(): FillFormat {
    return this.tableFormat.fillFormat;
  }

  /** The effects of the whole table, such as a shadow. */
  override get effectFormat(): EffectFormat {
    return (this.tableEffects ??= new EffectFormat(
      () => this.table.draft('tblPr'),
      () => effectiveTableEffects(this.table),
    ));
  }

  /** The built-in style; `undefined` if the table has none, or one of the deck's own. */
  get stylePreset(): TableStylePreset | undefined {
    return presetOf(this.styleId);
  }
  set stylePreset(preset: TableStylePreset | undefined) {
    this.styleId = checkEnum('stylePreset', preset, TableStylePreset);
  }

  /** The GUID of the style, with its braces: a built-in one, or one that the deck defines. */
  get styleId(): string | undefined {
    const { tableStyleId, tableStyle } = this.table.tblPr ?? {};
    return tableStyleId ?? tableStyle?.styleId;
  }
  set styleId(styleId: string | undefined) {
    const part = requirePart(this.xml, 'The table');
    const tableStyleId = styleId === undefined ? undefined : useStyle(part, checkString('styleId', styleId));
    if (styleId !== undefined && tableStyleId === undefined) {
      throw invalidValue('styleId', styleId, 'the GUID of a built-in style or of one that the deck defines');
    }
    Object.assign(this.table.draft('tblPr'), { tableStyle: undefined, tableStyleId });
  }

  /** Whether the first column is on the right. */
  get rightToLeft(): boolean | undefined {
    return this.table.tblPr?.rtl;
  }
  set rightToLeft(value: boolean | undefined) {
    this.setFlag('rtl', 'rightToLeft', value);
  }

  /** Whether the style sets the first row apart, as a header. */
  get firstRow(): boolean | undefined {
    return this.table.tblPr?.firstRow;
  }
  set firstRow(value: boolean | undefined) {
    this.setFlag('firstRow', 'firstRow', value);
  }

  /** Whether the style sets the first column apart. */
  get firstCol(): boolean | undefined {
    return this.table.tblPr?.firstCol;
  }
  set firstCol(value: boolean | undefined) {
    this.setFlag('firstCol', 'firstCol', value);
  }

  /** Whether the style sets the last row apart, as for totals. */
  get lastRow(): boolean | undefined {
    return this.table.tblPr?.lastRow;
  }
  set lastRow(value: boolean | undefined) {
    this.setFlag('lastRow', 'lastRow', value);
  }

  /** Whether the style sets the last column apart. */
  get lastCol(): boolean | undefined {
    return this.table.tblPr?.lastCol;
  }
  set lastCol(value: boolean | undefined) {
    this.setFlag('lastCol', 'lastCol', value);
  }

  /** Whether the style shades every other row. */
  get horizontalBanding(): boolean | undefined {
    return this.table.tblPr?.bandRow;
  }
  set horizontalBanding(value: boolean | undefined) {
    this.setFlag('bandRow', 'horizontalBanding', value);
  }

  /** Whether the style shades every other column. */
  get verticalBanding(): boolean | undefined {
    return this.table.tblPr?.bandCol;
  }
  set verticalBanding(value: boolean | undefined) {
    this.setFlag('bandCol', 'verticalBanding', value);
  }

  /** Formats the text of every cell, and text that is put in empty cells later. */
  setTextFormat(options: TextFormatOptions): void {
    applyTextFormat(
      this.table.tr.flatMap((row) => row.tc.map(bodyOf)),
      options,
    );
  }

  /**
   * Merges the rectangle that has these cells in opposite corners, and returns its first cell, which gets the
   * paragraphs of them all. Throws `INVALID_OPERATION` if the rectangle would cut through a merged cell.
   */
  mergeCells(cell1: Cell, cell2: Cell): Cell {
    return cellOf(mergeRegions(gridOf(this.table), this.regionOf('cell1', cell1), this.regionOf('cell2', cell2)));
  }

  /** Undoes the merge that a cell is part of, if any. The text stays in the first cell. */
  splitCell(cell: Cell): void {
    splitRegion(gridOf(this.table), this.regionOf('cell', cell));
  }

  /** @internal */
  cellOf(element: a.CT_TableCell): Cell {
    return cellOf(element);
  }

  /** @internal */
  textStylesOf(element: a.CT_TableCell): readonly a.CT_TableStyleTextStyle[] {
    return cellTextStyles(element);
  }

  /** @internal */
  protected override applyFrame(change: Partial<ShapeFrame>): void {
    super.applyFrame(change);
    const { columnAxis, rowAxis } = gridOf(this.table);
    const stored = (size: number): number => points.require('size', size, a.ST_PositiveCoordinate);
    if (change.width !== undefined) columnAxis.scaleTo(stored(change.width));
    if (change.height !== undefined) rowAxis.scaleTo(stored(change.height));
  }

  private get table(): a.CT_Table {
    // The element is looked up again only if an edit to the typed XML has taken it out of the frame.
    if (this.content?.parentNode?.parentNode?.parentNode === this.xml) return this.content;
    return (this.content = checkInstance('The content of a table', tableIn(this.xml), a.CT_Table));
  }

  private setFlag(key: Flag, property: string, value: boolean | undefined): void {
    this.table.draft('tblPr')[key] = value === undefined ? undefined : checkBoolean(property, value);
  }

  private regionOf(property: string, cell: Cell): Region {
    const { xml } = checkInstance(property, cell, Cell);
    checkWritable(xml);
    const grid = gridOf(this.table);
    const region = grid.regionOf(xml);
    if (!grid.regionAt(region.row, region.column)) throw invalidValue(property, cell, 'a cell of this table');
    return region;
  }
}
