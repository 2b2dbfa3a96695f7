import { badInput } from "../errors";
import { mayBeResult } from "../vocabulary";
import { badCell, linesOf } from "./line";
import type { ScannedLine } from "./numbers";
import type { CellRange } from "./range";
import { scanTogether } from "./read-lines";

/** What is written for a p-value that is not given: stars, or "p < 0.001". */
const SIGNIFICANCE_MARK = /^(?:\*+|p ?[<>=≤≥] ?[\d.,]+|(?:not? |non-?)?sig(?:nificant|\.)?)$/;

/** The two halves of a matrix may have been worked out apart. */
const NOISE = 1e-9;

interface PValues {
  lines: ScannedLine[];
  /** One for each test. */
  p: number[];
  /** For each cell of each line, its place in `p`. A matrix's diagonal, like a blank, has none. */
  places: (number | undefined)[][];
}

/** Where the lines are a square that is the same on both sides of its diagonal, or blank on one: the place of its top. */
function topOfMatrix(lines: readonly ScannedLine[]): number | undefined {
  const size = lines.length;
  const top = lines.reduce((most, { headings }) => Math.max(most, (headings[headings.length - 1]?.index ?? -1) + 1), 0);
  if (size < 2 || lines[0].cells.length < top + size) return undefined;
  if (lines.some(({ cells }) => !cells.subarray(top + size).every(Number.isNaN))) return undefined;
  const everyPair = (test: (lower: number, upper: number) => boolean): boolean =>
    lines.every(({ cells }, i) => lines.every((other, j) => j <= i || test(cells[top + j], other.cells[top + i])));
  const isHalf = everyPair((lower) => Number.isNaN(lower)) || everyPair((_, upper) => Number.isNaN(upper));
  const isSymmetric = everyPair((lower, upper) => Object.is(lower, upper) || Math.abs(lower - upper) <= NOISE * lower);
  // A variable against itself may get 1e-40 in the place of 0.
  const diagonal = lines.map(({ cells }, i) =>
    isSymmetric && size > 2 && cells[top + i] < NOISE ? 0 : cells[top + i],
  );
  // No test has a diagonal of nothing but 0, 1 or blanks. Without one, a small square is symmetric by chance.
  const isEmptyDiagonal = diagonal.every((value) => Object.is(value, diagonal[0])) && !(diagonal[0] % 1);
  return isEmptyDiagonal && (isHalf || isSymmetric) ? top : undefined;
}

/** The p-values of a range. A matrix of all pairs counts each pair once. */
export function readPValues(range: CellRange): PValues {
  const lines = scanTogether(linesOf(range));
  const top = topOfMatrix(lines);
  const p: number[] = [];
  const places: PValues["places"] = [];
  lines.forEach(({ line, cells, headings }, column) => {
    const result = headings.find(({ key }) => mayBeResult(key) || SIGNIFICANCE_MARK.test(key));
    if (result)
      throw badCell(line, result.index, "which stands for a test. Enter its p-value or, if that is not known, 1.");
    places[column] = Array.from(cells, (value, index) => {
      if (value < 0 || value > 1) throw badCell(line, index, "but a p-value lies between 0 and 1.");
      if (Number.isNaN(value) || index - column === top) return undefined;
      return (top === undefined ? undefined : places[index - top]?.[top + column]) ?? p.push(value) - 1;
    });
  });
  if (p.length === 0) throw badInput(`${range.name} has no numbers. Select the p-values.`);
  return { lines, p, places };
}
