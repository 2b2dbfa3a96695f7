import { headingKind } from "../../vocabulary";
import type { Frame } from "../2-frame";
import type { Choices } from "../choices";
import { counts, distinct, holders } from "../patterns";
import { series } from "../rect";
import { isFilled, textOf } from "../sheet";
import { isHeadingOf, namesSubjects } from "../word-kinds";
import { familyOf, namesConditions, namesUnits } from "./names";
import { isHeld } from "./natures";
import type { Records } from "./records";
import type { Table, TableColumn } from "./table";
import { levelsOf, type Variable } from "./variable";

// The variables along a table's edges.

/**
 * A corner such as "Patient" may head the labels below it, or the headings beside it. Where the sheet does not show
 * which, it heads neither.
 */
function cornerHeads({ columns, headingRows }: Frame, level: number, labelCount: number): "column" | "row" | undefined {
  const under = columns[labelCount - 1];
  const labels = distinct(
    under?.cells
      .slice(0, 100)
      .filter(isFilled)
      .map((cell) => textOf(cell)) ?? [],
  );
  if (labels.length < 2) return "row";
  if (level < headingRows.length - 1) return under.headings[level] === under.heading ? "column" : "row";
  const beside = columns.slice(labelCount).map(({ headings }) => headings[level]);
  const areNumbered = namesUnits(familyOf(beside)) || (beside.length > 2 && counts(beside.map(Number)));
  const corner = under.headings[level];
  if (headingKind(corner) === "group" && distinct(beside).length <= beside.length / 2) return "row";
  if (!areNumbered || !(namesSubjects(corner) || headingKind(corner) === "rating") || under.isNumeric) return "column";
  return namesUnits(familyOf(labels)) ? "column" : namesConditions(familyOf(labels)) ? "row" : undefined;
}

const labelCountIn = (frame: Frame, { columns }: Records): number =>
  Math.max(
    0,
    frame.columns.findIndex((candidate) => columns.some(({ column }) => column === candidate)),
  );

/** The text that stands before the values' headings in one row. */
export function cornerOf(frame: Frame, records: Records, row: number): string {
  const { sheet, at, columns } = frame;
  const margin = series(at.column, columns[labelCountIn(frame, records)].place - at.column);
  return sheet.lastTextIn(row, margin);
}

export function columnVariable(
  column: TableColumn,
  { mainFrame }: Table,
  records: Records,
  choices: Choices,
): Variable {
  const filled = new Map(
    [...column.parts].map(([frame, part]) => {
      const places = isHeld(part, frame) ? holders(part.cells.map(isFilled)) : undefined;
      return [frame, places?.map((place) => part.cells[place]) ?? part.cells] as const;
    }),
  );
  const labelCount = labelCountIn(mainFrame, records);
  const level = mainFrame.headingRows.length - 1;
  const isCorner =
    mainFrame.columns[labelCount - 1] === column.main && level >= 0 && column.main.headings[level] !== "";
  return {
    ...levelsOf(
      records.rows.map(({ frame, place }) => filled.get(frame)?.[place]),
      choices.missing,
      column.main.format,
    ),
    names: column.names,
    title: isCorner && cornerHeads(mainFrame, level, labelCount) !== "column" ? "" : column.main.heading,
    side: "row",
    origin: "column",
    column,
    isHeld: [...column.parts].some(([frame, part]) => filled.get(frame) !== part.cells),
    alike: [],
  };
}

/** One for each row of headings, the lowest first. */
export function headingVariables({ frames, mainFrame }: Table, records: Records, choices: Choices): Variable[] {
  const depth = Math.max(...frames.map(({ headingRows }) => headingRows.length));
  const labelCount = labelCountIn(mainFrame, records);
  return series(1, depth).map((up): Variable => {
    const rowIn = ({ headingRows }: Frame): number | undefined => headingRows[headingRows.length - up];
    const texts = records.columns.map(({ column: { headings } }) => headings[headings.length - up] ?? null);
    const row = rowIn(mainFrame);
    const { headingRows, titles } = mainFrame;
    const corner = row === undefined ? "" : cornerOf(mainFrame, records, row);
    // A word that we do not know is as often the measure.
    const namesRow =
      cornerHeads(mainFrame, headingRows.length - up, labelCount) === "row" &&
      corner !== texts[0] &&
      headingKind(corner) !== undefined &&
      !isHeadingOf(corner, "value", "count", "duration", "note");
    const above = titles.map(({ text }) => text).find((text) => isHeadingOf(text, "time", "group"));
    return {
      ...levelsOf(texts, choices.missing),
      names: distinct([mainFrame, ...frames].flatMap((frame) => rowIn(frame) ?? [])).map((place) => String(place + 1)),
      title: (namesRow && corner) || (up === 1 && above) || "",
      side: "column",
      origin: "heading",
      row,
      isHeld: records.columns.some(
        ({ frame, column }, i) => frame.sheet.textAt(rowIn(frame) ?? -1, column.place) !== (texts[i] ?? ""),
      ),
      alike: [],
    };
  });
}
