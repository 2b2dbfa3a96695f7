import { plainContext } from "../../../src/engine/context";
import { layoutOf } from "../../../src/engine/distributions/kruskal-wallis/layout";
import { friedman, friedmanShuffle, friedmanSignificance } from "../../../src/engine/procedures/friedman";
import {
  kruskalWallis,
  kruskalWallisShuffle,
  kruskalWallisSignificance,
} from "../../../src/engine/procedures/kruskal-wallis";
import { rankStrata, stratified } from "../../../src/engine/procedures/stratified";
import { stratifiedSignificance } from "../../../src/engine/procedures/stratified-p";
import { simulateTail } from "../../../src/engine/simulation";
import { concordanceShuffle } from "../../../src/engine/simulation/statistics/concordance";
import { countUntiedU } from "../../oracles/counting";
import { choose } from "../../oracles/exact";
import { columnsOf, ratings, samples, watchedContext } from "../../oracles/many-groups";
import { total } from "../../oracles/permutation";

// The true tails are the exact distributions, which other tests hold to enumeration.

async function groupsCase(groups) {
  const statistic = kruskalWallis(samples(groups));
  const { logP } = await kruskalWallisSignificance(statistic, "exact", plainContext);
  return {
    shuffle: kruskalWallisShuffle(layoutOf(statistic.sizes, statistic.tieSizes)),
    observed: statistic.spread,
    logP,
  };
}

async function rowsCase(rows) {
  const statistic = friedman(columnsOf(rows));
  const { logP } = await friedmanSignificance(statistic, "exact", plainContext);
  return { shuffle: friedmanShuffle(statistic.kinds), observed: statistic.squares, logP };
}

const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const SEEDS = 24;

const repeated = (count, ...rows) => rows.flatMap((row) => new Array(count).fill(row));

/** Kendall's S without ties, whose tilt follows bands of ranks and not S itself. */
function concordanceCase(size, s) {
  const [singles, pairs] = [new Float64Array(size).fill(1), (size * (size - 1)) / 2];
  // The orders by their number of inversions, one value at a time.
  let chances = [1];
  for (let n = 2; n <= size; n++)
    chances = Array.from(
      { length: chances.length + n - 1 },
      (_, i) => total(chances.slice(Math.max(0, i - n + 1), i + 1)) / n,
    );
  const logP = Math.log(total(chances.slice(0, (pairs - s) / 2 + 1)));
  return { shuffle: concordanceShuffle({ rows: singles, columns: singles }), observed: s, logP };
}

test.each([
  [
    "plain draws",
    0.01,
    () =>
      groupsCase([
        [1, 2, 4, 7],
        [3, 5, 8, 8, 11],
        [6, 9, 10, 12],
      ]),
  ],
  ["splitting", 0.05, () => groupsCase([ratings(7, 3, 1), ratings(1, 6, 4, 1), ratings(0, 1, 5, 7)])],
  ["splitting within rows", 0.05, () => rowsCase([...new Array(7).fill([1, 2, 3, 4]), [2, 1, 3, 3], [1, 3, 2, 2]])],
  ["tilting", 0.01, () => groupsCase([ratings(5, 3, 1), ratings(3, 5, 4, 1), ratings(1, 2, 4, 4)])],
  ["tilting far out", 0.05, () => groupsCase([ratings(12, 5, 1), ratings(3, 8, 6, 2), ratings(0, 3, 7, 9)])],
  ["tilting within rows", 0.05, () => rowsCase(repeated(6, [1, 2, 3], [1, 2, 3], [2, 1, 3], [1, 2, 2], [2, 3, 1]))],
  ["tilting by bands", 0.05, () => concordanceCase(30, 235)],
])("over many seeds, %s is unbiased and reports its real error", async (name, promised, makeCase) => {
  const { shuffle, observed, logP } = await makeCase();
  const isTilted = name.startsWith("tilting");
  if (!isTilted) delete shuffle.scoreSums;
  const scores = [];
  for (let seed = 0; seed < SEEDS; seed++) {
    const found = await simulateTail(shuffle, observed, "upper", plainContext, seed);
    expect(found.relativeError).toBeLessThanOrEqual(promised);
    expect(found.isWeighted ?? false).toBe(isTilted);
    scores.push(Math.expm1(found.logP - logP) / found.relativeError);
  }
  // Three standard errors of the mean, and of the spread, of standard normal scores.
  expect(Math.abs(mean(scores))).toBeLessThan(3 / Math.sqrt(SEEDS));
  expect(Math.abs(Math.sqrt(mean(scores.map((z) => z * z))) - 1)).toBeLessThan(3 / Math.sqrt(2 * SEEDS));
});

