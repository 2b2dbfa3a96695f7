import { plainContext } from "../../../src/engine/context";
import { byLattice, bySelections, cheapestCount } from "../../../src/engine/distributions/kruskal-wallis";
import { layoutOf } from "../../../src/engine/distributions/kruskal-wallis/layout";
import {
  dunnZ,
  kruskalWallis,
  kruskalWallisSignificance,
  smallestKruskalWallisP,
} from "../../../src/engine/procedures/kruskal-wallis";
import { choose } from "../../oracles/exact";
import { expectNear, expectSameLog } from "../../oracles/expectations";
import {
  countKruskalWallis,
  enumerateKruskalWallis,
  ratings,
  samples,
  watchedContext,
} from "../../oracles/many-groups";
import { seededRandom } from "../../oracles/patterns";

const significance = (groups, method = "auto", context = plainContext) =>
  kruskalWallisSignificance(kruskalWallis(samples(groups)), method, context);

async function expectExact(groups, p) {
  const { logP, method } = await significance(groups);
  expect(method).toBe("exact");
  expectSameLog(logP, Math.log(p));
}

function randomGroups(sizes, levels, seed) {
  const { between } = seededRandom(seed);
  return sizes.map((size) => Array.from({ length: size }, () => between(1, levels)));
}

const apart = (sizes) => sizes.map((size, g) => Array.from({ length: size }, (_, i) => 1e6 * g + i));

describe("against R 4.2.2", () => {
  const groups = [
    [1, 2, 2, 3, 5],
    [2, 3, 4, 4, 6],
    [8, 4, 5, 5, 7, 7],
  ];

  test("kruskal.test, and Dunn's z from rank()", async () => {
    const statistic = kruskalWallis(samples(groups));
    expect(statistic).toMatchObject({ df: 2, total: 16, meanRanks: [4.7, 7.5, 12.5] });
    expect([...statistic.tieSizes]).toEqual([1, 3, 2, 3, 3, 1, 2, 1]);
    expectNear([statistic.h, statistic.epsilonSquared], [7.8018018018018, 7.8018018018018 / 15]);
    expectNear([dunnZ(statistic, 0, 2), dunnZ(statistic, 2, 0)], [-2.73389858520785, 2.73389858520785]);
    const curve = await significance(groups, "asymptotic");
    expect(curve.method).toBe("chi-square");
    expectSameLog(curve.logP, Math.log(0.0202236837014753));
  });

  test("the exact method of kSamples' qn.test", () => expectExact(groups, 0.0123319141176284));

  test("wilcox.test, for two groups", () =>
    expectExact(
      [
        [1, 4, 6, 9],
        [3, 7, 10, 12, 15, 16],
      ],
      0.114285714285714,
    ));
});

describe("against enumeration", () => {
  const sizes = [
    [3, 6],
    [1, 1, 5],
    [3, 3, 3],
    [2, 4, 3],
    [1, 1, 1, 1],
    [2, 2, 2, 2],
    [1, 2, 2, 2],
    [1, 2, 3, 3],
    [2, 2, 2, 2, 2],
    [1, 2, 2, 2, 2],
    [1, 1, 2, 2, 3],
    [1, 1, 1, 2, 2, 2],
  ];

  test.each(sizes.map((each) => [each]))("the p and the smallest p for sizes %j", async (each) => {
    for (const levels of [2, 3, 6, 1e6]) {
      const groups = randomGroups(each, levels, levels + each.length);
      const statistic = kruskalWallis(samples(groups));
      const { p, smallest } = enumerateKruskalWallis(groups);
      await expectExact(groups, p);
      expectNear(await smallestKruskalWallisP(statistic, 0, plainContext), smallest);
      if (each.length === 2) continue;
      const layout = layoutOf(each, statistic.tieSizes);
      for (const count of [byLattice(layout), bySelections(layout)]) {
        expectSameLog(await count.logUpper(statistic.spread, plainContext), Math.log(p));
      }
    }
  });
});

