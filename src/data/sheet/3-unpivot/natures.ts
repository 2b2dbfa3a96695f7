import type { InputCell } from "../../cell";
import { headingKind, isControl, isNonAnswer, scaleOf } from "../../vocabulary";
import { neighboursOf, type SheetColumn } from "../2-frame/frame";
import { distinct, firstColumns, firstRows, isAmong, lastOf, most, nearlyAll, share } from "../lists";
import { MOST_CODES } from "../numbers";
import { hasEvenSteps, isPlanned } from "../patterns";
import { holdsValue, isFilled, isQuantity, kindOf, textOf } from "../sheet";
import { namesLabels } from "../word-kinds";
import { familyOf } from "./names";
import { isNamedLevel } from "./neighbours";

/**
 * What a column holds. `either` is a few numbers or the words of a scale, which may be results or codes for groups.
 * An `aside` could be measured, but is not unless the user points to it: an age, a mean, a difference.
 */
export type Nature = "measure" | "either" | "label" | "aside" | "note";

/** A column is free text where more than this share of its texts are longer than this. */
const [SHARE_OF_COMMENTS, LONG_TEXT] = [0.3, 45];

/** Labels that stand once for each run of rows, as merged cells leave them. */
export function isHeld(column: SheetColumn): boolean {
  const { columns, numeric } = column.frame;
  const cells = firstRows(column.cells);
  const filled = [...cells.keys()].filter((index) => isFilled(cells[index]));
  const isOverGap = (index: number): boolean =>
    !isFilled(cells[index + 1]) && firstColumns(columns).some((other) => isFilled(other.cells[index + 1]));
  // The first label may stand in the middle of its run.
  const startsAtTop = filled[0] === 0 || (filled.length > 1 && filled[0] < filled[1] - filled[0]);
  // Beyond the last numbers, stray words are remarks, unless they have a heading or even steps, or stand where the
  // groups start again.
  const [{ cells: labels }] = columns;
  const startsGroup = (index: number): boolean => labels[index] === labels[0] && labels[index - 1] !== labels[0];
  const startRuns = filled[0] === 0 && (!!column.heading || filled.every(startsGroup));
  const markRuns = filled.length > 1 && (startRuns || hasEvenSteps([...filled, cells.length + filled[0]]));
  const areRemarks =
    !column.isNumeric && column.place > lastOf(numeric)?.place && !markRuns && !namesLabels(column.heading);
  const repeats = filled.some((index) => cells[index] === cells[index + 1]);
  return startsAtTop && !areRemarks && !repeats && most(filled, isOverGap) && numeric.some((other) => other !== column);
}

export const wordsIn = (cells: InputCell[]): string[] =>
  distinct(cells.filter((cell) => kindOf(cell) === "word").map((cell) => textOf(cell)));

/** Words beside the like, under Before and After or on one scale, are results however they lie. */
const hasLikeNeighbour = (column: SheetColumn, words: string[]): boolean =>
  neighboursOf(column).some((other) => {
    if (!other.heading || other.isNumeric) return false;
    const headings = [column.heading, other.heading];
    const family = familyOf(headings);
    if (isAmong(family, "occasions", "times")) return true;
    if (isAmong(family, "arms", "separate")) return headings.some(isControl);
    const theirs = wordsIn(firstRows(other.cells));
    const answers = distinct([...words, ...theirs]).filter((word) => !isNonAnswer(word));
    return answers.length > 2 && theirs.some((word) => words.includes(word)) && !!scaleOf(answers);
  });

/** Far fewer cells than the numbers beside it, or long texts. */
function holdsComments({ frame }: SheetColumn, cells: InputCell[], words: string[]): boolean {
  const longest = Math.max(
    ...firstColumns(frame.columns).map((other) => firstRows(other.cells).filter(isFilled).length),
  );
  const isSparse = 2 * cells.length < longest && frame.numeric.length > 0;
  return (
    isSparse || (words.length > MOST_CODES && share(words, ({ length }) => length > LONG_TEXT) > SHARE_OF_COMMENTS)
  );
}

export function natureOfWords(column: SheetColumn): Nature {
  const { heading, place, frame } = column;
  const cells = firstRows(column.cells).filter(holdsValue);
  const words = wordsIn(cells);
  const kind = headingKind(heading);
  if (kind === "note" && !isPlanned(cells)) return "note";
  if (hasLikeNeighbour(column, words)) return "measure";
  const isHeadedAsLabels = kind === "group" ? !isNamedLevel(column) : kind === "facet" || namesLabels(heading);
  const isFirst = column === frame.columns[0] && frame.columns.length > 1;

  // 14.5 cm, 12.8 cm … are values even under "Diet" or "Follow-up", where the column before holds the like.
  const before = neighboursOf(column).find((other) => other.place < place);
  const isLikeBefore = !!before && firstRows(before.cells).some(isQuantity) && 2 * words.length > cells.length;
  if ((!isHeadedAsLabels || isLikeBefore) && nearlyAll(cells, (cell) => isQuantity(cell) || kindOf(cell) !== "word")) {
    const standsBeforeNumbers = place < frame.numeric[0]?.place && (isFirst || !heading);
    return standsBeforeNumbers || isPlanned(cells) || isHeld(column) ? "label" : "measure";
  }

  // A first column that lists each word once, or has only one, labels its rows.
  const labelsRows =
    isFirst && (words.length > 2 ? words.length === cells.length : words.length <= 1 && cells.length > 3);
  const mayBeRatings = !isHeadedAsLabels || (kind === "subject" && words.length > 2);
  if (mayBeRatings && !labelsRows && scaleOf(words)) return "either";
  return !isHeld(column) && holdsComments(column, cells, words) ? "note" : "label";
}
