import type { InputCell } from "../cell";
import { contentOf, isMissing, isNumeric } from "../cells/content";
import { quantityOf } from "../cells/quantity";
import { formatValue } from "../date-system";
import { isNonAnswer, looksLikeDatum } from "../vocabulary";
import { firstColumns, lastOf } from "./lists";
import { boundsOf, holds, overlapOf, type Rect } from "./rect";
import type { ReadArea } from "./selected";

/** A `result` stands where a number would: an error, "<0.5", "5.6*" or "Don't know". */
export type CellKind = "blank" | "missing" | "number" | "result" | "word";

const MOST_REMEMBERED = 200_000;
const kindsOfTexts = new Map<string, CellKind>();

function classify(cell: InputCell): CellKind {
  const content = contentOf(cell);
  if (isNumeric(content)) return "number";
  if (isMissing(content)) return content.kind === "blank" ? "blank" : "missing";
  if (content.kind === "text") return looksLikeDatum(content.key) || isNonAnswer(content.key) ? "result" : "word";
  return content.kind === "error" ? "result" : "word";
}

export function kindOf(cell: InputCell): CellKind {
  if (typeof cell === "number") return "number";
  if (typeof cell !== "string") return cell == null ? "blank" : classify(cell);
  let kind = kindsOfTexts.get(cell);
  if (kind) return kind;
  if (kindsOfTexts.size > MOST_REMEMBERED) kindsOfTexts.clear();
  kindsOfTexts.set(cell, (kind = classify(cell)));
  return kind;
}

/** A text that starts with a letter or a digit need not be classified. */
export const isFilled = (cell: InputCell): boolean =>
  (typeof cell === "string" && /^\w/.test(cell)) || kindOf(cell) !== "blank";

export function holdsValue(cell: InputCell): boolean {
  const kind = kindOf(cell);
  return kind !== "blank" && kind !== "missing";
}

export const isQuantity = (cell: InputCell): boolean => quantityOf(contentOf(cell)) !== undefined;

/** Near enough to judge a layout by. The values that are tested go through the reader of the formulas. */
export function numberIn(cell: InputCell): number {
  if (typeof cell === "number") return cell;
  const content = kindOf(cell) === "number" ? contentOf(cell) : undefined;
  return content?.kind === "numberText" ? content.number.value["."] : content?.kind === "number" ? content.value : NaN;
}

const bareFormat = (pattern: string): string => pattern.replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|general/gi, "");
export const isDateFormat = (pattern: string): boolean => /[dy]|mmm/i.test(bareFormat(pattern));

/** A cell as a label. Dates, times and percentages read as their format shows them. */
export function textOf(cell: InputCell, pattern = ""): string {
  if (cell == null) return "";
  if (typeof cell === "object") return textOf(cell.basicValue, pattern);
  if (typeof cell !== "number") return typeof cell === "string" ? cell.trim() : String(cell).toUpperCase();
  const isShown = /[dyhs%]|mmm/i.test(bareFormat(pattern));
  return isShown ? formatValue(pattern, cell) : String(Number(cell.toPrecision(12)));
}

interface Marks {
  formulas: Map<string, string>;
  hiddenRows: Set<number>;
  hiddenColumns: Set<number>;
  boldRows: Set<number>;
}

const marksOf = (areas: readonly ReadArea[]): Marks => ({
  formulas: new Map(
    areas.flatMap((area) =>
      area.formulas.map(({ row, column, text }) => [`${area.row + row} ${area.column + column}`, text] as const),
    ),
  ),
  hiddenRows: new Set(areas.flatMap(({ row, hiddenRows }) => hiddenRows.map((offset) => row + offset))),
  hiddenColumns: new Set(areas.flatMap(({ column, hiddenColumns }) => hiddenColumns.map((offset) => column + offset))),
  boldRows: new Set(areas.flatMap(({ row, boldRows }) => boldRows.map((offset) => row + offset))),
});

