// What is said of a sheet: its sentence, what was done to its cells, what it measures, its card and its preview.
import { _, area, computed, cycle, ids, LATE, NONE, numbers, POST, PRE, read, table, times, X, Y, Z } from "./sheets";

const [arms, both] = [times(7, "Placebo", "Drug"), [...X, ...Y]];
const groups = (x = X, y = Y) => table(["WT", "KO"], x, y);
const replicates = table(["Mouse", "Arm", "OD"], times(2, ...ids("m", 6)), times(6, "WT", "KO"), both.slice(2));

test.each([
  [groups(), {}, "2 independent groups: WT and KO."],
  [table(["Diet", "gain (g)"], arms, both), {}, "Gain in 2 independent groups, by Diet: Placebo and Drug."],
  [
    table(["Patient ID", "Before", "After"], numbers(10, 101), PRE, POST),
    {},
    "10 patients, each measured Before and After, matched by Patient ID.",
  ],
  [
    table(["Mouse", "Day 0", "Day 7", "Day 14"], numbers(10), PRE, POST, LATE),
    {},
    "10 mice, each measured 3 times (Day 0, Day 7 and Day 14), matched by Mouse.",
  ],
  [
    table(["Left", "Right"], PRE, POST),
    { subject: "rows" },
    "10 subjects, each measured twice (Left and Right), matched by row.",
  ],
  [
    table(["Score", "A", "B"], numbers(3), [1, 2, 0], [0, 1, 4]),
    { others: { Score: "counts" } },
    "Score in 2 independent groups, from a table of counts: A and B.",
  ],
  [
    table(["Toss"], [..."HTTHH"]),
    { compare: "order" },
    "A sequence of 5 values, each H or T, in the order of the sheet.",
  ],
  [table(["days"], X), { compare: "value" }, "One sample of 7 values: days."],
  [
    table(["Arm", "Q1", "Q2", "Q3"], arms, both, both, both),
    { values: ["B", "C", "D"], compare: "Arm", others: { columns: "each" } },
    "3 outcomes in 2 independent groups, by Arm: Placebo and Drug.",
  ],
])("sentence %#", async (sheet, choices, sentence) => expect((await read(sheet, choices)).sentence).toBe(sentence));

