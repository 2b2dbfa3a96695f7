import type { AnalysisRequest } from "../../analyses/analysis";
import type { Invocation } from "../evaluate";
import type { SurveyRequest } from "./survey";
import type { Rows } from "./evaluate-expression";

// Formulas need none of the code that reads a sheet or analyzes it, so each loads when the pane first asks.
const wizard = () => import(/* webpackChunkName: "analyze" */ "../../analyses/wizard/analyze");

/**
 * What the task pane asks of the worker besides formulas. Each takes a request, and any ranges of cells as the `args`
 * of its invocation. Requests and results must survive a structured clone.
 */
export const queries = {
  async survey(request: SurveyRequest, { args, context }: Invocation) {
    const { survey } = await import(/* webpackChunkName: "survey" */ "./survey");
    return survey(request, args as Rows[], context);
  },
  analyze: async (request: AnalysisRequest, { context }: Invocation) => (await wizard()).analyze(request, context),
  testOutcomes: async (request: AnalysisRequest, { context }: Invocation) =>
    (await wizard()).testOutcomes(request, context),
} satisfies Record<string, (request: never, invocation: Invocation) => Promise<unknown>>;
