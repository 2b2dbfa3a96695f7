import { evaluate } from "../../src";
import { median, midranks, pairCount } from "../oracles/enumeration";
import { column, expectNear, expectRefusal } from "../oracles/expectations";
import { total } from "../oracles/permutation";

const SAMPLES = {
  None: [10.25, 12.75, 8.5, 9, 10.75],
  Low: [10.5, 8.75, 11, 12.25, 12, 9],
  High: [11.75, 10.5, 11.25, 13, 14],
};
const values = column(Object.values(SAMPLES).flat());
const labels = column(Object.entries(SAMPLES).flatMap(([name, sample]) => sample.map(() => name)));

/** A spilled table's columns by their headers. */
const byHeader = ([header, ...rows]) => Object.fromEntries(header.map((name, i) => [name, rows.map((row) => row[i])]));
const table = async (...call) => byHeader((await evaluate(...call)) as never);
const adjusted = async (p, how) => (await evaluate("RANKS.ADJUST", [p], how))[0];

describe("RANKS.ADJUST", () => {
  test.each([
    ["holm", [0.42, 0.09, 0.56, 0.084, 0.021, 0.09, 0.09]],
    ["bonferroni", [1, 0.126, 1, 0.098, 0.021, 0.14, 0.14]],
    ["FDR", [0.245, 0.028, 0.56, 0.028, 0.021, 0.028, 0.028]],
    ["by", [0.63525, 0.0726, 1, 0.0726, 0.05445, 0.0726, 0.0726]],
    ["none", [0.21, 0.018, 0.56, 0.014, 0.003, 0.02, 0.02]],
  ])("%s is as in R's p.adjust", async (how, expected) => {
    expectNear(await adjusted([0.21, 0.018, 0.56, 0.014, 0.003, 0.02, 0.02], how), expected);
  });

  test("keeps the shape and the headings, and does not count blanks", async () => {
    expectNear(
      await evaluate(
        "RANKS.ADJUST",
        [
          ["a", "b"],
          [0.01, null],
          ["NA", 0.03],
        ],
        "bonferroni",
      ),
      [
        ["a", "b"],
        [0.02, ""],
        ["", 0.06],
      ],
    );
    await expectRefusal(adjusted([0.2, 1.4], null), "#VALUE!", "1.4", "column 2", "between 0 and 1");
  });
});

describe("KRUSKAL.PAIRS", () => {
  const pairs = [
    ["None", "Low"],
    ["None", "High"],
    ["Low", "High"],
  ];

  test("gives each pair's own test, effect and shift", async () => {
    const found = await table("KRUSKAL.PAIRS", values, labels, null, null, null, 0.9);
    for (const [i, [first, second]] of pairs.entries()) {
      const [x, y] = [SAMPLES[first], SAMPLES[second]];
      const [[, lower, upper]] = (await evaluate("MWU.SHIFT", [x], [y], 0.9)) as number[][];
      expect(Object.values(found).map((own) => own[i])).toEqual([
        first,
        second,
        await evaluate("MWU.TEST", [x], [y]),
        (await adjusted(found["p-value"], "holm"))[i],
        pairCount(x, y),
        (pairCount(x, y) - pairCount(y, x)) / (x.length * y.length),
        median(x.flatMap((a) => y.map((b) => a - b))),
        lower,
        upper,
        "exact",
      ]);
    }
  });

  test("gives Dunn's z from the joint ranks, with the p of its whole two tails", async () => {
    const ranks = midranks(values.flat());
    const variance = total(ranks.map((rank) => (rank - 8.5) ** 2)) / 15;
    const z = (total(ranks.slice(11)) / 5 - total(ranks.slice(0, 5)) / 5) / Math.sqrt(variance * (2 / 5));
    const found = await table("KRUSKAL.PAIRS", values, labels, "dunn", "none", " none");
    expect([found.First, found.Second]).toEqual([
      ["Low", "High"],
      ["None", "None"],
    ]);
    // R's 2 * pnorm(-z).
    expectNear([found.Statistic[1], found["p-value"][1]], [z, 0.0724924043451903], 1e-9);
  });

  test("takes a number for control as a code, where the groups are codes", async () => {
    const doses = column([0, 0, 0, 1, 1, 1, 5, 5, 5]);
    const against = async (control) =>
      (await table("KRUSKAL.PAIRS", values.slice(0, 9), doses, null, null, control)).Second[0];
    expect([await against(1), await against(0), await against(5)]).toEqual(["Group 1", "Group 0", "Group 5"]);
    await expectRefusal(against("Placebo"), "#VALUE!", '"Placebo"', '"Group 0"');
  });

  test("says where no pair could reach 0.05: six times 2/70 is above it, but not after the false discovery rate", async () => {
    const four = [0, 1, 2, 3].map((i) => [1, 2, 3, 4].map((group) => 10 * group + i));
    expect((await table("KRUSKAL.PAIRS", four)).Method[0]).toBe(
      'exact; with so few values no pair could reach 0.05 after adjustment, but closed testing ("closed") may',
    );
    expect((await table("KRUSKAL.PAIRS", four, null, null, "bh")).Method[0]).toBe("exact");
  });

  test("refuses more than 1,000 pairs", () =>
    expectRefusal(
      evaluate("KRUSKAL.PAIRS", [Array.from({ length: 46 }, (_, i) => i)]),
      "#VALUE!",
      "1,035 pairs",
      "control",
    ));
});

