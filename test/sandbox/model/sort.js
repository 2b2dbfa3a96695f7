const isBlank = (value) => value === "";

/** Excel's order: numbers, then text whatever its case. Blanks come last either way. */
function compare(a, b, ascending) {
  if (isBlank(a) || isBlank(b)) return isBlank(a) - isBlank(b);
  const [aIsText, bIsText] = [a, b].map((value) => typeof value === "string");
  const order = aIsText && bIsText ? a.localeCompare(b, "en", { sensitivity: "accent" }) : aIsText - bIsText || a - b;
  return ascending ? order : -order;
}

/** Excel.RangeSort, by one column and without headings. As in Excel, hidden rows stay where they are. */
export const createSort = (range, { api }) => ({
  _type: "RangeSort",
  Apply([{ key, ascending = true }]) {
    const { Values: values, RowIndex: top, Worksheet: worksheet } = range();
    const shown = range()
      .GetRowProperties()
      .flatMap(({ rowHidden }, row) => (rowHidden ? [] : [row]));
    const sorted = shown.toSorted((a, b) => compare(values[a][key], values[b][key], ascending));
    api.syncExecuteCommand("sheet.command.reorder-range", {
      unitId: worksheet._sheet.getSheet().getUnitId(),
      subUnitId: worksheet.Id,
      range: range()._facade().getRange(),
      order: Object.fromEntries(shown.map((row, i) => [top + row, top + sorted[i]])),
    });
  },
});
