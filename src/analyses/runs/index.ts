import { TOSSES } from "../arguments/example-data";
import { nullChart, smallestLatticeP } from "../lattice";
import { onFirstUse } from "../on-first-use";
import type { RankTest } from "../rank-test";
import { ranksTable } from "../report/ranks";
import { hypotheses } from "./hypotheses";
import { family, formulas } from "./formulas";
import { input, isPooled, options, run, type RunsData, type RunsTest } from "./statistic";

const report = () => import(/* webpackChunkName: "report" */ "./findings");

/**
 * The number of stretches of like symbols: in a sequence of two kinds, or in the pooled order of two samples. The
 * second is Wald and Wolfowitz's test, which Mann and Whitney (1947) compare with theirs in section 6.
 */
export const runsTest: RankTest<RunsData, typeof options, RunsTest> = {
  id: "RUNS",
  name: "runs test",
  symbol: "R",
  family,
  uses: {
    "two-groups":
      "Responds to any difference too, but needs far more data than the Kolmogorov–Smirnov test, and few ties.",
    sequence: "It counts stretches of like values: too few mean clusters or drift, too many mean alternation.",
  },
  input,
  options,
  run,
  hypotheses,
  fixedAlternative: "less",
  findings: onFirstUse(report, "findings"),
  smallestP: smallestLatticeP,
  checks: onFirstUse(report, "checks"),
  charts: nullChart("the number of runs"),
  ranks: ({ data }) => (isPooled(data) ? ranksTable(data) : undefined),
  formulas,
  help: {
    test: {
      summary: "The exact p-value of the runs test: is a sequence random, or do two groups come from one population?",
      details:
        "Without y, x is taken in sheet order. If it has exactly two distinct values they are the categories; otherwise cut divides it. " +
        "A lone word above 19 or more of one other value is taken for a heading, which gives #N/A. " +
        "With y it is the Wald–Wolfowitz test on the pooled order. Where values tie across the groups, each tail takes its " +
        "cautious end (the most runs for less, the fewest for greater), so p is an upper bound; KS.TEST is exact there.",
      example: {
        about: "The example in section 6 of the 1947 paper: 62 of the 924 orders have 4 runs or fewer.",
        args: [[[1, 2, 3, 4, 5, 7]], [[6, 8, 9, 10, 11, 12]]],
        result: 0.0670996,
      },
    },
    report: {
      summary: "The whole runs test: p-value, runs, critical values, what was counted, and a sentence for a paper.",
      details: "Two columns, label and value, with the same rows for both forms of the test.",
      example: {
        about: "Are these coin tosses in random order?",
        args: [TOSSES],
        result: [
          ["p-value", 0.151515],
          ["Runs", 4],
          ["Null mean of runs", 6.83333],
        ],
      },
    },
  },
};
