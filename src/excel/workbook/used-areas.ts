import type { Rect } from "../../data/sheet/rect";
import { whole } from "../../data/wording";
import type { Area } from "../functions/area";
import { WorkbookProblem } from "./problem";

/** Two ranges of the largest size that a formula takes. */
const MOST_CELLS = 4_200_000;
export const POSITION = "rowIndex, columnIndex, rowCount, columnCount";

export const cellCount = (areas: readonly Area[]): number =>
  areas.reduce((sum, area) => sum + area.rowCount * area.columnCount, 0);

export const rangeAt = (sheet: Excel.Worksheet, { row, column, rowCount, columnCount }: Rect): Excel.Range =>
  sheet.getRangeByIndexes(row, column, rowCount, columnCount);

export const toArea = (sheet: string, range: Excel.Range): Area => ({
  sheet,
  row: range.rowIndex,
  column: range.columnIndex,
  rowCount: range.rowCount,
  columnCount: range.columnCount,
});

/**
 * Drops the empty rows and columns at the far end, so that whole columns cost no more than their data. All areas keep
 * the same length, and their first cell, so that pairs stay aligned.
 */
function cutToData(areas: Area[], used: (Area | undefined)[]): Area[] {
  const reach = (start: "row" | "column", size: "rowCount" | "columnCount"): number =>
    Math.max(...used.map((part, i) => (part ? part[start] + part[size] - areas[i][start] : 0)));
  const [height, width] = [reach("row", "rowCount"), reach("column", "columnCount")];
  return areas.map((area) => ({
    ...area,
    rowCount: Math.min(area.rowCount, height),
    columnCount: Math.min(area.columnCount, width),
  }));
}

/** The part of the areas that holds data, on a sheet whose name is loaded; undefined where they hold none. */
export async function usedAreas(sheet: Excel.Worksheet, areas: Area[]): Promise<Area[] | undefined> {
  const usedRanges = areas.map((area) => rangeAt(sheet, area).getUsedRangeOrNullObject(true).load(POSITION));
  await sheet.context.sync();
  const used = usedRanges.map((range) => (range.isNullObject ? undefined : toArea(sheet.name, range)));
  if (!used.some(Boolean)) return undefined;
  const cut = cutToData(areas, used);
  if (cellCount(cut) <= MOST_CELLS) return cut;
  throw new WorkbookProblem(
    `More than ${whole(MOST_CELLS)} cells are selected. Select only the columns that you need.`,
  );
}
