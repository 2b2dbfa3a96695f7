import { createConditions, failIfProtected } from "./conditions.js";
import { createSheetEvents } from "./events.js";
import { fail } from "./failure.js";
import { createNames, createTables } from "./names.js";
import { selectedRanges } from "./selection.js";
import { createWorksheet } from "./worksheet.js";

const isAllowedSheetName = (name) => /^[^\\/?*[\]:]{1,31}$/.test(name) && !/^'|'$|^history$/i.test(name);

/** The part of Excel's object model that the add-in uses, from Excel.Workbook down. Any other member is an error. */
export function createWorkbookModel(grid, workbook, raise) {
  const conditions = createConditions();
  const wrap = (sheet) => (sheet ? createWorksheet(grid, workbook, sheet, conditions) : null);
  const find = (key) =>
    workbook
      .getSheets()
      .find((sheet) => sheet.getSheetId() === key || sheet.getSheetName().toLowerCase() === key.toLowerCase());

  function addSheet(name) {
    failIfProtected(conditions);
    if (name != null && !isAllowedSheetName(name)) fail("InvalidArgument", `"${name}" cannot be a sheet's name.`);
    if (name != null && find(name)) fail("ItemAlreadyExists", "A resource with the same name already exists.");
    // Univer shows a new sheet at once, and Excel does not.
    const active = workbook.getActiveSheet();
    const sheet = workbook.insertSheet(name ?? undefined);
    workbook.setActiveSheet(active);
    return wrap(sheet);
  }

  return {
    _type: "Workbook",
    _conditions: conditions,
    _isCellEditing: () => workbook.isCellEditing?.() ?? false,
    GetSelectedRanges: () => selectedRanges(wrap(workbook.getActiveSheet()), conditions),
    Names: createNames(),
    Tables: createTables(),
    Application: {
      _type: "Application",
      get CalculationMode() {
        return conditions.calculationMode;
      },
      get DecimalSeparator() {
        return conditions.decimalSeparator;
      },
      get ThousandsSeparator() {
        return conditions.decimalSeparator === "." ? "," : ".";
      },
    },
    Functions: {
      _type: "Functions",
      Date(year, month, day) {
        const dayZero = conditions.countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
        return { _type: "FunctionResult", Value: (Date.UTC(year, month - 1, day) - dayZero) / 86_400_000 };
      },
    },
    Protection: {
      _type: "WorkbookProtection",
      get Protected() {
        return conditions.isProtected;
      },
    },
    Worksheets: {
      _type: "WorksheetCollection",
      _items: () => workbook.getSheets().map(wrap),
      ...createSheetEvents(grid, workbook, raise),
      Add: addSheet,
      GetActiveWorksheet: () => wrap(workbook.getActiveSheet()),
      GetItem: (key) => wrap(find(key)) ?? fail("ItemNotFound", "The requested resource doesn't exist."),
      GetItemOrNullObject: (key) => wrap(find(key)),
    },
  };
}
