import type { InputCell } from "../../../../data/cell";
import type { WatchedTable } from "../../../../data/live/expression";
import { type Area, columnsIn, holds, overlapOf } from "../../../../data/sheet/rect";
import type { ReadArea } from "../../../../data/sheet/selected";

/** One column of a watched table that plays a part. */
export interface WatchedColumn {
  column: number;
  headings: InputCell[];
  cells: InputCell[];
}

/** A watched table with what it holds. */
export interface WatchedCells {
  table: WatchedTable;
  /** The rows under the headings. */
  body: Pick<Area, "sheet" | "row" | "rowCount">;
  columns: WatchedColumn[];
  titles: { at: Area; cell: InputCell }[];
  /** Counted from the first under the headings. */
  hiddenRows: number[];
}

/** Only what was read can be watched, so a table is cut to the areas. Those of one height stay together. */
export function watchedCells(watched: readonly WatchedTable[], areas: readonly ReadArea[]): WatchedCells[] {
  return watched.flatMap((table) => {
    const unused = new Set(table.unusedColumns);
    const pieces = new Map<string, WatchedCells>();
    for (const area of areas.filter(({ sheet }) => sheet === table.sheet)) {
      const part = overlapOf(table, area);
      const [top, end] = [part.row, part.row + part.rowCount];
      const row = Math.max(top, table.row + table.headingRows);
      const columns = columnsIn(part).filter((column) => !unused.has(column));
      if (row >= end || columns.length === 0) continue;

      const key = [top, end].join();
      const body = { sheet: table.sheet, row, rowCount: end - row };
      const hiddenRows = area.hiddenRows
        .map((hidden) => area.row + hidden - row)
        .filter((hidden) => hidden >= 0 && hidden < end - row);
      const titles = (table.titles ?? [])
        .filter((title) => holds(area, title.row, title.column))
        .map((title) => ({
          at: { ...title, sheet: table.sheet, rowCount: 1, columnCount: 1 },
          cell: area.cells[title.row - area.row][title.column - area.column],
        }));
      const piece = pieces.get(key) ?? { table, body, columns: [], titles, hiddenRows };
      const [above, below] = [
        area.cells.slice(top - area.row, row - area.row),
        area.cells.slice(row - area.row, end - area.row),
      ];
      for (const column of columns) {
        const inColumn = (line: readonly InputCell[]): InputCell => line[column - area.column];
        piece.columns.push({ column, headings: above.map(inColumn), cells: below.map(inColumn) });
      }
      pieces.set(key, piece);
    }
    return [...pieces.values()];
  });
}
