// The p-values are counts over all assignments of the clean data: 48 of 34,650 for Kruskal–Wallis, 16 for the trend.
import { evaluate } from "../../../src";
import { matchLabels } from "../../../src/data/cells/match-labels";
import { setLanguages } from "../../../src/data/vocabulary";
import { byLabel, column, expectNear, expectRefusal } from "../../oracles/expectations";

const [LOW, MID, HIGH] = [
  [3.1, 4.2, 3.8, 5],
  [4.6, 5.9, 5.3, 6.4],
  [6.1, 7.7, 7, 8.3],
];
const [ANY_DIFFERENCE, TREND] = [48 / 34650, 16 / 34650];
const beside = (...columns) => columns[0].map((_, i) => columns.map((own) => own[i] ?? null));
/** The values and the labels of a long table. */
const long = (names, groups = [LOW, MID, HIGH]) => [
  column(["Height", ...groups.flat()]),
  column(["Kind", ...groups.flatMap((own, i) => own.map(() => names[i]))]),
];
const wide = (names, groups = [LOW, MID, HIGH]) => beside(...groups.map((own, i) => [names[i], ...own]));
const refused = (call, ...mentions) => expectRefusal(call, "#VALUE!", ...mentions);
const notesOf = async (...args) => byLabel(await evaluate("KRUSKAL.REPORT", ...args)).Notes;

afterEach(() => setLanguages());

describe("labels", () => {
  test.each([
    [["WT", "Aa", "aa"]],
    [["AA", "aa", "WT"]],
    [["AaBb", "AABB", "aabb"]],
    [["Aa males", "AA males", "aa males"]],
    [["AB", "aB", "Ab"]],
    [["K", "Na", "Ca"]],
    [["K+", "Na", "Ca2+"]],
    [["NH4", "Na", "Urea"]],
    [["-", "++", "+++"]],
    [["-", "+LPS", "+LPS +Dex"]],
    [["No response", "Partial response", "Complete response"]],
    [["Sin respuesta", "Respuesta parcial", "Respuesta completa"]],
    [["Declined", "Stable", "Improved"]],
    [["Known", "Unknown", "Novel"]],
    [["DK", "SE", "NO"]],
    [["WT", "het", "null"]],
    [[0, 50, 99]],
  ])("%j are three groups", async (names) => {
    expectNear(await evaluate("KRUSKAL.TEST", ...long(names)), ANY_DIFFERENCE);
    expectNear(await evaluate("KRUSKAL.TEST", await evaluate("RANKS.PIVOT", ...long(names))), ANY_DIFFERENCE);
    for (const [i, own] of [LOW, MID, HIGH].entries())
      expect(await evaluate("MWU.GROUP", ...long(names), names[i])).toEqual(column(own));
  });

  test.each(["NA", "Na", "-", "k.A.", "s/d", "Unknown", "No response", "Declined", "no sabe", "不明", 999, -99])(
    "%j is no group",
    async (none) => {
      const table = long([1, 2, 3, none], [LOW, MID, HIGH, [9.9, 1.2]]);
      expectNear(await evaluate("KRUSKAL.TEST", ...table), ANY_DIFFERENCE);
      expect(await notesOf(...table)).toContain("Left out: 2 rows with no group");
      expect(await evaluate("MWU.GROUP", ...table, none)).toEqual([[9.9], [1.2]]);
    },
  );

  test("No response is a level of counts beside other responses only", async () => {
    const repeat = (...levels) => evaluate("RANKS.REPEAT", column(levels), column([2, 1]));
    expect(await repeat("No response", "Partial response")).toEqual(column([1, 1, 2]));
    await refused(repeat("No response", "Agree"), "no level of a scale");
  });

  test("spellings are joined, and the report says so", async () => {
    const table = long(["AG", "GG", "gg ", "AA"], [LOW, MID.slice(0, 2), MID.slice(2), HIGH]);
    expectNear(await evaluate("KRUSKAL.TEST", ...table), ANY_DIFFERENCE);
    expect(await notesOf(...table)).toContain('Read as one group: "GG" and "gg".');
    expect(matchLabels(["Drug", null, "x", "drug ", "NA", "1", 1], [3, 1, 2, 1, 1, 1, 1])).toEqual({
      levelOf: Int32Array.of(0, -1, 1, 0, -1, 2, 2),
      merged: [["Drug", "drug"]],
    });
  });

  test("a genotype is found, recoded and made the control by its own spelling", async () => {
    await expectRefusal(evaluate("MWU.GROUP", ...long(["AA", "Aa", "BB"]), "aa"), "#N/A", "No cell");
    expect(await evaluate("RANKS.RECODE", [["aa", "AA", "Aa"]], [["AA", "Aa", "aa"]])).toEqual([[3, 1, 2]]);
    const pairs = await evaluate("KRUSKAL.PAIRS", ...long(["AA", "Aa", "aa"]), null, null, "Aa");
    expect(pairs[1].slice(0, 2)).toEqual(["AA", "Aa"]);
  });

  test("Na is not NA", async () => {
    const table = long(["K", "Na", "NA"]);
    expect(await evaluate("MWU.GROUP", ...table, "Na")).toEqual(column(MID));
    expect((await evaluate("RANKS.PIVOT", ...table))[1]).toEqual([LOW[0], MID[0]]);
  });

  test("a heading may look like a missing mark", async () => {
    const names = (grid) => grid.slice(1).map(([name]) => name);
    expect(names(await evaluate("RANKS.DESCRIBE", wide(["-", "+", "Na"])))).toEqual(["-", "+", "Na"]);
    const each = await evaluate("MWU.EACH", wide(["Na", "K"], [LOW, MID]), column(["Arm", "A", "A", "B", "B"]));
    expect(names(each)).toEqual(["Na", "K"]);
  });

  test("RANKS.PIVOT leaves out summaries under unknown labels", async () => {
    const table = long(["A", "B", "C", "Keskiarvo"], [LOW, MID, HIGH, [67.4 / 12]]);
    expect((await evaluate("RANKS.PIVOT", ...table))[0]).toEqual(["A", "B", "C"]);
  });
});

