import { isControl, mayBeResult, mayBeSummary, saysId } from "../../vocabulary";
import { distinct, halfOrMore, most, nearlyAll } from "../lists";
import { differInScale } from "../numbers";
import { countsUp, FEWEST_FOR_PATTERN, hasEvenSteps, isPlanned, isMonotone, isRound } from "../patterns";
import { isDateFormat, numberIn, type Sheet } from "../sheet";
import { isHeadingOf, isNameOf, namesLabels } from "../word-kinds";

/** A row near the top, which may hold headings. */
export interface TopRow {
  sheet: Sheet;
  row: number;
  /** The next rows that hold anything. */
  below: number[];
  columns: number[];
  numeric: number[];
  isUnderHeadings: boolean;
  /** Each column has a heading of its own above this row. */
  areColumnsNamed: boolean;
}

/** The numbers of a top row, and what stands around them. */
interface NumberRow extends TopRow {
  /** Their columns. */
  places: number[];
  tops: number[];
  /** For each, the numbers below it. */
  rests: number[][];
  /** The last word before them, or "". */
  corner: string;
  /** What stands below the corner. */
  labels: string[];
}

function numberRowOf(top: TopRow): NumberRow {
  const { sheet, row, columns, numeric } = top;
  const places = numeric.filter((column) => sheet.kindAt(row, column) === "number");
  const before = columns.filter((column) => column < places[0]);
  // Mean and SD under three rows of data do not make those rows unlabelled headings.
  const below = top.below.filter((next) => !sheet.wordsIn(next, before).some(mayBeSummary));
  const cornerAt = before.filter((column) => sheet.kindAt(row, column) === "word").pop();
  const labelsAt = cornerAt ?? columns[0];
  return {
    ...top,
    below,
    places,
    tops: places.map((column) => numberIn(sheet.cellAt(row, column))),
    rests: places.map((column) => below.map((next) => numberIn(sheet.cellAt(next, column))).filter(Number.isFinite)),
    corner: cornerAt === undefined ? "" : sheet.textAt(row, cornerAt),
    labels: labelsAt < places[0] ? below.map((next) => sheet.textAt(next, labelsAt)).filter(Boolean) : [],
  };
}

/** 0, 1, 2, 0, 1, 2: the same rising numbers under each of several headings. */
function startsAgain(numbers: number[]): boolean {
  const runs: number[][] = [];
  for (const number of numbers) {
    if (number === numbers[0]) runs.push([]);
    runs[runs.length - 1].push(number);
  }
  const agrees = (run: number[]): boolean => run.every((number, i) => i >= runs[0].length || number === runs[0][i]);
  return runs.length > 1 && runs.every((run) => run.length > 1 && isMonotone(run) && agrees(run));
}

/** 0, 10, 50, 100, as doses or times run. */
const isSeries = (numbers: number[]): boolean =>
  numbers.length > 1 && isMonotone(numbers) && (numbers.every(isRound) || hasEvenSteps(numbers));
const isPatterned = (numbers: number[]): boolean =>
  isSeries(numbers) || startsAgain(numbers) || (numbers.length >= FEWEST_FOR_PATTERN && isPlanned(numbers));
const areRareBelow = ({ rests }: NumberRow, test: (number: number) => boolean): boolean =>
  !halfOrMore(rests.flat(), test);
const liesOutside = (top: number, rest: number[]): boolean => top < Math.min(...rest) || top > Math.max(...rest);

/** "Day" before 0, 7, 14, or "ID" before 31, 12, 58. "Treatment" above "Control" is a group, with its values. */
function areNamedByCorner({ tops, corner, labels, areColumnsNamed }: NumberRow): boolean {
  // ID-red above ID-blue is one more label.
  if (!namesLabels(corner) || labels.includes(corner) || most(labels, saysId) || tops.length < 2) return false;
  if (labels.some(isControl) && isNameOf(corner, "treatment")) return false;
  const areCodes =
    tops.every(Number.isInteger) &&
    (!areColumnsNamed || tops.length > 3) &&
    ((saysId(corner) && distinct(tops).length > 1) ||
      (tops.length >= FEWEST_FOR_PATTERN && distinct(tops).length <= 3));
  const areTimes = isHeadingOf(corner, "time") && tops.length > 3 && isMonotone(tops);
  return areCodes || areTimes || (isPatterned(tops) && (!areColumnsNamed || (tops.length > 3 && tops.every(isRound))));
}

