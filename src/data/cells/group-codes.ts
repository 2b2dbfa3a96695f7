import { badInput } from "../errors";
import { isControl, isGroupHeading, nameKind, plainHeadingKind } from "../vocabulary";
import { headingText, isMissing, isNumeric, keyOf, roughNumber, shownAs, type Content } from "./content";
import { holdsIds, isHeadedAsIds } from "./first-column";
import { isTimeHeading, mayBeGroupHeading } from "./heading-words";
import { badCell, contentAt, findCell, wholeOf, type Line } from "./line";
import { isMissingCode } from "./missing-codes";
import type { CellRange } from "./range";

/** A line with more distinct values is not taken for codes of groups. */
const MOST_CODES = 6;
/** A heading is looked for no further down. */
const TOP_ROWS = 5;
/** Whole numbers up to this may be ratings, and so are no sure sign of measurements. */
const HIGHEST_RATING = 10;
/** So many cells show whether a line holds measurements, and so many codes need no known heading. */
const [FIRST_CELLS, TELLING_CODES] = [200, 8];

const mayHeadCodes = (text: string): boolean => mayBeGroupHeading(text) || isTimeHeading(text);
const namesMeasure = (text: string): boolean =>
  ["value", "rating"].includes(plainHeadingKind(text) ?? "") || nameKind(text) === "measure";
const namesOneGroup = (text: string): boolean => /. (?:group|arm|cohort|condition)$/i.test(text);

