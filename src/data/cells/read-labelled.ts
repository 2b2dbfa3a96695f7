import { checkGroupCount } from "../limits";
import { columnOf, type ColumnsWithNotes } from "../samples";
import { isNumeric, labelKeyOf } from "./content";
import { countsBeside, kindOfFirstColumn } from "./first-column";
import { readLabelledTable, scanLabelled, type LabelledTable } from "./labelled-table";
import { groupName, NO_LABEL, splitByLabel } from "./labels";
import { badCell, contentAt, findCell, type Line } from "./line";
import type { CellRange } from "./range";
import { reviewLines, scanTogether, unitNotes } from "./read-lines";
import { isControl } from "../vocabulary";
import { isSubjectHeading, mayBeGroupHeading } from "./heading-words";

// The groups of a table that comes with a label for each row, or for each column.

function readLong({ grouping, alongside: [line] }: LabelledTable): { cells: Float64Array[]; notes: string[] } {
  const { read, notes } = scanLabelled(line, grouping);
  return { cells: splitByLabel(read.cells, grouping), notes: [...unitNotes([read]), ...notes] };
}

/** Refuses a first row or column that numbers the subjects or the replicates. */
function checkNoNumbering({ grouping: { labels }, alongside }: LabelledTable, [first, ...others]: Line[]): void {
  const fewest = [isSubjectHeading, mayBeGroupHeading].some((test) => test(labels[0]?.key ?? "")) ? 2 : undefined;
  const isHeadingLine = labels[0]?.count === 1 && !isControl(labels[0].key) && countsBeside(first, others, fewest);
  const numbering = isHeadingLine ? first : kindOfFirstColumn(alongside) === "ids" && alongside[0];
  if (!numbering) return;
  const reason = "in a row or column that numbers the others. Leave it out of the range.";
  throw badCell(numbering, findCell(numbering, isNumeric), reason);
}

/** Each labelled row or column is read as a sample, and those of one label are pooled. */
function readBlock(labelled: LabelledTable): { cells: Float64Array[]; notes: string[] } {
  const { grouping, across } = labelled;
  const { marks, labels } = grouping;
  const lines = across().filter((_, index) => marks[index] !== NO_LABEL);
  const owners = marks.filter((mark) => mark !== NO_LABEL);
  // The table may start with the labels themselves, which may be numbers.
  const startsWithLabel = lines.every((line, i) => labelKeyOf(contentAt(line, 0)) === labels[owners[i]].key);
  const bare = lines.map((line): Line => ({ ...line, cellAt: (index) => (index === 0 ? null : line.cellAt(index)) }));
  if (!startsWithLabel) checkNoNumbering(labelled, lines);
  const read = scanTogether(startsWithLabel ? bare : lines);
  const notes = reviewLines(read);
  const parts = labels.map((): number[] => []);
  read.forEach(({ cells }, i) => cells.forEach((value) => Number.isNaN(value) || parts[owners[i]].push(value)));
  const pooled = lines.length > labels.length ? ["The rows or columns of each label were pooled into one sample."] : [];
  return { cells: parts.map((values) => Float64Array.from(values)), notes: [...notes, ...pooled] };
}

export function readLabelled(table: CellRange, groups: CellRange): ColumnsWithNotes {
  const labelled = readLabelledTable(table, groups);
  const { grouping } = labelled;
  checkGroupCount(groups.name, grouping.labels.length);
  const { cells, notes } = labelled.alongside.length === 1 ? readLong(labelled) : readBlock(labelled);
  const areCodes = grouping.labels.every(({ content }) => isNumeric(content));
  const columns = grouping.labels.map((label, i) => ({
    ...columnOf(groupName(label, grouping), cells[i]),
    label: label.content,
    place: areCodes ? undefined : i,
  }));
  return { columns, notes: [...labelled.notes, ...notes] };
}