describe("the order of a trend", () => {
  test.each([
    [["Control", "10 mg", "50 mg"]],
    [["Vehículo", "500 µg", "2 mg"]],
    [["Week 2", "Week 4", "Week 12"]],
    [["Baseline", "36 h", "3 days"]],
    [["Mild", "Moderate", "Severe"]],
    [["niedrig", "mittel", "hoch"]],
    [[0, 2.5, 10]],
    [["0,625 mg", "1,250 mg", "2,5 mg"]],
    [["Control", "10 ppb", "1 ppm"]],
    [["Pre", "During", "Post"]],
    [["Normal", "Overweight", "Obese"]],
    [["First", "Second", "Third"]],
  ])("%j", async ([low, mid, high]) => {
    const table = long([high, low, mid], [HIGH, LOW, MID]);
    expectNear(await evaluate("JONCKHEERE.TEST", ...table, "greater"), TREND / 2);
    await refused(evaluate("JONCKHEERE.TEST", await evaluate("RANKS.PIVOT", ...table)), "their own order is");
    const reversed = await evaluate("RANKS.PIVOT", ...long([high, mid, low], [HIGH, MID, LOW]));
    expectNear(await evaluate("JONCKHEERE.TEST", reversed, null, "less"), TREND / 2);
  });

  test("an unknown word among amounts must stand at their low end", async () => {
    setLanguages([]);
    expectNear(await evaluate("JONCKHEERE.TEST", ...long(["Control", "10 mg", "50 mg"])), TREND);
    await refused(evaluate("JONCKHEERE.TEST", ...long(["50 mg", "Control", "10 mg"])), "order", "RANKS.RECODE");
    await refused(evaluate("JONCKHEERE.TEST", ...long(["10 mg", "50 mg", "Control"])), "order");
    await refused(evaluate("JONCKHEERE.TEST", wide(["50 mg", "Control", "10 mg"])), "order");
  });
});

