import type { InputCell } from "../cell";
import { badInput, type FormulaError } from "../errors";
import { contentOf, keyOf, shownAs, type Content } from "./content";
import { placeInWords, type CellRange } from "./range";

/** Cells of a range in a line: one of its columns, one of its rows, or all of it row by row. */
export interface Line {
  range: CellRange;
  length: number;
  cellAt(index: number): InputCell;
  placeOf(index: number): [row: number, column: number];
}

export const contentAt = (line: Line, index: number): Content => contentOf(line.cellAt(index));

export const widthOf = ({ rows }: CellRange): number => rows.reduce((most, row) => Math.max(most, row.length), 0);

export function columnsOf(range: CellRange): Line[] {
  const { rows } = range;
  return Array.from({ length: widthOf(range) }, (_, column) => ({
    range,
    length: rows.length,
    cellAt: (row) => rows[row][column],
    placeOf: (row) => [row, column],
  }));
}

export function rowsOf(range: CellRange): Line[] {
  const length = widthOf(range);
  return range.rows.map((cells, row) => ({
    range,
    length,
    cellAt: (column) => cells[column],
    placeOf: (column) => [row, column],
  }));
}

/** The columns of a range, unless it is a single row. */
export const linesOf = (range: CellRange): Line[] => (range.rows.length === 1 ? rowsOf(range) : columnsOf(range));

/** All of a range, row by row. */
export function wholeOf(range: CellRange): Line {
  const { rows } = range;
  const width = widthOf(range);
  const placeOf = (index: number): [number, number] => [Math.floor(index / width), index % width];
  const cellAt = (index: number): InputCell => rows[Math.floor(index / width)][index % width];
  return { range, length: rows.length * width, cellAt, placeOf };
}

export const placeAt = (line: Line, index: number): string => placeInWords(line.range, ...line.placeOf(index));

/** Refuses a cell: "x has <what it shows> in A7, <reason>". */
export function badCell(line: Line, index: number, reason: string): FormulaError {
  const { name } = line.range;
  const [row, column] = line.placeOf(index);
  const shown = shownAs(contentAt(line, index));
  return badInput(`${name} has ${shown} in ${placeAt(line, index)}, ${reason}`, { argument: name, row, column });
}

/** The first place at which a cell passes the test, or the line's length. */
export function findCell(line: Line, test: (content: Content) => boolean, end = line.length): number {
  let index = 0;
  while (index < end && !test(contentAt(line, index))) index++;
  return index;
}

export const hasCell = (line: Line, test: (content: Content) => boolean): boolean => findCell(line, test) < line.length;

/** Beside a plus, a minus is a value and no missing mark. */
export const hasPlus = (line: Line): boolean => hasCell(line, (content) => keyOf(content) === "+");

/** The first place at which a cell of any of the lines passes the test, or their length. */
export const findAcross = (lines: readonly Line[], test: (content: Content) => boolean): number =>
  lines.reduce((end, line) => findCell(line, test, end), lines[0]?.length ?? 0);
