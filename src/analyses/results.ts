import type { Analysis, Comparison, GroupSummary, ManyAnalyses, SingleAnalysis } from "./analysis";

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
  /** With a second factor, its level. */
  level?: string;
  first: string;
  second: string;
  p: number;
  adjustedP: number;
}

/** One factor, or the interaction. Its p is approximate. */
export interface EffectResult {
  name: string;
  statistic: number;
  df1: number;
  df2: number;
  p: number;
}

export interface Results {
  /** One for each outcome that could be tested. */
  results: TestResult[];
  /** The follow-up of three or more groups. */
  pairs?: PairResult[];
  /** With a second factor: those of its effects that could be tested. */
  effects?: EffectResult[];
  /** Past ten times, the test of each subject's average. */
  average?: TestResult;
}

const sizesOf = (groups: GroupSummary[]): number[] => groups.map(({ n }) => n);

const pairOf = (names: string[], { first, second, p, adjustedP }: Comparison): PairResult => ({
  first: names[first],
  second: names[second],
  p,
  adjustedP,
});

function resultsOfOne({ title, measure, p, groups, followUp }: SingleAnalysis): Results {
  const results = [{ name: measure.name ?? "", test: title, p, adjustedP: p, sizes: sizesOf(groups) }];
  const names = groups.map(({ name }) => name);
  return { results, ...(followUp && { pairs: followUp.comparisons.map((pair) => pairOf(names, pair)) }) };
}

function resultsOfMany({ title, names, outcomes, factorial }: ManyAnalyses): Results {
  const test = factorial?.plain.title ?? title;
  const results = outcomes.flatMap(({ measure: { name = "" }, result, groups }) =>
    result ? [{ name, test, p: result.p, adjustedP: result.adjustedP, sizes: sizesOf(groups) }] : [],
  );
  if (!factorial) return { results };
  const { effects, comparisons, average } = factorial;
  return {
    results,
    effects: (effects?.effects ?? []).flatMap(({ name, test: anova }) =>
      anova ? [{ name, statistic: anova.statistic, df1: anova.df1, df2: anova.df2, p: anova.p }] : [],
    ),
    ...(names.length > 2 &&
      comparisons.length > 0 && {
        pairs: comparisons.map((pair) => ({ level: outcomes[pair.level].measure.name, ...pairOf(names, pair) })),
      }),
    ...(average && { average: resultsOfOne(average).results[0] }),
  };
}

export const resultsOf = (analysis: Analysis): Results =>
  analysis.kind === "single" ? resultsOfOne(analysis) : resultsOfMany(analysis);