test.each([
  ["nothing", groups(), [], []],
  [
    "summaries",
    [
      ...table([_, "WT", "KO"], numbers(7), X, Y),
      ["SD", 1, 1],
      [_, computed("=COUNT(B2:B8)", 7), computed("=COUNT(C2:C8)", 7)],
    ],
    [],
    ["Left out as not data: row 9 (“SD”) and row 10 (COUNT)."],
  ],
  [
    "a column of means",
    table(["Arm", "Rep 1", "Rep 2", "Mean"], arms, both, both, both),
    [],
    [
      "Left out as not data: the column “Mean”.",
      "For each subject, the mean of the readings over Rep 1 and Rep 2 was used (28 readings from 14 subjects).",
    ],
  ],
  [
    "a last row that is data",
    groups([...X, 11.44], [...Y, 10.1]),
    ["It is data"],
    ["Last values that could be summaries were taken as data."],
  ],
  ["hidden rows", [area(groups(), { hiddenRows: [3] })], ["Use the visible"], ["1 hidden row was left out."]],
  ["hidden rows that stay", [area(groups(), { hiddenRows: [3, 4] })], ["Use all"], ["2 hidden rows were included."]],
  [
    "a subset",
    table(["Arm", "Tissue", "Gain"], arms, cycle(7, "Liver", "Lung"), both),
    [{ compare: "Arm" }, "Only Lung"],
    ["Only the values where Tissue is Lung were used."],
  ],
  [
    "levels that are pooled",
    table(["Arm", "Tissue", "Gain"], arms, cycle(7, "Liver", "Lung"), both),
    [{ compare: "Arm" }, "Ignore"],
    ["The values were pooled over Tissue."],
  ],
  [
    "rows of no group",
    table(["Arm", "Gain"], [...arms, "Unknown", _], [...both, 1, 2]),
    [],
    ["Left out: 2 values with no Arm."],
  ],
  [
    "groups that are not compared",
    table(["WT", "Het", "KO"], X, Z, Y),
    [{ groups: ["WT", "KO"] }],
    ["Left out: “Het”."],
  ],
  [
    "two spellings",
    table(["Arm", "Gain"], [...arms.slice(0, -1), "drug "], both),
    [],
    ["“Drug” and “drug” were taken as the same label."],
  ],
  ["replicates", replicates, [], ["For each mouse, the mean of the readings was used (12 readings from 6 mice)."]],
  [
    "subjects without a match",
    table(["Patient", "Time", "SBP"], [...ids("P", 10), ...ids("P", 10, 2)], times(10, "Pre", "Post"), [
      ...PRE,
      ...POST,
    ]),
    [],
    ["A value is missing for patients P1 and P11."],
  ],
  [
    "a subject without a value",
    table(["ID", "Pre", "Post"], numbers(10, 51), PRE, ["NA", ...POST.slice(1)]),
    [],
    ["A value is missing for subject 51."],
  ],
  [
    "words",
    groups(["Often", "Never", "Don't know"], ["Never", "Never", "Often"]),
    [],
    ["“Don't know” was taken as missing.", "Words were ranked as Never = 1, Rarely = 2, Sometimes = 3 and Often = 4."],
  ],
  ["yes or no", groups(["Yes", "No", "Yes"], ["No", "No", "Yes"]), [], []],
  [
    "limits",
    groups([2, "<1", 4], [3, 8, 5]),
    ["Rank as tied"],
    ["“<1” was ranked as tied below every measured value, with 0.5 standing in."],
  ],
  ["codes", groups([...X, -99]), ["Treat as missing"], ["“-99” was taken as missing."]],
])("it says what it did with %s", async (_name, sheet, answers, handling) => {
  const seen = await read(sheet, ...answers);
  expect([...seen.notes, ...seen.handling]).toEqual(handling);
  // What concerns only the sheet stays out of the write-up.
  expect(seen.notes).toEqual(
    handling.filter((sentence) => /not data|is missing for|could be summaries/.test(sentence)),
  );
});

test.each([
  [replicates, [NONE], /^12 values were counted as separate subjects, though Mouse has only 6 different labels/],
  [table(["Arm", "Gain"], [...arms.slice(1), "Drgu"], both), [{ real: ["Drgu"] }], /^“Drgu” has only one value/],
  [
    table(["Score", "A", "B"], numbers(3), [20, 30, 50], [10, 45, 45]),
    [{ others: { A: "counts" } }],
    /adds up to about 100/,
  ],
  [groups([2, "<3", 4], [3, 8, 5]), ["Rank as tied"], /^Some measured values lie beyond a limit/],
  [
    table(["Pre", "Post"], [2, "<1", 4], [3, 8, 5]),
    ["Rank as tied"],
    /^The size of a difference or an average depends/,
  ],
  [
    table(["Arm", "Survival", "Censored"], arms, both, cycle(2, 0, 1, 1, 0, 0, 0, 1)),
    [{ values: ["B"], compare: "A", others: { C: "ignore" } }],
    /^Censored looks like the flag of censored times. No test here allows for censoring/,
  ],
])("caution %#", async (sheet, answers, caution) => {
  expect((await read(sheet, ...answers)).cautions).toEqual([expect.stringMatching(caution)]);
});

test("pairs stay aligned by subject, and a blank stays missing", async () => {
  const sheet = table(["Subject", "Time", "SBP"], [..."abccab"], times(3, "Before", "After"), [1, 2, 3, 6, 4, _]);
  expect((await read(sheet)).aligned).toEqual([
    [1, 2, 3],
    [4, NaN, 6],
  ]);
});

test("a measure has its name, unit, format and levels", async () => {
  const formats = times(3, ["General", "mm:ss"]);
  expect((await read([area(table(["Arm", "Latency [s]"], arms, both), { formats })])).measure).toEqual({
    name: "Latency",
    unit: "s",
    numberFormat: "mm:ss",
    isRating: false,
  });
  expect((await read([["Body weight (g)"], ...groups()])).measure).toMatchObject({ name: "Body weight", unit: "g" });
  expect(await read(table(["WT (mg/dL)", "KO (mg/dL)"], X, Y))).toMatchObject({
    names: ["WT", "KO"],
    measure: { unit: "mg/dL" },
  });
  expect((await read(groups(["Mild", "Severe", "Mild"], ["None", "Mild", "Mild"]))).measure).toMatchObject({
    isRating: true,
    levels: ["None", "Mild", "Moderate", "Severe"],
  });
});

