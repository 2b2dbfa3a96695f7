import type { InputCell } from "../../cell";
import type { Block } from "../1-find/block";
import type { OpenRole } from "../choices";
import type { Rect } from "../rect";
import { kindOf, type Sheet } from "../sheet";

/** So many last rows may be summaries for no better reason than that they are set apart. */
export const LONGEST_FOOTER = 4;

/** One column of one block. */
export interface SheetColumn {
  frame: Frame;
  /** In the sheet, from 0. */
  place: number;
  /** Columns between the same two spacers share it. */
  panel: number;
  /** One for each of the frame's `dataRows`. Summaries and notes are blank. */
  cells: InputCell[];
  isNumeric: boolean;
  /** For each of the frame's heading rows: its own text, or the one that holds from its left. */
  headings: string[];
  /** The lowest of its own, or "". */
  heading: string;
  /** It holds a side calculation, which no heading reaches. */
  isWorkings?: boolean;
  /** A unit or a size that stands under it. */
  aside?: string;
  format: string;
}

/** A block whose rows are known as titles, headings, data or summaries. An `index` is a place among `dataRows`. */
export class Frame implements Block {
  readonly sheet: Sheet;
  readonly at: Rect;
  /** With any text that stands in the margin beside the headings. */
  titles: { row: number; column: number; text: string }[] = [];
  /** Top first, and then any rows of labels that stand lower. */
  headingRows: number[] = [];
  columns: SheetColumn[] = [];
  /** Those of the columns that hold numbers, and the others. */
  numeric: SheetColumn[] = [];
  worded: SheetColumn[] = [];
  /** By the sheet's row: what it holds in the place of data, such as "Mean". */
  readonly leftOut = new Map<number, string>();
  /** Last rows that look like summaries were kept, since the user said so. */
  keepsFooter = false;
  /** One that is about some columns matters only if they are used. */
  readonly questions: { question: OpenRole; columns?: SheetColumn[] }[] = [];

  constructor(
    { sheet, at }: Block,
    readonly dataRows: number[],
  ) {
    this.sheet = sheet;
    this.at = at;
  }

  setColumns(columns: SheetColumn[]): void {
    this.columns = columns;
    this.numeric = columns.filter(({ isNumeric }) => isNumeric);
    this.worded = columns.filter(({ isNumeric }) => !isNumeric);
  }

  drop(index: number, columns: readonly SheetColumn[], reason: string): void {
    for (const { cells } of columns) cells[index] = null;
    if (!this.isLeftOut(index)) this.leftOut.set(this.dataRows[index], reason);
  }

  isLeftOut(index: number): boolean {
    return this.leftOut.has(this.dataRows[index]);
  }

  hasNumberAt(index: number): boolean {
    return this.numeric.some(({ cells }) => kindOf(cells[index]) === "number");
  }

  /** −1 in a table of words. */
  lastIndexWithNumber(): number {
    let index = this.dataRows.length - 1;
    while (index >= 0 && !this.hasNumberAt(index)) index--;
    return index;
  }
}

/** The columns on either side of one. */
export function neighboursOf(column: SheetColumn): SheetColumn[] {
  const { columns } = column.frame;
  const index = columns.indexOf(column);
  return [index - 1, index + 1].flatMap((beside) => columns[beside] ?? []);
}

/** The text of its last row of headings, which may be held from its left. */
export const lowestHeading = ({ headings }: SheetColumn): string => headings[headings.length - 1] ?? "";
