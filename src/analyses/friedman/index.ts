import type { Matched } from "../../data/samples";
import {
  friedman as statisticOf,
  friedmanDunnZ,
  friedmanSignificance,
  smallestFriedmanP,
  type Friedman,
} from "../../engine/procedures/friedman";
import { settleTies } from "../../engine/ties/settle";
import { VISITS } from "../arguments/example-data";
import { subjectTable } from "../arguments/inputs";
import { meanRanksFigure } from "../charts/mean-ranks";
import { onFirstUse } from "../on-first-use";
import { namesOf, type RankTest } from "../rank-test";
import { amongText, tendText } from "../report/hypotheses";
import { signedRank } from "../signed-rank";
import { options, type FriedmanTest } from "./statistic";

const report = () => import(/* webpackChunkName: "report" */ "./findings");

function measure({ samples }: Matched): { friedman: Friedman; joined: number } {
  const { values, joined } = settleTies(samples.map((sample) => sample.values));
  return { friedman: statisticOf(values), joined };
}

/**
 * Each subject's values are ranked among themselves. Q is the spread of the conditions' rank sums, over its null
 * variance given the ties. Friedman (1937).
 */
export const friedman: RankTest<Matched, typeof options, FriedmanTest> = {
  id: "FRIEDMAN",
  name: "Friedman test",
  symbol: "Q",
  family: {
    title: "Friedman",
    keywords:
      "repeated measures two-way ANOVA on ranks paired matched blocks visits within subjects nonparametric post hoc",
  },
  uses: { repeated: "It ranks each subject's values among themselves, so differences between subjects do not matter." },
  input: subjectTable,
  options,
  async run(data, chosen, context) {
    const found = measure(data);
    const significance = await friedmanSignificance(found.friedman, chosen.method, context);
    return {
      data,
      options: chosen,
      statistic: found.friedman.q,
      effect: found.friedman.kendallW,
      ...found,
      ...significance,
    };
  },
  hypotheses: (names, _chosen, _result, wording = {}) => ({
    differs: `${tendText(wording)} to differ among ${amongText(names, "conditions")}, subject by subject`,
  }),
  findings: onFirstUse(report, "findings"),
  smallestP: (result, alpha, context) => smallestFriedmanP(result.friedman, alpha, context),
  checks: onFirstUse(report, "checks"),
  followUpFigures: ({ data, friedman: { meanRanks, subjects } }, followUp, alpha) =>
    meanRanksFigure({ names: namesOf(data), meanRanks, subjects, alpha }, followUp),
  help: {
    test: {
      summary:
        "The p-value of the Friedman test for three or more measures of each subject, exact with or without ties.",
      details:
        "It is the rank form of repeated-measures ANOVA. A row that lacks a value drops. Small tables are counted exactly, and " +
        "larger ones simulated; FRIEDMAN.REPORT names the method. For a long table, give it RANKS.PIVOT with ids.",
      example: { about: "Did pain change over three visits?", args: [VISITS], result: 0.0185185 },
    },
    report: {
      summary: "The whole Friedman test: p-value, Q, mean ranks, Kendall's W, and a sentence for a paper.",
      details:
        "Two columns, label and value. Q is corrected for ties, and Kendall's W is Q/(n(k − 1)) for k conditions.",
      example: {
        about: "Three visits, in full.",
        args: [VISITS],
        result: [
          ["Q", 7.68421],
          ["Kendall's W", 0.768421],
        ],
      },
    },
  },
  pairwise: {
    test: signedRank,
    areMatched: true,
    overall: (data, context) => friedmanSignificance(measure(data).friedman, "auto", context),
    dunn(data) {
      const found = measure(data).friedman;
      return (first, second) => friedmanDunnZ(found, first, second);
    },
    help: {
      summary:
        "Which conditions differ? Two-sided tests of each pair, or of each against a control, with adjusted p-values.",
      details:
        'It uses the complete rows. "exact" is SIGNRANK.TEST on each pair, and "dunn" divides the difference of mean ranks by ' +
        '√(k(k + 1)/6n), as SPSS and Prism do. "nemenyi" refers that z to the studentized range.',
      example: {
        about: "Each visit against the first, by Dunn's test.",
        args: [VISITS, "dunn", null, 1],
        result: [
          ["Week 8", "Start", 0.00718952, 0.014379, -2.68794, -1, -3.5, -5, -3, "Dunn's z, normal approximation"],
        ],
      },
    },
  },
  each: {
    settings: ["method", "adjust"],
    effect: { name: "coefficient of concordance", symbol: "W", isSigned: false },
    help: {
      summary: "A Friedman test for each of many outcomes in a long table, with adjusted p-values.",
      details: "A subject who lacks a value of an outcome drops from that outcome alone. The effect is Kendall's W.",
      example: {
        about: "Pain in three patients at three visits.",
        args: [
          [["Pain", 8, 6, 3, 7, 5, 4, 9, 5, 2]],
          [["Week", 0, 4, 8, 0, 4, 8, 0, 4, 8]],
          [["Patient", ..."AAABBBCCC"]],
        ],
        result: [["Pain", 0.0277778, 0.0277778, -1.5563, 6, 1, "", 3, 8, 7.5, 8.5, 3, 5, 5, 5.5, 3, 3, 2.5, 3.5]],
      },
    },
  },
};
