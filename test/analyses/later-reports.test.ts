import { evaluate } from "../../src";
import { spearman, spearmanInterval } from "../../src/engine/procedures/spearman";
import { median, midranks, pairCount, splits } from "../oracles/enumeration";
import { byLabel, column, expectNear, expectRefusal } from "../oracles/expectations";
import { enumerateFriedman } from "../oracles/many-groups";
import { distinctOrders, pAmong, total } from "../oracles/permutation";

// The reports of the tests that may be simulated. "R" is R 4.2.2, with kSamples 1.2-9 for exact values of many groups.

const X = [1.1, 2.2, 2.2, 3.5, 4, 4, 4, 5.8, 7, 9.3];
const Y = [0.4, 1.1, 1.9, 2.2, 2.8, 3, 3, 4];
const GROUPS = [
  ["None", "Low", "High"],
  [10.25, 10.5, 11.75],
  [12.75, 8.75, 10.5],
  [8.5, 11, 11.25],
  [9, 12.25, 13],
  [10.75, 12, null],
  [null, 9, null],
];
const VISITS = [
  [8, 6, 3],
  [7, 7, 4],
  [9, 5, 6],
  [6, 4, 2],
  [8, 7, 5],
  [5, 6, 5],
];
const [A, B] = [
  [12, 15, 9, 20, 14, 11, 18, 16],
  [10, 15, 10, 14, 10, 13, 12, 12],
];

async function expectRows(call, expected) {
  const report = byLabel(await evaluate(...call));
  expectNear(
    Object.keys(expected).map((label) => [label, report[label]]),
    Object.entries(expected),
    1e-9,
  );
}
const p = (...call) => evaluate(...call);

test("KRUSKAL.REPORT, against R's kruskal.test and qn.test", async () => {
  await expectRows(["KRUSKAL.REPORT", GROUPS], {
    Alternative: "values tend to differ among None, Low and High",
    Method: "exact, allowing for the ties",
    "p-value": 0.361974533403105,
    "log10 p": Math.log10(0.361974533403105),
    "Standard error of p": 0,
    Groups: 3,
    N: 15,
    Sizes: "None: 5; Low: 6; High: 4",
    H: 2.14160692951015,
    df: 2,
    "Mean ranks": "None: 6.3; Low: 7.667; High: 10.63",
    "Epsilon squared": 2.14160692951015 / 14,
    Headings: '"None", "Low", "High"',
    "Blank or missing cells skipped": 3,
    "Groups of ties": 2,
    "Values in ties": 4,
    Summary:
      "The Kruskal–Wallis test did not give enough evidence, at the 0.05 level, that values tend to differ among None, Low and High " +
      "(H = 2.142, df = 2, N = 15; p = 0.362, exact). Epsilon squared was 0.153.",
  });
  await expectRows(["KRUSKAL.REPORT", GROUPS, null, "Chi-square"], {
    Method: "chi-square approximation, allowing for the ties",
    "p-value": 0.34273303285016,
    "Standard error of p": "",
  });
});

test("a simulated p is named so, and lies within four of its standard errors of the exact one", async () => {
  const report = byLabel(await evaluate("KRUSKAL.REPORT", GROUPS, null, "simulation"));
  expect(report.Method).toMatch(/^simulation/);
  expect(report["Standard error of p"]).toBeLessThan(0.01 * 0.362);
  expect(Math.abs(report["p-value"] - 0.361974533403105)).toBeLessThan(4 * report["Standard error of p"]);
});

test("JONCKHEERE.REPORT, against R's jt.test", async () => {
  await expectRows(["JONCKHEERE.REPORT", GROUPS, null, "greater"], {
    Alternative: "greater: values tend to rise from None to High",
    "p-value": 0.09003219003219,
    J: 50,
    "Null mean of J": 37,
    "Null variance of J": 9.3975680744693584 ** 2,
    z: 13 / 9.3975680744693584,
    "Somers' d": (50 - 24) / 74,
  });
  expectNear(await p("JONCKHEERE.TEST", GROUPS, null, "greater", "normal"), 0.0832808381370487);
});

test("FRIEDMAN.REPORT, against R's friedman.test and enumeration", async () => {
  const table = [["ID", "Start", "Mid", "End"], ...VISITS.map((row, i) => [101 + i, ...row]), [107, 4, null, 9]];
  await expectRows(["FRIEDMAN.REPORT", table], {
    Alternative: "values tend to differ among Start, Mid and End, subject by subject",
    "p-value": enumerateFriedman(VISITS).p,
    Conditions: 3,
    n: 6,
    Q: 6.63636363636364,
    df: 2,
    "Mean ranks": "Start: 2.667; Mid: 2.083; End: 1.25",
    "Kendall's W": 6.63636363636364 / 12,
    "Incomplete rows dropped": 1,
    "Rows with ties": 2,
  });
  expectNear(await p("FRIEDMAN.TEST", table, "asymptotic"), 0.0362186239683968);
});

