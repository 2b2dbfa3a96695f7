import { RANGE_TYPE } from "@univerjs/core";
import { IDrawingManagerService } from "@univerjs/drawing";
import { SetSelectionsOperation } from "@univerjs/sheets";
import { SHEET_COLUMNS, SHEET_ROWS } from "./address.js";
import { fail } from "./failure.js";

function toRange(worksheet, range) {
  const { rangeType } = range.getRange();
  const isWhole = (type) => rangeType === type || rangeType === RANGE_TYPE.ALL;
  return worksheet.GetRangeByIndexes(
    range.getRow(),
    range.getColumn(),
    isWhole(RANGE_TYPE.COLUMN) ? SHEET_ROWS : range.getHeight(),
    isWhole(RANGE_TYPE.ROW) ? SHEET_COLUMNS : range.getWidth(),
  );
}

/** Excel.RangeAreas: the ranges selected on the active sheet, in the order in which they were selected. */
export function selectedRanges(worksheet, conditions) {
  const { _grid: grid, _sheet: sheet } = worksheet;
  if (conditions.isChartSelected || grid.service(IDrawingManagerService).getFocusDrawings().length > 0) {
    fail("InvalidSelection", "The current selection is invalid for this operation.");
  }
  const selected = sheet.getSelection()?.getActiveRangeList() ?? [];
  const ranges = (selected.length > 0 ? selected : [sheet.getRange(0, 0)]).map((range) => toRange(worksheet, range));
  return {
    _type: "RangeAreas",
    AreaCount: ranges.length,
    Areas: { _type: "RangeCollection", _items: () => ranges, GetItemAt: (index) => ranges[index] },
  };
}

/** Selects ranges of the model on their sheet. A whole column is marked as one, as by a click on its header. */
export function select(worksheet, ranges) {
  worksheet.Activate();
  const selections = ranges.map(({ RowCount, _facade }) => {
    const range = {
      ..._facade().getRange(),
      rangeType: RowCount === SHEET_ROWS ? RANGE_TYPE.COLUMN : RANGE_TYPE.NORMAL,
    };
    const { startRow: row, startColumn: column } = range;
    const cell = {
      startRow: row,
      endRow: row,
      actualRow: row,
      startColumn: column,
      endColumn: column,
      actualColumn: column,
    };
    return { range, primary: { ...cell, isMerged: false, isMergedMainCell: false }, style: null };
  });
  for (const selection of selections.slice(0, -1)) selection.primary = null;
  const unitId = worksheet._sheet.getSheet().getUnitId();
  worksheet._grid.api.syncExecuteCommand(SetSelectionsOperation.id, { unitId, subUnitId: worksheet.Id, selections });
}
