import { logChoose } from "../../../engine/math/masses";
import { listed } from "../../wording";
import { badCell, placeAt } from "../line";
import type { ScannedLine } from "../numbers";
import { possibleFooters, type Footer } from "./footers";
import { SUMMARIES } from "./statistics";

// Summary rows are known by the odds that they are a coincidence. docs/reading-cells-method.md gives the reasoning.

/** Below the first odds the rows are left out, above the second they are data, and in between they are refused. */
const LEAVE_OUT = 1e-5;
const REFUSE = 4e-4;
/** A mean under each of several lines is the commonest footer by far, so it is refused at longer odds. */
const REFUSE_MEANS = 3e-3;
/** How many times rarer a footer is with a row that we cannot name, or under only some of the lines. */
const UNKNOWN_ROW = 30;
const SOME_LINES = 3;
/** A footer of another length that fits nearly as well leaves the matter open. */
const RIVAL = 3;
/** In a wide table a row is a summary in most columns, so this many show every pattern that matters. */
const LINES_FOR_PATTERNS = 100;

/** Among many lines some match by chance. So unless most do, only those that speak for themselves are counted. */
const MOST_LINES = 0.6;
const TELLING = 1e-3;

const UNKNOWN = -1;
const COMMONEST_LATER = Math.min(...SUMMARIES.map(({ later }) => later));

/** The same summaries under some of the lines. */
interface Hypothesis {
  /** For each row, its place in SUMMARIES, or UNKNOWN. */
  kinds: number[];
  members: { line: number; footer: Footer }[];
  logOdds: number;
}

/** A kind for each row, none twice. Where a number is two summaries at once, `choice` picks between them. */
function kindsOf({ rows }: Footer, choice: number): number[] {
  const kinds: number[] = [];
  for (const { odds } of rows) {
    const unused: number[] = [];
    odds.forEach((kindOdds, kind) => kindOdds < Infinity && !kinds.includes(kind) && unused.push(kind));
    kinds.push(unused[Math.min(choice, unused.length - 1)] ?? UNKNOWN);
  }
  return kinds;
}

function weigh(kinds: number[], lines: Footer[][]): Hypothesis {
  const matching = lines.flatMap((footers, line) => {
    const footer = footers.find(({ rows }) => rows.length === kinds.length);
    const lineLogOdds =
      footer?.rows.reduce((total, { odds }, row) => total + Math.log(odds[kinds[row]] ?? 1), 0) ?? Infinity;
    return footer && lineLogOdds < Infinity ? [{ line, footer, lineLogOdds }] : [];
  });
  const isCommon = lines.length <= 2 || matching.length >= MOST_LINES * lines.length;
  const members = isCommon ? matching : matching.filter(({ lineLogOdds }) => lineLogOdds <= Math.log(TELLING));
  let logOdds = 0;
  kinds.forEach(
    (kind, row) => (logOdds += Math.log(SUMMARIES[kind]?.[row === 0 ? "asFirst" : "later"] ?? UNKNOWN_ROW)),
  );
  // One missing subject leaves a blank in every column, so more than two gaps tell no more.
  members.forEach(({ footer, lineLogOdds }, i) => (logOdds += lineLogOdds + (i < 2 ? Math.log(footer.gapChance) : 0)));
  logOdds += Math.log(members.reduce((most, { footer }) => Math.max(most, footer.fewDataOdds), 1));
  if (members.length < lines.length) logOdds += Math.log(SOME_LINES) + logChoose(lines.length, members.length);
  return { kinds, members, logOdds };
}

/** The least odds that a footer could add, since each summary stands in one row at most. */
function leastOdds({ rows, gapChance }: Footer): number {
  let product = gapChance;
  for (let kind = 0; kind < SUMMARIES.length; kind++) {
    let least = 1;
    for (const { odds } of rows) least = Math.min(least, odds[kind]);
    product *= least;
  }
  return product;
}

