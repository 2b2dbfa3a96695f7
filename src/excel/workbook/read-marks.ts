import type { AreaMarks } from "../../data/sheet/selected";
import type { Area } from "../functions/area";

// What tells a heading or a summary from data, besides the values. Each is read only where it is likely to matter.

/** Summaries stand at the end, and a column that is worked out from others shows it at the top. */
const MOST_FORMULA_CELLS = 10_000;
const MOST_FORMAT_CELLS = 10_000;
const LONGEST_FORMULA = 200;

/** Asks for an area's marks, and gives the function that has them after the next sync. Hidden rows are not among them. */
export function requestMarks(
  sheet: Excel.Worksheet,
  area: Area,
): () => Pick<AreaMarks, "formulas" | "formats" | "boldRows"> {
  const { row, column, rowCount, columnCount } = area;
  const rows = (first: number, count: number): Excel.Range =>
    sheet.getRangeByIndexes(row + first, column, count, columnCount);
  const fitting = (cells: number): number => Math.min(rowCount, Math.max(1, Math.floor(cells / columnCount)));
  const half = fitting(MOST_FORMULA_CELLS / 2);
  const parts = (
    2 * half >= rowCount
      ? [[0, rowCount]]
      : [
          [0, half],
          [rowCount - half, half],
        ]
  ).map(([first, count]) => ({ first, range: rows(first, count).load("formulas") }));
  const top = rows(0, Math.max(Math.min(3, rowCount), fitting(MOST_FORMAT_CELLS))).load("numberFormat");
  const fonts = [0, 1, 2].slice(0, rowCount).map((down) => rows(down, 1).format.font.load("bold"));
  return () => ({
    formulas: parts.flatMap(({ first, range }) =>
      range.formulas.flatMap((cells, r) =>
        cells.flatMap((text, c) =>
          typeof text === "string" && text.startsWith("=")
            ? [{ row: first + r, column: c, text: text.slice(0, LONGEST_FORMULA) }]
            : [],
        ),
      ),
    ),
    formats: top.numberFormat,
    boldRows: fonts.flatMap(({ bold }, down) => (bold ? down : [])),
  });
}

/** The places of the hidden rows, or columns, of a range whose `rowHidden` or `columnHidden` is `summary`. */
export async function hiddenIn(
  range: Excel.Range,
  lines: "rows" | "columns",
  summary: boolean | null,
): Promise<number[]> {
  // It is null where only some are hidden.
  if (summary === false) return [];
  const result =
    lines === "rows" ? range.getRowProperties({ rowHidden: true }) : range.getColumnProperties({ columnHidden: true });
  await range.context.sync();
  const properties: (Excel.RowProperties & Excel.ColumnProperties)[] = result.value;
  return properties.flatMap(({ rowHidden, columnHidden }, i) => (rowHidden || columnHidden ? [i] : []));
}
