import { CellValueType, ObjectMatrix } from "@univerjs/core";
import { ERROR_TYPE_SET, FormulaDataModel } from "@univerjs/engine-formula";
import { withinLimits } from "./formula-limits.js";

const NUMBER = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i;
const MONTH_AND_DAY = /^(\d{1,2})[-/](\d{1,2})$/;
const DAY_MS = 86_400_000;

const constant = (v, t) => ({ v, t, f: null, si: null, p: null });

/** What Excel makes of a value written to a cell, as Univer's cell data. Text is read as if it were typed. */
export function toCellData(value) {
  if (typeof value === "number") return constant(value, CellValueType.NUMBER);
  if (typeof value === "boolean") return constant(Number(value), CellValueType.BOOLEAN);
  if (value === "") return constant(null, null);
  if (value.startsWith("'")) return constant(value.slice(1), CellValueType.FORCE_STRING);
  if (NUMBER.test(value)) return toCellData(Number(value));
  if (/^(true|false)$/i.test(value)) return toCellData(value.toLowerCase() === "true");
  if (/^[=+\-@]./.test(value)) return { ...constant(null, null), f: withinLimits(`=${value.replace(/^=/, "")}`) };

  const [, month, day] = MONTH_AND_DAY.exec(value) ?? [];
  if (month >= 1 && month <= 12 && day >= 1 && day <= 31) {
    const serial = (Date.UTC(new Date().getFullYear(), month - 1, day) - Date.UTC(1899, 11, 30)) / DAY_MS;
    return { ...toCellData(serial), s: { n: { pattern: "d-mmm" } } };
  }
  return constant(value, CellValueType.STRING);
}

/** A cell's formula. One from a file may stand as its saved result, and is gone once that has been typed over. */
export const formulaOf = (cell) => cell?.f ?? (cell?.custom?.gave === cell?.v ? cell?.custom?.formula : undefined);

/** A cell's value, and Excel's name for its type. */
function describe(cell) {
  const value = cell?.v ?? cell?.p?.body?.dataStream.trimEnd();
  if (value == null) return { value: "", type: "Empty" };
  if (cell.t === CellValueType.BOOLEAN) return { value: Boolean(value), type: "Boolean" };
  if (typeof value === "number") return { value, type: "Double" };
  return { value, type: cell.t !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(value) ? "Error" : "String" };
}

/** Reads a sheet's cells as they are now, at full precision. Univer keeps spilled values apart from the rest. */
export function createCellReader(grid, sheet) {
  const stored = sheet.getSheet();
  const spilled =
    grid.service(FormulaDataModel).getArrayFormulaCellData()[stored.getUnitId()]?.[sheet.getSheetId()] ?? {};
  return {
    read: (row, column) => describe(spilled[row]?.[column] ?? stored.getCellRaw(row, column)),
    /** Univer's range of the cells that a formula fills, if it spills. */
    spillOf(row, column) {
      const ranges = grid.service(FormulaDataModel).getArrayFormulaRange()[stored.getUnitId()]?.[sheet.getSheetId()];
      return ranges?.[row]?.[column];
    },
    /** Visits every cell that has a value or a formula, and with `formatsToo`, a style. */
    forEachUsed(formatsToo, visit) {
      for (const matrix of [stored.getCellMatrix(), new ObjectMatrix(spilled)]) {
        matrix.forValue((row, column, cell) => {
          if (describe(cell).type !== "Empty" || cell?.f || cell?.si || (formatsToo && cell?.s)) visit(row, column);
        });
      }
    },
  };
}
