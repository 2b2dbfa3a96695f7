import { parseRange } from "../../../src/data/sheet/rect";

// Enough of Excel to read tables and to write reports. It calculates nothing: a formula's value is "".

const loadable = (object) => Object.assign(object, { load: () => object });
const NOTHING = loadable({ isNullObject: true });
const span = (first, count) => Array.from({ length: count }, (_, i) => first + i);

function fakeSheet(context, name, rows) {
  const entryAt = (row, column) => rows[row]?.[column] ?? "";
  const untyped = (entry) => (typeof entry === "string" ? entry.replace(/^'/, "") : entry);
  const valueOf = (entry) => (String(entry).startsWith("=") ? "" : untyped(entry));
  const filledCells = () =>
    rows.flatMap((cells, row) => cells.flatMap((_, column) => (entryAt(row, column) === "" ? [] : [{ row, column }])));
  const within = (top, left, rowCount, columnCount) =>
    filledCells().filter(
      ({ row, column }) => row >= top && row < top + rowCount && column >= left && column < left + columnCount,
    );

  function boundsOf(cells) {
    if (cells.length === 0) return NOTHING;
    const [down, across] = [cells.map(({ row }) => row), cells.map(({ column }) => column)];
    const [top, left] = [Math.min(...down), Math.min(...across)];
    return range(top, left, Math.max(...down) - top + 1, Math.max(...across) - left + 1);
  }

  function range(rowIndex, columnIndex, rowCount, columnCount) {
    const grid = (pick) =>
      span(rowIndex, rowCount).map((row) => span(columnIndex, columnCount).map((column) => pick(entryAt(row, column))));
    const inside = () => within(rowIndex, columnIndex, rowCount, columnCount);
    return loadable({
      ...{ context, rowIndex, columnIndex, rowCount, columnCount, rowHidden: false, columnHidden: false },
      format: { font: loadable({ set() {} }), fill: {} },
      get values() {
        return grid(valueOf);
      },
      get valueTypes() {
        return grid((entry) => (entry === "" ? "Empty" : "String"));
      },
      get formulas() {
        return grid(untyped);
      },
      set formulas(entries) {
        entries.forEach((line, i) =>
          line.forEach((entry, j) => ((rows[rowIndex + i] ??= [])[columnIndex + j] = entry)),
        );
      },
      get numberFormat() {
        return grid(() => "General");
      },
      set numberFormat(_) {},
      merge() {},
      unmerge() {},
      clear: () => inside().forEach(({ row, column }) => (rows[row][column] = "")),
      getTables: () => loadable({ items: [] }),
      getSpillingToRangeOrNullObject: () => NOTHING,
      getUsedRangeOrNullObject: () => boundsOf(inside()),
      getSurroundingRegion() {
        const near = within(rowIndex - 1, columnIndex - 1, rowCount + 2, columnCount + 2);
        return near.length === inside().length ? this : boundsOf(near).getSurroundingRegion();
      },
    });
  }

  return loadable({
    ...{ context, name, id: `id of ${name}`, rows },
    protection: loadable({ protected: false }),
    shapes: loadable({ items: [], addImage: () => ({ set() {} }) }),
    activate() {},
    getRangeByIndexes: range,
    getRange(address) {
      const { row, column, rowCount, columnCount } = parseRange(address);
      return range(row, column, rowCount, columnCount);
    },
    getUsedRangeOrNullObject: () => boundsOf(filledCells()),
  });
}

/** Stands in for Excel, with these sheets of rows. Gives the list of sheets, whose `rows` a test may read and edit. */
export function fakeWorkbook(rowsByName) {
  const context = { sync: async () => {} };
  const items = Object.entries(rowsByName).map(([name, rows]) => fakeSheet(context, name, structuredClone(rows)));
  context.workbook = {
    application: loadable({ calculationMode: "Automatic" }),
    protection: loadable({ protected: false }),
    worksheets: loadable({
      items,
      add: (name) => items[items.push(fakeSheet(context, name, [])) - 1],
      getItem: (key) => items.find(({ id, name }) => key === id || key === name),
      getActiveWorksheet: () => items[0],
    }),
  };
  globalThis.Office = { context: { requirements: { isSetSupported: () => false } } };
  globalThis.Excel = { run: (...args) => args.at(-1)(context) };
  return items;
}
