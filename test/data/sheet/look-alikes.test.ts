// Sheets whose headings or values suggest another reading than the right one.
import { _, computed, cycle, down, ids, LATE, numbers, POST, PRE, read, table, times, X, Y, Z } from "./sheets";

const close = (columns) => columns.map((column) => column.map((value) => expect.closeTo(value, 9)));
const twice = (values) => values.flatMap((value) => [value - 0.2, value + 0.2]);
const AGREE = ["Disagree", "Neutral", "Agree"];
const [XY, XYZ, BOTH] = [
  [X, Y],
  [X, Y, Z],
  [...X, ...Y],
];
const VISITS = [PRE, POST, LATE];
const TAGS = [1821, 1204, 1733, 1090, 1555, 1342, 1967, 1418, 1676, 1139];
const arms = times(7, "Placebo", "Drug");

test.each([
  ["groups with and without", table(["With mulch", "Without mulch"], X, Y), "two-groups", XY],
  ["groups that share an occasion", table(["Final score A", "Final score B"], X, Y), "two-groups", XY],
  ["ear tags beside a control", table(["Rat", "Untreated", "Treated"], TAGS, PRE, POST), "pairs", [PRE, POST]],
  [
    "codes of clinics, each twice",
    table(["Clinic", "Phase", "Wait"], cycle(2, ...TAGS), times(10, "Before", "After"), [...PRE, ...POST]),
    "pairs",
    [PRE, POST],
  ],
  [
    "IDs that recur, which are no groups",
    table(["Patient ID", "Level"], times(2, ...ids("P", 7)), twice(X)),
    "one-sample",
    [X],
  ],
  ["groups that share a day", table(["WT day 7", "KO day 7"], X, Y), "two-groups", XY],
  ["two arms with exercise", table(["Control", "Exercise", "Diet + exercise"], ...XYZ), "groups", XYZ],
  ["gains, of which none is worked out", table(["Gain A", "Gain B", "Gain C"], ...XYZ), "groups", XYZ],
  ["fertilizers", table(["Control", "N", "P"], ...XYZ), "groups", XYZ],
  ["quarters", table(["Store ID", "Q1", "Q2", "Q3"], ids("S", 10), ...VISITS), "repeated", VISITS],
  ["visits after a treatment", table(["Pre", "Post 1", "Post 2"], ...VISITS), "repeated", VISITS],
  ["mice named like months", table(["Mouse", 0, 30, 60], ids("M", 10, 11), ...VISITS), "repeated", VISITS],
  [
    "four numbered replicates across",
    [
      ["Uptake", 1, 2, 3, 4],
      ["WT", 9.6, 10.4, 10.8, 13.4],
      ["KO", 8.1, 10.7, 9.7, 10.4],
    ],
    "two-groups",
    [X.slice(0, 4), Y.slice(0, 4)],
  ],
  [
    "formulas above the data",
    table(["A", "B"], [computed("=MAX(A3:A9)", 13.4), ...X], [computed("=MAX(B3:B9)", 10.7), ...Y]),
    "two-groups",
    XY,
  ],
  ["codes of clinics", table(["Clinic", "Spring", "Fall"], TAGS, PRE, POST), "pairs", [PRE, POST]],
  [
    "IDs from 101, which are no scale",
    table(["Lake", "Before", "After"], numbers(10, 101), PRE, POST),
    "pairs",
    [PRE, POST],
  ],
  ["numbered responses", table(["Response", "Arm", "Gain"], numbers(14), arms, BOTH), "two-groups", XY],
  [
    "a mean beside each group",
    table(["Arm", "Gain", "Group mean"], arms, BOTH, [11.4, ...times(6, _), 9.8]),
    "two-groups",
    XY,
  ],
  [
    "batches in duplicate",
    table(["Batch", "Process", "Purity"], times(2, ...ids("B", 14)), times(14, "Old", "New"), twice(BOTH)),
    "two-groups",
    XY,
  ],
  [
    "visits beside each patient's sex",
    table(["Patient", "Sex", "Visit", "SBP"], cycle(2, ...numbers(10)), cycle(10, "F", "M"), times(10, "V1", "V2"), [
      ...PRE,
      ...POST,
    ]),
    "pairs",
    [PRE, POST],
  ],
  [
    "short questions under their codes",
    [
      ["ResponseId", "Q1", "Q2"],
      ["Response ID", "Your role", "I feel safe"],
      ...down(ids("R_", 6), times(3, "Nurse", "Porter"), cycle(2, ...AGREE)),
    ],
    "two-groups",
    [
      [1, 2, 3],
      [1, 2, 3],
    ],
  ],
  [
    "numbered things over summaries in symbols",
    table([_, "Brand X", "Brand Y"], [...ids("Sample ", 7), "x̄"], [...X, 80.1 / 7], [...Y, 68.4 / 7]),
    "two-groups",
    XY,
  ],
  [
    "two lists of the same IDs",
    table(["ID", "Before", _, "ID", "After"], ids("P", 10), PRE, [], ids("P", 10), POST),
    "pairs",
    [PRE, POST],
  ],
])("%s", async (_name, sheet, design, values) => {
  const seen = await read(sheet);
  expect([seen.asks, seen.design, seen.values]).toEqual([undefined, design, close(values)]);
});

