import { MOST_GROUPS } from "../limits";
import { nameKind } from "../vocabulary";
import { headingIn } from "./first-column";
import { isSubjectHeading, isTimeHeading } from "./heading-words";
import { NO_LABEL, readLabels, textOf, type Label, type Labels } from "./labels";
import { badCell, type Line } from "./line";
import { startOfValues } from "./numbers";

// Guards for a table that must have a row for each subject.

/** From here on, two columns that cross in full and in turn are no coincidence. */
const TELLING_ROWS = 8;
/** So many of the first column's labels show what kind they are. */
const LABELS_JUDGED = 20;
/** Labels that stand this often on average recur by design, and not by a slip. */
const RECURRING = 1.5;

const rowsIn = (labels: readonly Label[]): number => labels.reduce((total, { count }) => total + count, 0);

/** Does each label of one line stand once beside each of the other, with one of them in unbroken runs? */
function areCrossed(lines: readonly Line[], start: number): boolean {
  const isInRuns = (line: Line): boolean => line.cellAt(start) === line.cellAt(start + 1);
  if (lines.filter(isInRuns).length !== 1) return false;
  const read = (most?: number): Labels[] =>
    lines.map((line) => readLabels(line, { isWanted: (at) => at >= start, most }));
  if (read(MOST_GROUPS).every(({ labels }) => labels.length === MOST_GROUPS)) return false;
  const [a, b] = read();
  const [rows, sizes] = [rowsIn(a.labels), [a.labels.length, b.labels.length]];
  if (rows < TELLING_ROWS || sizes.includes(1) || sizes[0] * sizes[1] !== rows) return false;
  const places = [...a.marks.keys()].filter((index) => a.marks[index] !== NO_LABEL);
  const { marks } = isInRuns(lines[0]) ? a : b;
  const pairs = new Set(places.map((index) => a.marks[index] * rows + b.marks[index]));
  return pairs.size === rows && places.every((index, i) => !(marks[index] < marks[places[i - 1]]));
}

/** Refuses a long table, and one whose rows are the conditions. `names` are the first column's, if it holds no values. */
export function checkRowsAreSubjects(lines: readonly Line[], names: Labels | undefined): void {
  const start = startOfValues(lines.slice(1));
  if (lines.length < 2 || start === lines[0].length) return;
  const heading = headingIn(lines[0], start) ?? "";
  const labels = names?.labels.filter(({ firstIndex, isNone }) => firstIndex >= start && !isNone) ?? [];
  const kinds = isSubjectHeading(heading)
    ? []
    : labels.slice(0, LABELS_JUDGED).map(({ content }) => nameKind(textOf(content)));
  const areAcross = lines.slice(1).every((line) => nameKind(headingIn(line, start) ?? "") === "individual");
  const areConditions =
    (kinds.length > 1 && kinds.every((kind) => kind === "occasion" || kind === "time")) ||
    (isTimeHeading(heading) && (names || areAcross)) ||
    (areAcross && kinds.includes("control"));
  const recurs = labels.length > 1 && rowsIn(labels) >= RECURRING * labels.length;
  const isLong =
    (recurs && (areConditions || isSubjectHeading(heading))) ||
    (lines.length > 2 && areCrossed(lines.slice(0, 2), start));
  if (!isLong && !areConditions) return;
  const reason = isLong
    ? "in a column whose entries recur, as in a long table. Use FRIEDMAN.TEST(RANKS.PIVOT(values, conditions, ids))."
    : "in a column of occasions or conditions, but each row must be a subject. Use TRANSPOSE(table) or, if the rows are your blocks, leave this column out.";
  throw badCell(lines[0], heading ? start - 1 : start, reason);
}
