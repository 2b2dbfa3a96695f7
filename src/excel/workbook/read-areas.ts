import type { InputCell } from "../../data/cell";
import type { ReadArea } from "../../data/sheet/selected";
import { giveWay } from "../../runtime/give-way";
import type { Area } from "../functions/area";
import { rowChunks } from "./chunks";
import { withDateSystem } from "./date-formats";
import { hiddenIn, requestMarks } from "./read-marks";

export interface ReadOptions {
  signal?: AbortSignal;
  onProgress?: (share: number) => void;
}

/** Office.js parses each reply on the page, and would pause it noticeably with more. */
const CELLS_PER_READ = 20_000;

function toInputCell(value: InputCell, type: Excel.RangeValueType): InputCell {
  if (type === "Empty") return null;
  // Excel gives an error as its text, which could pass for a heading or a category.
  return type === "Error" ? { type: "Error", basicValue: String(value) } : value;
}

/** Of a range whose values are loaded. */
async function typedCells(range: Excel.Range, hasTypes: boolean): Promise<InputCell[][]> {
  if (!hasTypes) {
    range.load("valueTypes");
    await range.context.sync();
  }
  const { values, valueTypes } = range;
  return values.map((line, i) => line.map((value, j) => toInputCell(value, valueTypes[i][j])));
}

/** Only its type tells a blank from an empty text, or an error from a text. */
const isAmbiguous = (value: unknown): boolean => typeof value === "string" && (value === "" || value.startsWith("#"));

/** Reads an area of a sheet whose name is loaded. */
export async function readArea(
  sheet: Excel.Worksheet,
  area: Area,
  { signal, onProgress }: ReadOptions,
): Promise<ReadArea> {
  const { row, column, rowCount, columnCount } = area;
  const marks = requestMarks(sheet, area);
  const top = sheet.getRangeByIndexes(row, column, 1, columnCount).load("columnHidden");
  await sheet.context.sync();
  const hiddenColumns = await hiddenIn(top, "columns", top.columnHidden);
  const cells: InputCell[][] = [];
  const hiddenRows: number[] = [];
  // The types double what Excel sends, so they come with a chunk only where the one before it needed them.
  let needsTypes = true;
  for (const { first, count } of rowChunks(rowCount, columnCount, CELLS_PER_READ)) {
    signal?.throwIfAborted();
    await giveWay();
    const range = sheet.getRangeByIndexes(row + first, column, count, columnCount);
    range.load("values, rowHidden");
    const hasTypes: boolean = needsTypes;
    if (hasTypes) range.load("valueTypes");
    await sheet.context.sync();
    const { values, rowHidden } = range;
    needsTypes = values.some((line) => line.some(isAmbiguous));
    for (const line of needsTypes ? await typedCells(range, hasTypes) : values) cells.push(line);
    for (const place of await hiddenIn(range, "rows", rowHidden)) hiddenRows.push(first + place);
    onProgress?.((first + count) / rowCount);
  }
  const found = marks();
  const formats = await withDateSystem(sheet.context, found.formats);
  return { sheet: sheet.name, row, column, rowCount, columnCount, ...found, formats, hiddenRows, hiddenColumns, cells };
}

const sameCell = (a: InputCell, b: InputCell): boolean =>
  a === b || (typeof a === "object" && typeof b === "object" && a?.basicValue === b?.basicValue);

export async function sameArea({ cells: a, ...marks }: ReadArea, { cells: b, ...others }: ReadArea): Promise<boolean> {
  if (JSON.stringify(marks) !== JSON.stringify(others)) return false;
  for (const { first, count } of rowChunks(marks.rowCount, marks.columnCount)) {
    await giveWay();
    if (!a.slice(first, first + count).every((row, i) => row.every((cell, j) => sameCell(cell, b[first + i][j]))))
      return false;
  }
  return true;
}