const results = cycle(2, "Pass", "Pass", "Fail", "Pass");

test.each([
  ["shifts", table(["Morning", "Evening"], X, Y), /same subjects/, ["Different"], "two-groups", XY],
  [
    "before and after, with no sign of pairs",
    table(["Before", "After"], X, Y),
    /same subjects/,
    ["Different"],
    "two-groups",
    XY,
  ],
  [
    "two groups, each measured twice",
    table(["WT day 0", "WT day 7", "KO day 0", "KO day 7"], PRE, POST, LATE, PRE),
    /same subjects/,
    [{ values: [0, 1] }],
    "pairs",
    [PRE, POST],
  ],
  [
    "lists of the same IDs in two orders",
    table(["ID", "Before", "ID", "After"], ids("P", 7), X, ids("P", 7).reverse(), Y),
    /^The lists share IDs, but not row by row/,
    ["They are different"],
    "two-groups",
    XY,
  ],
  [
    "a misspelt group",
    table(["Arm", "Gain"], [...arms, "Drgu"], [...BOTH, 9]),
    /^“Drgu” occurs only once/,
    ["Leave it out"],
    "two-groups",
    XY,
  ],
  [
    "a group of one",
    table(["Arm", "Gain"], [...arms, "Sham"], [...BOTH, 9]),
    /only once/,
    ["Compare all 3"],
    "groups",
    [X, Y, [9]],
  ],
  [
    "counts in numbered traps",
    table(["Habitat", "Trap", "Count"], times(3, "Meadow", "Wood"), cycle(2, 1, 2, 3), [9, 4, 7, 12, 15, 8]),
    /count how often 1, 2 and 3/,
    ["No"],
    "two-groups",
    [
      [9, 4, 7],
      [12, 15, 8],
    ],
  ],
  [
    "a PivotTable",
    table(["Row Labels", "East", "West"], numbers(3), [2, 1, 1], [1, 1, 2]),
    /count how often/,
    ["Yes"],
    "two-groups",
    [
      [1, 1, 2, 3],
      [1, 2, 3, 3],
    ],
  ],
  [
    "a second factor of no known kind",
    table(["Dose", "Supp", "Length"], times(14, 1, 2), cycle(2, ...times(7, "VC", "OJ")), [...BOTH, ...Z, ...X]),
    /^The rows differ in Supp/,
    ["Where Supp is OJ"],
    "two-groups",
    [Y, X],
  ],
  [
    "plus and minus",
    table(["Arm", "Insulin added", "Uptake"], cycle(2, ...arms), times(14, "-", "+"), [...Z, ...Z, ...BOTH]),
    /^The rows differ in Insulin/,
    ["Where Insulin added is +"],
    "two-groups",
    XY,
  ],
  [
    "two columns of codes",
    table(["Snails", "Silt", "Growth"], times(7, 0, 1), cycle(7, 0, 1), BOTH),
    /^Does Snails hold codes/,
    ["Codes", "Growth"],
    "two-groups",
    XY,
  ],
  [
    "results beside the clock",
    table(
      ["Seq", "Time", "Result"],
      numbers(8),
      numbers(8).map((i) => 0.3 + i / 99),
      results,
    ),
    /^What do you want to know about Result/,
    ["Whether its order"],
    "sequence",
    [cycle(2, 1, 1, 2, 1)],
  ],
  [
    "tests across, beside their unit",
    [
      ["Alloy", "Unit", ...ids("Test ", 7)],
      ["Cast", "HV", ...X],
      ["Forged", "HV", ...Y],
    ],
    /^Which way/,
    ["Each row", "Different"],
    "two-groups",
    XY,
  ],
])("%s: it asks", async (_name, sheet, question, answers, design, values) => {
  expect((await read(sheet)).asks).toMatch(question);
  const seen = await read(sheet, ...answers);
  expect([seen.asks, seen.design, seen.values]).toEqual([undefined, design, close(values)]);
});

