// Sheets that leave a role open, or look like what they are not. Expected values are the sheets' own, picked by hand.
import {
  _,
  close,
  computed,
  cycle,
  down,
  ids,
  LATE,
  NONE,
  numbers,
  POST,
  PRE,
  read,
  table,
  times,
  X,
  Y,
  Z,
} from "./sheets";

const twice = (values) => values.flatMap((value) => [value - 0.2, value + 0.2]);
const plus = (values, gain) => values.map((value) => value + gain);
const minus = (a, b) => a.map((value, i) => value - b[i]);
const [XY, XYZ, BOTH, VISITS] = [
  [X, Y],
  [X, Y, Z],
  [...X, ...Y],
  [PRE, POST, LATE],
];
const TAGS = [1821, 1204, 1733, 1090, 1555, 1342, 1967, 1418, 1676, 1139];
const arms = times(7, "Placebo", "Drug");
const AGREE = ["Disagree", "Neutral", "Agree"];

test.each([
  ["Control and Treated", table(["Control", "Treated"], X, Y), "two-groups", XY],
  ["a control and its doses", table(["Control", "Low", "High"], ...XYZ), "groups", XYZ],
  ["groups that share a day", table(["WT day 7", "KO day 7"], X, Y), "two-groups", XY],
  ["lists of unequal length", table(["North", "South"], X, Y.slice(2)), "two-groups", [X, Y.slice(2)]],
  ["occasions in German", table(["Vortest", "Nachtest", "Nachbefragung"], ...VISITS), "repeated", VISITS],
  [
    "rats across",
    [
      ["Session", ...ids("Rat ", 10)],
      ["Vehicle", ...PRE],
      ["Drug", ...POST],
    ],
    "pairs",
    [PRE, POST],
  ],
  ["ear tags beside a control", table(["Rat", "Untreated", "Treated"], TAGS, PRE, POST), "pairs", [PRE, POST]],
  ["a number as the title", [[92.1], ...table(["WT", "KO"], X, Y)], "two-groups", XY],
  ["visits after a treatment", table(["Pre", "Post 1", "Post 2"], ...VISITS), "repeated", VISITS],
  ["IDs from 101", table(["Lake", "Before", "After"], numbers(10, 101), PRE, POST), "pairs", [PRE, POST]],
  [
    "replicates across",
    [
      ["Uptake", 1, 2, 3, 4],
      ["WT", ...X.slice(3)],
      ["KO", ...Y.slice(3)],
    ],
    "two-groups",
    [X.slice(3), Y.slice(3)],
  ],
  [
    "formulas above the data",
    table(["WT", "KO"], [computed("=MAX(A3:A9)", 13.4), ...X], [computed("=MAX(B3:B9)", 10.7), ...Y]),
    "two-groups",
    XY,
  ],
  [
    "a mean beside each group",
    table(["Arm", "Gain", "Group mean"], arms, BOTH, [11.4, ...times(6, _), 9.8]),
    "two-groups",
    XY,
  ],
  [
    "mice in duplicate",
    table(["Mouse", "Arm", "OD"], times(2, ...ids("m", 14)), times(2, ...arms), twice(BOTH)),
    "two-groups",
    XY,
  ],
  [
    "groups in the names of mice",
    table(["Mouse", "Weight"], [...ids("WT", 4), ...ids("KO", 4)], [...X.slice(3), ...Y.slice(3)]),
    "two-groups",
    [X.slice(3), Y.slice(3)],
  ],
  [
    "yes or no at each visit",
    table(["Patient", "Week 0", "Week 4"], ids("P", 6, 101), times(3, "No", "Yes"), cycle(2, "Yes", "Yes", "No")),
    "pairs",
    [times(3, 1, 2), cycle(2, 2, 2, 1)],
  ],
])("%s: no question", async (_name, sheet, design, values) => {
  const seen = await read(sheet);
  expect([seen.question, seen.design, seen.values]).toEqual([undefined, design, close(values)]);
});