/** The cells that were read of one sheet, by the sheet's own rows and columns. Outside its `windows` all is blank. */
export class Sheet {
  readonly bounds: Rect;

  constructor(
    readonly name: string,
    private readonly areas: readonly ReadArea[],
    readonly marks = marksOf(areas),
    readonly windows?: readonly Rect[],
  ) {
    this.bounds = windows ? overlapOf(boundsOf(windows), boundsOf(areas)) : boundsOf(areas);
  }

  /** The same sheet through other windows, or through none. */
  within(windows?: readonly Rect[]): Sheet {
    return new Sheet(this.name, this.areas, this.marks, windows);
  }

  cellAt(row: number, column: number): InputCell {
    const area = this.areaAt(row, column);
    return area?.cells[row - area.row][column - area.column] ?? null;
  }

  /** The cells of each of some columns, as `cellAt` gives them. Going along the rows is much quicker than going down. */
  cellsIn(rows: readonly number[], columns: readonly number[]): InputCell[][] {
    const lists = columns.map(() => new Array<InputCell>(rows.length).fill(null));
    const sources = columns.map((column) => this.areaOfAll(rows, column));
    rows.forEach((row, i) => {
      for (let j = 0; j < columns.length; j++) {
        const area = sources[j];
        lists[j][i] = area
          ? (area.cells[row - area.row][columns[j] - area.column] ?? null)
          : this.cellAt(row, columns[j]);
      }
    });
    return lists;
  }

  kindAt(row: number, column: number): CellKind {
    return kindOf(this.cellAt(row, column));
  }

  isFilledAt(row: number, column: number): boolean {
    return isFilled(this.cellAt(row, column));
  }

  textAt(row: number, column: number): string {
    return textOf(this.cellAt(row, column), this.formatAt(row, column));
  }

  /** The texts that some columns of a row show, without the empty ones. */
  textsIn(row: number, columns: readonly number[]): string[] {
    return columns.map((column) => this.textAt(row, column)).filter(Boolean);
  }

  lastTextIn(row: number, columns: readonly number[]): string {
    return this.textsIn(row, columns).pop() ?? "";
  }

  wordsIn(row: number, columns: readonly number[]): string[] {
    return columns.filter((column) => this.kindAt(row, column) === "word").map((column) => this.textAt(row, column));
  }

  formatAt(row: number, column: number): string {
    const area = this.areaAt(row, column);
    return area?.formats[Math.min(row - area.row, area.formats.length - 1)]?.[column - area.column] ?? "General";
  }

  formulaAt(row: number, column: number): string | undefined {
    return this.marks.formulas.size > 0 ? this.marks.formulas.get(`${row} ${column}`) : undefined;
  }

  /**
   * How many rows part two rows of some columns. None do where the table's other columns go on through them, outside
   * the windows, since those rows only lack their values.
   */
  blanksBetween(top: number, bottom: number, columns: readonly number[]): number {
    if (bottom === top + 1) return 0;
    const whole = this.within();
    const goesOn = (start: number, step: number): boolean => {
      for (let column = start; whole.isFilledAt(top, column); column += step)
        if (whole.isFilledAt(top + 1, column) && !this.isFilledAt(top + 1, column)) return true;
      return false;
    };
    return firstColumns(columns).some((column) => goesOn(column, -1) || goesOn(column, 1)) ? 0 : bottom - top - 1;
  }

  /** The area that has a column in all of some rising rows, where one does and one window shows them. */
  private areaOfAll(rows: readonly number[], column: number): ReadArea | undefined {
    const holdsAll = (at: Rect): boolean => holds(at, rows[0], column) && holds(at, lastOf(rows), column);
    return (this.windows?.some(holdsAll) ?? true) ? this.areas.find(holdsAll) : undefined;
  }

  private areaAt(row: number, column: number): ReadArea | undefined {
    if (this.windows && !this.windows.some((window) => holds(window, row, column))) return undefined;
    for (const area of this.areas) if (holds(area, row, column)) return area;
    return undefined;
  }
}
