import { roundAt } from "../../engine/math/decimal";
import { sum } from "../../engine/math/sums";
import type { Cell, Grid } from "../cell";
import { isNumeric, keyOf } from "../cells/content";
import { checkHeadings } from "../cells/headings";
import { headedAt, textOf } from "../cells/labels";
import { badCell, contentAt, findCell, hasPlus, wholeOf, type Line } from "../cells/line";
import { isValueIn, numberAt, scanLine, unitOf, type Heading } from "../cells/numbers";
import { checkAligned, type CellRange } from "../cells/range";
import { isNonAnswer, isSummaryLabel, isTotalLabel } from "../vocabulary";
import { isScaleHeading } from "../cells/heading-words";
import { noAnswer } from "../errors";
import { checkSpillSize } from "../limits";

interface CountedRow {
  index: number;
  count: number;
}

/** The rows from `start` on that are not totals: by their label, or, at the end, by their sum and the lack of a value. */
function countedRows(values: Line, counts: Line, cells: Float64Array, start: number): CountedRow[] {
  const rows: CountedRow[] = [];
  const isMinusWord = hasPlus(values);
  for (let index = start; index < cells.length; index++) {
    const content = contentAt(values, index);
    const count = roundAt(cells[index], cells[index]) || 0;
    const isMark = content.kind === "missing" && !(isMinusWord && content.key === "-");
    if (isTotalLabel(keyOf(content) ?? "") || isMark || (content.kind === "blank" && count === 0)) continue;
    if (!Number.isInteger(count) || count < 0)
      throw badCell(counts, index, "but a count must be a whole number, 0 or more.");
    rows.push({ index, count });
  }
  const last = rows[rows.length - 1] as CountedRow | undefined;
  if (!last || rows.length < 3) return rows;
  const label = contentAt(values, last.index);
  const isSum = 2 * last.count === sum(rows.map(({ count }) => count));
  return isSum && (label.kind === "blank" || isSummaryLabel(keyOf(label) ?? "")) ? rows.slice(0, -1) : rows;
}

/** Each row's value. Words count as 1, 2, 3 in their order. */
function valuesOf(values: Line, rows: CountedRow[]): number[] {
  const contents = rows.map(({ index }) => contentAt(values, index));
  const unit = unitOf(values);
  const haveUnit = unit !== undefined && contents.every(isValueIn(unit));
  // Classes such as "0-4", "5+" or "1 day", "2 weeks" are words too, unless some value is a plain number.
  const areWords = !contents.some(isNumeric);
  const words = contents.map(textOf);
  return rows.map(({ index, count }, place) => {
    const content = contents[place];
    if (content.kind === "blank")
      throw badCell(values, index, "beside a count. Give that row its value, or label it Total.");
    if (content.kind === "text" && isNonAnswer(content.key, words) && count > 0) {
      throw badCell(values, index, "which is no level of a scale. Leave its row out of the ranges, or label it NA.");
    }
    if (!areWords) return content.kind === "text" && count === 0 ? NaN : numberAt(values, index);
    if (content.kind === "error") return numberAt(values, index);
    return haveUnit ? numberAt(values, index, unit) : place + 1;
  });
}

/** Beside a heading such as Rating, a number heads the counts: a year, or a dose. */
function withHeadingAsText(counts: Line, values: Line): Line {
  const top = findCell(counts, ({ kind }) => kind !== "blank");
  return top < counts.length && isScaleHeading(keyOf(contentAt(values, top)) ?? "") ? headedAt(counts, top) : counts;
}

/** RANKS.REPEAT: each value as often as its count, under the counts' heading. */
export function repeat(valueRange: CellRange, countRange: CellRange): Grid {
  checkAligned(valueRange, countRange);
  const values = wholeOf(valueRange);
  const counts = withHeadingAsText(wholeOf(countRange), values);
  const read = scanLine(counts, findCell(counts, isNumeric));
  checkHeadings(read);
  const heading = read.headings[read.headings.length - 1] as Heading | undefined;
  const rows = countedRows(values, counts, read.cells, heading ? heading.index + 1 : 0);
  const total = sum(rows.map(({ count }) => count));
  checkSpillSize(total + (heading ? 1 : 0));
  if (total === 0) throw noAnswer("Every count is 0 or blank, so there are no values to repeat.");
  const grid: Cell[][] = heading ? [[heading.text]] : [];
  valuesOf(values, rows).forEach((value, place) => {
    for (let copy = 0; copy < rows[place].count; copy++) grid.push([value]);
  });
  return grid;
}