test("FRIEDMAN.PAIRS tests the complete rows, and gives 1 where two conditions never differ", async () => {
  const rows = [
    [8, 6, 8],
    [7, 7, 7],
    [9, 5, 9],
    [6, 4.5, 6],
    [8, 9, 8],
    [5, 1, 5],
  ];
  const [x, y] = [0, 1].map((i) => rows.map((row) => [row[i]]));
  const found = await table("FRIEDMAN.PAIRS", [...rows, [1, 9, null]]);
  const p = await evaluate("SIGNRANK.TEST", x, y);
  expect([found["p-value"], found.Statistic, found.Method[1]]).toEqual([
    [p, 1, p],
    [14, 0, 1],
    `exact; the two never differ; with so few values no pair could reach 0.05 after adjustment, but closed testing ("closed") may`,
  ]);
  // The rank sums are 13.5, 9 and 13.5, and the variance of a difference is nk(k + 1) / 6.
  const z = 4.5 / Math.sqrt(12);
  expectNear((await table("FRIEDMAN.PAIRS", rows, "dunn")).Statistic, [z, 0, -z]);
});

describe("many outcomes", () => {
  const outcomes = {
    a: [5, 9, 7, 8, 1, 3, 2, 6],
    b: [2, 2, 3, 1, 2, 3, 3, 1],
    c: [1, "<0.5", 3, 4, 5, 6, 7, 8],
    d: [4, 3, 1, 2, null, null, null, null],
  };
  const inRows = Object.entries(outcomes).map(([name, cells]) => [name, ...cells]);
  const inColumns = inRows[0].map((_, i) => inRows.map((row) => row[i]));
  const arms = ["Arm", "T", "T", "T", "T", "C", "C", "C", "C"];

  test("each has the p of its own test, and one that cannot be tested does not count", async () => {
    const found = await table("MWU.EACH", inColumns, column(arms), "greater", null, "bonferroni");
    const p = await Promise.all(
      [outcomes.a, outcomes.b].map((own) => evaluate("MWU.TEST", [own.slice(0, 4)], [own.slice(4)], "greater")),
    );
    expectNear(Object.entries(found), [
      ["Outcome", ["a", "b", "c", "d"]],
      ["p-value", [...p, "", ""]],
      ["Adjusted p", [2 * p[0], 1, "", ""]],
      ["log10 p", [...p.map(Math.log10), "", ""]],
      ["Statistic", [15, 6.5, "", ""]],
      ["Effect", [14 / 16, -3 / 16, "", ""]],
      [
        "Note",
        [
          "",
          "",
          expect.stringContaining('"<0.5" in row 3, column 3'),
          "No numbers in C, so there is nothing to compare.",
        ],
      ],
      // R's quantile().
      ...[
        ["n T", 4, 4],
        ["Median T", 7.5, 2],
        ["Q1 T", 6.5, 1.75],
        ["Q3 T", 8.25, 2.25],
      ].map(([name, ...own]) => [name, [...own, "", ""]]),
      ...[
        ["n C", 4, 4],
        ["Median C", 2.5, 2.5],
        ["Q1 C", 1.75, 1.75],
        ["Q3 C", 3.75, 3],
      ].map(([name, ...own]) => [name, [...own, "", ""]]),
    ]);
  });

  test("may run along rows, under the samples' names, and be named by numbers", async () => {
    const expected = (await table("MWU.EACH", inColumns, column(arms)))["p-value"];
    const samples = ["Gene", ...arms.slice(1).map((arm, i) => `${arm}${i}`)];
    expect((await table("MWU.EACH", [samples, ...inRows], [arms]))["p-value"]).toEqual(expected);
    const numbered = await table(
      "MWU.EACH",
      inRows.map(([, ...cells], i) => [7150 + i, ...cells]),
      [["Gene ID", ...arms.slice(1)]],
    );
    expect([numbered.Outcome[0], numbered["p-value"]]).toEqual(["7150", expected]);
  });

  test("pass over units, unlabelled rows and summary rows", async () => {
    const [heading, ...body] = inColumns.map((row) => row.slice(0, 2));
    const found = await table(
      "MWU.EACH",
      [heading, ["mg", "mg"], ...body, [1, 1], [5.1, 2.1]],
      column(["Arm", null, ...arms.slice(1), null, "Mean"]),
    );
    expect([found.Outcome, found["n T"], found["n C"]]).toEqual([
      ["a", "b"],
      [4, 4],
      [4, 4],
    ]);
  });

  test("of three groups go to KRUSKAL.EACH, whose notes name an approximation", async () => {
    await expectRefusal(evaluate("MWU.EACH", values, labels), "#VALUE!", "3 labels", "KRUSKAL.EACH");
    const found = await table("KRUSKAL.EACH", values, labels, "asymptotic");
    expect([found["p-value"][0], found.Note[0], found["n High"][0]]).toEqual([
      await evaluate("KRUSKAL.TEST", values, labels, "asymptotic"),
      "Chi-square approximation.",
      5,
    ]);
  });

  test("in pairs follow the rule for zeros, and lose their summary rows", async () => {
    const [x, y] = [
      [3.1, 5.2, 4.4, 6.1, 2.5, 7.7, 5],
      [3.1, 4.1, 4.9, 3.3, 1.2, 4.2, 2.1],
    ];
    const [first, second] = [x, y].map((own) => [
      ["Pain", "Same"],
      ...own.map((value) => [value, 1]),
      [total(own) / 7, 1],
    ]);
    const found = await table("SIGNRANK.EACH", first, second, null, null, null, "pratt");
    expect(found["p-value"]).toEqual([await evaluate("SIGNRANK.TEST", [x], [y], null, null, 0, "pratt"), ""]);
    expect(found.Note[1]).toContain("Every difference");
  });
});
