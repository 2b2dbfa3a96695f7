import type { Groups } from "../../data/samples";
import { CONTROL, MARKERS, ARMS, TREATED } from "../arguments/example-data";
import { twoGroups } from "../arguments/inputs";
import { nullChart, smallestLatticeP } from "../lattice";
import { onFirstUse } from "../on-first-use";
import type { RankTest } from "../rank-test";
import { tendencyHypotheses } from "../report/hypotheses";
import { ranksTable } from "../report/ranks";
import { dataFormulas, family } from "./formulas";
import { distributionFormulas } from "./distribution-formulas";
import { options, run, shift, type MannWhitney } from "./statistic";

const report = () => import(/* webpackChunkName: "report" */ "./findings");

/**
 * U counts the pairs of an x and a y in which x is the greater, a tie as one half.
 * Mann and Whitney (1947), Annals of Mathematical Statistics 18, 50–60.
 */
export const mannWhitney: RankTest<Groups, typeof options, MannWhitney> = {
  id: "MWU",
  name: "Mann–Whitney test",
  symbol: "U",
  family,
  uses: { "two-groups": "It uses the rank of every value, so it is the most sensitive to one group being higher." },
  input: twoGroups,
  options,
  run,
  findings: onFirstUse(report, "findings"),
  shift,
  hypotheses: (names, chosen, _result, wording) => tendencyHypotheses(names, wording, chosen.shift),
  smallestP: smallestLatticeP,
  checks: onFirstUse(report, "checks"),
  charts: nullChart("U"),
  ranks: (result) =>
    ranksTable(
      result.data,
      result.options.shift === 0 ? undefined : "These rank the values as entered, before any shift.",
    ),
  formulas: [...dataFormulas, ...distributionFormulas],
  help: {
    test: {
      summary: "The p-value of the Mann–Whitney U test for two independent groups, exact with or without ties.",
      details:
        "It asks whether values from x tend to be greater or less than values from y. It is also called the Wilcoxon rank-sum test. " +
        "If every value is tied, p is 1. MWU.REPORT names the method that was used.",
      example: {
        about: "Do treated values tend to be greater than the controls?",
        args: [TREATED, CONTROL, "greater"],
        result: 0.0192308,
      },
    },
    report: {
      summary:
        "The whole Mann–Whitney test: p-value, U, ranks, shift and effect with intervals, and a sentence for a paper.",
      details: "Two columns, label and value, with the same rows whatever the data.",
      example: {
        about: "Treated against control, in full.",
        args: [TREATED, CONTROL],
        result: [
          ["p-value", 0.0384615],
          ["U", 35.5],
          ["Effect P(x > y)", 0.845238],
        ],
      },
    },
  },
  each: {
    settings: ["alternative", "method", "adjust"],
    effect: { name: "rank-biserial correlation", symbol: "r", isSigned: true },
    help: {
      summary: "A Mann–Whitney test for each of many outcomes, such as genes or items, with adjusted p-values.",
      details: "There must be two labels, and x is the first to appear. The effect is the rank-biserial correlation.",
      example: {
        about: "Two markers in two arms.",
        args: [MARKERS, ARMS],
        result: [["IL-6", 0.1, 0.2, -1, 9, 1, "", 3, 8, 7.5, 8.5, 3, 3, 2.5, 3.5]],
      },
    },
  },
};
