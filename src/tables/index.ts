export { CellFormat } from './cell-format.js';
export { Cell } from './cell.js';
export { Column, Row } from './rows-and-columns.js';
export { TableStylePreset } from './table-style-preset.js';
export { Table, TableFormat } from './table.js';
export { ColumnCollection, RowCollection } from './track-collections.js';
