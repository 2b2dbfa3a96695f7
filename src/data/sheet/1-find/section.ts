import type { Sheet } from "../sheet";

/** The columns in which a row has numbers, and those in which it has words. */
export interface RowShape {
  row: number;
  numbers: number[];
  words: number[];
  isBlank: boolean;
}

/** Rows that belong together: titles and headings, and the data under them. */
export interface Section {
  first: number;
  last: number;
  /** The first row with a number. A table of words has none. */
  firstDatum?: number;
  /** It stops counting soon after `TELLING_ROWS`. */
  dataRowCount: number;
  /** The columns that hold numbers, and those that hold words beside them. */
  numeric: Set<number>;
  worded: Set<number>;
  /** The rows above the data. */
  head: RowShape[];
}

/** So many rows show what a section's columns hold. */
export const TELLING_ROWS = 60;
/** More rows of words than this are a table, and no one's headings. */
export const MOST_HEAD_ROWS = 5;

export function shapeOf(sheet: Sheet, row: number, columns: number[]): RowShape {
  const shape: RowShape = { row, numbers: [], words: [], isBlank: true };
  for (const column of columns) {
    const kind = sheet.kindAt(row, column);
    if (kind === "number") shape.numbers.push(column);
    if (kind === "word") shape.words.push(column);
    shape.isBlank &&= kind === "blank";
  }
  return shape;
}
