import type { InputCell } from "../../cell";
import { headingKind, isControl, isDerivedHeading, isNonAnswer, saysId, scaleOf } from "../../vocabulary";
import type { Frame, SheetColumn } from "../2-frame";
import { counts, distinct, hasEvenSteps, isLaidOut, isMonotone, share } from "../patterns";
import { holdsValue, isDateFormat, isFilled, isQuantity, kindOf, numberIn, textOf } from "../sheet";
import { isHeadingOf, namesLabels, namesSubjects } from "../word-kinds";
import { familyOf } from "./names";
import { isNamedLevel, isWorkedOut, sharesHeading, standsBeforeSeries } from "./neighbours";

/**
 * What a column holds. `either` is a few numbers or the words of a scale, which may be results or codes for groups.
 * An `aside` could be measured, but is not unless the user points to it: an age, a mean, a difference.
 */
export type Nature = "measure" | "either" | "label" | "aside" | "note";

const CELLS_SEEN = 3000;
const MOST_CODES = 12;
const LONG_TEXT = 45;

/** Labels that stand once for each run of rows, as merged cells leave them. */
export function isHeld({ cells }: SheetColumn, { columns }: Frame): boolean {
  const seen = cells.slice(0, CELLS_SEEN);
  const places = [...seen.keys()].filter((place) => isFilled(seen[place]));
  const isBesideData = (place: number): boolean => columns.some((other) => isFilled(other.cells[place]));
  const isLone = (place: number): boolean => !isFilled(seen[place + 1]) && isBesideData(place + 1);
  const startsAtTop = places[0] === 0 || (places.length > 1 && places[0] < places[1] - places[0]);
  const repeats = places.some((place) => seen[place] === seen[place + 1]);
  return (
    startsAtTop &&
    !repeats &&
    share(places, isLone) >= 0.6 &&
    columns.some((other) => other.cells !== cells && other.isNumeric)
  );
}

const wordsIn = (cells: InputCell[]): string[] =>
  distinct(cells.filter((cell) => kindOf(cell) === "word").map((cell) => textOf(cell)));

/** Words beside the like, under Before and After or on one scale, are results however they lie. */
function hasLikeNeighbour(column: SheetColumn, { columns }: Frame, words: string[]): boolean {
  const place = columns.indexOf(column);
  return [columns[place - 1], columns[place + 1]].some((other: SheetColumn | undefined) => {
    if (!other?.heading || other.isNumeric) return false;
    const headings = [column.heading, other.heading];
    const family = familyOf(headings);
    if (family === "occasions" || family === "times") return true;
    if (family === "arms" || family === "separate") return headings.some(isControl);
    const theirs = wordsIn(other.cells.slice(0, CELLS_SEEN));
    const answers = distinct([...words, ...theirs]).filter((word) => !isNonAnswer(word));
    return answers.length > 2 && theirs.some((word) => words.includes(word)) && !!scaleOf(answers);
  });
}

function natureOfWords(column: SheetColumn, frame: Frame): Nature {
  const cells = column.cells.slice(0, CELLS_SEEN).filter(holdsValue);
  const words = wordsIn(cells);
  const kind = headingKind(column.heading);
  if (kind === "note" && !isLaidOut(cells)) return "note";
  const isLabel = kind === "group" ? !isNamedLevel(column, frame) : kind === "facet" || namesLabels(column.heading);
  if (hasLikeNeighbour(column, frame, words)) return "measure";
  const isFirst = column === frame.columns[0] && frame.columns.length > 1;
  const standsBeforeNumbers =
    column.place < (frame.columns.find(({ isNumeric }) => isNumeric)?.place ?? -1) && (isFirst || !column.heading);
  // "Diet" or "Follow-up" over 14.5 cm, 12.8 cm … heads values, where the column before it holds the like.
  const before = frame.columns[frame.columns.indexOf(column) - 1] as SheetColumn | undefined;
  const isLikeBefore = words.length > 0.8 * cells.length && !!before?.cells.slice(0, CELLS_SEEN).some(isQuantity);
  if ((!isLabel || isLikeBefore) && share(cells, (cell) => isQuantity(cell) || kindOf(cell) !== "word") > 0.8)
    return standsBeforeNumbers || isLaidOut(cells) || isHeld(column, frame) ? "label" : "measure";
  const isListed = isFirst && words.length === cells.length && words.length > 2;
  const mayBeRatings = !isLabel || (kind === "subject" && words.length > 2);
  const isOneLabel = isFirst && words.length <= 1 && cells.length >= 4;
  if (mayBeRatings && !isListed && !isOneLabel && scaleOf(words)) return "either";
  if (isHeld(column, frame)) return "label";
  const filled = Math.max(
    ...frame.columns.slice(0, 50).map((other) => other.cells.slice(0, CELLS_SEEN).filter(isFilled).length),
  );
  const isSparse = 2 * cells.length < filled && frame.columns.some(({ isNumeric }) => isNumeric);
  return isSparse || (words.length > MOST_CODES && share(words, ({ length }) => length > LONG_TEXT) > 0.3)
    ? "note"
    : "label";
}

