import { plainContext } from "../../../src/engine/context";
import { NoAnswer, OutOfReach } from "../../../src/engine/errors";
import { jonckheere, jonckheereSignificance, smallestJonckheereP } from "../../../src/engine/procedures/jonckheere";
import {
  kendall,
  kendallInterval,
  kendallSignificance,
  smallestKendallP,
} from "../../../src/engine/procedures/kendall";
import { countTiedU } from "../../oracles/counting";
import { pairCount } from "../../oracles/enumeration";
import { expectNear } from "../../oracles/expectations";
import { seededRandom } from "../../oracles/patterns";
import {
  cachingContext,
  distinctOrders,
  doubles,
  expectEnumerated,
  expectSimulated,
  factorial,
  levelled,
  series,
  total,
} from "../../oracles/permutation";

const sOf = (x, y) => total(x.flatMap((_, i) => x.slice(0, i).map((_, j) => Math.sign((x[i] - x[j]) * (y[i] - y[j])))));
const jOf = (groups) =>
  total(groups.flatMap((later, i) => groups.slice(0, i).map((earlier) => pairCount(later, earlier))));
const trend = (groups) => jonckheere(groups.map(doubles));
const tau = (x, y) => kendall(doubles(x), doubles(y));
const significanceOf = (statistic, alternative = "two-sided", method = "auto", context = plainContext) =>
  kendallSignificance(statistic, alternative as never, method as never, context);
const pOf = async (...args: Parameters<typeof significanceOf>) => Math.exp((await significanceOf(...args)).logP);

describe("against enumeration", () => {
  const random = seededRandom(1);

  test.each([2, 3, 5, 1000])("Jonckheere with values on %i levels", async (levels) => {
    for (const sizes of [
      [3, 4],
      [2, 3, 3],
      [1, 4, 0, 2],
      [2, 1, 2, 2],
      [1, 1, 1, 1, 1],
    ]) {
      const labels = sizes.flatMap((size, group) => new Array(size).fill(group));
      const values = levelled(labels.length, levels, random);
      const grouped = (order) => sizes.map((_, group) => values.filter((_, i) => order[i] === group));
      const all = distinctOrders(labels).map((order) => jOf(grouped(order)));
      const mean = total(all) / all.length;
      const centred = all.map((j) => j - mean);
      const variance = total(centred.map((j) => j * j)) / all.length;
      const [found, j] = [trend(grouped(labels)), jOf(grouped(labels))];
      expectNear(
        [found.j, found.mean, found.variance, found.z, found.effect],
        [j, mean, variance, (j - mean) / Math.sqrt(variance), j / mean - 1],
      );
      await expectEnumerated(found, jonckheereSignificance, smallestJonckheereP, centred, j - mean);
    }
  });

  test.each([
    [2, 2],
    [2, 4],
    [3, 3],
    [4, 5],
    [3, 1000],
    [1000, 1000],
  ])("Kendall on %i by %i levels", async (xLevels, yLevels) => {
    for (const n of [2, 3, 5, 6, 7]) {
      const [x, y] = [levelled(n, xLevels, random), levelled(n, yLevels, random)];
      const found = tau(x, y);
      expectNear([found.s, found.tau], [sOf(x, y), sOf(x, y) / Math.sqrt(sOf(x, x) * sOf(y, y))]);
      const all = distinctOrders(x).map((order) => sOf(order, y));
      await expectEnumerated(found, kendallSignificance, smallestKendallP, all, sOf(x, y));
    }
  });

  test("S for numbers of every sign and size, with −0 equal to 0", () => {
    const special = [0, -0, 5e-324, -5e-324, 1, 1 + 2 ** -52, -1, -1 - 2 ** -52, 1e308, -1e308];
    const draw = () => series(300, (i) => (i % 3 ? (random.uniform() - 0.5) * 1e3 : special[random.between(0, 9)]));
    const ranked = (values) => values.map((value) => pairCount([value], values));
    const [x, y] = [draw(), draw()];
    expect(kendall(doubles([7, ...x]).subarray(1), doubles(y)).s).toBe(sOf(ranked(x), ranked(y)));
  });
});