describe("control", () => {
  const controlIn = async (control, table, groups = null) =>
    (await evaluate("KRUSKAL.PAIRS", table, groups, null, null, control))[1][1];
  const groups = [["NA", "NA", "NA", "NA"], LOW, MID, HIGH];

  test("counts empty columns and groups, and is refused where it has no values", async () => {
    expect(await controlIn(3, wide(["A", "B", "C", "D"], groups))).toBe("C");
    expect(await controlIn(3, wide([null, "B", "C", "D"], [[null, null, null, null], LOW, MID, HIGH]))).toBe("C");
    await refused(controlIn(1, wide(["A", "B", "C", "D"], groups)), "control is 1", "no group with values");
    await refused(controlIn(1, ...long([1, 2, 3, 4], groups)), "control is 1", "a group's code");
    await refused(controlIn(1, ...long(["A", "B", "C", "D"], groups)), "control is 1");
  });

  test("is a code, and never a position, among codes", async () => {
    expect(await controlIn(10, ...long([0, 10, 50]))).toBe("Kind 10");
    await refused(controlIn(2, ...long([0, 10, 50])), "control is 2");
  });
});

describe("separators", () => {
  const test2 = (x, y) => evaluate("MWU.TEST", column(x), column(y));

  test("one range shows the mark for both", async () => {
    expectNear(await test2(["850,5", 920, 780, 810], [990, "1.250", "1.480", "1.105", "2.030"]), 2 / 126);
    expectNear(await test2(["0,5", "0,25", "0,75", "0,1"], ["2,125", "2,250", "2,375", "2,625"]), 2 / 70);
    expectNear(await test2(["1.125", "1.250", 1.5, "1.375"], ["2.125", "2.250", "2.375", "2.625"]), 2 / 70);
  });

  test("the size of one measure says nothing of another's separator", async () => {
    const [text, hundreds] = [
      ["1.250", "2.125", "3.500", "1.750"],
      [100, 800, 900, 700],
    ];
    expect(await evaluate("SPEARMAN.RHO", column(text), column(hundreds))).toBe(1);
    const each = await evaluate("MWU.EACH", beside(text, hundreds), column([..."abba"]));
    expectNear([each[1][1], each[2][1]], [2 / 6, 2 / 6]);
  });

  test("doubt is refused", async () => {
    await refused(test2([850, 920, 780], ["1.250", "1.480"]), '"1.250"', "thousands or decimals");
    await refused(test2(["1.125", "1,5", "1.375"], [2, 3]), '"1.125"', "thousands or decimals");
    await refused(test2(["1,125", "1.5", "1,375"], [2, 3]), '"1,125"', "thousands or decimals");
    await refused(test2(["5,5", 1], ["6.5", 2]), '"6.5"', "a decimal point, where other text has a comma");
  });
});

describe("SIGNRANK.EACH", () => {
  const [pain, mood] = [
    [7, 8, 6, 9, 7, 8, 6],
    [31, 35, 28, 40, 33, 37, 30],
  ];
  const [painAfter, moodAfter] = [
    [6, 10, 9, 5, 2, 14, 13],
    [32, 33, 31, 36, 38, 31, 37],
  ];
  const each = (x, y) => evaluate("SIGNRANK.EACH", wide(x, [pain, mood]), wide(y, [moodAfter, painAfter]));

  // Of the 128 choices of signs, 74 and 104 are as extreme.
  test.each([
    [
      ["Pain", "Mood"],
      ["mood", "Pain"],
    ],
    [
      ["Pain pre", "Mood pre"],
      ["Mood post", "Pain post"],
    ],
  ])("pairs %j with %j by heading", async (x, y) => {
    expectNear(
      (await each(x, y)).slice(1).map((row) => row[1]),
      [74 / 128, 104 / 128],
    );
  });

  test("refuses headings that match only in part", () =>
    refused(each(["Pain", "Mood"], ["Mod", "Pain"]), '"Pain" is column 1 of x but column 2 of y'));
});

test("RANKS.RECODE refuses numbers above the last place of its words", async () => {
  const [answers, ends] = [column(["Never", 2, "4", "Always"]), [["Never", "Always"]]];
  await refused(evaluate("RANKS.RECODE", answers, ends), '"4"', "only 1 to 2", "In to,");
  expect(await evaluate("RANKS.RECODE", answers, ends, [[1, 5]])).toEqual(column([1, 2, "4", 5]));
});

test.each(["<2", "ND", "1 - Never"])("RANKS.RECODE still makes %s 1 without to, as stored reports ask", async (text) =>
  expect(await evaluate("RANKS.RECODE", [[3, text, 4]], text)).toEqual([[3, 1, 4]]),
);

