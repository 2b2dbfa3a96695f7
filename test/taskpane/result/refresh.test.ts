// What Refresh decides before it writes. test/e2e/freshness.test.ts has the whole of it.
import { columnsIn, parseRange } from "../../../src/data/sheet/rect";
import { digestOf, digestOfEntries, footprintOf, rectsOf } from "../../../src/excel/workbook/footprint";
import { keptCells, keptIn } from "../../../src/excel/workbook/kept-row";
import { emptyPlan, put } from "../../../src/excel/workbook/sheet-plan";
import { identityOf, mismatch } from "../../../src/taskpane/analyze/refresh/identity";
import { inOrderOf } from "../../../src/taskpane/analyze/refresh/reorder";
import { storedReport } from "../../../src/taskpane/analyze/refresh/stored-report";
import { selectionNow } from "../../../src/taskpane/analyze/refresh/whereabouts";
import { whyNotLive } from "../../../src/taskpane/analyze/result/sheet/liveness";
import { formulasOfAll, sameData, sameHeadings } from "../../../src/taskpane/analyze/result/sheet/source-checks";
import { watchedCells } from "../../../src/taskpane/analyze/result/sheet/watched";
import { area, cycle, NONE, numbers, read, table, times, X, Y, Z } from "../../data/sheet/sheets";

const [ARMS, GAINS] = [times(7, "Placebo", "Drug"), [...X, ...Y]];
const TRIAL = table(["Arm", "Gain"], ARMS, GAINS);
const reversed = ([headings, ...rows]) => [headings, ...rows.reverse()];
const pushedRight = (rows) => rows.map((row, i) => [i === 0 ? "Note" : "", ...row]);

async function difference(before, after, choices = {}) {
  const identity = async (rows) => {
    const { found } = await read(rows, choices);
    return identityOf(found, { groups: found.dataset.names, choices, areas: [area(rows)], isAcross: false });
  };
  return mismatch(JSON.parse(JSON.stringify(await identity(before))), await identity(after));
}

describe("the same analysis", () => {
  test.each([
    ["sorted", reversed(TRIAL)],
    ["longer", [...TRIAL, ["Drug", 3]]],
    ["moved", pushedRight(TRIAL)],
  ])("is of a table that is %s", async (_, rows) => expect(await difference(TRIAL, rows)).toBeUndefined());

  test.each([
    [
      table(["Arm", "Loss"], ARMS, GAINS),
      "For what was measured, this report has “Gain”, but the cells now give “Loss”.",
    ],
    [table(["Diet", "Gain"], ARMS, GAINS), "For the variables, this report has “Arm”, but the cells now give “Diet”."],
    [
      [...TRIAL, ...times(3, ["Sham", 3])],
      "For the groups, this report has “Drug” and “Placebo”, but the cells now give “Drug”, “Placebo” and “Sham”.",
    ],
    [
      table(["Arm", "Gain (kg)"], ARMS, GAINS),
      "For the headings, this report has “Arm” and “Gain”, but the cells now give “Arm” and “Gain (kg)”.",
    ],
  ])("is not of another table: %#", async (rows, sentence) => expect(await difference(TRIAL, rows)).toBe(sentence));

  test("is not of a scale whose reversed item has changed places with another", async () => {
    const [a, b] = [cycle(2, 1, 2, 3, 4, 5, 2, 3), cycle(2, 5, 5, 4, 1, 2, 3, 1)];
    const choices = { values: ["B", "C"], compare: "A", others: { columns: "sum" }, reversed: ["C"] };
    const sheets = [table(["Arm", "Q1", "Q2"], ARMS, a, b), table(["Arm", "Q2", "Q1"], ARMS, b, a)];
    expect(await difference(sheets[0], sheets[0], choices)).toBeUndefined();
    expect(await difference(sheets[0], sheets[1], choices)).toMatch(/have moved|For what was measured/);
  });

  test("is not of rows that a choice names, once they have changed places", async () => {
    const rows = [
      ["Sham", ...X],
      ["Lesion", ...Y],
      ["Graft", ...Z],
    ];
    const choices = { ...NONE, values: ["1", "2"] };
    expect(await difference(rows, rows, choices)).toBeUndefined();
    expect(await difference(rows, [rows[1], rows[0], rows[2]], choices)).toBeDefined();
  });
});

test("groups go back into the report's order, with their formulas, their control and their levels", async () => {
  const rows = table(["Arm", "Gain"], times(7, "Red", "Green", "Control"), [...X, ...Y, ...Z]);
  const { found } = await read(rows);
  const { dataset, recipe } = inOrderOf(found, ["Green", "Control", "Red"], []);
  expect(dataset.outcomes[0].columns.map((column) => [...column])).toEqual([Y, Z, X]);
  expect(recipe.columns[0].map(({ args }) => args[2].value)).toEqual(dataset.names);
  expect([dataset.control, recipe.sources[0]]).toEqual([1, expect.stringContaining("“Green”")]);

  const crossed = {
    names: ["A", "B"],
    second: { names: ["F", "M"] },
    outcomes: [{ columns: [[1, 2], [3]], levels: [[0, 1], [1]] }],
  };
  const turned = inOrderOf(
    { dataset: crossed, recipe: { columns: [], sources: [], whole: {} } },
    ["B", "A"],
    ["M", "F"],
  );
  expect(turned.dataset.outcomes).toEqual([{ columns: [[3], [1, 2]], levels: [[0], [1, 0]] }]);
  expect(turned.recipe).toMatchObject({ whole: undefined, notLive: expect.stringContaining("another order") });
});