test.each([
  ["IL-6", "IL-6"],
  ["Trial 2", undefined],
  ["Figure 2B", undefined],
  ["# Source: lab book", undefined],
])("the title %s names the measure %s", async (title, name) => {
  expect((await read([[title], ...groups()])).measure.name).toBe(name);
});

test("a corner names the headings beside it only if it is a word for groups", async () => {
  const withCorner = (corner) =>
    read(
      [
        [corner, "WT", _, "KO", _],
        ["Day", ...cycle(2, "Mouse 1", "Mouse 2")],
        [0, 1, 2, 3, 4],
        [7, 5, 6, 7, 9],
        [14, 8, 9, 12, 11],
      ],
      { compare: "1", subject: "columns", others: { A: "factor" } },
    );
  const [genotype, volume] = [await withCorner("Genotype"), await withCorner("Tumor volume")];
  expect([genotype.factor, genotype.measure.name]).toEqual(["Genotype", undefined]);
  expect([volume.factor, volume.measure.name]).toEqual([undefined, "Tumor volume"]);
});

test.each([
  [["Vehicle", "Low dose", "High dose"], true, 0],
  [["1 mg", "10 mg", "100 mg"], true, undefined],
  [["High", "Low", "Placebo"], false, 2],
  [["Site 1", "Site 2", "Site 3"], false, undefined],
])("%s: in order %s, control %s", async (headings, isOrdered, control) => {
  const seen = await read(table(headings, X, Y, Z), NONE);
  expect([seen.isOrdered, seen.control]).toEqual([isOrdered, control]);
});

test.each([
  ["Smoker", ["N", "Y"], ["Smoker N", "Smoker Y"]],
  ["Type", ["X", "Y"], ["X", "Y"]],
  ["Dose (mg)", [5, 10], ["5 mg", "10 mg"]],
  ["Arm", [1, 2], ["Arm 1", "Arm 2"]],
])("the codes under %s are spelled out", async (heading, labels, names) => {
  const sheet = table([heading, "Gain"], times(7, ...labels), both);
  expect((await read(sheet, { values: ["B"], compare: "A" })).names).toEqual(names);
});

describe("a trial's card", () => {
  const sheet = table(
    ["Patient", "Arm", "Age", "Sex", "BMI", "Pain baseline", "Pain week 12"],
    ids("P", 14),
    arms,
    [...PRE, ...POST].slice(6).map((value) => value - 90),
    cycle(7, "F", "M"),
    [...Z, ...X].map((value) => 2 * value),
    [...Z, ...Z],
    both,
  );
  const labels = (offers) => offers.map(({ label }) => label);

  test("offers the pain scores together, and any column alone", async () => {
    const { card } = await read(sheet);
    expect(labels(card.values.sets)[0]).toBe("Pain baseline and Pain week 12");
    expect(labels(card.values.columns)).toContain("Age");
    expect(labels(card.compare.offers).slice(0, 2)).toEqual(["Arm: Placebo and Drug", "Sex: F and M"]);
  });

  test("puts the clicked column first", async () => {
    expect((await read(sheet, { select: "G4" })).card.values.columns[0].label).toBe("Pain week 12");
  });

  test("offers no trait as the subject", async () => {
    const { card } = await read(sheet, { values: ["F", "G"], compare: "Arm" });
    expect(labels(card.subject.offers)).toEqual([
      "No: different subjects in each group",
      "No: each Patient is in one group",
      "Yes: they come in the same order in each",
    ]);
  });

  test("strikes nothing out while it may yet be chosen", async () => {
    const armCell = async (choices) => (await read(sheet, choices)).preview.cells[1][1].use;
    expect(await armCell({})).toBe("undecided");
    expect(await armCell({ values: ["G"], compare: "Arm" })).toBe("compared");
    expect(await armCell({ values: ["G"], compare: "Sex", subject: "none", others: { Arm: "ignore" } })).toBe(
      "left out",
    );
  });
});

