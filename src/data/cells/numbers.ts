import type { FormulaError } from "../errors";
import { headingText, isMissing, isNumeric, type Content } from "./content";
import { numberIn } from "./decimal-mark";
import { badCell, contentAt, findAcross, hasCell, type Line } from "./line";
import { notANumber } from "./not-a-number";
import { quantityOf, unitKeyOf } from "./quantity";

/** One cell as a number: NaN for a blank or missing value, and a refusal for anything else. */
export function numberAt(line: Line, index: number, unit?: string): number {
  const content = contentAt(line, index);
  if (isMissing(content)) return NaN;
  if (content.kind === "number") return content.value;
  if (content.kind === "numberText") return numberIn(content.number, line, index);
  const quantity = unit === undefined ? undefined : quantityOf(content);
  if (!quantity) throw notANumber(line, index, undefined, unit);
  if (unitKeyOf(quantity.unit) === unitKeyOf(unit!)) return numberIn(quantity.number, line, index);
  throw mixedUnits(line, index, unit);
}

export const mixedUnits = (line: Line, index: number, unit: string | undefined): FormulaError =>
  badCell(
    line,
    index,
    `where other values ${unit ? `are in ${unit}` : "have no unit"}. Put them all in one unit, or all without.`,
  );

/** Where a line has no plain number: the unit that its last value carries, if any. */
export function unitOf(line: Line): string | undefined {
  if (hasCell(line, isNumeric)) return undefined;
  for (let index = line.length - 1; index >= 0; index--) {
    const quantity = quantityOf(contentAt(line, index));
    if (quantity) return quantity.unit;
  }
  return undefined;
}

/** Tells a line's values from its headings, of which one may be a dose such as "10 mg". */
export const isValueIn =
  (unit: string | undefined) =>
  (content: Content): boolean =>
    unit === undefined ? isNumeric(content) : unitKeyOf(quantityOf(content)?.unit ?? "") === unitKeyOf(unit);

export const isValue = (content: Content): boolean => isNumeric(content) || quantityOf(content) !== undefined;

/** Where the values of lines start. A dose such as "10 mg" is a value only where there is no plain number. */
export function startOfValues(lines: readonly Line[]): number {
  const firstNumber = findAcross(lines, isNumeric);
  return firstNumber < lines[0]?.length ? firstNumber : findAcross(lines, isValue);
}

export interface Heading {
  text: string;
  key: string;
  /** Its place in the line. */
  index: number;
}

export interface ScannedLine {
  line: Line;
  /** One for each cell, with NaN where it holds a heading or no value. */
  cells: Float64Array;
  headings: Heading[];
  unit?: string;
  /** How many of its numbers were taken out as summaries of the rest. */
  summaries: number;
}

/** Reads a line whose headings stand before `start`. Only the cells that `isWanted` need be readable. */
export function scanLine(line: Line, start: number, unit?: string, isWanted?: (index: number) => boolean): ScannedLine {
  const cells = new Float64Array(line.length).fill(NaN, 0, start);
  const headings: Heading[] = [];
  for (let index = 0; index < start; index++) {
    const content = contentAt(line, index);
    if (content.kind === "text" && headingText(content)) headings.push({ text: content.text, key: content.key, index });
    else if (!isMissing(content)) throw notANumber(line, index, undefined, unit);
  }
  for (let index = start; index < cells.length; index++) {
    const cell = line.cellAt(index);
    if (cell === null || (isWanted && !isWanted(index))) cells[index] = NaN;
    else cells[index] = typeof cell === "number" && Number.isFinite(cell) ? cell + 0 : numberAt(line, index, unit);
  }
  return { line, cells, headings, unit, summaries: 0 };
}
