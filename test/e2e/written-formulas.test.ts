// Every kind of formula that a live report writes, worked out by the sandbox's grid and held to the pane's own result.
// The grid refuses what Excel would refuse, and cuts numbers as it does.
import { TESTS } from "../../src/analyses";
import { reportSheet } from "../../src/taskpane/analyze/result/sheet";
import { analysisOf } from "../analyses/wizard/datasets";
import { _, area, cycle, ids, LATE, NONE, numbers, POST, PRE, read, table, times, X, Y, Z } from "../data/sheet/sheets";
import { openSandbox, type Sandbox } from "./harness";

const [ARMS, BOTH] = [times(7, "Placebo", "Drug"), [...X, ...Y]];
const LONG = table(["Arm", "Gain"], ARMS, BOTH);
const PAIRS = table(["Before", "After"], PRE, POST);
const THREE = table(
  ["Diet", "Gain"],
  times(4, "Red", "Green", "Blue"),
  [X, Y, Z].flatMap((own) => own.slice(0, 4)),
);
const MEASURES = table(["Height", "Weight"], X, Z);
const ANSWERS = [`Not at all, ${"and not ever, ".repeat(12)}no`, 'So-so, "they say"', "Very"];
const GREATER = { direction: "greater" };
const time = (minutes: number) => minutes / 1440;

/** What it is about, the sheet, the choices of the Data step, and the answers of the Question step. */
const CASES = [
  ["columns with a blank and a zero", table(["WT", "KO"], [0, _, ...X], Y), NONE, GREATER],
  [
    "groups across, with a limit",
    [
      ["Sham", ...X],
      ["Lesion", "<8.5", ...Y.slice(1)],
    ],
    { ...NONE, below: ["<8.5"] },
    GREATER,
  ],
  [
    "a change",
    table(["Arm", "Pain before", "Pain after"], times(5, "A", "B"), PRE, POST),
    { values: ["B", "C"], compare: "A", others: { columns: "change" } },
    GREATER,
  ],
  [
    "two subsets of columns",
    table(
      ["Sex", "Week", "WT", "KO"],
      cycle(7, "F", "F", "M"),
      times(7, 0, 8, 0),
      [...X, ...Z, ...Y],
      [...Y, ...X, ...Z],
    ),
    { ...NONE, values: ["C", "D"], compare: "columns", others: { A: "=F", B: "=0" } },
    GREATER,
  ],
  [
    "replicates side by side",
    table(["Arm", "Rep 1", "Rep 2"], ARMS, BOTH, [...Z, ...X]),
    { values: ["B", "C"], compare: "A", others: { columns: "average" } },
    GREATER,
  ],
  [
    "replicates in rows",
    table(["Mouse", "Arm", "Gain"], cycle(2, ...ids("m", 14)), cycle(2, ...ARMS), [...BOTH, ...Z, ...X]),
    { compare: "B", subject: "A" },
    GREATER,
  ],
  [
    "counts",
    table(["Score", "Drug", "Placebo"], [1, 2, 3], [0, 1, 4], [3, 2, 0]),
    { values: ["B", "C"], others: { A: "counts" } },
    GREATER,
  ],
  [
    "long answers in words",
    table(
      ["Arm", "Answer"],
      times(3, "A", "B"),
      [0, 1, 0, 2, 1, 2].map((i) => ANSWERS[i]),
    ),
    { values: ["B"], compare: "A", order: ANSWERS },
    GREATER,
  ],
  [
    "labels of 16 digits",
    [area(table(["Time", "Gain"], times(7, time(960), time(500)), BOTH), { formats: times(15, ["hh:mm", "General"]) })],
    { ...NONE, values: ["B"], compare: "A" },
    GREATER,
  ],
  [
    "a tested value of 16 digits",
    [area(table(["Lap"], [16, 20, 25, 31, 14, 44].map(time)), { formats: times(7, ["hh:mm"]) })],
    { compare: "value" },
    { entries: { value: "0:16" } },
  ],
  [
    "long pairs",
    table(["Patient", "Time", "SBP"], [...ids("P", 10), ...ids("P", 10).reverse()], times(10, "Before", "After"), [
      ...PRE,
      ...POST,
    ]),
    {},
    GREATER,
  ],
  ["a shift", LONG, {}, { entries: { shift: "-0.5", confidence: "0.9" } }],
  ...["BRUNNER", "KS", "MEDIAN", "RUNS"].map((test) => [test, LONG, {}, { test }]),
  ["SIGN", PAIRS, {}, { test: "SIGN", ...GREATER }],
  ["three groups and a control", THREE, {}, { entries: { control: "Green" } }],
  ["JONCKHEERE", THREE, {}, { test: "JONCKHEERE", ...GREATER }],
  ["three visits", table(["Week 0", "Week 4", "Week 8"], PRE, POST, LATE), { subject: "rows" }, {}],
  ...["SPEARMAN", "KENDALL"].map((test) => [test, MEASURES, { compare: "association" }, { test, ...GREATER }]),
  ["a sequence of words", table(["Face"], [..."HHTHTTTH"]), { compare: "order" }, {}],
  [
    "outcomes of groups",
    table(["Arm", "Fat", "Lean"], ARMS, BOTH, [...Z, ...X]),
    { values: ["B", "C"], others: { columns: "each" } },
    GREATER,
  ],
  [
    "paired outcomes",
    table(["Pain pre", "Pain post", "Mood pre", "Mood post"], PRE, POST, LATE, PRE),
    { values: [..."ABCD"] },
    GREATER,
  ],
  [
    "outcomes at three visits",
    table(
      ["Patient", "Week", "Pain", "Mood"],
      cycle(3, ...ids("P", 10)),
      times(10, 0, 4, 8),
      [...PRE, ...POST, ...LATE],
      [...LATE, ...PRE, ...POST],
    ),
    { values: ["C", "D"], compare: "B", subject: "A", others: { columns: "each" } },
    {},
  ],
  [
    "a table as it stands",
    [["Gene", ...times(4, "WT", "KO")], ...numbers(21).map((i) => [`Gene${i}a`, ...BOTH.slice(i % 7, 8 + (i % 7))])],
    { ...NONE, compare: "1", others: { A: "each" } },
    {},
  ],
];

