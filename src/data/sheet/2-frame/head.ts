import { isAside, mayBeResult, scaleOf } from "../../vocabulary";
import { firstFew } from "../../wording";
import type { Block } from "../1-find/block";
import { cellQuestion, type Choices, namedVariables, type OpenRole } from "../choices";
import { distinct, firstColumns, firstRows, most, nearlyAll, share } from "../lists";
import { columnsIn, rowsIn } from "../rect";
import { isQuantity, kindOf, type Sheet } from "../sheet";
import { areHeadings, type TopRow } from "./number-headings";
import { workingsAmong } from "./workings";

const MOST_TOP_ROWS = 40;
/** So many rows show what a top row is unlike. */
const ROWS_COMPARED = 200;
/** An answer in words is shorter than this, and the text of a question is longer. */
const LONG_TEXT = 28;

/** A block's rows and columns that hold anything, with its rows sorted into data and the rest. */
export interface Head {
  columns: number[];
  /** The rows of titles and headings, and any rows of labels further down. */
  rows: number[];
  dataRows: number[];
  /** Those of the columns that hold side calculations. */
  workings: number[];
  question?: OpenRole;
}

/** The columns that hold more numbers than words, from their first number on. */
function numericColumns(sheet: Sheet, rows: number[], columns: number[]): number[] {
  return columns.filter((column) => {
    const kinds = rows.map((row) => sheet.kindAt(row, column));
    const rest = kinds.slice(kinds.indexOf("number"));
    return rest[0] === "number" && share(rest, (kind) => kind === "number") >= share(rest, (kind) => kind === "word");
  });
}

const textsBelow = ({ sheet, below }: TopRow, column: number): string[] =>
  distinct(below.map((row) => sheet.textAt(row, column))).filter(Boolean);

/** Does it recur in its column, or lie on one scale with the words there, or carry a unit as they do? */
function isLikeTheRest(top: TopRow, column: number): boolean {
  const text = top.sheet.textAt(top.row, column);
  const rest = textsBelow(top, column);
  if (rest.includes(text) || (isQuantity(text) && rest.some(isQuantity))) return true;
  const isWord = (other: string): boolean => kindOf(other) === "word";
  return isWord(text) && rest.some(isWord) && scaleOf([text, ...rest]) !== undefined;
}

/** In a table without numbers. `likeCount` of the `filled` cells are like those below them. */
function headsWords(top: TopRow, filled: number[], likeCount: number): boolean {
  const { sheet, row, below, columns } = top;
  const texts = sheet.textsIn(row, filled);
  if (top.isUnderHeadings) {
    // A survey's export has the questions under their codes.
    const areQuestions = texts.some(({ length }) => length > LONG_TEXT);
    const isOverScale = (column: number): boolean => scaleOf(textsBelow(top, column)) !== undefined;
    return likeCount === 0 && (areQuestions || (filled.length > 1 && filled.some(isOverScale)));
  }
  const later = new Set(below.slice(0, 5).flatMap((next) => sheet.textsIn(next, columns)));
  const runsAcross = texts.length > 4 && most(texts, (text) => later.has(text));
  return likeCount < firstColumns(filled).length && !runsAcross;
}

/** Is it a row of titles or headings? Undefined where it could as well be data. */
function isHeadRow(top: TopRow): boolean | undefined {
  const { sheet, row, below, columns, numeric, isUnderHeadings } = top;
  const filled = columns.filter((column) => sheet.isFilledAt(row, column));
  const kinds = numeric.map((column) => sheet.kindAt(row, column));
  const isOverHeadings = numeric.length > 1 && numeric.every((column) => sheet.kindAt(below[0], column) === "word");
  // A title may be a number, as a cell line's name is.
  if (filled.length === 1 && !isUnderHeadings && isOverHeadings) return true;
  if (kinds.includes("number")) return areHeadings(top);
  if (sheet.textsIn(row, filled).every(isAside)) return true;
  const likeCount = firstColumns(filled).filter((column) => isLikeTheRest(top, column)).length;
  if (numeric.length === 0) return headsWords(top, filled, likeCount);
  // Words over numbers are headings. Under other headings they may be results, such as "died".
  const words = sheet.wordsIn(row, numeric);
  if (words.length > 0) return !isUnderHeadings || (!words.every(mayBeResult) && 2 * likeCount < filled.length);
  // Bands such as "<40" and "40+" are headings, but "<0.5" under a column's own heading is a result.
  if (kinds.includes("result"))
    return (
      !top.areColumnsNamed &&
      likeCount === 0 &&
      kinds.every((kind) => kind === "result") &&
      distinct(sheet.textsIn(row, numeric)).length > 1
    );
  // Nothing stands over the numbers: this is a title, or a subject without values.
  return !kinds.includes("missing") && likeCount < filled.length && (filled.length === 1 || !isUnderHeadings);
}

