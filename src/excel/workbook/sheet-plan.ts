import type { Cell } from "../../data/cell";

/** The only way to get a formula into a sheet: plain text is always written as text. */
export interface FormulaCell {
  formula: string;
}

export type PlannedCell = Cell | FormulaCell;

export interface Look {
  style?: "title" | "heading" | "header" | "label" | "note" | "lead" | "caution" | "alert";
  numberFormat?: string;
  align?: "Left" | "Center" | "Right";
  wrap?: boolean;
  /** Text stands at the top of its cell, as wrapped text always does. */
  atTop?: boolean;
  /** Makes one cell of them all. Nothing can spill into it. */
  merge?: boolean;
  /** In points. */
  rowHeight?: number;
}

/** A rectangle of cells. Rows and columns count from 0. */
export interface Block {
  row: number;
  column: number;
  cells: readonly (readonly PlannedCell[])[];
  /** One for each cell, where they are too varied for a `Format`. */
  numberFormats?: string[][];
}

export interface Format extends Look {
  row: number;
  column: number;
  rowCount: number;
  columnCount: number;
}

export interface Picture {
  /** A PNG in base 64. */
  png: string;
  description: string;
  name?: string;
  /** In points from the sheet's corner. */
  left: number;
  top: number;
  width: number;
  height: number;
}

/** All that goes on a new sheet, worked out before the workbook is touched. */
export interface SheetPlan {
  name: string;
  /** In points, from the first column on. */
  columnWidths: number[];
  blocks: Block[];
  formats: Format[];
  pictures: Picture[];
  hidesGridlines?: boolean;
}

export const emptyPlan = (name: string, columnWidths: number[] = []): SheetPlan => ({
  name,
  columnWidths,
  blocks: [],
  formats: [],
  pictures: [],
});

/** Adds cells to a plan, all with one look. */
export function put(plan: SheetPlan, row: number, column: number, cells: Block["cells"], look?: Look): void {
  plan.blocks.push({ row, column, cells });
  if (look) plan.formats.push({ row, column, rowCount: cells.length, columnCount: cells[0].length, ...look });
}
