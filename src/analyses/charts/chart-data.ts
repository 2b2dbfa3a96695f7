import type { Measure } from "../../data/dataset";
import type { Factor } from "../../data/factors";
import type { NullCurve } from "./null-curve";
import type { Outline, Spot, Trace } from "./plot-data";

export type NamedOutline = Outline & { name: string };

/** The p-value between two groups, which are given by their places. */
export interface Bracket {
  first: number;
  second: number;
  logP: number;
  /** It is only an upper bound. */
  isBound?: boolean;
}

/** What the charts of groups or conditions share. */
export interface Compared {
  measure: Measure;
  factor?: string;
  brackets: Bracket[];
  isAdjusted: boolean;
  alpha: number;
  /** The value tested. */
  reference?: number;
}

export interface DotsData extends Compared {
  kind: "dots";
  title: string;
  samples: NamedOutline[];
  /** For matched samples, the values of each subject that is drawn. */
  subjects?: number[][];
  /** The values are differences, so those of dates are days. */
  isDifference?: boolean;
}

export interface RatingsData extends Compared {
  kind: "ratings";
  /** In rising order. */
  levels: string[];
  /** The two levels are a no and a yes, and not ratings. */
  isYesOrNo?: boolean;
  /** With a count for each level. */
  samples: { name: string; counts: number[] }[];
}

/** Many outcomes on one scale. */
export interface ItemsData {
  kind: "items";
  levels: string[];
  isYesOrNo: boolean;
  /** Of the groups. */
  names: string[];
  /** With each group's count at each level. */
  items: { name: string; adjustedP: number; counts: number[][] }[];
  alpha: number;
  isAdjusted: boolean;
}

export interface CumulativeData {
  kind: "cumulative";
  measure: Measure;
  samples: NamedOutline[];
  reference?: number;
}

export interface ScatterData {
  kind: "scatter";
  /** Across, then up. Each has a name. */
  measures: Measure[];
  spots: Spot[];
  /** Of all the pairs, which the spots may be a thinning of. */
  count: number;
  /** The two measure the same thing, so they share a scale and a line of equality. */
  isPaired: boolean;
}

export interface SequenceData {
  kind: "sequence";
  measure: Measure;
  trace: Trace;
  cut: number;
}

export interface OutcomeEffect {
  name: string;
  effect: number;
  lower?: number;
  upper?: number;
  /** The confidence of those limits. */
  level?: number;
  logP: number;
  adjustedP: number;
  /** Of the groups, unless the values are ratings. */
  medians?: number[];
}

export interface OutcomeEffects {
  /** Of the groups. */
  names: string[];
  effect: { name: string; isSigned: boolean };
  alpha: number;
  rows: OutcomeEffect[];
}

export interface ForestData extends OutcomeEffects {
  kind: "forest";
}

export interface VolcanoData extends OutcomeEffects {
  kind: "volcano";
  /** Smallest p first. One stands for all those whose dots would coincide, as many do where the groups are small. */
  rows: (OutcomeEffect & { count: number })[];
  /** Of all the outcomes. */
  count: number;
  significantCount: number;
  /** Where the effects are log₂ ratios of medians: the largest size shown, and how many are infinite and put there. */
  fold?: { limit: number; atLimit: number };
}

export interface MeanRanksData {
  kind: "mean ranks";
  names: string[];
  meanRanks: number[];
  subjects: number;
  pairs: { first: number; second: number; adjustedP: number }[];
  /** The tests of those pairs, in words. */
  source: string;
  alpha: number;
  /** Only Nemenyi's test has one. */
  criticalDifference?: number;
}

type LevelBracket = Bracket & { level: number };

/** What the charts of two factors share. */
export interface Crossed {
  measure: Measure;
  series: Omit<Factor, "codes">;
  along: Omit<Factor, "codes">;
  /** By level along the axis, and then by series. Undefined where there are no values. */
  cells: (Omit<Outline, "steps"> | undefined)[][];
  /** Between series, within a level. */
  brackets: LevelBracket[];
  isAdjusted: boolean;
  alpha: number;
}

export interface GroupedDotsData extends Crossed {
  kind: "grouped dots";
}

export interface CourseData extends Crossed {
  kind: "course";
  /** Some or all of the subjects, each with a value or NaN at every level. */
  subjects: { series: number; values: number[] }[];
  subjectCount: number;
  /** The levels at which a test of all the series is significant. Undefined where there were no such tests. */
  marked?: number[];
}

export interface StrataData {
  kind: "strata";
  /** Of the higher and the lower side of the chance. */
  names: string[];
  factor: string;
  level: number;
  /** For a yes-or-no outcome, the answer that is counted. The effects are then differences in proportions. */
  event?: string;
  /** The last is that of all strata together. */
  rows: { name: string; sizes: number[]; estimate: number; lower: number; upper: number }[];
}

export interface NullData {
  kind: "null";
  curve: NullCurve;
  symbol: string;
  shading: string;
}

/** All that a chart shows, as plain data. The pane draws it. */
export type ChartData =
  | DotsData
  | RatingsData
  | ItemsData
  | CumulativeData
  | ScatterData
  | SequenceData
  | ForestData
  | VolcanoData
  | MeanRanksData
  | GroupedDotsData
  | CourseData
  | StrataData
  | NullData;
