import type { Matched } from "../../data/samples";
import { AFTER, BEFORE } from "../arguments/example-data";
import { pairsOrOneSample } from "../arguments/inputs";
import { nullChart, smallestLatticeP } from "../lattice";
import { onFirstUse } from "../on-first-use";
import type { RankTest } from "../rank-test";
import { hypotheses } from "./hypotheses";
import { family, formulas } from "./formulas";
import { options, run, shift, type SignedRank } from "./statistic";

const report = () => import(/* webpackChunkName: "report" */ "./findings");

const WHY = "It uses the size of each difference as well as its sign, so it is the more sensitive.";

/**
 * T⁺ is the sum of the ranks, by size, of the positive differences. Under the null hypothesis each sign is as likely
 * as its opposite. Wilcoxon (1945); Pratt (1959) for ranking the zeros.
 */
export const signedRank: RankTest<Matched, typeof options, SignedRank> = {
  id: "SIGNRANK",
  name: "signed-rank test",
  symbol: "T+",
  family,
  uses: { pairs: WHY, "one-sample": WHY },
  input: pairsOrOneSample,
  options,
  run,
  hypotheses,
  findings: onFirstUse(report, "findings"),
  shift,
  smallestP: smallestLatticeP,
  checks: onFirstUse(() => import(/* webpackChunkName: "report" */ "./checks"), "checks"),
  charts: nullChart("T+"),
  ranks: onFirstUse(report, "ranks"),
  formulas,
  help: {
    test: {
      summary: "The p-value of the Wilcoxon signed-rank test for pairs or one sample, exact with or without ties.",
      details: "It asks whether x, or x − y, is symmetric about value. An incomplete pair drops as a pair.",
      example: { about: "Did pressure change?", args: [AFTER, BEFORE], result: 0.015625 },
    },
    report: {
      summary:
        "The whole signed-rank test: p-value, T+, T-, W, the pseudomedian with its interval, and a sentence for a paper.",
      details:
        "Two columns, label and value. The pseudomedian is the median of the averages of all pairs of differences, zeros included.",
      example: {
        about: "After against before, in full.",
        args: [AFTER, BEFORE],
        result: [
          ["p-value", 0.015625],
          ["T+", 1],
          ["T-", 35],
          ["Pseudomedian", -5.5],
        ],
      },
    },
  },
  each: {
    settings: ["alternative", "method", "adjust", "zeros"],
    effect: { name: "rank-biserial correlation", symbol: "r", isSigned: true },
    help: {
      summary: "A signed-rank test for each of many paired outcomes, with adjusted p-values.",
      details: "Each column of x is tested against the same column of y. The effect is the rank-biserial correlation.",
      example: {
        about: "Pain and sleep in three patients, after and before.",
        args: [
          [
            ["Pain", "Sleep"],
            [2, 7],
            [3, 5],
            [1, 9],
          ],
          [
            ["Pain", "Sleep"],
            [5, 6],
            [4, 7],
            [6, 5],
          ],
        ],
        result: [["Pain", 0.25, 0.5, -0.60206, 0, -1, "", 3, 2, 1.5, 2.5, 3, 5, 4.5, 5.5]],
      },
    },
  },
};
