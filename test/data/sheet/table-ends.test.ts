// Where a table and its headings end. Expected values are the ones that each sheet was made from.
import { _, cycle, down, ids, NONE, numbers, POST, PRE, read, table, times, X, Y, Z } from "./sheets";

describe("a table stays whole", () => {
  test("where a row of ratings repeats the first", async () => {
    const ratings = [
      [1, 3, 2],
      [4, 4, 5],
      [2, 5, 1],
      [1, 3, 2],
      [5, 2, 2],
      [3, 1, 4],
    ];
    const remarks = ["unclear", 0, 0, "too easy", 0, 0];
    const sheet = [
      ["Source", "Fit", "Clarity", "Quality", "Remark"],
      ...ratings.map((row, i) => [i % 2 ? "Book" : "Web", ...row, remarks[i]]),
    ];
    expect((await read(sheet, { select: "D6", values: ["D"], compare: "A", ...NONE })).values).toEqual([
      [2, 1, 2],
      [5, 2, 4],
    ]);
  });

  const answers = [...cycle(4, "Never", "Often", "Sometimes"), _, "Never", "Often"];
  const groups = [...cycle(6, "North", "South"), _, "North", "South"];
  test.each([
    ["a blank row", table(["Region", "Smokes"], groups, answers), "A:B"],
    ["a row whose other columns go on", table(["ID", "Region", "Smokes"], numbers(15), groups, answers), "B:C"],
  ])("where words are parted by %s", async (_name, sheet, select) => {
    const { values } = await read(sheet, { select, values: ["Smokes"], compare: "Region", ...NONE });
    expect(values.map(({ length }) => length)).toEqual([7, 7]);
  });

  test("where the selected columns lack the last but one row", async () => {
    const lacking = (values) => values.map((value, i) => (i === 8 ? _ : value));
    const { values } = await read(table(["Ward", "Before", "After"], times(10, "East"), lacking(PRE), lacking(POST)), {
      select: "B1:C11",
    });
    expect(values).toEqual([PRE, POST].map((column) => column.filter((_value, i) => i !== 8)));
  });

  test.each([
    ["IDs that are sometimes numbers", ["a7x", 382, "k2m", "b9", "q4z", "x1", "m5c", "t8", "c3", "z6d"]],
    ["a first ID that reads as a number", ["a7x", "f3", "k2m", "b9", "q4z", "x1", 6e10, "t8", "c3", "z6d"]],
  ])("over a blank row, with %s", async (_name, codes) => {
    const rows = table(["ID", "Arm", "Score"], codes, cycle(5, "Placebo", "Drug"), PRE);
    const { values } = await read([...rows.slice(0, 7), [], ...rows.slice(7)], { select: "C3" });
    expect(values.flat().sort()).toEqual([...PRE].sort());
  });

  test("where a mean stands apart under the first of two panels", async () => {
    const rows = down([7.8, 8.3, 8.7, 9.2], X, Y, Z, [], Z, Y, X).slice(0, 4);
    const sheet = [
      ["pH", "With", _, _, _, "Without"],
      ...rows,
      [],
      ["Mean", 11.05, 9.725, 12.7, _, 12.7, 9.725, 11.05],
    ];
    expect((await read(sheet, { select: "C3" })).blocks).toMatchObject([{ rowCount: 7, columnCount: 8 }]);
  });
});

test("a table goes on beyond a spacer under a heading that starts in it", async () => {
  const sheet = table([_, "WT", _, _, "KO"], ids("day ", 7), X, Y, [], [], Z, X);
  const choices = { select: "B3", compare: "1", subject: "columns", others: { A: "each" } };
  expect((await read(sheet, choices)).values).toEqual([
    [X[0], Y[0]],
    [Z[0], X[0]],
  ]);
});

test("two tables of words with the same headings are two blocks", async () => {
  const block = table(["Region", "Smokes"], cycle(4, "North", "South"), cycle(2, "Never", "Often", "Rarely", "Often"));
  expect((await read([...block, [], ...block], { select: "B3" })).blocks).toMatchObject([{ row: 0, rowCount: 9 }]);
});

test("row numbers of which a few have dropped out are no values", async () => {
  const { values } = await read(table([_, "Before", "After"], [1, 2, 3, 4, 6, 7, 8, 9, 10, 11], PRE, POST));
  expect(values).toEqual([PRE, POST]);
});

test("three rows of data over three summaries are not headings", async () => {
  const triples = [X, Y, Z, Y.slice(3)].map((list) => list.slice(0, 3));
  const sheet = [
    [_, "Mock", _, "Infected"],
    ...table([_, "Vehicle", "Drug", "Vehicle", "Drug"], [], ...triples),
    ...["Mean", "SEM", "p"].map((label) => [label, 1, 2, 3, 4]),
  ];
  expect((await read(sheet, { compare: "columns" }, NONE)).values).toEqual(triples);
});

