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
    "compare",
  ],
  [
    "a control among many measures",
    table(["Placebo arm", ...ids("Region ", 20).map((name) => `${name} signal`)], ...cycle(7, X, Y, Z)),
    "C3",
    "compare",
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
    "values",
  ],
  [
    "males and females of each labelled row",
    table(["Strain", "Males", "Females"], times(2, ..."abcde"), PRE, [...POST].reverse()),
    "B:C",
    "subject",
  ],
  ["questions on group work", table(["Liked group work", "Asked group leader"], X, [...Y].reverse()), "A:B", "subject"],
  ["one measure with a time in its name", table(["Mileage", "Calprotectin 24 h post"], PRE, POST), "A:B", "compare"],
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
  const sheet = table(
    ["ID", "Trial", "Sex", "Strength"],
    times(2, ...numbers(10, 101)),
    cycle(10, "pre", "post"),
    times(2, ...sexes),
    strengths,
  );
  expect(await read(sheet, { select: "D3" })).toMatchObject({ design: "pairs", values: [PRE, POST] });
});

test("a word that may name a summary is a group where it cannot be one", async () => {
  expect(
    (
      await read(
        [
          ["Axon", ...X],
          ["Soma", ...Y],
        ],
        { compare: "rows" },
        NONE,
      )
    ).values,
  ).toEqual([X, Y]);
});

