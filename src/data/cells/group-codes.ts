import { badInput } from "../errors";
import { isControl, isGroupHeading, nameKind, plainHeadingKind } from "../vocabulary";
import { headingText, isMissing, isNumeric, keyOf, roughNumber, shownAs, type Content } from "./content";
import { holdsIds } from "./first-column";
import { headsIds, isTimeHeading, mayBeGroupHeading } from "./heading-words";
import { badCell, contentAt, wholeOf, type Line } from "./line";
import { isMissingCode } from "./missing-codes";
import type { CellRange } from "./range";

const MOST_CODES = 6;
const TOP_ROWS = 5;
/** So many cells show whether a line holds measurements, and so many codes need no known heading. */
const [FIRST_CELLS, TELLING_CODES] = [200, 8];

const mayHeadCodes = (text: string): boolean => mayBeGroupHeading(text) || isTimeHeading(text);
const namesMeasure = (text: string): boolean =>
  ["value", "rating"].includes(plainHeadingKind(text) ?? "") || nameKind(text) === "measure";
const namesOneGroup = (text: string): boolean => /. (?:group|arm|cohort|condition)$/i.test(text);

/** A line with the texts above its first number, near the top. Other cells there are "". */
type Headed = { line: Line; texts: string[] };

function headed(line: Line): Headed {
  const texts: string[] = [];
  for (let index = 0; index < Math.min(TOP_ROWS, line.length); index++) {
    const content = contentAt(line, index);
    if (isNumeric(content)) break;
    texts.push(content.kind === "text" ? content.text : "");
  }
  return { line, texts };
}

/** The distinct values between two places, until there are too many for codes, and how many cells held them. */
function distinctIn(line: Line, start: number, end = line.length): { codes: Content[]; count: number } {
  const codes = new Map<unknown, Content>();
  let count = 0;
  for (let index = start; index < end && codes.size <= MOST_CODES; index++) {
    const content = contentAt(line, index);
    if (isMissing(content)) continue;
    const key = isNumeric(content) ? roughNumber(content) : keyOf(content);
    if (!codes.has(key)) codes.set(key, content);
    count++;
  }
  return { codes: [...codes.values()], count };
}

/** The codes that a line holds, if its heading and its values both say that it names the groups of `other`. */
function codesIn({ line, texts }: Headed, other: Headed, all: readonly Headed[]): Content[] | undefined {
  const [sure, likely, any] = [isGroupHeading, mayHeadCodes, Boolean].map((test) => texts.findIndex(test));
  const start = [sure, likely, any].find((at) => at >= 0);
  if (start === undefined || other.texts.some(isGroupHeading)) return undefined;
  // "Treatment group" beside "Control group" is one of the two.
  if (texts.some(namesOneGroup) && other.texts.some(namesOneGroup)) return undefined;
  const values = distinctIn(other.line, other.texts.length, Math.min(FIRST_CELLS, line.length)).codes.map(roughNumber);
  const haveDecimals = values.length >= MOST_CODES && 2 * values.filter((value) => value % 1).length > values.length;
  if (likely < 0 && !haveDecimals) return undefined;
  const { codes, count } = distinctIn(line, start + 1);
  if (codes.length < 2 || codes.length > Math.max(2, Math.min(MOST_CODES, count / 2))) return undefined;
  // "Condition" over "Treated" is a title over a heading.
  if (codes.some(isNumeric) && codes.some(headingText)) return undefined;
  const numbers = codes.filter((code) => isNumeric(code) && !isMissingCode(code)).map(roughNumber);
  if (sure >= 0) return numbers.every(Number.isInteger) ? codes : undefined;
  if (all.some((own) => own.texts.some(isControl))) return undefined;
  // "Dose" or "Day" beside "Value" is no sample, whatever its codes.
  if (likely >= 0 && other.texts.some(namesMeasure) && count >= 2 * codes.length) return codes;
  // "Treatment" may head one group's own ratings, but hardly 0, 1 or 2 beside measurements.
  const areWithin = (most: number, own: number[]): boolean => own.every((n) => n % 1 === 0 && n >= 0 && n <= most);
  if (!areWithin(codes.length, numbers)) return undefined;
  const areTwoArms = codes.length === 2 && !areWithin(10, values) && !texts.some(isTimeHeading);
  if (likely >= 0) return haveDecimals || areTwoArms ? codes : undefined;
  // Under an unknown heading they must also run the whole length of the values.
  const isBeside = (index: number): boolean =>
    isNumeric(contentAt(line, index)) === isNumeric(contentAt(other.line, index));
  const areBeside = Array.from({ length: line.length }).every((_, index) => isBeside(index));
  return count >= TELLING_CODES && areBeside && !texts.some(nameKind) ? codes : undefined;
}

const refusal = (
  { line, texts }: Headed,
  reason = "over a column that describes the subjects. Leave it out of the range.",
): Error => badCell(line, texts.findIndex(Boolean), reason);

/** Refuses a table of groups or conditions in which a column holds codes, IDs or ages. */
export function checkNoCodesAmong(lines: readonly Line[]): void {
  const all = lines.map(headed);
  const describes = ({ line, texts }: Headed): boolean =>
    texts.some((text) => headsIds(text) || holdsIds(line, text, lines) || plainHeadingKind(text) === "covariate");
  const last = all.length - 1;
  const coded = all.find((own, i) => last > 0 && codesIn(own, all[i === last ? 0 : last], all));
  const odd = coded ?? (all.every(describes) ? undefined : all.find(describes));
  if (!odd) return;
  const remedy = "Give the values alone as table, and this column as groups; or use RANKS.PIVOT.";
  throw refusal(odd, coded && `over codes for groups, not values. ${remedy}`);
}

/** Refuses lines of samples of which some hold IDs. */
export function checkNoIdsAmong(lines: readonly Line[]): void {
  const ids = lines.map(headed).filter(({ line, texts }) => texts.some((text) => holdsIds(line, text, lines)));
  if (ids.length > 0 && ids.length < lines.length) throw refusal(ids[0]);
}

/** Refuses one of many outcomes that holds IDs, or the groups themselves. */
export function checkIsOutcome(line: Line): void {
  const own = headed(line);
  const areCodes = (): boolean => distinctIn(line, own.texts.length).codes.length <= MOST_CODES;
  if (own.texts.some((text) => holdsIds(line, text) || (isGroupHeading(text) && areCodes()))) throw refusal(own);
}

/** Refuses a long table's two columns given as two samples. */
export function checkNotGroupCodes(x: CellRange, y: CellRange): void {
  if (x.size !== y.size) return;
  const both = [y, x].map(wholeOf).map(headed);
  for (const [labels, values] of [both, [both[1], both[0]]]) {
    const codes = codesIn(labels, values, both);
    if (!codes) continue;
    const [own, other] = [labels.line.range.name, values.line.range.name];
    const picks = codes.map((code) => `MWU.GROUP(${other}, ${own}, ${shownAs(code)})`);
    const remedy =
      codes.length === 2
        ? `Compare ${picks[0]} with ${picks[1]}.`
        : `Use KRUSKAL.TEST(${other}, ${own}), or pick two groups with ${picks[0]} and the like.`;
    throw badInput(
      `${own} holds ${codes.length} codes under a heading of groups, so it is not a sample. ${remedy} If it is one, leave out its heading.`,
    );
  }
}