const weekly = table(
  ["Mouse", "Arm", "Week", "Weight"],
  cycle(2, ...ids("m", 14)),
  cycle(2, ...arms),
  times(14, 0, 8),
  [...Z, ...Z, ...BOTH],
);
const crossed = table(
  ["diet", "site", "iron content"],
  times(14, "chow", "fat"),
  cycle(2, ...times(7, "Liver", "Spleen")),
  [...X, ...Z, ...Y, ...plus(Z, 1)],
);
const trial = table(
  ["id", "sex", "age", "tdcs", "gripPre", "gripPost"],
  numbers(14),
  [..."ffmfmmmfmmffff"],
  [...PRE, ...POST].slice(6).map((value) => value - 90),
  times(7, 0, 1),
  [...Z, ...Z],
  BOTH,
);
const growth = [
  ["OD600", "Parent", _, _, "Knockout", _, _],
  ["Time(min)", ...cycle(2, ...ids("Flask", 3))],
  ...[0, 30, 60, 90].map((time, i) => [time, ...[2, 1, 4, 7, 9, 8].map((value) => value / 10 + i)]),
];
const cells = [["Control", _, "Treated", _], cycle(2, "Exp 1", "Exp 2"), [1, 2, 6, 9], [3, 5, 8, 10.5]];
const changes = [minus(X, Z), minus(Y, Z)];

test.each([
  ["shifts", table(["Morning", "Evening"], X, Y), "subject", ["No"], "two-groups", XY],
  ["shifts, as pairs", table(["Morning", "Evening"], X, Y), "subject", ["Yes", "The columns"], "pairs", XY],
  [
    "a control that moves with its treatment",
    table(["Control", "Treated"], PRE, POST),
    "subject",
    ["Yes"],
    "pairs",
    [PRE, POST],
  ],
  ["days without IDs", table(["Day 1", "Day 7"], X, Y), "subject", ["Yes"], "pairs", XY],
  [
    "numbered replicates",
    table(["Replicate", "Control", "Treated"], numbers(7), X, Y),
    "subject",
    ["No"],
    "two-groups",
    XY,
  ],
  [
    "numbers that start again",
    table(["Animal", "Treatment", "Gain"], cycle(2, ...numbers(7)), arms, BOTH),
    "subject",
    ["No: different"],
    "two-groups",
    XY,
  ],
  [
    "times without IDs",
    table(["Time", "SBP"], times(10, "Before", "After"), [...PRE, ...POST]),
    "subject",
    ["Yes: they come"],
    "pairs",
    [PRE, POST],
  ],
  [
    "cages",
    table(
      ["Diet", "Cage", "Gain"],
      times(4, "Chow", "HFD"),
      times(2, "red", "blue", "green", "grey"),
      [1, 2, 3, 5, 8, 9, 6, 7],
    ),
    undefined,
    [{ subject: "Cage" }],
    "two-groups",
    [
      [1.5, 4],
      [8.5, 6.5],
    ],
  ],
  [
    "unlike measures",
    table(["BDI", "rest_alpha"], PRE, plus(LATE, -70)),
    undefined,
    [{ compare: "association" }],
    "correlation",
    [PRE, plus(LATE, -70)],
  ],
  [
    "two outcomes",
    table(["Arm", "Weight", "Length"], arms, [...PRE, ...POST].slice(6), BOTH),
    "values",
    [{ values: ["Length"] }],
    "two-groups",
    XY,
  ],
  [
    "two genes",
    table(["Arm", "Gene", "Level"], cycle(2, ...arms), times(14, "Il6", "Tnf"), [...plus(BOTH, 9), ...BOTH]),
    "B",
    ["Only Tnf"],
    "two-groups",
    XY,
  ],
  ["diet and site", crossed, undefined, [{ compare: "diet" }, "Only Liver"], "two-groups", XY],
  ["weeks of each mouse", weekly, "C", ["Only Week 8"], "two-groups", XY],
  ["weeks of each mouse, as a change", weekly, "C", ["Take the change"], "two-groups", changes],
  [
    "weeks of each mouse, averaged",
    weekly,
    "C",
    ["Average"],
    "two-groups",
    XY.map((group) => group.map((value, i) => (value + Z[i]) / 2)),
  ],
  [
    "an arm in codes",
    trial,
    undefined,
    [{ values: ["E", "F"], compare: "tdcs" }, "Take the change"],
    "two-groups",
    changes,
  ],
  [
    "flasks over time",
    growth,
    "A",
    ["Average"],
    "two-groups",
    [
      [1.7, 1.6, 1.9],
      [2.2, 2.4, 2.3],
    ],
  ],
  [
    "cells of each experiment",
    cells,
    undefined,
    [{ compare: "1", subject: "columns" }],
    "two-groups",
    [
      [2, 3.5],
      [7, 9.75],
    ],
  ],
  [
    "sorted words under unknown names",
    table(["North", "South"], cycle(2, ...AGREE), times(3, "Neutral", "Agree")),
    "subject",
    ["No"],
    "two-groups",
    [cycle(2, 1, 2, 3), times(3, 2, 3)],
  ],
  [
    "counts or data",
    table(["Eggs", "North", "South"], [0, 1, 2], [1, 0, 2], [2, 1, 0]),
    undefined,
    [{ others: { Eggs: "counts" } }],
    "two-groups",
    [
      [0, 2, 2],
      [0, 0, 1],
    ],
  ],
  [
    "a column that counts up",
    table(["a", "b"], numbers(7), Y),
    "values",
    ["a and b", NONE],
    "two-groups",
    [numbers(7), Y],
  ],
  [
    "named analytes of each sample",
    [
      ["Name", ...ids("WT", 3), ...ids("KO", 3)],
      ["Lactate", ...X.slice(1)],
      ["Citrate", ...Y.slice(1)],
      ["Malate", ...Z.slice(1)],
    ],
    undefined,
    [{ compare: "1.1", subject: "columns" }, "Only Citrate"],
    "two-groups",
    [Y.slice(1, 4), Y.slice(4)],
  ],
  [
    "groups that are named as subjects are",
    table(["Group", "Before", "After"], times(5, "S1", "S2"), PRE, POST),
    undefined,
    [{ values: ["B", "C"], compare: "columns", subject: "rows", others: { A: "ignore" } }],
    "pairs",
    [PRE, POST],
  ],
  [
    "a year of study beside ratings",
    table(
      ["Cohort year", "Opinion"],
      [1, 2, 2, 1, 1, 2, 3, 3, 1],
      [0, 2, 1, 1, 0, 2, 2, 1, 2].map((i) => AGREE[i]),
    ),
    undefined,
    [{ values: ["B"], compare: "A" }],
    "groups",
    [
      [1, 2, 1, 3],
      [3, 2, 3],
      [3, 2],
    ],
  ],
  [
    "a table of means and medians",
    [
      ["Construct", "Statistic", "WT", _, "KO", _],
      ...["pA", "pB"].flatMap((name, i) =>
        ["mean", "median", "SD"].map((statistic, j) => [
          name,
          statistic,
          ...Z.slice(j, j + 4).map((value) => value + i),
        ]),
      ),
    ],
    undefined,
    [{ compare: "1", subject: "none", others: { A: "=pA", B: "=median" } }],
    "two-groups",
    [Z.slice(1, 3), Z.slice(3, 5)],
  ],
  [
    "passes and failures",
    table(["Unit", "Result"], numbers(6), cycle(2, "Pass", "Pass", "Fail")),
    "compare",
    ["Nothing: is their order"],
    "sequence",
    [cycle(2, 1, 1, 2)],
  ],
])("%s: it asks", async (_name, sheet, role, answers, design, values) => {
  const first = await read(sheet);
  expect([first.asks, first.design]).toEqual([role ?? expect.any(String), undefined]);
  const seen = await read(sheet, ...answers);
  expect([seen.question, seen.design, seen.values]).toEqual([undefined, design, close(values)]);
  expect((await read(sheet, seen.roles)).values).toEqual(seen.values);
});

