// Sheets that look like a simpler kind than they are. Expected values are the ones that each sheet was made from.
import { _, cycle, down, ids, LATE, NONE, numbers, POST, PRE, read, table, times, X, Y, Z } from "./sheets";

const sexes = [..."fmmfffmfmm"];
const ages = [54, 38, 61, 47, 29, 66, 51, 43, 58, 35];
const twoByThree = (labels) => down(labels, X, Y, Z, Y, Z, X).slice(0, labels.length);
const heads = [_, "WT", _, _, "KO"];

test.each([
  [
    "a dose in the names of measures",
    table(["ID", "Sex", "Ideas", "Top 20% a", "Top 20% b"], numbers(10), sexes, PRE, POST, LATE),
    "C3",
    "values",
  ],
  [
    "measures at two occasions among others",
    table(["Motion", "Drift pre", "Noise pre", "Noise post"], X, Y, Z, X),
    "A3",
    "subject",
  ],
  [
    "a control among many measures",
    table(["Placebo arm", ...ids("Region ", 20).map((name) => `${name} signal`)], ...cycle(7, X, Y, Z)),
    "C3",
    "subject",
  ],
  ["a flag beside a measure", table(["Ferritin", "Admission"], PRE, [0, 1, 1, 0, 0, 0, 1, 0, 1, 0]), "A:B", "compare"],
  [
    "names that start alike",
    table(["Construct", "Signal"], ["Ab4", "Ab57", "Ab90", "Px125", "Px190", "Px282", "Px284"], X),
    "B3",
    "compare",
  ],
  [
    "codes beside an age",
    table(["ID", "Age", "Sex", "Cluster"], numbers(10), ages, sexes, [1, 3, 2, 1, 1, 2, 3, 3, 1, 2]),
    "A3",
    "values",
  ],
  [
    "a clicked week among numbered weeks",
    [
      ["Week", 0, 0.7, 1.4],
      ...down(
        [...ids("WT-", 4), ...ids("KO-", 3)],
        X,
        X.map((x) => 2 * x),
        X.map((x) => 4 * x),
      ),
    ],
    "B3",
    "values",
  ],
  [
    "numbered runs and a stranger",
    [[_, ...ids("Run ", 5), "Force"], ...twoByThree(["Low", "Middle", "High"])],
    "C3",
    "values",
  ],
  [
    "x and y under each heading",
    [
      ["Up", _, "Down"],
      ...down(
        X,
        PRE.slice(3).map((y) => 9 * y),
        Y,
        POST.slice(3).map((y) => 9 * y),
      ),
    ],
    "B3",
    "subject",
  ],
  ["headings that come round again", table(["WT", "KO", "WT", "KO"], X, Y, Z, X), "B3", "blocks"],
  ["bare numbers down the side, which may be days", [heads, ...twoByThree(numbers(6, 0))], "C3", "A"],
  ["two doses over long lists", [["Light", 0.1, 10000], ...down([], [...X, ...Y], [...Z, ...X])], "B5", "cells"],
])("%s: no result unasked", async (_name, sheet, select, role) => {
  const { open } = await read(sheet, { select });
  expect(open.map((question) => question.role)).toContain(role);
});

test("codes and a measure are not two groups, though the subjects differ", async () => {
  const sheet = table(["Random", "Score"], [4, 1, 4, 3, 2, 2, 3, 1, 1, 4, 3, 2, 2, 1], [...X, ...Y]);
  expect((await read(sheet, NONE)).asks).toBe("compare");
});

test("Pre and Post under Trial are occasions, and are not averaged", async () => {
  const strengths = PRE.flatMap((value, i) => [value, POST[i]]);
  const sheet = table(["ID", "Trial", "Sex", "Strength"], times(2, ...numbers(10, 101)), cycle(10, "pre", "post"), times(2, ...sexes), strengths);
  expect(await read(sheet, { select: "D3" })).toMatchObject({ design: "pairs", values: [PRE, POST] });
});

test("a word that may name a summary is a group where it cannot be one", async () => {
  expect((await read([["Axon", ...X], ["Soma", ...Y]], { compare: "rows" }, NONE)).values).toEqual([X, Y]);
});

test("a form's second row of headings is no answer", async () => {
  const answers = cycle(3, "Agree", "Disagree", "Neutral", "Agree");
  const sheet = table(["I like my job", "Team"], ["Response", ...answers], ["Response", ...times(6, "Office", "Field")]);
  expect((await read(sheet, { values: ["A"], compare: "B", ...NONE })).names).toEqual(["Office", "Field"]);
});

test("numbered measurements are not groups", async () => {
  const sheet = table(["Measurement", ...ids("Cell ", 3)], numbers(7), X, Y, Z);
  expect((await read(sheet, NONE)).values).toEqual([X, Y, Z]);
});

test("named rows are not pooled with the replicates across them", async () => {
  const sheet = [["Name", ...ids("WT", 3), ...ids("KO", 3)], ...twoByThree(["Bacillus", "Vibrio", "Listeria"])];
  expect((await read(sheet, NONE)).asks).toBe("A");
  expect((await read(sheet, NONE, "Test each")).values).toEqual([
    [X[0], Y[0], Z[0]],
    [Y[0], Z[0], X[0]],
  ]);
});

