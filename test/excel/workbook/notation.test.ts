import { columnLetters } from "../../../src/data/cells/columns";
// Expected values follow Excel's documented syntax and limits.
import { addressOf, arrayConstant, callText, literal, referenceTo } from "../../../src/excel/workbook/notation";
import { freeSheetName } from "../../../src/excel/workbook/sheet-name";

test.each([
  [0, "A"],
  [25, "Z"],
  [26, "AA"],
  [701, "ZZ"],
  [702, "AAA"],
  [16_383, "XFD"],
])("column %i is %s", (column, letters) => expect(columnLetters(column)).toBe(letters));

test("a reference quotes its sheet and is absolute", () => {
  const area = { sheet: `O'Neil "A" 1`, row: 1, column: 2, rowCount: 9, columnCount: 1 };
  expect(referenceTo(area)).toBe(`'O''Neil "A" 1'!$C$2:$C$10`);
  expect(referenceTo({ ...area, sheet: "Q1", rowCount: 1 })).toBe("'Q1'!$C$2");
  expect(addressOf({ ...area, sheet: "Data" })).toBe("Data!C2:C10");
});

test("text stays text inside a formula", () => {
  expect(['O\'Neil "A"', "=1+1", "", 1e-7, true].map(literal)).toEqual([
    '"O\'Neil ""A"""',
    '"=1+1"',
    '""',
    "1E-7",
    "TRUE",
  ]);
});

test("long text is cut into pieces of at most 255 characters, and never inside a character", () => {
  const text = "😀".repeat(200) + "\nx".repeat(100);
  const pieces = literal(text).slice(1, -1).split('"&"');
  expect(pieces.join("")).toBe(text);
  expect(pieces.filter((piece) => piece.length > 255 || /\p{Cs}/u.test(piece))).toEqual([]);
});

test.each([2 / 3, 1 / 90, -0.1 - 0.2, 2 ** 60, 1e-20 / 3])(
  "%d is written exactly, in numbers of 15 digits",
  (value) => {
    const parts = literal(value).match(/-?[\d.]+(E[-+]?\d+)?/g);
    expect(parts.map((part) => Number(Number(part).toPrecision(15))).reduce((a, b) => a + b)).toBe(value);
  },
);

test("braces hold no expression", () => {
  expect(arrayConstant(["a", -1.5, true, ""])).toBe('{"a";-1.5;TRUE;""}');
  expect(arrayConstant(["x".repeat(300), 1])).toMatch(/^CHOOSE\(\{1;2\},"x+"&"x+"&"x+",1\)$/);
  expect(arrayConstant([2 / 3])).toMatch(/^CHOOSE\(\{1\},\(0\.666666666666667-/);
  expect(arrayConstant(Array(255).fill(2 / 3))).toBeUndefined();
});

test("omitted arguments keep their places, but for the last ones", () => {
  expect(callText("F", ["A1", null, '"a,"', null, null])).toBe('F(A1,,"a,")');
});

test("a sheet's name is free whatever the case, and one that Excel allows", () => {
  expect(freeSheetName("Table I", ["Data"])).toBe("Table I");
  expect(freeSheetName("Table I", ["TABLE I", "table i (2)"])).toBe("Table I (3)");
  expect(freeSheetName("a/b:c?", [])).toBe("a b c");
  expect(freeSheetName("x".repeat(40), ["x".repeat(31)])).toBe(`${"x".repeat(27)} (2)`);
});
