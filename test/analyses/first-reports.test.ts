import fc from "fast-check";
import { evaluate } from "../../src";
import { countSignedRank, countUntiedU } from "../oracles/counting";
import { median, midranks, orders, pairCount, runsIn, splits, subsetSums } from "../oracles/enumeration";
import { choose, Counts } from "../oracles/exact";
import { byLabel, column, expectNear } from "../oracles/expectations";
import { total } from "../oracles/permutation";

// Every row of the five first reports, against brute-force enumeration.

const holds = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 11, numRuns: 25 });
const values = (minLength, maxLength, min = 0) => fc.array(fc.integer({ min, max: 12 }), { minLength, maxLength });
const ascending = (numbers) => [...numbers].sort((a, b) => a - b);
const TEXT_ROWS = ["Alternative", "Method", "Notes", "Summary"];

/** The report must have these rows and no others, apart from its sentences. */
function expectRows(report, expected) {
  const rows = report.filter(([label]) => !TEXT_ROWS.includes(label));
  const isZero = (label, value) =>
    typeof value === "number" && Math.abs(value) < 1e-12 && Math.abs(expected[label]) < 1e-12;
  expect(rows.map(([label]) => label).sort()).toEqual(Object.keys(expected).sort());
  expectNear(
    rows.map(([label, value]) => [label, isZero(label, value) ? expected[label] : value]),
    rows.map(([label]) => [label, expected[label]]),
    1e-9,
  );
}

/** The rows that follow from a statistic's null law, for a two-sided test. */
function lawRows(symbol, law, observed) {
  const moment = (of) => total(law.values.map((value) => of(value) * Number(law.ways.get(value)))) / Number(law.all);
  const mean = moment((value) => value);
  const variance = moment((value) => (value - mean) ** 2);
  const z = (correction) =>
    variance &&
    (Math.sign(observed - mean) * Math.max(0, Math.abs(observed - mean) - correction)) / Math.sqrt(variance);
  const isRejected = (side) => (value) => law.pValue(value, side) <= 0.025 + 1e-13;
  const p = law.pValue(observed, "two-sided");
  // A critical value is the last point of the lattice in the tail, whether or not the statistic can take it.
  const step = law.values.every(Number.isInteger) && law.isWhole ? 1 : 0.5;
  const [lower, upper] = [law.values.findLast(isRejected("less")), law.values.find(isRejected("greater"))];
  return {
    "p-value": p,
    "log10 p": Math.log10(p),
    [`Null mean of ${symbol}`]: mean,
    [`Null variance of ${symbol}`]: variance,
    z: z(0),
    "z with continuity correction": z(0.5),
    [`Reject at 0.05 if ${symbol} is at or below`]:
      lower === undefined ? "none" : law.values.find((v) => v > lower) - step,
    [`Reject at 0.05 if ${symbol} is at or above`]:
      upper === undefined ? "none" : law.values.findLast((v) => v < upper) + step,
    "Critical region": "at most 0.025 in each tail",
    "Two-sided p, twice the smaller tail": p,
    "Two-sided p, by distance from the mean": law.pValue(observed, "two-sided-distance"),
  };
}

const lawOf = (statistics, isWhole) => Object.assign(Counts.tally(statistics), { isWhole });

/** The ranges are headed A and B, and B's ends in a missing value. */
const READING = {
  "x name": "A",
  "y name": "B",
  "Headings in x": '"A"',
  "Headings in y": '"B"',
  "Blank or missing cells skipped in x": 0,
  "Blank or missing cells skipped in y": 1,
};
const report = (name, x, y, ...options) => evaluate(name, column(["A", ...x]), column(["B", ...y, "NA"]), ...options);

function tieRows(all) {
  const sizes = [...new Set(all)]
    .map((value) => all.filter((other) => other === value).length)
    .filter((size) => size > 1);
  return { "Groups of ties": sizes.length, "Values in ties": total(sizes) };
}

