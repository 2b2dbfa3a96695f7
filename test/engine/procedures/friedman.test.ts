import { plainContext } from "../../../src/engine/context";
import { OutOfReach } from "../../../src/engine/errors";
import {
  friedman,
  friedmanDunnZ,
  friedmanSignificance,
  smallestFriedmanP,
} from "../../../src/engine/procedures/friedman";
import { expectNear, expectSameLog } from "../../oracles/expectations";
import { columnsOf, enumerateFriedman, watchedContext } from "../../oracles/many-groups";
import { seededRandom } from "../../oracles/patterns";

const significance = (rows, method = "auto", context = plainContext) =>
  friedmanSignificance(friedman(columnsOf(rows)), method, context);

async function expectExact(rows, logP) {
  const found = await significance(rows);
  expect(found.method).toBe("exact");
  expectSameLog(found.logP, logP);
}

function randomRows(subjects, conditions, levels) {
  const { between } = seededRandom(subjects + levels);
  return Array.from({ length: subjects }, () => Array.from({ length: conditions }, () => between(1, levels)));
}

const repeated = (count, row) => new Array(count).fill(row);

test("Q and its curve are those of friedman.test in R 4.2.2", async () => {
  const rows = [
    [1, 2, 3, 3],
    [2, 2, 4, 5],
    [1, 3, 2, 4],
    [3, 3, 3, 3],
    [2, 1, 5, 4],
    [1, 4, 4, 6],
  ];
  const statistic = friedman(columnsOf(rows));
  expect(statistic).toMatchObject({ df: 3, subjects: 6 });
  expectNear([statistic.q, statistic.kendallW], [10.7872340425532, 10.7872340425532 / 18]);
  expectNear(statistic.meanRanks, [1.5, 2.08333333333333, 2.91666666666667, 3.5]);
  expectNear(friedmanDunnZ(statistic, 0, 3), -2 / Math.sqrt(20 / 36));
  const curve = await significance(rows, "asymptotic");
  expect(curve.method).toBe("chi-square");
  expectSameLog(curve.logP, Math.log(0.0129338141067651));
});

test.each([
  [9, 2],
  [1, 3],
  [6, 3],
  [4, 4],
  [3, 5],
  [2, 6],
])(
  "the p and the smallest p of %d subjects in %d conditions are those of enumeration",
  async (subjects, conditions) => {
    for (const levels of [2, 3, 6, 1e6]) {
      const rows = randomRows(subjects, conditions, levels);
      const { p, smallest } = enumerateFriedman(rows);
      await expectExact(rows, Math.log(p));
      expectNear(await smallestFriedmanP(friedman(columnsOf(rows)), 0, plainContext), smallest);
    }
  },
);

test.each([
  [100, 3, 6],
  [20, 4, 24],
  [8, 5, 120],
  [4, 6, 720],
])(
  "%d subjects in %d conditions are counted with ties, and full agreement has its known chance",
  async (subjects, conditions, orders) => {
    expect((await significance(randomRows(subjects, conditions, 8))).method).toBe("exact");
    const rising = Array.from({ length: conditions }, (_, i) => i);
    await expectExact(repeated(subjects, rising), -(subjects - 1) * Math.log(orders));
  },
);

test("two conditions give the sign test at any size, as binom.test(430, 1000) in R", () =>
  expectExact(
    [...repeated(430, [1, 2]), ...repeated(25, [2, 2]), ...repeated(570, [3, 2])],
    Math.log(1.07097376649595e-5),
  ));

test("rows that are all tied give Q = 0 and p = 1", async () => {
  const rows = [
    [1, 1, 1],
    [4, 4, 4],
  ];
  const statistic = friedman(columnsOf(rows));
  expect([statistic.q, statistic.kendallW]).toEqual([0, 0]);
  await expectExact(rows, 0);
  expect(await smallestFriedmanP(statistic, 0.05, plainContext)).toBe(1);
});

test("the smallest p is given only where it is not below alpha", async () => {
  const smallest = (count) => smallestFriedmanP(friedman(columnsOf(repeated(count, [1, 2, 3]))), 0.05, plainContext);
  expectNear(await smallest(2), 1 / 6);
  expect(await smallest(3)).toBeNull();
});

test.each([
  ["exact", 10, 4],
  ["simulation", 12, 7],
])("no order and no cache changes a digit of the %s p", async (method, n, k) => {
  const rows = randomRows(n, k, 7);
  const context = watchedContext();
  const first = await significance(rows, "auto", context);
  expect(first.method).toBe(method);
  const turned = rows.map((row) => [...row].reverse()).reverse();
  expect(await significance(turned)).toEqual(first);
  const { work } = context;
  expect(await significance(turned, "auto", context)).toEqual(first);
  expect(context.work).toBe(work);
});

test("past the limits, auto takes the curve and the other methods refuse before any work", async () => {
  const rows = randomRows(1500, 100, 50);
  const context = watchedContext();
  expect((await significance(rows, "auto", context)).method).toBe("chi-square");
  for (const method of ["exact", "simulation"])
    await expect(significance(rows, method, context)).rejects.toThrow(OutOfReach);
  expect(context.work).toBe(0);
});
