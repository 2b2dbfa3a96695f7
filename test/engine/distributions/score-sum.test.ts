import { plainContext } from "../../../src/engine/context";
import { uDistribution } from "../../../src/engine/distributions/mann-whitney";
import { exactNull } from "../../../src/engine/distributions/null-distribution";
import { doubledMidranks } from "../../../src/engine/distributions/score-sum";
import { circleThrough } from "../../../src/engine/distributions/score-sum/inversion/circle";
import { countLowerTails } from "../../../src/engine/distributions/score-sum/counting/count";
import { planPowerSums } from "../../../src/engine/distributions/score-sum/inversion/power-sums";
import { describe as describeSum, reduce } from "../../../src/engine/distributions/score-sum/problem";
import { saddle } from "../../../src/engine/distributions/score-sum/tilt";
import { planWalk } from "../../../src/engine/distributions/score-sum/inversion/walk";
import { signedRankDistribution } from "../../../src/engine/distributions/signed-rank";
import { countSignedRank, countTiedU } from "../../oracles/counting";
import { expectSameLog } from "../../oracles/expectations";
import { drawU, seededRandom, TIE_PATTERNS } from "../../oracles/patterns";

const { announce } = plainContext;
const patterns = Object.entries(TIE_PATTERNS);
const tiedLaw = (sizes, n) => uDistribution(n, sizes.reduce((a, b) => a + b) - n, Float64Array.from(sizes));
const spread = ({ values }) =>
  [0, 0.002, 0.05, 0.3, 0.5, 0.8, 0.99].map((share) => values[Math.floor(share * values.length)]);

/** The solver is asked directly, since a distribution this small would otherwise be read from its table. */
async function expectLaw(distribution, counts) {
  const exact = exactNull({ ...distribution, countAll: undefined }, plainContext);
  for (const side of ["lower", "upper"] as const) {
    for (const x of spread(counts)) expectSameLog(await exact.logTail(side, x), counts.logTail(side, x));
    const critical = await exact.criticalValue(side, 0.025);
    const inward = side === "lower" ? 0.5 : -0.5;
    const next = critical === null ? counts.values.at(side === "lower" ? 0 : -1) : critical + inward;
    expect(counts.logTail(side, next - inward)).toBeLessThanOrEqual(Math.log(0.025) + 1e-12);
    expect(counts.logTail(side, next)).toBeGreaterThan(Math.log(0.025));
  }
}

