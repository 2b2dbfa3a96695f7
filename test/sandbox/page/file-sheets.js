import { CellValueType, HorizontalAlign, WrapStrategy } from "@univerjs/core";
import { freeSheetName } from "../../../src/excel/workbook/sheet-name";
import { createCellReader } from "../model/cells.js";

/** Past this many formulas, Univer would take minutes to calculate a file. */
const MOST_LIVE_FORMULAS = 5000;
/** Opening a file must not fetch anything. */
const FETCHES = /\b(IMAGE|WEBSERVICE)\s*\(/i;
const ALIGNMENTS = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
const PIXELS_PER_CHARACTER = 7.5;

const savedValue = (cell) => cell?.basicValue ?? cell ?? "";

function styleOf({ numberFormat, isBold, isItalic, isStruck, wraps, alignment }) {
  return {
    ...(numberFormat !== "General" && { n: { pattern: numberFormat } }),
    ...(isBold && { bl: 1 }),
    ...(isItalic && { it: 1 }),
    ...(isStruck && { st: { s: 1 } }),
    ...(wraps && { tb: WrapStrategy.WRAP }),
    ...(ALIGNMENTS[alignment] && { ht: ALIGNMENTS[alignment] }),
  };
}

/** Text that could pass for anything else is forced to stay text. An error is a plain string to Univer. */
function constantOf(cell) {
  if (cell === null) return { v: null, t: null };
  if (typeof cell === "number") return { v: cell, t: CellValueType.NUMBER };
  if (typeof cell === "boolean") return { v: Number(cell), t: CellValueType.BOOLEAN };
  const couldPass = typeof cell === "string" && /^\P{L}|^(true|false|infinity)\s*$/iu.test(cell);
  return { v: savedValue(cell), t: couldPass ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

/** A formula's saved result as a constant. The add-in is still told the formula, by which it knows a summary. */
const frozen = (cell, text) => ({ ...constantOf(cell), f: null, custom: { formula: text, gave: constantOf(cell).v } });

function snapshotOf(sheet, isLive) {
  const { cells, formulas, merges, hiddenRows, hiddenColumns, columnWidths } = sheet;
  const styles = new Map();
  const cellData = {};
  cells.forEach((line, row) =>
    line.forEach((cell, column) => {
      if (cell === null) return;
      const style = sheet.styleAt(row, column);
      if (!styles.has(style)) styles.set(style, styleOf(style));
      (cellData[row] ??= {})[column] = { ...constantOf(cell), s: styles.get(style) };
    }),
  );
  for (const { row, column, text } of formulas) {
    const content = isLive && !FETCHES.test(text) ? { f: text } : frozen(cells[row][column], text);
    (cellData[row] ??= {})[column] = { s: styleOf(sheet.styleAt(row, column)), ...content };
  }

  const columnData = {};
  for (const [column, width] of columnWidths) columnData[column] = { w: Math.round(width * PIXELS_PER_CHARACTER) };
  for (const column of hiddenColumns) columnData[column] = { ...columnData[column], hd: 1 };
  return {
    hidden: Number(sheet.isHidden),
    rowCount: cells.length + 200,
    columnCount: (cells[0]?.length ?? 0) + 100,
    cellData,
    columnData,
    rowData: Object.fromEntries(hiddenRows.map((row) => [row, { hd: 1 }])),
    mergeData: merges.map(({ row, column, rowCount, columnCount }) => ({
      startRow: row,
      endRow: row + rowCount - 1,
      startColumn: column,
      endColumn: column + columnCount - 1,
    })),
  };
}

const agree = (a, b) => a === b || (typeof a === "number" && typeof b === "number" && Math.abs(a / b - 1) < 1e-11);

/** Univer is not Excel, so a formula stays live only where it gives what the file saved. Counts those that do not. */
function freezeDisagreements(grid, gridSheet, { cells, formulas }) {
  const { read } = createCellReader(grid, gridSheet);
  const changes = {};
  let count = 0;
  for (const { row, column, text } of formulas) {
    const saved = savedValue(cells[row][column]);
    if (!gridSheet.getSheet().getCellRaw(row, column).f) count++;
    else if (saved !== "#NOT_CALCULATED!" && !agree(read(row, column).value, saved)) {
      (changes[row] ??= {})[column] = frozen(cells[row][column], text);
      count++;
    }
  }
  if (Object.keys(changes).length > 0) gridSheet.getRange(0, 0, cells.length, cells[0].length).setValues(changes);
  return count;
}

/** Puts a file's sheets in place of the workbook's. Resolves with the number of formulas that are now fixed values. */
export async function replaceSheets(grid, workbook, model, sheets) {
  // A workbook must have a sheet at all times.
  const placeholder = workbook.insertSheet(crypto.randomUUID().slice(0, 30));
  for (const sheet of model.Worksheets._items()) if (sheet.Id !== placeholder.getSheetId()) sheet.Delete();

  const isLive = sheets.reduce((sum, { formulas }) => sum + formulas.length, 0) <= MOST_LIVE_FORMULAS;
  const added = sheets.map((sheet) => {
    const { rowCount, columnCount, ...snapshot } = snapshotOf(sheet, isLive);
    // Only the name of a text file can be one that Excel would not allow.
    const name = /^[^\\/?*[\]:]{1,31}$/.test(sheet.name) ? sheet.name : freeSheetName(sheet.name, []);
    return workbook.create(name, rowCount, columnCount, { sheet: snapshot });
  });
  const firstShown = sheets.findIndex(({ isHidden, cells }) => !isHidden && cells.length > 0);
  workbook.setActiveSheet(added[Math.max(0, firstShown)].showSheet());
  workbook.deleteSheet(placeholder);

  grid.recalculate();
  await grid.calculated();
  const fixed = added.reduce((sum, gridSheet, i) => sum + freezeDisagreements(grid, gridSheet, sheets[i]), 0);
  grid.forgetUndo(workbook);
  return fixed;
}
