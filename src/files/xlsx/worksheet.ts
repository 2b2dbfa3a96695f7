import type { InputCell } from "../../data/cell";
import type { Rect } from "../../data/sheet/rect";
import { PLAIN, SheetCells, type CellStyle, type FileSheet } from "../file-sheet";
import { parseIsoDate } from "../iso-date";
import { checkExtent } from "../limits";
import type { Archive } from "./archive";
import { filled, positionOf, rectOf, type Position } from "./references";
import { isCellText, isTrue, unescaped, visit, type Attributes } from "./xml";

/** What the sheets of a workbook share. */
export interface Book {
  archive: Archive;
  strings: string[];
  styles: CellStyle[];
  /** For each style, the days to add to its numbers. */
  dateShifts: number[];
  cellsSoFar: number;
}

/** Some programs save a formula without its result. As a blank it would drop out of an analysis without a word. */
const NOT_CALCULATED = { type: "Error", basicValue: "#NOT_CALCULATED!" };
const MOST_COLUMNS = 16_384;
/** A merge is cut off this far past the last value, since one may cover a whole sheet. */
const MERGE_MARGIN = 100;

function valueOf({ t: type, s: style }: Attributes, text: string, book: Book): InputCell {
  if (type === "str" || type === "inlineStr") return unescaped(text) || null;
  if (text === "") return null;
  if (type === "e") return { type: "Error", basicValue: text };
  if (type === "b") return isTrue(text);
  if (type === "d") return parseIsoDate(text)?.value ?? text;
  const value = type === "s" ? book.strings[Number(text)] : Number(text) + (book.dateShifts[Number(style ?? 0)] ?? 0);
  if (value === undefined) throw new RangeError(`There is no string ${text}.`);
  if (typeof value === "number") return Number.isFinite(value) ? value : { type: "Error", basicValue: "#NUM!" };
  return value || null;
}

function cutOff(merge: Rect, { rowCount, columnCount }: SheetCells): Rect[] {
  if (merge.row >= rowCount || merge.column >= columnCount) return [];
  return [
    {
      ...merge,
      rowCount: Math.min(merge.rowCount, rowCount + MERGE_MARGIN - merge.row),
      columnCount: Math.min(merge.columnCount, columnCount + MERGE_MARGIN - merge.column),
    },
  ];
}

export async function readWorksheet(book: Book, path: string, name: string, isHidden: boolean): Promise<FileSheet> {
  const cells = new SheetCells();
  const formulas: FileSheet["formulas"] = [];
  const sharedFormulas = new Map<string | undefined, Position & { text: string }>();
  const merges: Rect[] = [];
  const hiddenRows: number[] = [];
  const columnSpans: Attributes[] = [];
  // A row or a cell that gives no address follows the one before.
  let [row, column] = [-1, -1];
  let cell: Attributes = {};
  let formula: Attributes | undefined;
  let content = "";

  function addFormula(written: string): void {
    const first = formula?.t === "shared" && !written ? sharedFormulas.get(formula.si) : undefined;
    const text = first ? filled(first.text, row - first.row, column - first.column) : written;
    if (formula?.t === "shared" && written) sharedFormulas.set(formula.si, { row, column, text });
    if (text) formulas.push({ row, column, text: `=${text.replace(/\b_xl(fn|ws|pm)\./g, "")}` });
  }

  function addCell(): void {
    const isUncalculated = formula && content === "" && cell.t !== "str";
    const value = isUncalculated ? NOT_CALCULATED : valueOf(cell, content, book);
    if (value === null && !formula) return;
    cells.set(row, column, value, book.styles[Number(cell.s ?? 0)] ?? PLAIN);
    checkExtent(name, cells.rowCount, cells.columnCount, book.cellsSoFar);
  }

  await visit(book.archive, path, {
    open(element, attributes, parent) {
      if (element === "c" && parent === "row") {
        ({ row, column } = attributes.r ? positionOf(attributes.r) : { row, column: column + 1 });
        [cell, formula, content] = [attributes, undefined, ""];
      } else if (element === "f") formula = attributes;
      else if (element === "row" && parent === "sheetData") {
        [row, column] = [attributes.r ? positionOf(`A${attributes.r}`).row : row + 1, -1];
        if (isTrue(attributes.hidden) || Number(attributes.ht) === 0) hiddenRows.push(row);
      } else if (element === "col" && parent === "cols" && columnSpans.length < MOST_COLUMNS)
        columnSpans.push(attributes);
      else if (element === "mergeCell" && attributes.ref) merges.push(rectOf(attributes.ref));
    },
    close(element, text, parent) {
      if (element === "v" || isCellText(element, parent)) content += text;
      else if (element === "f" && parent === "c") addFormula(text);
      else if (element === "c" && parent === "row") addCell();
    },
  });
  book.cellsSoFar += cells.rowCount * cells.columnCount;

  const hiddenColumns: number[] = [];
  const columnWidths = new Map<number, number>();
  // Where spans overlap, the leftmost holds, so that no column is met twice.
  let at = 0;
  for (const { min, max, hidden, width } of columnSpans.sort((a, b) => Number(a.min) - Number(b.min)))
    for (at = Math.max(at, Number(min) - 1 || 0); at < Math.min(Number(max), cells.columnCount); at++) {
      if (isTrue(hidden) || Number(width) === 0) hiddenColumns.push(at);
      if (Number(width) > 0) columnWidths.set(at, Number(width));
    }
  return cells.toSheet(name, {
    isHidden,
    formulas,
    merges: merges.flatMap((merge) => cutOff(merge, cells)),
    hiddenRows: hiddenRows.filter((hidden) => hidden < cells.rowCount),
    hiddenColumns,
    columnWidths,
  });
}
