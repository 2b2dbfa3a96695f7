import { format } from "numfmt";
import { sortedOutcomes } from "../../../src/taskpane/analyze/result/outcome-order";
import { reportSheet } from "../../../src/taskpane/analyze/result/sheet";
import { group, many, outcome, pair, shift, single, threeGroups } from "../../analyses/write-up/fixtures";
import { structureOf } from "../../analyses/wizard/datasets";

const FIGURE = { png: "", description: "The groups. Each dot is one value.", width: 255, height: 200 };
const REPORT = [
  ["Test", "A test"],
  ["p-value", 0.0264],
  ["x name", "Vehicle"],
  ["U", 13.5],
  ["Median of y", 15.2],
];
const KINDS = [undefined, "p", "name", undefined, "location"];
const CAUTION = { title: "Ties", verdict: "Caution", text: "Most values tie." };

function dataFor({ design, groups, names = groups.map(({ name }) => name), outcomes = [{ measure: {} }] }) {
  const rect = (column) => ({ row: 1, column, rowCount: 2, columnCount: 1 });
  const columns = names.map((_, j) => Float64Array.of(j + 1, 10));
  return {
    dataset: { ...structureOf(design), names, outcomes: outcomes.map(({ measure }) => ({ measure, columns })) },
    recipe: {
      columns: outcomes.map(() =>
        names.map((_, j) => ({ kind: "source", sheet: "Data", at: rect(j), isAcross: false })),
      ),
      mostRows: 2,
      watched: [],
      tails: [{ sheet: "Data", at: rect(0), lastDatum: rect(0), filled: 0 }],
      sources: names.map((name) => `the cells of ${name}`),
    },
  };
}

