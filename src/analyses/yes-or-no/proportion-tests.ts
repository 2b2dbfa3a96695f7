import type { Outcome } from "../../data/dataset";
import type { Alternative } from "../../engine/procedures/significance";
import type { Design } from "../designs/design";
import { TWO_SIDED_RULES } from "../report";

// On an outcome with two values, each rank test is a classical test of proportions, and goes by that test's name.

export interface ProportionTest {
  /** In brief, as for a sheet's name, and in full. */
  name: string;
  title: string;
  /** The name of the same test by a large-sample curve, which is then no longer exact. */
  approximate: string;
  /** The name of its test of a pair. */
  ofPairs?: string;
  /** How a two-sided p is found, where the test has no choice of rule. */
  rule?: string;
  /** What else the Methods should say of it. */
  basis?: string;
}

const FISHER: ProportionTest = {
  name: "Fisher exact test",
  title: "Fisher's exact test",
  approximate: "chi-square test (the large-sample form of Fisher's test)",
};

const MCNEMAR: ProportionTest = {
  name: "McNemar test",
  title: "exact McNemar test",
  approximate: "McNemar test",
  basis: "only pairs whose two answers differed counted",
};

/** By the id of the test. */
export const PROPORTION_TESTS: Partial<Record<string, ProportionTest>> = {
  MWU: FISHER,
  SIGNRANK: MCNEMAR,
  SIGN: MCNEMAR,
  KRUSKAL: {
    ...FISHER,
    // Freeman and Halton's form orders the tables by their chance, and so gives another p.
    title: "Fisher's exact test in Kruskal–Wallis form",
    approximate: "Kruskal–Wallis chi-square test (the large-sample form of Fisher's test)",
    ofPairs: FISHER.title,
    rule: "tables were ordered by Pearson's chi-square",
  },
  FRIEDMAN: {
    name: "Cochran Q test",
    title: "Cochran's Q test",
    approximate: "Cochran's Q test",
    ofPairs: MCNEMAR.title,
    basis: "only subjects whose answers varied counted",
  },
  STRATIFIED: {
    name: "Mantel–Haenszel test",
    title: "Mantel–Haenszel test in van Elteren's form",
    approximate: "Mantel–Haenszel test in van Elteren's form",
    ofPairs: "Mantel–Haenszel test",
    basis: "a stratum of n values had a weight of n/(n + 1)",
  },
  JONCKHEERE: {
    name: "Cochran–Armitage test",
    title: "Cochran–Armitage trend test",
    approximate: "Cochran–Armitage trend test",
    basis: "each group was scored by its midrank",
  },
};

/** The two answers, and the value that stands for the second, which is the one that is counted. */
export interface YesOrNo {
  labels: string[];
  yes: number;
}

/** Undefined unless the values are two words, or none is other than 0 or 1. */
export function answersOf({ measure: { levels, standIns }, columns }: Outcome): YesOrNo | undefined {
  const yes = levels ? 2 : 1;
  if (standIns || (levels && levels.length !== 2)) return undefined;
  // Averages of replicates are no longer answers.
  if (!columns.every((column) => column.every((value) => value === yes || value === yes - 1 || Number.isNaN(value))))
    return undefined;
  return { labels: levels ?? ["0", "1"], yes };
}

/** Zeros alone could be of any scale. Beside outcomes or levels that have ones too, they are answers of no. */
export function areYesOrNo(outcomes: Outcome[]): boolean {
  if (outcomes.length === 0 || !outcomes.every(answersOf)) return false;
  const numbers = outcomes.flatMap(({ measure, columns }) => (measure.levels ? [] : columns));
  const hasWords = outcomes.some(({ measure }) => measure.levels);
  return hasWords || [0, 1].every((value) => numbers.some((column) => column.includes(value)));
}

/** The test of proportions that a rank test is on these outcomes, if all are yes or no and it is one. */
export function proportionTestFor(testId: string, design: Design, outcomes: Outcome[]): ProportionTest | undefined {
  const read = outcomes.filter(({ problem }) => !problem);
  return !design.testsLocation && areYesOrNo(read) ? PROPORTION_TESTS[testId] : undefined;
}

/** For the pane's list of tests: the name that the result will bear, and the rank test that gives it. */
export function yesOrNoName(testId: string, name: string, design: Design, outcomes: Outcome[]): string {
  const proportionTest = proportionTestFor(testId, design, outcomes);
  return proportionTest ? `${proportionTest.name} (the ${name} of two answers)` : name;
}

export const titleOf = ({ title, approximate }: ProportionTest, isByCurve: boolean): string =>
  isByCurve ? approximate : title;

/** For the Methods. They say which two-sided rule was used, since programs differ in that. */
export function rulesOf({ basis, rule }: ProportionTest, isByCurve: boolean, alternative?: Alternative): string[] {
  const twoSided = alternative && TWO_SIDED_RULES[alternative];
  return [basis, !isByCurve && (twoSided ? `the two-sided ${twoSided}` : rule)].filter(
    (clause) => typeof clause === "string",
  );
}
