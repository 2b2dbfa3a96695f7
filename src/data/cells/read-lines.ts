import { countIn, firstNumberIn, hasNumbers, type SampleColumn } from "../samples";
import { shorten } from "../wording";
import { checkHeadings, checkNumericHeadings } from "./headings";
import { contentAt, findAcross, type Line } from "./line";
import { notANumber } from "./not-a-number";
import { isValueIn, mixedUnits, scanLine, unitOf, type ScannedLine } from "./numbers";
import { unitKeyOf } from "./quantity";
import { dropSummaryRows } from "./summary-rows";

/** Comparing each line's headings with every other's grows as the square, so past this many each is judged alone. */
const MOST_COMPARED = 100;

/** Reads lines of one range that stand side by side. Their headings end at the first place where any has a number. */
export function scanTogether(lines: readonly Line[], isWanted?: (index: number) => boolean): ScannedLine[] {
  const units = lines.map(unitOf);
  const plain = lines.filter((_, i) => units[i] === undefined);
  const unit = findAcross(plain, isValueIn(undefined)) < (plain[0]?.length ?? 0) ? undefined : units.find(Boolean);
  const start = findAcross(lines, isValueIn(unit));
  const read = lines.map((line) => scanLine(line, start, unit, isWanted));
  // In a row of headings, Na or - is one more.
  const isHeadingRow = read.some(({ headings }) => headings.some(({ index }) => index === start - 1));
  for (const { line, headings } of start > 0 ? read : []) {
    const content = contentAt(line, start - 1);
    if (content.kind === "missing" && headings.length === 0 && (isHeadingRow || content.text === "Na"))
      headings.push({ text: content.text, key: content.key, index: start - 1 });
  }
  return read;
}

/** Refuses lines of nothing but words, at the first that is no heading. */
export function checkNotWords(lines: readonly ScannedLine[]): void {
  const worded = lines.find(({ headings }) => headings.length > 1);
  if (!worded || lines.some(hasNumbers)) return;
  const [first, ...others] = worded.headings;
  const { index } = others.some(({ key }) => key === first.key) ? first : others[0];
  throw notANumber(worded.line, index, "and no numbers.");
}

export function unitNotes(lines: readonly ScannedLine[]): string[] {
  const units = [...new Set(lines.flatMap(({ unit }) => unit ?? []))];
  return units.length > 0 ? [`Numbers were read from text with the unit ${units.join(" or ")}.`] : [];
}

function checkUnits(lines: readonly ScannedLine[]): void {
  const filled = lines.filter(hasNumbers);
  const keyOf = ({ unit }: ScannedLine): string => unitKeyOf(unit ?? "");
  const odd = filled.find((line) => keyOf(line) !== keyOf(filled[0]));
  if (!odd) return;
  const [blamed, other] = odd.unit ? [odd, filled[0]] : [filled[0], odd];
  throw mixedUnits(blamed.line, firstNumberIn(blamed.cells), other.unit);
}

/**
 * Applies the rules that look across all of a formula's lines: it refuses what would be misread, and takes summary
 * rows out. It gives the notes for a report. Two variables that are to be correlated may differ in unit.
 */
export function reviewLines(lines: readonly ScannedLine[], { mayDifferInUnit = false } = {}): string[] {
  for (const line of lines) checkHeadings(line, lines.length > MOST_COMPARED ? [line] : lines);
  if (!mayDifferInUnit) checkUnits(lines);
  checkNumericHeadings(lines);
  return [...unitNotes(lines), ...dropSummaryRows(lines)];
}

/** The lines as one column, named by the last heading. `cells` are their numbers together. */
export function toColumn(lines: readonly ScannedLine[], cells: Float64Array, fallback: string): SampleColumn {
  const headings = lines
    .flatMap((line) => line.headings)
    .sort((a, b) => a.index - b.index)
    .map(({ text }) => text);
  const summaries = lines.reduce((total, line) => total + line.summaries, 0);
  const skipped = cells.length - headings.length - summaries - countIn(cells);
  return { name: shorten(headings[headings.length - 1] ?? fallback), cells, headings, skipped };
}