/** The text that follows a mark of being out of date. */
const textOfDated = ({ formula }) => /Out of date: ",""\),""\)&"(.*)"$/s.exec(formula)?.[1].replaceAll('"&"', "");
const needAddIn = (cells) => cells.flat().filter((cell) => /[A-Z]\.[A-Z]+\(/.test(cell?.formula));

/** The sheet's cells, and its rows as they would be read. No cell may be written twice. */
async function sheetOf(analysis, isLive = false, data = dataFor(analysis)) {
  const report = { analysis, data, style: "APA", figure: FIGURE, wantsLive: isLive };
  const plan = await reportSheet(report, { areas: [], canGrow: true, isManual: false });
  const [cells, shown] = [[], []];
  for (const block of plan.blocks)
    block.cells.forEach((line, i) =>
      line.forEach((cell, j) => {
        if (cell === "") return;
        const [row, column] = [block.row + i, block.column + j];
        expect((cells[row] ??= [])[column]).toBeUndefined();
        cells[row][column] = cell;
        (shown[row] ??= [])[column] =
          typeof cell === "object"
            ? (textOfDated(cell) ?? `=${cell.formula}`)
            : format(block.numberFormats?.[i][j] ?? "General", cell);
      }),
    );
  const rows = Array.from(shown, (line) => line?.filter(Boolean).join(" ") ?? "");
  const rowOf = (start) => rows.findIndex((row) => row.startsWith(start));
  const topOf = (row) =>
    rows
      .slice(0, row)
      .reduce(
        (top, _, i) => top + (plan.formats.findLast(({ row, rowHeight }) => row === i && rowHeight)?.rowHeight ?? 15),
        0,
      );
  return { plan, cells, rows, rowOf, topOf };
}

test("the first screen holds the conclusion, cautions, groups, write-up and figure, and the rest follows", async () => {
  const { plan, rowOf, topOf } = await sheetOf(single({ grid: REPORT, rowKinds: KINDS, checks: [CAUTION] }));
  const order = [
    "There is evidence",
    "Caution: Ties",
    "Vehicle 8",
    "IL-6 had",
    "The two groups were",
    "Full report",
    "Assumptions",
    "The data as analysed",
  ].map(rowOf);
  expect(order).toEqual([...order].sort((a, b) => a - b));
  expect(order[0]).toBeGreaterThan(0);
  // In points, what a laptop shows beside the pane.
  expect(topOf(rowOf("Figure."))).toBeLessThan(420);
  const [{ left, width, top, height }] = plan.pictures;
  expect(left + width).toBeLessThan(700);
  expect(topOf(rowOf("Full report"))).toBeGreaterThan(top + height);
});

test("cells keep every digit and show few, and a sheet of values has names for x and y, and no need of the add-in", async () => {
  const { cells, rows, rowOf } = await sheetOf(single({ grid: REPORT, rowKinds: KINDS }));
  expect(cells[rowOf("Drug 9")]).toEqual(["Drug", 9, 15.2, 13.5, 17.77]);
  expect(rows).toEqual(expect.arrayContaining(["Drug 9 15.2 [13.5, 17.8]", "Median of Drug 15.2", "x name Vehicle"]));
  expect(needAddIn(cells)).toEqual([]);
});

test("data that no formula would take give a sheet of values, which says why", async () => {
  const analysis = single({ grid: REPORT, rowKinds: KINDS });
  const data = dataFor(analysis);
  const { cells, rows } = await sheetOf(analysis, true, {
    ...data,
    recipe: { ...data.recipe, notLive: "Fixed, because." },
  });
  expect(rows).toEqual(
    expect.arrayContaining(["Fixed values from the Exact Ranks add-in. Fixed, because.", "Median of Drug 15.2"]),
  );
  expect(needAddIn(cells)).toEqual([]);
});

test("negative limits, stand-ins and times read as they should", async () => {
  const standIns = { low: { text: "<0.5", value: -9 } };
  const groups = [group("A", 3, -2, -1, 4), group("B", 3, -9, 1, 2)];
  expect((await sheetOf(single({ grid: REPORT, rowKinds: KINDS, groups, measure: { standIns } }))).rows).toEqual(
    expect.arrayContaining(["A 3 -1 [-2, 4]", "B 3 1 [<0.5, 2]"]),
  );

  const day = 86400;
  const timed = { ...shift, estimate: -104 / day, interval: { lower: -130 / day, upper: 5 / day, level: 0.95 } };
  const { rows } = await sheetOf({
    ...threeGroups([{ ...pair(0, 1, 0.04996), shift: timed }], {
      grid: [
        ["First", "Second", "Shift"],
        ["A", "B", timed.estimate],
      ],
      columnKinds: [undefined, undefined, "difference"],
    }),
    measure: { numberFormat: "mm:ss" },
    groups: [group("A", 3, 60 / day, 90 / day, 100 / day), group("B", 3, 1, 1, 1)],
    grid: [
      ["Median", 90 / day],
      ["p-value", 90 / day],
    ],
    rowKinds: ["location", "p"],
  });
  expect(rows).toEqual(
    expect.arrayContaining([
      "A 3 1:30 [1:00, 1:40] a",
      "Rows that share no letter differ (adjusted p ≤ 0.05).",
      "A − B 0.025 0.04996 -0.75 -104 [-130, 5]",
      "Median 1:30",
      "p-value 0.00104",
      "A B -0.00120 d",
    ]),
  );
});

test("a live report has room to grow, and says which group is x", async () => {
  const { rows, rowOf } = await sheetOf(single({ grid: REPORT, rowKinds: KINDS }), true);
  const first = rowOf("=MWU.REPORT");
  const data = rowOf("Vehicle Drug") + 1;
  const [x, y] = ["A", "B"].map((column) => `$${column}$${data}:$${column}$${data + 2}`);
  expect(rows[first]).toBe(`=MWU.REPORT(${x},${y},"two-sided")`);
  expect(rows.slice(first + 1, first + REPORT.length + 8).join("")).toBe("");
  expect(rows[first - 1]).toContain("Here x is Vehicle, and y is Drug.");
});

test("a long paragraph takes several rows, since Excel limits a row's height", async () => {
  const handling = ["Row 12 was left out. ".repeat(300).trim()];
  const { plan, rows } = await sheetOf(single({ grid: REPORT, rowKinds: KINDS, handling }));
  expect(rows.slice(0, rows.indexOf("Full report")).join("")).toContain(handling[0]);
  expect(Math.max(...plan.formats.map(({ rowHeight = 0 }) => rowHeight))).toBeLessThan(400);
});

describe("many outcomes", () => {
  const unread = { measure: { name: "Ct 2" }, groups: [], note: "It holds text." };
  const outcomes = [outcome("Fat", 0.01, { numberFormat: "0%" }), unread, outcome("Ct 10", 2e-7, { unit: "cycles" })];

  test("give a paper's table", async () => {
    const { rows, rowOf } = await sheetOf(many(outcomes, { grid: [["Outcome", "p-value", "Adjusted p"]] }));
    expect(rows.slice(rowOf("Outcome V")).slice(0, 4)).toEqual([
      "Outcome Vehicle, median [IQR] Drug, median [IQR] p Adjusted p n Note",
      "Fat (%) 25.0% [10.0%, 40.0%] 62.5% [50.0%, 70.0%] 0.010 0.020 8; 9",
      "Ct 2 It holds text.",
      "Ct 10 (cycles) 0.250 [0.100, 0.400] 0.625 [0.500, 0.700] 2.0E-07 4.0E-07 8; 9",
    ]);
  });

  test("sort by p with the untested last, or by name with its numbers in order", () => {
    const names = (by, isFalling) => sortedOutcomes({ outcomes }, { by, isFalling }).map(({ measure }) => measure.name);
    expect(names("p", false)).toEqual(["Ct 10", "Fat", "Ct 2"]);
    expect(names("p", true)).toEqual(["Fat", "Ct 10", "Ct 2"]);
    expect(names("name", false)).toEqual(["Ct 2", "Ct 10", "Fat"]);
  });
});
