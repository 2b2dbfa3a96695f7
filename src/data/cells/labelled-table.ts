import { badInput, type FormulaError } from "../errors";
import { counted } from "../wording";
import { isMissing, shownAs } from "./content";
import { checkNumericHeadings } from "./headings";
import { countUnlabelled, groupingOf, NO_LABEL, readGroupLabels, type Grouping } from "./labels";
import { columnsOf, contentAt, hasCell, rowsOf, wholeOf, widthOf, type Line } from "./line";
import { isValue, scanLine, startOfValues, unitOf, type ScannedLine } from "./numbers";
import { isBlock, type CellRange } from "./range";
import { dropSummaryRows } from "./summary-rows";

/** A table with a label for each of its rows, or for each of its columns. */
export interface LabelledTable {
  grouping: Grouping;
  /** The lines that run alongside the labels, and so hold a value for each. */
  alongside: Line[];
  /** The lines that each have one label. */
  across(): Line[];
  notes: string[];
}

function labelsRows(table: CellRange, groups: CellRange): boolean {
  const [height, width] = [table.rows.length, widthOf(table)];
  const isColumn = groups.rows.length > 1 || groups.size === 1;
  const fits = groups.size === (isColumn ? height : width);
  if (!isBlock(groups) && (fits || (!isBlock(table) && groups.size === table.size))) return fits ? isColumn : !isColumn;
  throw badInput(
    `${groups.name} has ${counted(groups.size, "cell")}, and ${table.name} has ${counted(height, "row")} and ${counted(width, "column")}. ` +
      "Give one column with a label for each row, or one row with a label for each column.",
  );
}

export const tooFewGroups = (name: string, count: number, advice: string): FormulaError =>
  badInput(
    `${name} has ${count === 1 ? "only one group with numbers, and two are needed" : "no group with numbers"}. ${advice}`,
  );

export function readLabelledTable(table: CellRange, groups: CellRange): LabelledTable {
  const isByRows = labelsRows(table, groups);
  const alongside = isByRows ? columnsOf(table) : rowsOf(table);
  const labels = readGroupLabels(wholeOf(groups), alongside);
  const grouping = groupingOf(labels, startOfValues(alongside));
  const hasValue = (index: number): boolean =>
    index >= grouping.start &&
    (labels.marks[index] !== NO_LABEL || alongside.some((line) => isValue(contentAt(line, index))));
  countUnlabelled(labels, hasValue);
  const passedOver = labels.marks.filter(
    (mark, index) => (mark === NO_LABEL || labels.labels[mark].isNone) && hasValue(index),
  ).length;
  const answers = labels.labels.filter(({ isNone, content }) => isNone && !isMissing(content));
  const which = answers.length > 0 ? `, such as ${shownAs(answers[0].content)}` : "";
  const count = counted(passedOver, isByRows ? "row" : "column");
  const notes = passedOver > 0 ? [`Left out: ${count} with no group${which}.`] : [];
  return {
    grouping,
    alongside,
    across: () => (isByRows ? rowsOf(table) : columnsOf(table)),
    notes: [...notes, ...grouping.notes],
  };
}

/** The values that have a label. A label that stands once, first or last, may be a heading's or a summary's. */
export function scanLabelled(line: Line, { labels, marks, heading }: Grouping): { read: ScannedLine; notes: string[] } {
  const read = scanLine(line, 0, unitOf(line), (index) => marks[index] !== NO_LABEL);
  if (heading === undefined && labels[0]?.count === 1) checkNumericHeadings([read]);
  return { read, notes: labels[labels.length - 1]?.count === 1 ? dropSummaryRows([read]) : [] };
}

export const isEmpty = (line: Line): boolean => !hasCell(line, ({ kind }) => kind !== "blank");