function natureOfNumbers(column: SheetColumn, frame: Frame): Nature {
  const { heading } = column;
  const cells = column.cells.slice(0, CELLS_SEEN).filter(holdsValue);
  const numbers = cells.map(numberIn).filter(Number.isFinite);
  const kind = headingKind(heading);
  const isFirst = frame.columns.find(({ isNumeric }) => isNumeric) === column && frame.columns.length > 1;
  const levels = distinct(cells.map((cell) => (typeof cell === "number" ? String(cell) : cell))).length;
  const areWhole = numbers.every(Number.isInteger);
  const areFew = levels <= Math.max(2, Math.min(MOST_CODES, cells.length / 2));
  const isPatterned = cells.length >= 6 && isLaidOut(cells);
  const isFirstAndSorted = isFirst && isMonotone(numbers);
  if (isDateFormat(column.format) && frame.columns.length > 1)
    return isPatterned || (isFirstAndSorted && kind !== "note") ? "label" : "aside";
  if (isFirst && standsBeforeSeries(column, frame)) return "label";
  if (isNamedLevel(column, frame) && !saysId(heading))
    return isDerivedHeading(heading) && isWorkedOut(column, frame) ? "aside" : "measure";
  if (kind === "note" || kind === "covariate") return isPatterned && areFew ? "either" : "aside";
  if (frame.columns.length === 1) return "measure";
  if (!isFirst && sharesHeading(column, frame)) return isWorkedOut(column, frame) ? "aside" : "measure";
  if (isHeld(column, frame)) return isFirst && areWhole ? "label" : "aside";

  // "Patient" beside "Control" is a group's values.
  const isBesideControl = frame.columns.length === 2 && frame.columns.some((other) => isControl(other.heading));
  const leadsTable = isFirst && frame.columns.indexOf(column) < 3 && !isBesideControl;
  if (leadsTable && areWhole && isHeadingOf(heading, "subject", "block", "trait")) return "label";
  const neverFall = kind !== "replicate" && numbers.every((number, i) => !(number < numbers[i - 1]));
  const runLikeIds = isPatterned || isMonotone(numbers) || neverFall || (isFirst && levels === cells.length);
  const areIds = saysId(heading) ? areWhole || (isFirst && heading.length > 2) : areWhole && runLikeIds;
  if (namesSubjects(heading) && areIds) return "label";
  // 1, 2, 3 numbers the rows of a first column. Elsewhere it takes five to rule out chance.
  const mayNumberRows = isFirst && (numbers[0] === 0 || numbers[0] === 1) && heading !== frame.columns[1].heading;
  if (counts(numbers) && numbers.length >= (mayNumberRows ? 3 : 5)) return "label";
  if (isHeadingOf(heading, "group", "trait", "facet") && (areFew || isPatterned || isFirstAndSorted)) return "label";
  const areFewVisits = areFew && cells.length > 4 * levels && levels < 5;
  if (kind === "time" && (isPatterned || areFewVisits || (isFirstAndSorted && numbers.length > 2))) return "label";
  if (isWorkedOut(column, frame)) return "aside";
  // Doses with a word among them: Control, 10, 50.
  if (levels < cells.length / 2 && cells.some((cell) => kindOf(cell) === "word") && isPatterned) return "label";
  const isBinary = levels === 2 && cells.length >= 6 && areWhole && Math.abs(numbers[0]) <= 2;
  const isSetting = isFirst && numbers.length >= 5 && hasEvenSteps(numbers);
  const isConstant =
    levels === 1 &&
    cells.length > 2 &&
    frame.columns.length > 3 &&
    frame.columns.some((other) => !other.isNumeric && isLaidOut(other.cells));
  if (isConstant) return "aside";
  const mayBeTimes = kind === "time" && areFew && cells.length > 4;
  return isPatterned || isBinary || isSetting || mayBeTimes ? "either" : "measure";
}

const known = new WeakMap<SheetColumn, Nature>();

export function natureOf(column: SheetColumn, frame: Frame): Nature {
  if (!known.has(column)) known.set(column, (column.isNumeric ? natureOfNumbers : natureOfWords)(column, frame));
  return known.get(column)!;
}
