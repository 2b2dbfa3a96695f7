import { counted } from "../wording";
import { roughNumber, type Content } from "./content";

const MISSING_CODES = [99, 999, 9999, -99, -999, -9999];

export const isMissingCode = (content: Content): boolean => MISSING_CODES.includes(roughNumber(content));

/** A note on each code for a missing value, such as 999, that lies further from the other values than they span. */
export function missingCodeNotes(columns: readonly Float64Array[]): string[] {
  return farCodes(columns).map(
    ({ code, count }) =>
      `${code} stands far from the rest (${count === 1 ? "once" : counted(count, "time")}) and was ranked as a value. ` +
      `If it means missing, use RANKS.RECODE(range, ${code}, "").`,
  );
}

export function farCodes(columns: readonly Float64Array[]): { code: number; count: number }[] {
  const counts = MISSING_CODES.map(() => 0);
  let [low, high, others] = [Infinity, -Infinity, 0];
  for (const cells of columns) {
    for (let i = 0; i < cells.length; i++) {
      const value = cells[i];
      // Nearly every value is ruled out without a search of the list.
      if (Math.abs(value) >= MISSING_CODES[0] && Number.isInteger(value) && MISSING_CODES.includes(value))
        counts[MISSING_CODES.indexOf(value)]++;
      else if (!Number.isNaN(value)) {
        if (value < low) low = value;
        if (value > high) high = value;
        others++;
      }
    }
  }
  return MISSING_CODES.map((code, i) => ({ code, count: counts[i] })).filter(
    ({ code, count }) => count > 0 && others > 2 && Math.max(low - code, code - high) > high - low,
  );
}