/** The interval between order statistics of `listed`, where `law` counts those below the true value. */
function intervalRows(name, listed, law, confidence) {
  const critical = law.values.findLast((k) => law.pValue(k, "less") <= (1 - confidence) / 2 + 1e-13) ?? 0;
  return {
    "Confidence asked": confidence,
    [`${name} lower limit`]: listed[critical],
    [`${name} upper limit`]: listed.at(-1 - critical),
    [`${name} confidence reached`]: 1 - 2 * law.pValue(critical, "less"),
  };
}

test("MWU.REPORT", () =>
  holds(values(3, 6), values(4, 7), fc.constantFrom(0, 1.5), async (x, y, shift) => {
    const shifted = x.map((value) => value - shift);
    const [n, m, u, pooled] = [x.length, y.length, pairCount(shifted, y), [...shifted, ...y]];
    const ranks = midranks(pooled);
    const [xRanks, yRanks] = [total(ranks.slice(0, n)), total(ranks.slice(n))];
    const differences = ascending(x.flatMap((a) => y.map((b) => a - b)));
    const got = await report("MWU.REPORT", x, y, null, null, shift, 0.9);
    // Newcombe's limits solve (θ − θ̂)² = z²V(θ), with z = 1.6448536269514722 from R's qnorm(0.95).
    const [lower, upper] = ["lower", "upper"].map((end) => byLabel(got)[`Effect ${end} limit`]);
    const k = (n + m) / 2 - 1;
    for (const t of [lower, upper]) {
      const variance = (t * (1 - t) * (1 + (k * (1 - t)) / (2 - t) + (k * t) / (1 + t))) / (n * m);
      expect((t - u / (n * m)) ** 2).toBeCloseTo(1.6448536269514722 ** 2 * variance, 10);
    }
    expect(lower).toBeLessThan(upper);
    expectRows(got, {
      Test: "Mann–Whitney U test",
      ...READING,
      ...lawRows(
        "U",
        lawOf(
          [...splits(pooled, n)].map((split) => pairCount(...split)),
          new Set(pooled).size === n + m,
        ),
        u,
      ),
      n,
      m,
      U: u,
      "U counts": "pairs with x > y, a tie as one half",
      "Other U (pairs with x < y)": pairCount(y, shifted),
      "Smaller U": Math.min(u, pairCount(y, shifted)),
      "Rank sum of x": xRanks,
      "Rank sum of y": yRanks,
      "Mean rank of x": xRanks / n,
      "Mean rank of y": yRanks / m,
      "Median of x": median(x),
      "Median of y": median(y),
      "Shift tested": shift,
      "Shift x − y (Hodges–Lehmann)": median(differences),
      ...intervalRows("Shift", differences, countUntiedU(n, m), 0.9),
      "Effect P(x > y)": u / (n * m),
      "Effect lower limit": lower,
      "Effect upper limit": upper,
      "Rank-biserial correlation": (u - pairCount(y, shifted)) / (n * m),
      ...tieRows(pooled),
    });
  }));

test("MEDIAN.REPORT", () =>
  holds(values(4, 6), values(5, 7), async (x, y) => {
    const middle = median([...x, ...y]);
    const below = (sample) => sample.filter((value) => value < middle).length;
    const [n, m, a, c] = [x.length, y.length, below(x), below(y)];
    fc.pre(a + c > 0);
    const cells = [
      [a, n, a + c],
      [n - a, n, n + m - a - c],
      [c, m, a + c],
      [m - c, m, n + m - a - c],
    ];
    const chiSquare = (correction) =>
      total(
        cells.map(
          ([seen, row, side]) =>
            Math.max(0, Math.abs(seen - (row * side) / (n + m)) - correction) ** 2 / ((row * side) / (n + m)),
        ),
      );
    expectRows(await report("MEDIAN.REPORT", x, y), {
      Test: "Median test",
      ...READING,
      ...lawRows(
        "V",
        lawOf(
          [...splits([...x, ...y], n)].map(([chosen]) => below(chosen)),
          true,
        ),
        a,
      ),
      n,
      m,
      V: a,
      "V counts": "values of x below the pooled median",
      "Pooled median": middle,
      "Median of x": median(x),
      "Median of y": median(y),
      "x below": a,
      "x above": n - a,
      "y below": c,
      "y above": m - c,
      "Chi-square": chiSquare(0),
      "Chi-square with Yates's correction": chiSquare(0.5),
      "Values at the median": [...x, ...y].filter((value) => value === middle).length,
      "Rule at the median": "above",
    });
  }));

