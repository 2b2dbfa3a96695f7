import { CellValueType } from "@univerjs/core";
import csv from "../../fixtures/textbook-examples.csv";
import { exampleSheets } from "../../fixtures/example-sheets";

const STYLES = {
  heading: { bl: 1, ht: 3, bg: { rgb: "#e3f3ef" } },
  label: { ht: 3 },
  question: { bl: 1, fs: 12 },
  result: { bl: 1, ht: 3, cl: { rgb: "#0f6c5c" } },
  note: { cl: { rgb: "#616161" }, pd: { l: 12 } },
  credit: { it: 1, cl: { rgb: "#616161" } },
};
const NOTE_WIDTHS = [28, 170, 130, 360];

const text = (v, s) => ({ v, s, t: CellValueType.STRING });

function toSheet({ name, question, data, formulas, credit }, index) {
  const notes = data[0].length + 1;
  const widths = [...data[0].map((heading) => Math.max(88, 8 * heading.length)), ...NOTE_WIDTHS];
  const cellData = {};
  const put = (row, column, cell) => ((cellData[row] ??= {})[column] = cell);
  data.forEach((cells, row) =>
    cells.forEach((v, column) => {
      if (typeof v === "number") put(row, column, { v, t: CellValueType.NUMBER });
      else if (v !== null) put(row, column, text(v, row === 0 ? "heading" : "label"));
    }),
  );
  put(0, notes, text(question, "question"));
  formulas.forEach(({ label, formula }, i) => {
    put(2 + i, notes, text(label));
    put(2 + i, notes + 1, { f: formula, s: "result" });
    put(2 + i, notes + 2, text(formula.slice(1), "note"));
  });
  put(3 + formulas.length, notes, text(credit, "credit"));
  return {
    id: `sheet-${index}`,
    name,
    cellData,
    columnData: { ...widths.map((w) => ({ w })) },
    rowCount: 1000,
    columnCount: 26,
  };
}

/** The workbook that the sandbox opens on, as Univer's snapshot. */
export function exampleWorkbook() {
  const sheets = exampleSheets(csv).map(toSheet);
  return {
    name: "Examples",
    styles: STYLES,
    sheetOrder: sheets.map(({ id }) => id),
    sheets: Object.fromEntries(sheets.map((sheet) => [sheet.id, sheet])),
  };
}
