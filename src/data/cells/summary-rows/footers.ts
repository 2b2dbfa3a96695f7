import { firstNumberIn, numbersIn } from "../../samples";
import { DataModel, decimalsOf, roundingOdds } from "./chance";
import { RunningSummary } from "./statistics";

const MOST_ROWS = 12;
/** How many times rarer a summary is under 2 values, and under 3, than under more. */
const FEW_DATA_ODDS: Record<number, number | undefined> = { 2: 100, 3: 2 };
/** A longer line is sorted for its median only beside another summary, and judged by this many of its values. */
const LONG_LINE = 1000;

/** One way in which a line's last numbers could be summaries of the rest. */
export interface Footer {
  /** For each number: its place in the line and, for each of SUMMARIES, the odds of a coincidence. Infinity is no match. */
  rows: { index: number; odds: number[] }[];
  /** The chance of the blank above them; 1 where there is none. */
  gapChance: number;
  fewDataOdds: number;
}

function lastPlaces(cells: Float64Array, count: number): number[] {
  const places: number[] = [];
  for (let i = cells.length - 1; places.length < count; i--) if (!Number.isNaN(cells[i])) places.unshift(i);
  return places;
}

function gapChanceAbove(cells: Float64Array, index: number, dataCount: number): number {
  let end = index;
  while (Number.isNaN(cells[end - 1])) end--;
  if (end === index) return 1;
  const span = end - firstNumberIn(cells);
  // The share of blanks so far, with half a blank more so that it is never 0.
  return (span - dataCount + 0.5) / (span + 2);
}

/** Every footer whose first number is a summary of all those above it. */
export function possibleFooters(cells: Float64Array): Footer[] {
  const values = numbersIn(cells);
  const most = Math.min(MOST_ROWS, values.length - 2);
  if (most < 1) return [];
  const last = lastPlaces(cells, most).map((index) => ({
    index,
    value: cells[index],
    decimals: decimalsOf(cells[index]),
  }));
  const data = new RunningSummary(values);
  const footers: Footer[] = [];
  for (let top = 0; top < most; top++) {
    data.extendTo(values.length - most + top);
    const range = data.greatest - data.least;
    const matches = ({ value, decimals }: (typeof last)[number], summaries: number[]): boolean =>
      summaries.some((summary) => roundingOdds(value, decimals, summary, range) < Infinity);
    const summaries = data.summaries(
      data.count <= LONG_LINE || last.slice(top).some((row) => row.decimals > 0 && matches(row, data.summaries(false))),
    );
    if (!matches(last[top], summaries)) continue;

    const model = new DataModel(
      values.subarray(Math.max(0, data.count - LONG_LINE), data.count),
      data.least,
      data.greatest,
    );
    // Ratings repeat a few values, which nearly always match a median or an end.
    const oddsByValue = new Map<number, number[]>();
    const rows = last.slice(top).map((row) => {
      const { index, value, decimals } = row;
      if (!oddsByValue.has(value)) {
        const chance = matches(row, summaries) ? model.chanceOf(value) : 1;
        oddsByValue.set(
          value,
          summaries.map((summary) => chance * roundingOdds(value, decimals, summary, range)),
        );
      }
      return { index, odds: oddsByValue.get(value)! };
    });
    const gapChance = gapChanceAbove(cells, last[top].index, data.count);
    footers.push({ rows, gapChance, fewDataOdds: FEW_DATA_ODDS[data.count] ?? 1 });
  }
  return footers;
}
