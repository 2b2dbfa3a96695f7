import type { InputCell } from "../../cell";
import {
  type HeadingKind,
  headingKind,
  isControl,
  isDerivedHeading,
  isNonAnswer,
  saysId,
  scaleOf,
} from "../../vocabulary";
import { neighboursOf, type SheetColumn } from "../2-frame/frame";
import { distinct, firstColumns, firstRows, isAmong, lastOf, most, nearlyAll, rising, share } from "../lists";
import { countsUp, FEWEST_FOR_PATTERN, hasEvenSteps, isPlanned, isMonotone, SURE_COUNT } from "../patterns";
import { holdsValue, isDateFormat, isFilled, isQuantity, kindOf, numberIn, textOf } from "../sheet";
import { namesLabels, namesSubjects } from "../word-kinds";
import { familyOf } from "./names";
import { holdsDoses, isHeadedAsNext, isNamedLevel, isWorkedOut, sharesHeading, standsBeforeSeries } from "./neighbours";

/**
 * What a column holds. `either` is a few numbers or the words of a scale, which may be results or codes for groups.
 * An `aside` could be measured, but is not unless the user points to it: an age, a mean, a difference.
 */
export type Nature = "measure" | "either" | "label" | "aside" | "note";

const MOST_CODES = 12;
/** A dose or a replicate's number comes so often, on average, where a measurement would not. */
const FEWEST_REPEATS = 3;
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
  // Beyond the last numbers, stray words are remarks, unless they have a heading, even steps, or stand where the groups start again.
  const [{ cells: labels }] = columns;
  const startsGroup = (index: number): boolean => labels[index] === labels[0] && labels[index - 1] !== labels[0];
  const startRuns = filled[0] === 0 && (!!column.heading || filled.every(startsGroup));
  const markRuns = filled.length > 1 && (startRuns || hasEvenSteps([...filled, cells.length + filled[0]]));
  const areRemarks =
    !column.isNumeric && column.place > lastOf(numeric)?.place && !markRuns && !namesLabels(column.heading);
  const repeats = filled.some((index) => cells[index] === cells[index + 1]);
  return startsAtTop && !areRemarks && !repeats && most(filled, isOverGap) && numeric.some((other) => other !== column);
}

const wordsIn = (cells: InputCell[]): string[] =>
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

function natureOfWords(column: SheetColumn): Nature {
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
    const areSettings = frame.numeric.length > 0 && FEWEST_REPEATS * words.length <= cells.length;
    return standsBeforeNumbers || areSettings || isPlanned(cells) || isHeld(column) ? "label" : "measure";
  }

  // A first column that lists each word once, or has only one, labels its rows.
  const labelsRows =
    isFirst && (words.length > 2 ? words.length === cells.length : words.length <= 1 && cells.length > 3);
  const mayBeRatings = !isHeadedAsLabels || (kind === "subject" && words.length > 2);
  if (mayBeRatings && !labelsRows && scaleOf(words)) return "either";
  return !isHeld(column) && holdsComments(column, cells, words) ? "note" : "label";
}

/** What the first cells of a column of numbers are like. */
interface Numbers {
  column: SheetColumn;
  kind?: HeadingKind;
  cells: InputCell[];
  numbers: number[];
  levelCount: number;
  /** It is the first column of numbers, and not alone. */
  isFirst: boolean;
  areWhole: boolean;
  /** As few different ones as codes would be. */
  areFew: boolean;
  arePatterned: boolean;
}

function numbersOf(column: SheetColumn): Numbers {
  const { heading, frame } = column;
  const cells = firstRows(column.cells).filter(holdsValue);
  const numbers = cells.map(numberIn).filter(Number.isFinite);
  const levelCount = distinct(cells.map((cell) => (typeof cell === "number" ? String(cell) : cell))).length;
  return {
    column,
    kind: headingKind(heading),
    cells,
    numbers,
    levelCount,
    isFirst: frame.numeric[0] === column && frame.columns.length > 1,
    areWhole: numbers.every(Number.isInteger),
    areFew: levelCount <= Math.max(2, Math.min(MOST_CODES, cells.length / 2)),
    arePatterned: cells.length >= FEWEST_FOR_PATTERN && isPlanned(cells),
  };
}

