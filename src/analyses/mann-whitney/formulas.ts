import { readGroups } from "../../data/cells/read-samples";
import { noAnswer } from "../../data/errors";
import { checkSpillSize } from "../../data/limits";
import { effectEstimate, shiftEstimate, uOf, uStatistic } from "../../engine/procedures/mann-whitney";
import { rankSum } from "../../engine/procedures/ranking";
import { zScore } from "../../engine/procedures/significance";
import { CONTROL, TREATED } from "../arguments/example-data";
import { formulasOf, type FormulaFamily, type Formula } from "../arguments/formula";
import { twoSamples } from "../arguments/inputs";
import { flag, optional } from "../arguments/kinds";
import { alternative, confidence } from "../arguments/shared";
import { ranksGrid, sizeOf } from "../report/ranks";
import { rankBoth } from "./statistic";
import { descriptionGrid } from "./tables";

export const family: FormulaFamily = {
  title: "Mann–Whitney",
  keywords: "Wilcoxon rank-sum unpaired independent two groups t-test nonparametric AUC",
};

const { scalar, grid } = formulasOf(family);

/** The parts of the test, one at a time. */
export const dataFormulas: Formula[] = [
  scalar({
    name: "MWU.U",
    summary: "The Mann–Whitney U: the number of pairs with x > y, a tie as one half.",
    details:
      "This is the U of the 1947 paper, R's W and SciPy's statistic. SPSS and many tables use the smaller of U and nm − U.",
    parameters: twoSamples,
    example: {
      about: "In how many of the 42 pairs is the treated value the greater?",
      args: [TREATED, CONTROL],
      result: 35.5,
    },
    run: ({ x, y }) => uOf(rankBoth(readGroups(x, y))),
  }),
  scalar({
    name: "MWU.RANKSUM",
    summary: "The sum of the ranks of x in the pooled sample; tied values share their mean rank.",
    details: "It equals U + n(n + 1)/2. Wilcoxon's T in the 1947 paper is this sum for y.",
    parameters: twoSamples,
    example: { about: "The rank sum of the treated group.", args: [TREATED, CONTROL], result: 56.5 },
    run: ({ x, y }) => rankSum(rankBoth(readGroups(x, y))),
  }),
  scalar({
    name: "MWU.Z",
    summary: "The z score of U, with the variance corrected for ties. It is positive when x tends to be greater.",
    details: "Textbooks also call it T₁. SPSS shows it with a minus sign whichever group is greater.",
    parameters: {
      ...twoSamples,
      continuity: flag("TRUE to move U by 0.5 toward its mean first. The default is FALSE."),
    },
    example: {
      about: "How many standard deviations is U from its null mean?",
      args: [TREATED, CONTROL],
      result: 2.07428,
    },
    run({ x, y, continuity }) {
      const { distribution, least: u } = uStatistic(rankBoth(readGroups(x, y)));
      if (distribution.variance === 0)
        throw noAnswer("Every value in x and y is the same, so U cannot vary and has no z score.");
      return zScore(distribution, u, continuity ? 0.5 : 0);
    },
  }),
  grid({
    name: "MWU.RANKS",
    summary: "The pooled values in order, each with its group and its midrank.",
    details: "Groups are named by their headings, or else x and y. It takes up to 366,665 values.",
    parameters: twoSamples,
    example: {
      about: "Two values tie for ranks 2 and 3.",
      args: [[[5, 9]], [[3, 5]]],
      result: [
        ["value", "group", "midrank"],
        [3, "y", 1],
        [5, "x", 2.5],
        [5, "y", 2.5],
        [9, "x", 4],
      ],
    },
    run({ x, y }) {
      const groups = readGroups(x, y);
      checkSpillSize(3 * (sizeOf(groups) + 1));
      return ranksGrid(groups);
    },
  }),
  grid({
    name: "MWU.SHIFT",
    summary: "The Hodges–Lehmann shift x − y, its lower and upper limits, and the confidence reached, in one row.",
    details:
      "The shift is the median of all nm differences, which is not the gap between the medians. The limits come from the untied distribution, " +
      "so with ties they err on the wide side. Where the groups are too small for the confidence asked, it gives the widest " +
      "interval and its true level. The open end of a one-sided interval is empty.",
    parameters: { ...twoSamples, confidence, alternative },
    example: {
      about: "By how much does treatment shift the values?",
      args: [TREATED, CONTROL],
      result: [[4.15, 0, 8.3, 0.965035]],
    },
    async run({ x, y, confidence, alternative }, context) {
      const { estimate, lower, upper, level } = await shiftEstimate(
        rankBoth(readGroups(x, y)),
        confidence,
        alternative,
        context,
      );
      return [[estimate, lower ?? "", upper ?? "", level]];
    },
  }),
  grid({
    name: "MWU.EFFECT",
    summary: "The chance that a random x exceeds a random y, U/nm, with its lower and upper limits, in one row.",
    details:
      "A tie counts as one half. It equals the area under the ROC curve. The limits are Newcombe's score interval.",
    parameters: { ...twoSamples, confidence },
    example: {
      about: "How often is a treated value the greater?",
      args: [TREATED, CONTROL],
      result: [[0.845238, 0.51885, 0.960955]],
    },
    run({ x, y, confidence }) {
      const { estimate, lower, upper } = effectEstimate(rankBoth(readGroups(x, y)), confidence);
      return [[estimate, lower, upper]];
    },
  }),
  grid({
    name: "MWU.DESCRIBE",
    summary: "A table of the count, quartiles, mean and variance of one or two groups.",
    details:
      "Quartiles are as in QUARTILE.INC and the variance as in VAR.S; that of a single value is empty. With y it adds the mean " +
      "ranks, and the unbiased estimates of E(XY) and V(X+Y) for independent groups.",
    parameters: { x: twoSamples.x, y: optional(twoSamples.y, null) },
    example: {
      about: "Describe both groups.",
      args: [TREATED, CONTROL],
      result: [
        ["Statistic", "x", "y"],
        ["Count", 6, 7],
        ["Median", 16.5, 12.1],
        ["Mean rank", 9.41667, 4.92857],
      ],
    },
    run: ({ x, y }) => descriptionGrid(y ? readGroups(x, y) : readGroups(x)),
  }),
];