test("a last row p is a summary, though a subject has that name", async () => {
  const sheet = [...table(["Set", "WT", "KO"], [..."mnopqrs"], X, Y), ["Mean", 11.4, 9.8], ["p", 0.03, 0.03]];
  expect((await read(sheet, { compare: "columns", subject: "A" })).values).toEqual([X, Y]);
});

test("a group's one value that equals the median above it is data", async () => {
  const rows = [X, Y, Z, X.map((x) => x + 0.37)].map((list, i) => [["WT", "gab", "lgc", "unc"][i], ...list]);
  rows.forEach((row, i) => row.push([2.5333333, 5.1666667, 1.5666667, 2.5333333][i]));
  expect((await read(rows, { compare: "A" }, NONE)).values[3]).toHaveLength(8);
});

test.each([
  ["rounded times beside Time", [["Time (h)", 0.333, 0.667, 1.001, 1.333, 1.667]]],
  [
    "bands of time under a heading",
    [
      [_, "On", "On", "On", "Off", "Off"],
      [_, "0-30s", "30-60s", "60-90s", "90-120s", "120-150s"],
    ],
  ],
])("%s are headings", async (_name, head) => {
  const sheet = [
    ...head,
    ...down(
      cycle(3, "Sham", "Lesion"),
      ...[X, Y, Z, Y, X].map((list) => list.map((value) => Math.round(value) % 4)),
    ).slice(0, 6),
  ];
  const { card } = await read(sheet, { values: [..."BCDEF"], compare: "A" });
  expect(card.others.map(({ name }) => name)).toContain(String(head.length));
});

describe("an answer about one row of numbers", () => {
  const COLUMNS = { compare: "columns", ...NONE };

  test("does not make data of the next block's headings", async () => {
    const block = (title, ...columns) => [[title], ...table([0, 10, 50], ...columns), []];
    const rows = [...block("Liver", X, Y, Z), ...block("Spleen", Z, X, Y)];
    const { values } = await read(rows, { ...COLUMNS, headings: ["2"], others: { blocks: "=Spleen" } });
    expect(values).toEqual([Z, X, Y]);
  });

  test.each([
    ["Headings", X],
    ["Data", [0, ...X]],
  ])("does not make data of the years above it: %s", async (answer, first) => {
    const rows = [[2019, 2019, 2020], ...table([0, 10, 50], X, Y, Z)];
    expect((await read(rows, COLUMNS, answer)).values[0]).toEqual(first);
  });
});

describe("at a table's right edge", () => {
  test("a few numbers with no heading are a side calculation", async () => {
    const { values, notes } = await read(table(["WT", "KO"], X, Y, [0.0312, 2.341]), { select: "A3" });
    expect([values, notes]).toEqual([[X, Y], ["Left out as not data: column C (no heading)."]]);
  });

  test("they do not make the first values look like headings", async () => {
    const sheet = table(["Arm", "Gain"], times(7, "Placebo", "Drug"), [...X, ...Y], [12.34567, 1.23456]);
    expect((await read(sheet, { select: "B3" })).values).toEqual([X, Y]);
  });

  test("a short column under headings that span is one more replicate", async () => {
    const sheet = table(["WT", _, "KO"], X, Y, Z, [9.1, 8.2]);
    expect((await read(sheet, { select: "A3" }, NONE)).values.map(({ length }) => length)).toEqual([14, 9]);
  });

  test("a short column keeps its heading over a row of units that leaves it out", async () => {
    const sheet = [["WT", "KO", "Het"], ["(mg)", "(mg)"], ...down(X, Y, [9.1, 8.2, 7.7])];
    expect((await read(sheet, { select: "A4" })).values).toEqual([X, Y, [9.1, 8.2, 7.7]]);
  });

  test("headed labels of uneven runs are not pooled unasked", async () => {
    const sheet = table(["WT", "KO", "Origin"], X, Y, ["Liver", _, _, _, "Spleen"]);
    expect((await read(sheet, { select: "A3" }, NONE)).asks).toBe("values");
    expect((await read(sheet, { values: ["A", "B"], compare: "columns" }, NONE)).asks).toBe("C");
  });

  test("remarks do not make the columns beyond a spacer another table", async () => {
    const sheet = table(["Line", "Flux", _, "Blood", "Lung"], [..."aaabbbb"], X, [], Y, Z, [_, "repeat"]);
    expect((await read(sheet, { select: "D3" })).blocks).toMatchObject([{ column: 0, columnCount: 6 }]);
  });

  test("remarks are no labels of groups", async () => {
    const sheet = table(["WT", "KO"], X, Y, [_, "excluded, see notebook", _, "repeat"]);
    expect((await read(sheet, { select: "A3" })).values).toEqual([X, Y]);
  });
});
