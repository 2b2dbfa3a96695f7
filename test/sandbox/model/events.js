/** Office.js's numbers for the events of Excel.WorksheetCollection, by their names on the wire. */
const EVENT_TYPES = {
  DataChanged: 10,
  Activated: 11,
  SelectionChanged: 14,
  Calculated: 16,
  RowSorted: 19,
  ColumnSorted: 20,
  RowHiddenChanged: 22,
};

/** The event for each of Univer's mutations. As in Excel, sorting and filtering are no edits. */
const EVENTS = {
  "set-range-values": "DataChanged",
  "insert-row": "DataChanged",
  "insert-col": "DataChanged",
  "remove-rows": "DataChanged",
  "remove-col": "DataChanged",
  "reorder-range": "RowSorted",
  "set-row-hidden": "RowHiddenChanged",
  "set-row-visible": "RowHiddenChanged",
};

/** The members by which a WorksheetCollection's events are registered. As in Excel, only those are raised. */
export function createSheetEvents({ api, onSelectionChanged }, workbook, raise) {
  const registered = new Set();
  const raiseFor = (name, sheet) => {
    if (registered.has(name) && sheet) raise(EVENT_TYPES[name], "Workbook", { worksheetId: sheet.getSheetId() });
  };
  onSelectionChanged(() => raiseFor("SelectionChanged", workbook.getActiveSheet()));
  api.addEvent(api.Event.ActiveSheetChanged, () => raiseFor("Activated", workbook.getActiveSheet()));
  api.addEvent(api.Event.CommandExecuted, ({ id, params, options }) => {
    const name = EVENTS[id.replace("sheet.mutation.", "")];
    // Nor is a formula's new result.
    const isResult = name === "DataChanged" && (options?.fromFormula || options?.onlyLocal);
    if (name) raiseFor(isResult ? "Calculated" : name, workbook.getSheetBySheetId(params.subUnitId));
  });

  return Object.fromEntries(
    Object.keys(EVENT_TYPES).flatMap((name) => [
      [`_Register${name}Event`, () => void registered.add(name)],
      [`_Unregister${name}Event`, () => void registered.delete(name)],
    ]),
  );
}
