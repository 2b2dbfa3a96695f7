import type { InputCell } from "../../cell";
import { summaryOfRows } from "../../cells/last-column";
import {
  headingKind,
  isControl,
  isDerivedHeading,
  isNonAnswer,
  isPlainSummaryLabel,
  isSureSummary,
  mayBeSummary,
  nameKind,
  saysId,
  scaleOf,
} from "../../vocabulary";
import type { Frame, SheetColumn } from "../2-frame";
import { sourceColumns } from "../2-frame/formulas";
import { counts, distinct, hasEvenSteps, isLaidOut, isMonotone, share } from "../patterns";
import { holds } from "../rect";
import { holdsValue, isDateFormat, isFilled, isQuantity, kindOf, numberIn, textOf } from "../sheet";
import { familyOf, namesUnits } from "./names";

/**
 * What a column holds. `either` is a few numbers or the words of a scale, which may be results or codes for groups.
 * An `aside` could be measured, but is not unless the user points to it: an age, a mean, a difference.
 */
export type Nature = "measure" | "either" | "label" | "aside" | "note";

const CELLS_SEEN = 3000;
const MOST_CODES = 12;
const LONG_TEXT = 45;

export const namesSubjects = (heading: string): boolean =>
  /^(?:subject|block|numbering|replicate|order)$/.test(headingKind(heading) ?? "");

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
  const isLabel =
    namesSubjects(column.heading) ||
    (kind === "group" && !isNamedLevel(column, frame)) ||
    kind === "trait" ||
    kind === "time" ||
    kind === "facet";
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
  if (
    (!isLabel || (kind === "subject" && words.length > 2)) &&
    !isListed &&
    scaleOf(words) &&
    (words.length > 1 || cells.length < 4 || !isFirst)
  )
    return "either";
  if (isHeld(column, frame)) return "label";
  const filled = Math.max(
    ...frame.columns.slice(0, 50).map((other) => other.cells.slice(0, CELLS_SEEN).filter(isFilled).length),
  );
  const isSparse = 2 * cells.length < filled && frame.columns.some(({ isNumeric }) => isNumeric);
  return isSparse || (words.length > MOST_CODES && share(words, ({ length }) => length > LONG_TEXT) > 0.3)
    ? "note"
    : "label";
}

/** "Treatment" beside "Control", or "Patients", heads one group's own values. */
function isNamedLevel(column: SheetColumn, { columns }: Frame): boolean {
  const kind = nameKind(column.heading);
  if (kind === undefined || kind === "measure") return false;
  const isAmbiguous = headingKind(column.heading) !== undefined;
  return (
    !isAmbiguous ||
    columns
      .slice(0, 50)
      .some((other) => other !== column && other.isNumeric === column.isNumeric && isControl(other.heading))
  );
}

function isWorkedOut(column: SheetColumn, frame: Frame): boolean {
  const before = frame.columns.filter((other) => other.isNumeric && other.place < column.place);
  if (before.length === 0) return false;
  if (before.length < 2)
    return (
      isSureSummary(column.heading) &&
      !isSureSummary(before[0].heading) &&
      column.cells.filter(isFilled).length < before[0].cells.length / 2
    );
  // N or Std may name a group, unless a Mean stands before it.
  const isAfterSummary = before.slice(-3).some(({ heading }) => isPlainSummaryLabel(heading) || isSureSummary(heading));
  if (
    mayBeSummary(column.heading) &&
    (column.heading.length > 3 ||
      isSureSummary(column.heading) ||
      isAfterSummary ||
      (frame.columns.slice(-2).includes(column) &&
        before.length > 2 &&
        before.every(({ panel }) => panel === column.panel)))
  )
    return true;
  const row = frame.dataRows[column.cells.findIndex(isFilled)];
  const sources = sourceColumns(frame.sheet, row, column.place);
  if (before.filter(({ place }) => sources.some((at) => holds(at, row, place))).length > 1) return true;
  if (
    isDerivedHeading(column.heading) &&
    !mayBeSummary(column.heading) &&
    !isDerivedHeading(before[before.length - 1].heading)
  )
    return true;
  if (column.place < frame.columns[frame.columns.length - 3].place) return false;
  const numbersOf = ({ cells }: SheetColumn): Float64Array => Float64Array.from(cells.slice(0, 50), numberIn);
  return [0, 1].some(
    (skipped) => before.length - skipped > 1 && summaryOfRows(numbersOf(column), before.slice(skipped).map(numbersOf)),
  );
}

