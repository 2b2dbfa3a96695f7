import { strToU8, zipSync } from "fflate";
import { exampleWorkbook } from "../../scripts/example-workbook";
import { readWorkbook } from "../../src/files";
import { readWorkbookFile } from "../../src/files/read-file";
import { filled } from "../../src/files/xlsx/references";
import { formula, number, sheetData, text, workbookBytes, workbookParts } from "./workbook-bytes";

const read = async (content, rest = {}) =>
  (await readWorkbook(workbookBytes({ sheets: { Data: content }, ...rest }), "data.xlsx"))[0];

test("a workbook that another library wrote comes back with its sheets, values and bold headings", async () => {
  const sheets = await readWorkbook(await exampleWorkbook(), "examples.xlsx");
  expect(sheets.slice(0, 3).map(({ name }) => name)).toEqual(["Fitness", "Cities", "Comfort"]);
  const [{ cells, isBoldAt, formulas }] = sheets;
  expect([cells.length, cells[0][0], cells[1][0], cells[36][0], cells[36][1]]).toEqual([37, "farm", 14.8, null, 4]);
  expect([isBoldAt(0, 0), isBoldAt(1, 0), cells[2][5], formulas]).toEqual([true, false, "=MWU.U(A1:A37, B1:B37)", []]);
});

test("every type of cell, in rows of one length from A1", async () => {
  const strings = `<si><r><t>a </t></r><r><t>&amp; b_x000A_</t></r></si><si><t>東京</t><rPh><t>トウキョウ</t></rPh></si>`;
  const { cells } = await read(
    sheetData(
      '<row r="2"><c r="B2" t="s"><v>0</v></c><c t="s"><v>1</v></c><c r="Z2" s="1"/></row>',
      `<c t="b"><v>0</v></c><c t="e"><v>#DIV/0!</v></c><c><v>1.5E-3</v></c>`,
      `${text("007")}${text("=1+1")}<c t="d"><v>2024-01-02T12:00:00Z</v></c>`,
    ),
    { strings },
  );
  expect(cells).toEqual([
    [null, null, null],
    [null, "a & b\n", "東京"],
    [false, { type: "Error", basicValue: "#DIV/0!" }, 0.0015],
    ["007", "=1+1", 45293.5],
  ]);
});

test("formats, merges, and hidden sheets, rows and columns", async () => {
  const content = `<cols><col min="2" max="16384" hidden="1" width="9"/></cols>
    ${sheetData(text("Dose", 1), `<row hidden="true">${number(1, 5)}${number(2, 2)}${number(3)}</row>`)}
    <mergeCells><mergeCell ref="A1:C1"/></mergeCells>`;
  const [sheet, hidden] = await readWorkbook(workbookBytes({ sheets: { Data: content, Hidden: "" } }), "data.xlsx");
  expect([0, 1, 2, 9].map((column) => sheet.formatAt(1, column))).toEqual([
    '0.0" mg"',
    "m/d/yyyy",
    "General",
    "General",
  ]);
  expect([sheet.isBoldAt(0, 0), sheet.isBoldAt(1, 0)]).toEqual([true, false]);
  expect(sheet).toMatchObject({
    isHidden: false,
    merges: [{ row: 0, column: 0, rowCount: 1, columnCount: 3 }],
    hiddenRows: [1],
    hiddenColumns: [1, 2],
  });
  expect(hidden).toMatchObject({ isHidden: true, cells: [] });
});

test("in a 1904 workbook dates move, and times, durations and numbers do not", async () => {
  // Microsoft's own example: 5 July 2011 is day 39267 from 1904, and day 40729 from 1900.
  const row = [number(39267, 2), number(0.25, 3), number(1.5, 4), number(39267)].join("");
  expect((await read(sheetData(row), { is1904: true })).cells).toEqual([[40729, 0.25, 1.5, 39267]]);
});

test("formulas keep their saved results, filled ones are spelt out, and one without a result is no blank", async () => {
  const { cells, formulas } = await read(
    sheetData(
      `<c><f t="shared" si="0" ref="A1:B1">_xlfn.STDEV.S(A2:A9)</f><v>1</v></c><c><f t="shared" si="0"/><v>2</v></c>`,
      `<c t="str"><f>""</f><v></v></c><c><f>1+1</f><v/></c>`,
    ),
  );
  expect(cells).toEqual([
    [1, 2],
    [null, { type: "Error", basicValue: "#NOT_CALCULATED!" }],
  ]);
  expect(formulas.map(({ text }) => text)).toEqual(["=STDEV.S(A2:A9)", "=STDEV.S(B2:B9)", '=""', "=1+1"]);
});

