import { isSureSummary } from "../../vocabulary";
import { distinct, lastOf } from "../lists";
import { boundsOf, columnsIn, type Rect, series } from "../rect";
import type { Sheet } from "../sheet";
import { holdsSummaries, repeatsHeadings, sectionsAround, spansColumns, type Subtable, subtableAt } from "./subtable";

// One cell's table reaches over spacer columns and blocks that repeat its headings, and stops at another table.

const WIDEST_SPACER = 3;
/** A table that was made with room for more replicates has empty columns in each group. */
const WIDEST_PADDING = 30;
const MOST_NEIGHBOURS = 100;
/** A neighbour's data may start a little lower, and so many labels show that two blocks list the same things. */
const FEW_ROWS = 3;

const hasNumbers = ({ firstDatum }: Pick<Subtable, "firstDatum">): boolean => firstDatum !== undefined;
const hasTitle = ({ head, headingRow = -1 }: Subtable): boolean => head.some(({ row }) => row < headingRow);
/** Words beyond its last numbers are more often remarks. */
function hasLabels({ worded, numeric, columns }: Subtable): boolean {
  const last = columns.filter((column) => numeric.has(column)).pop() ?? Infinity;
  return columns.some((column) => worded.has(column) && column <= last);
}

const isOneGroup = ({ headings, numeric }: Subtable): boolean => headings.length <= 1 && numeric.size > 1;

/** Is `other`, beyond a spacer, a part of the table that `main` is in? */
function belongsBeside(sheet: Sheet, main: Subtable, other: Subtable, isFar: boolean): boolean {
  if (hasNumbers(main) !== hasNumbers(other)) return false;
  if (!hasNumbers(main)) return !isFar && other.first === main.first;
  if (holdsSummaries(sheet, other)) return false;

  const [left, right] = other.at.column < main.at.column ? [other, main] : [main, other];
  const endAlike = main.last === other.last;
  if (isFar && !(endAlike && isOneGroup(right) && spansColumns(left) && !hasLabels(right) && hasLabels(left)))
    return false;
  if (other.headingRow !== main.headingRow) {
    // A heading that is a number, such as a dose, or that stands in the margin, is not seen as one yet.
    const isHeadedUnseen =
      right.headingRow === undefined &&
      sheet.textsIn(left.headingRow!, columnsIn(right.at)).length > 0 &&
      right.first >= left.first;
    return isHeadedUnseen && endAlike && !hasLabels(right);
  }
  if (repeatsHeadings(main, other)) {
    // "Dose, WT, KO" beside "Time, WT, KO" is another table.
    const startsAnother = hasLabels(right) || left.headings[1] === right.headings[1];
    return left.headings.includes(right.headings[0]) || !startsAnother;
  }
  const areLists =
    (main.headings.length <= 1 && other.headings.length <= 1) || (isOneGroup(right) && spansColumns(left));
  if (areLists) return endAlike || !hasLabels(right);
  // More columns for the same rows, unless each side has a title to itself, or a mean has closed the first.
  const areTitledApart = !hasLabels(left) && hasTitle(left) && hasTitle(right);
  return endAlike && !hasLabels(right) && !areTitledApart && !isSureSummary(lastOf(left.headings) ?? "");
}

/** The next part of the table that `main` is in, at the left of `subtable` (`step` −1) or at its right (1). */
function nextBeside(sheet: Sheet, main: Subtable, subtable: Subtable, step: number): Subtable | undefined {
  const { columns, first, firstDatum = first + 1 } = subtable;
  const edge = step < 0 ? columns[0] : lastOf(columns);
  for (const width of series(1, WIDEST_PADDING)) {
    const column = edge + step * (width + 1);
    const row = series(firstDatum, FEW_ROWS).find((next) => sheet.isFilledAt(next, column));
    const found = row === undefined ? undefined : subtableAt(sheet, row, column);
    if (!found) continue;
    return !found.columns.includes(edge) && belongsBeside(sheet, main, found, width > WIDEST_SPACER)
      ? found
      : undefined;
  }
  return undefined;
}

/** A subtable, and those beside it that are part of its table. */
function withNeighbours(sheet: Sheet, main: Subtable): Rect[] {
  const parts = [main];
  for (const step of [-1, 1]) {
    let next = nextBeside(sheet, main, main, step);
    for (; next && parts.length < MOST_NEIGHBOURS; next = nextBeside(sheet, main, next, step)) parts.push(next);
  }
  // One without headings may have them in its margin.
  const top = Math.min(...parts.map(({ first }) => first));
  const margins = parts.flatMap(({ head, at, first }) =>
    head.length > 0 || first === top ? [] : { ...at, row: top, rowCount: first - top },
  );
  return [...parts.map(({ at }) => at), ...margins];
}

function firstLabels(sheet: Sheet, { columns: [column], worded, firstDatum = 0, last }: Subtable): string[] {
  const rows = worded.has(column) ? series(firstDatum, Math.min(FEW_ROWS, last - firstDatum + 1)) : [];
  return distinct(rows.map((row) => sheet.textAt(row, column)));
}

/** Is `other`, above or below, one more block of the table that `main` is in? */
export function belongsInStack(sheet: Sheet, main: Subtable, other: Subtable): boolean {
  if (!hasNumbers(other) || holdsSummaries(sheet, other)) return false;
  const labels = firstLabels(sheet, main);
  const repeatsLabels = labels.length > 1 && String(labels) === String(firstLabels(sheet, other));
  const hasOnlyTitle = ({ headings, head }: Subtable): boolean => headings.length <= 1 && head.length > 0;
  const hasSameColumns =
    main.numeric.size === other.numeric.size && Math.min(...main.numeric) === Math.min(...other.numeric);
  return (
    repeatsHeadings(main, other) ||
    repeatsLabels ||
    ([main, other].some(hasOnlyTitle) && other.dataRowCount > 1 && hasSameColumns)
  );
}

/** The table that a subtable is in: for each of its stacked blocks, from the top, the rectangles that make it up. */
export function stackAround(sheet: Sheet, main: Subtable): Rect[][] {
  const mainRects = withNeighbours(sheet, main);
  const stack = [mainRects];
  if (!hasNumbers(main)) return stack;
  const mainColumns = columnsIn(boundsOf(mainRects));
  const sections = sectionsAround(sheet, main.firstDatum!, main.columns).filter(hasNumbers);
  const place = sections.findIndex(({ last }) => last >= main.firstDatum!);
  for (const step of [-1, 1]) {
    for (let next = place + step; sections[next] && stack.length < MOST_NEIGHBOURS; next += step) {
      const other = subtableAt(sheet, sections[next].firstDatum!, Math.min(...sections[next].numeric));
      const isApart = other && (other.first > main.last || other.last < main.first);
      if (!isApart || !belongsInStack(sheet, main, other)) break;
      const rects = withNeighbours(sheet, other).filter((at) => at === other.at || mainColumns.includes(at.column));
      stack.splice(step < 0 ? 0 : stack.length, 0, rects);
    }
  }
  return stack;
}