/** The first column, beside others that are numbered or that share their headings, as times stand beside mice. */
function standsBeforeSeries(column: SheetColumn, { columns, headingRows }: Frame): boolean {
  const place = columns.indexOf(column);
  if (
    columns.length < place + 3 ||
    headingRows.length === 0 ||
    columns.slice(0, place).some(({ isNumeric }) => isNumeric)
  )
    return false;
  const others = columns
    .slice(place + 1, place + 40)
    .map(({ headings }) => headings[headings.length - 1])
    .filter((own) => !mayBeSummary(own));
  const own = column.headings[headingRows.length - 1];
  const areNumbers = (texts: string[]): boolean => texts.every((text) => /^[\d.]+$/.test(text));
  if (others.length < 2) return false;
  const isOneOfThem = others.includes(own) || namesUnits(familyOf([own, others[0]])) || areNumbers([own]);
  return (
    !isOneOfThem &&
    (namesUnits(familyOf(others)) || (others.every(Boolean) && distinct(others).length <= others.length / 2))
  );
}

/** It stands under one heading with a neighbour, or under none in a table that runs across. */
function sharesHeading(column: SheetColumn, { columns, headingRows, dataRows }: Frame): boolean {
  const [place, level] = [columns.indexOf(column), headingRows.length - 1];
  return (
    (level >= 0 || columns.length > dataRows.length) &&
    [-1, 1].some(
      (step) => columns[place + step]?.isNumeric && columns[place + step].headings[level] === column.headings[level],
    )
  );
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
  if (isDateFormat(column.format) && frame.columns.length > 1)
    return isPatterned ? "label" : isFirst && isMonotone(numbers) && kind !== "note" ? "label" : "aside";
  if (isFirst && standsBeforeSeries(column, frame)) return "label";
  if (isNamedLevel(column, frame) && !saysId(heading))
    return isDerivedHeading(heading) && isWorkedOut(column, frame) ? "aside" : "measure";
  if (kind === "note" || kind === "covariate") return isPatterned && areFew ? "either" : "aside";
  if (frame.columns.length === 1) return "measure";
  if (!isFirst && sharesHeading(column, frame)) return isWorkedOut(column, frame) ? "aside" : "measure";
  if (isHeld(column, frame)) return isFirst && areWhole ? "label" : "aside";
  const isBesideControl = frame.columns.length === 2 && frame.columns.some((other) => isControl(other.heading));
  if (
    isFirst &&
    frame.columns.indexOf(column) < 3 &&
    areWhole &&
    /^(?:subject|block|trait)$/.test(kind ?? "") &&
    !isBesideControl
  )
    return "label";
  if (
    namesSubjects(heading) &&
    ((saysId(heading) && isFirst && heading.length > 2) ||
      (areWhole &&
        (saysId(heading) ||
          isPatterned ||
          isMonotone(numbers) ||
          (isFirst && levels === cells.length) ||
          (kind !== "replicate" && numbers.every((own, i) => !(own < numbers[i - 1]))))))
  )
    return "label";
  const startsLow = numbers[0] === 0 || numbers[0] === 1;
  if (counts(numbers) && numbers.length >= (isFirst && startsLow && heading !== frame.columns[1].heading ? 3 : 5))
    return "label";
  if (
    (kind === "group" || kind === "trait" || kind === "facet") &&
    (areFew || isPatterned || (isFirst && isMonotone(numbers)))
  )
    return "label";
  if (
    kind === "time" &&
    (isPatterned ||
      (isFirst && numbers.length > 2 && isMonotone(numbers)) ||
      (areFew && cells.length > 4 * levels && levels < 5))
  )
    return "label";
  if (isWorkedOut(column, frame)) return "aside";
  if (levels < cells.length / 2 && cells.some((cell) => kindOf(cell) === "word") && isPatterned) return "label";
  const isBinary = levels === 2 && cells.length >= 6 && areWhole && Math.abs(numbers[0]) <= 2;
  const isSetting = isFirst && numbers.length >= 5 && hasEvenSteps(numbers);
  const isConstant =
    levels === 1 &&
    cells.length > 2 &&
    frame.columns.length > 3 &&
    frame.columns.some((other) => !other.isNumeric && isLaidOut(other.cells));
  return isConstant
    ? "aside"
    : isPatterned || isBinary || isSetting || (kind === "time" && areFew && cells.length > 4)
      ? "either"
      : "measure";
}

const known = new WeakMap<SheetColumn, Nature>();

export function natureOf(column: SheetColumn, frame: Frame): Nature {
  if (!known.has(column)) known.set(column, (column.isNumeric ? natureOfNumbers : natureOfWords)(column, frame));
  return known.get(column)!;
}
