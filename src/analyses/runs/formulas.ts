import { runsDistribution } from "../../engine/distributions/runs";
import { pValue } from "../../engine/procedures/significance";
import { TOSSES } from "../arguments/example-data";
import { formulasOf, type FormulaFamily, type Formula } from "../arguments/formula";
import { anyNumber } from "../arguments/kinds";
import { alpha, size, tail, tails } from "../arguments/shared";
import { criticalRow, givenStatistic } from "../lattice/lookups";
import { countRuns, input, options, ranges } from "./statistic";

export const family: FormulaFamily = {
  title: "Runs",
  keywords: "Wald–Wolfowitz random randomness sequence streaks drift order",
};

const { scalar, grid } = formulasOf(family);

const kindSizes = {
  n: size("The number of values of the first kind."),
  m: size("The number of values of the second kind."),
};

export const formulas: Formula[] = [
  scalar({
    name: "RUNS.COUNT",
    summary: "The number of runs in a sequence, or in the pooled order of two groups.",
    details: "Where ties across the groups leave a choice, it gives the most.",
    parameters: { ...ranges, cut: options.cut },
    example: { about: "HHH, TTTT, HH and TTT.", args: [TOSSES], result: 4 },
    run: ({ x, y, cut }) => countRuns(input.read({ x, y }), cut).runs.most,
  }),
  scalar({
    name: "RUNS.PEXACT",
    summary: "The exact probability of this many runs or fewer among n values of one kind and m of another.",
    details: "It is exact for any sizes up to 2,000,000.",
    parameters: { r: anyNumber("The number of runs."), ...kindSizes, alternative: tail },
    example: { about: "4 runs or fewer among 6 and 6.", args: [4, 6, 6], result: 0.0670996 },
    run: ({ r, n, m, alternative }, context) =>
      pValue(givenStatistic("r", r, runsDistribution(n, m), 1), alternative, "exact", context),
  }),
  grid({
    name: "RUNS.CRIT",
    summary: "The critical numbers of runs, in one row: reject at or below the first, or at or above the second.",
    details: "Each tail holds at most alpha/tails. A cell is empty where no number of runs is extreme enough.",
    parameters: { alpha, ...kindSizes, tails },
    example: { about: "10 of each kind, two-sided at 0.05.", args: [0.05, 10, 10], result: [[6, 16]] },
    run: ({ alpha, n, m, tails }, context) => criticalRow(runsDistribution(n, m), alpha, tails, context),
  }),
];
