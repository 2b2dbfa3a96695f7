import { evaluate } from "../../src";
import { stacked, valuesOf } from "../../src/taskpane/analyze/result/sheet/block-layouts";
import { column, expectNear, expectRefusal } from "../oracles/expectations";
import { analysisOf, datasetOf, outcomeOf } from "./wizard/datasets";

// Every p here is a count of the most extreme arrangements over all of them.

const firstThree = (grid) => grid.slice(1).map((row) => row.slice(0, 3));

describe("by", () => {
  const arm = column(["Arm", ..."ABABAB", ..."BBAA"]);
  const dose = column(["Dose", 5, 5, 5, 5, 5, 5, 1, 1, 1, 1]);
  const values = [
    ["Iron", "Zinc"],
    ...[1, 4, 2, 5, 3, 6, 7, 8, 9, 10].map((value) => [value, value > 8 ? null : value]),
  ];

  test("gives a test at each level of each outcome, adjusted as one family", async () => {
    const grid = await evaluate("MWU.EACH", values, arm, "less", null, "bonferroni", dose);
    expectNear(firstThree(grid), [
      ["Iron, Dose 5", 1 / 20, 3 / 20],
      ["Iron, Dose 1", 1, 1],
      ["Zinc, Dose 5", 1 / 20, 3 / 20],
      ["Zinc, Dose 1", "", ""],
    ]);
    expect(grid[4][6]).toBe("No numbers in A, so there is nothing to compare.");
  });

  test("keeps pairs together", async () => {
    const [x, y] = [column(["Pain", 5, 1, 6, 2, 7]), column(["Pain", 4, 2, 4, 4, 4])];
    const grid = await evaluate("SIGNRANK.EACH", x, y, "greater", null, "none", null, column(["Sex", ..."FMFMF"]));
    expectNear(firstThree(grid), [
      ["Pain, F", 1 / 8, 1 / 8],
      ["Pain, M", 1, 1],
    ]);
  });

  test("must run beside the labels", () =>
    expectRefusal(evaluate("KRUSKAL.EACH", values, arm, null, null, dose.slice(1)), "#VALUE!", "by has 10"));
});

describe("FRIEDMAN.EACH", () => {
  const visits = column(["Visit", ..."abc", ..."cab", ..."bca"]);
  const ids = column(["Rat", 1, 1, 1, 2, 2, 2, 3, 3, 3]);
  const values = [
    ["Pain", "Mood"],
    ...[1, 2, 3, 30, 10, 20, 0.2, 0.3, 0.1].map((value, i) => [value, i === 4 ? null : value]),
  ];

  test("matches by id, and drops a subject only from the outcome that it lacks", async () => {
    const grid = await evaluate("FRIEDMAN.EACH", values, visits, ids, null, "none");
    expectNear(firstThree(grid), [
      ["Pain", 1 / 36, 1 / 36],
      ["Mood", 1 / 6, 1 / 6],
    ]);
    expect(grid[2][6]).toBe("Dropped: 1 row with a value missing, which leaves 2.");
  });

  test("gives the pane's table from the block that a report lays out", async () => {
    const outcomes = [
      [
        [1, 2, NaN, 1],
        [2, 3, 5, 4],
        [4, 9, 6, 7],
      ],
      [
        [3, 2, 1, 1],
        [2, 5, 5, 0],
        [1, 1, 7, 7],
      ],
    ].map((own, i) => outcomeOf(own, { name: ["Pain", "Mood"][i] }));
    const dataset = datasetOf("repeated", { Start: [], Middle: [], End: [] }, { outcomes }) as never;
    const { headings, runs, ranges, rowCount } = stacked(
      dataset,
      (outcome, group) => valuesOf(dataset, outcome, group),
      6,
    );
    const sheet = [headings, ...Array.from({ length: rowCount - 1 }, () => headings.map(() => null))];
    for (const { row, column, cells } of runs) cells.forEach((cell, i) => (sheet[row + i][column] = cell));
    const args = ranges.map(({ column, columnCount }) => sheet.map((row) => row.slice(column, column + columnCount)));
    expect(await evaluate("FRIEDMAN.EACH", ...args)).toEqual((await analysisOf(dataset)).grid);
  });

  test.each([
    [["Rat", 1, 1, 1, 1, 2, 2, 3, 3, 3], "as in row 4"],
    [["Rat", 1, 1, null, 2, 2, 2, 3, 3, 3], "subject is not known"],
  ])("refuses the ids %j", (given, cause) =>
    expectRefusal(evaluate("FRIEDMAN.EACH", values, visits, column(given)), "#VALUE!", cause),
  );
});
