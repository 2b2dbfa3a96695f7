// No value is lost on a guess, and no summary is taken for one. Expected values are the ones that each sheet was made from.
import { _, cycle, down, ids, NONE, numbers, POST, PRE, read, table, times, X, Y, Z } from "./sheets";

describe("every value is used", () => {
  const across = (labels) => labels.map((label, i) => [label, X[i], Y[i], Z[i]]);
  const byRow = (labels) => labels.map((_label, i) => [X[i], Y[i], Z[i]]);
  test.each([
    ["names after numbered names", ["IAC_5", "IAC_7", "IAC_11", "Iracema", "Mantiqueira"]],
    ["Q3 under Q2", ["Q1", "Q2", "Q3"]],
  ])("%s", async (_name, labels) => {
    const seen = await read(
      [[_, "I", "II", "III"], ...across(labels)],
      { values: [..."BCD"], compare: "A", others: { 1: "ignore" } },
      NONE,
    );
    expect(seen.values).toEqual(byRow(labels));
  });

  test("a first row whose label starts with ID", async () => {
    const rows = ["red", "blue", "green", "pink"].map((colour, i) => [
      `ID${i}R-${colour}`,
      X[i],
      Y[i],
      1,
      1,
      0,
      0,
      0,
      0,
    ]);
    const sheet = [["ID", "Before", "After", ..."abcdef"], ...rows];
    expect((await read(sheet, { values: ["B", "C"], compare: "columns", subject: "A" })).values).toEqual([
      X.slice(0, 4),
      Y.slice(0, 4),
    ]);
  });

  test("the first column of a table that runs across", async () => {
    const sheet = [
      ["Method", ...times(7, "FedAvg", "FedProx")],
      ["Gap", ...X, ...Y],
    ];
    expect((await read(sheet, { values: ["2"], compare: "1" }, NONE)).values).toEqual([X, Y]);
  });

  test.each(["B3", "N3"])("groups that empty columns pad, clicked at %s", async (select) => {
    const sheet = [[_, "WT", ...times(10, _), "KO"], ...down(ids("Day ", 7), X, Y, ...times(9, []), Z, X)];
    const seen = await read(sheet, { select, compare: "1", others: { A: "=Day 1" } }, NONE);
    expect(seen.values).toEqual([
      [X[0], Y[0]],
      [Z[0], X[0]],
    ]);
  });

  test("doses down the side are none of the values", async () => {
    const seen = await read(across([0, 10, 20, 50, 1000]), { values: [..."12345"], compare: "rows" }, NONE);
    expect(seen.values).toEqual(byRow(numbers(5)));
  });

  test("headings such as 4_1 have two parts", async () => {
    const sheet = [ids("4_", 3).concat(ids("5_", 3)), [...X.slice(0, 3), ...Y.slice(0, 3)]];
    expect(
      (await read(sheet, { values: [..."ABCDEF"], compare: "1.1", others: { 1.2: "ignore" } }, NONE)).values,
    ).toEqual([X.slice(0, 3), Y.slice(0, 3)]);
  });

  test("labels that recur over one row of values are no blocks", async () => {
    const sheet = [
      ["Tool", ..."abbabaabbaabab"],
      ["Time", ...X, ...Y],
    ];
    expect((await read(sheet, { values: ["2"], compare: "1" }, NONE)).values.flat()).toHaveLength(14);
  });
});

test("a total is left out, and so is an unknown word after it", async () => {
  const sheet = [
    ...table(["Barcode", "Before", "After"], numbers(10), PRE, POST),
    ["total", 1500, 1490],
    ["unmatched", 50, 60],
  ];
  expect((await read(sheet)).values).toEqual([PRE, POST]);
});

test("<Null> is no group", async () => {
  const sheet = table(["Group", "Height"], [...times(7, 1, 2), "<Null>", "<Null>"], [...X, ...Y, 9.1, 9.2]);
  expect((await read(sheet)).values).toEqual([X, Y]);
});

test("a group's name is not taken from a column of its means", async () => {
  const sheet = table([_, "Ct", "Cq"], times(7, "Placebo", "Drug"), [...X, ...Y], times(7, 14.5, 16.25));
  expect((await read(sheet, { values: ["B"], compare: "A" }, NONE)).sentence).toBe(
    "Ct in 2 independent groups: Placebo and Drug.",
  );
});

test("one misspelt name among the chosen groups is asked about", async () => {
  const [sheet, chosen] = [table(["WT", "Het", "KO"], X, Y, Z), { groups: ["WT", "Hte", "KO"], ...NONE }];
  expect((await read(sheet, chosen)).question).toBe("The table has no group “Hte”.");
  expect((await read(sheet, chosen, "Compare WT and KO")).values).toEqual([X, Z]);
});

