import { mayBeResult, mayBeSummary, numberedName } from "../../vocabulary";
import { distinct, firstColumns } from "../lists";
import { series } from "../rect";
import type { Sheet } from "../sheet";
import { MOST_HEAD_ROWS, type RowShape, type Section, shapeOf, TELLING_ROWS } from "./section";

// Whether a row starts a new section. A wrong cut loses the rest of a table, so any sign that it goes on prevails.

const textsOf = (sheet: Sheet, row: number, columns: number[]): string[] =>
  columns.map((column) => sheet.textAt(row, column));

/** Does one of a row's words stand in its column in any of some other rows? */
const repeatsWord = (sheet: Sheet, { row, words }: RowShape, rows: number[]): boolean =>
  firstColumns(words).some((column) => rows.some((other) => sheet.textAt(other, column) === sheet.textAt(row, column)));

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

/** With no headings, only its labels show that a list has begun again: WT, KO, a blank row, WT, KO. */
function restartsLabels(sheet: Sheet, { head, numeric, firstDatum, last }: Section, shape: RowShape): boolean {
  const hasHeadings = head.some(({ words }) => words.some((column) => numeric.has(column)));
  const isRestarted = (column: number): boolean => {
    const [top, before, here] = [firstDatum!, last, shape.row].map((row) => sheet.textAt(row, column));
    return here === top && before !== top && before !== "";
  };
  return !hasHeadings && shape.numbers.length > 2 && shape.words.some(isRestarted);
}

/** It has a word where the data have only numbers, or a number where they have only words. */
function clashesWithData(sheet: Sheet, { numeric, worded, firstDatum, last }: Section, shape: RowShape): boolean {
  // The first row of numbers may be headings.
  const rows = series(firstDatum! + 1, Math.min(TELLING_ROWS, last - firstDatum!));
  const isStrangeWord = (column: number): boolean => {
    const text = sheet.textAt(shape.row, column);
    const isWorded = rows.some((row) => sheet.kindAt(row, column) === "word");
    return numeric.has(column) && !isWorded && !mayBeResult(text) && !mayBeSummary(text);
  };
  const isStrangeNumber = (column: number): boolean => worded.has(column) && !numeric.has(column);
  return (shape.words.some(isStrangeWord) || shape.numbers.some(isStrangeNumber)) && !repeatsWord(sheet, shape, rows);
}

/** Does a row with numbers start a section? They are then headings, such as doses, or another table's data. */
function startsWithNumbers(sheet: Sheet, section: Section, shape: RowShape, isAfterGap: boolean): boolean {
  const { numeric, firstDatum } = section;
  const { row, numbers, words } = shape;
  if (!isAfterGap && !words.some((column) => numeric.has(column))) return false;
  const [texts, tops] = [row, firstDatum!].map((at) => textsOf(sheet, at, firstColumns(numbers)));
  if (isTelling(texts) && String(texts) === String(tops)) return true;
  const areInOtherColumns = numbers.every((column) => !numeric.has(column));
  return (
    isAfterGap && (areInOtherColumns || restartsLabels(sheet, section, shape) || clashesWithData(sheet, section, shape))
  );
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

/** A table of words goes on where its answers come again. Its first row, or its first two, are headings. */
function goesOnInWords(sheet: Sheet, { head }: Section, shape: RowShape, next: RowShape): boolean {
  const rows = head.map(({ row }) => row);
  const repeatsAnswer = (other: RowShape): boolean => repeatsWord(sheet, other, rows.slice(2));
  const isNewHead = shape.words.length < next.words.length || repeatsWord(sheet, shape, rows.slice(0, 2));
  return head.length <= MOST_HEAD_ROWS || repeatsAnswer(shape) || (!isNewHead && repeatsAnswer(next));
}

export function startsAnew(sheet: Sheet, section: Section, shape: RowShape, columns: number[]): boolean {
  const isAfterGap = sheet.blanksBetween(section.last, shape.row, columns) > 0;
  const next = (): RowShape => shapeOf(sheet, shape.row + 1, columns);
  if (section.firstDatum === undefined) return isAfterGap && !goesOnInWords(sheet, section, shape, next());
  return shape.numbers.length > 0
    ? startsWithNumbers(sheet, section, shape, isAfterGap)
    : startsWithWords(sheet, section, shape, isAfterGap, next());
}
