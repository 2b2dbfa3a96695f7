import type { Matched } from "../../data/samples";
import {
  smallestSpearmanP,
  spearman as statisticOf,
  spearmanInterval,
  spearmanSignificance,
  type Spearman,
} from "../../engine/procedures/spearman";
import { AFTER, BEFORE } from "../arguments/example-data";
import { formulasOf } from "../arguments/formula";
import { readVariables, twoVariables, variables } from "../arguments/inputs";
import { directed, type RankTest } from "../rank-test";
import { checks, hypotheses, correlationFindings, options, variablesOf, type Correlation } from "../correlation";

type SpearmanTest = Correlation & { spearman: Spearman };

const family = {
  title: "Spearman",
  keywords: "rank correlation association relationship monotonic Pearson CORREL scatter",
};

/** Rho is Pearson's correlation of the midranks. Under the null hypothesis every pairing is equally likely. Spearman (1904). */
export const spearman: RankTest<Matched, typeof options, SpearmanTest> = {
  id: "SPEARMAN",
  name: "Spearman correlation",
  symbol: "rho",
  family,
  uses: { correlation: "The correlation of the ranks, and the one that most papers report." },
  input: variables,
  options,
  async run(data, chosen, context) {
    const settled = variablesOf(data);
    const found = statisticOf(settled.x, settled.y);
    const significance = await spearmanSignificance(found, chosen.alternative, chosen.method, context);
    const { rho, margins } = found;
    return {
      data,
      ...directed(chosen, rho),
      ...settled,
      margins,
      spearman: found,
      statistic: rho,
      effect: rho,
      ...significance,
    };
  },
  hypotheses,
  findings: (result) =>
    correlationFindings(result, {
      title: "Spearman rank correlation test",
      label: "rho",
      symbol: "ρ",
      limits: spearmanInterval(result.spearman, result.options.confidence),
      rows: [
        ["t", Number.isFinite(result.spearman.t) ? result.spearman.t : ""],
        ["df", result.spearman.n - 2],
      ],
    }),
  smallestP: (result, alpha, context) => smallestSpearmanP(result.spearman, result.options.alternative, alpha, context),
  checks,
  each: {
    settings: ["alternative", "method", "adjust"],
    effect: { name: "Spearman correlation", symbol: "ρ", isSigned: true },
  },
  help: {
    test: {
      summary: "The p-value of Spearman's rank correlation: do two measures go together? Exact with or without ties.",
      details:
        'It is exact to 15 pairs, and stays near the permutation p beyond. "asymptotic" is t with n − 2 degrees of freedom. A ' +
        "measure that never varies gives #N/A.",
      example: {
        about: "Do patients with a high pressure before have a high one after?",
        args: [AFTER, BEFORE],
        result: 0.00257937,
      },
    },
    report: {
      summary: "The whole Spearman test: p-value, rho with its interval, and a sentence for a paper.",
      details: "Two columns, label and value. The interval is by the jackknife, allows for ties, and needs 4 pairs.",
      example: {
        about: "After with before, in full.",
        args: [AFTER, BEFORE],
        result: [
          ["rho", 0.922172],
          ["n", 8],
        ],
      },
    },
  },
  formulas: [
    formulasOf(family).scalar({
      name: "SPEARMAN.RHO",
      summary: "Spearman's rank correlation, from −1 to 1.",
      details: "It is Pearson's correlation of the midranks of the complete pairs.",
      parameters: twoVariables,
      example: { about: "How closely does after follow before?", args: [AFTER, BEFORE], result: 0.922172 },
      run(ranges) {
        const { x, y } = variablesOf(readVariables(ranges));
        return statisticOf(x, y).rho;
      },
    }),
  ],
};
