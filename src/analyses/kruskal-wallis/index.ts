import type { Groups } from "../../data/samples";
import {
  dunnZ,
  kruskalWallis as statisticOf,
  kruskalWallisSignificance,
  smallestKruskalWallisP,
  type KruskalWallis,
} from "../../engine/procedures/kruskal-wallis";
import { DOSES, MARKERS } from "../arguments/example-data";
import { groupTable } from "../arguments/inputs";
import { mannWhitney } from "../mann-whitney";
import { onFirstUse } from "../on-first-use";
import type { RankTest } from "../rank-test";
import { amongText, tendText } from "../report/hypotheses";
import { ranksTable } from "../report/ranks";
import { options, type KruskalWallisTest } from "./statistic";

const report = () => import(/* webpackChunkName: "report" */ "./findings");

const measure = ({ samples }: Groups): KruskalWallis => statisticOf(samples.map(({ sorted }) => sorted));

/**
 * H is the spread of the groups' mean ranks, Σ nᵢ(R̄ᵢ − R̄)², over the variance of the pooled midranks.
 * Kruskal and Wallis (1952); Dunn (1964) for the pairs.
 */
export const kruskalWallis: RankTest<Groups, typeof options, KruskalWallisTest> = {
  id: "KRUSKAL",
  name: "Kruskal–Wallis test",
  symbol: "H",
  family: {
    title: "Kruskal–Wallis",
    keywords:
      "one-way ANOVA on ranks three or more independent unpaired groups nonparametric post hoc multiple comparisons",
  },
  uses: { groups: "It asks whether any group tends to be higher than another. The pairs are then compared." },
  input: groupTable(),
  options,
  async run(data, chosen, context) {
    const found = measure(data);
    const significance = await kruskalWallisSignificance(found, chosen.method, context);
    return {
      data,
      options: chosen,
      joined: data.joined,
      kruskalWallis: found,
      statistic: found.h,
      effect: found.epsilonSquared,
      ...significance,
    };
  },
  hypotheses: (names, _chosen, _result, wording = {}) => ({
    differs: `${tendText(wording)} to differ among ${amongText(names, "groups")}`,
  }),
  findings: onFirstUse(report, "findings"),
  smallestP: (result, alpha, context) => smallestKruskalWallisP(result.kruskalWallis, alpha, context),
  checks: onFirstUse(report, "checks"),
  designChecks: onFirstUse(report, "designChecks"),
  ranks: ({ data }) => ranksTable(data),
  help: {
    test: {
      summary:
        "The p-value of the Kruskal–Wallis test for three or more independent groups, exact with or without ties.",
      details:
        "It is the rank form of one-way ANOVA. Small groups are counted exactly, and larger ones simulated; KRUSKAL.REPORT names " +
        "the method. A first column of names or row numbers is refused. If every value is tied, p is 1.",
      example: { about: "Do three doses differ?", args: [DOSES], result: 0.00207792 },
    },
    report: {
      summary: "The whole Kruskal–Wallis test: p-value, H, mean ranks, epsilon squared, and a sentence for a paper.",
      details: "Two columns, label and value. H is corrected for ties, and epsilon squared is H/(N − 1).",
      example: {
        about: "Three doses, in full.",
        args: [DOSES],
        result: [
          ["H", 8.52208],
          ["df", 2],
        ],
      },
    },
  },
  pairwise: {
    test: mannWhitney,
    areMatched: false,
    overall: (data, context) => kruskalWallisSignificance(measure(data), "auto", context),
    dunn(data) {
      const found = measure(data);
      return (first, second) => dunnZ(found, first, second);
    },
    help: {
      summary:
        "Which groups differ? Two-sided tests of each pair, or of each group against a control, with adjusted p-values.",
      details:
        '"exact" is MWU.TEST on each pair, and "dunn" is corrected for ties. "steel-dwass" refers each pair\'s own z to the studentized range, as jamovi does.',
      example: {
        about: "Each dose against none, by Dunn's test.",
        args: [DOSES, null, "dunn", null, "None"],
        result: [["High", "None", 0.00363743, 0.00727485, 2.908, 1, 5.5, 2, 9, "Dunn's z, normal approximation"]],
      },
    },
  },
  each: {
    settings: ["method", "adjust"],
    effect: { name: "epsilon squared", symbol: "ε²", isSigned: false },
    help: {
      summary: "A Kruskal–Wallis test for each of many outcomes, with adjusted p-values.",
      details: "There may be any number of labels. The effect is epsilon squared.",
      example: {
        about: "Two markers at three sites.",
        args: [MARKERS, [["Site", "A", "A", "B", "B", "C", "C"]]],
        result: [["IL-6", 0.533333, 1, -0.273001, 2, 0.4, "", 2, 8, 7.5, 8.5, 2, 5, 3.5, 6.5, 2, 3.5, 3.25, 3.75]],
      },
    },
  },
};