let sandbox: Sandbox;
const tried = { kinds: new Set(), formulas: new Set() };

const typed = (cell) => (cell?.formula ? `=${cell.formula}` : typeof cell === "string" && cell ? `'${cell}` : cell);
const closeTo = (cell) => (typeof cell === "number" ? expect.closeTo(cell, 9 - Math.log10(Math.abs(cell) || 1)) : cell);

/** Writes the data and their report, and does not wait for its formulas. */
async function insert(sheet, [, rows, choices, answers]) {
  const areas = (Array.isArray(rows[0]) ? [area(rows)] : rows).map((own) => ({ ...own, sheet }));
  const { found, question } = await read(areas, choices);
  expect([question, found?.recipe.notLive]).toEqual([undefined, undefined]);
  const analysis = await analysisOf(found.dataset, answers);
  const figure = { png: "", description: "", width: 1, height: 1 };
  const plan = await reportSheet({ analysis, data: found, style: "APA", figure, wantsLive: true }, { areas });
  JSON.stringify(found.recipe, (key, value) => (key === "kind" || key === "name" ? tried.kinds.add(value) : value));
  if (found.recipe.whole) tried.kinds.add("whole");

  const cells = Array.from({ length: 220 }, () => Array(24).fill(null));
  for (const { row, column, cells: block } of plan.blocks)
    block.forEach((line, i) => line.forEach((cell, j) => cell === "" || (cells[row + i][column + j] = typed(cell))));
  await sandbox.addSheet(sheet);
  await sandbox.write(
    "A1",
    areas[0].cells.map((line) => line.map(typed)),
  );
  await sandbox.addSheet(`Report of ${sheet}`);
  await sandbox.write("A1", cells);
  return { sheet, analysis, cells };
}

const inserted = [];
beforeAll(async () => {
  sandbox = await openSandbox({ pane: "hidden", blanksAsZero: true });
  for (const [i, own] of CASES.entries()) inserted.push(await insert(`Bob's ${i}`, own));
});

test.each(CASES.map(([about], i) => [about, i]))("%s", async (_about, place) => {
  const { sheet, analysis, cells } = inserted[place];
  const shown = await sandbox.read(`'Report of ${sheet.replace("'", "''")}'!A1:X220`);

  for (const { formula, grid } of [analysis, ...(analysis.followUp ? [analysis.followUp] : [])]) {
    tried.formulas.add(formula.name);
    const top = cells.findIndex(([cell]) => String(cell).startsWith(`=${formula.name}(`));
    // A formula counts the room that is left for the data to grow among its blank cells.
    const figures = (lines) =>
      grid.flatMap((line, i) =>
        /^(Blank|Incomplete)/.test(line[0])
          ? []
          : [[line[0], ...line.flatMap((cell, j) => (typeof cell === "number" ? lines[i][j] : []))]],
      );
    expect(figures(shown.slice(top))).toEqual(figures(grid).map((line) => line.map(closeTo)));
  }
  expect([shown[1][0], shown[2][0], shown[5][0]]).toEqual(["", "", analysis.conclusion]);
});

test("that was every kind of expression, and every test that a report can hold live", () => {
  const kinds = ["source", "constant", "call", "kept", "equals", "all", "line numbers", "spread", "change", "whole"];
  expect(tried.kinds).toEqual(new Set([...kinds, "MWU.GROUP", "RANKS.RECODE", "RANKS.REPEAT"]));
  const reports = TESTS.filter(({ input }) => input.takes !== "long").map(({ id }) => `${id}.REPORT`);
  const others = ["KRUSKAL.PAIRS", "FRIEDMAN.PAIRS", "MWU.EACH", "SIGNRANK.EACH", "FRIEDMAN.EACH"];
  expect([...tried.formulas]).toEqual(expect.arrayContaining([...reports, ...others]));
});
