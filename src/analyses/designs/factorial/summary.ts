import type { Measure } from "../../../data/dataset";
import type { Analysis, Comparison, FollowUp, ManyAnalyses, SingleAnalysis } from "../../analysis";
import type { Effects } from "../../two-way/effects";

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

export type FactorialAnalysis = ManyAnalyses & { measure: Measure; factorial: FactorialSummary };

export const asFactorial = (analysis: Analysis): FactorialAnalysis => analysis as FactorialAnalysis;

/** The answer that is counted, where the outcome is yes or no. */
export const eventOf = ({ outcomes }: ManyAnalyses): string | undefined => outcomes.find(({ event }) => event)?.event;
