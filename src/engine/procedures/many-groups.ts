import { logChiSquareUpper } from "../math/chi-square";
import { sum } from "../math/sums";
import type { Significance } from "./method";

// What the tests of Kruskal and Wallis and of Friedman share.

/** Σ D²/size, added in rising order so that not even its last digit depends on the order of the groups. */
export const spreadOfGroups = (deviations: number[], sizes: number[]): number =>
  sum(Float64Array.from(deviations, (deviation, group) => (deviation * deviation) / sizes[group]).sort());

export const chiSquareSignificance = (statistic: number, df: number): Significance => ({
  logP: logChiSquareUpper(statistic, df),
  method: "chi-square",
});