test("a report holds values where a sort could turn its formula round, or Excel would refuse it", () => {
  const why = (recipe, sides = "two-sided") => whyNotLive({ sides, formula: {} }, { dataset: {}, recipe });
  expect([why({ whole: {} }), why({ whole: {} }, "one-sided")]).toEqual([undefined, expect.stringMatching(/^Sorting/)]);
  const words = (count) => ({ columns: [[{ kind: "constant", value: Array(count).fill("a long answer") }]] });
  expect([why(words(100)), why(words(600))]).toEqual([undefined, expect.stringContaining("too long or too many")]);
});

test("the titles that name stacked blocks are watched with their headings", async () => {
  const rows = [["Control"], ...table(["Weight"], X), [], ["Treated"], ...table(["Weight"], Y)];
  const { found } = await read(rows, { ...NONE, compare: "blocks" });
  expect(await formulasOfAll(watchedCells(found.recipe.watched, [area(rows)]), sameHeadings)).toEqual(
    expect.arrayContaining([`EXACT('S'!$A$1,"Control")`, `EXACT('S'!$A$11,"Treated")`]),
  );
});

test.each([
  [1, 100],
  [40, 30],
])(
  "%i columns of texts with %i kinds of emoji are all watched, by formulas that Excel would take",
  async (width, kinds) => {
    const cells = numbers(kinds).map((i) => `a long answer ${String.fromCodePoint(0x1f400 + i)}`);
    const columns = numbers(width, 0).map((column) => ({ column, headings: [], cells }));
    const formulas = await sameData({ table: {}, body: { sheet: "S", row: 0, rowCount: kinds }, columns });
    const ranges = formulas.flatMap((formula) => formula.match(/\$[A-Z]+\$1:\$[A-Z]+\$\d+/g)).map(parseRange);
    expect(new Set(ranges.flatMap(columnsIn)).size).toBe(width);
    expect(formulas.filter((formula) => formula.length > 8192 || /(SUBSTITUTE\(){50}/.test(formula))).toEqual([]);
  },
);

test("a selection follows its anchor", () => {
  const rect = (row, column, rowCount, columnCount) => ({ row, column, rowCount, columnCount });
  const now = (selected, anchor, moved, more = [0, 0]) => selectionNow({ selected, anchor }, moved, more);
  expect(now(rect(0, 0, 9, 2), rect(0, 0, 9, 2), rect(2, 1, 10, 2), [3, 0])).toEqual(rect(2, 1, 13, 2));
  expect(now(rect(0, 0, 2 ** 20, 2), rect(0, 0, 9, 2), rect(2, 0, 9, 2))).toEqual(rect(2, 0, 2 ** 20 - 2, 2));
  expect(now(rect(8, 1, 1, 1), rect(0, 1, 9, 1), rect(0, 3, 5, 1))).toEqual(rect(4, 3, 1, 1));
});

test("a row keeps a long text whole, and knows a place that is gone or in another workbook", () => {
  const text = `=${"😀".repeat(20_000)}`;
  const at = { sheet: "Bob's", row: 0, column: 0, rowCount: 9, columnCount: 2 };
  const cells = keptCells(text, [at]).map((cell) => (cell.formula ? `=${cell.formula}` : cell));
  expect(Math.max(...cells.map(({ length }) => length))).toBeLessThanOrEqual(32_767);
  expect(keptIn(cells)).toEqual({ text, areas: [at] });
  expect(keptIn(["=ROWS(#REF!)", "=ROWS(Data!#REF!)", "=ROWS('[Old.xlsx]Data'!$A$1:$B$9)"]).areas).toEqual(
    Array(3).fill(undefined),
  );
});

test("settings that are damaged, or of a later format, are refused in words", () => {
  for (const text of ["", "null", '{"format":1}', '{"format":1,"cho'])
    expect(() => storedReport(text)).toThrow(/have been changed\. The report was left as it is\. .* Data step/);
  expect(() => storedReport('{"format":2}')).toThrow(/later version .* Update the add-in/);
});

test("a footprint tells typing from Excel's own respelling", async () => {
  const plan = emptyPlan("Report");
  put(plan, 0, 0, [["Title", 0.1 + 0.2]]);
  put(plan, 2, 0, [[{ formula: `LOG10(MWU.TEST('My data'!$A$2:$A$9,B2,"a B2",1E-7))` }]]);
  const { bands, digest } = await footprintOf(plan, 9);
  expect(rectsOf(bands).map(({ row, columnCount }) => [row, columnCount])).toEqual([
    [0, 2],
    [2, 1],
  ]);
  const isOurs = async (formula, ...more) =>
    digest ===
    (await digestOfEntries(
      [
        { row: 2, column: 0, content: formula },
        { row: 0, column: 0, content: "Title" },
        { row: 0, column: 1, content: 0.3 },
        ...more,
      ],
      9,
    ));
  expect(digest).toBe(
    digestOf(
      JSON.stringify([
        [0, 0, "Title"],
        [0, 1, 0.3],
        [2, 0, '=LOG10(MWU.TEST(,,"a B2",1e-7))'],
      ]),
    ),
  );
  const respelled = '=LOG10(MWU.TEST(Données!$C$4:$C$12,B3,"a B2",0.0000001))';
  expect(await isOurs(respelled)).toBe(true);
  expect(await isOurs(respelled.replace("a B2", "a B3"))).toBe(false);
  expect(await isOurs(respelled.replace("0.0000001", "0.01"))).toBe(false);
  expect(await isOurs(respelled, { row: 0, column: 2, content: "mine" })).toBe(false);
});
