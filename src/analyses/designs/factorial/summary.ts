import type { Measure } from "../../../data/dataset";
import type { Analysis, FactorialSummary, ManyAnalyses } from "../../analysis";

export type FactorialAnalysis = ManyAnalyses & { measure: Measure; factorial: FactorialSummary };

export const asFactorial = (analysis: Analysis): FactorialAnalysis => analysis as FactorialAnalysis;

/** The answer that is counted, where the outcome is yes or no. */
export const eventOf = ({ outcomes }: ManyAnalyses): string | undefined => outcomes.find(({ event }) => event)?.event;