describe("against R 4.2.2", () => {
  const ratings = tau([1, 2, 2, 3, 3, 3, 4, 4, 5, 5, 5, 1, 2, 4], [2, 1, 3, 3, 2, 4, 4, 3, 5, 3, 4, 1, 3, 2]);
  const untied = tau([12, 15, 11, 19, 14, 22, 17, 13, 25], [3.1, 4.8, 2.2, 4.1, 5.9, 6.3, 3.9, 3.3, 7.7]);

  test("kSamples' jt.test", async () => {
    const found = trend([
      [1, 2, 2, 4],
      [2, 3, 4, 4],
      [3, 4, 5, 5, 6],
    ]);
    expectNear([found.j, found.mean, Math.sqrt(found.variance)], [47, 28, 7.477394058856462]);
    expectNear(await pOf(found, "greater"), 0.005328005328005328);
    expectNear(await pOf(found, "greater", "asymptotic"), 0.005526919232258454);
  });

  test("cor.test", async () => {
    expectNear([untied.tau, await pOf(untied)], [0.7222222222222223, 0.005886243386243439]);
    const long = tau(
      series(120, (i) => i),
      series(120, (i) => ((i * 37) % 127) + i / 4 + i / 1e4),
    );
    expectNear([long.tau, await pOf(long, "less")], [0.1428571428571428, 0.9898305960351919]);
    expectNear(
      [ratings.tau, ratings.z, await pOf(ratings, "two-sided", "asymptotic")],
      [0.5528230328172893, 2.443196712102702, 0.01455779988679491],
    );
  });

  test("the interval, with each pair left out by cor() and the limits by uniroot()", () => {
    const floor = tau([...series(16, () => 0), 1, 2, 3, 4], [3, 1, 2, ...series(17, () => 0)]);
    expectNear(Object.values(kendallInterval(untied, 0.95)), [0.1004639540349, 0.97558352872]);
    expectNear(Object.values(kendallInterval(ratings, 0.9)), [0.2157162020006, 0.7721847092197]);
    expectNear(Object.values(kendallInterval(floor, 0.95)), [-0.5723074358751, 0.4978274660068]);
  });
});

test("three pairs, a perfect order, or a measure that varies in one pair, have no interval", () => {
  expect(kendallInterval(tau([1, 2, 3], [1, 3, 2]), 0.95)).toBeNull();
  expect(kendallInterval(tau([0, 0, 0, 0, 1], [1, 3, 2, 5, 4]), 0.95)).toBeNull();
  expect(kendallInterval(tau([1, 2, 3, 4, 5, 6], [6, 5, 4, 3, 2, 1]), 0.95)).toBeNull();
});

test("three tied groups of 31, the edge of the promised region, keep the digits of the last table", async () => {
  // The 31 least values can be had in 2 ways, since the 31st ties with the 32nd.
  const values = series(93, (i) => (i === 32 ? 31 : i));
  const found = await significanceOf(trend([0, 31, 62].map((start) => values.slice(start, start + 31))), "greater");
  expectNear([found.method, Math.exp(found.logP)], ["exact", (2 * factorial(31) ** 3) / factorial(93)]);
});

test("values on two levels have the distribution of U, by BigInt counting", async () => {
  const groups = [12, 25, 14, 30, 21].map((lows) => series(40, (i) => (i <= lows ? 0 : 1)));
  const found = trend(groups);
  const counts = countTiedU(new Array(5).fill(40), 98);
  expectNear(await pOf(found, "less"), counts.pValue((98 * 102 + found.s) / 2, "less"));
});

describe("past the promised region", () => {
  const ratings = (n) => [series(n, (i) => i % 7), series(n, (i) => ((i * i) % 11) + (i % 7 > 5 ? 1 : 0))];

  test("the order of the rows and of the variables, and the cache, change nothing", async () => {
    const context = cachingContext();
    for (const [n, method] of [
      [12, "exact"],
      [60, "simulation"],
      [5000, "normal-uncorrected"],
    ]) {
      const [x, y] = ratings(n);
      const first = await significanceOf(tau(x, y), "greater", "auto", context);
      expect(first.method).toBe(method);
      expect(await significanceOf(tau(y.toReversed(), x.toReversed()), "greater")).toEqual(first);
      expect(await significanceOf(tau(y, x), "greater", "auto", context)).toEqual(first);
    }
    expect(context.kept.size).toBe(2);
  });

  test("a simulation agrees with the count, near and far", async () => {
    const groups = (step) => trend([0, 1, 2].map((group) => series(12, (i) => ((i * 5) % 9) + step * group)));
    await expectSimulated(groups(1), jonckheereSignificance, "two-sided", 0.01);
    await expectSimulated(groups(-4), jonckheereSignificance, "less", 0.05);
  });

  test("what is out of reach is refused", async () => {
    const [x, y] = ratings(200_000);
    await expect(significanceOf(tau(x, y), "less", "exact")).rejects.toThrow(OutOfReach);
  });
});

test("all values tied give 1, and one group no answer", async () => {
  const tied = trend([[4, 4], [4], [4, 4]]);
  expect([tied.j, tied.variance, tied.z, tied.effect]).toEqual([4, 0, 0, 0]);
  for (const method of ["auto", "simulation", "asymptotic"]) expect(await pOf(tied, "less", method)).toBe(1);
  expect(await smallestJonckheereP(tied, "two-sided-distance", 0.05, plainContext)).toBe(1);
  expect(() => trend([[1, 2], []])).toThrow(new NoAnswer("A trend needs at least two groups with values in them."));
});

test("a constant variable, or a single pair, has no correlation", () => {
  const sentence = (name) => `All values of ${name} are the same, so there is no correlation. Both measures must vary.`;
  expect(() => tau([2, 2, 2], [1, 2, 3])).toThrow(new NoAnswer(sentence("x")));
  expect(() => tau([1, 2, 3], [2, 2, 2])).toThrow(new NoAnswer(sentence("y")));
  expect(() => tau([1], [2])).toThrow(new NoAnswer("A correlation needs at least two complete pairs."));
});
