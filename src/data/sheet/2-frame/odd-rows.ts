import { isControl, mayBeResult, numberedName } from "../../vocabulary";
import { distinct } from "../lists";
import { countsUp, isMonotone, serialOf } from "../patterns";
import { series } from "../rect";
import { isFilled, textOf } from "../sheet";
import { type Frame, LONGEST_FOOTER } from "./frame";
import { isNewWord } from "./summary-labels";

// Rows that are unlike the rest may be summaries or data, so they are asked about. Each finder takes the indexes of the
// rows with numbers.

/** So many rising numbers are IDs, though some are skipped. */
const FEWEST_IDS = 4;

/** A few rows below the only blank row of a table. */
function rowsApart({ sheet, dataRows: rows, numeric }: Frame, indexes: number[]): number[] {
  const places = numeric.map(({ place }) => place);
  const blanksBefore = (i: number): number =>
    i === 0 ? 0 : sheet.blanksBetween(rows[indexes[i - 1]], rows[indexes[i]], places);
  const gaps = [...indexes.keys()].filter((i) => blanksBefore(i) > 0);
  // In a single column, one blank is a missing value.
  if (gaps.length !== 1 || (numeric.length === 1 && blanksBefore(gaps[0]) === 1)) return [];
  const tail = indexes.slice(gaps[0]);
  return tail.length < LONGEST_FOOTER && 2 * tail.length < indexes.length ? tail : [];
}

/** Last rows with words of their own, where those above are numbered or have no labels. */
function rowsLabelledOtherwise({ columns: [{ cells }] }: Frame, indexes: number[]): number[] {
  const isOdd = (index: number): boolean =>
    isNewWord(cells, index) && !isControl(textOf(cells[index])) && !mayBeResult(textOf(cells[index]));
  let first = indexes.length;
  while (first > 2 && indexes.length - first < LONGEST_FOOTER && isOdd(indexes[first - 1])) first--;
  if (first === indexes.length) return [];
  const above = indexes
    .slice(0, first)
    .map((index) => cells[index])
    .filter(isFilled)
    .map((cell) => textOf(cell));
  const serials = above.map(serialOf);
  const areNumbered =
    distinct(above.map((label) => numberedName(label)?.stem)).length === 1 &&
    (countsUp(serials) || (serials.length >= FEWEST_IDS && serials.every(Number.isInteger) && isMonotone(serials)));
  return above.length === 0 || areNumbered ? indexes.slice(first) : [];
}

/** It takes two rows to sum up, so a lone one above a mean may belong with it. */
const rowAboveSummaries = (frame: Frame, [first]: number[]): number[] =>
  first === 0 && frame.isLeftOut(1) && isNewWord(frame.columns[0].cells, 0) ? [0] : [];

const FINDERS: [find: typeof rowsApart, doubt: string][] = [
  [rowsApart, "which stands apart below the data."],
  [rowsLabelledOtherwise, "in a row that is labelled unlike those above it."],
  [rowAboveSummaries, "which stands with the summaries above the data."],
];

/** `doubt` ends the question about them. */
export function oddRowsOf(frame: Frame): { indexes: number[]; doubt: string } | undefined {
  const all = series(0, frame.dataRows.length).filter((index) => frame.hasNumberAt(index));
  return FINDERS.map(([find, doubt]) => ({ indexes: find(frame, all), doubt })).find(
    ({ indexes }) => indexes.length > 0,
  );
}
