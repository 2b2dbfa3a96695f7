import { mostPowerfulTest, positivesDistribution } from "../../engine/procedures/sign";
import { formulasOf, type FormulaFamily, type Formula } from "../arguments/formula";
import { alpha, size, tails } from "../arguments/shared";
import { criticalRow } from "../lattice/lookups";
import { options } from "./statistic";

export const family: FormulaFamily = {
  title: "Sign",
  keywords: "paired matched before after one sample binomial median percentile",
};

const { grid } = formulasOf(family);

const { quantile } = options;
const n = size("The number of values or pairs.");

export const formulas: Formula[] = [
  grid({
    name: "SIGN.CRIT",
    summary: "The critical numbers of positives, in one row: reject at or below the first, or at or above the second.",
    details: "Each tail holds at most alpha/tails. A cell is empty where no count is extreme enough.",
    parameters: { alpha, n, tails, quantile },
    example: { about: "10 pairs, two-sided at 0.05.", args: [0.05, 10], result: [[1, 9]] },
    run: ({ alpha, n, tails, quantile }, context) =>
      criticalRow(positivesDistribution(n, quantile), alpha, tails, context),
  }),
  grid({
    name: "SIGN.UMP",
    summary: "c and γ of the most powerful upper-tailed sign test of size exactly alpha, in one row.",
    details: "The test rejects when the positives exceed c, and with probability γ when they equal c.",
    parameters: { alpha, n, quantile },
    example: { about: "10 values at 0.05.", args: [0.05, 10], result: [[8, 0.893333]] },
    async run({ alpha, n, quantile }, context) {
      const { c, gamma } = await mostPowerfulTest(alpha, n, quantile, context);
      return [[c, gamma]];
    },
  }),
];
