import type { FigureKind } from "../../../../analyses/analysis";
import { roundFairly } from "../../../../analyses/p-value";
import { differenceNotationOf, type Notation, notationOf } from "../../../../analyses/write-up/notation";
import type { Cell } from "../../../../data/cell";
import type { Measure } from "../../../../data/dataset";

// Cells hold every digit, and these formats say how many to show.

export const GENERAL = "General";
export const COEFFICIENT = "0.00";

/** Three decimals, or as many as keep p on its own side of alpha. A small one is never shown as 0. */
export function pFormat(p: number, alpha: number): string {
  const decimals = p < 0.001 ? 3 : roundFairly(p, alpha, 3, (places) => p.toFixed(places)).length - 2;
  return `[<0.001]0.0E+00;0.${"0".repeat(decimals)}`;
}

/** With text on either side. Excel cannot show a negative time, so that is given in days. */
export function formatOf(notation: Notation, value: number, before = "", after = ""): string {
  const wrapped = (digits: string, sign = ""): string =>
    [before + sign && `"${before}${sign}"`, digits, after && `"${after}"`].join("");
  const numberFormat = notation.numberFormat(value);
  if (/^\[[hm]\]/.test(numberFormat)) return `${wrapped(numberFormat)};${wrapped('0.00000" d"', "-")}`;
  return before ? `${wrapped(numberFormat)};${wrapped(numberFormat, "-")}` : wrapped(numberFormat);
}

/** For a report's figure of no known kind. It must stay true if a live value changes. */
function plainFormat(value: number): string {
  const size = Math.abs(value);
  if (Number.isInteger(2 * value) || size >= 1e4) return GENERAL;
  if (value > 0 && value < 1) return "[<0.001]0.00E+00;0.0####";
  return size < 0.01 ? GENERAL : "0.0##";
}

/** The formats of a grid's cells. A median or a shift takes the data's own, where that is a time, a date, a percentage or the like. */
export function gridFormats(
  grid: Cell[][],
  measure: Measure = {},
  kindAt?: (row: number, column: number) => FigureKind | undefined,
): string[][] {
  function formatFor(value: number, kind?: FigureKind): string {
    const notate = kind === "location" ? notationOf : kind === "difference" ? differenceNotationOf : undefined;
    const notation = notate?.(measure, [value]);
    return notation && /[^0#,.]/.test(notation.numberFormat(value)) ? formatOf(notation, value) : plainFormat(value);
  }
  return grid.map((cells, row) =>
    cells.map((cell, column) => (typeof cell === "number" ? formatFor(cell, kindAt?.(row, column)) : GENERAL)),
  );
}
