import { badInput } from "../errors";
import { headingText, isMissing, isNumeric, labelKeyOf, shownAs, type Content } from "./content";
import { badCell, contentAt, findCell, wholeOf, type Line } from "./line";
import type { CellRange } from "./range";
import { isControl, isGroupHeading } from "../vocabulary";
import { mayBeGroupHeading } from "./heading-words";

const MOST_CODES = 6;
const TOP_ROWS = 5;

const namesOneGroup = (key: string): boolean => /. (?:group|arm|cohort|condition)$/.test(key);

/** The place of a heading near the top that passes the test, or −1. */
function findHeading(line: Line, test: (key: string) => boolean): number {
  const end = findCell(line, isNumeric, Math.min(TOP_ROWS, line.length));
  const at = findCell(line, (content) => content.kind === "text" && test(content.key), end);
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
  const sure = findHeading(line, isGroupHeading);
  const at = sure >= 0 ? sure : findHeading(line, mayBeGroupHeading);
  if (at < 0 || findHeading(other, isGroupHeading) >= 0) return undefined;
  // "Treatment group" beside "Control group" is one of the two.
  if (findHeading(line, namesOneGroup) >= 0 && findHeading(other, namesOneGroup) >= 0) return undefined;
  const { codes, count } = distinctFrom(line, at + 1);
  const isCode = (content: Content): boolean => content.kind !== "number" || Number.isInteger(content.value);
  if (codes.length < 2 || codes.length > Math.max(2, Math.min(MOST_CODES, count / 2)) || !codes.every(isCode))
    return undefined;
  // "Condition" over "Treated" is a title over a heading.
  if (codes.some(isNumeric) && codes.some(headingText)) return undefined;
  if (sure >= 0) return codes;
  return codes.length === 2 && standBesideMeasurements(codes, other) ? codes : undefined;
}

/** "Treatment" may head one group's own ratings, but hardly 0, 1 or 2 beside measurements that are no control's. */
function standBesideMeasurements(codes: Content[], other: Line): boolean {
  const isWithin = (most: number, content: Content): boolean =>
    content.kind !== "number" || (Number.isInteger(content.value) && content.value >= 0 && content.value <= most);
  return (
    codes.every((code) => isWithin(2, code)) &&
    findHeading(other, isControl) < 0 &&
    !distinctFrom(other, 0).codes.every((content) => isWithin(10, content))
  );
}

/** Refuses a long table given as a table of groups. */
export function checkNoCodesAmong(lines: readonly Line[]): void {
  const coded = lines.find((line, i) => lines.length > 1 && codesIn(line, lines[i === 0 ? 1 : 0]));
  if (!coded) return;
  throw badCell(
    coded,
    findCell(coded, (content) => !isMissing(content)),
    "over codes for groups, not values. Give the values alone as table, and this column as groups.",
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
