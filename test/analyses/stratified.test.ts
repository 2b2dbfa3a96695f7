import fc from "fast-check";
import { evaluate, friedman, kruskalWallis, mannWhitney, signTest, stratified } from "../../src";
import { planConvolution } from "../../src/engine/distributions/stratified/convolution";
import { planInversion } from "../../src/engine/distributions/stratified/inversion";
import { tailOf } from "../../src/engine/distributions/stratified/lattice";
import { rankStrata, stratified as statisticOf, weightedChance } from "../../src/engine/procedures/stratified";
import { Random } from "../../src/engine/simulation/random";
import { byLabel, column, expectNear, expectRefusal, expectSameLog } from "../oracles/expectations";
import { longTable, quadraticByEnumeration, tailsByCounting } from "../oracles/stratified";

const run = (strata, options?) => stratified(...(longTable(strata) as [never, never, never]), options);
const report = async (strata) => byLabel(await evaluate("STRATIFIED.REPORT", ...longTable(strata).map(column)));

/** Strata with these sizes of groups, on so many levels. The first group is the higher by `lift` of the range. */
function drawn(sizes, levels, lift = 0) {
  const random = new Random(7);
  const value = (group) => Math.floor(levels * (random.upTo(1) + (group === 0 ? lift : 0)));
  return sizes.map((own) => own.map((size, group) => Array.from({ length: size }, () => value(group))));
}

function ranked(strata) {
  const groups = [0, 1].map((g) => ({
    values: Float64Array.from(strata.flatMap((own) => own[g])),
    strata: Int32Array.from(strata.flatMap((own, s) => own[g].map(() => s))),
  }));
  return rankStrata(groups, strata.length);
}

const values = (minLength, maxLength) => fc.array(fc.integer({ min: 0, max: 5 }), { minLength, maxLength });