/** U less its mean, for two untied samples of this size. */
const centredU = (size) => ({
  key: `U ${size}`,
  labels: new Int32Array(2 * size).fill(1, size),
  measure: (labels) => labels.reduce((sum, label, i) => sum + label * (i + 0.5 - size), 0),
  afterSwap: (labels, i, j, value) => value + (j - i) * (labels[i] - labels[j]),
  measureWork: 4 * size,
  swapWork: 4,
});

function expectWithinError({ logP, relativeError }, p) {
  expect(relativeError).toBeLessThan(0.05);
  expect(Math.abs(Math.exp(logP) / p - 1)).toBeLessThan(3.5 * relativeError);
}

test("each tail and both are found, against BigInt counting", async () => {
  const p = Math.exp(countUntiedU(15, 15).logTail("lower", 20));
  expectWithinError(await simulateTail(centredU(15), -92.5, "lower", plainContext), p);
  expectWithinError(await simulateTail(centredU(15), 92.5, "upper", plainContext), p);
  expectWithinError(await simulateTail(centredU(15), -92.5, "both", plainContext), 2 * p);
});

test("a tail that rests on a few events in one small group is not left to tilting", async () => {
  const { shuffle, observed, logP } = await groupsCase([ratings(1, 3), ...repeated(4, ratings(24, 1))]);
  const found = await simulateTail(shuffle, observed, "upper", plainContext);
  expect(found.isWeighted).toBeUndefined();
  expectWithinError(found, Math.exp(logP));
});

test.each(["less", "greater", "two-sided-distance"])(
  "sparse strata are tilted to their exact %s p",
  async (alternative) => {
    const withEvents = (events) => ({
      values: Float64Array.from({ length: 2000 }, (_, i) => Number(i < events)),
      strata: Int32Array.from({ length: 2000 }, (_, i) => i % 4),
    });
    const statistic = stratified(rankStrata((alternative === "less" ? [9, 34] : [34, 9]).map(withEvents), 4));
    const { logP } = await stratifiedSignificance(statistic, alternative, "exact", plainContext);
    const found = await stratifiedSignificance(statistic, alternative, "simulation", plainContext);
    expect(found.isWeighted).toBe(true);
    expectWithinError(found, Math.exp(logP));
  },
);

test("the one most extreme order in 10¹² is reached, with the work announced and progress reported", async () => {
  const context = watchedContext();
  expectWithinError(await simulateTail(centredU(22), 242, "upper", context), 1 / Number(choose(44, 22)));
  expect(context.work).toBeGreaterThan(1e8);
  expect(context.shares.length).toBeGreaterThan(3);
  expect(context.shares).toEqual(context.shares.map((share) => Math.min(1, share)).sort((a, b) => a - b));
});

test("a tail that no order reaches is refused, and never given as 0", () =>
  expect(simulateTail(centredU(3), 100, "upper", plainContext)).rejects.toThrow(/simulation would take too long/));

test("a tail that every order reaches is 1", async () => {
  expect((await simulateTail(centredU(3), -100, "upper", plainContext)).logP).toBe(0);
});
