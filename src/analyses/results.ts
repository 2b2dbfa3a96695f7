import type { Analysis, GroupSummary } from "./analysis";

// The bare figures of an analysis, for programs.

export interface TestResult {
  /** Of the outcome. */
  name: string;
  /** In words. */
  test: string;
  p: number;
  adjustedP: number;
  /** The subjects used at each compared level. */
  sizes: number[];
}

export interface PairResult {
  first: string;
  second: string;
  p: number;
  adjustedP: number;
}

export interface Results {
  /** One for each outcome that could be tested. */
  results: TestResult[];
  /** The follow-up of three or more groups. */
  pairs?: PairResult[];
}

const sizesOf = (groups: GroupSummary[]): number[] => groups.map(({ n }) => n);

export function resultsOf(analysis: Analysis): Results {
  const test = analysis.title;
  if (analysis.kind === "many") {
    const results = analysis.outcomes.flatMap(({ measure: { name = "" }, result, groups }) =>
      result ? [{ name, test, p: result.p, adjustedP: result.adjustedP, sizes: sizesOf(groups) }] : [],
    );
    return { results };
  }
  const { measure, p, groups, followUp } = analysis;
  const results = [{ name: measure.name ?? "", test, p, adjustedP: p, sizes: sizesOf(groups) }];
  const pairs = followUp?.comparisons.map((pair) => ({
    first: groups[pair.first].name,
    second: groups[pair.second].name,
    p: pair.p,
    adjustedP: pair.adjustedP,
  }));
  return pairs ? { results, pairs } : { results };
}
