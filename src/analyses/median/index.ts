import type { Groups } from "../../data/samples";
import { CONTROL, TREATED } from "../arguments/example-data";
import { twoGroups } from "../arguments/inputs";
import { nullChart, smallestLatticeP } from "../lattice";
import { onFirstUse } from "../on-first-use";
import type { RankTest } from "../rank-test";
import { ranksTable } from "../report/ranks";
import { hypotheses } from "./hypotheses";
import { options, run, type MedianTest } from "./statistic";

const report = () => import(/* webpackChunkName: "report" */ "./findings");

/** V, the number of x's below the pooled median, is hypergeometric. This is Mood's median test, made exact. */
export const medianTest: RankTest<Groups, typeof options, MedianTest> = {
  id: "MEDIAN",
  name: "median test",
  symbol: "V",
  family: { title: "Median", keywords: "Mood unpaired independent two groups Fisher chi-square" },
  uses: {
    "two-groups": "Counts only values above and below the pooled median. Less sensitive; for crude or capped readings.",
  },
  input: twoGroups,
  options,
  run,
  hypotheses,
  findings: onFirstUse(report, "findings"),
  smallestP: smallestLatticeP,
  checks: onFirstUse(report, "checks"),
  charts: nullChart("V"),
  ranks: ({ data }) => ranksTable(data),
  help: {
    test: {
      summary: "The exact p-value of the median test for two independent groups.",
      details:
        "V, the number of x's below the pooled median, is hypergeometric; a large V supports less. It uses less of the data than " +
        'MWU.TEST. SciPy and Minitab count values at the median "below".',
      example: { about: "Do treated and control have different medians?", args: [TREATED, CONTROL], result: 0.155012 },
    },
    report: {
      summary: "The whole median test: p-value, the 2 × 2 table, chi-square, and a sentence for a paper.",
      details: "Two columns, label and value. n and m leave out any values that were dropped at the median.",
      example: {
        about: "Treated against control, in full.",
        args: [TREATED, CONTROL],
        result: [
          ["p-value", 0.155012],
          ["V", 1],
          ["Pooled median", 14.3],
        ],
      },
    },
  },
};
