import { lastWhere } from "../../engine/math/bisection";
import { logRangeUpper } from "../../engine/math/studentized-range";
import type { FollowUp } from "../analysis";
import type { MeanRanksData } from "./chart-data";

/** The least difference of two mean ranks that Nemenyi's test finds significant. */
export function criticalDifference(conditions: number, subjects: number, alpha: number): number {
  const range = lastWhere((tried) => logRangeUpper(tried, conditions) > Math.log(alpha), 0, 60);
  return range * Math.sqrt((conditions * (conditions + 1)) / (12 * subjects));
}

/** Nothing unless all pairs were compared, and some could have differed. */
export function meanRanksFigure(
  about: Pick<MeanRanksData, "names" | "meanRanks" | "subjects" | "alpha">,
  { test, tests, adjustment, control, comparisons, isOutOfReach }: FollowUp,
): MeanRanksData[] {
  if (control !== undefined || isOutOfReach) return [];
  const { names, subjects, alpha } = about;
  return [
    {
      ...about,
      kind: "mean ranks",
      pairs: comparisons.map(({ first, second, adjustedP }) => ({ first, second, adjustedP })),
      source: adjustment ? `${tests}, adjusted by ${adjustment}` : tests,
      criticalDifference: test === "nemenyi" ? criticalDifference(names.length, subjects, alpha) : undefined,
    },
  ];
}
