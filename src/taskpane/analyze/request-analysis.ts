import type { Analysis, AnalysisRequest } from "../../analyses/analysis";
import { MOST_IN_FOREST } from "../../analyses/charts/outcomes-figure";
import type { CallOptions, Runtime } from "../../runtime/runtime";

/** Enough that neither worker waits long for the other. */
const MOST_PARTS = 16;

/** The first outcomes stay with the analysis, which needs more of them than their rows. Workers share the rest. */
export async function requestAnalysis(
  runtime: Runtime,
  { dataset, question }: AnalysisRequest,
  { signal, onProgress }: CallOptions,
): Promise<Analysis> {
  const rest = dataset.outcomes.slice(MOST_IN_FOREST);
  const size = Math.ceil(rest.length / MOST_PARTS);
  const parts: AnalysisRequest[] = [];
  for (let start = 0; start < rest.length; start += size) {
    parts.push({ dataset: { ...dataset, outcomes: rest.slice(start, start + size) }, question });
  }
  const shared = rest.length / dataset.outcomes.length;
  const stage = (from: number, to: number): CallOptions => ({
    signal,
    onProgress: (share) => onProgress?.(from + share * (to - from)),
  });
  const lastRows = (await runtime.queryEach("testOutcomes", parts, stage(0, shared))).flat();
  return runtime.query("analyze", { dataset, question, lastRows }, [], stage(shared, 1));
}
