import { extremesOf, firstNumberIn } from "../samples";
import { badCell } from "./line";
import type { ScannedLine } from "./numbers";
import { decimalsOf } from "./summary-rows/chance";
import { isPlainSummaryLabel, isSummaryLabel } from "../vocabulary";

// A column of a table may sum up the others. "Total" may be a group, so it is refused, and never left out unasked.

const FEWEST_ROWS = 3;
/** A column is a summary where chance would make it one less often than this. */
const CHANCE = 1e-4;

/** The chance that data like these would all land on the means, or the sums, of their rows; 1 where they do not. */
function chanceOfMatch(line: Float64Array, others: readonly Float64Array[], isMean: boolean): number {
  const spreads: number[] = [];
  let [lineDecimals, dataDecimals] = [0, 0];
  for (let index = 0; index < line.length; index++) {
    const value = line[index];
    if (Number.isNaN(value)) continue;
    const row = others.map((other) => other[index]).filter((cell) => !Number.isNaN(cell));
    const summary = row.reduce((sum, other) => sum + other, 0) / (isMean ? row.length : 1);
    const decimals = decimalsOf(value);
    const rounding = isMean || decimals > 0 ? 0.500001 * 10 ** -decimals : 0;
    if (!(Math.abs(value - summary) <= rounding + 1e-12 * Math.abs(summary))) return 1;
    // A datum could as well lie anywhere among its row's, or well short of their sum.
    const [low, high] = extremesOf(row);
    spreads.push(isMean ? (high - low) / 2 : Math.abs(value) / 2);
    lineDecimals = Math.max(lineDecimals, decimals);
    dataDecimals = Math.max(dataDecimals, ...row.map(decimalsOf));
  }
  if (spreads.length < FEWEST_ROWS) return 1;
  if (isMean && (lineDecimals > dataDecimals || lineDecimals === Infinity)) return 0;
  // Whole numbers are often the mean of their neighbours by design.
  if (isMean && lineDecimals === 0) return 1;
  return spreads.reduce((chance, spread) => chance / Math.max(1, spread * 10 ** Math.min(lineDecimals, 9)), 1);
}

/** Is each number of a line the mean, or the sum, of those beside it, beyond chance? NaN is no value. */
export function summaryOfRows(line: Float64Array, others: readonly Float64Array[]): "mean" | "sum" | undefined {
  if (others.length < 2) return undefined;
  return (["mean", "sum"] as const).find((kind) => chanceOfMatch(line, others, kind === "mean") < CHANCE);
}

/** By its heading only the last column is judged, since Median may be a nerve and Total an operation. */
export function checkNoSummaryColumn(lines: readonly ScannedLine[]): void {
  if (lines.length < 3) return;
  const [before, last] = lines
    .slice(-2)
    .map(({ line, headings }) => ({ line, heading: headings[headings.length - 1] }));
  // "SD" after "Mean" is a summary too.
  const { line, heading } =
    isSummaryLabel(last.heading?.key ?? "") && isPlainSummaryLabel(before.heading?.key ?? "") ? before : last;
  if (heading && isPlainSummaryLabel(heading.key)) {
    const reason =
      "which heads a summary of the other columns. Leave it out of the range or, if it is data, rename it.";
    throw badCell(line, heading.index, reason);
  }
  const all = lines.map(({ cells }) => cells);
  lines.forEach(({ line, cells }, at) => {
    const summary = summaryOfRows(cells, all.slice(0, at));
    const rest = all.filter((other) => other !== cells);
    if (!summary && summaryOfRows(cells, rest) !== "sum") return;
    const reason = summary
      ? `in a column that holds the ${summary} of each row. Leave it out of the range.`
      : "in a column that is the sum of the others. Leave out the total, or the difference.";
    throw badCell(line, firstNumberIn(cells), reason);
  });
}
