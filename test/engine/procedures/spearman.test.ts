import { plainContext } from "../../../src/engine/context";
import { NoAnswer, OutOfReach } from "../../../src/engine/errors";
import {
  smallestSpearmanP,
  spearman,
  spearmanInterval,
  spearmanSignificance,
} from "../../../src/engine/procedures/spearman";
import { midranks } from "../../oracles/enumeration";
import { expectNear } from "../../oracles/expectations";
import { seededRandom } from "../../oracles/patterns";
import {
  distinctOrders,
  doubles,
  expectEnumerated,
  expectSimulated,
  factorial,
  levelled,
  series,
  total,
} from "../../oracles/permutation";

const rho = (x, y) => spearman(doubles(x), doubles(y));
const dot = (a, b) => total(a.map((value, i) => value * b[i]));
async function answer(statistic, alternative, method) {
  const found = await spearmanSignificance(statistic, alternative, method, plainContext);
  return [found.method, Math.exp(found.logP)];
}

test.each([
  [2, 2],
  [2, 4],
  [3, 3],
  [4, 5],
  [3, 1000],
  [1000, 1000],
])("%i by %i levels against enumeration", async (xLevels, yLevels) => {
  const random = seededRandom(xLevels + yLevels);
  for (const n of [2, 3, 3, 4, 5, 6, 7]) {
    const [x, y] = [levelled(n, xLevels, random), levelled(n, yLevels, random)];
    const [a, b] = [x, y].map((values) => midranks(values).map((rank) => rank - (n + 1) / 2));
    expectNear(rho(x, y).rho, dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)));
    const all = distinctOrders(a).map((order) => dot(order, b));
    await expectEnumerated(rho(x, y), spearmanSignificance, smallestSpearmanP, all, dot(a, b));
  }
});

test("against cor.test in R 4.2.2, and the interval by cor() and uniroot() there", async () => {
  const untied = rho([12, 15, 11, 19, 14, 22, 17, 13, 25], [3.1, 4.8, 2.2, 4.1, 5.9, 6.3, 3.9, 3.3, 7.7]);
  expectNear([untied.rho, await answer(untied, "two-sided", "auto")], [0.85, ["exact", 0.00607363315696649]]);
  const ratings = rho([1, 2, 2, 3, 3, 3, 4, 4, 5, 5, 5, 1, 2, 4], [2, 1, 3, 3, 2, 4, 4, 3, 5, 3, 4, 1, 3, 2]);
  expectNear(ratings.rho, 0.6516832286515536);
  expectNear(await answer(ratings, "two-sided", "asymptotic"), ["t", 0.01156501379865685]);
  expectNear(await answer(ratings, "less", "asymptotic"), ["t", 1 - 0.01156501379865685 / 2]);
  expectNear(Object.values(spearmanInterval(ratings, 0.9)), [0.2654717728647, 0.8599147198847]);
  const floor = rho([...series(16, () => 0), 1, 2, 3, 4], [3, 1, 2, ...series(17, () => 0)]);
  expectNear(Object.values(spearmanInterval(floor, 0.95)), [-0.5996844860418, 0.5430219491353]);
  expect(spearmanInterval(rho([0, 0, 0, 0, 1], [1, 3, 2, 5, 4]), 0.95)).toBeNull();
  expect(spearmanInterval(rho([1, 2, 3], [1, 3, 2]), 0.95)).toBeNull();
});

test("15 pairs with one swap of neighbours: the order itself, and 14 such swaps", async () => {
  const x = series(15, (i) => i);
  expectNear(await answer(rho(x, [2, 1, ...x.slice(2)]), "greater", "auto"), ["exact", 15 / factorial(15)]);
});

test("a perfect correlation has its exact p by any method", async () => {
  const falling = rho(
    series(40, (i) => i),
    series(40, (i) => -i),
  );
  expect([falling.rho, falling.t]).toEqual([-1, -Infinity]);
  for (const method of ["auto", "simulation", "asymptotic"])
    expectNear(await answer(falling, "two-sided", method), ["exact", 2 / factorial(40)]);
});

test("a simulation agrees with the count, whichever variable comes first", async () => {
  const [x, y] = [series(14, (i) => i >> 1), series(14, (i) => i + ((i * 5) % 7))];
  await expectSimulated(rho(x, y), spearmanSignificance, "two-sided-distance", 0.05);
  expect(await answer(rho(y, x), "greater", "simulation")).toEqual(await answer(rho(x, y), "greater", "simulation"));
});

test("auto takes the curve only for many values that are spread evenly", async () => {
  const of = (n, round = (value) => value) =>
    rho(
      series(n, round),
      series(n, (i) => round((i * 101) % n)),
    );
  const methodOf = async (statistic) => (await answer(statistic, statistic.rho > 0 ? "less" : "greater", "auto"))[0];
  expect(await methodOf(of(200))).toBe("simulation");
  expect(await methodOf(of(220))).toBe("t");
  expect(await methodOf(of(400, (value) => Math.max(value, 360)))).toBe("simulation");
  await expect(answer(of(200), "less", "exact")).rejects.toThrow(OutOfReach);
  expect(() => rho([1, 2, 3], [5, 5, 5])).toThrow(NoAnswer);
});
