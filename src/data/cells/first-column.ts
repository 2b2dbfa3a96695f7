import { extremesOf } from "../samples";
import { headingText, isMissing, isNumeric, roughNumber, type Content } from "./content";
import { headedAt, textOf } from "./labels";
import { contentAt, findAcross, hasCell, type Line } from "./line";
import { isMissingCode } from "./missing-codes";
import { startOfValues, unitOf } from "./numbers";
import { isControl, nameKind, saysId } from "../vocabulary";
import { headsIds, isSubjectHeading, mayBeGroupHeading } from "./heading-words";

// What a table's first column holds, where that is not values.

/** From here on, a count of 1, 2, 3 … beside values in no order is no coincidence, whatever its heading. */
const TELLING_COUNT = 5;

/** IDs such as 1003 and 1007 are over this many times the largest value beside them. */
const FAR_LARGER = 10;
/** A number within this many times the values' range of them could be one of them. */
const NEAR_RANGES = 2;

/** Its numbers up to the first that is not whole, which settles that they are no count. */
function numbersOf(line: Line): number[] {
  const numbers: number[] = [];
  for (let index = 0; index < line.length; index++) {
    const content = contentAt(line, index);
    if (!isNumeric(content)) continue;
    const value = roughNumber(content);
    numbers.push(value);
    if (!Number.isInteger(value)) break;
  }
  return numbers;
}

const risesByWholeSteps = (numbers: number[], mostStep: number): boolean =>
  numbers.length >= 2 &&
  numbers.every(
    (value, i) => Number.isInteger(value) && !(value <= numbers[i - 1] || value > numbers[i - 1] + mostStep),
  );

/** Does a line count up from 0, 1 or 101, for `fewest` numbers or more, beside others that are in no such order? */
export function countsBeside(line: Line, others: readonly Line[], fewest = TELLING_COUNT): boolean {
  const numbers = numbersOf(line);
  const counts =
    numbers.length >= fewest && (numbers[0] === 0 || numbers[0] % 100 === 1) && risesByWholeSteps(numbers, 1);
  return counts && !others.some((other) => risesByWholeSteps(numbersOf(other), Infinity));
}

function extremesIn(lines: readonly Line[]): [number, number] {
  const values = lines.flatMap((line) =>
    Array.from({ length: line.length }, (_, at) => roughNumber(contentAt(line, at))),
  );
  return extremesOf(values.filter((value) => !Number.isNaN(value)));
}

/** Such as 1003, 1007, 1012 … beside values in no order that are far smaller. */
const risesApart = (numbers: number[], others: readonly Line[]): boolean =>
  numbers.length > TELLING_COUNT &&
  risesByWholeSteps(numbers, Infinity) &&
  numbers[0] > FAR_LARGER * extremesIn(others)[1] &&
  !others.some((other) => risesByWholeSteps(numbersOf(other), Infinity));

function liesAmong(numbers: number[], others: readonly Line[]): boolean {
  const [low, high] = extremesIn(others);
  return numbers.every((value) => Math.max(low - value, value - high) <= NEAR_RANGES * (high - low));
}

/** Subjects differ, unless they are listed in order. A patient's own ratings repeat. */
const couldBeIds = (numbers: number[]): boolean =>
  numbers.every(Number.isInteger) &&
  (new Set(numbers).size === numbers.length ||
    (numbers.length > TELLING_COUNT && numbers.every((value, i) => !(value < numbers[i - 1]))));

/** Where every line counts up, as in a worked example, that singles out none of them. */
const allCount = (lines: readonly Line[]): boolean =>
  lines.length > 0 && lines.every((line) => risesByWholeSteps(numbersOf(line), 1));

/** Under ID any numbers are IDs. Index, Row and Observation may name a group too, as measurements below them show. */
export const isHeadedAsIds = (line: Line, heading: string): boolean =>
  headsIds(heading) && (saysId(heading) || !hasCell(line, (content) => Math.abs(roughNumber(content) % 0.5) > 0));

/** Does a line number the subjects, both by this heading and by its values? */
export function holdsIds(line: Line, heading: string, all: readonly Line[] = []): boolean {
  const numbers = isSubjectHeading(heading) ? numbersOf(line) : [];
  if (headsIds(heading)) return numbers.length > 2 && couldBeIds(numbers);
  return numbers.length >= TELLING_COUNT - 1 && risesByWholeSteps(numbers, 1) && !allCount(all);
}