/** The texts above a line's first number, near the top. Other cells there are "". */
function textsOnTop(line: Line): string[] {
  const length = findCell(line, isNumeric, Math.min(TOP_ROWS, line.length));
  return Array.from({ length }, (_, index) => contentAt(line, index)).map((top) =>
    top.kind === "text" ? top.text : "",
  );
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

/** How plainly a line's heading says that it names groups: Sex does, Dose may, and an unknown word says nothing. */
type Sureness = "sure" | "likely" | "unknown";

function headingOfCodes(texts: string[]): { sureness: Sureness; at: number } | undefined {
  const tests = { sure: isGroupHeading, likely: mayHeadCodes, unknown: Boolean };
  return (["sure", "likely", "unknown"] as const)
    .map((sureness) => ({ sureness, at: texts.findIndex(tests[sureness]) }))
    .find(({ at }) => at >= 0);
}

const areWholeUpTo = (most: number, numbers: number[]): boolean =>
  numbers.every((number) => number % 1 === 0 && number >= 0 && number <= most);

const mostHaveDecimals = (values: number[]): boolean =>
  values.length >= MOST_CODES && 2 * values.filter((value) => value % 1).length > values.length;

const haveNumbersAlike = (line: Line, other: Line): boolean =>
  Array.from({ length: line.length }).every(
    (_, index) => isNumeric(contentAt(line, index)) === isNumeric(contentAt(other, index)),
  );

/** The codes that a line holds, if its heading and its values both say that it names the groups of `other`. */
function codesIn(line: Line, other: Line, all: readonly Line[]): Content[] | undefined {
  const [texts, otherTexts] = [line, other].map(textsOnTop);
  const heading = headingOfCodes(texts);
  if (!heading || otherTexts.some(isGroupHeading)) return undefined;
  // "Treatment group" beside "Control group" is one of the two.
  if (texts.some(namesOneGroup) && otherTexts.some(namesOneGroup)) return undefined;
  const values = distinctIn(other, otherTexts.length, Math.min(FIRST_CELLS, line.length)).codes.map(roughNumber);
  const isBesideMeasurements = mostHaveDecimals(values);
  if (heading.sureness === "unknown" && !isBesideMeasurements) return undefined;

  const { codes, count } = distinctIn(line, heading.at + 1);
  const areFew = codes.length >= 2 && codes.length <= Math.max(2, Math.min(MOST_CODES, count / 2));
  // "Condition" over "Treated" is a title over a heading.
  if (!areFew || (codes.some(isNumeric) && codes.some(headingText))) return undefined;
  const numbers = codes.filter((code) => isNumeric(code) && !isMissingCode(code)).map(roughNumber);
  if (heading.sureness === "sure") return numbers.every(Number.isInteger) ? codes : undefined;
  if (all.flatMap(textsOnTop).some(isControl)) return undefined;

  const areNumbered = areWholeUpTo(codes.length, numbers);
  if (heading.sureness === "unknown") {
    const areTelling = areNumbered && count >= TELLING_CODES && !texts.some(nameKind);
    return areTelling && haveNumbersAlike(line, other) ? codes : undefined;
  }
  // "Dose" or "Day" beside "Value" is no sample, whatever its codes.
  if (otherTexts.some(namesMeasure) && count >= 2 * codes.length) return codes;
  // "Treatment" may head one group's own ratings, but hardly 0, 1 or 2 beside measurements.
  const areTwoArms = codes.length === 2 && !areWholeUpTo(HIGHEST_RATING, values) && !texts.some(isTimeHeading);
  return areNumbered && (isBesideMeasurements || areTwoArms) ? codes : undefined;
}

const refusal = (line: Line, reason = "over a column that describes the subjects. Leave it out of the range."): Error =>
  badCell(line, textsOnTop(line).findIndex(Boolean), reason);

/** Refuses a table of groups or conditions in which a column holds codes, IDs or ages. */
export function checkNoCodesAmong(lines: readonly Line[]): void {
  const describes = (line: Line): boolean =>
    textsOnTop(line).some(
      (text) => isHeadedAsIds(line, text) || holdsIds(line, text, lines) || plainHeadingKind(text) === "covariate",
    );
  const last = lines.length - 1;
  const coded = lines.find((line, i) => last > 0 && codesIn(line, lines[i === last ? 0 : last], lines));
  const odd = coded ?? (lines.every(describes) ? undefined : lines.find(describes));
  if (!odd) return;
  const remedy = "Give the values alone as table, and this column as groups; or use RANKS.PIVOT.";
  throw refusal(odd, coded && `over codes for groups, not values. ${remedy}`);
}

/** Refuses lines of samples of which some hold IDs. */
export function checkNoIdsAmong(lines: readonly Line[]): void {
  const ids = lines.filter((line) => textsOnTop(line).some((text) => holdsIds(line, text, lines)));
  if (ids.length > 0 && ids.length < lines.length) throw refusal(ids[0]);
}

/** Refuses one of many outcomes that holds IDs, or the groups themselves. */
export function checkIsOutcome(line: Line): void {
  const texts = textsOnTop(line);
  const areCodes = (): boolean => distinctIn(line, texts.length).codes.length <= MOST_CODES;
  if (texts.some((text) => holdsIds(line, text) || (isGroupHeading(text) && areCodes()))) throw refusal(line);
}

/** Refuses a long table's two columns given as two samples. */
export function checkNotGroupCodes(x: CellRange, y: CellRange): void {
  if (x.size !== y.size) return;
  const both = [y, x].map(wholeOf);
  for (const [labels, values] of [both, [both[1], both[0]]]) {
    const codes = codesIn(labels, values, both);
    if (!codes) continue;
    const [labelsName, valuesName] = [labels.range.name, values.range.name];
    const picks = codes.map((code) => `MWU.GROUP(${valuesName}, ${labelsName}, ${shownAs(code)})`);
    const remedy =
      codes.length === 2
        ? `Compare ${picks[0]} with ${picks[1]}.`
        : `Use KRUSKAL.TEST(${valuesName}, ${labelsName}), or pick two groups with ${picks[0]} and the like.`;
    throw badInput(
      `${labelsName} holds ${codes.length} codes under a heading of groups, so it is not a sample. ${remedy} If it is one, leave out its heading.`,
    );
  }
}
