// Groups of four that lie wholly apart are 2 of the 70 ways to split eight values, and five like signs are 2 of 32.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { analyzeSheet } from "../../src";
import { cycle, table, times } from "../data/sheet/sheets";
import { number, sheetData, text, workbookBytes } from "../files/workbook-bytes";
import { near } from "../oracles/expectations";

const [LOW, HIGH] = [
  [2.3, 1.4, 3.9, 2.8],
  [7.1, 9.6, 6.2, 8.4],
];
const organs = {
  rows: table(["Diet", "Tissue", "Iron"], times(8, "Chow", "Fat"), cycle(2, ...times(4, "Liver", "Spleen")), [
    ...LOW,
    1.1,
    4.2,
    5.3,
    8.4,
    ...HIGH,
    2.5,
    3.6,
    6.7,
    7.8,
  ]),
};

test("an open role gives its question and no results, and an option answers it", async () => {
  const asked = await analyzeSheet(organs, { compare: "Diet" });
  expect(asked).toMatchObject({
    results: [],
    open: [{ role: "B", names: ["B", "Tissue"], question: "Tissue: Liver and Spleen. What becomes of it?" }],
  });
  const { results, roles } = await analyzeSheet(organs, { compare: "Diet", ...asked.open[0].options[0].choices });
  const test = expect.stringContaining("Mann–Whitney");
  expect(results).toEqual([
    { name: "Iron (Liver)", test, p: near(2 / 70), adjustedP: near(4 / 70), sizes: [4, 4] },
    { name: "Iron (Spleen)", test, p: near(1), adjustedP: near(1), sizes: [4, 4] },
  ]);
  expect((await analyzeSheet(organs, roles)).results).toEqual(results);
});

test("outcomes that a row of headings names have those names alone", async () => {
  const rows = [["Calm", null, "Zest", null], ...table(cycle(2, "Before", "After"), LOW, HIGH, HIGH, LOW)];
  const { results } = await analyzeSheet({ rows }, { others: { 1: "each" } });
  expect(results.map(({ name }) => name)).toEqual(["Calm", "Zest"]);
});

test("a row that was no data is noted, but not in the write-up", async () => {
  const { notes, writeUp } = await analyzeSheet({
    rows: [...table([null, "WT", "KO"], [], LOW, HIGH), ["Mean", 2.6, 7.8]],
  });
  expect(notes).toEqual(["Left out as not data: row 6 (“Mean”)."]);
  expect(JSON.stringify(writeUp)).not.toContain("row 6");
});

test("a hole in the array of rows is a blank row", async () => {
  const rows = table(["WT", "KO"], [null, ...LOW], [null, ...HIGH]);
  delete rows[1];
  expect((await analyzeSheet({ rows })).results).toMatchObject([{ p: near(2 / 70), sizes: [4, 4] }]);
});

test("one sample needs the value to compare it with", async () => {
  const source = { rows: table(["Days"], [...HIGH, 7.7]) };
  expect((await analyzeSheet(source, { compare: "value" })).open[0].question).toMatch(/Give it as against\.$/);
  expect((await analyzeSheet(source, { compare: "value", against: 5 })).results).toMatchObject([
    { p: near(2 / 32), sizes: [5] },
  ]);
});

describe("a workbook", () => {
  const folder = mkdtempSync(path.join(tmpdir(), "exact-ranks-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const file = path.join(folder, "mice.xlsx");
  const weights = (values) => sheetData(text("Weight"), ...values.map((value) => number(value)));
  writeFileSync(file, workbookBytes({ sheets: { WT: weights(LOW), KO: weights(HIGH) } }));

  test("may have a group on each sheet", async () => {
    const { sentence, results, writeUp } = await analyzeSheet({ file, sheet: ["WT", "KO"] });
    expect(sentence).toBe("Weight in 2 independent groups: WT and KO.");
    expect(results).toMatchObject([{ p: near(2 / 70), sizes: [4, 4] }]);
    expect(writeUp.results[0]).toContain("exact p = .029");
  });

  test("names its sheets when asked for another", () =>
    expect(analyzeSheet({ file, sheet: "Het" })).rejects.toThrow(/no sheet .Het.\. It has .WT. and .KO./));
});

test.each([
  [{}, {}, /^Give a file, as in/],
  [organs, { select: "third column" }, /Give a cell such as C5/],
  [organs, { compared: "Diet" }, /^There is no choice compared\. Use select, values/],
  [organs, { values: "C" }, /^values must be an array/],
  [{ rows: [[null]] }, {}, /^There are no data in the selection/],
])("refusal %#", (source, choices, message) => expect(analyzeSheet(source, choices)).rejects.toThrow(message));
