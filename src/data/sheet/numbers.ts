import { medianOf } from "../../engine/procedures/describe";
import type { InputCell } from "../cell";
import { distinct, firstRows } from "./lists";
import { isMonotone } from "./patterns";
import { numberIn } from "./sheet";

// What the values say of a layout. They may open a role, and only unequal lengths may fill one.

const [MOST_ROWS, MOST_COLUMNS] = [200, 6];
/** One in twenty may drop out of a long list of pairs. */
const LEAST_SHORTFALL = 0.05;

/** Kendall's τ between two aligned columns, and its z. Sorted columns agree whether or not they are paired. */
function concordance(x: number[], y: number[]): { tau: number; z: number } {
  const rows = [...x.keys()].filter((i) => Number.isFinite(x[i] + y[i])).slice(0, MOST_ROWS);
  const n = rows.length;
  if (n < 3 || [x, y].every((column) => isMonotone(rows.map((i) => column[i])))) return { tau: 0, z: 0 };
  let score = 0;
  for (const i of rows) for (const j of rows) if (i < j) score += Math.sign(x[i] - x[j]) * Math.sign(y[i] - y[j]);
  return { tau: score / ((n * (n - 1)) / 2), z: score / Math.sqrt((n * (n - 1) * (2 * n + 5)) / 18) };
}

/** Do the columns rise and fall together, as measurements of the same subjects tend to? Independent ones pass about once in 20. */
export function agree(columns: number[][]): boolean {
  const pairs = columns.slice(1, MOST_COLUMNS).map((column, j) => concordance(columns[j], column));
  const mean = (key: "tau" | "z"): number => pairs.reduce((total, pair) => total + pair[key], 0) / pairs.length;
  return mean("tau") >= 0.2 && mean("z") * Math.sqrt(pairs.length) >= 1.65;
}

/** Lists of unequal length. A gap within one keeps its rows in step with the others', and so speaks for pairs. */
export function areRagged(areFilled: boolean[][]): boolean {
  const lengths = areFilled.map((list) => list.lastIndexOf(true) + 1);
  const hasGap = areFilled.some((list, i) => list.indexOf(false) >= 0 && list.indexOf(false) < lengths[i]);
  const longest = lengths.reduce((a, b) => Math.max(a, b), 0);
  return !hasGap && lengths.some((length) => length < longest * (1 - LEAST_SHORTFALL));
}

/** A column of codes has no more different ones than this, and usually no more than half as many. */
export const MOST_CODES = 12;

/** A few whole numbers, each several times over; or up to a dozen of any kind, each many times. */
export function couldBeCodes(cells: InputCell[]): boolean {
  const numbers = firstRows(cells).map(numberIn).filter(Number.isFinite);
  const { length } = distinct(numbers);
  const fewestRepeats = numbers.every(Number.isInteger) && length <= MOST_CODES / 2 ? 3 : 10;
  return length > 1 && length <= Math.min(MOST_CODES, numbers.length / fewestRepeats);
}

/** Not whole, or far more or far larger than codes would be. */
export function areMeasurements(cells: number[]): boolean {
  const numbers = cells.filter(Number.isFinite);
  return !numbers.every(Number.isInteger) || distinct(numbers).length > MOST_CODES || Math.min(...numbers) > MOST_CODES;
}

/** Could two columns be one measure, by their sizes? */
export function haveLikeValues(pair: number[][]): boolean {
  const [a, b] = pair.map((column) => Float64Array.from(column.filter(Number.isFinite)).sort());
  if (a.length === 0 || b.length === 0) return a.length === b.length;
  const liesWithin = (median: number, other: Float64Array): boolean =>
    median >= other[0] && median <= other[other.length - 1];
  return liesWithin(medianOf(a), b) || liesWithin(medianOf(b), a);
}

/** Hardly one measure: their medians differ more than tenfold. */
export function differInScale(columns: number[][]): boolean {
  const medians = columns.map((column) => medianOf(Float64Array.from(column.filter(Number.isFinite), Math.abs).sort()));
  return Math.max(...medians) > 10 * Math.min(...medians);
}
