import type { Doubt, Frame } from "../layout";
import { type Rect, rangeName } from "../rect";
import type { SelectedArea } from "../selected";
import { verdictOf } from "../verdict";
import { type Table, tableOf } from "./fields";
import { runsAcross } from "./orientation";
import { kindOf, stripsOf } from "./strip";

const WHICH_WAY: Doubt = {
  text: "Which way does the table run?",
  answers: [
    { label: "Each column is a group or a variable", choices: { isAcross: false } },
    { label: "Each row is a group or a variable", choices: { isAcross: true } },
  ],
};

const isBlock = ({ rowCount, columnCount, cells }: SelectedArea): boolean =>
  rowCount > 1 && columnCount > 1 && cells.every((row) => row.every((cell) => kindOf(cell) !== "word"));

/** A block of numbers that was selected apart from the rest is one sample, as it is in a formula. */
function pooled(area: SelectedArea): Table {
  const { row, column, rowCount, columnCount } = area;
  const table = tableOf(stripsOf(area, false), false, { headingLines: 0, footLines: 0 });
  const whole = { cells: area.cells.flat(), isBlock: true, hiddenLines: [], skippedLines: [] };
  const source = { kind: "source", sheet: "", at: { row, column, rowCount, columnCount }, isAcross: false } as const;
  return { ...table, leftOut: [], fields: table.fields.slice(0, 1).map((field) => ({ ...field, ...whole, source })) };
}

/** Finds the table in the selected areas, with what the user has chosen of its frame. */
export function findTable(areas: readonly SelectedArea[], chosen: Partial<Frame> = {}): Table {
  const [first] = areas;
  const areRows = areas.every(({ rowCount, columnCount }) => rowCount === 1 && columnCount > 1);
  const verdict =
    chosen.isAcross === undefined && areas.length === 1 ? runsAcross(first) : verdictOf(chosen.isAcross ?? areRows);
  const isAcross = verdict === "yes";
  const isBold = !isAcross && areas.every(({ startsBold }) => startsBold);
  const extent = (area: Rect): string => String(isAcross ? [area.column, area.columnCount] : [area.row, area.rowCount]);
  if (areas.length === 1 || areas.every((area) => extent(area) === extent(first) && !isBlock(area))) {
    const table = tableOf(
      areas.flatMap((area) => stripsOf(area, isAcross)),
      isBold,
      chosen,
    );
    return verdict === "unsure" ? { ...table, doubt: WHICH_WAY } : table;
  }

  const tables = areas.map((area) =>
    isBlock(area) ? pooled(area) : tableOf(stripsOf(area, isAcross), isBold, chosen),
  );
  return {
    ...tables[0],
    fields: tables.flatMap(({ fields }) => fields).map((field) => ({ ...field, place: rangeName(field.source.at) })),
    leftOut: tables.flatMap(({ leftOut }) => leftOut),
    doubt: tables.find(({ doubt }) => doubt)?.doubt,
  };
}
