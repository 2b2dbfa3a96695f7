import type { Cell, Grid } from "../data/cell";
import type { Dataset, Measure } from "../data/dataset";
import type { Limits } from "../engine/procedures/interval";
import type { Significance } from "../engine/procedures/method";
import type { DesignId } from "./designs/design-id";
import type { ChartData } from "./charts/chart-data";
import type { Effects } from "./two-way/effects";

// What the pane asks of the worker, and all that it gets back. Both are plain data.

export interface Question {
  design: DesignId;
  /** The test's id. */
  test: string;
  alpha: number;
  /** The options of the test and its follow-up by name, as formulas would be given them. One left out takes its default. */
  settings: Record<string, Cell>;
}

export interface AnalysisRequest {
  dataset: Dataset;
  question: Question;
  /** What `testOutcomes` gave for the last outcomes. */
  lastRows?: OutcomeRow[];
}

export type CheckVerdict = "Fine" | "Caution" | "Yours to judge";

/** One assumption, as these data bear on it. */
export interface Check {
  title: string;
  verdict: CheckVerdict;
  /** What these data show, and what to do about it. */
  text: string;
  /** A test that the user may prefer, by its id. Only the user switches to it. */
  suggests?: string;
}

export interface GroupSummary {
  name: string;
  n: number;
  minimum: number;
  q1: number;
  median: number;
  q3: number;
  maximum: number;
  /** Of a yes-or-no outcome: how many gave the answer that is counted. */
  events?: number;
}

/** A statistic as a paper gives it, such as U = 243 or H(2) = 7.1. */
export interface NamedStatistic {
  symbol: string;
  value: number;
  df?: number;
}

export interface NamedEstimate {
  /** Such as "Hodges–Lehmann shift" or "rank-biserial correlation". */
  name: string;
  /** For a coefficient, such as "r" or "ε²". */
  symbol?: string;
  /** What it is of, such as "Drug − Placebo". For a chance, the names of the higher and the lower side. */
  subject?: string | { higher: string; lower: string };
  /** A `difference` or a `location` is in the data's units. The others have none; a `proportion` is a difference of two. */
  kind: "difference" | "location" | "chance" | "coefficient" | "ratio" | "proportion";
  estimate: number;
  /** It is a quantile other than the median, and so no typical value. */
  isOffCentre?: boolean;
  /** `level` is the confidence reached. An open end is null. */
  interval?: { lower: number | null; upper: number | null; level: number };
}

/** One pair of a follow-up. Its figures are for first − second, and its interval is not adjusted. */
export interface Comparison {
  /** Places among the groups. */
  first: number;
  second: number;
  p: number;
  adjustedP: number;
  statistic: NamedStatistic;
  rankBiserial: number;
  /** Its z, from the ranks among all the groups, leans the other way than its own effect. */
  isContrary?: boolean;
  /** Absent where it would depend on a stand-in for a censored result. */
  shift?: NamedEstimate;
}

/** What a report's row or column holds, where a view of it must know. A `location` and a `difference` are in the data's units. */
export type FigureKind = NamedEstimate["kind"] | "p" | "name";

/** A formula that gives part of the result in a sheet, once it is told where the data are. */
export interface LiveFormula {
  name: string;
  /**
   * `columns`: x, and y if there is one. `table`: one range of all the columns. `outcomes`: as an .EACH takes them.
   * `long`: a long table, which no sheet keeps live; an analysis that no formula gives has that too.
   */
  takes: "columns" | "table" | "outcomes" | "long";
  /** The place of the first of `settings` among the arguments. Those between the ranges and it are left empty. */
  firstSetting: number;
  settings: (Cell | null)[];
}

export interface FollowUp {
  test: "exact" | "dunn" | "steel-dwass" | "nemenyi";
  /** Such as "exact Mann–Whitney tests" or "Dunn's tests". */
  tests: string;
  /** Such as "Holm's method". Absent where p is not adjusted. */
  adjustment?: string;
  /** Present for closed testing, with whether every test that decided an adjusted p was exact. */
  closure?: { isExact: boolean };
  /** The place of the group that each other one was compared with. */
  control?: number;
  comparisons: Comparison[];
  /** With these sizes, no pair could be significant after the adjustment. */
  isOutOfReach?: boolean;
  /** As the .PAIRS formula spills it. */
  grid: Grid;
  columnKinds?: (FigureKind | undefined)[];
  formula: LiveFormula;
}

/** For two groups P(x > y), or with answers of yes or no their difference in proportions. For more, epsilon squared. */
export type StratumEffect = Partial<Limits> & { estimate: number };

export interface StrataSummary {
  name: string;
  count: number;
  /** None where each stratum has at most one value of a group, as a subject has. */
  rows: { name: string; groups: (GroupSummary | undefined)[]; effect?: StratumEffect }[];
  confidence: number;
  /** What a reader of the pooled figures must be told. */
  warnings: string[];
}

