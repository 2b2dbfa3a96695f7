import { parseAddress, SHEET_COLUMNS, SHEET_ROWS } from "./address.js";
import { failIfProtected } from "./conditions.js";
import { createNames, createTables, dropNamesOf } from "./names.js";
import { createRange } from "./range.js";
import { createShapes } from "./shapes.js";

const WHOLE_SHEET = { row: 0, column: 0, rowCount: SHEET_ROWS, columnCount: SHEET_COLUMNS };

/** Excel.Worksheet, over Univer's sheet. */
export function createWorksheet(grid, workbook, sheet, conditions) {
  const worksheet = {
    _type: "Worksheet",
    _grid: grid,
    _sheet: sheet,
    Id: sheet.getSheetId(),
    get Name() {
      return sheet.getSheetName();
    },
    set Gridlines(isShown) {
      sheet.setHiddenGridlines(!isShown);
    },
    Protection: {
      _type: "WorksheetProtection",
      get Protected() {
        return conditions.areSheetsProtected;
      },
    },
    Names: createNames(sheet.getSheetId()),
    Tables: createTables(),
    Shapes: createShapes(sheet),
    GetRange: (address) => createRange(worksheet, address ? parseAddress(address) : WHOLE_SHEET),
    GetRangeByIndexes: (row, column, rowCount, columnCount) =>
      createRange(worksheet, { row, column, rowCount, columnCount }),
    GetUsedRangeOrNullObject: (valuesOnly) => worksheet.GetRange().GetUsedRangeOrNullObject(valuesOnly),
    Activate: () => void workbook.setActiveSheet(sheet),
    Delete() {
      failIfProtected(conditions);
      dropNamesOf(worksheet);
      workbook.deleteSheet(sheet);
    },
  };
  return worksheet;
}
