import * as ranks from "../../src";
import { TESTS } from "../../src/analyses";
import { byLabel, column, expectNear, expectRefusal } from "../oracles/expectations";

const X = [12, 15, 9, 20, 14, 11, 18, 16];
const Y = [10, 15, 10, 14, 10, 13, 12, 12];
const Z = [9, 11, 12, 10, 8, 13, 7, 11];
const two = [
  [Float64Array.from(X), Y],
  [column(X), column(Y)],
];
const many = [[[X, Int32Array.from(Y), Z]], [X.map((x, i) => [x, Y[i], Z[i]])]];

const FUNCTIONS = [
  [
    "mannWhitney",
    "MWU",
    two,
    { alternative: "greater", shift: 1 },
    ["greater", null, 1],
    "U",
    "Rank-biserial correlation",
  ],
  ["signedRank", "SIGNRANK", two, { zeros: "pratt" }, [null, null, null, "pratt"], "T+", "Rank-biserial correlation"],
  ["signTest", "SIGN", two, { value: 1, quantile: 0.25 }, [null, null, 1, 0.25], "Positives"],
  ["medianTest", "MEDIAN", two, { at_median: "below" }, [null, null, "below"], "V"],
  [
    "runsTest",
    "RUNS",
    [
      [X, null],
      [column(X), null],
    ],
    { cut: 13 },
    [null, null, 13],
    "Runs",
  ],
  ["kruskalWallis", "KRUSKAL", many, { method: "asymptotic" }, [null, "asymptotic"], "H", "Epsilon squared"],
  ["friedman", "FRIEDMAN", many, {}, [], "Q", "Kendall's W"],
  ["jonckheere", "JONCKHEERE", many, { alternative: "less" }, [null, "less"], "J", "Somers' d"],
  ["brunnerMunzel", "BRUNNER", two, { method: "simulation" }, [null, "simulation"], "W"],
  ["kolmogorovSmirnov", "KS", two, undefined, [], "D"],
  ["spearman", "SPEARMAN", two, {}, [], "rho", "rho"],
  ["kendall", "KENDALL", two, {}, [], "tau-b", "tau-b"],
] as const;

test("every test has a function", () => {
  // That of a long table is tried beside its formulas.
  expect([...FUNCTIONS.map(([, id]) => id), "STRATIFIED"].sort()).toEqual(TESTS.map(({ id }) => id).sort());
});

test.each(FUNCTIONS.map((row) => [row[0], row]))("%s gives what its report does", async (_, row) => {
  const [name, id, [data, ranges], options, settings, statistic, effect] = row;
  const result = await ranks[name](...data, options);
  const report = byLabel(await ranks.evaluate(`${id}.REPORT`, ...ranges, ...settings));
  expect(result).toMatchObject({ p: report["p-value"], log10p: report["log10 p"], statistic: report[statistic] });
  expect(report.Method).toMatch(new RegExp(`^${result.method}`));
  expect(result.standardError).toBe(report["Standard error of p"] || undefined);
  if (effect) expect(result.effect).toBe(report[effect]);
});

test("missing values are skipped, ties are as on paper, and nothing is taken for a summary", async () => {
  expectNear((await ranks.mannWhitney([1, NaN, 2, null, 3], [4, 5, 6], { alternative: "less" })).p, 1 / 20);
  expect((await ranks.mannWhitney([60.3 - 60.1], [70.3 - 70.1])).statistic).toBe(0.5);
  expect((await ranks.mannWhitney([21, 24, 26, 71 / 3], [12, 14, 15, 41 / 3])).statistic).toBe(16);
});

test.each([
  [() => ranks.mannWhitney([1], [2], { tails: 1 } as never), "no option tails"],
  [() => ranks.mannWhitney([1], [2], { alternative: "up" } as never), '"greater"'],
  [() => ranks.mannWhitney([1, "2"] as never, [2]), "x[1]"],
  [() => ranks.mannWhitney([1], undefined as never), "y must be an array"],
  [() => ranks.mannWhitney([], [2]), "x has no numbers"],
  [() => ranks.signedRank([1, 2], [1]), "same length"],
  [() => ranks.kruskalWallis([[1, 2]]), "2 to 100 arrays"],
])("bad input %# is refused", (call, mention) => expectRefusal(call(), "#VALUE!", mention));