/** In a table that runs across, a row of words among rows of numbers or of ratings labels the columns. */
function labelsColumns(sheet: Sheet, row: number, rows: number[], columns: number[]): boolean {
  const words = sheet.wordsIn(row, columns);
  const fillsRow = words.length >= 4 && nearlyAll(columns, (column) => sheet.kindAt(row, column) === "word");
  if (!fillsRow || words.every(mayBeResult) || words.some(isQuantity)) return false;
  const holdsValues = (other: number): boolean => {
    const ratings = distinct(sheet.wordsIn(other, columns));
    if (ratings.length === 0) return true;
    return !words.some((word) => ratings.includes(word)) && !!scaleOf(ratings) && !scaleOf(distinct(words));
  };
  return rows.some((other) => other !== row && holdsValues(other));
}

/** An answer lists all the rows whose numbers are headings: those of `above` if this row's are, and else the sure ones. */
const headingsQuestion = (row: number, texts: string[], above: { name: string; isSure: boolean }[]): OpenRole =>
  cellQuestion(`Are ${firstFew(texts.filter(Boolean), 4)} in row ${row + 1} headings, or data?`, [
    { label: "Headings", choices: { headings: [...above.map(({ name }) => name), String(row + 1)] } },
    { label: "Data", choices: { headings: above.flatMap(({ name, isSure }) => (isSure ? name : [])) } },
  ]);

/** Each column has a heading, unlike any other. The corner may be empty. */
const nameEachColumn = (texts: string[]): boolean =>
  texts.slice(1).every(Boolean) && distinct(texts).length === texts.length;

const isChosenAsValues = ({ values = [] }: Choices, row: number): boolean => values.includes(String(row + 1));
const isChosenAsLabels = (choices: Choices, row: number): boolean =>
  [...namedVariables(choices), ...(choices.headings ?? [])].includes(String(row + 1)) &&
  !isChosenAsValues(choices, row);

/** How many rows with nothing over the numbers stand above a full row of headings, as an instrument's comments do. */
function preambleLength(sheet: Sheet, rows: number[], numeric: number[]): number {
  const first = rows.findIndex((row) => numeric.some((column) => sheet.isFilledAt(row, column)));
  return first > 0 && sheet.wordsIn(rows[first], numeric).length === numeric.length ? first : 0;
}

/** The rows from the top that are not data. */
function topRowsOf(
  sheet: Sheet,
  rows: number[],
  columns: number[],
  numeric: number[],
  choices: Choices,
): Pick<Head, "rows" | "question"> {
  const head: Pick<Head, "rows" | "question"> = { rows: [] };
  const numberRows: { name: string; isSure: boolean }[] = [];
  // What the user has said of another block's headings settles a doubt about this one's, and no more.
  const isRuledElsewhere =
    !!choices.headings?.length && !choices.headings.some((name) => rows.includes(Number(name) - 1));
  let [isUnderHeadings, areColumnsNamed] = [false, false];
  const preamble = preambleLength(sheet, rows, numeric);
  for (const [i, row] of rows.slice(0, Math.min(preamble + MOST_TOP_ROWS, rows.length - 1)).entries()) {
    if (isChosenAsValues(choices, row)) break;
    const below = rows.slice(i + 1, i + ROWS_COMPARED);
    const top: TopRow = { sheet, row, below, columns, numeric, isUnderHeadings, areColumnsNamed };
    const hasNumbers = numeric.some((column) => sheet.kindAt(row, column) === "number");
    const isRuledOn = hasNumbers && choices.headings && !isRuledElsewhere;
    const isHead = isChosenAsLabels(choices, row) || (!isRuledOn && (i < preamble || isHeadRow(top)));
    if (isHead === false) break;
    const texts = (numeric.length > 0 ? numeric : columns).map((column) => sheet.textAt(row, column));
    if (isHead === undefined && !isRuledElsewhere && !isChosenAsValues(choices, below[0]))
      head.question = headingsQuestion(row, texts, numberRows);
    if (hasNumbers) numberRows.push({ name: String(row + 1), isSure: isHead === true });
    head.rows.push(row);
    const isLoneWord = texts.length === 1 && columns.length > 1 && sheet.textsIn(row, columns).length === 1;
    isUnderHeadings ||= most(texts, Boolean) && !isLoneWord;
    areColumnsNamed ||= isUnderHeadings && nameEachColumn(texts);
  }
  return head;
}

export function headOf({ sheet, at }: Block, choices: Choices): Head {
  const allColumns = columnsIn(at);
  const rows = rowsIn(at).filter((row) => allColumns.some((column) => sheet.isFilledAt(row, column)));
  const columns = allColumns.filter((column) => rows.some((row) => sheet.isFilledAt(row, column)));
  const numeric = numericColumns(sheet, rows.slice(0, ROWS_COMPARED), columns);
  const workings = workingsAmong(sheet, rows.slice(0, ROWS_COMPARED), numeric);
  const top = topRowsOf(sheet, rows, columns, numeric.slice(0, numeric.length - workings.length), choices);
  const rest = rows.slice(top.rows.length);
  const runsAcross = rest.length < columns.length && rest.length > 1;
  const labelRows = firstRows(rest).filter(
    (row) =>
      isChosenAsLabels(choices, row) ||
      (runsAcross && !isChosenAsValues(choices, row) && labelsColumns(sheet, row, rest, columns.slice(1))),
  );
  return {
    ...top,
    columns,
    workings,
    rows: [...top.rows, ...labelRows],
    dataRows: rest.filter((row) => !labelRows.includes(row)),
  };
}