test("RUNS.REPORT", () =>
  holds(values(9, 13), async (x) => {
    const marks = x.filter((value) => value !== 6).map((value) => value > 6);
    const n = marks.filter(Boolean).length;
    fc.pre(new Set(x).size > 2 && n > 1 && n < marks.length);
    const runs = runsIn(marks);
    expectRows(await evaluate("RUNS.REPORT", column(["A", ...x]), null, null, null, 6), {
      Test: "Runs test for randomness",
      ...READING,
      "y name": "none",
      "Headings in y": "none",
      "Blank or missing cells skipped in y": 0,
      ...lawRows("runs", lawOf(orders(n, marks.length - n).map(runsIn), true), runs),
      n,
      m: marks.length - n,
      "n counts": "values above the cut",
      "m counts": "values below the cut",
      Runs: runs,
      "Fewest runs that the ties allow": runs,
      "Most runs that the ties allow": runs,
      Cut: 6,
      "Values at the cut dropped": x.length - marks.length,
    });
  }));

/** The differences d + 1, tested against 1, with one incomplete pair after them. */
const pairedReport = (name, d, ...options) => {
  const y = d.map((_, i) => 100 + ((i * 37) % 23));
  return report(name, [...d.map((own, i) => y[i] + own + 1), 140], y, null, null, 1, ...options);
};
const signRows = (d) => ({
  ...READING,
  "Incomplete pairs dropped": 1,
  "Value tested": 1,
  Positives: d.filter((own) => own > 0).length,
  Negatives: d.filter((own) => own < 0).length,
  Zeros: d.filter((own) => own === 0).length,
});
const differences = values(7, 10, -5).filter((d) => d.some(Boolean));
const binomial = (n) =>
  Object.assign(new Counts(new Map(Array.from({ length: n + 1 }, (_, k) => [k, choose(n, k)]))), { isWhole: true });

test("SIGN.REPORT", () =>
  holds(differences, async (d) => {
    const { Positives, Negatives, Zeros } = signRows(d);
    expectRows(await pairedReport("SIGN.REPORT", d, 0.5, 0.9), {
      Test: "Sign test",
      ...signRows(d),
      ...lawRows("positives", binomial(Positives + Negatives), Positives),
      n: Positives + Negatives,
      "Signs are of": "x − y − value",
      "Quantile tested": 0.5,
      "Sample quantile": median(d) + 1,
      ...intervalRows(
        "Quantile",
        ascending(d).map((own) => own + 1),
        binomial(d.length),
        0.9,
      ),
      "Zeros dropped": Zeros,
    });
  }));

test("SIGNRANK.REPORT", () =>
  holds(differences, fc.constantFrom("drop", "pratt"), async (d, zeros) => {
    const ranked = zeros === "drop" ? d.filter(Boolean) : d;
    const ranks = midranks(ranked.map(Math.abs));
    const [plus, minus] = [1, -1].map((sign) => total(ranks.filter((_, i) => Math.sign(ranked[i]) === sign)));
    const sizes = d.filter(Boolean).map(Math.abs);
    const isWhole = ranked.length === new Set(sizes).size;
    const walsh = ascending(d.flatMap((a, i) => d.slice(i).map((b) => (a + b) / 2 + 1)));
    expectRows(await pairedReport("SIGNRANK.REPORT", d, zeros, 0.9), {
      Test: "Wilcoxon signed-rank test",
      ...signRows(d),
      ...lawRows("T+", lawOf(subsetSums(ranks.filter((_, i) => ranked[i] !== 0)), isWhole), plus),
      n: ranked.length,
      "T+": plus,
      "T-": minus,
      W: plus - minus,
      "T+ sums": "the ranks of the positive x − y − value; W is T+ less T-",
      Pseudomedian: median(walsh),
      ...intervalRows("Pseudomedian", walsh, countSignedRank(d.map(() => 1)), 0.9),
      "Rank-biserial correlation": (plus - minus) / (plus + minus),
      "Rule for zeros": zeros,
      "Zeros dropped": d.length - ranked.length,
      ...tieRows(sizes),
    });
  }));