test("KS.REPORT, against R's ks.test, whose less is our greater", async () => {
  const samples = [column(["New", ...X]), column(["Old", ...Y])];
  await expectRows(["KS.REPORT", ...samples], {
    Alternative:
      "two-sided: New and Old differ in level, spread or shape (p is the chance of a gap as wide, either way)",
    "p-value": 0.0548928195986949,
    n: 10,
    m: 8,
    D: 0.575,
    "Widest gap where x is the greater": 0.575,
    "Widest gap where x is the less": 0,
    "Value at the widest gap": 3,
  });
  await expectRows(["KS.REPORT", ...samples, "greater"], { "p-value": 0.0274464097993437, D: 0.575 });
  await expectRows(["KS.REPORT", ...samples, "less"], { "p-value": 1, D: 0 });
  expectNear(await p("KS.TEST", ...samples, null, "asymptotic"), 0.105833310937387, 1e-6);
});

test("BRUNNER.REPORT, against the definition of W and enumeration", async () => {
  const [x, y] = [X.slice(1, 7), Y.slice(1)];
  const variance = (values) => total(values.map((v) => (v - total(values) / values.length) ** 2)) / (values.length - 1);
  const parts = (a, b) =>
    [
      [a, b],
      [b, a],
    ].map(([own, other]) => own.length * variance(own.map((v) => pairCount([v], other))));
  const w = (a, b) => (pairCount(a, b) - (a.length * b.length) / 2) / Math.sqrt(total(parts(a, b)));
  const [ofX, ofY] = parts(x, y);
  await expectRows(["BRUNNER.REPORT", column(x), column(y), "greater"], {
    "p-value": pAmong(
      [...splits([...x, ...y], 6)].map((split) => w(...split)),
      w(x, y),
      "greater",
    ),
    W: w(x, y),
    df: (ofX + ofY) ** 2 / (ofX ** 2 / 5 + ofY ** 2 / 6),
    "Median of x": median(x),
    "Median of y": median(y),
    "Effect P(x > y)": pairCount(x, y) / 42,
  });
  const apart = byLabel(await evaluate("BRUNNER.REPORT", [[1, 2, 4]], [[5, 6, 9]]));
  expect(apart).toMatchObject({
    "p-value": 0.1,
    W: "",
    df: "",
    "Effect P(x > y)": 0,
    Notes: expect.stringContaining("do not overlap"),
  });
});

describe("the correlations, against R's cor.test and enumeration", () => {
  const ranges = [column(["Age", ...A, 30]), column(["Score", ...B, null])];
  const exactP = (statistic) => pAmong(distinctOrders(B).map(statistic), statistic(B), "greater");

  test("Spearman's", async () => {
    const ranks = midranks(A);
    const rho = 0.503304331543742;
    const { lower, upper } = spearmanInterval(spearman(Float64Array.from(A), Float64Array.from(B)), 0.95);
    await expectRows(["SPEARMAN.REPORT", ...ranges, "greater"], {
      Alternative: "greater: higher values of Age go with higher values of Score",
      "p-value": exactP((b) => total(midranks(b).map((rank, i) => (rank - 4.5) * ranks[i]))),
      n: 8,
      rho,
      "rho lower limit": lower,
      "rho upper limit": upper,
      t: rho * Math.sqrt(6 / (1 - rho ** 2)),
      df: 6,
      "Incomplete pairs dropped": 1,
    });
    expectNear(
      [await p("SPEARMAN.RHO", ...ranges), await p("SPEARMAN.TEST", ...ranges, null, "t")],
      [rho, 0.203561578278664],
    );
  });

  test("Kendall's", async () => {
    const s = (b) =>
      total(A.flatMap((a, i) => A.slice(0, i).map((other, j) => Math.sign((a - other) * (b[i] - b[j])))));
    await expectRows(["KENDALL.REPORT", ...ranges, "greater"], {
      "p-value": exactP(s),
      "tau-b": 0.38575837490523,
      S: s(B),
      z: 1.28388147753274,
      "Null variance of S": (s(B) / 1.28388147753274) ** 2,
    });
    expectNear(
      [await p("KENDALL.TAU", ...ranges), await p("KENDALL.TEST", ...ranges, null, "normal")],
      [0.38575837490523, 0.199183429111563],
    );
  });

  test("take two units, a column of codes and blurred ties, and refuse a constant", async () => {
    expect(await p("SPEARMAN.RHO", [["1 cm", "2 cm", "4 cm"]], [["9 g", "7 g", "2 g"]])).toBe(-1);
    expectNear(await p("KENDALL.TAU", [["Score", 5, 6, 8, 9]], [["Sex", 0, 0, 1, 1]]), 4 / Math.sqrt(24));
    expect(await p("KENDALL.TAU", [[60.3 - 60.1, 70.3 - 70.1, 1]], [[4, 4, 5]])).toBe(1);
    await expectRefusal(p("SPEARMAN.TEST", [[1, 2, 3, 4]], [[5, 5, 5, 5]]), "#N/A");
  });
});
