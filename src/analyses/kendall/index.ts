import type { Matched } from "../../data/samples";
import {
  kendall as statisticOf,
  kendallInterval,
  kendallSignificance,
  smallestKendallP,
  type Kendall,
} from "../../engine/procedures/kendall";
import { AFTER, BEFORE } from "../arguments/example-data";
import { formulasOf } from "../arguments/formula";
import { readVariables, twoVariables, variables } from "../arguments/inputs";
import { directed, type RankTest } from "../rank-test";
import { checks, hypotheses, correlationFindings, options, variablesOf, type Correlation } from "../correlation";

type KendallTest = Correlation & { kendall: Kendall };

const family = {
  title: "Kendall",
  keywords: "rank correlation association concordance monotonic Mann–Kendall trend scatter",
};

/**
 * S is the number of pairs of subjects that both measures put in the same order, less the number in opposite orders.
 * Tau-b divides it by the geometric mean of the numbers of untied pairs. Kendall (1938, 1945).
 */
export const kendall: RankTest<Matched, typeof options, KendallTest> = {
  id: "KENDALL",
  name: "Kendall correlation",
  symbol: "tau-b",
  family,
  uses: {
    correlation: "Counts the pairs of subjects that agree in order. It suits ratings, and is exact for far more pairs.",
  },
  input: variables,
  options,
  async run(data, chosen, context) {
    const settled = variablesOf(data);
    const found = statisticOf(settled.x, settled.y);
    const significance = await kendallSignificance(found, chosen.alternative, chosen.method, context);
    const { tau, margins } = found;
    return {
      data,
      ...directed(chosen, tau),
      ...settled,
      margins,
      kendall: found,
      statistic: tau,
      effect: tau,
      ...significance,
    };
  },
  hypotheses,
  findings: (result) =>
    correlationFindings(result, {
      title: "Kendall rank correlation test",
      label: "tau-b",
      symbol: "τb",
      limits: kendallInterval(result.kendall, result.options.confidence),
      rows: [
        ["S", result.kendall.s],
        ["Null variance of S", result.kendall.variance],
        ["z", result.kendall.z],
      ],
      tieRule: "tied pairs counted as neither concordant nor discordant",
    }),
  smallestP: (result, alpha, context) => smallestKendallP(result.kendall, result.options.alternative, alpha, context),
  checks,
  each: {
    settings: ["alternative", "method", "adjust"],
    effect: { name: "Kendall correlation", symbol: "τb", isSigned: true },
  },
  help: {
    test: {
      summary: "The p-value of Kendall's rank correlation: do two measures go together? Exact with or without ties.",
      details:
        "Where one measure has no ties it is exact to 100,000 pairs. With time as x, it is the Mann–Kendall test for trend. " +
        '"asymptotic" is the normal curve. A measure that never varies gives #N/A.',
      example: {
        about: "Do patients with a high pressure before have a high one after?",
        args: [AFTER, BEFORE],
        result: 0.00277778,
      },
    },
    report: {
      summary: "The whole Kendall test: p-value, tau-b with its interval, S, and a sentence for a paper.",
      details: "Two columns, label and value. The interval is by the jackknife, allows for ties, and needs 4 pairs.",
      example: {
        about: "After with before, in full.",
        args: [AFTER, BEFORE],
        result: [
          ["tau-b", 0.836502],
          ["S", 23],
        ],
      },
    },
  },
  formulas: [
    formulasOf(family).scalar({
      name: "KENDALL.TAU",
      summary: "Kendall's rank correlation tau-b, from −1 to 1.",
      details: "It is for the complete pairs, and allows for ties in both measures.",
      parameters: twoVariables,
      example: { about: "How closely does after follow before?", args: [AFTER, BEFORE], result: 0.836502 },
      run(ranges) {
        const { x, y } = variablesOf(readVariables(ranges));
        return statisticOf(x, y).tau;
      },
    }),
  ],
};