describe("their sentences", () => {
  const [LOW, HIGH] = [
    [1, 3, 2, 5, 4, 7],
    [9, 6, 12, 10, 8, 14],
  ];
  const sentences = async (name, x, y, ...options) =>
    byLabel(await evaluate(name, column(["A", ...x]), y && column(["B", ...y]), ...options));

  // The p-values are 4/924, 74/924, 2/64, 2/64 and 62/924.
  test.each([
    [
      "MWU",
      "The Mann–Whitney U test gave evidence, at the 0.05 level, that values for A tend to be lower than for B (U = 1, n = 6, m = 6; two-sided p = 0.00433, exact). The Hodges–Lehmann shift, A − B, was -6 (95.9% CI -10 to -3), and the estimated P(A > B) was 0.02778.",
    ],
    [
      "MEDIAN",
      "The median test did not give enough evidence, at the 0.05 level, that the median of A is different from that of B (V = 5, n = 6, m = 6; two-sided p = 0.0801, exact). The medians were 3.5 for A and 9.5 for B.",
    ],
    [
      "SIGN",
      "The sign test gave evidence, at the 0.05 level, that the median of A − B is lower than 0 (0 positive of n = 6; two-sided p = 0.0313, exact). The median of A − B was -6 (96.9% CI -10 to -3).",
    ],
    [
      "SIGNRANK",
      "The Wilcoxon signed-rank test gave evidence, at the 0.05 level, that values for A tend to be lower than for B, pair by pair (T+ = 0, n = 6; two-sided p = 0.0313, exact). The pseudomedian of A − B was -6 (96.9% CI -10 to -3).",
    ],
    [
      "RUNS",
      "The Wald–Wolfowitz runs test did not give enough evidence, at the 0.05 level, that A and B differ in level, spread or shape (4 runs, n = 6, m = 6; one-sided p = 0.0671, exact).",
    ],
  ])("%s sums up", async (id, summary) => {
    expect((await sentences(`${id}.REPORT`, LOW, HIGH)).Summary).toBe(summary);
  });

  test("name the alternative and the method", async () => {
    expect(await sentences("MWU.REPORT", LOW, HIGH, "greater", "asymptotic", -2)).toMatchObject({
      Alternative: "greater: values for A tend to be higher than for B minus 2",
      Method: "normal-uncorrected approximation, without the continuity correction, allowing for the ties",
    });
    expect(await sentences("MWU.REPORT", LOW, HIGH)).toMatchObject({
      Alternative: "two-sided: values tend to differ between A and B (p is twice the smaller tail)",
      Method: "exact, with no ties",
      Notes: "None.",
    });
  });

  test("call runs with ties across the groups a bound", async () => {
    const { Summary, Notes } = await sentences("RUNS.REPORT", [1, 2, 2], [2, 2, 4, 5]);
    expect(Summary).toMatch(/2 to 6 runs.*p ≤ 0\.971, an exact bound/);
    expect(Notes).toContain("KS.TEST is exact with such ties");
  });

  const noisy = [
    [60.3 - 60.1, 1, 5, 9],
    [70.3 - 70.1, 2, 3, 4],
  ];

  test.each(["MWU", "MEDIAN", "RUNS"])("%s counts the values that it tied as on paper", async (id) => {
    expect((await sentences(`${id}.REPORT`, ...noisy)).Notes).toContain("Tied as they would be on paper: 2 values");
  });

  test.each(["SIGN", "SIGNRANK"])("%s drops a pair that is equal on paper", async (id) => {
    expect((await sentences(`${id}.REPORT`, ...noisy)).Summary).toContain("n = 3, 1 zero dropped");
  });

  test("note spreads that differ widely, and name the remedy", async () => {
    const narrow = Array.from({ length: 24 }, (_, i) => 40 + i);
    expect((await sentences("MWU.REPORT", [5, 9, 70, 85, 90, 96, 99, 104, 110, 120], narrow)).Notes).toBe(
      "The middle half of A is 2.8 times as wide as that of B. Unequal spread can make p too small, and the effect's interval wrong; BRUNNER.REPORT allows for that.",
    );
  });
});