test("each level gets a test of its own, in matched designs too", async () => {
  const sites = await read(crossed, { compare: "diet" }, "Test each");
  expect([sites.valuesOf(0), sites.valuesOf(1)]).toEqual([XY, close([Z, plus(Z, 1)])]);
  const scales = await read(table(["Pain pre", "Pain post", "Mood pre", "Mood post"], PRE, POST, LATE, PRE));
  expect(scales.outcomes.map(({ measure }) => measure.name)).toEqual(["Pain", "Mood"]);
  expect([scales.design, scales.valuesOf(1)]).toEqual(["pairs", [LATE, PRE]]);
});

describe("the items of a scale", () => {
  const sheet = table(
    ["ID", "Arm", "Q1", "Q2"],
    numbers(6),
    times(3, "Placebo", "Drug"),
    [1, 2, 3, 5, 4, 5],
    [5, 3, 4, 1, 1, 2],
  );
  const items = { values: ["Q1", "Q2"], compare: "Arm" };

  test("are summed", async () => {
    expect((await read(sheet, items, "Add them up")).values).toEqual([
      [6, 5, 7],
      [6, 5, 7],
    ]);
  });

  test("are not reversed by a name that none has", async () => {
    const misspelt = [items, "Average", { reversed: ["Q2", "Q22"] }];
    expect((await read(sheet, ...misspelt)).question).toBe("There is no item “Q22” to score the other way.");
    expect((await read(sheet, ...misspelt, "Go on")).roles.reversed).toEqual(["Q2"]);
  });

  test("may score the other way", async () => {
    const seen = await read(sheet, items, "Average", { reversed: ["Q2"] });
    expect(seen.values).toEqual([
      [1, 2.5, 2.5],
      [5, 4.5, 4.5],
    ]);
    expect(seen.handling).toContain("Q2 was reversed, on a scale from 1 to 5.");
  });

  test("give no sum for a subject who skipped one", async () => {
    const seen = await read([...sheet, [7, "Drug", 4, _]], items, "Add them up");
    expect(seen.values[1]).toEqual([6, 5, 7]);
    expect(seen.handling).toEqual([
      "Each subject's score is the sum of Q1 and Q2.",
      "Left out for lack of a value: 1 subject.",
    ]);
  });
});

