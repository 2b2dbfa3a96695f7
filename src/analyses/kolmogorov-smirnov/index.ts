import type { Groups } from "../../data/samples";
import {
  kolmogorovSmirnov as statisticOf,
  kolmogorovSmirnovSignificance,
  smallestKolmogorovSmirnovP,
} from "../../engine/procedures/kolmogorov-smirnov";
import { CONTROL, TREATED } from "../arguments/example-data";
import { twoGroups } from "../arguments/inputs";
import { onFirstUse } from "../on-first-use";
import type { RankTest } from "../rank-test";
import { hypotheses } from "./hypotheses";
import { options, type KolmogorovSmirnovTest } from "./statistic";

const report = () => import(/* webpackChunkName: "report" */ "./findings");

/** D is the widest gap between the two empirical distribution functions, at the ends of tie groups. Smirnov (1939). */
export const kolmogorovSmirnov: RankTest<Groups, typeof options, KolmogorovSmirnovTest> = {
  id: "KS",
  name: "Kolmogorov–Smirnov test",
  symbol: "D",
  family: {
    title: "Kolmogorov–Smirnov",
    keywords: "distributions differ shape cumulative unpaired independent two groups",
  },
  uses: { "two-groups": "Responds to any difference, in level, spread or shape. Less sensitive to a plain shift." },
  input: twoGroups,
  options,
  // It gives no leaning: a wide gap one way does not make a group higher all along.
  async run(data, chosen, context) {
    const { alternative, method } = chosen;
    const found = statisticOf(data.samples[0].sorted, data.samples[1].sorted);
    const statistic = alternative === "less" ? found.dLess : alternative === "greater" ? found.dGreater : found.d;
    const significance = await kolmogorovSmirnovSignificance(found, alternative, method, context);
    return {
      data,
      options: chosen,
      alternative,
      joined: data.joined,
      kolmogorovSmirnov: found,
      statistic,
      ...significance,
    };
  },
  hypotheses,
  findings: onFirstUse(report, "findings"),
  smallestP: (result, alpha, context) =>
    smallestKolmogorovSmirnovP(result.kolmogorovSmirnov, result.options.alternative, alpha, context),
  checks: onFirstUse(report, "checks"),
  help: {
    test: {
      summary:
        "The p-value of the two-sample Kolmogorov–Smirnov test: do two groups differ in any way? Exact with ties.",
      details:
        "Two-sided, it is the chance of a gap as wide in either direction. greater means that x tends to be greater, as in every " +
        "formula here; R and SciPy have it the other way round.",
      example: {
        about: "Do treated and control values have one distribution?",
        args: [TREATED, CONTROL],
        result: 0.184149,
      },
    },
    report: {
      summary: "The whole Kolmogorov–Smirnov test: p-value, D, where the gap is widest, and a sentence for a paper.",
      details: "Two columns, label and value. For a one-sided test, D is the widest gap in that direction.",
      example: { about: "Treated against control, in full.", args: [TREATED, CONTROL], result: [["D", 0.547619]] },
    },
  },
};
