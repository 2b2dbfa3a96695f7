import { plainContext } from "../../../src/engine/context";
import { NoAnswer, OutOfReach } from "../../../src/engine/errors";
import { brunnerMunzel, brunnerMunzelInterval } from "../../../src/engine/procedures/brunner-munzel";
import { brunnerMunzelSignificance, smallestBrunnerMunzelP } from "../../../src/engine/procedures/brunner-munzel-p";
import { effectEstimate } from "../../../src/engine/procedures/mann-whitney";
import { pairCount, splits } from "../../oracles/enumeration";
import { choose } from "../../oracles/exact";
import { expectNear } from "../../oracles/expectations";
import { seededRandom } from "../../oracles/patterns";
import { doubles, expectEnumerated, expectSimulated, levelled, series, total } from "../../oracles/permutation";

const brunner = (x, y) => brunnerMunzel(doubles(x), doubles(y));
async function answer(statistic, alternative, method) {
  const found = await brunnerMunzelSignificance(statistic, alternative, method, plainContext);
  return [found.method, Math.exp(found.logP)];
}

function wOf(x, y) {
  const part = (sample, other) => {
    const places = sample.map((value) => pairCount([value], other));
    const mean = total(places) / sample.length;
    return (sample.length * total(places.map((place) => (place - mean) ** 2))) / (sample.length - 1);
  };
  return (pairCount(x, y) - (x.length * y.length) / 2) / Math.sqrt(part(x, y) + part(y, x));
}

async function expectSameAsEnumeration(x, y) {
  const all = [...splits([...x, ...y], x.length)].map(([a, b]) => wOf(a, b));
  expectNear(brunner(x, y).w, wOf(x, y));
  await expectEnumerated(brunner(x, y), brunnerMunzelSignificance, smallestBrunnerMunzelP, all, wOf(x, y));
}

test.each([2, 3, 6, 1000])("values on %i levels against enumeration", async (levels) => {
  const random = seededRandom(levels);
  for (const [n, m] of [
    [2, 2],
    [2, 7],
    [4, 6],
    [5, 5],
    [8, 3],
  ]) {
    const values = levelled(n + m, levels, random);
    await expectSameAsEnumeration(values.slice(0, n), values.slice(n));
  }
});

test("samples that are apart, with and without a mirror image, against enumeration", async () => {
  await expectSameAsEnumeration([1, 2, 3], [4, 5, 6, 7]);
  await expectSameAsEnumeration([5, 6, 7], [1, 2, 3, 3, 3, 4]);
});

test("against the formulas worked in R 4.2.2", async () => {
  const spread = brunner(
    [5, 9, 70, 85, 90, 96, 99, 104, 110, 120],
    series(24, (i) => 39 + i),
  );
  expectNear([spread.effect, spread.standardError, spread.w, spread.df], [0.8, 2 / 15, 2.25, 9]);
  expectNear(await answer(spread, "two-sided", "asymptotic"), ["t", 0.05100326070695081]);
  const pain = brunner([1, 2, 1, 1, 1, 1, 1, 1, 1, 1, 2, 4, 1, 1], [3, 3, 4, 3, 1, 2, 3, 1, 1, 5, 4]);
  expectNear([pain.effect, pain.w, pain.df], [0.2110389610389611, -3.13746748230295, 17.68284197948154]);
  expectNear(await answer(pain, "less", "asymptotic"), ["t", 0.005786208666151471 / 2]);
  expectNear(Object.values(brunnerMunzelInterval(pain, 0.95)), [0.08661178481559, 0.43005586264843]);
});

test("samples that are apart have their exact p by any method, and Newcombe's interval", async () => {
  const apart = brunner(
    series(30, (i) => i),
    series(40, (i) => -i),
  );
  expect([apart.w, apart.df, apart.effect]).toEqual([Infinity, null, 1]);
  for (const method of ["auto", "exact", "simulation", "asymptotic"])
    expectNear(await answer(apart, "two-sided", method), ["exact", 2 / Number(choose(70, 30))]);
  expect(brunnerMunzelInterval(apart, 0.95)).toEqual({ lower: effectEstimate(apart.ranking, 0.95).lower, upper: 1 });
  expect(await smallestBrunnerMunzelP(apart, "two-sided", 0.05, plainContext)).toBeNull();
});

test("a small spread among large placements keeps its digits", () => {
  // One pair is out of order, so that each sample's placements have a variance of 1/n.
  const n = 200_000;
  expectNear(
    brunner(
      series(n, (i) => n + i - 1.5),
      series(n, (i) => i),
    ).w,
    ((n * n) / 2 - 1) / Math.SQRT2,
  );
});

test("all values tied give 1, and a sample of one no answer", async () => {
  const tied = brunner([3, 3], [3, 3, 3]);
  expect([tied.w, tied.df, tied.effect]).toEqual([0, null, 0.5]);
  expect(await answer(tied, "less", "asymptotic")).toEqual(["exact", 1]);
  expect(await smallestBrunnerMunzelP(tied, "less", 0.05, plainContext)).toBe(1);
  expect(() => brunner([1], [2, 3])).toThrow(
    new NoAnswer(
      "The Brunner–Munzel test needs at least two values in each sample, to estimate its spread. Use the Mann–Whitney test.",
    ),
  );
});

test("where nearly all values tie, the smallest p is that of a sample with no other value", async () => {
  const zeros = brunner(
    [0, 0, 0, 0, 9],
    series(995, (i) => Math.max(0, i - 896)),
  );
  expectNear(
    await smallestBrunnerMunzelP(zeros, "less", 0.05, plainContext),
    Number(choose(900, 5)) / Number(choose(1000, 5)),
  );
});

test("a simulation agrees with the count, and swapping the samples changes neither", async () => {
  for (const n of [7, 9]) {
    const [x, y] = [series(n, (i) => 2 * i - 1), series(9, (i) => i)];
    await expectSimulated(brunner(x, y), brunnerMunzelSignificance, "two-sided", 0.05);
    for (const method of ["auto", "simulation"])
      expect(await answer(brunner(y, x), "less", method)).toEqual(await answer(brunner(x, y), "greater", method));
  }
});

test("auto simulates moderate samples, and takes the curve for large ones", async () => {
  const of = (n) =>
    brunner(
      series(n, (i) => i),
      series(n, (i) => i + 0.5),
    );
  expect((await answer(of(30), "less", "auto"))[0]).toBe("simulation");
  expect((await answer(of(500), "less", "auto"))[0]).toBe("t");
  await expect(answer(of(30), "less", "exact")).rejects.toThrow(OutOfReach);
});
