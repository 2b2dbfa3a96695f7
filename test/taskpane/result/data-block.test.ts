// The data as analysed, as they are planned for a report's sheet. The browser tests work the formulas out.
import { emptyPlan } from "../../../src/excel/workbook/sheet-plan";
import { putDataBlock } from "../../../src/taskpane/analyze/result/sheet/data-block";
import { _, numbers, read, table, times } from "../../data/sheet/sheets";

async function lay(sheet, { answers = [], isLive = true } = {}) {
  const { found } = await read(sheet, ...answers);
  const plan = emptyPlan("Report");
  const block = await putDataBlock(plan, found, { row: 9, column: 0 }, isLive);
  const rows = [];
  for (const { row, column, cells } of plan.blocks)
    cells.forEach((line, r) =>
      line.forEach(
        (cell, c) => ((rows[row + r - 9] ??= [])[column + c] = cell.formula?.replace(/'S'!|\$/g, "") ?? cell),
      ),
    );
  return { ...block, rows, ranges: (takes) => block.rangesFor(takes).map((range) => range.replaceAll("$", "")) };
}

const GAPPY = table(["Before", "After"], [1.5, _, 3], [4, 0, 6.5]);

test("columns keep their blanks, and their ranges are of one size", async () => {
  const live = await lay(GAPPY);
  expect(live.rows).toEqual([
    ["Before", "After"],
    ['IF(A2:A4="","",A2:A4)', 'IF(B2:B4="","",B2:B4)'],
  ]);
  expect([live.ranges("columns"), live.ranges("table")]).toEqual([["A10:A13", "B10:B13"], ["A10:B13"]]);
  const fixed = await lay(GAPPY, { isLive: false });
  expect(fixed.rows.slice(1)).toEqual([
    [1.5, 4],
    ["", 0],
    [3, 6.5],
  ]);
});

test("no heading reads as a number, as IDs or as a summary", async () => {
  const { rows } = await lay(table(["Arm", "Gain"], times(2, 2024, "Mouse", "ND"), [1.5, 2, 3, 4, 5, 6.5]));
  expect(rows[0]).toEqual(["Group 2024", "Mouse values", "Group ND"]);
});

test("a subset matches each spelling and no blank", async () => {
  const rows = table(["Arm", "Week", "Gain"], times(3, 'O"Neil', "B"), [0, "0", 8, 0, _, 8], [1.5, 2, 3, 4, 5, 6.5]);
  const { rows: laid } = await lay(rows, { answers: ["Only Week 0"] });
  expect(laid[1][0]).toBe('MWU.GROUP(C2:C7,A2:A7,"O""Neil",,,((B2:B7=0)+(B2:B7="0"))*(B2:B7<>"")>0)');
});

test("a sequence of words is written in words", async () => {
  expect(
    (await lay(table(["Face"], [..."THH"]), { answers: [{ compare: "order" }], isLive: false })).rows.flat(),
  ).toEqual(["Face", "T", "H", "H"]);
});

test("paired outcomes make two blocks", async () => {
  const sheet = table(["Pain pre", "Pain post", "Mood pre", "Mood post"], [1.5, 2], [3, 4], [5, 6], [7, 8]);
  const { rows, ranges } = await lay(sheet, { isLive: false });
  expect(rows.slice(0, 2)).toEqual([
    ["Pain", "Mood", "Pain, post", "Mood, post"],
    [1.5, 5, 3, 7],
  ]);
  expect(ranges("outcomes")).toEqual(["A10:B12", "C10:D12"]);
});

describe("a thousand genes", () => {
  const sheet = [["Gene", ...times(2, "WT", "KO")], ...numbers(1001).map((i) => [`g${i}x`, i, i + 0.5, 2, 3])];
  const answers = ["Test each"];

  test("are taken where they stand", async () => {
    const { rows, ranges } = await lay(sheet, { answers });
    expect(rows).toEqual([]);
    expect(ranges("outcomes")).toEqual(["'S'!A2:E1002", "'S'!A1:E1"]);
  });

  test("are copied in rows as values", async () => {
    const { rows } = await lay(sheet, { answers, isLive: false });
    expect(rows.slice(0, 2)).toEqual([
      ["Outcome", "WT", "WT", "KO", "KO"],
      ["g1x", 1, 1.5, 2, 3],
    ]);
  });
});
