import type { SheetAnalysis, SheetChoices, SheetSource } from "./runtime/analyze-sheet/types";
import { runTest } from "./runtime/in-process";
import type {
  DirectedOptions,
  Labels,
  LatticeOptions,
  PermutationOptions,
  TestResult,
  TwoWayResult,
  Values,
} from "./runtime/node-types";
import { runStratified, runTwoWay } from "./runtime/two-factors";

export { evaluate } from "./runtime/in-process";
export type { Argument, Cell, ErrorCode, Grid, InputCell, ValueObject } from "./data/cell";
export type * from "./runtime/node-types";
export type * from "./runtime/analyze-sheet/types";

/**
 * Reads a table as the task pane does, and runs the test that it recommends. A role that neither the sheet nor
 * `choices` settles is open, and there is no result until it is filled. It rejects where the file cannot be read.
 */
export const analyzeSheet = async (source: SheetSource, choices?: SheetChoices): Promise<SheetAnalysis> =>
  (await import(/* webpackChunkName: "analyze-sheet" */ "./runtime/analyze-sheet")).analyzeSheet(source, choices);

// A function for each test. Its options are the arguments of its .TEST formula, by name.

type OfTwo<Options> = (x: Values, y: Values, options?: Options) => Promise<TestResult>;
type OfOneOrTwo<Options> = (x: Values, y?: Values | null, options?: Options) => Promise<TestResult>;
type OfMany<Options> = (samples: readonly Values[], options?: Options) => Promise<TestResult>;

const ofTwo =
  (id: string): OfTwo<object> =>
  (x, y, options) =>
    runTest(id, [x, y], options);
const ofOneOrTwo =
  (id: string): OfOneOrTwo<object> =>
  (x, y, options) =>
    runTest(id, y ? [x, y] : [x], options);
const ofMany =
  (id: string): OfMany<object> =>
  (samples, options) =>
    runTest(id, samples, options);

/** The statistic is U, and the effect the rank-biserial correlation. */
export const mannWhitney: OfTwo<LatticeOptions & { shift?: number }> = ofTwo("MWU");

/** The statistic is T⁺, and the effect the rank-biserial correlation. */
export const signedRank: OfOneOrTwo<LatticeOptions & { value?: number; zeros?: "drop" | "pratt" }> =
  ofOneOrTwo("SIGNRANK");

/** The statistic is the number of positive differences. */
export const signTest: OfOneOrTwo<LatticeOptions & { value?: number; quantile?: number }> = ofOneOrTwo("SIGN");

/** The statistic is the number of x's below the pooled median. */
export const medianTest: OfTwo<LatticeOptions & { at_median?: "above" | "below" | "drop" }> = ofTwo("MEDIAN");

/** The statistic is the number of runs: in x, or in the pooled order of x and y. */
export const runsTest: OfOneOrTwo<LatticeOptions & { cut?: "median" | "mean" | number }> = ofOneOrTwo("RUNS");

/** Takes an array for each group. The statistic is H, and the effect epsilon squared. */
export const kruskalWallis: OfMany<PermutationOptions> = ofMany("KRUSKAL");

/** Takes an array for each condition, with the subjects in one order. The statistic is Q, and the effect Kendall's W. */
export const friedman: OfMany<PermutationOptions> = ofMany("FRIEDMAN");

/** Takes an array for each group, in the order of the trend. The statistic is J, and the effect Somers' d. */
export const jonckheere: OfMany<DirectedOptions> = ofMany("JONCKHEERE");

/** The statistic is W, infinite where the samples do not overlap, and the effect the rank-biserial correlation. */
export const brunnerMunzel: OfTwo<DirectedOptions> = ofTwo("BRUNNER");

/** The statistic is D. */
export const kolmogorovSmirnov: OfTwo<DirectedOptions> = ofTwo("KS");

/** The statistic, and the effect, is rho. */
export const spearman: OfTwo<DirectedOptions> = ofTwo("SPEARMAN");

/** The statistic, and the effect, is tau-b. */
export const kendall: OfTwo<DirectedOptions> = ofTwo("KENDALL");

/**
 * Van Elteren's test, on the columns of a long table. For two groups the statistic is the sum of the first one's scores,
 * and the effect the rank-biserial correlation within strata. For more they are Q and epsilon squared.
 */
export const stratified: (
  values: Values,
  groups: Labels,
  strata: Labels,
  options?: DirectedOptions,
) => Promise<TestResult> = runStratified;

/** The effects of two factors and their interaction. `ids` name the subjects, where they were measured more than once. */
export const twoWayEffects: (
  values: Values,
  first: Labels,
  second: Labels,
  ids?: Labels | null,
) => Promise<TwoWayResult> = runTwoWay;
