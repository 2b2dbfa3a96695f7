import { counted, whole } from "../../data/wording";
import type { Signs } from "../../engine/procedures/differences";
import type { Ties } from "../../engine/procedures/ranking";
import type { Check } from "../analysis";
import { checkMaker } from "./check";

export const tiesCheck = checkMaker("Ties");

/** Past a fifth, the values that a test sets aside can change what it says. */
const MANY_TIED = 0.2;

export const areMany = (count: number, total: number): boolean => count > MANY_TIED * total;

export function sharedRanksText(tied: number, what = "values"): string {
  if (tied === 0) return `No two ${what} are equal.`;
  return `${whole(tied)} ${what} tie with others. They share their mean rank, and the p-value allows for that.`;
}

/** For a test that gives tied values their mean rank, among `total` values. */
export function sharedRanks(ties: Ties, total: number): Check {
  if (ties.groups === 1 && ties.values === total) {
    return tiesCheck("Caution", "Every value is the same, so the test can show nothing. Measure more finely.");
  }
  return tiesCheck("Fine", `${sharedRanksText(ties.values)} Nothing needs doing.`);
}

/** `treatment` is what became of the zeros, and `others` a sentence on the other ties. */
export function zeroDifferences(
  { positives, negatives, zeros }: Signs,
  { what, value, treatment, others }: { what: string; value: number; treatment: string; others: string },
): Check {
  if (zeros === 0) return tiesCheck("Fine", `No ${what} is exactly ${value}. ${others}`);
  const treated = `${counted(zeros, what)} of exactly ${value}: ${treatment}. ${others}`;
  if (!areMany(zeros, positives + negatives + zeros)) return tiesCheck("Fine", treated);
  // They are usual in ratings, and leave p as valid as ever.
  return tiesCheck(
    "Yours to judge",
    `${treated} With so many, the result speaks mostly of the rest. Report their number with it.`,
  );
}
