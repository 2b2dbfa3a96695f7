import { badInput, noAnswer } from "../errors";
import { columnOf, sequenceOf, type Sequence } from "../samples";
import { shorten } from "../wording";
import { headingText, isNumeric, keyOf, shownAs, type Content } from "./content";
import { badCell, contentAt, hasCell, hasPlus, wholeOf, type Line } from "./line";
import { notANumber } from "./not-a-number";
import { quantityOf } from "./quantity";
import type { CellRange } from "./range";
import { readColumns } from "./read-samples";

interface Category {
  content: Content;
  firstIndex: number;
  count: number;
}

/** More distinct values than this cannot be two categories under their titles. */
const MOST_DISTINCT = 50;
/** From here, a heading over a single category would give p ≤ 0.1 if it were taken for a second one. */
const LONG_SEQUENCE = 20;

function fromNumbers(range: CellRange): Sequence {
  const { columns, notes } = readColumns([range]);
  return sequenceOf(columns[0], notes);
}

/** The distinct values in order of appearance, and for each cell the number of its value, or NaN. */
function tally(line: Line): { categories: Category[]; marks: Float64Array } {
  const isMinusCategory = hasPlus(line);
  const numbers = new Map<string | undefined, number>();
  const categories: Category[] = [];
  const marks = new Float64Array(line.length).fill(NaN);
  for (let index = 0; index < line.length && categories.length <= MOST_DISTINCT; index++) {
    const content = contentAt(line, index);
    if (content.kind === "blank" || (content.kind === "missing" && !(isMinusCategory && content.key === "-"))) continue;
    if (content.kind === "error") throw notANumber(line, index);
    const key = keyOf(content);
    if (!numbers.has(key)) numbers.set(key, categories.push({ content, firstIndex: index, count: 0 }) - 1);
    marks[index] = numbers.get(key)!;
    categories[marks[index]].count++;
  }
  return { categories, marks };
}

/** Texts on top that never recur, as long as they stand above numbers or above two categories. */
function headingsAmong(categories: Category[]): string[] {
  const headings: string[] = [];
  for (const [position, { content, count }] of categories.entries()) {
    const text = count === 1 ? headingText(content) : undefined;
    const below = categories.slice(position + 1);
    // A list of names has no repeats, and its last two must not pass for the categories.
    const isAboveCategories = below.length >= 2 && (below.some((other) => other.count > 1) || categories.length === 3);
    if (text === undefined || !(isAboveCategories || below.some((other) => isNumeric(other.content)))) break;
    headings.push(text);
  }
  return headings;
}

/** Reads numbers, or two categories such as H and T, in sheet order. */
export function readSequence(range: CellRange): Sequence {
  const line = wholeOf(range);
  if (!hasCell(line, ({ kind }) => kind === "text" || kind === "boolean")) return fromNumbers(range);
  const { categories, marks } = tally(line);
  const isLong = categories.length > MOST_DISTINCT;
  const headings = isLong ? [] : headingsAmong(categories);
  const kinds = categories.slice(headings.length);
  const numeric = kinds.filter(({ content }) => isNumeric(content)).length;
  const hasUnits = categories.filter(({ content }) => quantityOf(content)).length > 2;
  if (hasUnits || numeric > 1 || (numeric === 1 && (isLong || kinds.length === 1))) return fromNumbers(range);
  if (kinds.length === 0)
    throw badInput(`${range.name} has no values. Select numbers, or two categories such as H and T.`);
  const [first, second] = kinds.map(({ content }) => shownAs(content));
  if (kinds.length > 2) {
    const reason = `a third category after ${first} and ${second}. A sequence holds numbers, or exactly two categories.`;
    throw badCell(line, kinds[2].firstIndex, reason);
  }

  const [{ content, count }] = kinds;
  const mayBeHeading =
    kinds.length === 2 && headings.length === 0 && count === 1 && content.kind === "text" && content.text.length > 1;
  if (mayBeHeading && kinds[1].count + 1 >= LONG_SEQUENCE) {
    throw noAnswer(
      `Below ${first}, every value in ${range.name} is ${second}, so there are no runs to count. If ${first} is a value, put a heading above it.`,
    );
  }
  const doubt = `${first} is only in the first cell, and was read as a category. If it is a heading, there are no runs to test.`;
  const cells = marks.map((mark) => (mark >= headings.length ? mark : NaN));
  const column = columnOf(shorten(headings[headings.length - 1] ?? range.name), cells, headings);
  return sequenceOf(column, mayBeHeading ? [doubt] : [], (mark) => shownAs(categories[mark].content));
}
