import { extremesOf, firstNumberIn, numbersIn } from "../samples";
import { contentOf, headingText, isNumeric } from "./content";
import { badCell, contentAt, type Line } from "./line";
import { notANumber } from "./not-a-number";
import { mixedUnits, type Heading, type ScannedLine } from "./numbers";
import { quantityOf, unitKeyOf } from "./quantity";
import { cornerOf } from "./range";
import { isLikelyResult, isScalePoint, labelledLevel, mayBeResult } from "../vocabulary";

// Guards against a result that is taken for a heading, and a heading that is taken for a result.

/** The longest scales in use run from 0 to 10, or from 1 to 11. */
const HIGHEST_RATING = 11;
/** What may be a year, and the span about the middle in which nearly all the years on a sheet lie. */
const YEARS = { first: 1900, middle: 2000, last: 2100, likely: 100 };
/** Years on top are refused where data would put them there less often than this. */
const YEAR_CHANCE = 2e-3;

/** Do the same places in two lines stand side by side on the sheet? */
function areInStep({ line: a }: ScannedLine, { line: b }: ScannedLine): boolean {
  const [first, second] = [cornerOf(a.range), cornerOf(b.range)];
  const along = a.range.rows.length === 1 ? "column" : "row";
  return a.range === b.range || (!!first && !!second && first.sheet === second.sheet && first[along] === second[along]);
}

function isLevelOfScale({ key }: Heading, { cells }: ScannedLine): boolean {
  const level = labelledLevel(key);
  const isRating = (value: number): boolean => Number.isInteger(value) && value >= 0 && value <= HIGHEST_RATING;
  const isLevel = level === undefined ? isScalePoint(key) : isRating(level);
  return isLevel && cells.every((value) => Number.isNaN(value) || isRating(value));
}

/** A reading with a remark or a unit, such as "31.2 (repeat)", that lies among the values. A dose is mostly whole. */
function isRemarkedValue({ key }: Heading, { cells }: ScannedLine): boolean {
  const value = parseFloat(/^-?\d+(?:[.,]\d+|(?= ?\())/.exec(key)?.[0].replace(",", ".") ?? "");
  if (Number.isNaN(value)) return false;
  const [low, high] = extremesOf(numbersIn(cells));
  return Math.max(low - value, value - high) <= high - low;
}

/** Is the last text in the place of the first value? */
function standsAmongValues(scanned: ScannedLine, all: readonly ScannedLine[]): boolean {
  const [last, above] = scanned.headings.slice(-2).reverse() as (Heading | undefined)[];
  if (!last) return false;
  const isLone = all.every((other) => other === scanned || !other.headings.some(({ index }) => index === last.index));
  if (isLone && all.length > 1 && (isLikelyResult(last.key) || isRemarkedValue(last, scanned))) return true;
  if (!above) return false;
  if (isLone && above.index + 1 === last.index && (mayBeResult(last.key) || isRemarkedValue(last, scanned)))
    return true;
  return all.some((other) => {
    const beside = other.headings.find(({ index }) => index === above.index);
    return (
      beside && !Number.isNaN(other.cells[last.index] ?? NaN) && (beside.key === above.key || areInStep(scanned, other))
    );
  });
}

/** A dose on top of values in another unit must be of another kind, and have its like in every line. */
function isOtherUnit(scanned: ScannedLine, { index }: Heading, all: readonly ScannedLine[]): boolean {
  const dose = scanned.unit && quantityOf(contentAt(scanned.line, index));
  if (!dose) return false;
  const isSameKind = unitKeyOf(dose.unit).slice(-1) === unitKeyOf(scanned.unit!).slice(-1);
  return isSameKind || all.some(({ headings }) => headings.length === 0);
}

/** Refuses text on top of a line that is more likely a result. */
export function checkHeadings(scanned: ScannedLine, all: readonly ScannedLine[] = [scanned]): void {
  const seen = new Set<string>();
  for (const heading of scanned.headings) {
    if (isOtherUnit(scanned, heading, all)) throw mixedUnits(scanned.line, heading.index, scanned.unit);
    if (seen.has(heading.key) || isLevelOfScale(heading, scanned)) throw notANumber(scanned.line, heading.index);
    seen.add(heading.key);
  }
  if (standsAmongValues(scanned, all)) {
    throw notANumber(
      scanned.line,
      scanned.headings[scanned.headings.length - 1].index,
      "where the first value would be.",
    );
  }
}

const isYear = (value: number): boolean => Number.isInteger(value) && value >= YEARS.first && value <= YEARS.last;

/** How often data like the rest would start with a year: their density there, with a heavy tail, over the likely years. */
function chanceOfYear({ cells }: ScannedLine, at: number): number {
  if (!isYear(cells[at])) return Infinity;
  const rest = numbersIn(cells.subarray(at + 1));
  if (rest.length < 2 || 2 * rest.filter(isYear).length >= rest.length) return Infinity;
  const [low, high] = extremesOf(rest);
  const [spread, beyond] = [high - low + 1, Math.max(0, low - cells[at], cells[at] - high)];
  // Amid the other values, only a year near our own is a sign.
  if (beyond === 0 && Math.abs(cells[at] - YEARS.middle) > YEARS.likely / 2) return Infinity;
  const density = (spread / (spread ** 2 + beyond ** 2)) * (beyond > 0 ? 2 / (rest.length + 1) : 1);
  return (Math.min(1, YEARS.likely * density) * (rest.filter(Number.isInteger).length + 0.5)) / (rest.length + 0.5);
}

function isOnlyText(line: Line, at: number): boolean {
  if (contentAt(line, at).kind !== "numberText") return false;
  let numbers = 0;
  for (let index = at + 1; index < line.length; index++) {
    const content = contentAt(line, index);
    if (content.kind === "numberText") return false;
    numbers += Number(isNumeric(content));
  }
  return numbers >= 2;
}

/** Refuses first numbers where every line shows a sign that they are headings: a year, the only text, or text beside them. */
export function checkNumericHeadings(all: readonly ScannedLine[]): void {
  const tops = all.map((scanned) => ({ scanned, at: firstNumberIn(scanned.cells) })).filter(({ at }) => at >= 0);
  const chances = tops.map(({ scanned, at }) => (isOnlyText(scanned.line, at) ? 0 : chanceOfYear(scanned, at)));
  const suspect = chances.findIndex(Number.isFinite);
  if (suspect < 0) return;
  const { scanned, at } = tops[suspect];
  const isHeadedThere = (other: ScannedLine): boolean =>
    (chances[suspect] > 0 || areInStep(scanned, other)) && other.headings.some(({ index }) => index === at);
  const chance = tops.reduce(
    (product, top, i) => product * (Number.isFinite(chances[i]) ? chances[i] : isHeadedThere(top.scanned) ? 1 : NaN),
    1,
  );
  if (!(chance <= YEAR_CHANCE)) return;
  const remedy = chances[suspect] === 0 ? "enter it as a number" : "move it below another value";
  throw badCell(
    scanned.line,
    at,
    `which may be a heading. If it is, start the range after it; if it is a value, ${remedy}.`,
  );
}

/** A name as a heading that the reader will take for nothing else: 10 becomes "Dose 10", or "Group 10". */
export function safeHeading(name: string, kind = "Group"): string {
  const content = contentOf(name);
  const isSafe = content.kind === "text" && headingText(content) && labelledLevel(content.key) === undefined;
  return isSafe ? name : `${kind} ${name}`;
}
