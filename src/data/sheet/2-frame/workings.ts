import type { Sheet } from "../sheet";

/** A mean, an SD and a p take so many cells. Beside a long table they may take a quarter of its rows. */
const FEW_CELLS = 3;

/**
 * Sums that someone has done at a table's right edge: last columns with a few numbers and no heading, where every other
 * column of numbers has its own. Under headings that span columns, such a column is one more replicate.
 */
export function workingsAmong(sheet: Sheet, rows: number[], numeric: number[]): number[] {
  const top = rows.findIndex((row) => numeric.some((column) => sheet.kindAt(row, column) === "number"));
  const above = rows.slice(0, Math.max(0, top));
  const isHeaded = (column: number): boolean => above.some((row) => sheet.isFilledAt(row, column));
  const firstUnheaded = numeric.findIndex((column) => !isHeaded(column));
  if (firstUnheaded <= 0) return [];
  const countIn = (column: number): number => rows.filter((row) => sheet.kindAt(row, column) === "number").length;
  const longest = numeric.slice(0, firstUnheaded).reduce((most, column) => Math.max(most, countIn(column)), 0);
  const isShort = (column: number): boolean =>
    countIn(column) <= Math.min(longest - 1, Math.max(FEW_CELLS, longest / 4));
  const last = numeric.slice(firstUnheaded);
  return last.every((column) => !isHeaded(column) && isShort(column)) ? last : [];
}