/** The rows below start with a word, and this one does not. */
function lacksLabel({ sheet, row, below, columns: [first], places }: NumberRow): boolean {
  const areLabelled = nearlyAll(below, (next) => sheet.kindAt(next, first) === "word");
  return first < places[0] && !sheet.isFilledAt(row, first) && areLabelled;
}

/** Bold, text, dates or percentages, where the next row is not. */
function areFormattedApart({ sheet, row, below: [next], places }: NumberRow): boolean {
  const areShownAs = (test: (format: string) => boolean): boolean =>
    places.every((column) => test(sheet.formatAt(row, column)) && !test(sheet.formatAt(next, column)));
  const areText = places.every(
    (column) => typeof sheet.cellAt(row, column) === "string" && typeof sheet.cellAt(next, column) === "number",
  );
  const areBold = sheet.marks.boldRows.has(row) && !sheet.marks.boldRows.has(next);
  return areBold || areText || areShownAs(isDateFormat) || areShownAs((format) => format.includes("%"));
}

/** 2019 and 2020, over numbers that are no years. */
const areYears = ({ tops, rests }: NumberRow): boolean =>
  tops.every((top, i) => {
    const isNearYear = (number: number): boolean => Number.isInteger(number) && Math.abs(number - top) <= 50;
    return (
      Number.isInteger(top) && top >= 1900 && top <= 2100 && liesOutside(top, rests[i]) && !rests[i].some(isNearYear)
    );
  });

/** The pattern is too long, or too unlike the numbers below, to be chance. */
function haveSurePattern(line: NumberRow): boolean {
  const { tops } = line;
  if (startsAgain(tops) && tops.every(isRound)) return tops.length > 4 || areRareBelow(line, Number.isInteger);
  return tops.length > 3 && (countsUp(tops) || (isSeries(tops) && areRareBelow(line, isRound)));
}

/** The corner is empty above labels, or is no subject above Mouse 1, Mouse 2 … */
function isCornerUnlikeLabels({ corner, labels, below }: NumberRow): boolean {
  const namesUnit = (text: string): boolean => isNameOf(text, "individual", "replicate");
  const isEmpty = corner === "" && labels.length >= below.length / 2;
  return labels.length > 1 && (isEmpty || (most(labels, namesUnit) && !namesUnit(corner)));
}

/** Whole numbers over decimals; or over numbers that are not round, or that lie elsewhere. Two must do both. */
function areUnlikeTheRest(line: NumberRow): boolean {
  const { tops, rests } = line;
  if (tops.every(Number.isInteger) && areRareBelow(line, Number.isInteger)) return true;
  if (rests[0].length <= 2) return false;
  if (tops.length > 2) return areRareBelow(line, isRound) || tops.every((top, i) => liesOutside(top, rests[i]));
  return areRareBelow(line, isRound) && tops.some((top, i) => differInScale([[top], rests[i]]));
}

/** Control, 10, 50 are headings. A word before unordered decimals only labels its row. */
function areHeadingsBesideWords({ tops, places }: NumberRow, words: string[]): boolean | undefined {
  const isAfterGap = (i: number): boolean => places[i] > places[i - 1] + 2;
  const starts = [0, ...[...places.keys()].filter(isAfterGap)];
  const panels = starts.map((start, i) => tops.slice(start, starts[i + 1]));
  if (words.length > tops.length || (panels.every(isMonotone) && tops.every(isRound))) return true;
  const areMeasured = !isMonotone(tops) && halfOrMore(tops, (top) => !Number.isInteger(top) && !isRound(top));
  return areMeasured ? false : undefined;
}

/** Are its numbers headings, such as years, doses or the numbers of replicates? Undefined where they could be either. */
export function areHeadings(top: TopRow): boolean | undefined {
  const line = numberRowOf(top);
  const { tops, rests } = line;
  if (most(rests, ({ length }) => length === 0)) return false;
  if (areNamedByCorner(line) || (lacksLabel(line) && tops.length > 3 && isMonotone(tops))) return true;
  if (top.areColumnsNamed) return false;
  if (areFormattedApart(line) || areYears(line) || haveSurePattern(line)) return true;
  if (distinct(tops).length === tops.length && isCornerUnlikeLabels(line)) return true;
  const words = top.sheet.wordsIn(top.row, top.numeric);
  if (!words.every(mayBeResult)) return areHeadingsBesideWords(line, words);
  if (!isPatterned(tops) || !areUnlikeTheRest(line)) return false;
  return tops.length > 2 && countsUp(tops) ? true : undefined;
}
