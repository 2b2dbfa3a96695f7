import { mayBeResult, numberedName } from "../../vocabulary";
import { distinct } from "../patterns";
import { columnsIn, lastRow, type Rect } from "../rect";
import type { Sheet } from "../sheet";

/** Rows that belong together: titles and headings, and the data under them. */
export interface Section {
  first: number;
  last: number;
  /** The first row with a number. A table of words has none. */
  firstDatum?: number;
  dataRowCount: number;
  /** The columns that hold numbers, and those that hold words beside them. */
  numeric: Set<number>;
  worded: Set<number>;
  /** The rows above the data, each with the columns in which it has words. */
  head: Line[];
}

interface Line {
  row: number;
  numbers: number[];
  words: number[];
  isBlank: boolean;
}

/** So many rows show what a section's columns hold. */
const TELLING_ROWS = 60;
/** More rows of words than this are a table, and no one's headings. */
const MOST_HEAD_ROWS = 5;

function lineAt(sheet: Sheet, row: number, columns: number[]): Line {
  const line: Line = { row, numbers: [], words: [], isBlank: true };
  for (const column of columns) {
    const kind = sheet.kindAt(row, column);
    if (kind === "number") line.numbers.push(column);
    if (kind === "word") line.words.push(column);
    line.isBlank &&= kind === "blank";
  }
  return line;
}

const textsOf = (sheet: Sheet, row: number, columns: number[]): string[] =>
  columns.map((column) => sheet.textAt(row, column));

/** Is it labelled as the row before or after it is, as a subject without values would be? */
function continuesLabels(sheet: Sheet, { worded, last }: Section, { row, words }: Line): boolean {
  const stemAt = (at: number, column: number): string => {
    const text = sheet.textAt(at, column);
    return numberedName(text)?.stem ?? text;
  };
  return words.some(
    (column) => worded.has(column) && [last, row + 1].some((other) => stemAt(other, column) === stemAt(row, column)),
  );
}

function startsWithNumbers(sheet: Sheet, section: Section, line: Line, gap: number): boolean {
  const { numeric, worded, firstDatum } = section;
  const overNumbers = line.words.filter((column) => numeric.has(column));
  const numbers = textsOf(sheet, line.row, line.numbers);
  const repeatsTop =
    distinct(numbers).length > 2 && String(numbers) === String(textsOf(sheet, firstDatum!, line.numbers));
  if (gap === 0) return overNumbers.length > 0 && repeatsTop;
  const areStrange = line.numbers.every((column) => !numeric.has(column));
  const isUnderWords = line.numbers.some((column) => worded.has(column) && !numeric.has(column));
  return repeatsTop || areStrange || isUnderWords || !textsOf(sheet, line.row, overNumbers).every(mayBeResult);
}

function startsWithWords(sheet: Sheet, section: Section, line: Line, gap: number, next: Line): boolean {
  if (line.words.length === 0 || continuesLabels(sheet, section, line)) return false;
  if (gap > 0) return true;
  const texts = textsOf(sheet, line.row, line.words);
  if (section.head.some(({ row }) => String(textsOf(sheet, row, line.words)) === String(texts))) return true;
  // In a table that runs across, a row of labels may stand among the rows of numbers.
  const labelsColumns =
    section.dataRowCount < 2 || (texts.length > 4 && distinct(texts).length <= 1 + texts.length / 2);
  if (labelsColumns || texts.every(mayBeResult)) return false;
  if (line.words.length > 1) return line.words.filter((column) => section.numeric.has(column)).length > 1;
  const isTitledAlike = section.head.some(({ words }) => String(words) === String(line.words));
  return isTitledAlike || (next.numbers.length === 0 && next.words.length > 1);
}

/** Cuts a rectangle wherever new titles or headings follow data. Blank rows alone cut nothing. */
export function sectionsOf(sheet: Sheet, at: Rect): Section[] {
  const columns = columnsIn(at);
  const sections: Section[] = [];
  let open: Section | undefined;
  for (let row = at.row; row <= lastRow(at); row++) {
    const gap = open ? row - open.last - 1 : 0;
    if (open && open.dataRowCount > TELLING_ROWS && gap === 0) {
      if (sheet.kindAt(row, open.numeric.values().next().value!) === "number") {
        open.last = row;
        continue;
      }
    }
    const line = lineAt(sheet, row, columns);
    if (line.isBlank) continue;
    const hasNumbers = line.numbers.length > 0;
    const startsAnew =
      !open ||
      (open.firstDatum === undefined
        ? gap > 0 && open.head.length > MOST_HEAD_ROWS
        : hasNumbers
          ? startsWithNumbers(sheet, open, line, gap)
          : startsWithWords(sheet, open, line, gap, lineAt(sheet, row + 1, columns)));
    if (!open || startsAnew)
      sections.push(
        (open = { first: row, last: row, dataRowCount: 0, numeric: new Set(), worded: new Set(), head: [] }),
      );
    open.last = row;
    if (hasNumbers) {
      open.firstDatum ??= row;
      open.dataRowCount++;
      for (const column of line.numbers) open.numeric.add(column);
      for (const column of line.words) open.worded.add(column);
    } else if (open.firstDatum === undefined && open.head.length <= TELLING_ROWS) open.head.push(line);
  }
  // Words right under the data, with no data under them, may be results.
  const [before, final] = sections.slice(-2);
  if (final && final.firstDatum === undefined && final.first === before.last + 1) before.last = sections.pop()!.last;
  return sections;
}
