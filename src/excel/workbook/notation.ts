import type { Cell } from "../../data/cell";
import { quoteSheet, rangeName, sheetInAddress } from "../../data/sheet/rect";
import type { Area } from "../functions/area";

export { cellName, rangeName } from "../../data/sheet/rect";

/** Excel refuses a formula that holds a longer piece of text. */
const LONGEST_LITERAL = 255;
/** Of Excel's 8,192, some are left for the longer names that it gives our functions in a file. */
const LONGEST_FORMULA = 8000;
const MOST_CHOICES = 254;

/** For people to read, such as `Data!A2:B40`. */
export const addressOf = (area: Area): string => `${sheetInAddress(area.sheet)}!${rangeName(area)}`;

/** For a formula. The sheet is always quoted, since a name such as `Q1` or `2024` needs it too. */
export const referenceTo = (area: Area): string => `${quoteSheet(area.sheet)}!${rangeName(area, "$")}`;

const quoteText = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** Excel keeps 15 digits of a number in a formula. */
const asTyped = (value: number): number => Number(value.toPrecision(15));

/** One with more digits, such as the time 16:00, is written as a sum that gives it exactly. */
function numberText(value: number): string {
  if (asTyped(value) === value) return String(value).toUpperCase();
  const rest = asTyped(value - asTyped(value));
  return `(${numberText(asTyped(value))}${rest < 0 ? "" : "+"}${numberText(rest)})`;
}

/** A value as it is written inside a formula. */
export function literal(value: Cell): string {
  if (typeof value === "number") return numberText(value);
  if (typeof value === "boolean") return String(value).toUpperCase();
  // A character may take two of Excel's units, and so does a doubled quote.
  const pieces = value.match(new RegExp(`.{1,${Math.floor(LONGEST_LITERAL / 2)}}`, "gsu")) ?? [""];
  return pieces.map(quoteText).join("&");
}

/**
 * A column of values. Excel takes no operator within braces, and the sandbox's grid splits a text there at a comma, so
 * CHOOSE gives such values. Undefined where they are more than it takes.
 */
export function arrayConstant(values: readonly Cell[]): string | undefined {
  const texts = values.map(literal);
  if (!texts.some((text) => /[&(,;]/.test(text))) return `{${texts.join(";")}}`;
  const places = texts.map((_, i) => i + 1);
  return texts.length > MOST_CHOICES ? undefined : `CHOOSE({${places.join(";")}},${texts.join(",")})`;
}

export const fitsInCell = (formula: string): boolean => formula.length <= LONGEST_FORMULA;

/** `NAME(a,b)`, from arguments that are already formula text. An omitted argument is null. */
export const callText = (name: string, args: readonly (string | null)[]): string =>
  `${name}(${args.join(",").replace(/,+$/, "")})`;