describe("columns that hold no values", () => {
  const visits = [
    ["T1", 12, 15, 11, 18, 14, 16],
    ["T2", 14, 13, 12, 17, 16, 15],
    ["T3", 13, 16, 10, 19, 15, 14],
  ];
  const sums = ["Yhteensä", 39, 44, 33, 54, 45, 45];
  const friedman = (...columns) => evaluate("FRIEDMAN.TEST", beside(...columns));

  test.each([
    [["Proband", 3, 1, 2, 6, 5, 4]],
    [["Plant", 101, 102, 103, 104, 105, 106]],
    [["Koehenkilö", 101, 102, 103, 104, 105, 106]],
    [["Koehenkilö", 1003, 1007, 1012, 1020, 1021, 1030]],
  ])("%j are passed over", async (ids) => {
    // 44,616 of the 6^6 orders are as extreme.
    expectNear(await friedman(ids, ...visits), 44616 / 46656);
    if (ids[0] !== "Proband") await refused(evaluate("KRUSKAL.TEST", beside(ids, ...visits)), "numbers the rows");
  });

  test("sums, differences, ages and IDs are refused wherever they stand", async () => {
    await refused(friedman(...visits, sums), "the sum of each row");
    await refused(friedman(sums, ...visits), "the sum of the others");
    await refused(friedman(...visits, sums, ["Rank", 5, 4, 6, 1, 2, 3]), "Rank");
    await refused(friedman(visits[0], visits[1], ["Muutos", 2, -2, 1, -1, 2, -1]), "the difference");
    await refused(friedman(["Age", 31, 45, 28, 52, 39, 60], ...visits), '"Age"', "describes the subjects");
    await refused(friedman(...visits, ["Index", 31, 45, 28, 52, 39, 60]), '"Index"');
    await refused(friedman(...visits, ["Mouse ID", 31, 45, 28, 52, 39, 60]), '"Mouse ID"');
    await refused(friedman(["Leaf", 13, 17, 11, 16, 12, 19], ...visits), "could number the subjects or hold values");
    await refused(friedman(...visits, ["Proband", 11, 12, 13, 14, 15, 16]), '"Proband"');
    await refused(friedman(...visits, ["Mean", 13, 15, 11, 18, 15, 15], ["SD", 1, 2, 1, 1, 1, 1]), '"Mean"');
    await refused(evaluate("SIGNRANK.TEST", column(["ID", 4, 2, 9, 7, 1, 3]), column(visits[0])), '"ID"');
  });

  test.each(["Observation", "Index", "Row", "Serial", "Phone"])("%s over measurements names a group", async (name) => {
    expectNear(await evaluate("KRUSKAL.TEST", wide([name, "B", "C"])), ANY_DIFFERENCE);
    expectNear(await evaluate("KRUSKAL.TEST", wide(["A", name, "C"])), ANY_DIFFERENCE);
  });

  test("IDs and the groups' codes are no outcomes, and do not count in the adjustment", async () => {
    const codes = ["Arm", 1, 1, 1, 2, 2, 2];
    const table = beside(["ID", 1, 2, 3, 4, 5, 6], codes, ["Pain", 2, 3, 1, 8, 9, 7]);
    const rows = (await evaluate("MWU.EACH", table, column(codes))).slice(1);
    expectNear(
      rows.map((row) => row[2]),
      ["", "", 2 / 20],
    );
    expect(rows[0][6]).toContain("describes the subjects");
  });

  test("conditions whose names could head codes or IDs are data", async () => {
    const counts = [
      [1, 0, 2, 1, 0, 1, 2, 0],
      [3, 12, 5, 7, 4, 9, 6, 8],
    ];
    for (const names of [
      ["Day", "Night"],
      ["Treatment", "Surgery"],
      ["Cat", "Dog"],
      ["Patients", "Relatives"],
    ])
      expectNear(await evaluate("FRIEDMAN.TEST", wide(names, counts)), 2 / 256);
  });

  test.each([
    ["ID", "Time", 1, 2, 3],
    ["Tunnus", "Aika", 1, 2, 3],
    ["Patient", "Visit", "a", "b", "c"],
  ])("FRIEDMAN refuses a long table under %s and %s", async (id, time, ...times) => {
    const ids = [id, ...times.flatMap(() => [1, 2, 3, 4, 5, 6])];
    const when = [time, ...times.flatMap((own) => Array(6).fill(own))];
    const values = ["Score", ...visits.flatMap((own) => own.slice(1))];
    await refused(friedman(ids, when, values), "RANKS.PIVOT");
    await refused(friedman(when, ids, values), "RANKS.PIVOT");
  });

  test.each([
    ["Visit", "A", "B", "C"],
    ["Visit", 1, 2, 3],
    [null, "Baseline", "Week 4", "Week 8"],
    [null, "Vehicle", "X", "Y"],
  ])("FRIEDMAN refuses conditions in rows: %j, %j", (corner, ...names) => {
    const rows = [[corner, "P1", "P2", "P3", "P4", "P5", "P6"], ...visits.map((own, i) => [names[i], ...own.slice(1)])];
    return refused(evaluate("FRIEDMAN.TEST", rows), corner ?? names[0], "TRANSPOSE");
  });

  test.each([
    ["Dose", 1, 2],
    ["Dose (mg)", 0.5, 10],
    ["Day", 7, 14],
    ["Gruppe", 10, 20],
    ["Ryhmä", 1, 2],
  ])("codes under %s are no group", async (heading, ...codes) => {
    const [values, labels] = [
      ["Value", ...LOW, ...HIGH],
      [heading, ...codes.flatMap((code) => Array(4).fill(code))],
    ];
    await refused(evaluate("KRUSKAL.TEST", beside(labels, values)), heading, "codes for groups");
    await refused(evaluate("MWU.TEST", column(values), column(labels)), "MWU.GROUP");
  });

  test.each(["<LQ", "< NWG", "n.n.", "未检出", "не обнаружено"])("%s is no heading", (text) =>
    refused(evaluate("MWU.TEST", column([text, ...LOW]), column(MID)), text, "beyond a limit"),
  );

  test.each(["ns", "n.s.", "n.q."])("%s is no heading where the other sample has none", (text) =>
    refused(evaluate("MWU.TEST", column([text, ...LOW]), column(MID)), text),
  );

  test("NS is a heading beside another", async () =>
    expectNear(await evaluate("MWU.TEST", column(["NS", ...LOW]), column(["Drug", ...HIGH])), 2 / 70));
});

