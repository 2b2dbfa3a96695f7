import type { Question } from "../../../analyses/analysis";
import { canOffer, questionnaire } from "../../../analyses/wizard/questions";
import type { Dataset } from "../../../data/dataset";
import { firstFew } from "../../../data/wording";
import { type Kept, readKept } from "../../../excel/workbook/kept-row";
import { writeSheet } from "../../../excel/workbook/new-sheet";
import { addressOf } from "../../../excel/workbook/notation";
import { type Obstacle, rewriteSheet } from "../../../excel/workbook/rewrite-sheet";
import { type Snapshot, widestOf } from "../../../excel/workbook/snapshot";
import { runtime } from "../../../runtime";
import type { TaskControls } from "../../common/use-task";
import { surveyOf } from "../data/use-dataset";
import { requestAnalysis } from "../request-analysis";
import type { ReadData } from "../result/sheet/data-block";
import { watchedCells } from "../result/sheet/watched";
import { identityOf, mismatch } from "./identity";
import { Refusal } from "./refusal";
import { inOrderOf } from "./reorder";
import { reportPlan } from "./report-plan";
import { type StoredReport, storedReport } from "./stored-report";
import { readSource, withLaterHiddenShown } from "./whereabouts";

const OBSTACLES: Record<Obstacle, string> = {
  "typed in": "has been typed in or rearranged",
  protected: "is protected",
};

/** The wizard puts a default in place of an option that no longer fits, and here nobody would see that. */
function sameQuestion(dataset: Dataset, { answers, question: was }: StoredReport): Question {
  const now = canOffer(dataset, answers.test) ? questionnaire(dataset, answers).question : undefined;
  if (now && Object.entries(was.settings).every(([name, value]) => now.settings[name] === value)) return now;
  throw new Refusal("The test or the options of this report no longer suit its data.");
}

/** A report's data as they are now, under its names and in its order, and in words where they came from. */
async function sameData(
  stored: StoredReport,
  anchors: Kept["areas"],
  controls: TaskControls,
): Promise<{ snapshot: Snapshot; data: ReadData; origin: string }> {
  const { choices, read, source, names } = stored;
  const seen = await readSource(source, anchors, controls);
  const snapshot = withLaterHiddenShown(seen, source);
  const { found, open } = await surveyOf(
    snapshot,
    choices,
  )(controls).catch((error: Error) => {
    throw controls.signal.aborted
      ? error
      : new Refusal(`The cells can no longer be read as they were. ${error.message}`);
  });
  if (!found) throw new Refusal(`The cells now raise a question: “${open[0].question}”`);
  const now = { groups: found.dataset.names, choices, areas: widestOf(snapshot), isAcross: source.isAcross };
  const difference = mismatch(read, identityOf(found, now));
  if (difference) throw new Refusal(difference);

  const { dataset, recipe } = inOrderOf(found, read.groups, read.levels);
  const hasHidden =
    !source.heedsHiddenRows &&
    watchedCells(recipe.watched, widestOf(seen)).some(({ hiddenRows }) => hiddenRows.length > 0);
  const origin = `${firstFew(recipe.watched.map(addressOf), 3)}${hasHidden ? ", hidden rows included" : ""}`;
  return { snapshot, data: { dataset: { ...dataset, names }, recipe }, origin };
}

/** Makes the report on a sheet again from its data as they are now. Resolves with where it is, and what was done. */
export async function refreshReport(
  sheetId: string,
  controls: TaskControls,
): Promise<{ sheet: string; message: string }> {
  const { text = "", areas = [], name = "" } = (await readKept(sheetId)) ?? {};
  const stored = storedReport(text);
  const { snapshot, data, origin } = await sameData(stored, areas, controls);
  const question = sameQuestion(data.dataset, stored);
  const analysis = await requestAnalysis(runtime, { dataset: data.dataset, question }, controls);
  const namesInSheet = stored.read.groups;
  const { plan, layout } = await reportPlan({ ...stored, snapshot, data, namesInSheet, question, analysis });

  controls.signal.throwIfAborted();
  const obstacle = await rewriteSheet(sheetId, stored.footprint, plan);
  const done = `Refreshed from ${origin}.`;
  if (obstacle) {
    const sheet = await writeSheet({ ...plan, name: name.replace(/ \(\d+\)$/, "") });
    const why = `“${name}” ${OBSTACLES[obstacle]}, so it was left as it is`;
    return { sheet, message: `${done} ${why}, and the report is on the new sheet “${sheet}”.` };
  }
  const moved = " Its rows have moved, so check any formula of yours that refers to them.";
  return { sheet: name, message: layout === stored.layout ? done : done + moved };
}