/** The last text before `start`. */
export function headingIn(line: Line, start: number): string | undefined {
  for (let index = start - 1; index >= 0; index--) {
    const content = contentAt(line, index);
    if ("key" in content) return textOf(content);
  }
  return undefined;
}

function holdsNames(line: Line, start: number, isUnderSubjects: boolean): boolean {
  if (hasCell(line, (content) => isNumeric(content) && !isMissingCode(content))) return false;
  const body: Line = { ...line, cellAt: (index) => (index < start ? null : line.cellAt(index)) };
  const isName = (content: Content): boolean => content.kind === "boolean" || !!headingText(content);
  return hasCell(body, isName) && (isUnderSubjects || unitOf(line) === undefined);
}

/**
 * `names`: text beside the numbers. `ids`: it numbers the rows, by its heading, the lack of one, or its own count.
 * `subjects`: it has a heading such as Patient, over whole numbers that could be anything. `doubt`: the same, where
 * those lie among the values, as they would under Leaf beside Stem.
 */
type FirstColumnKind = "names" | "ids" | "subjects" | "doubt";

/** With no heading of its own, it must count: under a blank corner of headings, or from a row further down. */
function countsUnheaded(first: Line, others: readonly Line[], start: number): boolean {
  if (others.every((line) => headingIn(line, start))) return risesByWholeSteps(numbersOf(first), 1);
  return isMissing(contentAt(first, start)) && countsBeside(first, others);
}

/** "Patient" does. "Patients" is a group, and so is "Cat" beside "Dog". */
function namesTheRows(heading: string, lines: readonly Line[], start: number): boolean {
  const isLikeOthers = lines.slice(1).every((line) => isSubjectHeading(headingIn(line, start) ?? ""));
  return isSubjectHeading(heading) && !isLikeOthers && !allCount(lines) && nameKind(heading) !== "separate";
}

function kindUnderSubjects(heading: string, numbers: number[], others: readonly Line[]): FirstColumnKind | undefined {
  const rises = risesByWholeSteps(numbers, Infinity);
  if (rises && (numbers[0] <= 1 || numbers.length >= TELLING_COUNT || !liesAmong(numbers, others))) return "ids";
  if (/^no$/i.test(heading) || numbers.length === 0 || !couldBeIds(numbers)) return undefined;
  const areShuffledCount = numbers.length >= TELLING_COUNT && extremesOf(numbers)[1] === numbers.length;
  return areShuffledCount || !liesAmong(numbers, others) ? "subjects" : "doubt";
}

/** Undefined where it holds values, as the others do. */
export function kindOfFirstColumn(lines: readonly Line[]): FirstColumnKind | undefined {
  const [first, ...others] = lines;
  const start = startOfValues(others);
  if (others.length === 0 || start === first.length) return undefined;
  const heading = headingIn(first, start);
  if (holdsNames(first, start, heading !== undefined && isSubjectHeading(heading))) return "names";
  if (heading === undefined) return countsUnheaded(first, others, start) ? "ids" : undefined;
  if (isHeadedAsIds(first, heading)) return "ids";
  if (namesTheRows(heading, lines, start)) return kindUnderSubjects(heading, numbersOf(first), others);
  const numbersTheRows = countsBeside(first, others) || risesApart(numbersOf(first), others);
  return numbersTheRows && !isControl(heading) ? "ids" : undefined;
}

/** In a top row such as Patient, 0, 24, 48, or one with a blank over the subjects, the numbers are headings. */
export function withTopRowAsHeadings(lines: Line[]): Line[] {
  const top = findAcross(lines.slice(1), (content) => !isMissing(content));
  if (lines.length < 2 || top + 1 >= lines[0].length) return lines;
  const [corner, below] = [contentAt(lines[0], top), contentAt(lines[0], top + 1)];
  const isHeadingRow =
    corner.kind === "text"
      ? isSubjectHeading(corner.text) || mayBeGroupHeading(corner.text)
      : corner.kind === "blank" &&
        (below.kind === "text" ? holdsNames(lines[0], top, false) : countsBeside(lines[0], lines.slice(1)));
  return isHeadingRow ? lines.map((line) => headedAt(line, top, "Condition")) : lines;
}
