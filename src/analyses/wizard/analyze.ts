import type { EngineContext } from "../../engine/context";
import { testById } from "..";
import type { Analysis, AnalysisRequest, OutcomeRow } from "../analysis";
import { readSettings } from "../arguments/formula";
import { designById } from "../designs";
import { testEach } from "../multiplicity/each";

/** What sorting, checking and plotting one value costs. */
const VALUE_WORK = 2000;

/** The rows for a part of many outcomes, so that workers can share them. */
export function testOutcomes({ dataset, question }: AnalysisRequest, context: EngineContext): Promise<OutcomeRow[]> {
  const test = testById(question.test);
  return testEach(test, dataset, readSettings(test.options, question.settings), context);
}

/** All that the wizard's last two steps show, and that Insert writes. */
export async function analyze(request: AnalysisRequest, context: EngineContext): Promise<Analysis> {
  const columns = request.dataset.outcomes.flatMap((outcome) => outcome.columns);
  context.announce(VALUE_WORK * columns.reduce((total, { length }) => total + length, 0));
  const design = designById(request.question.design);
  return design.analyze(design, request, context);
}
