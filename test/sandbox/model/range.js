import { checkArea, formatAddress, isUnbounded } from "./address.js";
import { createCellReader, formulaOf, toCellData } from "./cells.js";
import { fail } from "./failure.js";
import { tablesOver } from "./names.js";
import { createRangeFormat } from "./range-format.js";
import { select } from "./selection.js";
import { createSort } from "./sort.js";

const WRONG_SIZE = "The number of rows or columns in the input array doesn't match the size of the range.";

/** Excel.Range. `worksheet` is the model's sheet, and `area` may reach past the rows that Univer has so far. */
export function createRange(worksheet, area) {
  const { _grid: grid, _sheet: sheet } = worksheet;
  const { row, column, rowCount, columnCount } = checkArea(area);

  function mapCells(pick) {
    if (isUnbounded(area)) return null;
    const { read } = createCellReader(grid, sheet);
    return Array.from({ length: rowCount }, (_, r) =>
      Array.from({ length: columnCount }, (_, c) => pick(read(row + r, column + c), row + r, column + c)),
    );
  }

  /** Univer's range for these cells, growing its sheet where needed. A whole column ends where that sheet does. */
  function facade() {
    if (isUnbounded(area)) {
      return sheet.getRange(
        row,
        column,
        Math.min(rowCount, sheet.getMaxRows() - row),
        Math.min(columnCount, sheet.getMaxColumns() - column),
      );
    }
    if (row + rowCount > sheet.getMaxRows()) sheet.setRowCount(row + rowCount);
    if (column + columnCount > sheet.getMaxColumns()) sheet.setColumnCount(column + columnCount);
    return sheet.getRange(row, column, rowCount, columnCount);
  }

  /** One value fills the range; an array must be of its size. */
  function fit(given) {
    if (isUnbounded(area)) fail("InvalidArgument", "A whole row or column cannot be written.");
    const rows = Array.isArray(given) ? given : [[given]];
    if (rows.length === 1 && rows[0].length === 1)
      return Array.from({ length: rowCount }, () => Array(columnCount).fill(rows[0][0]));
    if (rows.length !== rowCount || rows.some((cells) => cells.length !== columnCount)) {
      fail("InvalidArgument", WRONG_SIZE);
    }
    return rows;
  }

  function write(given) {
    const changes = {};
    fit(given).forEach((cells, r) =>
      cells.forEach((value, c) => {
        // Null leaves a cell as it is.
        if (value !== null) (changes[row + r] ??= {})[column + c] = toCellData(value);
      }),
    );
    facade().setValues(changes);
  }

  function usedPart(valuesOnly) {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    createCellReader(grid, sheet).forEachUsed(!valuesOnly, (r, c) => {
      if (r < row || r >= row + rowCount || c < column || c >= column + columnCount) return;
      [top, left, bottom, right] = [Math.min(top, r), Math.min(left, c), Math.max(bottom, r), Math.max(right, c)];
    });
    if (bottom < 0) return null;
    return createRange(worksheet, {
      row: top,
      column: left,
      rowCount: bottom - top + 1,
      columnCount: right - left + 1,
    });
  }

  const range = {
    _type: "Range",
    _facade: facade,
    Worksheet: worksheet,
    RowIndex: row,
    ColumnIndex: column,
    RowCount: rowCount,
    ColumnCount: columnCount,
    Format: createRangeFormat(sheet, facade),
    get Address() {
      return formatAddress(worksheet.Name, area);
    },
    get Values() {
      return mapCells(({ value }) => value);
    },
    set Values(values) {
      write(values);
    },
    get ValueTypes() {
      return mapCells(({ type }) => type);
    },
    get Formulas() {
      return mapCells(({ value }, r, c) => formulaOf(sheet.getSheet().getCellRaw(r, c)) ?? value);
    },
    set Formulas(formulas) {
      write(formulas);
    },
    get NumberFormat() {
      return facade()
        .getNumberFormats()
        .map((formats) => formats.map((format) => format || "General"));
    },
    set NumberFormat(formats) {
      facade().setNumberFormats(fit(formats));
    },
    GetResizedRange: (rows, columns) =>
      createRange(worksheet, { ...area, rowCount: rowCount + rows, columnCount: columnCount + columns }),
    get RowHidden() {
      const hidden = new Set(range.GetRowProperties().map(({ rowHidden }) => rowHidden));
      return hidden.size === 1 ? hidden.has(true) : null;
    },
    set RowHidden(isHidden) {
      // Univer's own command would move the selection, and a filter does not.
      grid.api.syncExecuteCommand(`sheet.mutation.set-row-${isHidden ? "hidden" : "visible"}`, {
        unitId: sheet.getSheet().getUnitId(),
        subUnitId: worksheet.Id,
        ranges: [facade().getRange()],
      });
    },
    get ColumnHidden() {
      const hidden = new Set(range.GetColumnProperties().map(({ columnHidden }) => columnHidden));
      return hidden.size === 1 ? hidden.has(true) : null;
    },
    GetRowProperties: () =>
      Array.from({ length: rowCount }, (_, r) => ({ rowHidden: !sheet.getSheet().getRowVisible(row + r) })),
    GetColumnProperties: () =>
      Array.from({ length: columnCount }, (_, c) => ({ columnHidden: !sheet.getSheet().getColVisible(column + c) })),
    GetTables: () => tablesOver(range),
    // Office.js itself uses these three to write a large array in pieces.
    _ValidateArraySize(rows, columns) {
      if (rows !== rowCount || columns !== columnCount) fail("InvalidArgument", WRONG_SIZE);
    },
    GetRow: (offset) => createRange(worksheet, { ...area, row: row + offset, rowCount: 1 }),
    GetBoundingRect(other) {
      const [top, left] = [Math.min(row, other.RowIndex), Math.min(column, other.ColumnIndex)];
      const bottom = Math.max(row + rowCount, other.RowIndex + other.RowCount);
      const right = Math.max(column + columnCount, other.ColumnIndex + other.ColumnCount);
      return worksheet.GetRangeByIndexes(top, left, bottom - top, right - left);
    },
    GetSurroundingRegion() {
      const region = facade().getDataRegion();
      return worksheet.GetRangeByIndexes(region.getRow(), region.getColumn(), region.getHeight(), region.getWidth());
    },
    GetUsedRangeOrNullObject: usedPart,
    GetSpillingToRangeOrNullObject() {
      const spill = createCellReader(grid, sheet).spillOf(row, column);
      return spill ? range.GetResizedRange(spill.endRow - row, spill.endColumn - column) : null;
    },
    Merge: () => void facade().merge(),
    Unmerge: () => void facade().breakApart(),
    Clear(what) {
      if (what === "Contents") facade().clearContent();
      else if (what === "Formats") facade().clearFormat();
      else fail("NotImplemented", `The sandbox cannot clear ${what}.`);
    },
    Sort: createSort(() => range, grid),
    Select() {
      select(worksheet, [range]);
    },
  };
  return range;
}
