import { nameKind } from "../vocabulary";
import { isNumeric } from "./content";
import { headingIn } from "./first-column";
import { isSubjectHeading, isTimeHeading } from "./heading-words";
import { NO_LABEL, readLabels, textOf, withoutLabels, type Labels } from "./labels";
import { badCell, findAcross, type Line } from "./line";

// Guards for a table that must have a row for each subject.

/** From here on, two columns that cross in full and in turn are no coincidence. */
const TELLING_ROWS = 8;
const PIVOT = "FRIEDMAN.TEST(RANKS.PIVOT(values, conditions, ids))";

const rowsIn = ({ labels }: Labels): number => labels.reduce((total, { count }) => total + count, 0);

/** Does each label of one stand once beside each of the other, with one of them in unbroken runs? */
function areCrossed(a: Labels, b: Labels): boolean {
  const rows = rowsIn(a);
  const sizes = [a.labels.length, b.labels.length];
  if (rows < TELLING_ROWS || sizes.includes(1) || sizes[0] * sizes[1] !== rows) return false;
  const places = [...a.marks.keys()].filter((index) => a.marks[index] !== NO_LABEL);
  const isInRuns = ({ marks }: Labels): boolean => places.every((index, i) => !(marks[index] < marks[places[i - 1]]));
  return new Set(places.map((index) => `${a.marks[index]} ${b.marks[index]}`)).size === rows && [a, b].some(isInRuns);
}

/** Refuses a long table, and one whose rows are the conditions. `areNames` where the first column holds no values. */
export function checkRowsAreSubjects(lines: readonly Line[], areNames: boolean): void {
  const start = findAcross(lines.slice(1), isNumeric);
  if (lines.length < 2 || start === lines[0].length) return;
  const labelsOf = (line: Line, most?: number): Labels =>
    withoutLabels(readLabels(line, { isWanted: (index) => index >= start, most }), ({ isNone }) => isNone);
  const heading = headingIn(lines[0], start) ?? "";
  const refuse = (reason: string): never => {
    throw badCell(lines[0], heading ? start - 1 : start, reason);
  };
  const isUnderSubjects = areNames && isSubjectHeading(heading);
  // Reading stops early among measurements, which seldom repeat.
  const first = labelsOf(lines[0], areNames ? undefined : Math.min(1000, lines[0].length / 2 + 1));
  const recurs = rowsIn(first) >= 1.5 * first.labels.length && first.labels.length > 1;
  if (recurs && (isUnderSubjects || (lines.length > 2 && areCrossed(first, labelsOf(lines[1], rowsIn(first) / 2 + 1)))))
    refuse(`in a column whose entries recur, as in a long table. Use ${PIVOT}.`);
  const kindsOf = (names: string[]): unknown[] => names.slice(0, 20).map(nameKind);
  const kinds = areNames && !isUnderSubjects ? kindsOf(first.labels.map(({ content }) => textOf(content))) : [];
  const areOccasions = kinds.length > 1 && kinds.every((kind) => kind === "occasion" || kind === "time");
  const areAcross = kindsOf(lines.slice(1).map((line) => headingIn(line, start) ?? "")).every(
    (kind) => kind === "individual",
  );
  if (
    areOccasions ||
    (isTimeHeading(heading) && (areNames || recurs || areAcross)) ||
    (areAcross && kinds.includes("control"))
  ) {
    refuse(
      recurs
        ? `in a column of occasions that recur, as in a long table. Use ${PIVOT}.`
        : "in a column of occasions or conditions, but each row must be a subject. Use TRANSPOSE(table) or, if the rows are your blocks, leave this column out.",
    );
  }
}
