import { evaluate } from "../../../src";
import { TESTS } from "../../../src/analyses";
import { column, expectNear } from "../../oracles/expectations";
import { total } from "../../oracles/permutation";
import { analysisOf, checkIn, datasetOf, outcomeOf } from "./datasets";

const [A, B, C] = [
  [1, 3, 2, 5, 4, 7],
  [9, 6, 12, 10, 8, 14],
  [11, 15, 13, 18, 16, 17],
];
const COLUMNS = { "one-sample": { A: C }, sequence: { A: [...A, ...B] }, groups: { A, B, C }, repeated: { A, B, C } };
const usual = (design, rest?) => datasetOf(design, COLUMNS[design] ?? { A, B }, rest);
// A test of a long table has no live formula.
const USES = TESTS.filter(({ input }) => input.takes !== "long").flatMap(({ id, uses }) =>
  Object.keys(uses).map((design) => [id, design]),
);

test.each(USES)("%s for %s gives the grid of the formula that it names, as plain data", async (id, design) => {
  const dataset = usual(design);
  const entries = {
    value: "12",
    zeros: "pratt",
    at_median: "below",
    cut: "mean",
    confidence: "0.9",
    test: "dunn",
    control: "B",
  };
  const analysis = await analysisOf(dataset, { test: id, direction: "less", entries });
  const columns = dataset.names.map((name, i) => [name, ...dataset.outcomes[0].columns[i]]);
  for (const { formula, grid } of [analysis, analysis.followUp].filter(Boolean)) {
    const ranges =
      formula.takes === "table" ? [columns[0].map((_, i) => columns.map((own) => own[i]))] : columns.map(column);
    const live = await evaluate(
      formula.name,
      ...Array.from({ length: formula.firstSetting }, (_, i) => ranges[i] ?? null),
      ...formula.settings,
    );
    const figures = (rows) => rows.filter(([label]) => !label.startsWith("Headings"));
    expect(figures(grid)).toEqual(figures(live));
  }
  expect(JSON.stringify(structuredClone(analysis))).not.toMatch(/undefined|NaN|\[object/);
  for (const { suggests } of analysis.checks) if (suggests) expect(USES).toContainEqual([suggests, design]);
});

describe("the conclusion", () => {
  // The p-values are 4/924, 2/64, 1 − 1/924, and 6/C(18; 6, 6, 6) times the ways to be as far apart.
  test.each([
    [usual("two-groups"), {}, "There is evidence that values for A tend to be lower than for B (p = 0.00433)."],
    [
      datasetOf("two-groups", { B, A }),
      {},
      "There is evidence that values for B tend to be higher than for A (p = 0.00433).",
    ],
    [
      usual("pairs"),
      {},
      "There is evidence that values for B tend to be higher than for A, pair by pair (p = 0.0313).",
    ],
    [
      usual("two-groups"),
      { direction: "greater" },
      "There is not enough evidence that values for A tend to be higher than for B (p = 0.999), though it is not ruled out.",
    ],
    [
      usual("two-groups"),
      { entries: { alpha: "0.004" } },
      "There is not enough evidence that values tend to differ between A and B (p = 0.00433), though it is not ruled out.",
    ],
    [
      datasetOf("two-groups", { A: [1, 2, 3], B: [4, 5, 6] }),
      {},
      "These data are too few to show whether values tend to differ between A and B (p = 0.1).",
    ],
    [
      datasetOf("two-groups", { A: [1, 1, 1, 1], B: [1, 1, 1, 2] }),
      {},
      "These data are too few, or too often tied, to show whether values tend to differ between A and B (p = 1).",
    ],
    [
      datasetOf("two-groups", { A: Array(30).fill(2), B: Array(30).fill(2) }),
      {},
      "The values compared are all the same, so they cannot show whether values tend to differ between A and B (p = 1).",
    ],
    [
      datasetOf("sequence", { Toss: [1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2] }, { measure: { levels: ["H", "T"] } }),
      {},
      "There is evidence that values of Toss cluster or drift more than a random order would (p = 0.00433).",
    ],
    [
      datasetOf("correlation", { Age: [1, 2, 3, 4, 5], Gait: [9, 7, 6, 4, 1] }),
      {},
      "There is evidence that higher values of Age go with lower values of Gait (p = 0.0167).",
    ],
    [
      datasetOf("groups", { A: [5, 6], B: [3, 4], C: [1, 2] }),
      { test: "JONCKHEERE" },
      "There is evidence that values tend to fall from A to C (p = 0.0222).",
    ],
  ])("%#", async (dataset, answers, sentence) => {
    expect((await analysisOf(dataset, answers)).conclusion).toBe(sentence);
  });

  test("of the median test speaks of shares where the medians are the same", async () => {
    const dataset = datasetOf("two-groups", { A: [...Array(9).fill(1), ...Array(11).fill(2)], B: Array(20).fill(2) });
    expect((await analysisOf(dataset, { test: "MEDIAN" })).hypothesis).toBe(
      "the share of A at or above the pooled median is lower than that of B",
    );
  });
});

test("the ranks share ties, and under Pratt's rule start above the zeros", async () => {
  const ranksWith = async (zeros) =>
    (
      await analysisOf(datasetOf("one-sample", { x: [0, 2, -2, 5] }), { entries: { value: "0", zeros } })
    ).ranks.grid.slice(1);
  expect(await ranksWith("drop")).toEqual([
    [2, 1.5],
    [-2, -1.5],
    [5, 3],
  ]);
  expect(await ranksWith("pratt")).toEqual([
    [2, 2.5],
    [-2, -2.5],
    [5, 4],
  ]);
});

test("the groups are described by their complete rows, and the write-up has its estimates and rules", async () => {
  const analysis = await analysisOf(
    datasetOf("pairs", { A: [...A, 3, 50], B: [...B, 3, NaN] }, { handling: ["Averaged."] }),
  );
  expect(analysis).toMatchObject({
    groups: [
      { name: "A", n: 7, minimum: 1, q1: 2.5, median: 3, q3: 4.5, maximum: 7 },
      { name: "B", median: 9 },
    ],
    statistics: [{ symbol: "T+", value: 0 }],
    estimates: [
      { name: "pseudomedian", subject: "A − B", kind: "difference" },
      { symbol: "r", estimate: -1 },
    ],
    rules: ["zero differences (1) were dropped before ranking (Wilcoxon's rule)"],
    handling: ["Averaged.", "Of 8 pairs, 1 lacked a value and was left out."],
    sides: "two-sided",
  });
});

describe("the null distribution", () => {
  const curveOf = async (...args) => (await analysisOf(...args)).diagnostics.find(({ kind }) => kind === "null");

  test("of U for 3 and 2 is R's dwilcox(0:6, 3, 2), with the observed tail shaded", async () => {
    const { curve, shading } = await curveOf(datasetOf("two-groups", { x: [2, 4, 5], y: [1, 3] }));
    expectNear(
      curve.bars.map(({ probability }) => probability),
      [0.1, 0.1, 0.2, 0.2, 0.2, 0.1, 0.1],
    );
    expect([curve.observed, curve.shaded.map(({ from }) => from), shading]).toEqual([
      5,
      [4.5, 5.5],
      "The p-value is twice the sum of the shaded bars, but at most 1.",
    ]);
  });

  test.each([
    ["MWU", "two-groups"],
    ["MEDIAN", "two-groups"],
    ["RUNS", "sequence"],
    ["SIGNRANK", "pairs"],
    ["SIGN", "pairs"],
  ])("of %s has p as its shaded area", async (id, design) => {
    const [x, y] = [
      [3, 9, 8, 12, 14, 11],
      [1, 10, 2, 4, 5, 6],
    ];
    for (const answers of [
      { direction: "less" },
      { direction: "greater" },
      { entries: { alternative: "two-sided-distance" } },
    ]) {
      const { p, diagnostics } = await analysisOf(datasetOf(design, design === "sequence" ? { x } : { x, y }), {
        test: id,
        ...answers,
      });
      expectNear(
        total(diagnostics.at(-1).curve.shaded.map(({ from, to, probability }) => probability * (to - from))),
        p,
      );
    }
  });

  test("says so where it is drawn from the normal curve", async () => {
    const ratings = Array.from({ length: 2000 }, (_, i) => i % 5);
    const { curve, shading } = await curveOf(datasetOf("two-groups", { x: ratings, y: ratings }));
    expect([curve.isExact, shading]).toEqual([false, expect.stringContaining("about twice")]);
    expect(total(curve.bars.map(({ probability }) => probability))).toBeCloseTo(1, 3);
  });
});

describe("results beyond a limit", () => {
  const measure = { standIns: { low: { text: "<0.5", value: 0 } } };

  test("leave a shift that does not depend on their stand-in, and hide one that does", async () => {
    const names = async (x) =>
      (await analysisOf(datasetOf("two-groups", { x, y: [...B, ...C] }, { measure }))).estimates.map(
        ({ kind }) => kind,
      );
    expect(await names([0, ...[...A, ...B, ...A].map((value) => value + 30)])).toEqual([
      "difference",
      "chance",
      "coefficient",
    ]);
    expect(await names([0, 0, 0, 0, 1, 2])).toEqual(["chance", "coefficient"]);
    const { grid } = await analysisOf(datasetOf("two-groups", { x: [0, 0, 0, 0, 1, 2], y: B }, { measure }));
    expect(Object.fromEntries(grid)).toMatchObject({
      U: 0,
      "Median of x": "depends on a stand-in",
      "Median of y": 9.5,
    });
  });

  test("get a caution where p depends on it", async () => {
    const analysis = await analysisOf(datasetOf("pairs", { x: [0, 5, 9, 8, 12], y: [1, 2, 3, 4, 5] }, { measure }));
    expect(checkIn(analysis, "Results beyond a limit")).toMatch(/^Caution: .* → SIGN$/);
  });
});

describe("many outcomes", () => {
  const many = (count, x = A, y = B) =>
    datasetOf(
      "two-groups",
      { A, B },
      {
        outcomes: [
          ...Array.from({ length: count }, (_, i) => outcomeOf(i === 0 ? [x, y] : [x, x], { name: `m${i}` })),
          { measure: { name: "bad" }, columns: [], problem: "It has text." },
        ],
      },
    );

  test("are summed up by their adjusted p, which is 3 × 4/924", async () => {
    const analysis = await analysisOf(many(3));
    expect(analysis.conclusion).toBe(
      "There is evidence of a difference in 1 of 3 outcomes: m0 (smallest adjusted p = 0.013).",
    );
    expect(analysis).toMatchObject({
      title: "Mann–Whitney U test",
      adjustment: "Holm's method",
      rules: ["tied values shared their mean rank"],
    });
    expect(analysis.formula).toEqual({
      name: "MWU.EACH",
      takes: "outcomes",
      firstSetting: 2,
      settings: ["two-sided", "auto", "holm"],
    });
    expect(checkIn(analysis, "Outcomes left out")).toBe("Caution: Not tested: bad. The table's notes say why.");
    const [[, lower, upper]] = (await evaluate("MWU.EFFECT", [A], [B])) as number[][];
    expect(analysis.figure.rows[0]).toMatchObject({ effect: 2 / 36 - 1, lower: 2 * lower - 1, upper: 2 * upper - 1 });
  });

  test("say when none could be significant, or when p is not adjusted", async () => {
    const analysis = await analysisOf(many(60), { entries: { adjust: "holm" } });
    expect(analysis.conclusion).toBe(
      "There is not enough evidence of a difference in any of 60 outcomes (smallest adjusted p = 0.26), though it is not ruled out.",
    );
    expect(checkIn(analysis, "Many tests")).toMatch(
      /^Caution: .*none could then reach 0.05. Adjust for the false discovery rate/,
    );
    expect(checkIn(await analysisOf(many(60), { entries: { adjust: "none" } }), "Many tests")).toBe(
      "Caution: p is not adjusted, so about 3 of 60 outcomes could pass 0.05 by chance alone.",
    );
  });
});
