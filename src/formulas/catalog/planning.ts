import { MODELS } from "../../engine/procedures/power/model";
import { centralMoment, consistencyBound } from "../../engine/procedures/theory";
import { badInput } from "../../data/errors";
import { LARGEST_SIZE } from "../../data/limits";
import { formulasOf, type Formula, type Parameter } from "../../analyses/arguments/formula";
import { choice, numberWhere, optional, probability, wholeNumber } from "../../analyses/arguments/kinds";
import { alternative, optionalAlpha, sizes } from "../../analyses/arguments/shared";

const { scalar, grid } = formulasOf({ title: "Planning and theory", keywords: "sample size power design study" });

const prob = numberWhere(
  "The chance that a random x exceeds a random y; 0.5 is no effect.",
  "a chance between 0 and 1, such as 0.7",
  (value) => value >= 1e-15 && value < 1,
);

const model = optional(
  choice('"hazards" (default; proportional hazards, as for survival times) or "normal" (a shift).', MODELS),
  "hazards",
);

const epsilon = (event: string): Parameter<number> =>
  numberWhere(
    `1/3 less the chance that ${event}.`,
    "a number from -2/3 to 1/3",
    (value) => value >= -0.6667 && value <= 0.3334,
  );

// Few workbooks plan a study, so this code loads when one first does.
const powers = () => import(/* webpackChunkName: "power" */ "../../engine/procedures/power");
const sampleSizes = () => import(/* webpackChunkName: "power" */ "../../engine/procedures/power/sample-size");

export const planningFormulas: Formula[] = [
  scalar({
    name: "MWU.POWER",
    summary: "The power of the exact Mann–Whitney test when P(x > y) is prob.",
    details:
      'It assumes no ties. Under "hazards" it is exact to at least 100 a side. Under "normal", and at larger sizes, it is ' +
      "within 0.005 and the same every time.",
    parameters: { prob, ...sizes, alpha: optionalAlpha, alternative, model },
    example: { about: "20 a side, when x exceeds y three times in four.", args: [0.75, 20, 20], result: 0.81293 },
    run: async ({ alpha, alternative, ...design }, context) =>
      (await powers()).uPower(design, alpha, alternative, context),
  }),
  grid({
    name: "MWU.SAMPLESIZE",
    summary:
      "The smallest n that gives the Mann–Whitney test a chosen power, with m and the power reached, in one row.",
    details:
      "It uses MWU.POWER, with m = ratio × n rounded up. Power rises in a saw-tooth, so a slightly larger n can have a little less.",
    parameters: {
      prob,
      power: optional(probability("The power wanted. The default is 0.8."), 0.8),
      alpha: optionalAlpha,
      alternative,
      model,
      ratio: optional(
        numberWhere(
          "The size of y over the size of x. The default is 1.",
          "a number from 0.001 to 1,000",
          (value) => value >= 0.001 && value <= 1000,
        ),
        1,
      ),
    },
    example: {
      about: "How many a side give 80% power when P(x > y) is 0.8?",
      args: [0.8],
      result: [[14, 14, 0.834784]],
    },
    async run(goal, context) {
      const { sampleSize } = await sampleSizes();
      const { n, m, power } = await sampleSize({ ...goal, largestSize: LARGEST_SIZE }, context);
      return [[n, m, power]];
    },
  }),
  scalar({
    name: "RUNS.POWER",
    summary: "The exact power of the two-sample runs test under proportional hazards, when P(x > y) is prob.",
    details:
      "The test rejects on few runs. Beside MWU.POWER it settles the comparison that section 6 of the 1947 paper leaves open. " +
      "It takes up to about 1,000 a side.",
    parameters: { prob, ...sizes, alpha: optionalAlpha },
    example: {
      about: "The design of the MWU.POWER example, where the runs test is far weaker.",
      args: [0.75, 20, 20],
      result: 0.30344,
    },
    run: async ({ prob, n, m, alpha }, context) => (await powers()).runsPower(prob, n, m, alpha, context),
  }),
  scalar({
    name: "MWU.MOMENT",
    summary: "A central moment of U under the null hypothesis, without ties.",
    details: "Order 2 is the variance, the paper's equation 5, and order 4 is its equation 8. Odd orders are 0.",
    parameters: { order: wholeNumber("The order of the moment, up to 40.", 0, 40), ...sizes },
    example: { about: "The variance of U for groups of 5 and 7.", args: [2, 5, 7], result: 37.9167 },
    run: ({ order, n, m }) => centralMoment(order, n, m),
  }),
  grid({
    name: "MWU.BOUND",
    summary:
      "U's mean and variance under an alternative, and the 1947 paper's lower bound on one-sided power, in one row.",
    details:
      "These are equations 16 and 17 and the Chebyshev bound of section 5, for x less than y. The bound is 0 where it says nothing.",
    parameters: {
      lambda: numberWhere(
        "1/2 less the chance that an x exceeds a y.",
        "a number from -0.5 to 0.5",
        (value) => Math.abs(value) <= 0.5,
      ),
      eps1: epsilon("one x exceeds two y's"),
      eps2: epsilon("two x's exceed one y"),
      ...sizes,
      alpha: optionalAlpha,
    },
    example: {
      about: "Groups of 60 and 80, when P(x > y) is 0.3.",
      args: [0.2, 0.19, 0.16, 60, 80],
      result: [[1440, 44832, 0.861707]],
    },
    run({ n, m, alpha, ...departure }) {
      const { mean, variance, power } = consistencyBound(departure, n, m, alpha);
      if (variance >= 0) return [[mean, variance, power]];
      const { lambda, eps1, eps2 } = departure;
      throw badInput(
        `lambda = ${lambda}, eps1 = ${eps1} and eps2 = ${eps2} give a negative variance. Each eps is at most 1/3 − (1/2 − lambda)².`,
      );
    },
  }),
];