interface CommonAnalysis {
  design: DesignId;
  alpha: number;
  /** The test in full, fit for the middle of a sentence: "Mann–Whitney U test". */
  title: string;
  /** The same in brief, which also names an inserted sheet: "Mann–Whitney test". */
  testName: string;
  /** Absent for a test that has no direction. */
  sides?: "two-sided" | "one-sided";
  /** One plain sentence, with p to three digits unless it is very small. */
  conclusion: string;
  /** The rules for ties and zeros, each a clause for a Methods sentence: "tied values shared their mean rank". */
  rules: string[];
  /** A sentence for each thing that was left out, averaged, recoded, hidden or joined as a tie. */
  handling: string[];
  checks: Check[];
  /** What the groups are kinds of, such as "Dose". */
  factor?: string;
  /** The .REPORT or the .EACH formula. */
  formula: LiveFormula;
  /** As that formula spills it. */
  grid: Grid;
  /** The one for a paper. */
  figure: ChartData;
  /** Others that a paper might want. */
  otherFigures?: ChartData[];
  diagnostics: ChartData[];
}

/** A hypothesis with no name for what was measured, and the parts of the same hypothesis between which a name goes. */
export interface HypothesisForms {
  unnamed: string;
  aroundName: string[];
}

export interface SingleAnalysis extends CommonAnalysis, Significance {
  kind: "single";
  p: number;
  /** What the test found or, where it is not significant, what it asked: "values for A tend to be lower than for B". */
  hypothesis: string;
  hypothesisForms: HypothesisForms;
  /** Present where no data of these sizes and ties could be significant: the smallest p that they allow. */
  smallestP?: number;
  /** Ties leave the statistic open, so p is an upper bound. */
  isBound?: boolean;
  hasTies: boolean;
  /** The value or the shift that `hypothesis` names. */
  tested?: number;
  /** For pairs of ratings, and pairs of which some did not change: in how many the first is the higher, and in how many the second. */
  higherIn?: [first: number, second: number];
  /** The place of the control, or of the first of ordered or matched groups: a paper gives the others against it. */
  baseline?: number;
  /** Of two groups, the second is given against the first. `estimates` are for the first all the same. */
  isSecondFirst?: boolean;
  /** For a yes-or-no outcome, the answer that is counted. */
  event?: string;
  /** For a sequence, its two kinds of value with their counts: "13 values above the median". */
  kinds?: string[];
  measure: Measure;
  /** For a correlation, what each column measures. */
  columnMeasures?: Measure[];
  /** The values that were tested: for matched designs, those of the complete subjects. */
  groups: GroupSummary[];
  statistics: NamedStatistic[];
  /** One for each row of the grid. */
  rowKinds?: (FigureKind | undefined)[];
  /** Without any that would depend on a stand-in for a censored result. */
  estimates: NamedEstimate[];
  followUp?: FollowUp;
  strata?: StrataSummary;
  /** Absent for a test that has no such table. */
  ranks?: { note?: string; grid: Grid | "too many" };
}

export interface OutcomeRow {
  measure: Measure;
  /** For a correlation, what each column measures. */
  columnMeasures?: Measure[];
  /** Absent where the outcome could not be read or tested; `note` then says why. */
  result?: Significance & { p: number; adjustedP: number; statistic: number; effect: number };
  /** Where all outcomes are yes or no, the answer that is counted. */
  event?: string;
  /** Empty where the outcome could not be read. */
  groups: GroupSummary[];
  note: string;
}

/** What a second factor adds to the tests at each of its levels. */
export interface FactorialSummary {
  factors: [compared: string, second: string];
  /** The design and the test of each level. */
  plain: Pick<ManyAnalyses, "design" | "title">;
  /** Absent where the data allow no such table; a check then says why. */
  effects?: Effects;
  /** The size of the smallest cell, where that is so small that the effects' p-values are rough. */
  fewest?: number;
  /** Of two groups, their comparison at each level. Of more, the pairs at the levels where they differ. */
  comparisons: (Comparison & { level: number })[];
  /** How the pairs of three or more groups were tested, and by how much their p was multiplied for the levels. */
  pairs?: Pick<FollowUp, "tests" | "adjustment" | "isOutOfReach"> & { multiplier: number };
  /** Past about ten times, the test of each subject's average leads. */
  average?: SingleAnalysis;
}

/** The size of effect that a test gives for each of many outcomes. */
export interface EffectMeasure {
  name: string;
  symbol: string;
  /** A rank-biserial correlation has a sign, and epsilon squared has none. */
  isSigned: boolean;
}

export interface ManyAnalyses extends CommonAnalysis {
  kind: "many";
  names: string[];
  /** For one sample, the value that each outcome was compared with. */
  tested?: number;
  /** Of the statistic, such as "U". */
  symbol: string;
  effect: EffectMeasure;
  /** Of two groups, the second is given against the first. Each outcome's `effect` is for the first all the same. */
  isSecondFirst?: boolean;
  adjustment?: string;
  outcomes: OutcomeRow[];
  /** Where the outcomes are one measure at the levels of a variable: that measure, and the variable's name. */
  measure?: Measure;
  levelsOf?: string;
  factorial?: FactorialSummary;
  /** With these sizes, no outcome could be significant after the adjustment. */
  isOutOfReach?: boolean;
}

export type Analysis = SingleAnalysis | ManyAnalyses;
