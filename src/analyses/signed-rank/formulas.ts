import { untiedSignedRankDistribution } from "../../engine/distributions/signed-rank";
import { pValue } from "../../engine/procedures/significance";
import { formulasOf, type FormulaFamily, type Formula } from "../arguments/formula";
import { anyNumber } from "../arguments/kinds";
import { alpha, size, tail, tails } from "../arguments/shared";
import { givenStatistic, lowerCritical } from "../lattice/lookups";

export const family: FormulaFamily = {
  title: "Signed-rank",
  keywords: "Wilcoxon paired matched pairs before after pre post one sample t-test nonparametric",
};

const { scalar } = formulasOf(family);

const n = size("The number of nonzero differences.");

export const formulas: Formula[] = [
  scalar({
    name: "SIGNRANK.PEXACT",
    summary: "The exact probability of a signed-rank sum T+ this small or smaller, without ties.",
    details: "t may end in .5. For tied data use SIGNRANK.TEST, which allows for the ties.",
    parameters: { t: anyNumber("The sum of the positive ranks, from 0 to n(n + 1)/2."), n, alternative: tail },
    example: { about: "25 of the 1,024 sign patterns of 10 ranks have T+ ≤ 8.", args: [8, 10], result: 0.0244141 },
    run: ({ t, n, alternative }, context) =>
      pValue(givenStatistic("t", t, untiedSignedRankDistribution(n), 0.5), alternative, "exact", context),
  }),
  scalar({
    name: "SIGNRANK.CRIT",
    summary: "The critical value of T+: reject when T+ is at or below it, or at or above n(n + 1)/2 less it.",
    details:
      "It is the largest t with P(T+ ≤ t) ≤ alpha/tails, without ties. It is #N/A where n is too small to have one.",
    parameters: { alpha, n, tails },
    example: { about: "10 pairs, two-sided at 0.05.", args: [0.05, 10], result: 8 },
    run: ({ alpha, n, tails }, context) => lowerCritical(untiedSignedRankDistribution(n), alpha, tails, context),
  }),
];
