import { readFileSync } from "node:fs";
import path from "node:path";
import writeExcelFile, { type Cell, type Row } from "write-excel-file/node";
import { type ExampleSheet, exampleSheets } from "../test/fixtures/example-sheets";

const HOW_TO = [
  "With Exact Ranks installed, type each formula into the yellow cell beside it.",
  "Where your Excel has a decimal comma, type a semicolon for each comma.",
];
const DATA_WIDTH = 18;
const NOTE_WIDTHS = [3, 24, 14, 56];

const widthsOf = ({ data }: ExampleSheet): number[] => [...data[0].map(() => DATA_WIDTH), ...NOTE_WIDTHS];

function toRows({ question, data, formulas, credit }: ExampleSheet): Row[] {
  const notes: Row[] = [
    [{ value: question, fontWeight: "bold" }],
    [],
    ...formulas.map(({ label, formula }): Row => [
      label,
      { backgroundColor: "#FFF4CE" },
      { value: formula, type: String, format: "@" },
    ]),
    ...(formulas.length > 0 ? [[], ...HOW_TO.map((line) => [line])] : []),
    [{ value: credit, fontStyle: "italic" }],
  ];
  const heading = (value: string | number | null): Cell => ({
    value: String(value),
    fontWeight: "bold",
    align: "right",
  });
  return Array.from({ length: Math.max(data.length, notes.length) }, (_, row) => [
    ...(row === 0 ? data[0].map(heading) : (data[row] ?? data[0].map(() => null))),
    null,
    ...(notes[row] ?? []),
  ]);
}

/**
 * The example data as an .xlsx file, with the formulas as text. Excel saves an add-in's formula under an
 * undocumented name (`_xldudf_…`), so a live one written here might never calculate.
 */
export function exampleWorkbook(): Promise<Buffer> {
  const csv = readFileSync(path.join(__dirname, "..", "test", "fixtures", "textbook-examples.csv"), "utf8");
  return writeExcelFile(
    exampleSheets(csv).map((sheet) => ({
      sheet: sheet.name,
      data: toRows(sheet),
      columns: widthsOf(sheet).map((width) => ({ width })),
    })),
  ).toBuffer();
}