test("that one block's top row is data says nothing of another's headings", async () => {
  const doubtful = down([10, ...X], [20, ...Y]);
  const sheet = [...doubtful, [], [2019, 2020], ...down(Z, X)];
  const chosen = {
    select: "A1:B8,A10:B17",
    values: ["A", "B"],
    compare: "blocks",
    others: { columns: "ignore", 10: "ignore" },
    ...NONE,
  };
  expect((await read(sheet, chosen)).question).toBe("Are 10 and 20 in row 1 headings, or data?");
  expect((await read(sheet, chosen, "Data")).values.map(({ length }) => length)).toEqual([16, 14]);
});

test("Roman numerals over whole numbers are not taken for a scale that was counted", async () => {
  const sheet = [
    ["Cultivar", "I", "II", "III", "IV"],
    ["Blick", 14, 31, 22, 9],
    ["Snorf", 17, 12, 25, 40],
  ];
  expect((await read(sheet, { values: [..."BCDE"], compare: "A" }, NONE)).asks).toBe("1");
});

test("Number of values and a mean, above the values, are summaries", async () => {
  const sheet = [[_, "WT", "KO"], ["Number of values", 60, 60], ["Mean", 11.4, 9.8], ...down([], X, Y)];
  expect((await read(sheet, { values: ["B", "C"], compare: "columns" }, NONE)).values).toEqual([X, Y]);
});

test.each([
  ["mice of which some were excluded", ["M1", "M2", "M4", "M5", "M7"], ["Fold change"]],
  ["mice with various prefixes", ["M1", "F2", "A7", "B4"], ["Outlier"]],
  ["more rows than there are workings", ids("M", 10), ["Fold", "Norm", "Zorb", "Log", "Qwil"]],
  ["as few rows as there are workings", numbers(4), ["Fold", "Norm", "Zorb", "Log"]],
])("last rows with words of their own are asked about, under %s", async (_name, labels, words) => {
  const [before, after] = [PRE, POST].map((values) => values.slice(0, labels.length));
  const sheet = [
    ...table(["Mouse", "Before", "After"], labels, before, after),
    ...words.map((word, i) => [word, 1.5 + i, 0.85]),
  ];
  expect((await read(sheet)).question).toBe(
    `B${labels.length + 2} holds 1.5, in a row that is labelled unlike those above it.`,
  );
  expect((await read(sheet, "It is a summary")).values).toEqual([before, after]);
});

test("first values that happen to be round and rising are no doses", async () => {
  const rows = [
    ["WT", 12, 13.4, 11.7, 12.2],
    ["KO", 21, 22.3, 19.8, 20.6],
  ];
  expect((await read(rows, { compare: "A" }, NONE)).values).toEqual(rows.map((row) => row.slice(1)));
});

test("a far table of as many rows is not joined to one that has no labels to share", async () => {
  const sheet = table(["WT", ...times(10, _), "Standards"], X, Y, Z, ...times(8, []), Z, X, Y);
  expect((await read(sheet, { select: "B3" })).blocks).toMatchObject([{ column: 0, columnCount: 3 }]);
  expect((await read(sheet, { select: "B3" }, NONE)).asks).toBe("compare");
});

test("many lines of comments above the headings are no data", async () => {
  const comments = cycle(15, ["#"], ["# Collected by the field station"], ["# -----"]);
  const sheet = [...comments, ...table(["Lake", "Length"], times(7, "Blick", "Snorf"), [...X, ...Y])];
  expect((await read(sheet, { select: "B50" })).values).toEqual([X, Y]);
});

test("a row of labels and a row of values that were selected apart are one table", async () => {
  const sheet = [
    ["Arm", ...times(7, "Placebo", "Drug")],
    ["Age", ...PRE, ...POST.slice(6)],
    ["Gain", ...X, ...Y],
  ];
  expect((await read(sheet, { select: "A1:O1,A3:O3" })).values).toEqual([X, Y]);
});

test("a lone row of means of something is what was measured", async () => {
  const sheet = [
    ["Arm", ...times(7, "Placebo", "Drug")],
    ["Mean speed", ...X, ...Y],
  ];
  expect((await read(sheet)).values).toEqual([X, Y]);
});

test("a lone value among groups of unequal size may be a group, or a cut-off", async () => {
  const groups = [X.slice(0, 5), Y.slice(0, 4), Z.slice(0, 3), [7.4]];
  const sheet = table(["Blick", "Snorf", "Trask", "Plonk"], ...groups);
  expect((await read(sheet)).asks).toBe("values");
  expect((await read(sheet, { values: [..."ABCD"] })).values).toEqual(groups);
});

test("a first row of zeros under a label that starts with No", async () => {
  const rows = [
    ["No Topo", 0, 0, 0],
    [_, 10, 1.1, 0.3],
    ["Topo", 0, 0, 0],
    [_, 10, 1.8, 0.6],
  ];
  const seen = await read([["Mix", "Minutes", "Signal", "SEM"], ...rows], {
    values: ["C"],
    compare: "A",
    subject: "B",
  });
  expect(seen.values).toEqual([
    [0, 1.1],
    [0, 1.8],
  ]);
});
