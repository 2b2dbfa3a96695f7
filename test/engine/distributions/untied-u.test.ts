import { plainContext } from "../../../src/engine/context";
import { exactNull } from "../../../src/engine/distributions/null-distribution";
import { logUntiedMass, untiedUDistribution } from "../../../src/engine/distributions/untied-u";
import { planInversion } from "../../../src/engine/distributions/untied-u/inversion";
import { Transform } from "../../../src/engine/distributions/untied-u/transform";
import { countUntiedU } from "../../oracles/counting";
import { expectSameLog } from "../../oracles/expectations";

const { announce } = plainContext;
const lawOf = (n, m) => exactNull(untiedUDistribution(n, m), plainContext);
const spread = (max) => [0, 1, 7, ...[0.001, 0.01, 0.1, 0.3, 0.42, 0.47, 0.5].map((share) => Math.floor(share * max))];

describe.each([
  [1, 40],
  [30, 30],
  [100, 100],
  [101, 101],
  [130, 170],
  [40, 700],
  [9, 3000],
  [3, 30000],
])("%i v %i against BigInt counting", (m, n) => {
  const counts = countUntiedU(n, m);

  test("both tails, from the far end to the middle", async () => {
    for (const u of spread(n * m)) {
      for (const side of ["lower", "upper"] as const) {
        expectSameLog(await lawOf(n, m).logTail(side, u), counts.logTail(side, u));
        expectSameLog(await lawOf(m, n).logTail(side, n * m - u), counts.logTail(side, n * m - u));
      }
    }
  });

  test("single masses", () => {
    for (const u of spread(n * m))
      expectSameLog(
        logUntiedMass(u, n, m, announce),
        counts.logChance((value) => value === u),
      );
  });

  test("the inversion alone, even where counting would be chosen", () => {
    for (const u of spread(n * m).slice(m < 5 ? -2 : 0)) {
      expectSameLog(
        planInversion(new Transform(n, m, announce), u, false)
          .spectrum()
          .logLower(u),
        counts.logTail("lower", u),
      );
    }
  });

  test.each([0.4, 0.025, 1e-9])("the critical value at %d", async (level) => {
    const critical = (await lawOf(n, m).criticalValue("lower", level)) ?? -1;
    expect(counts.logTail("lower", critical)).toBeLessThanOrEqual(Math.log(level));
    expect(counts.logTail("lower", critical + 1)).toBeGreaterThan(Math.log(level));
  });
});

test.each([
  [48700178, 10000, 0.0007262993893573617],
  [4950704116, 100000, 0.00006714195208409418],
  [499239231285, 1000000, 0.03119634433526843],
])("P(U ≤ %d) at %i a side, against a 60-digit series", async (u, n, p) => {
  expectSameLog(await lawOf(n, n).logTail("lower", u), Math.log(p), 1e-10);
});

test("a tail far below the smallest double keeps its log, against the partition numbers", async () => {
  // Below both sizes, the number of orders is the number of partitions: 1 + 1 + 2 + 3 + 5 + 7.
  const logOrders = Array.from({ length: 5000 }, (_, i) => Math.log((5001 + i) / (1 + i))).reduce((a, b) => a + b);
  expectSameLog(await lawOf(5000, 5000).logTail("lower", 5), Math.log(19) - logOrders, 1e-9);
});

test("at the largest sizes the two halves add up to 1 with the middle mass", async () => {
  for (const [n, m] of [
    [2e6, 2e6],
    [2e6, 8],
    [2e6, 150],
  ]) {
    const middle = (n * m) / 2;
    const half = Math.exp(await lawOf(n, m).logTail("lower", middle - 1));
    expect(Math.abs(2 * half + Math.exp(logUntiedMass(middle, n, m, announce)) - 1)).toBeLessThan(1e-10);
  }
});
