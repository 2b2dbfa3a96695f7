import { hasManyOutcomes } from "../../data/dataset";
import type { EngineContext } from "../../engine/context";
import { testById } from "..";
import type { Analysis, AnalysisRequest } from "../analysis";
import type { Design } from "../designs/design";
import { asItems } from "./items";
import { analyzeMany } from "./many-outcomes";
import { analyzeOne } from "./one-outcome";
import { withoutDependents, withStandInsMoved } from "./stand-ins";

/** The analysis of a design whose columns go to a test as they are. */
export async function analyzeColumns(
  design: Design,
  { dataset, question, lastRows = [] }: AnalysisRequest,
  context: EngineContext,
): Promise<Analysis> {
  const test = testById(question.test);
  if (hasManyOutcomes(dataset))
    return asItems(await analyzeMany(design, test, dataset, question, context, lastRows), design, {
      dataset,
      question,
    });
  const analysis = await analyzeOne(design, test, dataset, question, context);
  const moved = withStandInsMoved(dataset);
  return moved ? withoutDependents(analysis, await analyzeOne(design, test, moved, question, context)) : analysis;
}
