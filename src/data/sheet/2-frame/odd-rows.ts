import { isControl, numberedName } from "../../vocabulary";
import { countsUp, isMonotone, serialOf } from "../patterns";
import { series } from "../rect";
import { isFilled, textOf } from "../sheet";
import { type Frame, LONGEST_FOOTER } from "./frame";
import { isNewWord } from "./summary-labels";

// Last rows that are unlike the rest may be summaries or data, so they are asked about. `indexes` are those of the
// rows with numbers.

/** So many numbered labels are IDs, though some are skipped. */
const FEWEST_NUMBERED = 4;
/** Workings under a table take no more rows than this. */
const MOST_ODD_ROWS = 12;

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
  const isOdd = (index: number): boolean => isNewWord(cells, index) && !isControl(textOf(cells[index]));
  let first = indexes.length;
  while (first > 2 && indexes.length - first < MOST_ODD_ROWS && isOdd(indexes[first - 1])) first--;
  if (first === indexes.length) return [];
  const above = indexes
    .slice(0, first)
    .map((index) => cells[index])
    .filter(isFilled)
    .map((cell) => textOf(cell));
  const serials = above.map(serialOf);
  const areIds = above.every(numberedName) || (serials.every(Number.isInteger) && isMonotone(serials));
  return above.length === 0 || countsUp(serials) || (areIds && above.length >= FEWEST_NUMBERED)
    ? indexes.slice(first)
    : [];
}

/** `doubt` ends the question about them. */
export function oddLastRows(frame: Frame): { indexes: number[]; doubt: string } {
  const all = series(0, frame.dataRows.length).filter((index) => frame.hasNumberAt(index));
  const apart = rowsApart(frame, all);
  return apart.length > 0
    ? { indexes: apart, doubt: "which stands apart below the data." }
    : { indexes: rowsLabelledOtherwise(frame, all), doubt: "in a row that is labelled unlike those above it." };
}
