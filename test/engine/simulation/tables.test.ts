import { plainContext } from "../../../src/engine/context";
import { logShareOfTables } from "../../../src/engine/distributions/sparse-tables";
import { rankProductOfTable, spreadOfTable } from "../../../src/engine/distributions/table-statistics";
import { brunnerMunzel } from "../../../src/engine/procedures/brunner-munzel";
import { brunnerMunzelSignificance } from "../../../src/engine/procedures/brunner-munzel-p";
import { friedman, friedmanSignificance } from "../../../src/engine/procedures/friedman";
import { kendall, kendallSignificance } from "../../../src/engine/procedures/kendall";
import { kruskalWallis, kruskalWallisSignificance } from "../../../src/engine/procedures/kruskal-wallis";
import { permutationSignificance } from "../../../src/engine/procedures/permutation";
import { spearman, spearmanSignificance } from "../../../src/engine/procedures/spearman";
import { OutOfReach, TooSmallToSimulate } from "../../../src/engine/errors";
import { sampleTail } from "../../../src/engine/simulation";
import { drawHypergeometric, logFactorialsTo } from "../../../src/engine/simulation/hypergeometric";
import { Random } from "../../../src/engine/simulation/random";
import { tableSampler } from "../../../src/engine/simulation/table-sampler";
import { choose } from "../../oracles/exact";
import { columnsOf, ratings, samples } from "../../oracles/many-groups";

/** The simulations here aim at this error, which keeps them quick. */
const rough = { ...plainContext, roughError: 0.06 };

function expectWithinError({ logP, relativeError, method }, p) {
  expect(method).toBe("simulation");
  expect(relativeError).toBeLessThan(0.1);
  expect(Math.abs(Math.exp(logP) / p - 1)).toBeLessThan(3.5 * relativeError);
}

const byKruskalWallis = (table, method, context = plainContext) =>
  kruskalWallisSignificance(kruskalWallis(samples(table.map((row) => ratings(...row)))), method, context);

/** The row and the column of each value in a table of counts. */
const pairsOf = (table) =>
  samples([table.flatMap((row, i) => ratings(...row).fill(i)), table.flatMap((row) => ratings(...row))]) as [
    Float64Array,
    Float64Array,
  ];

const TESTS = {
  Kruskal: byKruskalWallis,
  Spearman: (table, method, context) => spearmanSignificance(spearman(...pairsOf(table)), "two-sided", method, context),
  Kendall: (table, method, context) => kendallSignificance(kendall(...pairsOf(table)), "two-sided", method, context),
  Brunner: ([x, y], method, context) =>
    brunnerMunzelSignificance(brunnerMunzel(...samples([ratings(...x), ratings(...y)])), "two-sided", method, context),
};

// From a Python script that lists every table, weighs it in whole numbers, and takes the statistics in fractions.
// prettier-ignore
const SPARSE = [
  ["Kruskal", [[9990, 10], [9, 1], [9990, 10]], 0.010447666829731648],
  ["Kruskal", [[2990, 6, 4], [17, 2, 1], [2997, 2, 1]], 1.2823950875960224e-06],
  ["Spearman", [[49900, 40, 10], [39, 1, 0], [10, 0, 0]], 0.09953969843493447],
  ["Spearman", [[980, 8, 2], [4, 1, 1], [2, 1, 1]], 1.730607123876255e-06],
  ["Kendall", [[5000, 12, 5], [10, 1, 1], [4, 0, 1]], 1.2038039946583954e-05],
  ["Brunner", [[9000, 20, 10], [9000, 6, 3]], 0.0008162561972887499],
] as const;

test.each(SPARSE)("%s on the sparse table %j is counted, and drawn alike", async (name, table, p) => {
  const counted = await TESTS[name](table, "auto", plainContext);
  expect(counted.method).toBe("exact");
  expect(Math.abs(Math.exp(counted.logP) / p - 1)).toBeLessThan(1e-9);
  expectWithinError(await TESTS[name](table, "simulation", rough), p);
});

