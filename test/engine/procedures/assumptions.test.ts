// "R" is R 4.2.2.
import { plainContext } from "../../../src/engine/context";
import { uDistribution } from "../../../src/engine/distributions/mann-whitney";
import { normalQuantile } from "../../../src/engine/math/normal";
import { findCrossing } from "../../../src/engine/procedures/assumptions/crossing";
import { midQuantiles } from "../../../src/engine/procedures/assumptions/mid-quantiles";
import { checkOrder } from "../../../src/engine/procedures/assumptions/order";
import { smallestP } from "../../../src/engine/procedures/assumptions/reach";
import { findUnequalSpread } from "../../../src/engine/procedures/assumptions/spread";
import { checkSymmetry } from "../../../src/engine/procedures/assumptions/symmetry";
import { near } from "../../oracles/expectations";
import { normalSource, percentOf, sampleOf, SHAPES } from "../../oracles/populations";

const sorted = (values: number[]) => Float64Array.from(values).sort();
/** A sample with no noise: a distribution's quantiles, evenly spaced. */
const ideal = (size: number, quantile: (share: number) => number) =>
  sorted(Array.from({ length: size }, (_, i) => quantile((i + 0.5) / size)));
const normal = (size: number, mean = 0, sd = 1) => ideal(size, (share) => mean + sd * normalQuantile(share));
const exponential = (size: number) => ideal(size, (share) => -Math.log(1 - share));

test("without ties, mid-quantiles are R's quantile(type = 5)", () => {
  const farm = sorted([14.8, 7.3, 5.6, 6.3, 9, 4.2, 10.6, 12.5, 12.9, 16.1, 11.4, 2.7]);
  expect(midQuantiles(farm, [0.02, 0.125, 0.25, 0.5, 0.75, 0.99])).toEqual([2.7, 4.2, 5.95, 9.8, 12.7, 16.1].map(near));
});

test("ratings whose median falls between two levels are still symmetric", () => {
  const ratings = sorted([10, 41, 39, 10].flatMap((count, level) => Array(count).fill(level)));
  expect(checkSymmetry(ratings).departure).toBe("none");
});

test("unequal spread is graded by its size and by the sizes of the samples", () => {
  expect(findUnequalSpread([normal(50, 0, 3), normal(50)])).toEqual({ wide: 0, narrow: 1, departure: "clear" });
  expect(findUnequalSpread([normal(8), normal(8, 0, 1.8)])).toEqual({ wide: 1, narrow: 0, departure: "possible" });
  expect(findUnequalSpread([normal(9000, 5, 1.2), normal(9000)])).toBeUndefined();
  expect(findUnequalSpread([normal(4, 0, 9), normal(50)])).toBeUndefined();
  expect(findUnequalSpread([normal(12), new Float64Array(12)])).toMatchObject({ departure: "clear" });
  expect(findUnequalSpread([exponential(200), exponential(200).map((value) => value + 1)])).toBeUndefined();
  const many = [1, 1, 1, 1, 1, 9, 1, 1, 0.9].map((sd) => normal(30, 0, sd));
  expect(findUnequalSpread(many)).toMatchObject({ wide: 5, departure: "clear" });
});

test("exponential data are lopsided, by the amount that their quantile function gives", () => {
  const [low, middle, high] = [8 / 7, 2, 8].map(Math.log);
  expect(checkSymmetry(exponential(4000))).toEqual({
    skewness: expect.closeTo((high + low - 2 * middle) / (high - low), 4),
    departure: "clear",
  });
});

test("the curves' gaps are counted with ties taken together", () => {
  // At 1 the shares are 1/2 and 0; at 2, 1/2 and 3/4; at 3, 3/4 and 1.
  expect(findCrossing(sorted([1, 1, 3, 4]), sorted([2, 2, 2, 3]))).toMatchObject({ above: 0.5, below: 0.25 });
  expect(findCrossing(normal(100, 1), normal(100))).toMatchObject({ above: 0, isClear: false });
  expect(findCrossing(normal(100, 0, 3), normal(100)).isClear).toBe(true);
});

describe("over many samples", () => {
  const source = normalSource(4);
  const draw = (size, shape) => sampleOf(size, () => shape(source())).sort();
  const isClear = (x, y) => findUnequalSpread([x, y])?.departure === "clear";

  test.each(Object.entries(SHAPES))("two groups of %s data seldom raise an alarm", async (_name, shape) => {
    function isAlarm() {
      const [x, y] = [draw(15, shape), draw(40, shape)];
      return isClear(x, y) || findCrossing(x, y).isClear;
    }
    expect(await percentOf(600, isAlarm)).toBeLessThan(8);
  });

  test("10 against 30 with SDs of 3 to 1 mostly do", async () => {
    expect(
      await percentOf(600, () =>
        isClear(
          draw(10, (z) => 3 * z),
          draw(30, SHAPES.normal),
        ),
      ),
    ).toBeGreaterThan(70);
  });
});

test("row order is tested unless the rows are sorted or few", async () => {
  const orderOf = (values: number[]) => checkOrder(Float64Array.from(values), plainContext);
  // Two runs among 6 and 6: 2 of the 924 orders, doubled.
  expect(await orderOf([2, 1, 3, 6, 5, 4, 9, 8, 7, 12, 11, 10])).toEqual({ kind: "tested", p: near(4 / 924) });
  // The median is the lowest value. Of the C(10, 2) = 45 orders, 2 have two runs and 8 have three.
  expect(await orderOf([0, 0, 0, 5, 7, 0, 0, 0, 0, 0])).toEqual({ kind: "tested", p: near(20 / 45) });
  expect(await orderOf([9, 8, 8, 7, 6, 5, 4, 3, 2, 1])).toEqual({ kind: "sorted" });
  expect(await orderOf([3, 1, 2])).toEqual({ kind: "unknown" });
});

test("the smallest p allows for ties, and is not computed where it is plainly tiny", async () => {
  const smallest = (n, m, ties, alternative) =>
    smallestP(uDistribution(n, m, Float64Array.from(ties)), alternative, "auto", 0.05, plainContext);
  expect(await smallest(3, 3, [1, 1, 1, 1, 1, 1], "two-sided")).toEqual(near(2 / 20));
  // Any 3 of the 5 lowest values, which tie, give the least U: 10 of the 20 splits.
  expect(await smallest(3, 3, [5, 1], "less")).toEqual(near(10 / 20));
  expect(await smallest(500, 500, Array(1000).fill(1), "two-sided")).toBeNull();
});
