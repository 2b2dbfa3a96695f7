import type { Outcome } from "../dataset";
import { badInput, FormulaError } from "../errors";
import { checkGroupCount } from "../limits";
import { listed, quoted, shorten } from "../wording";
import { isNumeric, shownAs } from "./content";
import { plainWords, splitOccasion } from "../vocabulary";
import { shareDecimalMark } from "./decimal-mark";
import { checkIsOutcome } from "./group-codes";
import { checkHeadings, checkNumericHeadings } from "./headings";
import { isEmpty, readLabelledTable, scanLabelled, tooFewGroups } from "./labelled-table";
import { groupName, splitByLabel, textOf } from "./labels";
import { columnsOf, contentAt, findAcross, hasCell, type Line } from "./line";
import { isValueIn, scanLine, unitOf, type ScannedLine } from "./numbers";
import { checkAligned, type CellRange } from "./range";
import { dropSummaryRows } from "./summary-rows";

// The reader of the .EACH formulas. An outcome that cannot be read keeps its place, with the cause.

export interface Outcomes {
  /** Of the groups. */
  names: string[];
  outcomes: Outcome[];
}

const MOST_HEADING_ROWS = 10;

/** The outcomes' names, from the line of headings that best tells them apart: not a title, and not their units. */
function namesOf(lines: readonly Line[], start: number): string[] {
  const candidates = Array.from({ length: Math.min(start, MOST_HEADING_ROWS) }, (_, index) =>
    lines.map((line) => contentAt(line, index)).map((content) => (content.kind === "blank" ? "" : textOf(content))),
  );
  const variety = (names: string[]): number => new Set(names.filter(Boolean)).size;
  const best = candidates.reduce((a, b) => (variety(b) > variety(a) ? b : a), []);
  return lines.map((_, i) => shorten(best[i] || `Outcome ${i + 1}`));
}

function attempt<T>(read: () => T): T | string {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormulaError) return error.message;
    throw error;
  }
}

const toOutcome = (name: string, read: Float64Array[] | string): Outcome =>
  typeof read === "string" ? { measure: { name }, columns: [], problem: read } : { measure: { name }, columns: read };

/** `most` is how many groups the test can take. */
export function readEachGrouped(values: CellRange, groups: CellRange, most: number): Outcomes {
  const { grouping, alongside } = readLabelledTable(values, groups);
  const { labels, start } = grouping;
  checkGroupCount(groups.name, labels.length);
  if (labels.length < 2)
    throw tooFewGroups(groups.name, labels.length, "Give a label for each row of values, or for each column.");
  if (labels.length > most) {
    const first = listed(
      labels.slice(0, 3).map(({ content }) => shownAs(content)),
      "and",
    );
    throw badInput(
      `${groups.name} has ${labels.length} labels, starting ${first}, and this test takes two. Use KRUSKAL.EACH for more.`,
    );
  }
  const filled = alongside.filter((line) => !isEmpty(line));
  // Over outcomes in rows, a row with no number names the samples.
  const first = groups.rows.length === 1 ? filled.findIndex((line) => hasCell(line, isNumeric)) : 0;
  const lines = filled.slice(Math.max(0, first));
  shareDecimalMark([values], true);
  const read = (line: Line): Float64Array[] => {
    checkIsOutcome(line);
    return splitByLabel(scanLabelled(line, grouping).read.cells, grouping);
  };
  return {
    names: labels.map((label) => groupName(label, grouping)),
    outcomes: namesOf(lines, start).map((name, i) =>
      toOutcome(
        name,
        attempt(() => read(lines[i])),
      ),
    ),
  };
}

/** The column of y for each of x: the one with its heading, an occasion aside, or else the one in its place. */
function partnersOf(firsts: Line[], seconds: Line[]): Line[] {
  const [xs, ys] = [firsts, seconds].map((lines) => namesOf(lines, findAcross(lines, isNumeric)));
  const placesBy = (keyOf: (name: string) => string): number[] => {
    const places = new Map(ys.map((name, i) => [keyOf(name), i]));
    return xs.map((name, i) => (keyOf(name) === keyOf(ys[i]) ? i : (places.get(keyOf(name)) ?? -1)));
  };
  const [exact, loose] = [placesBy(String), placesBy((name) => plainWords(splitOccasion(name)?.rest ?? name))];
  const places = [exact, loose].find((order) => !order.includes(-1) && new Set(order).size === order.length);
  if (places) return places.map((place) => seconds[place]);
  const stray = loose.findIndex((place, i) => place >= 0 && place !== i);
  if (stray < 0) return seconds;
  throw badInput(
    `${quoted(xs[stray])} is column ${stray + 1} of x but column ${loose[stray] + 1} of y. Give both the same outcomes or, if these pairs are meant, leave the headings out.`,
  );
}

export function readEachPaired(x: CellRange, y: CellRange): Outcomes {
  checkAligned(x, y);
  const [firsts, seconds] = [columnsOf(x), columnsOf(y)];
  if (firsts.length !== seconds.length) throw badInput("x and y must have the same columns, one for each outcome.");
  shareDecimalMark([x, y], true);
  const partners = partnersOf(firsts, seconds);
  const pairs = firsts.map((line, i) => [line, partners[i]]).filter((pair) => !pair.every(isEmpty));
  const start = pairs.reduce(
    (first, pair) => Math.min(first, findAcross(pair, isValueIn(unitOf(pair[0])))),
    x.rows.length,
  );
  const scan = (pair: Line[]): ScannedLine[] => {
    checkIsOutcome(pair[0]);
    const read = pair.map((line) => scanLine(line, start, unitOf(pair[0])));
    for (const line of read) checkHeadings(line);
    checkNumericHeadings(read);
    return read;
  };
  const scanned = pairs.map((pair) => attempt(() => scan(pair)));
  dropSummaryRows(scanned.flatMap((read) => (typeof read === "string" ? [] : read)));
  const cells = scanned.map((read) => (typeof read === "string" ? read : read.map((line) => line.cells)));
  const names = namesOf(
    pairs.map(([line]) => line),
    start,
  );
  return { names: [x.name, y.name], outcomes: names.map((name, i) => toOutcome(name, cells[i])) };
}
