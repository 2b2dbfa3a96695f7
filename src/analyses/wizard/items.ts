import type { Outcome } from "../../data/dataset";
import type { AnalysisRequest, ManyAnalyses, OutcomeRow } from "../analysis";
import { readSettings } from "../arguments/formula";
import { alternative } from "../arguments/shared";
import { itemsFigure } from "../charts/items";
import type { Design } from "../designs/design";
import { isByCurve } from "../report/method-names";
import { answersOf, rulesOf, titleOf, proportionTestFor } from "../yes-or-no/proportion-tests";
import { testedColumns } from "./tested-columns";

// Many outcomes that are the items of a questionnaire: ratings, or answers of yes or no.

function withCounts(row: OutcomeRow, outcome: Outcome, names: string[]): OutcomeRow {
  const answers = outcome.problem ? undefined : answersOf(outcome);
  if (!answers) return row;
  const eventsIn = (name: string): number =>
    outcome.columns[names.indexOf(name)].filter((value) => value === answers.yes).length;
  return {
    ...row,
    event: answers.labels[1],
    groups: row.groups.map((group) => ({ ...group, events: eventsIn(group.name) })),
  };
}

/** Other outcomes come back as they are. */
export function asItems(analysis: ManyAnalyses, design: Design, { dataset, question }: AnalysisRequest): ManyAnalyses {
  if (design.hasOwnMeasures) return analysis;
  const proportionTest = proportionTestFor(question.test, design, dataset.outcomes);
  if (!proportionTest && !dataset.outcomes.every(({ measure, problem }) => measure.isRating || problem))
    return analysis;
  const outcomes = dataset.outcomes.map((outcome) => ({ ...outcome, columns: testedColumns(outcome, design) }));
  const bars = itemsFigure(outcomes, analysis);
  const drawn = bars ? { ...analysis, figure: bars, otherFigures: [analysis.figure] } : analysis;
  if (!proportionTest) return drawn;
  const isCurve = analysis.outcomes.some(({ result }) => result && isByCurve(result.method));
  return {
    ...drawn,
    title: titleOf(proportionTest, isCurve),
    testName: proportionTest.name,
    rules: rulesOf(
      proportionTest,
      isCurve,
      analysis.sides && readSettings({ alternative }, question.settings).alternative,
    ),
    outcomes: analysis.outcomes.map((row, i) => withCounts(row, outcomes[i], dataset.names)),
  };
}