test("lists that stand side by side are averaged, each by its own IDs", async () => {
  const seen = await read(
    table(
      ["Mouse", "WT", "Mouse", "KO"],
      times(2, ...ids("a", 7)),
      twice(X),
      [...times(3, "b1"), "b2"],
      [1, 2, 6, 8.5],
    ),
  );
  expect([seen.designs, seen.values]).toEqual([["two-groups"], close([X, [3, 8.5]])]);
  expect(seen.handling).toEqual([
    "The lists hold replicates, by Mouse. Each mouse counts once, by the mean of its values.",
  ]);
});

describe("a last row that may be the means", () => {
  const sheet = table(["A", "B"], [...X, 11.44], [...Y, 10.1]);

  test("can be left out", async () => {
    expect((await read(sheet)).asks).toBe("A has 11.44 in A9, which may be the mean of the numbers before it.");
    const seen = await read(sheet, "It is a summary: leave out the last row");
    expect([seen.values, seen.found.recipe.notLive]).toEqual([XY, undefined]);
  });

  test("can be kept, though no formula would keep it", async () => {
    const seen = await read(sheet, "It is data");
    expect(seen.values).toEqual([
      [...X, 11.44],
      [...Y, 10.1],
    ]);
    expect(seen.handling).toEqual(["A last value that equals a summary of those before it was taken as data."]);
    expect(seen.found.recipe.notLive).toMatch(/A live formula would refuse a last value/);
  });

  test("is not cut from a long table, where the last row is another's", async () => {
    const { doubt } = await read(table(["Arm", "Gain"], times(8, "A", "B"), [...X, 11.44, ...Y, 10.1]));
    expect(doubt.text).toMatch(/^A has 11.44 near its end, which may be the mean .* take it out of the table\.$/);
    expect(doubt.answers.map(({ label }) => label)).toEqual(["It is data"]);
  });
});

test("Y is short for Yes only beside N", async () => {
  const namesOf = async (...labels) => (await read(table(["Type", "Gain"], times(7, ...labels), BOTH))).names;
  expect(await namesOf("X", "Y")).toEqual(["X", "Y"]);
  expect(await namesOf("N", "Y")).toEqual(["Type N", "Type Y"]);
});

test("a group with no values left is named", async () => {
  const sheet = table(["Week", "A", "B"], times(3, 0, 8), X.slice(0, 6), Y.slice(0, 3));
  const seen = await read(sheet, { shape: "columns", values: [1, 2], where: [{ column: 0, label: 8 }] });
  expect(seen.asks).toMatch(/^B has no values in the rows that are used/);
});