describe.each(patterns)("%s", (_name, pattern) => {
  test.each([
    [70, 33],
    [200, 6],
  ])("U among %i values with n = %i, against BigInt counting", async (total, n) => {
    const sizes = pattern(total, seededRandom(total));
    await expectLaw(tiedLaw(sizes, n), countTiedU(sizes, n));
  });

  test.each([0, 300])("T⁺ above %i ranked zeros, against BigInt counting", async (zeros) => {
    const sizes = pattern(zeros ? 50 : 120, seededRandom(7));
    await expectLaw(signedRankDistribution(Float64Array.from(sizes), zeros), countSignedRank(sizes, zeros));
  });

  test.each([
    [240, 120],
    [400, 25],
    [2003, 3],
    [300, null],
  ])("each inversion agrees with counting, among %i values with %p drawn", (total, draws) => {
    const sizes = Float64Array.from(pattern(total, seededRandom(total + 1)));
    const problem = describeSum(reduce({ scores: doubledMidranks(sizes), sizes, draws }).scoreSum);
    const counted = countLowerTails(problem, Math.ceil(problem.mean - problem.min)).run();
    let compared = 0;
    for (const share of [0.9, 0.5, 0.15]) {
      const limit = Math.floor(problem.min + share * (problem.mean - problem.min));
      const circle = circleThrough(problem, saddle(problem, limit + 0.5, 0.05), limit, limit);
      for (const plan of [planWalk(circle), planPowerSums(circle, Infinity)]) {
        const logP = plan && plan.work < 3e8 ? plan.compute(Infinity).logLower(limit) : undefined;
        if (logP === undefined) continue;
        expectSameLog(logP, counted(limit - problem.min), 1e-10);
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(0);
  });

  test("near-complete separation at 300 a side agrees with counting", () => {
    const random = seededRandom(11);
    const sizes = Float64Array.from(pattern(600, random));
    const distribution = tiedLaw(sizes, 300);
    const problem = describeSum({ scores: doubledMidranks(sizes), sizes, draws: 300 });
    for (const pull of [40, 400]) {
      const u = drawU([...sizes], 300, pull, random);
      const excess = 2 * (u - distribution.min);
      expectSameLog(distribution.exactTails(announce).logLower(u), countLowerTails(problem, excess).run()(excess));
    }
  });
});

test("heavy ties at 1,000 a side, with tails below the smallest double, against BigInt counting", async () => {
  const sizes = [985, 20, 995];
  await expectLaw(tiedLaw(sizes, 1000), countTiedU(sizes, 1000));
});

test("97% zeros at 1,000 a side, against BigInt counting", async () => {
  const sizes = [1940, ...new Array(20).fill(3)];
  await expectLaw(tiedLaw(sizes, 1000), countTiedU(sizes, 1000));
});

test("two giant groups of signed ranks, against BigInt counting", async () => {
  const sizes = [250, 1, 330];
  await expectLaw(signedRankDistribution(Float64Array.from(sizes)), countSignedRank(sizes));
});

test("five-point ratings at 10,000 a side, against a sum of positive terms", async () => {
  const [x, y] = [
    [1974, 2025, 1995, 2015, 2095],
    [1953, 2048, 1999, 1961, 2124],
  ];
  const u = x.reduce((sum, count, k) => sum + count * (y.slice(0, k).reduce((a, b) => a + b, 0) + y[k] / 2), 0);
  const sizes = x.map((count, k) => count + y[k]);
  expectSameLog(await exactNull(tiedLaw(sizes, 10104), plainContext).logTail("lower", u), Math.log(0.4523975865138535));
});

test.each([
  ["light ties", 200_000, 100_000],
  ["few levels", 200_000, 100_000],
  ["mostly zeros", 20_200, 200],
])("%s among %i values: two tails, by separate inversions, add up to 1", (name, total, n) => {
  const distribution = tiedLaw(TIE_PATTERNS[name](total, seededRandom(3)), n);
  const tails = distribution.exactTails(announce);
  const sum = Math.exp(tails.logLower(distribution.mean - 0.5)) + Math.exp(tails.logUpper(distribution.mean));
  expect(Math.abs(sum - 1)).toBeLessThan(1e-11);
});

describe("the saddlepoint approximation", () => {
  test.each([
    ["light ties", 4003, 3, 0.25],
    ["light ties", 600, 300, 0.05],
    ["few levels", 600, 200, 0.3],
  ])("stays near the exact tail for %s among %i values with n = %i", (name, total, n, tolerance) => {
    const distribution = tiedLaw(TIE_PATTERNS[name](total, seededRandom(5)), n);
    const [exact, approximate] = [distribution.exactTails(announce), distribution.saddlepointTails(announce)];
    for (const share of [0.005, 0.05, 0.3, 0.45, 0.5, 0.7]) {
      const u = Math.round(distribution.min + share * (distribution.max - distribution.min));
      if (name === "few levels" && share < 0.3) continue;
      expectSameLog(approximate.logLower(u), exact.logLower(u), tolerance);
    }
  });

  test("finds 3 against 4,000 near 1e-10, where the normal curve says 0.001", () => {
    const distribution = tiedLaw([...new Array(4001).fill(1), 2], 3);
    expectSameLog(distribution.saddlepointTails(announce).logLower(0), Math.log(6 / (4003 * 4002 * 4001)), 0.7);
  });
});
