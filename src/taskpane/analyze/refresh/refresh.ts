import type { Question } from "../../../analyses/analysis";
import { canOffer, questionnaire } from "../../../analyses/wizard/questions";
import type { Dataset } from "../../../data/dataset";
import { firstFew } from "../../../data/wording";
import { readKept } from "../../../excel/workbook/kept-row";
import { writeSheet } from "../../../excel/workbook/new-sheet";
import { addressOf } from "../../../excel/workbook/notation";
import { type Obstacle, rewriteSheet } from "../../../excel/workbook/rewrite-sheet";
import { runtime } from "../../../runtime";
import type { TaskControls } from "../../common/use-task";
import { surveyOf } from "../data/use-dataset";
import { requestAnalysis } from "../request-analysis";
import { identityOf, mismatch } from "./identity";
import { inOrderOf } from "./reorder";
import { reportPlan } from "./report-plan";
import { Refusal, type StoredReport, storedReport } from "./stored-report";
import { readSource, withLaterHiddenShown } from "./whereabouts";

const OBSTACLES: Record<Obstacle, string> = {
  "typed in": "has been typed in or rearranged",
  protected: "is protected",
};

/** The wizard puts a default in place of an option that no longer fits, and here nobody would see that. */
export function sameQuestion(dataset: Dataset, { answers, question: was }: StoredReport): Question {
  const now = canOffer(dataset, answers.test) ? questionnaire(dataset, answers).question : undefined;
  if (now && Object.entries(was.settings).every(([name, value]) => now.settings[name] === value)) return now;
  throw new Refusal("The test or the options of this report no longer suit its data.");
}

/** Makes the report on a sheet again from its data as they are now. Resolves with where it is, and what was done. */
export async function refreshReport(
  sheetId: string,
  controls: TaskControls,
): Promise<{ sheet: string; message: string }> {
  const kept = await readKept(sheetId);
  const stored = storedReport(kept?.text ?? "");
  const { choices, read } = stored;
  const seen = await readSource(stored.source, kept!.areas, controls);
  const snapshot = withLaterHiddenShown(seen, stored.source);
  const { found } = await surveyOf(snapshot, choices)(controls);
  if (!found) throw new Refusal("The cells now raise a question, or hold something that cannot be read.");
  const difference = mismatch(read, identityOf(found, found.dataset.names, snapshot), {
    isAcross: stored.source.isAcross,
    hasChoices: Object.keys(choices).length > 0,
  });
  if (difference) throw new Refusal(difference);

  const ordered = inOrderOf(found, read.groups, read.levels);
  const dataset = { ...ordered.dataset, names: stored.names };
  const question = sameQuestion(dataset, stored);
  const analysis = await requestAnalysis(runtime, { dataset, question }, controls);
  const data = { ...ordered, dataset };
  const { plan, layout } = await reportPlan({ ...stored, snapshot, data, ownNames: read.groups, question, analysis });

  controls.signal.throwIfAborted();
  const obstacle = await rewriteSheet(sheetId, stored.footprint, plan);
  const areHiddenIn = seen.areas.some(({ hiddenRows }, i) => hiddenRows.length > snapshot.areas[i].hiddenRows.length);
  const done = `Refreshed from ${firstFew(snapshot.areas.map(addressOf), 3)}${areHiddenIn ? ", hidden rows included" : ""}.`;
  if (obstacle) {
    const name = await writeSheet({ ...plan, name: kept!.name.replace(/ \(\d+\)$/, "") });
    const why = `“${kept!.name}” ${OBSTACLES[obstacle]}, so it was left as it is`;
    return { sheet: name, message: `${done} ${why}, and the report is on the new sheet “${name}”.` };
  }
  const moved = " Its rows have moved, so check any formula of yours that refers to them.";
  return { sheet: kept!.name, message: layout === stored.layout ? done : done + moved };
}
