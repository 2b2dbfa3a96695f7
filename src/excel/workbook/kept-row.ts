import type { Cell } from "../../data/cell";
import { type Area, parseArea } from "../functions/area";
import { referenceTo } from "./notation";
import { inWorkbook } from "./problem";
import type { PlannedCell } from "./sheet-plan";

// Text and places that are kept in one row of a sheet. Cells are saved, copied, deleted and undone with their sheet,
// and Excel keeps a formula's reference true when a sheet is renamed or rows are inserted.

/** Stored in workbooks, so it never changes. */
const MARK = "Exact Ranks keeps this row for Refresh.";
/** The row may have been pushed down by rows of the user's own. */
const ROWS_SEARCHED = 60;
/** A cell holds 32,767 units, and a character may take two. */
const PIECE = /.{1,16000}/gsu;

export interface Kept {
  text: string;
  /** Where each area is now; undefined for one that has been deleted, or is in another workbook. */
  areas: (Area | undefined)[];
}

export const keptCells = (text: string, areas: readonly Area[]): PlannedCell[] => [
  MARK,
  ...areas.map((area) => ({ formula: `ROWS(${referenceTo(area)})` })),
  // The sign shows where a piece starts, and keeps it from looking like a formula.
  ...text.match(PIECE)!.map((piece) => `>${piece}`),
];

export function keptIn(cells: readonly Cell[]): Kept {
  const starting = (start: string): string[] =>
    cells.flatMap((cell) => (typeof cell === "string" && cell.startsWith(start) ? [cell.slice(start.length)] : []));
  const areas = starting("=ROWS(").map((rest) => parseArea(rest.slice(0, -1)));
  return { text: starting(">").join(""), areas: areas.map((area) => (area?.sheet.includes("[") ? undefined : area)) };
}

export interface KeepingSheet extends Kept {
  id: string;
  name: string;
}

/** Reads what a sheet keeps, by default the active one. Undefined where it keeps nothing. */
export function readKept(id?: string): Promise<KeepingSheet | undefined> {
  return inWorkbook("read the report", async (context) => {
    const { worksheets } = context.workbook;
    const sheet = (id ? worksheets.getItem(id) : worksheets.getActiveWorksheet()).load("id, name");
    const top = sheet.getRangeByIndexes(0, 0, ROWS_SEARCHED, 1).load("values");
    await context.sync();
    const row = top.values.findIndex(([cell]) => cell === MARK);
    if (row < 0) return undefined;
    const used = sheet
      .getRange(`${row + 1}:${row + 1}`)
      .getUsedRangeOrNullObject(true)
      .load("formulas");
    await context.sync();
    return { id: sheet.id, name: sheet.name, ...keptIn(used.formulas[0]) };
  });
}