test("the masses of all tables add up to 1, and the least of them keeps its digits", () => {
  const margins = { rows: Float64Array.of(900, 1100), columns: Float64Array.of(700, 5, 1295) };
  expect(Math.abs(logShareOfTables(margins, () => true, plainContext))).toBeLessThan(1e-11);
  const log = (count: bigint) => Math.log(Number(String(count).slice(0, 15))) + (String(count).length - 15) * Math.LN10;
  const apart = logShareOfTables(margins, (cells) => cells[0] === 700, plainContext);
  expect(Math.abs(apart - log(choose(900, 700)) + log(choose(2000, 700)))).toBeLessThan(1e-10);
});

test.each([
  [5, 95, 20],
  [70, 30, 85],
  [300, 500, 200],
])("draws from %d marked and %d others, %d at a time, have the masses that whole numbers give", (marked, others, n) => {
  const [logs, random, counts, draws] = [logFactorialsTo(800), new Random(1), new Array(n + 1).fill(0), 40_000];
  for (let i = 0; i < draws; i++) counts[drawHypergeometric(marked, others, n, logs, random)]++;
  for (let k = Math.max(0, n - others); k <= Math.min(n, marked); k++) {
    const mean = Number((choose(marked, k) * choose(others, n - k) * 10n ** 9n) / choose(marked + others, n)) / 25_000;
    expect(Math.abs(counts[k] - mean)).toBeLessThan(4 * Math.sqrt(mean) + 2);
  }
});

test.each([
  ["a sum of squares", spreadOfTable, [40, 60, 200], [180, 120], [5, 35, 40, 20, 135, 65]],
  ["a sum of products", rankProductOfTable, [30, 40, 50], [60, 35, 25], [27, 2, 1, 22, 13, 5, 11, 20, 19]],
])("splitting finds the far tail of %s in a well-filled table", async (_name, statisticOf, rows, columns, cells) => {
  const margins = { rows: Float64Array.from(rows), columns: Float64Array.from(columns) };
  const statistic = statisticOf(margins);
  const value = statistic.measure(Int32Array.from(cells));
  const p = Math.exp(logShareOfTables(margins, (own) => statistic.measure(own) >= value - 1e-6, plainContext));
  expect(p).toBeLessThan(1e-7);
  expectWithinError(await sampleTail(tableSampler(margins, statistic), value, "upper", rough), p);
});

test("a group of 8 beside two of 20,000 is simulated in bands", async () => {
  const large = (start) => Array.from({ length: 20_000 }, (_, i) => 2 * i + start);
  const small = [25, 30, 33, 35, 36, 37, 38, 39].map((thousands) => 1000 * thousands + 0.5);
  const found = await byKruskalWallisOf([small, large(0), large(1)]);
  expect(found.isBanded).toBe(true);
  // SciPy: the Irwin–Hall density of the small group's sum, against chi-square for the other two. The curve gives 0.0025.
  expectWithinError(found, 0.001961);
});

function byKruskalWallisOf(groups) {
  return kruskalWallisSignificance(kruskalWallis(samples(groups)), "auto", rough);
}

test("a p too small to simulate is the curve's, and is marked so", async () => {
  const apart = [0, 1, 2].map((group) => Array.from({ length: 300 }, (_, i) => 300 * group + i));
  const found = await kruskalWallisSignificance(kruskalWallis(samples(apart)), "auto", plainContext);
  expect(found).toMatchObject({ method: "chi-square", isOnlyVerySmall: true });
});

test("many conditions take the curve from fewer subjects", async () => {
  const random = new Random(2);
  const methodOf = async (subjects) => {
    const rows = Array.from({ length: subjects }, () => Array.from({ length: 40 }, () => random.upTo(1)));
    return (await friedmanSignificance(friedman(columnsOf(rows)), "auto", rough)).method;
  };
  expect([await methodOf(60), await methodOf(250)]).toEqual(["simulation", "chi-square"]);
});

test("where nothing else serves, auto refuses and names the curve, which it never gives unasked", async () => {
  const failing = (error) => ({
    exactWork: Infinity,
    isExactPromised: false,
    logExactP: () => Promise.reject(error),
    simulate: () => Promise.reject(error),
    curve: { logP: -40, method: "t" as const },
    isCurveClose: false,
  });
  await expect(permutationSignificance(failing(new OutOfReach()), "auto", plainContext)).rejects.toThrow(
    /"asymptotic"/,
  );
  await expect(
    permutationSignificance(failing(new TooSmallToSimulate()), "simulation", plainContext),
  ).rejects.toThrow();
});
