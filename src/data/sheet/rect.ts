import { columnIndex, columnLetters } from "../cells/columns";

/** A rectangle of cells on a sheet. Rows and columns count from 0. */
export interface Rect {
  row: number;
  column: number;
  rowCount: number;
  columnCount: number;
}

export const hasRow = (at: Rect, row: number): boolean => row >= at.row && row < at.row + at.rowCount;
export const hasColumn = (at: Rect, column: number): boolean =>
  column >= at.column && column < at.column + at.columnCount;
export const holds = (at: Rect, row: number, column: number): boolean => hasRow(at, row) && hasColumn(at, column);

export const cellName = (row: number, column: number, anchor = ""): string =>
  `${anchor}${columnLetters(column)}${anchor}${row + 1}`;

/** Such as `A2:B40`. */
export function rangeName({ row, column, rowCount, columnCount }: Rect, anchor = ""): string {
  const first = cellName(row, column, anchor);
  const last = cellName(row + rowCount - 1, column + columnCount - 1, anchor);
  return first === last ? first : `${first}:${last}`;
}

/** A rectangle on a named sheet. */
export interface Area extends Rect {
  sheet: string;
}

export const lastRow = ({ row, rowCount }: Rect): number => row + rowCount - 1;
export const lastColumn = ({ column, columnCount }: Rect): number => column + columnCount - 1;

export const between = (top: number, left: number, bottom: number, right: number): Rect => ({
  row: top,
  column: left,
  rowCount: bottom - top + 1,
  columnCount: right - left + 1,
});

export const boundsOf = (rects: readonly Rect[]): Rect =>
  between(
    Math.min(...rects.map(({ row }) => row)),
    Math.min(...rects.map(({ column }) => column)),
    Math.max(...rects.map(lastRow)),
    Math.max(...rects.map(lastColumn)),
  );

/** Its counts are not positive where the two do not meet. */
export const overlapOf = (a: Rect, b: Rect): Rect =>
  between(
    Math.max(a.row, b.row),
    Math.max(a.column, b.column),
    Math.min(lastRow(a), lastRow(b)),
    Math.min(lastColumn(a), lastColumn(b)),
  );

export const quoteSheet = (sheet: string): string => `'${sheet.replaceAll("'", "''")}'`;
export const sheetInAddress = (sheet: string): string => (/^\w+$/.test(sheet) ? sheet : quoteSheet(sheet));

export const series = (first: number, count: number): number[] =>
  Array.from({ length: Math.max(0, count) }, (_, i) => first + i);
export const rowsIn = ({ row, rowCount }: Rect): number[] => series(row, rowCount);
export const columnsIn = ({ column, columnCount }: Rect): number[] => series(column, columnCount);

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;
const CORNER = /^([A-Z]{1,3})?(\d+)?$/;

/** Reads `B2`, `$A$2:$B$40`, `A:A` or `3:3`. Anything else gives undefined. */
export function parseRange(text: string): Rect | undefined {
  const corners = text.replaceAll("$", "").split(":");
  const [first, last] = [corners[0], corners[corners.length - 1]].map((corner) => CORNER.exec(corner));
  if (corners.length > 2 || !first?.[0] || !last?.[0]) return undefined;
  // `AGE` is a name, and no column.
  if (corners.length === 1 && !(first[1] && first[2])) return undefined;
  const rows = [Number(first[2] ?? 1) - 1, Number(last[2] ?? SHEET_ROWS) - 1];
  const columns = [columnIndex(first[1] ?? "A"), last[1] ? columnIndex(last[1]) : SHEET_COLUMNS - 1];
  return between(Math.min(...rows), Math.min(...columns), Math.max(...rows), Math.max(...columns));
}
