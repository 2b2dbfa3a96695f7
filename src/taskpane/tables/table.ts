import type { Block, SheetPlan } from "../../excel/workbook/sheet-plan";
import { emptyPlan, put } from "../../excel/workbook/sheet-plan";
import type { Grid } from "../../data/cell";
import type { WriteAs } from "../common/WriteControls";

export interface TablePart {
  caption: string;
  /** Its first row and first column are headers. */
  grid: Grid;
  /** The cells that give the same grid in a sheet. One formula alone spills. */
  live: Block["cells"];
}

export interface ReferenceTable {
  sheetName: string;
  title: string;
  /** How to read it. */
  guide: string;
  parts: TablePart[];
  /** Shown to this many decimals, though written in full. */
  decimals?: number;
  notes: string[];
}

export function tableSheet(
  { sheetName, title, guide, parts, decimals, notes }: ReferenceTable,
  as: WriteAs,
): SheetPlan {
  const widest = Math.max(...parts.map(({ grid }) => grid[0].length));
  const plan = emptyPlan(sheetName, Array<number>(widest).fill(48));
  put(plan, 0, 0, [[title]], { style: "title", rowHeight: 24 });
  put(plan, 1, 0, [[guide]], { style: "note" });

  let row = 3;
  for (const { caption, grid, live } of parts) {
    const [rowCount, columnCount] = [grid.length - 1, grid[0].length];
    put(plan, row, 0, [[caption]], { style: "heading" });
    put(plan, row + 1, 0, as === "formulas" ? live : grid);
    plan.formats.push(
      { row: row + 1, column: 0, rowCount: 1, columnCount, style: "header", align: "Right" },
      { row: row + 2, column: 0, rowCount, columnCount: 1, style: "label" },
    );
    if (decimals) {
      const numberFormat = `0.${"0".repeat(decimals)}`;
      plan.formats.push({ row: row + 2, column: 1, rowCount, columnCount: columnCount - 1, numberFormat });
    }
    row += grid.length + 2;
  }
  notes.forEach((note, i) => put(plan, row + i, 0, [[note]], { style: "note" }));
  return plan;
}