test("a form's second row of headings is no answer", async () => {
  const answers = cycle(3, "Agree", "Disagree", "Neutral", "Agree");
  const sheet = table(
    ["I like my job", "Team"],
    ["Response", ...answers],
    ["Response", ...times(6, "Office", "Field")],
  );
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

test("picked columns in unlike units are each tested", async () => {
  const sheet = table(
    ["Arm", "Albumin (g/L)", "Urea (mmol/L)"],
    times(7, "Placebo", "Drug"),
    [...X, ...Y],
    [...Z, ...X],
  );
  expect((await read(sheet, { values: ["B", "C"] })).outcomes).toHaveLength(2);
});

test("unlike headings are no subjects, however well their values agree", async () => {
  const lines = ["Healthy", "Luminal", "Basal"].map((name, i) => [name, ...X.map((x) => x * 1.1 + i / 7)]);
  expect(
    (
      await read([["Group", "MUC1", "CD63", "EpCAM", "Actin", "Tau", "Myc", "Ras"], ...lines], {
        values: [..."BCDEFGH"],
        compare: "A",
      })
    ).asks,
  ).toBe("subject");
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

test("a table goes on beyond a spacer under a heading that is a number", async () => {
  const rows = twoByThree(["Cox4", "Duox", "Nos"]).map((row) => [...row.slice(0, 4), _, ...row.slice(4)]);
  const { blocks } = await read([[_, _, "Control", _, _, _, 0.01], ...rows], { select: "C3" });
  expect(blocks).toMatchObject([{ row: 0, column: 0, rowCount: 4, columnCount: 8 }]);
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

describe("groups down the side, with their replicates across", () => {
  const lists = [X, Y.slice(1), Z, X.slice(2), Y, Z.slice(1)];
  const withLabels = (...labels) => lists.map((list, i) => [...labels.map((column) => column[i]), ...list]);
  const groups = cycle(3, "Control", "Infected");

  test.each([
    ["a held label", withLabels(["IgA", _, "IgG", _, "IgM", _], groups)],
    ["a label on each row", withLabels(times(2, "Apical", "Middle", "Basal"), groups)],
  ])("are not pooled over %s before them", async (_name, sheet) => {
    expect((await read(sheet, { select: "D2", values: [..."CDEFGHI"] }, NONE)).asks).toBe("A");
  });

  test("are blocks where they start again after a blank row", async () => {
    const sheet = withLabels(groups).flatMap((row, i) => (i % 2 ? [row, []] : [row]));
    const { values } = await read(sheet, { select: "C4", values: [..."BCDEFGH"], compare: "A", ...NONE }, "Only B4");
    expect(values).toEqual([Z, X.slice(2)]);
  });
});

test("times that are held down the side are not pooled", async () => {
  const hours = numbers(7).flatMap((hour) => [`${hour} h`, _]);
  const sheet = table([_, "WT", "KO"], hours, [...X, ...Y], [...Z, ...X]);
  expect((await read(sheet, { compare: "columns" }, NONE)).asks).toBe("A");
});

test("treatments that each subject has are not averaged", async () => {
  const names = ["Trt1", "Trt2", "Trt3"].flatMap((treatment) => [`Pre ${treatment}`, `Post ${treatment}`]);
  const sheet = names.map((name, i) => [name, ...[X, Y, Z][i % 3].map((value) => value + i)]);
  expect((await read(sheet, { compare: "A.1", subject: "columns" })).asks).toBe("A.2");
});

test("ratings that fall into a pattern are values, among other numbered columns", async () => {
  const columns = [
    [2, 3, 5, 1, 4, 4],
    cycle(3, 2, 3),
    [1, 4, 2, 5, 3, 3],
    times(3, 3, 4),
    [5, 2, 2, 4, 1, 3],
    [4, 1, 3, 3, 5, 2],
    [3, 5, 1, 2, 2, 4],
  ];
  const sheet = table(["Tester", ...numbers(7)], cycle(3, "Before", "After"), ...columns);
  expect((await read(sheet, { select: "B2" })).roles.values).toEqual([..."BCDEFGH"]);
});

test("a group with many gaps is no column of means", async () => {
  const gapped = [227, _, 162, 264, _, 200, _, 568, _];
  const { names } = await read(
    table(["Control", "Low", "High dose", "MC-840"], PRE, POST, LATE, gapped).slice(0, 10),
    { compare: "columns" },
    NONE,
  );
  expect(names).toHaveLength(4);
});

test("weeks from 0 under each group are no numbers of replicates", async () => {
  const sheet = [["Aa", _, _, "Bb"], [0, 1, 2, 0, 1, 2], ...down(X, Y, Z, Y, Z, X)];
  expect((await read(sheet, { compare: "1", subject: "1+rows" })).asks).toBe("2");
});

test("labels that cross two factors may be IDs", async () => {
  const sheet = table(
    ["Kod", "Diet", "Clamp", "Glucose"],
    cycle(2, ...times(2, "ab", "cd", "ef")),
    cycle(6, "Chow", "Fat"),
    times(6, "Off", "On"),
    [...X, ...Y].slice(2),
  );
  expect((await read(sheet, { values: ["D"], compare: "B", others: { A: "ignore", C: "each" } })).asks).toBe("subject");
});

test("two kinds of pair are not two subjects", async () => {
  const sheet = table(["Flagellar pair", "Direction", "Speed"], times(7, "AF", "PF"), cycle(7, "Forward", "Backward"), [
    ...X,
    ...Y,
  ]);
  expect(await read(sheet, { compare: "B" })).toMatchObject({ asks: "A" });
});

test("many readings of three named animals are not pooled as independent", async () => {
  const sheet = table(
    ["Animal", "Treatment", "Score"],
    times(7, "Ann", "Bo", "Cy"),
    times(7, "Placebo", "Drug", "Drug"),
    [...X, ...Y, ...Z],
  );
  expect((await read(sheet, { select: "C3" })).values.map(({ length }) => length)).toEqual([1, 2]);
});

test("the first of some numbered columns is no label, though unheaded ones follow them", async () => {
  const rows = ["WT", "KO", "Het"].map((name, i) => [name, X[i], Y[i], Z[i], Z[i + 3], X[i + 3]]);
  expect(
    (
      await read(
        [["Line", ...ids("Data ", 3)], ...rows],
        { values: ["2", "3", "4"], compare: "A", ...NONE },
        { others: { 1: "ignore" } },
      )
    ).values[0][0],
  ).toBe(X[0]);
});

test("whole numbers beside a list of classes may be counts, under Row as under any heading", async () => {
  const sheet = table(
    ["Row", "North", "South"],
    numbers(5).map((i) => `${i} eggs laid`),
    [12, 49, 7, 3, 1],
    [9, 22, 4, 2, 0],
  );
  expect((await read(sheet, { values: ["B", "C"], compare: "columns" })).asks).toBe("subject");
  expect((await read(sheet, { values: ["B", "C"], compare: "columns" }, NONE)).asks).toBe("A");
});

test("doses after each name are not pooled as its replicates", async () => {
  const headings = ["KTA", "Leg"].flatMap((name) => [0, 5, 20].map((dose) => `${name}-${dose}`));
  expect((await read(table(headings, X, Y, Z, Y, Z, X), { compare: "1.1" }, NONE)).asks).toBe("1.2");
});

test("experiments that every block went through are not averaged unasked", async () => {
  const sheet = table(
    ["Experiment", "Dose", "Block", "Plants"],
    times(6, 1, 2, 3),
    cycle(3, ...times(3, "Low", "High")),
    cycle(6, 1, 2, 3),
    [...X, ...Y, ...Z].slice(3),
  );
  expect((await read(sheet, { compare: "Dose", subject: "Block" })).asks).toBe("A");
});

test("IDs that are said to be no subjects are not pooled unasked", async () => {
  const sheet = [["Sample", "On", _, _, "Off"], ...twoByThree(times(2, "s20", "s99", "s196"))];
  expect((await read(sheet, { values: [..."BCDEFG"], compare: "1" }, NONE)).asks).toBe("A");
});
