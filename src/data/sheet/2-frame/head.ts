import { firstFew } from "../../wording";
import { isAside, mayBeResult, scaleOf } from "../../vocabulary";
import { cellQuestion, type Choices, namedVariables, type OpenRole } from "../choices";
import { distinct, share } from "../patterns";
import { isQuantity, type Sheet } from "../sheet";
import { areHeadings, type TopRow } from "./number-headings";

const MOST_HEAD_ROWS = 40;
const ROWS_SEEN = 200;
/** An answer in words is shorter than this, and the text of a question is longer. */
const LONG_TEXT = 28;

export interface Head {
  /** The rows of titles and headings, and any rows of labels further down. */
  rows: number[];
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

/** Does it recur in its column, or lie on one scale with the words there, or carry a unit as they do? */
function isLikeTheRest({ sheet, row, below }: TopRow, column: number): boolean {
  const own = sheet.textAt(row, column);
  const rest = distinct(below.map((other) => sheet.textAt(other, column))).filter(Boolean);
  if (rest.includes(own) || (isQuantity(own) && rest.some(isQuantity))) return true;
  return rest.length > 0 && sheet.kindAt(row, column) === "word" && scaleOf([own, ...rest]) !== undefined;
}

function holdsHeadings(top: TopRow, hasHeadings: boolean): boolean | undefined {
  const { sheet, row, below, columns, numeric } = top;
  const filled = columns.filter((column) => sheet.isFilledAt(row, column));
  const texts = filled.map((column) => sheet.textAt(row, column));
  const kinds = numeric.map((column) => sheet.kindAt(row, column));
  const isOverHeadings = numeric.length > 1 && numeric.every((column) => sheet.kindAt(below[0], column) === "word");
  // A title may be a number, as a cell line's name is.
  if (filled.length === 1 && !hasHeadings && isOverHeadings) return true;
  if (kinds.includes("number")) return areHeadings(top);
  if (texts.every(isAside)) return true;
  const recurring = filled.slice(0, 100).filter((column) => isLikeTheRest(top, column));
  if (numeric.length === 0) {
    const isOverScale = (column: number): boolean =>
      scaleOf(distinct(below.map((own) => sheet.textAt(own, column))).filter(Boolean)) !== undefined;
    if (hasHeadings)
      return (
        recurring.length === 0 &&
        (texts.some(({ length }) => length > LONG_TEXT) || (filled.length > 2 && filled.some(isOverScale)))
      );
    const later = new Set(below.slice(0, 5).flatMap((own) => columns.map((column) => sheet.textAt(own, column))));
    const runsAcross = texts.length > 4 && share(texts, (text) => later.has(text)) > 0.5;
    return recurring.length < Math.min(100, filled.length) && !runsAcross && (below.length > 0 || filled.length === 1);
  }
  const words = numeric
    .filter((column) => sheet.kindAt(row, column) === "word")
    .map((column) => sheet.textAt(row, column));
  if (words.length > 0) return !hasHeadings || (!words.every(mayBeResult) && 2 * recurring.length < filled.length);
  // Bands such as "<40" and "40+" are headings, but "<0.5" under a heading is a result.
  if (kinds.includes("result"))
    return !hasHeadings && recurring.length === 0 && distinct(texts).length === kinds.length && texts.length > 1;
  return !kinds.includes("missing") && recurring.length < filled.length && (filled.length === 1 || !hasHeadings);
}

/** In a table that runs across, a row of words among rows of numbers or of ratings labels the columns. */
function labelsColumns(sheet: Sheet, row: number, others: number[], columns: number[]): boolean {
  const wordsIn = (own: number): string[] =>
    columns.filter((column) => sheet.kindAt(own, column) === "word").map((column) => sheet.textAt(own, column));
  const words = wordsIn(row);
  if (words.length < Math.max(4, 0.8 * columns.length) || words.every(mayBeResult)) return false;
  const holdsValues = (own: number): boolean => {
    const theirs = distinct(wordsIn(own));
    return theirs.length === 0 || (!words.some((word) => theirs.includes(word)) && scaleOf(theirs) !== undefined);
  };
  return (
    !words.some(isQuantity) &&
    others.some((own) => own !== row && holdsValues(own) && (wordsIn(own).length === 0 || !scaleOf(distinct(words))))
  );
}

/** Which of a block's rows are not data. `rows` and `columns` are those that hold anything. */
export function headOf(sheet: Sheet, rows: number[], columns: number[], choices: Choices): Head {
  const numeric = numericColumns(sheet, rows.slice(0, ROWS_SEEN), columns);
  const named = [...namedVariables(choices), ...(choices.headings ?? [])];
  const isNamedRow = (row: number): boolean =>
    named.includes(String(row + 1)) && !choices.values?.includes(String(row + 1));
  const head: Head = { rows: [] };
  let [hasHeadings, isNamed] = [false, false];
  for (const [i, row] of rows.slice(0, Math.min(MOST_HEAD_ROWS, rows.length - 1)).entries()) {
    if (choices.values?.includes(String(row + 1))) break;
    const top = { sheet, row, below: rows.slice(i + 1, i + ROWS_SEEN), columns, numeric, isNamed };
    const isRuledOn = choices.headings && numeric.some((column) => sheet.kindAt(row, column) === "number");
    const verdict = isNamedRow(row) || (!isRuledOn && holdsHeadings(top, hasHeadings));
    const texts = (numeric.length > 0 ? numeric : columns).map((column) => sheet.textAt(row, column));
    const isAboveValues = choices.values?.includes(String(rows[i + 1] + 1));
    if (verdict === undefined && !isAboveValues) {
      head.question = cellQuestion(`Are ${firstFew(texts.filter(Boolean), 4)} in row ${row + 1} headings, or data?`, [
        { label: "Headings", choices: { headings: [String(row + 1)] } },
        { label: "Data", choices: { headings: [] } },
      ]);
    }
    if (verdict === false) break;
    head.rows.push(row);
    hasHeadings ||=
      share(texts, Boolean) > 0.5 &&
      (texts.length > 1 ||
        columns.length === 1 ||
        columns.filter((column) => sheet.isFilledAt(row, column)).length > 1);
    isNamed ||=
      hasHeadings &&
      distinct(texts.slice(texts[0] ? 0 : 1)).length === texts.filter(Boolean).length &&
      texts.slice(1).every(Boolean);
  }
  const rest = rows.slice(head.rows.length);
  const runsAcross = rest.length < columns.length && rest.length > 1;
  head.rows.push(
    ...rest.filter(
      (row) =>
        isNamedRow(row) ||
        (runsAcross && !choices.values?.includes(String(row + 1)) && labelsColumns(sheet, row, rest, columns.slice(1))),
    ),
  );
  return head;
}
