import type { Groups } from "../../data/samples";
import {
  jonckheere as statisticOf,
  jonckheereSignificance,
  smallestJonckheereP,
} from "../../engine/procedures/jonckheere";
import { DOSES } from "../arguments/example-data";
import { groupTable } from "../arguments/inputs";
import { onFirstUse } from "../on-first-use";
import { directed, type RankTest } from "../rank-test";
import { ranksTable } from "../report/ranks";
import { hypotheses } from "./hypotheses";
import { options, type JonckheereTest } from "./statistic";

const report = () => import(/* webpackChunkName: "report" */ "./findings");

/** J is the sum of U of each later group against each earlier one. Terpstra (1952) and Jonckheere (1954). */
export const jonckheere: RankTest<Groups, typeof options, JonckheereTest> = {
  id: "JONCKHEERE",
  name: "Jonckheere–Terpstra test",
  symbol: "J",
  family: { title: "Jonckheere–Terpstra", keywords: "trend dose response ordered groups monotonic ANOVA" },
  uses: {
    groups:
      "For groups in an order, such as doses. It is more sensitive to a steady rise or fall, and blind to a peak.",
  },
  input: groupTable({ inOrderOfLabels: true }),
  options,
  async run(data, chosen, context) {
    const found = statisticOf(data.samples.map(({ sorted }) => sorted));
    const significance = await jonckheereSignificance(found, chosen.alternative, chosen.method, context);
    return {
      data,
      ...directed(chosen, found.s),
      joined: data.joined,
      jonckheere: found,
      statistic: found.j,
      effect: found.effect,
      ...significance,
    };
  },
  hypotheses,
  findings: onFirstUse(report, "findings"),
  smallestP: (result, alpha, context) =>
    smallestJonckheereP(result.jonckheere, result.options.alternative, alpha, context),
  checks: onFirstUse(report, "checks"),
  designChecks: onFirstUse(report, "designChecks"),
  ranks: ({ data }) => ranksTable(data),
  help: {
    test: {
      summary:
        "The p-value of the Jonckheere–Terpstra test for a trend across ordered groups, exact with or without ties.",
      details:
        "The groups are taken in their order, or in rising order where their labels are all numbers. greater is a rise.",
      example: { about: "Do values rise with the dose?", args: [DOSES, null, "greater"], result: 0.00034632 },
    },
    report: {
      summary: "The whole Jonckheere–Terpstra test: p-value, J, z, mean ranks, Somers' d, and a sentence for a paper.",
      details:
        "Two columns, label and value. Somers' d is the share of pairs from different groups that rise, less the share that fall.",
      example: {
        about: "Three doses, in full.",
        args: [DOSES],
        result: [
          ["J", 45.5],
          ["Somers' d", 0.895833],
        ],
      },
    },
  },
};
