import type { InputCell } from "../../cell";
import {
  isPlainSummaryLabel,
  isSummaryLabel,
  isSureSummary,
  mayBeSummary,
  numberedName,
  scaleOf,
} from "../../vocabulary";
import { distinct, nearlyAll } from "../lists";
import { series } from "../rect";
import { isFilled, kindOf, textOf } from "../sheet";

/** A run of summaries is no longer than this. */
const MOST_SUMMARIES = 20;
/** Of more different texts than this, only the last are looked up. */
const MOST_TEXTS = 5000;
/** A doubtful label within so many rows of a sure one is a summary too: N under SD. */
const REACH = 3;

export function indexesOfTexts(cells: readonly InputCell[]): Map<string, number[]> {
  const indexes = new Map<string, number[]>();
  cells.forEach((cell, index) => {
    if (typeof cell !== "string") return;
    if (indexes.has(cell)) indexes.get(cell)!.push(index);
    else indexes.set(cell, [index]);
  });
  return indexes;
}

/** A word that no cell above it holds, and no numbered name such as Rat 3. */
export const isNewWord = (cells: readonly InputCell[], index: number): boolean =>
  kindOf(cells[index]) === "word" && !numberedName(textOf(cells[index])) && cells.indexOf(cells[index]) === index;

/** The indexes in a column of labels such as Mean. Average or N among the words that it always holds is none. */
export function summaryLabelsIn(cells: readonly InputCell[]): number[] {
  const indexes = indexesOfTexts(cells);
  const indexesOf = (text: string): number[] => indexes.get(text)!;
  const texts = [...indexes.keys()];
  const candidates = (texts.length > MOST_TEXTS ? texts.slice(-MOST_SUMMARIES) : texts).filter(mayBeSummary);
  if (candidates.length === 0) return [];
  // A table of nothing but means, medians and the like, for each of several things, has them as its data.
  const areData =
    candidates.every((text) => indexesOf(text).length > 1) &&
    candidates.flatMap(indexesOf).length / cells.filter(isFilled).length > 2 / 3 &&
    cells.every((cell) => typeof cell !== "number") &&
    !texts.some((text) => numberedName(text) && !candidates.includes(text)) &&
    nearlyAll(cells, isFilled);
  // With no two rows to sum up, "Mean speed" is what was measured.
  const isMeasure = cells.length <= 2 && !candidates.some(isSummaryLabel);
  if (areData || isMeasure) return [];

  // SD on many rows, or on two in a row, is a group: Sprague Dawley.
  const isGroup = (at: number[]): boolean =>
    at.length > Math.max(3, cells.length / 3.5) || at.some((index, i) => index === at[i - 1] + 1);
  const sure = new Set(
    candidates.filter((text) => isSureSummary(text) && !isGroup(indexesOf(text))).flatMap(indexesOf),
  );
  const isNearSure = (index: number): boolean => series(index - REACH, 2 * REACH + 1).some((near) => sure.has(near));
  const words = texts.filter((text) => !isSureSummary(text) && kindOf(text) === "word");
  // Poor, Average, Good.
  const isScale = words.length > 1 && scaleOf(words.map((word) => word.trim())) !== undefined;
  // Among genes or people, a lone Max is one more.
  const isListOfNames =
    candidates.length === 1 && texts.length > 2 && texts.length >= cells.length - 1 && !numberedName(texts[0]);
  // Under numbers or numbered names, any word may follow a summary.
  const isFirstWord = (index: number): boolean => cells.slice(0, index).every((_, i) => !isNewWord(cells, i));
  const isAtEnd = (index: number): boolean =>
    index + MOST_SUMMARIES >= cells.length &&
    (cells.slice(index + 1).every((cell) => kindOf(cell) !== "word" || mayBeSummary(textOf(cell))) ||
      (index + REACH >= cells.length && isFirstWord(index)));
  // Q3 under Q2.
  const isNumberedOn = (text: string): boolean => {
    const name = numberedName(text);
    return !!name && words.some((word) => !candidates.includes(word) && numberedName(word)?.stem === name.stem);
  };
  // "North total", under "North".
  const isSubtotal = (text: string): boolean => words.some((word) => text.startsWith(`${word} `));
  const isLikely = (text: string): boolean => {
    const at = indexesOf(text);
    if (at.every(isNearSure)) return true;
    // It takes two rows to sum up.
    if (isScale || at.length > 1 || at[0] < 2 || isNumberedOn(text) || (isListOfNames && !isPlainSummaryLabel(text)))
      return false;
    return isAtEnd(at[0]) || isSubtotal(text);
  };
  const likely = candidates.filter((text) => !isSureSummary(text) && isLikely(text));
  // A last "p" under the mean, though a row above has that name too.
  const last = candidates.flatMap(indexesOf).filter((index) => sure.has(index - 1) && isAtEnd(index));
  return distinct([...sure, ...likely.flatMap(indexesOf), ...last]).sort((a, b) => a - b);
}
