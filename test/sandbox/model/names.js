import {
  RemoveDefinedNameMutation,
  RemoveSuperTableMutation,
  SetDefinedNameMutation,
  SetSuperTableMutation,
} from "@univerjs/engine-formula";
import { fail } from "./failure.js";

const WORKBOOK_SCOPE = "AllDefaultWorkbook";

/** The workbook's tables and defined names. Each has the range that it was given, and goes when its sheet does. */
let tables = [];
let names = [];
let tablesAdded = 0;

const named = (items, name) => items.find(({ Name }) => Name.toLowerCase() === name.toLowerCase()) ?? null;
const mutate = ({ _grid, _sheet }, { id }, parameters) =>
  _grid.api.syncExecuteCommand(id, { unitId: _sheet.getSheet().getUnitId(), ...parameters });

function addTable(range) {
  const { Worksheet: worksheet, RowIndex, ColumnIndex, RowCount, ColumnCount } = range;
  const headers = range.Values[0].map(String);
  const table = {
    _type: "Table",
    Id: `table-${++tablesAdded}`,
    Name: `Table${tablesAdded}`,
    Columns: { _type: "TableColumnCollection", _items: () => headers.map((Name, Id) => ({ Id, Name })) },
    ShowHeaders: true,
    GetRange: () => range,
    GetDataBodyRange: () => worksheet.GetRangeByIndexes(RowIndex + 1, ColumnIndex, RowCount - 1, ColumnCount),
  };
  tables.push(table);
  mutate(worksheet, SetSuperTableMutation, {
    tableName: table.Name,
    reference: {
      sheetId: worksheet.Id,
      range: range._facade().getRange(),
      titleMap: new Map(headers.map((header, i) => [header, i])),
    },
  });
  return table;
}

/** Excel.TableCollection. */
export const createTables = () => ({
  _type: "TableCollection",
  Add: (range, hasHeaders) => (hasHeaders ? addTable(range) : fail("NotImplemented", "A table needs headers here.")),
  GetItemOrNullObject: (name) => named(tables, name),
  GetItem: (id) => tables.find(({ Id }) => Id === id) ?? fail("ItemNotFound", "There is no such table."),
});

/** Excel.TableScopedCollection, of the tables that a range overlaps. */
export function tablesOver(range) {
  const overlap = (cells, start, count) =>
    cells[start] < range[start] + range[count] && range[start] < cells[start] + cells[count];
  const found = tables.filter((table) => {
    const cells = table.GetRange();
    const isOnSheet = cells.Worksheet.Id === range.Worksheet.Id;
    return isOnSheet && overlap(cells, "RowIndex", "RowCount") && overlap(cells, "ColumnIndex", "ColumnCount");
  });
  return { _type: "TableScopedCollection", _items: () => found, GetItem: createTables().GetItem };
}

const idOf = ({ _scope, Name }) => `${_scope}!${Name}`;

/** Excel.NamedItemCollection, of the sheet with this id, or else of the workbook. */
export function createNames(_scope = WORKBOOK_SCOPE) {
  const inScope = () => names.filter((item) => item._scope === _scope);
  return {
    _type: "NamedItemCollection",
    Add(Name, range) {
      if (named(inScope(), Name)) fail("ItemAlreadyExists", "A resource with the same name already exists.");
      const item = { _type: "NamedItem", _scope, Name, GetRangeOrNullObject: () => range };
      names.push(item);
      const formulaOrRefString = `=${range.Address.replace(/([A-Z]+)(\d+)(?=:|$)/g, "$$$1$$$2")}`;
      mutate(range.Worksheet, SetDefinedNameMutation, {
        id: idOf(item),
        name: Name,
        localSheetId: _scope,
        formulaOrRefString,
      });
      return item;
    },
    GetItemOrNullObject: (name) => named(inScope(), name),
  };
}

/** The defined name by which a formula refers to these cells, if it uses one. */
export const nameUsedFor = (address, formula) =>
  names.find((item) => formula.includes(item.Name) && item.GetRangeOrNullObject().Address === address)?.Name;

export function dropNamesOf(worksheet) {
  const goneTables = tables.filter((table) => table.GetRange().Worksheet.Id === worksheet.Id);
  const goneNames = names.filter(({ _scope }) => _scope === worksheet.Id);
  for (const { Name } of goneTables) mutate(worksheet, RemoveSuperTableMutation, { tableName: Name });
  for (const item of goneNames) mutate(worksheet, RemoveDefinedNameMutation, { id: idOf(item), name: item.Name });
  tables = tables.filter((table) => !goneTables.includes(table));
  names = names.filter((item) => !goneNames.includes(item));
}
