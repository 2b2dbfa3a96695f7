import { type Area, SHEET_COLUMNS, SHEET_ROWS } from "../functions/area";
import { inWorkbook } from "./problem";

const CELLS_PER_READ = 5000;

/** How many rows below an area, or with `isAcross` columns beside it, hold something before the first empty one. */
export function linesAfter(area: Area, isAcross: boolean, most = Infinity): Promise<number> {
  return inWorkbook("read the data", async (context) => {
    const sheet = context.workbook.worksheets.getItem(area.sheet);
    const { row, column, rowCount, columnCount } = area;
    const [start, limit] = isAcross ? [column + columnCount, SHEET_COLUMNS] : [row + rowCount, SHEET_ROWS];
    const step = Math.ceil(CELLS_PER_READ / (isAcross ? rowCount : columnCount));
    const end = Math.min(limit, start + most);
    for (let first = start; first < end; first += step) {
      const count = Math.min(step, end - first);
      const range = isAcross
        ? sheet.getRangeByIndexes(row, first, rowCount, count)
        : sheet.getRangeByIndexes(first, column, count, columnCount);
      range.load("values");
      await context.sync();
      const { values } = range;
      const lines = isAcross ? values[0].map((_, j) => values.map((cells) => cells[j])) : values;
      const empty = lines.findIndex((cells) => cells.every((cell) => cell === ""));
      if (empty >= 0) return first + empty - start;
    }
    return end - start;
  });
}
