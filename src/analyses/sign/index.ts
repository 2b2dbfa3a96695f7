import type { Matched } from "../../data/samples";
import { AFTER, BEFORE } from "../arguments/example-data";
import { pairsOrOneSample } from "../arguments/inputs";
import { nullChart, smallestLatticeP } from "../lattice";
import { onFirstUse } from "../on-first-use";
import type { RankTest } from "../rank-test";
import { hypotheses } from "./hypotheses";
import { family, formulas } from "./formulas";
import { options, run, type SignTest } from "./statistic";

const report = () => import(/* webpackChunkName: "report" */ "./findings");

const WHY = "Counts only the signs. Less sensitive, but it suits lopsided differences, and results beyond a limit.";

/** The number of positive differences, which is Binomial(n, 1 − quantile) where the value tested is that quantile. */
export const signTest: RankTest<Matched, typeof options, SignTest> = {
  id: "SIGN",
  name: "sign test",
  symbol: "S",
  family,
  uses: { pairs: WHY, "one-sample": WHY },
  input: pairsOrOneSample,
  options,
  run,
  hypotheses,
  findings: onFirstUse(report, "findings"),
  smallestP: smallestLatticeP,
  checks: onFirstUse(report, "checks"),
  charts: nullChart("the number of positives"),
  formulas,
  help: {
    test: {
      summary:
        "The exact p-value of the sign test: is value the median, or another quantile, of x or of the differences x − y?",
      details:
        "The number of positive differences is binomial. At the median, zero differences drop. At other quantiles they stay in n " +
        "and count against each tail: as positives for less, as negatives for greater. An incomplete pair drops as a pair.",
      example: { about: "Pressure fell in 7 of 8 patients.", args: [AFTER, BEFORE], result: 0.0703125 },
    },
    report: {
      summary: "The whole sign test: p-value, counts, the quantile with its interval, and a sentence for a paper.",
      details:
        "Two columns, label and value. The interval lies between two of the ordered differences, zeros included.",
      example: {
        about: "After against before, in full.",
        args: [AFTER, BEFORE],
        result: [
          ["p-value", 0.0703125],
          ["Positives", 1],
          ["Sample quantile", -6],
        ],
      },
    },
  },
};
