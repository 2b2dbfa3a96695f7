import { mayBeResult, numberedName } from "../../vocabulary";
import { distinct, firstColumns, lastOf } from "../lists";
import { columnsIn, lastRow, type Rect } from "../rect";
import type { Sheet } from "../sheet";

/** The columns in which a row has numbers, and those in which it has words. */
interface RowShape {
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
const TELLING_ROWS = 60;
/** More rows of words than this are a table, and no one's headings. */
export const MOST_HEAD_ROWS = 5;

function shapeOf(sheet: Sheet, row: number, columns: number[]): RowShape {
  const shape: RowShape = { row, numbers: [], words: [], isBlank: true };
  for (const column of columns) {
    const kind = sheet.kindAt(row, column);
    if (kind === "number") shape.numbers.push(column);
    if (kind === "word") shape.words.push(column);
    shape.isBlank &&= kind === "blank";
  }
  return shape;
}

const textsOf = (sheet: Sheet, row: number, columns: number[]): string[] =>
  columns.map((column) => sheet.textAt(row, column));

/** Is it labelled as the row before or after it is, as a subject without values would be? */
function continuesLabels(sheet: Sheet, { worded, last }: Section, { row, words }: RowShape): boolean {
  const stemAt = (at: number, column: number): string => {
    const text = sheet.textAt(at, column);
    return numberedName(text)?.stem ?? text;
  };
  return words.some(
    (column) => worded.has(column) && [last, row + 1].some((other) => stemAt(other, column) === stemAt(row, column)),
  );
}

/** Numbers that would not come twice by chance. Ratings would, so single digits must rise, as in 1, 2, 3, 1, 2, 3. */
const isTelling = (texts: string[]): boolean =>
  distinct(texts).length > 2 &&
  (texts.some(({ length }) => length > 1) ||
    texts.every((text, i) => i === 0 || text > texts[i - 1] || (text === texts[0] && text < texts[i - 1])));

/** Does a row with numbers start a section? They are then headings, such as doses, or another table's data. */
function startsWithNumbers(
  sheet: Sheet,
  section: Section,
  { row, numbers, words }: RowShape,
  isAfterGap: boolean,
): boolean {
  const { numeric, worded, firstDatum } = section;
  const wordsAmongNumbers = words.filter((column) => numeric.has(column));
  if (!isAfterGap && wordsAmongNumbers.length === 0) return false;
  const [texts, tops] = [row, firstDatum!].map((at) => textsOf(sheet, at, firstColumns(numbers)));
  const repeatsTop = isTelling(texts) && String(texts) === String(tops);
  if (!isAfterGap) return repeatsTop;
  const areInOtherColumns = numbers.every((column) => !numeric.has(column));
  const areUnderWords = numbers.some((column) => worded.has(column) && !numeric.has(column));
  return repeatsTop || areInOtherColumns || areUnderWords || !textsOf(sheet, row, wordsAmongNumbers).every(mayBeResult);
}

/** Does a row without numbers start a section, as a title or as headings? */
function startsWithWords(
  sheet: Sheet,
  section: Section,
  shape: RowShape,
  isAfterGap: boolean,
  next: RowShape,
): boolean {
  const { row, words } = shape;
  if (words.length === 0 || continuesLabels(sheet, section, shape)) return false;
  const texts = textsOf(sheet, row, words);
  const repeatsHead = section.head.some((above) => String(textsOf(sheet, above.row, words)) === String(texts));
  if (isAfterGap || repeatsHead) return true;
  // In a table that runs across, a row of labels may stand among the rows of numbers.
  const labelsRecur = texts.length > 4 && distinct(texts).length <= 1 + texts.length / 2;
  if (section.dataRowCount < 2 || labelsRecur || texts.every(mayBeResult)) return false;
  if (words.length > 1) return words.filter((column) => section.numeric.has(column)).length > 1;
  const isTitledAlike = section.head.some((above) => String(above.words) === String(words));
  return isTitledAlike || (next.numbers.length === 0 && next.words.length > 1);
}

/** In a table of words, a row goes on where one of its words stands twice above. A heading stands there once. */
const repeatsAnswer = (sheet: Sheet, { head }: Section, { row, words }: RowShape): boolean =>
  words.some(
    (column) => head.filter((above) => sheet.textAt(above.row, column) === sheet.textAt(row, column)).length > 1,
  );

function startsAnew(sheet: Sheet, section: Section, shape: RowShape, columns: number[]): boolean {
  const isAfterGap = sheet.blanksBetween(section.last, shape.row, columns) > 0;
  if (section.firstDatum === undefined)
    return isAfterGap && section.head.length > MOST_HEAD_ROWS && !repeatsAnswer(sheet, section, shape);
  return shape.numbers.length > 0
    ? startsWithNumbers(sheet, section, shape, isAfterGap)
    : startsWithWords(sheet, section, shape, isAfterGap, shapeOf(sheet, shape.row + 1, columns));
}

function addRow(section: Section, shape: RowShape): void {
  section.last = shape.row;
  if (shape.numbers.length > 0) {
    section.firstDatum ??= shape.row;
    section.dataRowCount++;
    for (const column of shape.numbers) section.numeric.add(column);
    for (const column of shape.words) section.worded.add(column);
  } else if (section.firstDatum === undefined && section.head.length <= TELLING_ROWS) section.head.push(shape);
}

/** Far down a section, one number shows that the next row is more of the same. */
function skipPlainRows(sheet: Sheet, section: Section, end: number): void {
  if (section.dataRowCount <= TELLING_ROWS) return;
  const [column] = section.numeric;
  while (section.last < end && sheet.kindAt(section.last + 1, column) === "number") section.last++;
}

/** Cuts a rectangle wherever new titles or headings follow data. Blank rows alone cut nothing. */
export function sectionsOf(sheet: Sheet, at: Rect): Section[] {
  const columns = columnsIn(at);
  const sections: Section[] = [];
  for (let row = at.row; row <= lastRow(at); row++) {
    const shape = shapeOf(sheet, row, columns);
    if (shape.isBlank) continue;
    if (sections.length === 0 || startsAnew(sheet, lastOf(sections), shape, columns))
      sections.push({ first: row, last: row, dataRowCount: 0, numeric: new Set(), worded: new Set(), head: [] });
    addRow(lastOf(sections), shape);
    skipPlainRows(sheet, lastOf(sections), lastRow(at));
    row = lastOf(sections).last;
  }
  // Words right under the data, with no data under them, may be results.
  const [before, final] = sections.slice(-2);
  if (final && final.firstDatum === undefined && final.first === before.last + 1) before.last = sections.pop()!.last;
  return sections;
}