test("a survey's questions stand under their codes", async () => {
  const sheet = [
    ["ResponseId", "Q1", "Q2"],
    ["Response ID", "Your role", "I feel safe"],
    ...down(ids("R_", 6), times(3, "Nurse", "Porter"), cycle(2, ...AGREE)),
  ];
  expect((await read(sheet)).values).toEqual([numbers(3), numbers(3)]);
});

test("the user can overrule each part", async () => {
  const sheet = table(["ID", "Arm", "Gain"], numbers(21), times(7, "A", "B", "C"), [...X, ...Y, ...Z]);
  expect((await read(sheet, { groups: ["C", "A"] })).values).toEqual([Z, X]);
  expect((await read(sheet, { values: ["ID"], compare: "Arm" })).values[1]).toEqual(numbers(7, 8));
  expect((await read(down([2, ...X], [1, ...Y]), { headings: ["1"] }, NONE)).names).toEqual(["Group 2", "Group 1"]);
  expect((await read(table(["Before", "After"], PRE, POST), NONE)).design).toBe("two-groups");
  const readings = table(
    ["Mouse", "Arm", "OD"],
    times(3, ..."abc"),
    times(3, "WT", "KO", "KO"),
    [1, 2, 6, 4, 4, 7, 9, 8, 3],
  );
  expect((await read(readings, { combine: "median" })).values).toEqual([[2], [4, 8]]);
  expect((await read(readings, NONE)).values).toEqual([
    [1, 2, 6],
    [4, 4, 7, 9, 8, 3],
  ]);
});

test.each([
  ["IDs outside the selection", table(["Subject", "Control", "Treated"], numbers(7), X, Y), "B:C", "subject"],
  [
    "codes beside a trait",
    table(
      ["ID", "Age", "Sex", "cluster"],
      numbers(10),
      plus(PRE, -90),
      [..."fmmfffmfmm"],
      [1, 3, 2, 1, 1, 2, 3, 3, 1, 2],
    ),
    "B3",
    "compare",
  ],
  [
    "one known name among many labels",
    table(
      ["ID", "band", "smoke", "ht", "Weight"],
      numbers(14),
      times(7, "< 2500 g", ">= 2500 g"),
      [..."YNNYNNNYYNYNNY"],
      [..."NNYNYYNNNYNYNN"],
      BOTH,
    ),
    "E3",
    "compare",
  ],
])("%s leave a role open", async (_name, sheet, select, role) => {
  expect((await read(sheet, { select })).asks).toBe(role);
});

test("concentrations in brackets are headings", async () => {
  const { names } = await read([["Strain", "WT"], ...table(["Run", "[0]", "[0.3]"], ids("Run ", 7), X, Y)], NONE, {
    compare: "2",
  });
  expect(names).toEqual(["[0]", "[0.3]"]);
});

test("a lone column is asked one thing", async () => {
  expect((await read(table(["Days"], X))).open.map(({ role }) => role)).toEqual(["compare"]);
});

test("a name that the table lacks opens its role", async () => {
  expect((await read(weekly, { compare: "Diet" })).question).toBe("The table has no “Diet”. What is compared?");
  expect((await read(table(["WT", "KO"], X, Y), { others: { Diet: "each" } })).question).toBe(
    "The table has no “Diet”.",
  );
});
