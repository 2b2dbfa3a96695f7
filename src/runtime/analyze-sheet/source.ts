import { badInput } from "../../data/errors";
import { isSameName } from "../../data/sheet/choices";
import { parseRange, series } from "../../data/sheet/rect";
import type { ReadArea, Selection } from "../../data/sheet/selected";
import { firstFew, quoted } from "../../data/wording";
import type { FileSheet } from "../../files";
import { readWorkbookFile } from "../../files/read-file";
import type { SheetSource } from "./types";

/** Below these rows, formats and bold type are not looked at. */
const STYLED_ROWS = 2000;

function areaOf(sheet: string, cells: ReadArea["cells"]): ReadArea {
  const columnCount = cells.reduce((most, { length }) => Math.max(most, length), 0);
  return {
    sheet,
    row: 0,
    column: 0,
    rowCount: cells.length,
    columnCount,
    cells,
    formulas: [],
    formats: [],
    hiddenRows: [],
    hiddenColumns: [],
    boldRows: [],
  };
}

function areaOfSheet({ name, cells, formulas, hiddenRows, hiddenColumns, formatAt, isBoldAt }: FileSheet): ReadArea {
  const rows = series(0, Math.min(STYLED_ROWS, cells.length));
  const isBold = (row: number): boolean =>
    cells[row].every((cell, column) => typeof cell !== "number" || isBoldAt(row, column));
  return {
    ...areaOf(name, cells),
    formulas,
    formats: rows.map((row) => cells[row].map((_, column) => formatAt(row, column))),
    hiddenRows,
    hiddenColumns,
    boldRows: rows.filter((row) => cells[row].some((cell) => typeof cell === "number") && isBold(row)),
  };
}

function sheetsNamed(sheets: FileSheet[], names: string | readonly string[] = []): FileSheet[] {
  if (names.length === 0) return [sheets.find(({ isHidden, cells }) => !isHidden && cells.length > 0) ?? sheets[0]];
  return [names].flat().map((name) => {
    const sheet =
      sheets.find((candidate) => candidate.name === name) ??
      sheets.find((candidate) => isSameName(candidate.name, name));
    if (sheet) return sheet;
    throw badInput(
      `The file has no sheet ${quoted(name)}. It has ${firstFew(
        sheets.map((candidate) => quoted(candidate.name)),
        10,
      )}.`,
    );
  });
}

/** The cells of a source as if the user had selected them, and whatever had to be assumed in reading its file. */
export async function selectionIn(
  source: SheetSource,
  select?: string,
): Promise<Selection & { assumptions: string[] }> {
  const hasRows =
    typeof source === "object" && "rows" in source && Array.isArray(source.rows) && source.rows.every(Array.isArray);
  if (!hasRows && !(typeof source === "object" && "file" in source && typeof source.file === "string"))
    throw badInput('Give a file, as in { file: "data.xlsx" }, or an array of rows, as in { rows }.');
  const sheets = hasRows || !("file" in source) ? [] : sheetsNamed(await readWorkbookFile(source.file), source.sheet);
  const areas = hasRows
    ? [
        areaOf(
          "Sheet1",
          Array.from(source.rows, (row) => row ?? []),
        ),
      ]
    : sheets.map(areaOfSheet);
  const ranges = select?.split(/[,;]/).map((text) => {
    const range = parseRange(text.trim().toUpperCase());
    if (range) return range;
    throw badInput(
      `select has ${quoted(text)}. Give a cell such as C5, a range such as A1:C20 or A:C, or several with commas.`,
    );
  });
  return {
    areas,
    selected: areas.flatMap(({ sheet }) =>
      (ranges ?? [{ row: 0, column: 0, rowCount: 0, columnCount: 0 }]).map((range) => ({ sheet, ...range })),
    ),
    assumptions: sheets.flatMap(({ assumptions }) => assumptions.map(({ message }) => message)),
  };
}