describe("two groups", () => {
  test("every tail is that of counting in whole numbers", () =>
    fc.assert(
      fc.asyncProperty(
        fc.tuple(values(1, 5), values(1, 5)),
        fc.array(fc.tuple(values(0, 4), values(0, 4)), { minLength: 1, maxLength: 3 }),
        async (first, rest) => {
          const tails = tailsByCounting([first, ...rest]);
          const all = { ...tails, "two-sided": Math.min(1, 2 * tails.less, 2 * tails.greater) };
          for (const [alternative, p] of Object.entries(all)) {
            const found = await run([first, ...rest], { alternative });
            expectNear([found.p, found.method], [p, "exact"]);
          }
        },
      ),
      { seed: 24, numRuns: 80 },
    ));

  const tailIn = (strata) => tailOf(statisticOf(ranked(strata)).informative, "upper", 1);

  test.each([
    [3, 0],
    [8, 0.2],
    [1000, -0.1],
    [1000, 0.8],
  ])("so is inversion, on %d levels and a lift of %d", (levels, lift) => {
    const strata = drawn(
      [
        [10, 10],
        [6, 14],
        [13, 7],
      ],
      levels,
      lift,
    );
    expectSameLog(planInversion(tailIn(strata)).run(), Math.log(tailsByCounting(strata).greater));
  });

  test.each([
    [4, 0.1],
    [50, 0.3],
    [1e6, 0.9],
  ])("inversion and convolution agree for 300 values, on %d levels and a lift of %d", (levels, lift) => {
    const tail = tailIn(
      drawn(
        [
          [50, 50],
          [30, 70],
          [50, 50],
        ],
        levels,
        lift,
      ),
    );
    expectSameLog(planInversion(tail).run(), planConvolution(tail).run());
  });

  test.each([
    [
      "two strata of 1,000",
      [
        [500, 500],
        [400, 600],
      ],
    ],
    [
      "four sizes with 200 values",
      [
        [24, 24],
        [25, 24],
        [20, 30],
        [30, 23],
      ],
    ],
  ])("is exact for %s", async (_name, sizes) => expect((await run(drawn(sizes, 100, 0.05))).method).toBe("exact"));

  test("the furthest tail is one arrangement in C(1000, 500)²", async () => {
    const half = (from) => Array.from({ length: 500 }, (_, i) => from + i);
    const log10Orders = half(1).reduce((total, i) => total + Math.log10((500 + i) / i), 0);
    expectNear((await run(Array(2).fill([half(500), half(0)]), { alternative: "greater" })).log10p, -2 * log10Orders);
  });

  test.each([1000, 5000])("%d pairs as strata are the sign test", async (count) => {
    const pairs = drawn(Array(count).fill([1, 1]), 9, 0.03);
    expectNear(
      (await run(pairs)).p,
      (
        await signTest(
          pairs.map(([[x]]) => x),
          pairs.map(([, [y]]) => y),
        )
      ).p,
      1e-10,
    );
  });

  test("unequal allocation reverses a pooled result, and the report says so", async () => {
    // In each stratum the first group has the higher values, but most of it is in the low stratum.
    const strata = [
      [
        [3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
        [1, 2],
      ],
      [
        [31, 32],
        [21, 22, 23, 24, 25, 26, 27, 28, 29, 30],
      ],
    ];
    expect(
      (
        await mannWhitney(
          strata.flatMap(([x]) => x),
          strata.flatMap(([, y]) => y),
        )
      ).effect,
    ).toBeLessThan(-0.3);
    const rows = await report(strata);
    expectNear([rows["p-value"], rows["Effect P(x > y)"]], [2 / 66 ** 2, 1]);
    expect(rows.Summary).toContain("g0 tend to be higher than for g1 within strata");
    expect(rows.Notes).toBe("Pooled over the strata, the groups would differ the other way.");
  });

  test("the report gives each stratum, and weighs their effects by nm/(n + m + 1)", async () => {
    const rows = await report([
      [
        [4, 5, 6],
        [1, 2, 3],
      ],
      [
        [1, 3],
        [2, 4],
      ],
      [[9], []],
    ]);
    expect(rows["Sizes in each stratum"]).toBe("s0: 3, 3; s1: 2, 2; s2: 1, 0");
    expect(rows["Effect in each stratum"]).toBe("P(x > y). s0: 1; s1: 0.25; s2: none");
    expectNear(rows["Effect P(x > y)"], (9 / 7 + 1 / 5) / (9 / 7 + 4 / 5));
    expectNear(
      [rows["Sum of x's scores"], rows["Null variance of the sum"]],
      [15 / 7 + 4 / 5 + 1 / 2, 9 / 84 + 4 / 60],
    );
    expect(rows.Notes).toContain(
      "A stratum with only one group adds nothing to the test: s2. The strata point opposite ways: g0 tends to be higher than g1 in s0, and lower in s1.",
    );
  });

  test("one stratum has the interval of MWU.EFFECT", async () => {
    const [x, y] = drawn([[7, 9]], 10, 0.2)[0];
    const rows = await report([[x, y]]);
    expectNear(
      [["P(x > y)", "lower limit", "upper limit"].map((label) => rows[`Effect ${label}`])],
      await evaluate("MWU.EFFECT", column(x), column(y)),
    );
  });

  test("the 95% interval covers the true chance about that often", () => {
    // With x uniform on [0.2, 1.2] and y on [0, 1], P(x > y) is 1 − 0.8²/2.
    const all = drawn(Array(6000).fill([5, 7]), 1e6, 0.2);
    const intervals = Array.from({ length: 2000 }, (_, i) => weightedChance(ranked(all.slice(3 * i, 3 * i + 3)), 0.95));
    const covered = intervals.filter(({ lower, upper }) => lower <= 0.68 && upper >= 0.68).length / 2000;
    expect(Math.abs(covered - 0.95)).toBeLessThan(0.015);
  });
});

describe("more groups", () => {
  test("Q and p are those of going through every arrangement", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(values(0, 2), values(0, 1), values(0, 1)), { minLength: 1, maxLength: 3 }),
        async (rest) => {
          const strata = [[[1], [3], [2]], ...rest];
          const [{ p, statistic }, expected] = [await run(strata), quadraticByEnumeration(strata)];
          expectNear([p, 1 + statistic], [expected.p, 1 + expected.q]);
        },
      ),
      { seed: 24, numRuns: 60 },
    ));

  test("one stratum is the Kruskal–Wallis test, and complete subjects Friedman's", async () => {
    const figures = ({ p, statistic, effect }) => [p, statistic, effect];
    const [groups] = drawn([[3, 2, 3, 2]], 6, 0.4);
    expectNear(figures(await run([groups])), figures(await kruskalWallis(groups)));
    const subjects = drawn(Array(4).fill([1, 1, 1, 1]), 1000, 0.4);
    expectNear(
      figures(await run(subjects)),
      figures(await friedman([0, 1, 2, 3].map((g) => subjects.map((own) => own[g][0])))),
    );
  });

  test("groups that never share a stratum cost a degree of freedom", async () => {
    const rows = await report([
      [[1, 2], [3, 4], [], []],
      [[], [], [1, 2], [3, 4]],
    ]);
    expectNear([rows.df, rows.Q, rows["p-value"]], [2, 4.8, 1 / 9]);
  });
});

