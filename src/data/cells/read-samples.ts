import { badInput } from "../errors";
import { groupsOf, hasNumbers, matchedOf, type ColumnsWithNotes, type Groups, type Matched } from "../samples";
import { whole } from "../wording";
import { shareDecimalMark } from "./decimal-mark";
import { checkNoIdsAmong, checkNotGroupCodes } from "./group-codes";
import { badCell, linesOf } from "./line";
import { missingCodeNotes } from "./missing-codes";
import type { ScannedLine } from "./numbers";
import { checkAligned, type CellRange } from "./range";
import { checkNotWords, reviewLines, scanTogether, toColumn } from "./read-lines";

// The reader of formulas that take a range for each sample.

interface ReadingRules {
  /** The ranges are of the same subjects, cell by cell. */
  areMatched?: boolean;
  /** They measure different things, so they may differ in unit, and one may be coded. */
  areVariables?: boolean;
}

/** A block's numbers, row by row. */
function interleave(lines: readonly ScannedLine[]): Float64Array {
  if (lines.length === 1) return lines[0].cells;
  const cells = new Float64Array(lines.length * (lines[0]?.cells.length ?? 0));
  lines.forEach((line, column) => line.cells.forEach((value, row) => (cells[row * lines.length + column] = value)));
  return cells;
}

function checkHasNumbers(range: CellRange, lines: readonly ScannedLine[]): void {
  if (lines.some(hasNumbers)) return;
  checkNotWords(lines);
  const headed = lines.find(({ headings }) => headings.length > 0);
  if (!headed) throw badInput(`${range.name} has no numbers. Select a range with at least one number.`);
  throw badCell(
    headed.line,
    headed.headings[0].index,
    "but no number after it. Select a range with at least one number.",
  );
}

/** A heading beside a number means that the ranges are out of step, or that the other heading is a number. */
function checkInStep(sides: readonly ScannedLine[][]): void {
  sides.forEach((lines, side) => {
    const other = sides[(side + 1) % sides.length];
    const beside = interleave(other);
    lines.forEach(({ line, headings }, column) => {
      const stray = headings.find(({ index }) => !Number.isNaN(beside[index * lines.length + column] ?? NaN));
      if (!stray) return;
      const reason = `where ${other[0].line.range.name} has a number. Start both ranges at the first pair.`;
      throw badCell(line, stray.index, reason);
    });
  });
}

function blockNotes(range: CellRange, lines: readonly ScannedLine[]): string[] {
  const filled = lines.filter(hasNumbers).length;
  return filled > 1 ? [`The ${whole(filled)} columns of ${range.name} were pooled into one sample.`] : [];
}

/** One column for each range, with an entry for each of its cells, and the notes on what was left out or is in doubt. */
export function readColumns(
  ranges: readonly CellRange[],
  { areMatched, areVariables }: ReadingRules = {},
): ColumnsWithNotes & { units: (string | undefined)[] } {
  if (areMatched) for (const range of ranges.slice(1)) checkAligned(ranges[0], range);
  if (ranges.length === 2 && !areVariables) checkNotGroupCodes(ranges[0], ranges[1]);
  shareDecimalMark(ranges, areVariables);
  const sides = ranges.map((range) => scanTogether(linesOf(range)));
  ranges.forEach((range, i) => checkHasNumbers(range, sides[i]));
  if (!areVariables) checkNoIdsAmong(sides.flat().map(({ line }) => line));
  const notes = reviewLines(sides.flat(), { mayDifferInUnit: areVariables });
  if (areMatched && ranges.length > 1) checkInStep(sides);
  const columns = sides.map((lines, i) => toColumn(lines, interleave(lines), ranges[i].name));
  const cells = columns.map((column) => column.cells);
  notes.push(
    ...ranges.flatMap((range, i) => blockNotes(range, sides[i])),
    ...(areVariables ? cells.flatMap((variable) => missingCodeNotes([variable])) : missingCodeNotes(cells)),
  );
  return { columns, notes, units: sides.map((lines) => lines[0].unit) };
}

export function readGroups(...ranges: CellRange[]): Groups {
  const { columns, notes } = readColumns(ranges);
  return groupsOf(columns, notes);
}

/** Complete pairs in sheet order, or a single sample where there is no y. */
export function readPairs(x: CellRange, y: CellRange | null, rules: ReadingRules = {}): Matched {
  const { columns, notes } = readColumns(y ? [x, y] : [x], { ...rules, areMatched: true });
  return matchedOf(columns, notes);
}
