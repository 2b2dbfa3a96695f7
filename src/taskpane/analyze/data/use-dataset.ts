import { useMemo, useState } from "react";
import { type Choices, withChoice } from "../../../data/sheet/layout";
import { distinctNames } from "../../../data/sheet/naming";
import { cellName } from "../../../excel/workbook/notation";
import type { Snapshot } from "../../../excel/workbook/read-areas";
import type { Survey } from "../../../formulas/queries/survey";
import { runtime } from "../../../runtime";
import { type Task, useTask, type Work } from "../../common/use-task";
import type { ReadData } from "../result/sheet/data-block";

/** By each group's key, so that a name stays with its data when the groups change places. */
type TypedNames = Record<string, string | undefined>;

export interface DataChoices {
  /** Tells one selection from another, whatever its cells hold. */
  selectionId: string;
  task: Task<Survey>;
  /** The data, once they are up to date and no question is open. */
  read?: ReadData;
  /** The last survey, under the typed names. It stays while the next is made, so that its controls keep the focus. */
  shown?: Survey;
  choices: Choices;
  choose: (change: Choices) => void;
  forget: () => void;
  /** The groups' names as the sheet has them. */
  ownNames: string[];
  typedNames: TypedNames;
  rename: (key: string, name: string) => void;
}

export function surveyOf({ areas }: Snapshot, choices: Choices): Work<Survey> {
  const request = {
    sheet: areas[0].sheet,
    areas: areas.map((area) => ({ ...area, cells: undefined })),
    choices,
  };
  return ({ signal }) =>
    runtime.query(
      "survey",
      request,
      areas.map(({ cells }) => cells),
      { signal },
    );
}

function withNames(survey: Survey, typed: TypedNames): Survey {
  const { found } = survey;
  if (!found) return survey;
  const names = distinctNames(found.dataset.names.map((name, i) => typed[found.groups[i].key]?.trim() || name));
  return { ...survey, found: { ...found, dataset: { ...found.dataset, names } } };
}

/** A control shows what was chosen at once, before the survey has caught up. */
function withPending(survey: Survey, change: Choices): Survey {
  const { shape, isAcross, order } = change;
  if (shape || isAcross !== undefined)
    return {
      ...survey,
      layout: { ...survey.layout, shape: shape ?? survey.layout.shape },
      frame: { ...survey.frame, isAcross: isAcross ?? survey.frame.isAcross },
    };
  return {
    ...survey,
    layout: { ...survey.layout, ...change },
    frame: { ...survey.frame, ...change },
    words: order ?? survey.words,
  };
}

const NOTHING = {};

/** From the selected cells to a dataset. The user's choices last while the same table stays selected. */
export function useDataset(snapshot: Snapshot | undefined): DataChoices {
  // Rows added to the table must not undo the choices.
  const selectionId = [
    snapshot?.sheetId,
    ...(snapshot?.areas ?? []).map(({ row, column }) => cellName(row, column)),
    ...(snapshot?.selected ?? []).map(({ rowCount, columnCount }) => [rowCount, columnCount]),
  ].join();
  const [state, setState] = useState<{ selectionId: string; choices?: Choices; names?: TypedNames }>();
  const own = state?.selectionId === selectionId ? state : { selectionId };
  const { choices = NOTHING, names: typedNames = NOTHING } = own;
  const task = useTask(useMemo(() => snapshot && surveyOf(snapshot, choices), [snapshot, choices]));

  const [last, setLast] = useState<{ selectionId: string; survey: Survey; shown: Survey }>();
  if (task.value && task.value !== last?.survey) setLast({ selectionId, survey: task.value, shown: task.value });
  const survey = task.value ?? (last?.selectionId === selectionId ? last.shown : undefined);
  const shown = useMemo(() => survey && withNames(survey, typedNames), [survey, typedNames]);
  const found = task.value && shown?.found;
  return {
    selectionId,
    task,
    read: found,
    shown: task.status === "running" || task.value ? shown : shown && { ...shown, found: undefined, doubt: undefined },
    choices,
    choose(change) {
      setState({ ...own, choices: withChoice(choices, change) });
      if (last) setLast({ ...last, shown: withPending(last.shown, change) });
    },
    forget: () => setState({ ...own, choices: undefined }),
    ownNames: survey?.found?.dataset.names ?? [],
    typedNames,
    rename: (key, name) => setState({ ...own, names: { ...typedNames, [key]: name } }),
  };
}
