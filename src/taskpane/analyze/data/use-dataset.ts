import { useMemo, useState } from "react";
import type { SheetReading } from "../../../data/sheet";
import { distinctNames } from "../../../data/sheet/3-unpivot/naming";
import { type Choices, withChoice } from "../../../data/sheet/choices";
import { haveSameItems } from "../../../data/sheet/lists";
import { cellName } from "../../../excel/workbook/notation";
import type { Snapshot } from "../../../excel/workbook/snapshot";
import { runtime } from "../../../runtime";
import { type Task, useTask, type Work } from "../../common/use-task";
import type { ReadData } from "../result/sheet/data-block";

/** By the sheet's own name for each group, so that a name stays with its data when the groups change places. */
type TypedNames = ReadonlyMap<string, string>;

export interface DataChoices {
  /** Tells one selection from another, whatever its cells hold. */
  selectionId: string;
  task: Task<SheetReading>;
  /** The data, once they are up to date and no role is open. */
  read?: ReadData;
  /** The last reading, under the typed names. It stays while the next is made, so that its controls keep the focus. */
  shown?: SheetReading;
  choices: Choices;
  choose: (change: Choices) => void;
  forget: () => void;
  /** The groups' names as the sheet has them. */
  namesInSheet: string[];
  typedNames: TypedNames;
  rename: (nameInSheet: string, name: string) => void;
}

export function surveyOf({ selected, areas, around }: Snapshot, choices: Choices): Work<SheetReading> {
  const isClicked = (sheet: string): boolean =>
    selected
      .filter((area) => area.sheet === sheet)
      .reduce((cells, area) => cells + area.rowCount * area.columnCount, 0) === 1;
  const read = [...around, ...areas];
  const marks = read.map((area) => ({ ...area, cells: undefined }));
  // Ranges are as they were read: cut to their data, and with a Table's headings.
  const meant = [...new Set(selected.map(({ sheet }) => sheet))].flatMap((sheet) =>
    (isClicked(sheet) ? selected : areas)
      .filter((area) => area.sheet === sheet)
      .map(({ row, column, rowCount, columnCount }) => ({ sheet, row, column, rowCount, columnCount })),
  );
  return ({ signal }) =>
    runtime.query(
      "survey",
      { selected: meant, areas: marks, choices },
      read.map(({ cells }) => cells),
      { signal },
    );
}

function withNames(reading: SheetReading, typed: TypedNames): SheetReading {
  const { found } = reading;
  if (!found) return reading;
  const names = distinctNames(found.dataset.names.map((name) => typed.get(name)?.trim() || name));
  return { ...reading, found: { ...found, dataset: { ...found.dataset, names } } };
}

/** What was said of one reading, and need not hold of the next. */
function withoutOutdated(choices: Choices, change: Choices, last?: SheetReading): Choices {
  const { subject, groups, others = {}, ...rest } = choices;
  const compared = last?.card.compare.value;
  if (change.compare && compared && change.compare !== compared) return { ...rest, others };
  if (!change.values) return choices;
  // Label columns, named by their letters, outlast a change of values. Rows of headings do not.
  const ofLabels = Object.entries(others).filter(([name]) => /^[A-Z]|^blocks$/.test(name));
  return { ...rest, subject, others: Object.fromEntries(ofLabels), ...(/^[A-Z]/.test(compared ?? "") && { groups }) };
}

const areReordered = (before: string[], after: string[]): boolean =>
  haveSameItems(before, after) && before.some((name, i) => name !== after[i]);

const [NO_CHOICES, NO_NAMES]: [Choices, TypedNames] = [{}, new Map()];

/** From the selected cells to a dataset. The user's choices last while the same table stays selected. */
export function useDataset(snapshot: Snapshot | undefined): DataChoices {
  // Rows added to the table must not undo the choices.
  const selectionId = [
    ...(snapshot?.sheetIds.values() ?? []),
    ...(snapshot?.areas ?? []).map(({ row, column }) => cellName(row, column)),
    ...(snapshot?.selected ?? []).map(({ rowCount, columnCount }) => [rowCount, columnCount]),
  ].join();
  const clicked = snapshot?.selected[0].column;
  const [state, setState] = useState<{
    selectionId: string;
    clicked?: number;
    choices?: Choices;
    names?: TypedNames;
  }>();
  const current = state?.selectionId === selectionId ? state : { selectionId, clicked };
  // A click on another column of the table says what was measured.
  if (current.clicked !== clicked)
    setState({
      ...current,
      clicked,
      choices: { ...withoutOutdated(current.choices ?? {}, { values: [] }), values: undefined },
    });
  const { choices = NO_CHOICES, names: typedNames = NO_NAMES } = current;
  const task = useTask(useMemo(() => snapshot && surveyOf(snapshot, choices), [snapshot, choices]));

  const [last, setLast] = useState<{ selectionId: string; choices: Choices; reading: SheetReading }>();
  if (task.value && task.value !== last?.reading) {
    setLast({ selectionId, choices, reading: task.value });
    // A sort must not turn a one-sided question round.
    const groups = last?.selectionId === selectionId && last.choices === choices ? last.reading.card.groups : [];
    if (!choices.groups && areReordered(groups, task.value.card.groups))
      setState({ ...current, choices: { ...choices, groups } });
  }
  const reading = task.value ?? (last?.selectionId === selectionId ? last.reading : undefined);
  const shown = useMemo(() => reading && withNames(reading, typedNames), [reading, typedNames]);
  return {
    selectionId,
    task,
    read: task.value && shown?.found,
    shown: task.status === "running" || task.value ? shown : shown && { ...shown, found: undefined, open: [] },
    choices,
    choose: (change) =>
      setState({ ...current, choices: withChoice(withoutOutdated(choices, change, reading), change) }),
    forget: () => setState({ ...current, choices: undefined }),
    namesInSheet: reading?.found?.dataset.names ?? [],
    typedNames,
    rename: (nameInSheet, name) => setState({ ...current, names: new Map(typedNames).set(nameInSheet, name) }),
  };
}
