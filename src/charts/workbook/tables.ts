import * as x from '../../../generated/x.js';
import { boxName, cellsOf, escapeXstring, overlap, parseBox, unescapeXstring, type Box } from './cells.js';
import { renameColumns } from './formulas.js';
import { WorkbookKinds } from './kinds.js';
import type { Sheet } from './sheet.js';

// PowerPoint keeps a chart's data in an Excel table. Excel repairs a table whose columns and header cells disagree.

const LONGEST_COLUMN_NAME = 255;

/** A table, with the cells that it covers. */
export interface SheetTable {
  readonly xml: x.CT_Table;
  readonly box: Box;
}

/** Anything whose text is a formula. */
export interface Formula {
  textValue: string;
}

/** The tables of a sheet. */
export function tablesOf(sheet: Sheet): SheetTable[] {
  return sheet.part.relationships.ofType(WorkbookKinds.table.relationship).flatMap(({ part }) => {
    const xml = part?.xmlAs(x.CT_Table);
    const box = parseBox(xml?.ref);
    return xml && box ? { xml, box } : [];
  });
}

const headerRows = (table: x.CT_Table): number => table.headerRowCount ?? 1;

/** The cells that a table should cover, now that the chart's data has gone from `before` to `after`. */
function resized(sheet: Sheet, { xml, box }: SheetTable, before: Box, after: Box, keepsColumns: boolean): Box {
  let { bottom, right } = box;
  const isEmpty = (part: Box): boolean => [...cellsOf(part)].every((cell) => sheet.isEmpty(cell));
  if (!xml.totalsRowCount && before.bottom <= bottom) {
    const least = Math.max(after.bottom, box.top + headerRows(xml));
    if (before.bottom === bottom) while (bottom > least && isEmpty({ ...box, top: bottom, bottom })) bottom--;
    bottom = Math.max(bottom, after.bottom);
  }
  if (before.right <= right) {
    const least = keepsColumns ? right : Math.max(after.right, box.left);
    if (before.right === right) while (right > least && isEmpty({ ...box, left: right, right })) right--;
    right = Math.max(right, after.right);
  }
  const wanted = { ...box, bottom, right };
  const obstacles = [...sheet.merged, ...tablesOf(sheet).flatMap((other) => (other.xml === xml ? [] : other.box))];
  return obstacles.some((obstacle) => overlap(obstacle, wanted)) ? box : wanted;
}

function fitColumns({ tableColumns }: x.CT_Table, count: number): void {
  const columns = tableColumns.tableColumn;
  if (columns.length === count) return;
  for (const column of columns.slice(count)) column.detach();
  const names = new Set(columns.map(({ name }) => name.toLowerCase()));
  let id = Math.max(0, ...columns.map((column) => column.id));
  for (let index = columns.length; index < count; index++) {
    while (names.has(`column${++id}`));
    tableColumns.add('tableColumn', { id, name: `Column${id}` });
  }
  tableColumns.count = count;
}

/** The texts of the header cells, if they can name columns: Excel wants distinct texts. */
function headerNames(sheet: Sheet, box: Box): string[] | undefined {
  const values = [...cellsOf({ ...box, bottom: box.top })].map((cell) => sheet.value(cell));
  const names = values
    .filter((value) => typeof value === 'string')
    .filter((it) => it && it.length <= LONGEST_COLUMN_NAME);
  return new Set(names.map((name) => name.toLowerCase())).size === values.length ? names : undefined;
}

function rename(table: x.CT_Table, names: readonly string[], formulas: readonly Formula[]): void {
  const changes = new Map<string, string>();
  for (const [index, column] of table.tableColumns.tableColumn.entries()) {
    const [old, name] = [unescapeXstring(column.name), names[index]];
    if (name === undefined || name === old) continue;
    changes.set(old.toLowerCase(), name);
    column.name = escapeXstring(name).replaceAll('\n', '_x000a_').replaceAll('\t', '_x0009_');
  }
  if (changes.size === 0) return;
  for (const formula of formulas) formula.textValue = renameColumns(formula.textValue, table.displayName, changes);
}

/** Makes the tables under a chart's data follow it. `formulas` are all those of the workbook. */
export function updateTables(sheet: Sheet, before: Box, after: Box, formulas: readonly Formula[]): void {
  for (const table of tablesOf(sheet)) {
    if (!overlap(table.box, before) && !overlap(table.box, after)) continue;
    const { xml } = table;
    const mention = `${xml.displayName}[`.toLowerCase();
    const isShrinking = after.right < before.right;
    const keepsColumns = isShrinking && formulas.some(({ textValue }) => textValue.toLowerCase().includes(mention));
    let box = resized(sheet, table, before, after, keepsColumns);
    fitColumns(xml, box.right - box.left + 1);
    const names = headerRows(xml) > 0 ? headerNames(sheet, box) : [];
    if (names) rename(xml, names, formulas);
    else {
      // The row stays as plain cells above a table that has no header.
      box = { ...box, top: box.top + 1 };
      xml.headerRowCount = 0;
      xml.autoFilter = undefined;
    }
    if (boxName(box) === boxName(table.box)) continue;
    xml.ref = boxName(box);
    xml.sortState = undefined;
    if (!xml.autoFilter) continue;
    xml.autoFilter.ref = boxName({ ...box, bottom: box.bottom - (xml.totalsRowCount ?? 0) });
    xml.autoFilter.sortState = undefined;
    for (const filter of xml.autoFilter.filterColumn) if (filter.colId > box.right - box.left) filter.detach();
  }
}