describe("simulation", () => {
  test.each([
    [
      drawn(
        [
          [4, 5],
          [7, 3],
          [6, 6],
        ],
        8,
        0.15,
      ),
      "less",
    ],
    [
      drawn(
        [
          [4, 5],
          [7, 3],
          [6, 6],
        ],
        8,
        0.15,
      ),
      "two-sided-distance",
    ],
    [
      drawn(
        [
          [9, 8],
          [7, 3],
          [10, 12],
        ],
        50,
        0.7,
      ),
      "greater",
    ],
    [
      drawn(
        [
          [2, 2, 2],
          [1, 2, 1],
          [0, 2, 3],
        ],
        8,
        0.5,
      ),
      "two-sided",
    ],
  ])("is within its error of the exact p, whatever the order of the rows: %#", async (strata, alternative) => {
    const [exact, simulated] = [
      await run(strata, { alternative }),
      await run(strata, { alternative, method: "simulation" }),
    ];
    expect(simulated.method).toBe("simulation");
    expect(Math.abs(simulated.p - exact.p)).toBeLessThan(4 * simulated.standardError);
    const turned = { less: "greater", greater: "less" }[alternative] ?? alternative;
    const reversed = longTable(strata).map((cells) => cells.reverse()) as [never, never, never];
    expect((await stratified(...reversed, { alternative: turned, method: "simulation" })).p).toBe(simulated.p);
  });
});

describe("reading and refusing", () => {
  const table = [
    ["Yield", 1, 2, 3, 4, null, 5],
    ["Arm", "a", "B", "A ", "b", "a", "a"],
    ["Plot", 1, 1, 2, 2, 2, null],
  ].map(column);

  test("headings, spellings and gaps are as for RANKS.PIVOT", async () => {
    const rows = byLabel(await evaluate("STRATIFIED.REPORT", ...table, "less"));
    expect([rows["p-value"], rows["Sizes in each stratum"]]).toEqual([0.25, "Plot 1: 1, 1; Plot 2: 1, 1"]);
    expect(rows.Notes).toContain("Left out: 1 row without both labels.");
  });

  test.each([
    [[[1, 2, 3, 4], [..."aabb"], [..."ppqq"]], "#N/A", "No stratum has values of two groups"],
    [[[1, 2, 3, 4], [..."aaaa"], [..."ppqq"]], "#VALUE!", "only one label"],
    [[[1, 2, 3, 4], [..."abab"], [..."ppq"]], "#VALUE!", "strata has 3"],
    [[[1, 2, 3, 4], [..."abca"], [..."pppp"], ["less"]], "#VALUE!", "3 groups have no direction"],
  ])("%j", (args, code, cause) =>
    expectRefusal(evaluate("STRATIFIED.TEST", ...(args as [][]).map(column)), code, cause),
  );

  test("Node needs a label for each value", async () => {
    await expectRefusal(stratified([1, 2], ["a"], [1, 1]), "#VALUE!", "groups must be an array");
    await expectRefusal(stratified([1, 2], ["a", null], [1, 1]), "#VALUE!", "groups[1] is null");
  });
});
