import { headingKind } from "../../vocabulary";
import type { Frame, SheetColumn } from "../2-frame/frame";
import type { Choices } from "../choices";
import { distinct, firstRows, isAmong } from "../lists";
import { countsUp, holders } from "../patterns";
import { series } from "../rect";
import { isFilled, kindOf, textOf } from "../sheet";
import { isHeadingOf, namesSubjects } from "../word-kinds";
import { familyOf, namesConditions, namesUnits } from "./names";
import { isHeld } from "./natures";
import type { Records } from "./records";
import type { Table, TableColumn } from "./table";
import { levelsOf, type Variable } from "./variable";

// The variables along a table's edges. The corner is the cell where a row of headings meets the labels.

/** How many of a block's columns stand before its values. */
const labelCountIn = ({ columns }: Frame, records: Records): number =>
  Math.max(
    0,
    columns.findIndex((column) => records.columns.includes(column)),
  );

/** The text that stands before the values' headings in one row. */
export function cornerOf(frame: Frame, records: Records, row: number): string {
  const { sheet, at, columns } = frame;
  return sheet.lastTextIn(row, series(at.column, columns[labelCountIn(frame, records)].place - at.column));
}

/**
 * A corner such as "Patient" may head the labels in its column, or the headings in its row. Where the sheet does not
 * show which, it heads neither. `level` counts the rows of headings from the top.
 */
function whatCornerHeads(frame: Frame, records: Records, level: number): "column" | "row" | undefined {
  const labelCount = labelCountIn(frame, records);
  const column = frame.columns[labelCount - 1] as SheetColumn | undefined;
  const labels = distinct(firstRows(column?.cells ?? []).filter(isFilled)).map((cell) => textOf(cell));
  if (!column || labels.length < 2) return "row";
  const corner = column.headings[level];
  // An upper corner heads its column only where no lower one does.
  if (level < frame.headingRows.length - 1) return corner === column.heading ? "column" : "row";

  const headings = frame.columns.slice(labelCount).map((other) => other.headings[level]);
  // Genotype | WT | WT | KO | KO.
  if (isHeadingOf(corner, "group") && distinct(headings).length <= headings.length / 2) return "row";
  // Week | 0 | 2 | 4, over the names of mice.
  if (
    isHeadingOf(corner, "time") &&
    headings.every((text) => kindOf(text) === "number") &&
    !column.isNumeric &&
    !namesConditions(familyOf(labels))
  )
    return "row";
  // Mouse | 1 | 2 | 3 is in doubt, and the labels must settle it.
  const areNumbered = namesUnits(familyOf(headings)) || (headings.length > 2 && countsUp(headings.map(Number)));
  const couldNameThem = namesSubjects(corner) || isHeadingOf(corner, "rating");
  if (!areNumbered || !couldNameThem || column.isNumeric || namesUnits(familyOf(labels))) return "column";
  return namesConditions(familyOf(labels)) ? "row" : undefined;
}

export function columnVariable(
  column: TableColumn,
  { mainFrame }: Table,
  records: Records,
  missing: Choices["missing"],
): Variable {
  const { main, parts, names } = column;
  const held = [...parts.values()].filter(isHeld);
  const labels = new Map([...parts].map(([frame, { cells }]) => [frame, cells]));
  for (const { frame, cells } of held)
    labels.set(
      frame,
      holders(cells.map(isFilled)).map((index) => cells[index]),
    );
  const level = mainFrame.headingRows.length - 1;
  const isCorner = mainFrame.columns[labelCountIn(mainFrame, records) - 1] === main && !!main.headings[level];
  return {
    ...levelsOf(
      records.rows.map(({ frame, index }) => labels.get(frame)?.[index]),
      missing,
      main.format,
    ),
    names,
    title: isCorner && whatCornerHeads(mainFrame, records, level) !== "column" ? "" : main.heading,
    side: "row",
    origin: "column",
    column,
    isHeld: held.length > 0,
    alike: [],
  };
}

/** What a row of headings is called: by its corner, or for the lowest, by a title such as "Week". */
function titleOfRow(frame: Frame, records: Records, level: number): string {
  const { headingRows, titles } = frame;
  const corner = level < 0 ? "" : cornerOf(frame, records, headingRows[level]);
  const kind = headingKind(corner);
  // A word that we do not know is as often the measure.
  const namesLabels = kind !== undefined && !isAmong(kind, "value", "count", "duration", "note");
  const isFirstHeading = corner === records.columns[0]?.headings[level];
  if (namesLabels && !isFirstHeading && whatCornerHeads(frame, records, level) === "row") return corner;
  const above = level === headingRows.length - 1 ? titles : [];
  return above.find(({ text }) => isHeadingOf(text, "time", "group"))?.text ?? "";
}

/** One for each row of headings. Blocks may differ in how many they have, so these count up from the lowest. */
export function headingVariables(
  { frames, mainFrame }: Table,
  records: Records,
  missing: Choices["missing"],
): Variable[] {
  const depth = Math.max(...frames.map(({ headingRows }) => headingRows.length));
  return series(1, depth).map((up): Variable => {
    const rowIn = ({ headingRows }: Frame): number | undefined => headingRows[headingRows.length - up];
    const texts = records.columns.map(({ headings }) => headings[headings.length - up] ?? "");
    return {
      ...levelsOf(texts, missing),
      names: distinct([mainFrame, ...frames].flatMap((frame) => rowIn(frame) ?? [])).map((row) => String(row + 1)),
      title: titleOfRow(mainFrame, records, mainFrame.headingRows.length - up),
      side: "column",
      origin: "heading",
      row: rowIn(mainFrame),
      isHeld: records.columns.some(({ frame, place }, i) => frame.sheet.textAt(rowIn(frame) ?? -1, place) !== texts[i]),
      alike: [],
    };
  });
}