test("unlike headings are no subjects, however well their values agree", async () => {
  const lines = ["Healthy", "Mutant"].map((name, i) => [name, ...[1, 2, 3, 4, 5, 6, 7].map((x) => x * 1.1 + i / 7)]);
  expect((await read([["Group", "MUC1", "CD63", "EpCAM", "Actin", "Tau", "Myc", "Ras"], ...lines])).asks).toBe(
    "subject",
  );
});

test("names that only start alike are not one group", async () => {
  const sheet = [[_, ...ids("Rep ", 3)], ...down([...ids("p", 5), "RP4", "R388"], X, Y, Z)];
  expect((await read(sheet, { compare: "A" }, NONE)).names).toHaveLength(7);
});

test("the names of files hold the groups", async () => {
  const files = ["Control", "Drug"].flatMap((group) => numbers(7).map((i) => `${group}-${i}.tif`));
  expect((await read(table(["Slice", "Area"], files, [...X, ...Y]), { compare: "A" }, NONE)).values).toEqual([X, Y]);
});

test("a heading holds downwards where no lower one follows it", async () => {
  const { names, values } = await read(
    [["Mock", "Infected"], [_, "12 h", "24 h"], ...down(X, Y, Z)],
    { compare: "columns" },
    NONE,
  );
  expect([names, values]).toEqual([
    ["Mock", "12 h", "24 h"],
    [X, Y, Z],
  ]);
});

test("a column that no heading reaches is left out only when the user says so", async () => {
  const sheet = [[_, "WT", "KO"], ...down(X, Y, Z)];
  const choices = { values: ["A", "B", "C"], compare: "1", ...NONE };
  expect((await read(sheet, choices)).question).toBe(
    "Column A has no heading, so its group is not known. Give it one, or leave it out.",
  );
  expect((await read(sheet, choices, "Leave it out")).values).toEqual([Y, Z]);
});

test("measures that are named as means are no summaries of an ID and an age", async () => {
  const sheet = table(["ID", "Age", "Mean RT before", "Mean RT after"], numbers(10), ages, PRE, POST);
  expect((await read(sheet)).values).toEqual([PRE, POST]);
});

test("a mean closes a table against the columns beyond its spacer", async () => {
  const rows = ["WT", "KO", "Het"].map((name, i) => [
    name,
    X[i],
    Y[i],
    Z[i],
    (X[i] + Y[i] + Z[i]) / 3,
    _,
    0.3 * i + 0.11,
    PRE[i],
  ]);
  const { values } = await read(
    [[_, ...ids("Run ", 3), "Mean", _, "Force", "Plotted"], ...rows],
    { select: "C3" },
    NONE,
  );
  expect(values).toEqual([0, 1, 2].map((i) => [X[i], Y[i], Z[i]]));
});

test("a title in the margin of a row of headings does not make that row the blocks", async () => {
  const block = (title) => [[title, "Day", "WT", _, _, "KO"], ...twoByThree([1, 2, 3]).map((row) => [_, ...row])];
  const { open } = await read([...block("a)"), [], ...block("b)")], { select: "D3" });
  expect(open[0].names).toEqual(["blocks", "A"]);
});

test("a word before unordered decimals labels the first row of data", async () => {
  const rows = [X, Y, Z, X, Y, Z].map((row, i) => [i === 0 ? "Tone 1" : i + 1, ...row.slice(0, 6)]);
  const { outcomes } = await read([heads, ...rows], {
    values: [..."BCDEFG"],
    compare: "1",
    subject: "columns",
    others: { A: "each" },
  });
  expect(outcomes).toHaveLength(6);
});

test("a doubtful last value in a column that is not used raises no question", async () => {
  const ending = [12, 15, 11, 19, 14, 13.25, 16.5, 17.25, 11.5, 18.5, 12.75, 15.5, 14.25, 14.65];
  const sheet = table(
    ["Diet", "Weight", "Width"],
    [...times(7, "Chow"), ...times(6, "Fat"), "Chow fat"],
    [...X, ...Y],
    ending,
  );
  expect((await read(sheet, { values: ["C"], compare: "A", ...NONE })).asks).toBe("cells");
  expect((await read(sheet, { values: ["B"], compare: "A", ...NONE })).question).toBeUndefined();
});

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
});

test("a time course that is taken for subjects gets a caution", async () => {
  const sheet = table(
    ["Time (s)", "Cold", "Hot"],
    numbers(7).map((i) => i / 10),
    X,
    Y,
  );
  expect((await read(sheet, { compare: "columns" }, NONE)).cautions).toEqual([
    "The values of each group are at successive times (Time (s): 0.1, 0.2 and 5 more). If they are readings of one series, they are not independent, and p may be far too small.",
  ]);
  expect(
    (await read(table(["Mouse", "Cold", "Hot"], numbers(7), X, Y), { compare: "columns" }, NONE)).cautions,
  ).toEqual([]);
});