describe("RANKS.ADJUST", () => {
  test.each(["ns", "n.s.", "***", "p < 0.001"])("refuses %s in the first place", (text) =>
    refused(evaluate("RANKS.ADJUST", column(["p", text, 0.02, 0.04])), text, "stands for a test"),
  );

  test.each([0, 1, ""])("counts each pair of a matrix once, with %j on its diagonal", async (own) => {
    const matrix = (a, b, c) => [
      ["A", "B", "C"],
      [own, a, b],
      [a, own, c],
      [b, c, own],
    ];
    const half = (rows) => rows.map((row, i) => row.map((cell, j) => (i > 0 && j >= i ? "" : cell)));
    expectNear(await evaluate("RANKS.ADJUST", matrix(0.01, 0.02, 0.3), "bonferroni"), matrix(0.03, 0.06, 0.9));
    expectNear(
      await evaluate("RANKS.ADJUST", half(matrix(0.01, 0.02, 0.3)), "bonferroni"),
      half(matrix(0.03, 0.06, 0.9)),
    );
  });

  test("knows a matrix through the noise of arithmetic", async () => {
    const matrix = (a, b, c) => [
      [0, a, b],
      [a, 1e-40, c * (1 + 1e-15)],
      [b, c, 0],
    ];
    expectNear(await evaluate("RANKS.ADJUST", matrix(0.01, 0.02, 0.3), "bonferroni"), matrix(0.03, 0.06, 0.9));
  });

  test("counts all of any other square", async () => {
    const adjusted = await evaluate(
      "RANKS.ADJUST",
      [
        [0.01, 0.02],
        [0.02, 0.01],
      ],
      "bonferroni",
    );
    expectNear(adjusted, [
      [0.04, 0.08],
      [0.08, 0.04],
    ]);
  });
});