test.each([
  ["LOG10(A1)+$A1+A$1+$A$1+1E3", "LOG10(B3)+$A3+B$1+$A$1+1E3"],
  [`'Q1 A1'!Z9&"A1"&Q1!A1:B2`, `'Q1 A1'!AA11&"A1"&Q1!B3:C4`],
  ["SUM(A:$C,1:2,Table1[A1])", "SUM(B:$C,3:4,Table1[A1])"],
])("%s, filled two down and one across, is %s", (source, moved) => expect(filled(source, 2, 1)).toBe(moved));

test("elements may have a prefix, and parts need not be compressed", async () => {
  const sheets = { Data: "<x:sheetData><x:row><x:c><x:v>4</x:v></x:c></x:row></x:sheetData>" };
  const [{ cells }] = await readWorkbook(zipSync(workbookParts({ sheets }), { level: 0 }), "data.xlsx");
  expect(cells).toEqual([[4]]);
});

test("a changed digit is noticed in a long part that is not compressed", async () => {
  const sheets = { Data: sheetData(...Array(5000).fill(number(1)), number(24.5)) };
  const bytes = Buffer.from(zipSync(workbookParts({ sheets }), { level: 0 }));
  expect((await readWorkbook(bytes, "data.xlsx"))[0].cells.slice(4999)).toEqual([[1], [24.5]]);
  bytes.write("9", bytes.indexOf(">24.5<") + 1);
  await expect(readWorkbook(bytes, "data.xlsx")).rejects.toMatchObject({ kind: "damaged" });
});

test("a row of no height is hidden, and a column is listed once however often the file hides it", async () => {
  const columns = `<cols>${'<col min="2" max="3" hidden="1"/>'.repeat(3)}</cols>`;
  const sheet = await read(columns + sheetData(number(1).repeat(3), `<row ht="0">${number(2)}</row>`));
  expect([sheet.hiddenRows, sheet.hiddenColumns]).toEqual([[1], [1, 2]]);
});

describe("a file is refused in words", () => {
  const good = () => Buffer.from(workbookBytes({ sheets: { Data: sheetData(formula("1", 1)) } }));
  /** Changes a field of the worksheet's entry in the archive's directory, where it is the last. */
  function withField(offset, value) {
    const bytes = good();
    bytes.writeUInt32LE(value, bytes.lastIndexOf("PK\x01\x02") + offset);
    return bytes;
  }
  const compound = (name) => Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.from(name, "utf16le")]);
  const farCell = `<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>`;

  test.each([
    ["empty", () => new Uint8Array(), "empty", "data.xlsx is empty"],
    ["cut short", () => good().subarray(0, 900), "damaged", "is damaged or incomplete"],
    ["with a wrong checksum", () => withField(16, 1), "damaged", "is damaged"],
    ["larger than it declares", () => withField(24, 10), "damaged", "is damaged"],
    ["that unpacks too far", () => withField(24, 4e9), "tooLarge", "more than the 200 MB"],
    ["with broken XML", () => workbookBytes({ sheets: { Data: "<sheetData>" } }), "damaged", "is damaged"],
    ["with a stray cell", () => workbookBytes({ sheets: { Data: sheetData(farCell) } }), "tooLarge", "XFD1048576"],
    ["too large", () => new Uint8Array(50_000_001), "tooLarge", "has 51 MB, and a file may have 50 MB"],
    ["encrypted", () => compound("EncryptedPackage"), "encrypted", "without a password"],
    ["in the old format", () => compound("Workbook"), "format", "old .xls format"],
    ["from OpenDocument", () => zipSync({ "content.xml": strToU8("") }), "format", "OpenDocument"],
    ["that is no archive", () => strToU8("a,b"), "damaged", "is damaged"],
  ])("%s", async (_, bytes, kind, words) => {
    await expect(readWorkbook(bytes(), "data.xlsx")).rejects.toMatchObject({
      kind,
      message: expect.stringContaining(words),
    });
  });

  test("missing, or a folder", async () => {
    await expect(readWorkbookFile(`${__dirname}/missing.csv`)).rejects.toThrow("There is no file");
    await expect(readWorkbookFile(__dirname)).rejects.toThrow("is not a file");
  });
});