describe("larger exact tails", () => {
  test.each([
    [[7, 8, 9], 4],
    [[12, 15, 20], 2],
    [[6, 6, 6, 6], 3],
    [[5, 6, 6, 6], 3],
    [[4, 4, 4, 4, 4], 3],
    [[3, 3, 3, 3, 3, 3], 2],
  ])("sizes %j with %d levels, against BigInt counting", (sizes, levels) => {
    const groups = randomGroups(sizes, levels, 5);
    return expectExact(groups, countKruskalWallis(groups));
  });

  test.each([[[5, 6, 7]], [[4, 4, 4, 4]], [[3, 4, 4, 4]]])(
    "both counts agree for %j with light ties",
    async (sizes) => {
      const { tieSizes, spread } = kruskalWallis(samples(randomGroups(sizes, 30, 1)));
      const layout = layoutOf(sizes, tieSizes);
      const [one, other] = [byLattice(layout), bySelections(layout)].map((count) =>
        count.logUpper(spread, plainContext),
      );
      expectSameLog(await one, await other);
    },
  );

  test("three groups of 12 that are apart have 3! of all the deals", () =>
    expectExact(apart([12, 12, 12]), 6 / Number(choose(36, 12) * choose(24, 12))));

  test.each([[[12, 12, 12]], [[9, 10, 11]], [[6, 6, 6, 6]], [[5, 6, 6, 6]], [[4, 4, 4, 4, 4]], [[3, 3, 3, 3, 3, 3]]])(
    "the corner %j of the promised region fits in memory with one tie",
    (sizes) => {
      const tieSizes = new Float64Array(sizes.reduce((a, b) => a + b) - 1).fill(1).fill(2, 0, 1);
      expect(cheapestCount(layoutOf(sizes, tieSizes)).work).toBeLessThan(4e9);
    },
  );
});

test("values that are all tied give H = 0 and p = 1 by every method", async () => {
  const groups = [[3, 3], [3], [3, 3, 3]];
  const statistic = kruskalWallis(samples(groups));
  expect([statistic.h, statistic.epsilonSquared, dunnZ(statistic, 0, 1)]).toEqual([0, 0, 0]);
  for (const method of ["auto", "exact", "simulation", "asymptotic"])
    expect((await significance(groups, method)).logP).toBe(0);
  expect(await smallestKruskalWallisP(statistic, 0.05, plainContext)).toBe(1);
});

test("the smallest p is given only where it is not below alpha", async () => {
  const smallest = (groups) => smallestKruskalWallisP(kruskalWallis(samples(groups)), 0.05, plainContext);
  expectNear(await smallest(apart([2, 2, 2])), 6 / 90);
  expect(await smallest(apart([2, 2, 3]))).toBeNull();
  // The one value that differs is most extreme in the smallest group.
  expectNear(await smallest([ratings(99, 1), ratings(200), ratings(700)]), 0.1);
});

test.each([
  ["exact", [5, 4, 5], 9],
  ["exact", [7, 7], 5],
  ["simulation", [9, 11, 9, 10], 20],
])("no order and no cache changes a digit of the %s p for %j", async (method, sizes, levels) => {
  const groups = randomGroups(sizes, levels, 3);
  const context = watchedContext();
  const first = await significance(groups, "auto", context);
  expect(first.method).toBe(method);
  const turned = groups.map((group) => [...group].reverse()).reverse();
  expect(await significance(turned)).toEqual(first);
  const { work } = context;
  expect(await significance(turned, "auto", context)).toEqual(first);
  expect(context.work).toBe(work);
});

test("a long count is announced, and reports its progress", async () => {
  const context = watchedContext();
  await significance(randomGroups([5, 5, 5, 5], 200, 1), "exact", context);
  expect(context.work).toBeGreaterThan(1e7);
  expect(context.shares.length).toBeGreaterThan(0);
  expect(context.shares.every((share) => share >= 0 && share <= 1)).toBe(true);
});

test("past the limits, auto takes the curve and exact refuses before any work", async () => {
  const groups = randomGroups([40_000, 40_000, 40_000], 1e6, 1);
  const context = watchedContext();
  expect((await significance(groups, "auto", context)).method).toBe("chi-square");
  await expect(significance(groups, "exact", context)).rejects.toThrow(/too many arrangements.*"simulation"/);
  expect(context.work).toBe(0);
});

test("two lone values beside a large group are simulated, where the curve is far off", async () => {
  const size = 1500;
  const groups = [[9.5], [1400.5], ...apart([size - 2])];
  const { spread } = kruskalWallis(samples(groups));
  let hits = 0;
  for (let a = 1 - size; a < size; a += 2) {
    for (let b = 1 - size; b < a; b += 2) if (a * a + b * b + (a + b) ** 2 / (size - 2) >= spread - 1e-6) hits += 2;
  }
  const p = hits / (size * (size - 1));
  const { method, logP, relativeError } = await significance(groups);
  expect(method).toBe("simulation");
  expect(Math.abs(Math.exp(logP) / p - 1)).toBeLessThan(3 * relativeError);
  expect(Math.exp((await significance(groups, "asymptotic")).logP)).toBeGreaterThan(3 * p);
});
