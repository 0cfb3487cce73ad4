// Cell addresses and values. Rows and columns count from 1.

/** What a cell, or a point of a cache, holds. `null` is nothing. */
export type CellValue = string | number | Date | null;

/** The place of a cell. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** A rectangle of cells, edges included. */
export interface Box {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** The rows of a sheet, and so the most points in a series. */
export const MAX_ROWS = 1_048_576;
/** The columns of a sheet. */
const MAX_COLUMNS = 16_384;

const LETTERS = 26;
const BEFORE_A = 64;

/** The letters of a column. */
export function columnName(column: number): string {
  if (column <= 0) return '';
  return columnName(Math.floor((column - 1) / LETTERS)) + String.fromCharCode(BEFORE_A + 1 + ((column - 1) % LETTERS));
}

/** The column that some letters name. */
export function columnNumber(letters: string): number {
  return [...letters.toUpperCase()].reduce((sum, letter) => sum * LETTERS + letter.charCodeAt(0) - BEFORE_A, 0);
}

/** An address such as `B2` or, with `'$'` as the mark, `$B$2`. */
export function cellName({ row, column }: Cell, mark = ''): string {
  return `${mark}${columnName(column)}${mark}${row}`;
}

/** An address such as `B2:C5`. */
export function boxName({ top, left, bottom, right }: Box, mark = ''): string {
  const first = cellName({ row: top, column: left }, mark);
  return top === bottom && left === right ? first : `${first}:${cellName({ row: bottom, column: right }, mark)}`;
}

/** The box of one cell. */
export const boxOf = ({ row, column }: Cell): Box => ({ top: row, left: column, bottom: row, right: column });

/** The smallest box around some boxes. */
export function boxAround(boxes: Iterable<Box>): Box | undefined {
  let around: Box | undefined;
  for (const box of boxes) {
    const { top, left, bottom, right } = around ?? box;
    around = {
      top: Math.min(top, box.top),
      left: Math.min(left, box.left),
      bottom: Math.max(bottom, box.bottom),
      right: Math.max(right, box.right),
    };
  }
  return around;
}

/** Whether a box lies on a sheet. */
export const fitsSheet = ({ top, left, bottom, right }: Box): boolean =>
  top >= 1 && left >= 1 && bottom <= MAX_ROWS && right <= MAX_COLUMNS;

/** Reads an address such as `B2` or `$B$2:$C$5`. */
export function parseBox(address: string | undefined): Box | undefined {
  const match = /^\$?([A-Z]{1,3})\$?(\d+)(?::\$?([A-Z]{1,3})\$?(\d+))?$/i.exec(address ?? '');
  if (!match) return undefined;
  const [, column = '', row = '', lastColumn = column, lastRow = row] = match;
  const corner = (letters: string, digits: string): Box =>
    boxOf({ column: columnNumber(letters), row: Number(digits) });
  const box = boxAround([corner(column, row), corner(lastColumn, lastRow)]);
  return box && fitsSheet(box) ? box : undefined;
}

/** Whether two boxes share a cell. */
export function overlap(a: Box, b: Box): boolean {
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

/** Whether a cell is in a box. */
export function contains({ top, left, bottom, right }: Box, { row, column }: Cell): boolean {
  return row >= top && row <= bottom && column >= left && column <= right;
}

/** The cells of a box, row by row. */
export function* cellsOf({ top, left, bottom, right }: Box): Generator<Cell> {
  for (let row = top; row <= bottom; row++) for (let column = left; column <= right; column++) yield { row, column };
}

/** A number that stands for a cell, as the key of a map. */
export const cellKey = ({ row, column }: Cell): number => row * MAX_COLUMNS + column;

/** Whether two values are the same. */
export const sameValue = (a: CellValue, b: CellValue): boolean => a?.valueOf() === b?.valueOf();

const DAY = 86_400_000;
const [EPOCH_1900, EPOCH_1904] = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)];
/** The 1900 date system counts a 29 February 1900, which never was. */
const FIRST_OF_MARCH_1900 = 61;

/** The number by which a spreadsheet holds a date, taken in UTC. */
export function toSerial(date: Date, is1904: boolean): number {
  const days = (date.getTime() - (is1904 ? EPOCH_1904 : EPOCH_1900)) / DAY;
  return !is1904 && days < FIRST_OF_MARCH_1900 ? days - 1 : days;
}

/** The date that a spreadsheet's number stands for. */
export function fromSerial(serial: number, is1904: boolean): Date {
  const days = !is1904 && serial < FIRST_OF_MARCH_1900 - 1 ? serial + 1 : serial;
  return new Date((is1904 ? EPOCH_1904 : EPOCH_1900) + Math.round(days * DAY));
}

/** Text as `ST_Xstring` holds it: what looks like an `_xHHHH_` escape has its underscore escaped. */
export const escapeXstring = (text: string): string => text.replace(/_(?=x[\da-fA-F]{4}_)/g, '_x005F_');

/** The text that an `ST_Xstring` stands for. */
export const unescapeXstring = (text: string): string =>
  text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
