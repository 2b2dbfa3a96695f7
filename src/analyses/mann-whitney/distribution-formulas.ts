import { logUntiedMass, untiedUDistribution } from "../../engine/distributions/untied-u";
import { probabilityOf, pValue, type Statistic } from "../../engine/procedures/significance";
import { criticalGrid, tableOne } from "./tables";
import { formulasOf, type Formula, type ValuesOf } from "../arguments/formula";
import { givenStatistic, lowerCritical } from "../lattice/lookups";
import { anyNumber, flag, optional, wholeNumber } from "../arguments/kinds";
import { alpha, optionalAlpha, sizes, tail, tails } from "../arguments/shared";
import { family } from "./formulas";

const { scalar, grid } = formulasOf(family);

const point = { u: anyNumber("The value of U, from 0 to n × m."), ...sizes };

const givenU = ({ u, n, m }: ValuesOf<typeof point>): Statistic =>
  givenStatistic("u", u, untiedUDistribution(n, m), 0.5, " If it is a rank sum, take away n(n + 1)/2.");

/** The Mann–Whitney formulas that take sizes, and look up U's distribution without ties. */
export const distributionFormulas: Formula[] = [
  scalar({
    name: "MWU.PEXACT",
    summary: "The exact probability of a U this small or smaller, without ties, as in Table I of the 1947 paper.",
    details:
      "It is exact for any sizes up to 2,000,000. u may end in .5. For tied data use MWU.TEST, which allows for the ties.",
    parameters: { ...point, alternative: tail },
    example: { about: "The paper's own example: 2 of the 924 orders have U ≤ 1.", args: [1, 6, 6], result: 0.0021645 },
    run: (question, context) => pValue(givenU(question), question.alternative, "exact", context),
  }),
  scalar({
    name: "MWU.PMF",
    summary: "The exact probability that U equals u, without ties.",
    details: "Without ties U is a whole number, so a u that ends in .5 gives 0.",
    parameters: point,
    example: { about: "3 of the 20 orders of two groups of 3 have U = 4.", args: [4, 3, 3], result: 0.15 },
    async run(question, context) {
      const { distribution, least: u } = givenU(question);
      if (!Number.isInteger(u)) return 0;
      const compute = (): number => logUntiedMass(u, question.n, question.m, context.announce);
      return probabilityOf(await context.remember(`${distribution.key} mass ${u}`, compute));
    },
  }),
  scalar({
    name: "MWU.PNORM",
    summary: "The normal approximation to MWU.PEXACT, with the 0.5 continuity correction.",
    details:
      "It is here for comparison with tables and other tools. In the far tails it can be wrong by orders of magnitude.",
    parameters: { ...point, alternative: tail },
    example: { about: "The normal column of Table I at U = 15.", args: [15, 8, 8], result: 0.0415615 },
    run: (question, context) => pValue(givenU(question), question.alternative, "normal", context),
  }),
  scalar({
    name: "MWU.CRIT",
    summary: "The critical value of U: reject when U is at or below it, or at or above n × m less it.",
    details:
      "It is the largest u with P(U ≤ u) ≤ alpha/tails, without ties. It is #N/A where the groups are too small to have one.",
    parameters: { alpha, ...sizes, tails },
    example: { about: "Two groups of 10, two-sided at 0.05.", args: [0.05, 10, 10], result: 23 },
    run: ({ alpha, n, m, tails }, context) => lowerCritical(untiedUDistribution(n, m), alpha, tails, context),
  }),
  grid({
    name: "MWU.CRITTABLE",
    summary: "A table of the critical values of U for all group sizes up to a limit.",
    details: "Rows are n and columns are m. A cell is empty where the groups are too small to have a critical value.",
    parameters: {
      alpha: optionalAlpha,
      size: optional(wholeNumber("The largest n and m, up to 100. The default is 20.", 1, 100), 20),
      tails,
    },
    example: {
      about: "Two-sided at 0.05, for groups of up to 5.",
      args: [0.05, 5],
      result: [
        ["n \\ m", 1, 2, 3, 4, 5],
        [1, "", "", "", "", ""],
        [2, "", "", "", "", ""],
        [3, "", "", "", "", 0],
        [4, "", "", "", 0, 1],
        [5, "", "", 0, 1, 2],
      ],
    },
    run: ({ alpha, size, tails }, context) => criticalGrid(alpha / tails, size, context),
  }),
  grid({
    name: "MWU.TABLE",
    summary: "The block of Mann and Whitney's Table I for n: P(U ≤ u) for each m up to n.",
    details:
      "Each column stops at the middle of its distribution, as in the paper. The values are exact, where the 1947 print has seven wrong cells.",
    parameters: {
      n: wholeNumber("The size of the larger group, up to 50.", 1, 50),
      normal: flag("TRUE to add the paper's t and normal columns, for m = n. The default is FALSE."),
    },
    example: {
      about: "The paper's first block.",
      args: [3],
      result: [
        ["U", 1, 2, 3],
        [0, 0.25, 0.1, 0.05],
        [1, 0.5, 0.2, 0.1],
        [2, 0.75, 0.4, 0.2],
        [3, "", 0.6, 0.35],
        [4, "", "", 0.5],
        [5, "", "", 0.65],
      ],
    },
    run: ({ n, normal }, context) => tableOne(n, normal, context),
  }),
];
