import { evaluate } from "../../../src";
import { plainContext } from "../../../src/engine/context";
import { toRange } from "../../../src/data/cells/range";
import { readGroups, readPairs } from "../../../src/data/cells/read-samples";
import { evaluateFormula } from "../../../src/formulas/evaluate";
import { byLabel, column, expectRefusal } from "../../oracles/expectations";

const readSample = (range) => readGroups(range).samples[0];
const read = (cells) => readSample(toRange("x", column(cells)));
const valuesOf = (cells) => [...read(cells).values];
const refuses = (range, ...mentions) => expectRefusal(evaluate("MWU.U", range, [[1, 2]]), "#VALUE!", ...mentions);

test.each([
  [" 5.5 ", 5.5],
  ["\u00a05\u00a0", 5],
  ["\u200e\ufeff7", 7],
  ["−3", -3],
  ["–3", -3],
  ["+.5", 0.5],
  ["5.", 5],
  ["1.3E+1", 13],
  ["1,5e-3", 0.0015],
  ["1,234e2", 123.4],
  ["7%", 0.07],
  ["12,5\u202f%", 0.125],
  ["5,5", 5.5],
  ["0,123", 0.123],
  ["1234,567", 1234.567],
  ["1.234", 1.234],
  ["1,234.5", 1234.5],
  ["1.234,5", 1234.5],
  ["1\u202f234,567", 1234.567],
  ["1 234", 1234],
  ["1’234.5", 1234.5],
  ["1,234,567", 1234567],
  ["1.234.567", 1234567],
  ["12,34,567.5", 1234567.5],
  ["１２．５", 12.5],
  ["١٢٫٥", 12.5],
  ["۱۲۳", 123],
  ["१२.५", 12.5],
  ["007", 7],
])("the text %j is the number %d, even on top", (text, value) => {
  expect(valuesOf([text, 1])).toEqual([value, 1]);
});

test.each([
  [
    ["1,234", "5.5"],
    [1234, 5.5],
  ],
  [
    ["1,234", "5,5"],
    [1.234, 5.5],
  ],
  [
    ["1.234", "5,5"],
    [1234, 5.5],
  ],
  [
    ["1,234", "2,000,000"],
    [1234, 2e6],
  ],
])("other text in %j shows the decimal mark", (cells, values) => {
  expect(valuesOf(cells)).toEqual(values);
});

test.each([[["1,234", 5.5]], [["1,234", "1.234"]], [["1,234", "5,5", "6.5"]], [["1.234", "5,5", "6.5"]]])(
  "%j is ambiguous",
  (cells) => refuses(column(cells), cells[0], "row 1", "thousands or decimals"),
);

test("blanks and missing marks are skipped and counted, and zeros are not", () => {
  const missing = [
    null,
    undefined,
    "",
    " \u00a0",
    "NA",
    " n/a",
    "NaN",
    "NULL",
    ".",
    "?",
    "-",
    "—",
    { type: "Empty", basicValue: "" },
  ];
  expect(read([0, ...missing, -0])).toMatchObject({ values: Float64Array.of(0, 0), skipped: missing.length });
});

test.each(["Treated", "10 mg", "1-2", "=1+1", "2024-01-05", "Day 3", "対照群", "pH 7.4", "Negative", "%"])(
  "%j on top names the group",
  (name) => {
    expect(read(["Trial", null, name, 3, 4])).toMatchObject({
      name,
      headings: ["Trial", name],
      values: Float64Array.of(3, 4),
    });
  },
);

const DATA = [
  "<0.01",
  "≥ 100",
  "< LOD",
  ">ULOQ",
  "5.6*",
  "ND",
  "n.d.",
  "BLQ",
  "BDL",
  "(5.6)",
  "$5",
  "5 €",
  "5.6 ± 0.2",
  "1.2.3",
  "12:30",
  "1/2",
  "10²",
  "1½",
  "1e999",
  "2.5 × 10^3",
  "Inf",
  "~5",
  "about 5",
  "5-",
  "1,23,4",
];

test.each(DATA)("%j is neither a number nor a heading", (text) => refuses(column(["Level", text, 3]), text, "row 2"));

test.each([
  ["text", "abc", '"abc"'],
  ["a number with a unit", "10 mg", "10 mg"],
  ["hexadecimal", "0x10", "0x10"],
  ["a boolean", true, "TRUE"],
  ["an error object", { type: "Error", basicType: "Error", basicValue: "#DIV/0!" }, "#DIV/0!"],
  ["an error as text", "#N/A", "#N/A"],
  ["NaN", NaN, "#NUM!"],
  ["a linked data type", { type: "Entity", basicType: "Error", basicValue: "#VALUE!" }, "#VALUE!"],
])("%s among numbers is refused with its place", (_kind, cell, shown) =>
  refuses(column([3, cell]), "x has", shown, "row 2"),
);