/** Drops the footers whose length rules them out however their rows are named, as nearly all under ratings are. */
function worthWeighing(footers: Footer[][]): Footer[][] {
  const byLength: number[] = [];
  for (const ofLine of footers) {
    for (const footer of ofLine) {
      const { length } = footer.rows;
      byLength[length] = (byLength[length] ?? COMMONEST_LATER ** (length - 1)) * leastOdds(footer);
    }
  }
  return footers.map((ofLine) => ofLine.filter(({ rows }) => byLength[rows.length] <= RIVAL * REFUSE_MEANS));
}

/** The least likely coincidence first. */
function hypothesesOn(lines: readonly Float64Array[]): Hypothesis[] {
  const footers = worthWeighing(lines.map(possibleFooters));
  const patterns = new Map<string, number[]>();
  for (const footer of footers.slice(0, LINES_FOR_PATTERNS).flat()) {
    for (const kinds of [kindsOf(footer, 0), kindsOf(footer, 1)]) patterns.set(kinds.join(), kinds);
  }
  return [...patterns.values()].map((kinds) => weigh(kinds, footers)).sort((a, b) => a.logOdds - b.logOdds);
}

interface SummaryRows {
  /** Chance is no explanation. Otherwise they may be data. */
  isSure: boolean;
  /** Of the summaries, from the top. A row that matches none has no name here. */
  names: string[];
  rows: { line: number; indexes: number[] }[];
}

/** The last numbers of lines that stand side by side, where they look like summaries of the rest. NaN is no value. */
export function findSummaryRows(lines: readonly Float64Array[]): SummaryRows | undefined {
  const [best, ...others] = hypothesesOn(lines);
  if (!best) return undefined;
  const names = best.kinds.flatMap((kind) => SUMMARIES[kind]?.name ?? []);
  const areMeans = names[0] === "mean" && lines.length > 1 && best.members.length === lines.length;
  if (!(best.logOdds <= Math.log(areMeans ? REFUSE_MEANS : REFUSE))) return undefined;
  const isRival = ({ kinds, members, logOdds }: Hypothesis): boolean =>
    kinds.length !== best.kinds.length &&
    logOdds < best.logOdds + Math.log(RIVAL) &&
    members.some(({ line }) => line === best.members[0].line);
  return {
    isSure: best.logOdds <= Math.log(LEAVE_OUT) && !best.kinds.includes(UNKNOWN) && !others.some(isRival),
    names,
    rows: best.members.map(({ line, footer }) => ({ line, indexes: footer.rows.map(({ index }) => index) })),
  };
}

function describe({ names, rows }: SummaryRows, lines: readonly ScannedLine[]): string {
  const places = rows.slice(0, 3).map(({ line: at, indexes }) => {
    const { line } = lines[at];
    const [from, to] = [indexes[0], indexes[indexes.length - 1]].map((index) => placeAt(line, index));
    return `${line.range.name} (${from === to ? from : `${from} to ${to}`})`;
  });
  const others = rows.length > places.length ? [`${rows.length - places.length} more`] : [];
  return `Left out as summaries: the ${listed(names, "and")} at the end of ${listed([...places, ...others], "and")}.`;
}

/** Takes summary rows out of the lines' cells, and gives a sentence on each kind that it found. */
export function dropSummaryRows(lines: readonly ScannedLine[]): string[] {
  const summaries = findSummaryRows(lines.map(({ cells }) => cells));
  if (!summaries) return [];
  if (!summaries.isSure) {
    throw badCell(
      lines[summaries.rows[0].line].line,
      summaries.rows[0].indexes[0],
      `which may be the ${summaries.names[0]} of the numbers before it. If it is a summary, end the range before it; ` +
        "if it is a value, move it above another.",
    );
  }
  for (const { line, indexes } of summaries.rows) {
    for (const index of indexes) lines[line].cells[index] = NaN;
    lines[line].summaries += indexes.length;
  }
  return [describe(summaries, lines), ...dropSummaryRows(lines)];
}
