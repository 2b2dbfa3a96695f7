import { badInput } from "../errors";
import { checkGroupCount } from "../limits";
import { groupsOf, hasNumbers, matchedOf, type ColumnsWithNotes, type Groups, type Matched } from "../samples";
import { listed, quoted } from "../wording";
import { kindOfFirstColumn, withTopRowAsHeadings } from "./first-column";
import { checkNoCodesAmong } from "./group-codes";
import { isEmpty, tooFewGroups } from "./labelled-table";
import { readLabels, summaryNotes } from "./labels";
import { checkNoSummaryColumn } from "./last-column";
import { badCell, columnsOf, type Line } from "./line";
import { missingCodeNotes } from "./missing-codes";
import { startOfValues } from "./numbers";
import type { CellRange } from "./range";
import { readLabelled } from "./read-labelled";
import { checkNotWords, reviewLines, scanTogether, toColumn } from "./read-lines";
import { checkRowsAreSubjects } from "./subject-rows";
import { summaryLabels } from "./summary-labels";

// The reader of formulas that take one table for all their groups or conditions.

/** `all` has the empty columns too, which count in a column's place. */
function readColumnsOf(all: readonly Line[], kind: string, isWanted?: (index: number) => boolean): ColumnsWithNotes {
  const lines = all.filter((line) => !isEmpty(line));
  checkGroupCount("table", lines.length);
  checkNoCodesAmong(lines);
  const read = scanTogether(lines, isWanted);
  checkNotWords(read.slice(read.length > 2 ? 1 : 0));
  checkNoSummaryColumn(read);
  const notes = reviewLines(read);
  const columns = read.map((scanned, i) => ({
    ...toColumn([scanned], scanned.cells, `${kind} ${i + 1}`),
    place: all.indexOf(lines[i]),
  }));
  return { columns, notes };
}

function readWide(table: CellRange): ColumnsWithNotes {
  const all = columnsOf(table);
  const lines = all.filter((line) => !isEmpty(line));
  const kind = kindOfFirstColumn(lines);
  if (kind !== "names" && kind !== "ids") return readColumnsOf(all, "Group");
  const reason =
    kind === "names"
      ? "in a column of text that could name groups or subjects. If groups, give it as groups and the numbers as table; if subjects, leave it out."
      : "in a column that numbers the rows. Leave it out of the range.";
  throw badCell(lines[0], startOfValues(lines.slice(1)), reason);
}

/** Leaves out the columns that have no number, and says so. */
function filledOnly({ columns, notes }: ColumnsWithNotes): ColumnsWithNotes {
  const empty = columns.filter((column) => !hasNumbers(column));
  const names = listed(
    empty.slice(0, 5).map(({ name }) => quoted(name)),
    "and",
  );
  return {
    columns: columns.filter(hasNumbers),
    notes: [
      ...notes,
      ...(empty.length > 0 ? [`Left out, having no numbers: ${names}.`] : []),
      ...missingCodeNotes(columns.map(({ cells }) => cells)),
    ],
  };
}

export function readGroupTable(table: CellRange, groups: CellRange | null, { fewestGroups = 2 } = {}): Groups {
  const { columns, notes } = filledOnly(groups ? readLabelled(table, groups) : readWide(table));
  if (columns.length < fewestGroups) {
    const advice = ["Give a column for each group or, as groups, a label for each row.", ...notes.slice(0, 1)];
    throw tooFewGroups(table.name, columns.length, advice.join(" "));
  }
  return groupsOf(columns, notes);
}

/** A row for each subject and a column for each condition. */
export function readSubjectTable(table: CellRange): Matched {
  const all = columnsOf(table);
  const filled = all.filter((line) => !isEmpty(line));
  const lines = withTopRowAsHeadings(filled);
  const kind = kindOfFirstColumn(lines);
  const names = kind && readLabels(lines[0]);
  checkRowsAreSubjects(lines, names);
  if (kind === "doubt") {
    const reason =
      "in a column that could number the subjects or hold values. If IDs, leave it out; if values, leave out the headings.";
    throw badCell(lines[0], startOfValues(lines), reason);
  }
  const conditions = all
    .map((line) => lines[filled.indexOf(line)] ?? line)
    .slice(names ? all.indexOf(filled[0]) + 1 : 0);
  const summaries = names ? summaryLabels(names) : [];
  const read = readColumnsOf(conditions, "Condition", (index) =>
    summaries.every(({ firstIndex }) => firstIndex !== index),
  );
  const { columns, notes } = filledOnly(read);
  if (columns.length < 2) {
    throw badInput(
      `${table.name} has fewer than two columns of numbers. Give a row for each subject and a column for each condition.`,
    );
  }
  return matchedOf(columns, [
    ...(names ? ["The first column names the subjects, and was passed over."] : []),
    ...summaryNotes(summaries),
    ...notes,
  ]);
}
