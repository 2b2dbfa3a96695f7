import type { Groups } from "../../data/samples";
import { brunnerMunzel as statisticOf } from "../../engine/procedures/brunner-munzel";
import { brunnerMunzelSignificance, smallestBrunnerMunzelP } from "../../engine/procedures/brunner-munzel-p";
import { CONTROL, TREATED } from "../arguments/example-data";
import { twoGroups } from "../arguments/inputs";
import { onFirstUse } from "../on-first-use";
import { directed, type RankTest } from "../rank-test";
import { tendencyHypotheses } from "../report/hypotheses";
import { ranksTable } from "../report/ranks";
import { options, type BrunnerMunzelTest } from "./statistic";

const report = () => import(/* webpackChunkName: "report" */ "./findings");

/**
 * W is U less its null mean, over a standard error that does not assume equal spreads. Brunner and Munzel (2000);
 * Neubert and Brunner (2007) for permuting it.
 */
export const brunnerMunzel: RankTest<Groups, typeof options, BrunnerMunzelTest> = {
  id: "BRUNNER",
  name: "Brunner–Munzel test",
  symbol: "W",
  family: {
    title: "Brunner–Munzel",
    keywords: "unequal variances spreads Welch Behrens–Fisher unpaired independent two groups",
  },
  uses: { "two-groups": "Asks the same as the Mann–Whitney test, but allows for groups that differ in spread." },
  input: twoGroups,
  options,
  async run(data, chosen, context) {
    const found = statisticOf(data.samples[0].sorted, data.samples[1].sorted);
    const significance = await brunnerMunzelSignificance(found, chosen.alternative, chosen.method, context);
    const effect = 2 * found.effect - 1;
    return {
      data,
      ...directed(chosen, found.w),
      joined: data.joined,
      brunnerMunzel: found,
      statistic: found.w,
      effect,
      ...significance,
    };
  },
  hypotheses: (names, _chosen, _result, wording) => tendencyHypotheses(names, wording),
  findings: onFirstUse(report, "findings"),
  smallestP: (result, alpha, context) =>
    smallestBrunnerMunzelP(result.brunnerMunzel, result.options.alternative, alpha, context),
  checks: onFirstUse(report, "checks"),
  ranks: ({ data }) => ranksTable(data),
  help: {
    test: {
      summary:
        "The p-value of the Brunner–Munzel test: does one group tend to be higher, where their spreads may differ?",
      details:
        'It permutes the studentized statistic, exactly for up to 24 values and by simulation beyond. "asymptotic" is the t form, ' +
        "with Satterthwaite's degrees of freedom.",
      example: { about: "Do treated and control values differ?", args: [TREATED, CONTROL], result: 0.027972 },
    },
    report: {
      summary: "The whole Brunner–Munzel test: p-value, W, P(x > y) with its interval, and a sentence for a paper.",
      details:
        "Two columns, label and value. W is positive where x is the greater, and empty where the samples do not overlap.",
      example: {
        about: "Treated against control, in full.",
        args: [TREATED, CONTROL],
        result: [
          ["W", 3.10319],
          ["Effect P(x > y)", 0.845238],
        ],
      },
    },
  },
};
