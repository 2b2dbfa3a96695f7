import { headingKind, isControl, mayBeResult, nameKind, saysId } from "../../vocabulary";
import { counts, distinct, hasEvenSteps, isLaidOut, isMonotone, isRound, share } from "../patterns";
import { isDateFormat, numberIn, type Sheet } from "../sheet";

/** A row near the top that has numbers in it. */
export interface TopRow {
  sheet: Sheet;
  row: number;
  /** The next rows that hold anything. */
  below: number[];
  columns: number[];
  numeric: number[];
  /** Each column has a heading of its own above this row. */
  isNamed: boolean;
}

const LABEL_KINDS = /^(?:subject|numbering|replicate|block|order|group|trait|time)$/;

/** 0, 1, 2, 0, 1, 2: the same rising numbers under each of several headings. */
function startsAgain(numbers: number[]): boolean {
  const runs: number[][] = [];
  for (const number of numbers) (number === numbers[0] ? runs[runs.push([]) - 1] : runs[runs.length - 1]).push(number);
  const agrees = (run: number[]): boolean => run.every((own, i) => i >= runs[0].length || own === runs[0][i]);
  return runs.length > 1 && runs.every((run) => run.length > 1 && isMonotone(run) && agrees(run));
}

/** Are its numbers headings, such as years, doses or the numbers of replicates? Undefined where they could be either. */
export function areHeadings({ sheet, row, below, columns, numeric, isNamed }: TopRow): boolean | undefined {
  const places = numeric.filter((column) => sheet.kindAt(row, column) === "number");
  const tops = places.map((column) => numberIn(sheet.cellAt(row, column)));
  const rests = places.map((column) => below.map((own) => numberIn(sheet.cellAt(own, column))).filter(Number.isFinite));
  if (share(rests, ({ length }) => length === 0) > 0.5) return false;

  const cornerAt = columns.filter((column) => column < places[0] && sheet.kindAt(row, column) === "word").pop();
  const corner = cornerAt === undefined ? "" : sheet.textAt(row, cornerAt);
  const firstColumn = cornerAt ?? columns[0];
  const labels = firstColumn < places[0] ? below.map((own) => sheet.textAt(own, firstColumn)).filter(Boolean) : [];
  const isSeries = tops.length > 1 && isMonotone(tops) && (tops.every(isRound) || hasEvenSteps(tops));
  const arePatterned = isSeries || startsAgain(tops) || (tops.length > 5 && isLaidOut(tops));
  if (LABEL_KINDS.test(headingKind(corner) ?? "") && !labels.includes(corner) && tops.length > 1) {
    const namesGroup = labels.some(isControl) && nameKind(corner) === "treatment";
    const areCodes =
      tops.every(Number.isInteger) && (saysId(corner) || (tops.length > 5 && distinct(tops).length <= 3));
    if (!namesGroup && (areCodes || (arePatterned && (!isNamed || tops.length > 3)))) return true;
  }
  const firstLabels = below.map((own) => sheet.kindAt(own, columns[0]));
  const lacksLabel =
    columns[0] < places[0] && !sheet.isFilledAt(row, columns[0]) && share(firstLabels, (kind) => kind === "word") > 0.9;
  if (lacksLabel && tops.length > 3 && isMonotone(tops)) return true;
  if (isNamed) return false;

  const isShownAs = (test: (format: string) => boolean): boolean =>
    places.every((column) => test(sheet.formatAt(row, column)) && !test(sheet.formatAt(below[0], column)));
  const isApart = (top: number, i: number): boolean => top < Math.min(...rests[i]) || top > Math.max(...rests[i]);
  const isYear = (top: number, i: number): boolean =>
    top >= 1900 &&
    top <= 2100 &&
    isApart(top, i) &&
    rests[i].every((own) => Math.abs(own - top) > 50 || !Number.isInteger(own));
  const areText = places.every(
    (own) => typeof sheet.cellAt(row, own) === "string" && typeof sheet.cellAt(below[0], own) === "number",
  );
  const isBold = sheet.marks.boldRows.has(row) && !sheet.marks.boldRows.has(below[0]);
  const areDistinct = distinct(tops).length === tops.length;
  const lookApart = isBold || areText || isShownAs(isDateFormat) || isShownAs((format) => format.includes("%"));
  if (lookApart || (tops.every(Number.isInteger) && tops.every(isYear))) return true;
  if (startsAgain(tops) && tops.every(isRound) && (tops.length > 4 || share(rests.flat(), Number.isInteger) < 0.5))
    return true;
  if (tops.length > 3 && (counts(tops) || (isSeries && share(rests.flat(), isRound) < 0.5))) return true;

  const isUnlabelled = corner === "" && labels.length > 1 && labels.length >= below.length / 2;
  const overSubjects =
    labels.length > 1 && share(labels, (own) => /^(?:individual|replicate)$/.test(nameKind(own) ?? "")) > 0.6;
  if (areDistinct && (isUnlabelled || (overSubjects && !nameKind(corner)?.match(/individual|replicate/)))) return true;
  const words = numeric
    .filter((column) => sheet.kindAt(row, column) === "word")
    .map((column) => sheet.textAt(row, column));
  if (words.length > 0 && !words.every(mayBeResult))
    return (isMonotone(tops) && tops.every(isRound)) || words.length > tops.length || undefined;
  const areOverDecimals = tops.every(Number.isInteger) && share(rests.flat(), Number.isInteger) < 1 / 3;
  if (
    arePatterned &&
    (areOverDecimals ||
      (tops.length > 2 && rests[0].length > 2 && share(rests.flat(), isRound) < 0.5) ||
      (tops.length > 2 && rests[0].length > 2 && tops.every(isApart)))
  )
    return tops.length > 2 && counts(tops) ? true : undefined;
  return false;
}
