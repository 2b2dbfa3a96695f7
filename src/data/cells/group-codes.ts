import { badInput } from "../errors";
import { headingText, isMissing, isNumeric, labelKeyOf, roughNumber, shownAs, type Content } from "./content";
import { headsIds } from "./first-column";
import { badCell, contentAt, findCell, wholeOf, type Line } from "./line";
import type { CellRange } from "./range";
import { isControl, isGroupHeading, nameKind, plainHeadingKind } from "../vocabulary";
import { isTimeHeading, mayBeGroupHeading } from "./heading-words";

const MOST_CODES = 6;
const TOP_ROWS = 5;
const TELLING_CODES = 8;

const mayHeadCodes = (text: string): boolean => mayBeGroupHeading(text) || isTimeHeading(text);
const namesMeasure = (text: string): boolean =>
  ["value", "rating"].includes(plainHeadingKind(text) ?? "") || nameKind(text) === "measure";
const namesOneGroup = (text: string): boolean => /. (?:group|arm|cohort|condition)$/i.test(text);

/** The place of a heading near the top that passes the test, or −1. */
function findHeading(line: Line, test: (text: string) => boolean): number {
  const end = findCell(line, isNumeric, Math.min(TOP_ROWS, line.length));
  const at = findCell(line, (content) => content.kind === "text" && test(content.text), end);
  return at < end ? at : -1;
}

/** The distinct values from `start` on, until there are too many for codes, and how many cells held them. */
function distinctFrom(line: Line, start: number): { codes: Content[]; count: number } {
  const codes = new Map<string | undefined, Content>();
  let count = 0;
  for (let index = start; index < line.length && codes.size <= MOST_CODES; index++) {
    const content = contentAt(line, index);
    if (isMissing(content)) continue;
    if (!codes.has(labelKeyOf(content))) codes.set(labelKeyOf(content), content);
    count++;
  }
  return { codes: [...codes.values()], count };
}

/** The codes that a line holds, if its heading and its values both say that it names the groups of the other. */
function codesIn(line: Line, other: Line): Content[] | undefined {
  const [sure, likely, any] = [isGroupHeading, mayHeadCodes, () => true].map((test) => findHeading(line, test));
  if (any < 0 || findHeading(other, isGroupHeading) >= 0) return undefined;
  // "Treatment group" beside "Control group" is one of the two.
  if (findHeading(line, namesOneGroup) >= 0 && findHeading(other, namesOneGroup) >= 0) return undefined;
  const { codes, count } = distinctFrom(line, (sure >= 0 ? sure : Math.max(likely, any)) + 1);
  if (codes.length < 2 || codes.length > Math.max(2, Math.min(MOST_CODES, count / 2))) return undefined;
  // "Condition" over "Treated" is a title over a heading.
  if (codes.some(isNumeric) && codes.some(headingText)) return undefined;
  const areWhole = codes.every((code) => !(roughNumber(code) % 1));
  if (sure >= 0) return areWhole ? codes : undefined;
  if (findHeading(other, isControl) >= 0) return undefined;
  // "Dose" or "Day" beside "Value" is no sample, whatever its codes.
  if (likely >= 0 && findHeading(other, namesMeasure) >= 0 && count >= 2 * codes.length) return codes;
  // "Treatment" may head one group's own ratings, but hardly 0, 1 or 2 beside measurements.
  const values = distinctFrom(other, 0).codes.filter(isNumeric).map(roughNumber);
  const areSmall = areWhole && codes.every((code) => !(roughNumber(code) < 0 || roughNumber(code) > codes.length));
  if (!areSmall || values.every((value) => Number.isInteger(value) && value >= 0 && value <= 10)) return undefined;
  if (likely >= 0) return codes;
  // Under an unknown heading, they must stand beside as many values that have decimals.
  const areMeasured = values.length >= MOST_CODES && 2 * values.filter(Number.isInteger).length < values.length;
  const isUnknown = codes.every(isNumeric) && findHeading(line, (text) => !!nameKind(text)) < 0;
  return isUnknown && areMeasured && count >= TELLING_CODES && count === countOf(other) ? codes : undefined;
}

function countOf(line: Line): number {
  let count = 0;
  for (let index = 0; index < line.length; index++) count += Number(isNumeric(contentAt(line, index)));
  return count;
}

/** Refuses a table of groups or conditions in which a column holds codes, IDs or ages. */
export function checkNoCodesAmong(lines: readonly Line[]): void {
  const describes = (line: Line): boolean =>
    findHeading(line, (text) => headsIds(text) || plainHeadingKind(text) === "covariate") >= 0;
  const last = lines.length - 1;
  const coded = lines.find((line, i) => last > 0 && codesIn(line, lines[i === last ? 0 : last]));
  const odd = coded ?? (lines.every(describes) ? undefined : lines.find(describes));
  if (!odd) return;
  const reason = coded
    ? "over codes for groups, not values. Give the values alone as table, and this column as groups."
    : "over a column that describes the subjects. Leave it out of the range.";
  throw badCell(
    odd,
    findCell(odd, (content) => !isMissing(content)),
    reason,
  );
}

/** Refuses a long table's two columns given as two samples. */
export function checkNotGroupCodes(x: CellRange, y: CellRange): void {
  if (x.size !== y.size) return;
  const [first, second] = [wholeOf(x), wholeOf(y)];
  for (const [labels, values] of [
    [second, first],
    [first, second],
  ]) {
    const codes = codesIn(labels, values);
    if (!codes) continue;
    const [own, other] = [labels.range.name, values.range.name];
    const picks = codes.map((code) => `MWU.GROUP(${other}, ${own}, ${shownAs(code)})`);
    const remedy =
      codes.length === 2
        ? `Compare ${picks[0]} with ${picks[1]}.`
        : `Use KRUSKAL.TEST(${other}, ${own}), or pick two groups with ${picks[0]} and the like.`;
    throw badInput(`${own} holds ${codes.length} codes under a heading of groups, so it is not a sample. ${remedy}`);
  }
}
