import { normalise, parseNumberText, type DecimalMark } from "../../data/cells/number-text";
import type { Formatted } from "../iso-date";

/** A number cannot hold more, so a longer code stays text. */
const MOST_DIGITS = 15;

/**
 * The decimal mark of each column, where the file shows it. That is one mark for the whole file, unless its cells
 * disagree: then each column speaks for itself.
 */
export function decimalMarks(rows: string[][], delimiter: string): (column: number) => DecimalMark | undefined {
  const inColumn: Set<DecimalMark>[] = [];
  // Commas between the cells speak for a decimal point.
  const inFile = new Set<DecimalMark>(delimiter === "," ? ["."] : []);
  let isShown = false;
  for (const row of rows)
    row.forEach((field, column) => {
      const shows = /[.,]/.test(field) && parseNumberText(normalise(field))?.shows;
      if (!shows) return;
      (inColumn[column] ??= new Set()).add(shows);
      inFile.add(shows);
      isShown = true;
    });
  const only = (marks?: Set<DecimalMark>): DecimalMark | undefined => (marks?.size === 1 ? [...marks][0] : undefined);
  return (column) => (isShown ? (only(inFile) ?? only(inColumn[column])) : undefined);
}

/** "either" is for `1.234` or `1,234` where nothing shows the mark. */
export function parseNumber(field: string, mark: DecimalMark | undefined): Formatted | "either" | undefined {
  const text = normalise(field);
  const number = parseNumberText(text);
  if (!number || (number.shows && number.shows !== mark)) return undefined;
  if (/^\d+$/.test(text) && text.length > MOST_DIGITS) return undefined;
  if (!mark && number.value["."] !== number.value[","]) return "either";
  const value = number.value[mark ?? "."];
  if (/^0\d+$/.test(text)) return { value, numberFormat: "0".repeat(text.length) };
  if (!text.endsWith("%")) return { value, numberFormat: "General" };
  const decimals = /\d*/.exec(text.split(mark ?? ".")[1] ?? "")?.[0] ?? "";
  return { value, numberFormat: decimals ? `0.${"0".repeat(decimals.length)}%` : "0%" };
}
