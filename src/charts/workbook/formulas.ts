import { columnName, columnNumber, unescapeXstring } from './cells.js';

// The little that has to be understood of a formula's text.

/** A text, a quoted sheet name or a bracketed name, which stay as they are; or else a cell, columns or rows. */
const REFERENCE =
  /"[^"]*"|'[^']*'|\[[^\]]*\]|(?<![\p{L}\d_.$])(\$?[A-Z]{1,3}\$?\d+|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)(?![\p{L}\d_.(![])/gu;

/** A formula as it reads when it is filled some rows down and some columns to the right. */
export function shiftFormula(formula: string, rows: number, columns: number): string {
  const shift = (piece: string): string => {
    if (piece.startsWith('$')) return piece;
    return /\d/.test(piece) ? String(Number(piece) + rows) : columnName(columnNumber(piece) + columns);
  };
  return formula.replace(
    REFERENCE,
    (whole, reference?: string) => reference?.replace(/\$?(?:[A-Z]+|\d+)/g, shift) ?? whole,
  );
}

const NAME = String.raw`(?:[^[\]']|'.)`;
const TABLE_REFERENCE = new RegExp(
  String.raw`"[^"]*"|(?<![\p{L}\d_.\\])([\p{L}\d_.\\]+)(\[(?:${NAME}|\[${NAME}*\])*\])`,
  'gu',
);
const COLUMN_REFERENCE = new RegExp(String.raw`\[(${NAME}*)\]`, 'gu');

/** A formula in which references such as `Table1[Sales]` follow new column names. `names` has lower-case keys. */
export function renameColumns(formula: string, table: string, names: ReadonlyMap<string, string>): string {
  const rename = (whole: string, escaped: string): string => {
    const name = names.get(unescapeXstring(escaped).replace(/'(.)/g, '$1').toLowerCase());
    return name === undefined || escaped.startsWith('#') ? whole : `[${name.replace(/[[\]#'@]/g, "'$&")}]`;
  };
  return formula.replace(TABLE_REFERENCE, (whole, name: string | undefined, columns: string) =>
    name?.toLowerCase() === table.toLowerCase() ? name + columns.replace(COLUMN_REFERENCE, rename) : whole,
  );
}
