import type { Cell } from "../data/cell";
import type { Dataset } from "../data/dataset";
import type { Groups, Matched, Sequence } from "../data/samples";
import type { EngineContext } from "../engine/context";
import type { Significance } from "../engine/procedures/method";
import type { Alternative } from "../engine/procedures/significance";
import type {
  Check,
  EffectMeasure,
  FigureKind,
  FollowUp,
  NamedEstimate,
  NamedStatistic,
  SingleAnalysis,
} from "./analysis";
import type { FormulaFamily, Formula, Help, Parameter, Parameters, ValuesOf } from "./arguments/formula";
import type { Input } from "./arguments/inputs";
import type { DesignId } from "./designs/design-id";
import type { ChartData } from "./charts/chart-data";

// A test is described once. Its formulas, its report, the pane and the Node function are all views of its result.

export type TestData = Groups | Matched | Sequence;
export type Options = Record<string, unknown>;

/** All that a .TEST computes. Each test adds what its report will need. */
export interface Result<D extends TestData = TestData, O = Options> extends Significance {
  data: D;
  options: O;
  statistic: number;
  /** A size of effect that comes at no cost, between −1 and 1. */
  effect?: number;
  /** Absent for a test that has no direction. */
  alternative?: Alternative;
  /** The one-sided alternative toward which the data lean. */
  leaning?: "less" | "greater";
  /** How many values are in ties that arithmetic had blurred. */
  joined: number;
}

/** The alternative hypotheses in words. No verb agrees with a name, which may be plural. */
export interface Hypotheses {
  differs: string;
  less?: string;
  greater?: string;
}

/** How the pane words a hypothesis. A formula knows none of this. */
export interface Wording {
  /** What was measured, fit to be the subject of a sentence. */
  measured?: string;
  /** Of two groups, the second is to be named first. */
  isSecondFirst?: boolean;
  /** Before a group's name. By default "for". */
  preposition?: string;
}

export type ReportRow = [label: string, value: Cell, kind?: FigureKind];

/** What a test brings to its report and its write-up. */
export interface Findings {
  /** In full, fit for the middle of a sentence. */
  title: string;
  /** How the distribution treats the ties in these data, such as "allowing for the ties". */
  condition?: string;
  /** What a two-sided p is, where it is not one of the two usual rules. */
  twoSidedRule?: string;
  /** The test's own rows. They are never removed or reordered once released. */
  rows: ReportRow[];
  notes: string[];
  /** For the summary: the statistic with the sizes, and a sentence on the estimate. */
  evidence: string;
  finding?: string;
  statistics: NamedStatistic[];
  estimates: NamedEstimate[];
  /** The rules for ties and zeros, as clauses of a Methods sentence. */
  rules: string[];
  hasTies: boolean;
  /** Ties leave the statistic open, so p is an upper bound. */
  isBound?: boolean;
  /** For the figure: the value tested, and where a sequence was split. */
  reference?: number;
  cut?: number;
  kinds?: SingleAnalysis["kinds"];
}

/** The follow-up of three or more groups, pair by pair. */
export interface Pairwise<D extends TestData> {
  /** Of its .PAIRS formula, if it has one. */
  help?: Help;
  /** The test of one pair. */
  test: RankTest;
  /** Subjects recur across the groups. */
  areMatched: boolean;
  /** The test of three or more groups together, by its default method. */
  overall(data: D, context: EngineContext): Promise<Significance>;
  /** Dunn's z for first − second, on the ranks of all the groups. */
  dunn?(data: D): (first: number, second: number) => number;
}

/** One test for each of many outcomes. */
export interface OfManyOutcomes {
  /** Of its .EACH formula, if it has one. */
  help?: Help;
  /** The names of the arguments that follow the ranges: some of the test's options, and `adjust`. */
  settings: string[];
  effect: EffectMeasure;
}

/** Its functions are methods, so that a list can hold tests of any data. Each is given only its own test's results. */
export interface RankTest<D extends TestData = TestData, P extends Parameters = Parameters, R extends Result = Result> {
  /** The start of its formulas' names. */
  id: string;
  /** In brief, fit for the middle of a sentence. */
  name: string;
  /** Of its statistic. */
  symbol: string;
  family: FormulaFamily;
  /** The designs that it serves, each with what speaks for and against it there. */
  uses: Partial<Record<DesignId, string>>;
  input: Input<D>;
  /** The arguments that follow the ranges. Only a .REPORT takes `confidence`. */
  options: P & { method: Parameter<unknown> };
  help: { test: Help; report: Help };
  /** Its formulas besides .TEST, .REPORT, .PAIRS and .EACH. */
  formulas?: Formula[];

  run(data: D, options: ValuesOf<P>, context: EngineContext): Promise<R>;
  /** `result` is absent while the pane is still asking the question. */
  hypotheses(names: string[], options: ValuesOf<P>, result?: R, wording?: Wording): Hypotheses;
  /** The direction that it takes where the pane offers none. */
  fixedAlternative?: Alternative;
  findings(result: R, context: EngineContext): Findings | Promise<Findings>;
  /** The smallest p that these sizes and ties allow. It may be null where that is below alpha. */
  smallestP(result: R, alpha: number, context: EngineContext): Promise<number | null>;
  /** Its own assumptions. Those of every test are in checks/sampling.ts. */
  checks(result: R, dataset: Dataset): Check[] | Promise<Check[]>;
  /** Those on the order of the groups or on their strata, which hold whatever kind of values they have. */
  designChecks?(result: R, dataset: Dataset): Promise<Check[]>;
  charts?(result: R, context: EngineContext): Promise<ChartData[]>;
  /** Figures for a paper, besides the design's own, that show the follow-up. */
  followUpFigures?(result: R, followUp: FollowUp, alpha: number): ChartData[];
  ranks?(result: R): SingleAnalysis["ranks"] | Promise<SingleAnalysis["ranks"]>;
  /** The estimate of first − second in the data's units. */
  shift?(result: R, context: EngineContext): Promise<NamedEstimate>;
  pairwise?: Pairwise<D>;
  each?: OfManyOutcomes;
}

export const namesOf = ({ samples }: TestData): string[] => samples.map(({ name }) => name);

/** The part of a result that follows from its options, and from a statistic that is centred on zero. */
export const directed = <O extends { alternative: Alternative }>(
  options: O,
  centred: number,
): Pick<Result<TestData, O>, "options" | "alternative" | "leaning"> => ({
  options,
  alternative: options.alternative,
  leaning: centred < 0 ? "less" : "greater",
});