test.each([false, "#REF!"])("%j is no heading", (cell) => refuses(column([cell, 3]), String(cell).toUpperCase()));

test("value objects give their basic value", () => {
  expect(
    valuesOf([
      { type: "FormattedNumber", basicValue: 3 },
      { type: "String", basicValue: "4" },
    ]),
  ).toEqual([3, 4]);
});

test("rows, blocks and single cells", async () => {
  expect(readSample(toRange("x", [["Trial", "Treated", 3, 4]]))).toMatchObject({
    name: "Treated",
    values: Float64Array.of(3, 4),
  });
  expect([
    ...readSample(
      toRange("x", [
        ["a", "b"],
        [1, 2],
        [3, null],
      ]),
    ).values,
  ]).toEqual([1, 2, 3]);
  expect(await evaluate("MWU.U", 5, [[1, 9]])).toBe(1);
  await refuses([[3, "later", 4]], "column 2");
  await refuses(
    [
      ["Row 1", 1],
      ["Row 2", 2],
    ],
    '"Row 1"',
    "row 1, column 1",
  );
});

test.each([
  ["Sheet1!B5:C9", "Sheet1!C6"],
  ["'O''Neil!A'!$Z$1:$AA$2", "'O''Neil!A'!AA2"],
  ["Data!D:E", "Data!E2"],
  ["Data!7:8", "Data!B8"],
])("a bad cell of %s is at %s", (address, place) => {
  const args = [
    [
      [1, 2],
      [3, "x"],
    ],
    [[1]],
  ];
  return expectRefusal(
    evaluateFormula("MWU.U", { args, addresses: [address], context: plainContext }),
    "#VALUE!",
    `in ${place},`,
  );
});

test("a range without numbers says so", async () => {
  await refuses(column(["Treated", null]), "number", '"Treated"');
  await refuses([], "no numbers");
});

describe("pairs", () => {
  test("an incomplete pair drops as a pair", () => {
    const {
      samples: [x, y],
      incomplete,
    } = readPairs(
      toRange("x", column(["After", null, 1, 2, 7, null])),
      toRange("y", [["Before", 5, 3, 4, "NA", null]]),
    );
    expect([[...x.values], [...y.values], incomplete, x.name, y.name]).toEqual([[1, 2], [3, 4], 2, "After", "Before"]);
  });

  test("ranges that are out of step are refused", async () => {
    await expectRefusal(evaluate("SIGN.TEST", [[1, 2, 3]], [[1, 2]]), "#VALUE!", "3", "2");
    await expectRefusal(evaluate("SIGN.TEST", [["After", 2, 3]], [[1, 2, 5]]), "#VALUE!", '"After"', "y has a number");
    await expectRefusal(
      evaluate(
        "SIGN.TEST",
        [
          [1, 2, 3],
          [4, 5, 6],
        ],
        [
          [1, 2],
          [3, 4],
          [5, 6],
        ],
      ),
      "#VALUE!",
      "2 × 3",
      "3 × 2",
    );
    await expectRefusal(evaluate("SIGN.TEST", [[1, null]], [[null, 2]]), "#VALUE!", "no pairs");
  });
});

describe("arithmetic as on paper", () => {
  test("values that would be equal on paper tie, and no typed ones that differ", async () => {
    expect(await evaluate("MWU.U", 0.1 + 0.2, 0.3)).toBe(0.5);
    expect(await evaluate("MWU.U", 1.00000000001, 1)).toBe(1);
    expect(await evaluate("MWU.U", 60.3 - 60.1, 70.3 - 70.1)).toBe(0.5);
    const times = (...minutes) => [minutes.map((minute) => minute / 1440)];
    expect(byLabel(await evaluate("SIGNRANK.REPORT", times(60, 180), times(70, 170)))["T+"]).toBe(1.5);
    expect((await evaluate("MWU.SHIFT", 999999999999999, 999999999999998))[0][0]).toBe(1);
  });

  test.each([1, 1e-40, 1e40])("differences are rounded at their largest operand, at scale %d", async (scale) => {
    const scaled = (values) => [values.map((value) => value * scale)];
    const report = byLabel(
      await evaluate(
        "SIGNRANK.REPORT",
        scaled([0.3, 0.7, 100.6, 0.1]),
        scaled([0.1, 0.2, 100.1, 0.2]),
        null,
        null,
        0.2 * scale,
      ),
    );
    expect([report.Zeros, report["Values in ties"]]).toEqual([1, 3]);
  });

  test("a value at a mean of zero drops", async () => {
    const report = byLabel(await evaluate("RUNS.REPORT", [[0.1, 0.2, 0, -0.3]], null, null, null, "mean"));
    expect([report.Cut, report["Values at the cut dropped"]]).toEqual([0, 1]);
  });
});
