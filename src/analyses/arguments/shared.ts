import { PERMUTATION_METHODS } from "../../engine/procedures/method";
import { ALTERNATIVES, METHODS, type Alternative } from "../../engine/procedures/significance";
import { contentOf } from "../../data/cells/content";
import { firstCell } from "../../data/cells/range";
import { badInput } from "../../data/errors";
import { LARGEST_SIZE } from "../../data/limits";
import type { OptionField, Parameter } from "./formula";
import { anyNumber, choice, listField, numberIn, optional, probability, wholeNumber, withField } from "./kinds";

// The arguments that several formulas share.

export const size = (help: string): Parameter<number> => wholeNumber(help, 1, LARGEST_SIZE);

export const sizes = { n: size("The size of the first group, x."), m: size("The size of the second group, y.") };

export function direction(help: string): Parameter<Alternative> {
  const named = choice(help, ALTERNATIVES, {
    "<": "less",
    ">": "greater",
    "<>": "two-sided",
    "≠": "two-sided",
    2: "two-sided",
  });
  return {
    ...named,
    read(given) {
      if (given.size !== 1 || numberIn(contentOf(firstCell(given))) !== 1) return named.read(given);
      throw badInput(`${given.name} is 1, but a one-tailed test needs its direction: use "less" or "greater".`);
    },
  };
}

/** The pane asks for the direction by the test's hypotheses, and for this only where the question is two-sided. */
export const TWO_SIDED_RULES: OptionField = listField("Two-sided p-value", {
  "two-sided": "Twice the smaller tail",
  "two-sided-distance": "At least as far from the mean",
});

export const ONE_TWO_SIDED_RULE: OptionField = { ...TWO_SIDED_RULES, choices: TWO_SIDED_RULES.choices!.slice(0, 1) };

/** `meaning` says what less and greater stand for. */
export const alternativeWhere = (meaning: string, field = TWO_SIDED_RULES): Parameter<Alternative> =>
  withField(
    optional(
      direction(`"two-sided" (default), "less" or "greater" (${meaning}), or "two-sided-distance".`),
      "two-sided",
    ),
    field,
  );

export const alternative = alternativeWhere("x tends to be less or greater");

export const tail = optional(
  direction(
    '"less" (default) for this value or less, "greater" for this value or more, "two-sided" or "two-sided-distance".',
  ),
  "less",
);

const EXACT_CHOICES = { auto: "Exact wherever possible", exact: "Exact, or else no answer" };

export const method = withField(
  optional(
    choice(
      '"auto" (default; exact wherever it can be), "exact", "normal" (with the 0.5 correction) or "normal-uncorrected".',
      METHODS,
      { asymptotic: "normal-uncorrected" },
    ),
    "auto",
  ),
  listField("Method", {
    ...EXACT_CHOICES,
    normal: "Normal, with continuity correction",
    "normal-uncorrected": "Normal, with no correction",
  }),
);

const CURVES = ["chi-square", "chi-squared", "t", "normal", "normal-uncorrected"];

export const permutationMethod = withField(
  optional(
    choice(
      '"auto" (default; exact wherever it can be), "exact", "simulation" or "asymptotic" (the large-sample curve).',
      PERMUTATION_METHODS,
      Object.fromEntries(CURVES.map((curve) => [curve, "asymptotic" as const])),
    ),
    "auto",
  ),
  listField("Method", { ...EXACT_CHOICES, simulation: "Simulation", asymptotic: "Large-sample curve" }),
);

export const DIFFERENCE_FIELD: OptionField = {
  label: "Difference to test against (first − second)",
  initial: "0",
  measured: "difference",
};

/** One sample has no value that goes without saying. */
export const value = withField(
  optional(anyNumber("The value to compare x, or x − y, with. The default is 0."), 0),
  ({ design }) => (design.testsLocation ? { label: "Value to compare with", measured: "value" } : DIFFERENCE_FIELD),
);

export const confidence = withField(
  optional(probability("The interval's confidence level. The default is 0.95."), 0.95),
  {
    label: "Confidence",
    initial: "0.95",
  },
);

export const alpha = probability("The significance level, such as 0.05.");

export const optionalAlpha = optional(probability("The significance level. The default is 0.05."), 0.05);

export const tails = optional(
  wholeNumber("2 (default) to put half of alpha in each tail, or 1 to put all of it in one.", 1, 2),
  2,
);