/** IDs under a heading such as Patient, or row numbers under any. */
function areIds({ column, kind, cells, numbers, levelCount, isFirst, areWhole, arePatterned }: Numbers): boolean {
  const { heading } = column;
  const { columns } = column.frame;
  // "Patient" beside "Control" is a group's values.
  const isBesideControl = columns.length === 2 && columns.some((other) => isControl(other.heading));
  const leadsTable = isFirst && columns.indexOf(column) < 3 && !isBesideControl;
  if (leadsTable && areWhole && isAmong(kind, "subject", "block", "trait")) return true;
  const neverFall = kind !== "replicate" && numbers.every((number, i) => !(number < numbers[i - 1]));
  const numberRepeats =
    isAmong(kind, "replicate", "order") && FEWEST_REPEATS * levelCount <= cells.length && countsUp(rising(numbers));
  const runLikeIds =
    arePatterned || isMonotone(numbers) || neverFall || numberRepeats || (isFirst && levelCount === cells.length);
  const fitHeading = saysId(heading) ? areWhole || (isFirst && heading.length > 2) : areWhole && runLikeIds;
  if (namesSubjects(heading) && fitHeading) return true;
  // In a first column, 1, 2, 3 is enough.
  const mayNumberRows = isFirst && (numbers[0] === 0 || numbers[0] === 1) && heading !== columns[1].heading;
  if (countsUp(numbers)) return numbers.length >= (mayNumberRows ? 3 : SURE_COUNT);
  // A few may have dropped out.
  const steps = numbers.slice(1).map((number, i) => number - numbers[i]);
  return mayNumberRows && steps.length >= SURE_COUNT && isMonotone(numbers) && nearlyAll(steps, (step) => step === 1);
}

/** Codes under a heading such as Group, or planned times under one such as Week. */
function areHeadedCodes({ kind, cells, numbers, levelCount, isFirst, areFew, arePatterned }: Numbers): boolean {
  const areFirstAndSorted = isFirst && isMonotone(numbers);
  if (isAmong(kind, "group", "trait", "facet")) return areFew || arePatterned || areFirstAndSorted;
  const areFewVisits = levelCount <= 4 && cells.length > 4 * levelCount;
  return kind === "time" && (arePatterned || areFewVisits || (areFirstAndSorted && numbers.length > 2));
}

/** Under a heading that we do not know: a pattern, 0 and 1, or a setting that was turned up in steps. */
function mayBeCodes({ kind, cells, numbers, levelCount, isFirst, areWhole, areFew, arePatterned }: Numbers): boolean {
  const areBinary = levelCount === 2 && cells.length >= FEWEST_FOR_PATTERN && areWhole && Math.abs(numbers[0]) <= 2;
  const areSteps = isFirst && numbers.length >= SURE_COUNT && hasEvenSteps(numbers);
  return arePatterned || areBinary || areSteps || (kind === "time" && areFew && cells.length > 4);
}

function natureOfNumbers(column: SheetColumn): Nature {
  const { heading, format, frame } = column;
  const seen = numbersOf(column);
  const { kind, cells, numbers, levelCount, isFirst, areWhole, areFew, arePatterned } = seen;
  if (column.isWorkings) return "aside";
  if (isDateFormat(format) && frame.columns.length > 1)
    return arePatterned || (isFirst && isMonotone(numbers) && kind !== "note") ? "label" : "aside";
  if (isFirst && isHeadedAsNext(column)) return "measure";
  if (isFirst && standsBeforeSeries(column)) return "label";
  if (isNamedLevel(column) && !saysId(heading))
    return isDerivedHeading(heading) && isWorkedOut(column) ? "aside" : "measure";
  if (isAmong(kind, "note", "covariate")) return arePatterned && areFew ? "either" : "aside";
  if (frame.columns.length === 1) return "measure";
  if (!isFirst && sharesHeading(column)) return isWorkedOut(column) ? "aside" : "measure";
  // Once for each run of rows: a group's code, or its mean.
  if (isHeld(column) && 2 * cells.length <= column.cells.length && column.cells.length > 2)
    return isFirst && areWhole ? "label" : "aside";
  if (areIds(seen) || areHeadedCodes(seen) || (isFirst && holdsDoses(column))) return "label";
  if (isWorkedOut(column)) return "aside";
  // Doses with a word among them: Control, 10, 50.
  if (arePatterned && levelCount < cells.length / 2 && wordsIn(cells).length > 0) return "label";
  // One number all the way down a long table is a setting. In a wide one it may be a control of 100%.
  const isConstant = levelCount === 1 && cells.length > 2 && frame.columns.length > 3;
  if (isConstant && frame.worded.some((other) => isPlanned(other.cells))) return "aside";
  return mayBeCodes(seen) ? "either" : "measure";
}

/** Whatever its heading says, such a column could be a factor of values that are measured elsewhere. */
export function holdsPlannedCodes(column: SheetColumn): boolean {
  const { areFew, arePatterned } = numbersOf(column);
  return areFew && arePatterned;
}

export const natureOf = (column: SheetColumn): Nature => (column.isNumeric ? natureOfNumbers : natureOfWords)(column);
