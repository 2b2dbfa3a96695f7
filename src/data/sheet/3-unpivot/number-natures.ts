import type { InputCell } from "../../cell";
import { type HeadingKind, headingKind, isControl, isDerivedHeading, saysId } from "../../vocabulary";
import type { SheetColumn } from "../2-frame/frame";
import { distinct, firstRows, isAmong, nearlyAll, rising } from "../lists";
import { MOST_CODES } from "../numbers";
import { countsUp, FEWEST_FOR_PATTERN, hasEvenSteps, isMonotone, isPlanned, SURE_COUNT } from "../patterns";
import { holdsValue, isDateFormat, numberIn } from "../sheet";
import { namesSubjects } from "../word-kinds";
import { isHeld, type Nature, wordsIn } from "./natures";
import { holdsDoses, isHeadedAsNext, isNamedLevel, isWorkedOut, sharesHeading, standsBeforeSeries } from "./neighbours";

/** A dose or a replicate's number comes so often, on average, where a measurement would not. */
const FEWEST_REPEATS = 3;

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

export function natureOfNumbers(column: SheetColumn): Nature {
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
  const isSparse = 2 * cells.length <= column.cells.length && (isFirst || column.cells.length > 2);
  if (isSparse && isHeld(column)) return isFirst && areWhole ? "label" : "aside";
  if (areIds(seen) || areHeadedCodes(seen) || (isFirst && holdsDoses(column))) return "label";
  if (isWorkedOut(column)) return "aside";
  // Doses with a word among them: Control, 10, 50.
  if (arePatterned && levelCount < cells.length / 2 && wordsIn(cells).length > 0) return "label";
  // One number all the way down a long table is a setting. In a wide one it may be a control of 100%.
  const isConstant = levelCount === 1 && cells.length > 2 && frame.columns.length > 3;
  if (isConstant && frame.worded.some((other) => isPlanned(other.cells))) return "aside";
  return mayBeCodes(seen) ? "either" : "measure";
}

/** Where the values are elsewhere, it may label them: a few planned numbers, or recurring ones with a unit or under Week or Animal. */
export function mayLabelValues(column: SheetColumn): boolean {
  const { kind, cells, levelCount, areWhole, areFew, arePatterned } = numbersOf(column);
  const recur = areWhole && FEWEST_REPEATS * levelCount <= cells.length;
  return (areFew && arePatterned) || (recur && (!column.isNumeric || isAmong(kind, "time", "subject", "block")));
}
