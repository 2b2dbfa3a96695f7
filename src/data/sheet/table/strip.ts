import type { InputCell } from "../../cell";

import { contentOf } from "../../cells/content";
import { quantityOf, unitKeyOf } from "../../cells/quantity";
import { looksLikeDatum } from "../../vocabulary";
import type { Rect } from "../rect";
import type { SelectedArea } from "../selected";

/** One column of the selection or, where the table runs across, one row. Its cells are counted in lines. */
export interface Strip {
  at: Rect;
  isAcross: boolean;
  cells: InputCell[];
  formulas: Map<number, string>;
  formatAt: (line: number) => string | undefined;
  isHidden: boolean;
  hiddenLines: readonly number[];
  /** The unit that its values carry in their text. `cells` then has them as numbers. */
  unit?: string;
}

const LOOKED_AT = 240;

/** Varied values such as "137.4 cm" are measurements, while a few doses such as "10 mg" are labels. */
function withNumbers(strip: Strip): Strip {
  const top = strip.cells.slice(0, LOOKED_AT).filter(isFilled);
  if (top.some((cell) => typeof cell === "number")) return strip;
  const found = top.flatMap((cell) => quantityOf(contentOf(cell)) ?? []);
  const unit = found[found.length - 1]?.unit ?? "";
  const alike = found.filter((own) => unitKeyOf(own.unit) === unitKeyOf(unit));
  if (
    2 * alike.length <= top.length ||
    new Set(alike.map(({ number }) => number.value["."])).size <= Math.min(10, alike.length / 2)
  )
    return strip;
  const cells = strip.cells.map((cell) => {
    const own = quantityOf(contentOf(cell));
    return own && unitKeyOf(own.unit) === unitKeyOf(unit) ? own.number.value["."] : cell;
  });
  return { ...strip, cells, unit };
}

export function stripsOf(area: SelectedArea, isAcross: boolean): Strip[] {
  const { row, column, rowCount, columnCount, cells, formats } = area;
  const hidden = new Set(isAcross ? area.hiddenRows : area.hiddenColumns);
  const strips = Array.from({ length: isAcross ? rowCount : columnCount }, (_, i): Strip => ({
    at: isAcross
      ? { row: row + i, column, rowCount: 1, columnCount }
      : { row, column: column + i, rowCount, columnCount: 1 },
    isAcross,
    cells: isAcross ? [...cells[i]] : cells.map((line) => line[i]),
    formulas: new Map(),
    formatAt: (line) => (isAcross ? formats[i]?.[line] : formats[line]?.[i]),
    isHidden: hidden.has(i),
    hiddenLines: isAcross ? area.hiddenColumns : area.hiddenRows,
  }));
  for (const formula of area.formulas) {
    const [strip, line] = isAcross ? [formula.row, formula.column] : [formula.column, formula.row];
    strips[strip].formulas.set(line, formula.text);
  }
  return strips.map(withNumbers);
}

/** Some of the lines of a range that runs down or across. */
export const linesOf = ({ at, isAcross }: Pick<Strip, "at" | "isAcross">, first: number, count: number): Rect =>
  isAcross ? { ...at, column: at.column + first, columnCount: count } : { ...at, row: at.row + first, rowCount: count };

/** `result` is text such as "<0.5" or ND, and `missing` a mark such as NA. */
export type CellKind = "blank" | "missing" | "number" | "result" | "word" | "error";

export function kindOf(cell: InputCell): CellKind {
  if (typeof cell === "number") return "number";
  const content = contentOf(cell);
  if (content.kind === "numberText") return "number";
  if (content.kind === "text") return looksLikeDatum(content.key) ? "result" : "word";
  return content.kind === "boolean" ? "word" : content.kind;
}

/** Near enough to guess by. The values that are tested come from the formulas' reader. */
export function numberIn(cell: InputCell): number {
  if (typeof cell === "number" || cell === null) return cell ?? NaN;
  const content = contentOf(cell);
  return content.kind === "numberText" ? content.number.value["."] : NaN;
}

export const holdsValue = (cell: InputCell): boolean => !["blank", "missing"].includes(kindOf(cell));

export const isFilled = (cell: InputCell): boolean => cell !== null && kindOf(cell) !== "blank";

/** A cell's text on one line, as a name. */
export function textOf(cell: InputCell): string {
  const value = typeof cell === "object" ? cell?.basicValue : cell;
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  return typeof value === "boolean" ? String(value).toUpperCase() : (value ?? "").replace(/\s+/g, " ").trim();
}

const bareFormat = (format: string): string => format.replace(/"[^"]*"|\\.|\[[^\]]*\]/g, "");

/** A day of the calendar, which is no measurement. A time such as mm:ss is one. */
export const isDateFormat = (format = ""): boolean => /[dy]|mmm/i.test(bareFormat(format));

/** The same, but a date as 2024-03-31 and a share as 5%. */
export function shownText(cell: InputCell, format?: string): string {
  if (typeof cell === "number" && format?.includes("%")) return `${textOf(100 * cell)}%`;
  const isDate = typeof cell === "number" && cell > 60 && cell < 2958466 && isDateFormat(format);
  return isDate ? new Date(Date.UTC(1899, 11, 30 + Math.floor(cell))).toISOString().slice(0, 10) : textOf(cell);
}

/** The row of the sheet that a strip is, or its column; and the column or the row at which it starts. */
export const stripPlace = ({ at, isAcross }: Pick<Strip, "at" | "isAcross">): number => (isAcross ? at.row : at.column);
export const lineStart = ({ at, isAcross }: Pick<Strip, "at" | "isAcross">): number => (isAcross ? at.column : at.row);

/** Enough of the cells after a line to show a strip's nature. */
export const cellsAfter = ({ cells }: Strip, line: number): InputCell[] => cells.slice(line + 1, line + 1 + LOOKED_AT);

export function recursAfter(strip: Strip, line: number): boolean {
  const key = textOf(strip.cells[line]).toLowerCase();
  return cellsAfter(strip, line).some((cell) => typeof cell !== "number" && textOf(cell).toLowerCase() === key);
}

/** Mostly numbers, from its first number on. */
export function isNumeric(strip: Strip): boolean {
  const kinds = cellsAfter(strip, -1).map(kindOf);
  const rest = kinds.slice(Math.max(0, kinds.indexOf("number")));
  const count = (kind: CellKind): number => rest.filter((own) => own === kind).length;
  return count("number") > 0 && count("number") + count("result") >= count("word");
}
