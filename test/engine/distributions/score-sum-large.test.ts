import { plainContext } from "../../../src/engine/context";
import { uDistribution } from "../../../src/engine/distributions/mann-whitney";
import { doubledMidranks, rankDistribution } from "../../../src/engine/distributions/score-sum";
import { circleThrough } from "../../../src/engine/distributions/score-sum/inversion/circle";
import { condense } from "../../../src/engine/distributions/score-sum/inversion/condense";
import { Integrand } from "../../../src/engine/distributions/score-sum/inversion/integrand";
import { planPowerSums } from "../../../src/engine/distributions/score-sum/inversion/power-sums";
import { describe as describeSum, reduce } from "../../../src/engine/distributions/score-sum/problem";
import { ofRuns, ofVariances } from "../../../src/engine/distributions/score-sum/inversion/resultants";
import { Screen } from "../../../src/engine/distributions/score-sum/inversion/screen";
import { saddle } from "../../../src/engine/distributions/score-sum/tilt";
import { planWalk } from "../../../src/engine/distributions/score-sum/inversion/walk";
import { untiedUDistribution } from "../../../src/engine/distributions/untied-u";
import { countTiedU } from "../../oracles/counting";
import { expectSameLog } from "../../oracles/expectations";
import { seededRandom, TIE_PATTERNS } from "../../oracles/patterns";
import { logThreeLevelTail } from "../../oracles/three-levels";

const { announce } = plainContext;
const valueAt = ({ mean, variance }, z) => Math.round(mean + z * Math.sqrt(variance));
const tailAt = (tails, z, u) => (z < 0 ? tails.logLower(u) : tails.logUpper(u));

/** The circle for the lower tail `z` deviations from the mean, with the limit of the sum and the same as a value of U. */
function circleAt(groups, draws, z) {
  const sizes = Float64Array.from(groups);
  const { scoreSum, offset, unit } = reduce({ scores: doubledMidranks(sizes), sizes, draws });
  const problem = describeSum(scoreSum);
  const limit = Math.floor(problem.mean + z * problem.deviation);
  const circle = circleThrough(problem, saddle(problem, limit + 0.5, 0.05), limit, limit);
  return { circle, limit, u: (offset + unit * limit - draws * (draws + 1)) / 2 };
}

describe("three levels, against a sum over their tables", () => {
  test("that sum agrees with BigInt counting", () => {
    const counts = countTiedU([20, 35, 16], 30);
    for (const side of ["lower", "upper"]) {
      for (const u of [300.5, 615, 900])
        expectSameLog(logThreeLevelTail([20, 35, 16], 30, side, u), counts.logTail(side, u));
    }
  });

  test.each([
    [[61_234, 80_001, 58_765], -0.3],
    [[61_234, 80_001, 58_765], 12],
    [[180_000, 15_003, 4997], -6],
  ])("100,000 a side in groups of %p, at z = %d", (sizes, z) => {
    const distribution = uDistribution(100_000, 100_000, Float64Array.from(sizes));
    const u = valueAt(distribution, z);
    const expected = logThreeLevelTail(sizes, 100_000, z < 0 ? "lower" : "upper", u);
    expectSameLog(tailAt(distribution.exactTails(announce), z, u), expected, 1e-10);
  });

  // The solver would split so few levels into hypergeometric tails, so each inversion is also asked directly.
  test.each([
    ["the walk", [61_234, 80_001, 58_765], 100_000, -3, planWalk],
    ["the power sums", [16_000, 2901, 1300], 200, -2, planPowerSums],
    ["the power sums, with the largest group apart", [601, 9000, 400], 300, -2, planPowerSums],
  ])("%s, for groups of %p with n = %i", (_name, sizes, n, z, plan) => {
    const { circle, limit, u } = circleAt(sizes, n, z);
    expectSameLog(
      plan(circle, Infinity).compute(Infinity).logLower(limit),
      logThreeLevelTail(sizes, n, "lower", u),
      1e-10,
    );
  });
});

describe("very many groups, condensed", () => {
  test.each([
    [100_000, 100_000, -0.5],
    [100_000, 100_000, 25],
    [300, 50_000, -4],
  ])("give the untied distribution, which has a method of its own, for %i v %i at z = %d", (n, m, z) => {
    const sizes = new Float64Array(n + m).fill(1);
    const scoreSum = { scores: doubledMidranks(sizes), sizes, draws: n };
    const distribution = rankDistribution({
      name: "U",
      scoreSum,
      offset: (n * (n + 1)) / 2,
      workLimit: Infinity,
      refusal: "",
    });
    const u = valueAt(distribution, z);
    const expected = tailAt(untiedUDistribution(n, m).exactTails(announce), z, u);
    expectSameLog(tailAt(distribution.exactTails(announce), z, u), expected, 1e-10);
  });

  test.each([
    ["light ties", 10_000, 0],
    ["light ties", null, 0],
    ["a single tie", 10_000, 0.5],
  ])("give the integrand of all the groups, for %s with %p drawn, near %d of a turn", (name, draws, turns) => {
    const { circle } = circleAt(TIE_PATTERNS[name](20_000, seededRandom(2)), draws, -3);
    const [condensed, screen] = [condense(circle), new Screen(circle, undefined)];
    for (const offset of [0, 1, 4]) {
      const index = Math.abs(Math.floor(turns * circle.period) - offset);
      expect(screen.skipFrom(index)).toBe(0);
      const window = screen.windowAt(index);
      expect(condensed.serves(index, window)).toBe(true);
      const [few, all] = [condensed, undefined].map((groups) => new Integrand(circle, groups).at(index, window));
      expect(Math.hypot(few[0] - all[0], few[1] - all[1])).toBeLessThan(1e-11 * Math.hypot(...all));
    }
  });
});

test.each(Object.keys(TIE_PATTERNS))("%s: a resultant stays under its threshold as far as it says", (name) => {
  const random = seededRandom(9);
  let checked = 0;
  for (const draws of [1500, null]) {
    const { circle } = circleAt(TIE_PATTERNS[name](3000, random), draws, -2);
    const all = ofVariances(circle);
    for (const resultant of [all, ...ofRuns(circle, all)]) {
      for (let round = 0; round < 30; round++) {
        const index = random.between(0, circle.period >> 1);
        const last = Math.ceil(resultant.reachFrom(index)) - 1;
        for (const step of last < 0 ? [] : [last, random.between(0, last)]) {
          resultant.reachFrom(index + step);
          expect(resultant.lengthOf(resultant.re, resultant.im)).toBeLessThanOrEqual(resultant.threshold + 1e-6);
          checked++;
        }
      }
    }
  }
  expect(checked).toBeGreaterThan(20);
});