test("a mouse with several readings is offered before every value as its own subject", async () => {
  const { subject } = (await read(replicates)).card;
  expect(subject.offers.slice(0, 2).map(({ label }) => label)).toEqual([
    "No: each Mouse is in one group",
    "No: every value is of another subject",
  ]);
});

test("the preview has the top and the end, and marks what is used", async () => {
  const { preview } = await read([["Trial 2"], ...table(["No.", "WT", "KO"], numbers(7), X, Y), ["Mean", 11.4, 9.8]]);
  expect(preview.rows.map(({ place }) => place + 1)).toEqual([1, 2, 3, 4, 5, 9, 10]);
  expect(preview.cells.map((row) => row[1].use).slice(1)).toEqual(["compared", ...times(4, "value"), "left out"]);
  expect(preview.cells[2].map(({ value, use }) => [value, use])).toEqual([
    [1, "left out"],
    [9.6, "value"],
    [8.1, "value"],
  ]);
});

test("groups at times of day are named as their cells show them", async () => {
  const sheet = area(table(["Time", "Cortisol"], times(7, 8 / 24, 16 / 24), both), {
    formats: times(15, ["hh:mm", "General"]),
  });
  expect((await read([sheet], { values: ["B"], compare: "A" }, NONE)).names).toEqual(["08:00", "16:00"]);
});

test.each([
  ["weight", "Weight"],
  ["pH", "pH"],
  ["il_6", "il_6"],
])("the reading spells %s as %s", async (heading, spelt) => {
  expect((await read(table(["Arm", heading], arms, both))).sentence.split(" ")[0]).toBe(spelt);
});

test("the block that was clicked is offered first", async () => {
  const block = table(["WT", "KO"], X, Y);
  const { open } = await read([["Liver"], ...block, [], ["Spleen"], ...block], { select: "A14" });
  expect(open[0].options.slice(0, 2).map(({ label }) => label)).toEqual(["Only Spleen", "Test each one separately"]);
});

test("headings without a name are offered as subjects by their row", async () => {
  const sheet = [
    ["Aa", _, _, "Bb"],
    cycle(2, "ab", "cd", "ef"),
    [...X.slice(4), ...Y.slice(4)],
    [...Z.slice(4), ...X.slice(4)],
  ];
  const { card } = await read(sheet, { compare: "1" });
  expect(card.subject.offers.map(({ label }) => label)).toContain("Yes: each label in row 2 is one subject");
});

test("blocks with one title are told apart by their ranges", async () => {
  const block = (title, ...lists) => [[title], ...table(["WT", "KO"], ...lists), []];
  const sheet = [...block("Liver", X, Y), ...block("Spleen", Y, Z), ...block("Spleen", Z, X)];
  expect((await read(sheet, "Only Spleen (A23:B29)")).values).toEqual([Z, X]);
});

test("the preview of a wide table shows its labels before they have a role", async () => {
  const sheet = [[_, "Aa", ...times(4, _), "Bb"], ...["WT", "KO"].map((name) => [name, ...X, ...Y.slice(4)])];
  expect((await read(sheet, { select: "C2" })).preview.columns[0].place).toBe(0);
});

test("a block's values are not named by another block's title", async () => {
  const block = (title) => [[title], ...table(["WT", "KO"], X, Z), []];
  const rows = [...block("Liver"), ...block("Spleen")];
  const names = async (blocks) =>
    (await read(rows, { ...NONE, compare: "2", others: { blocks } })).outcomes.map(({ measure }) => measure.name);
  expect(await names("=Spleen")).toEqual(["Spleen"]);
  expect(await names("each")).toEqual(["Liver", "Spleen"]);
});

test("a value that no item claims is said to be left out of a sum", async () => {
  const labels = [times(4, "WT", "KO"), times(2, ...ids("P", 4)), cycle(4, "Q1", "Q2")];
  const rows = [...table(["Group", "Patient", "Item", "Score"], ...labels, [...X, 9.1]), ["KO", "P4", _, 7.7]];
  const { handling } = await read(rows, { values: ["D"], compare: "A", subject: "B", others: { C: "sum" } });
  expect(handling).toContain("Left out: 1 value with no Item.");
});
