import type { Factor, LongData } from "../factors";
import { counted } from "../wording";
import { isNumeric } from "./content";
import { scanLabelled } from "./labelled-table";
import { countUnlabelled, groupingOf, groupName, NO_LABEL, readLabels, type Grouping } from "./labels";
import { badCell, contentAt, findCell, placeAt, wholeOf } from "./line";
import { missingCodeNotes } from "./missing-codes";
import { isValueIn, unitOf } from "./numbers";
import { checkAligned, type CellRange } from "./range";
import { subjectReader } from "./subject-ids";
import { unitNotes } from "./read-lines";

// The long table of two factors: a column of values, two of labels, and perhaps one of subjects' ids.

export function readFactors(
  values: CellRange,
  first: CellRange,
  second: CellRange,
  ids: CellRange | null = null,
): LongData {
  for (const other of [first, second, ids]) if (other) checkAligned(values, other);
  const line = wholeOf(values);
  const firstValue = findCell(line, isValueIn(unitOf(line)));
  const hasNumber = (index: number): boolean => isNumeric(contentAt(line, index));
  const groupings = [first, second].map((range) => {
    const labels = readLabels(wholeOf(range), { beside: [line] });
    countUnlabelled(labels, hasNumber);
    return groupingOf(labels, firstValue);
  });
  // A row counts only with both labels, so a heading or a summary need be known in just one of them.
  const marks = groupings[0].marks.map((mark, index) => (groupings[1].marks[index] === NO_LABEL ? NO_LABEL : mark));
  const { read, notes } = scanLabelled(line, { ...groupings[0], marks });
  const unlabelled = marks.filter((mark, index) => mark === NO_LABEL && hasNumber(index)).length;
  const factorOf = (grouping: Grouping): Factor => ({
    name: grouping.heading ?? grouping.line.range.name,
    names: grouping.labels.map((label) => groupName(label, grouping)),
    codes: grouping.marks,
  });
  const idLine = ids ? wholeOf(ids) : undefined;
  const subjectAt = idLine && subjectReader(idLine);
  return {
    values: read.cells,
    factors: [factorOf(groupings[0]), factorOf(groupings[1])],
    subjects: subjectAt && marks.map((_, index) => (Number.isNaN(read.cells[index]) ? NO_LABEL : subjectAt(index))),
    refuseSubject: (index, earlier, reason) => badCell(idLine!, index, `as in ${placeAt(idLine!, earlier)}, ${reason}`),
    notes: [
      ...unitNotes([read]),
      ...(unlabelled > 0 ? [`Left out: ${counted(unlabelled, "row")} without both labels.`] : []),
      ...new Set(groupings.flatMap((grouping) => grouping.notes)),
      ...notes,
      ...missingCodeNotes([read.cells]),
    ],
  };
}
