import { plainContext } from "../../../src/engine/context";
import { exactNull } from "../../../src/engine/distributions/null-distribution";
import { untiedSumDistribution } from "../../../src/engine/distributions/untied-u";
import { planInversion } from "../../../src/engine/distributions/untied-u/inversion";
import { Multinomial } from "../../../src/engine/distributions/untied-u/multinomial";
import { ordersOf } from "../../../src/engine/distributions/untied-u/orders";
import { countUntiedSum } from "../../oracles/counting";
import { expectSameLog } from "../../oracles/expectations";

const times = (count, size) => new Array(count).fill(size);
const lawOf = (sizes) => exactNull(untiedSumDistribution(sizes), plainContext);

test.each([
  ["three of 20", times(3, 20)],
  ["three of 100, the most that are counted", times(3, 100)],
  ["120, 101 and 7", [120, 101, 7]],
  ["a giant and a few", [2000, 5, 2, 1, 1]],
  ["90 single values", times(90, 1)],
  ["220 single values, whose counts overflow", times(220, 1)],
  ["light ties", [...times(3, 4), ...times(30, 2), ...times(120, 1)]],
])("%s against BigInt counting", async (_name, sizes) => {
  const counts = countUntiedSum(sizes);
  const orders = ordersOf(sizes);
  for (const share of [0, 0.0002, 0.001, 0.01, 0.1, 0.3, 0.42, 0.47, 0.5]) {
    const at = Math.floor(share * orders.max);
    const lower = counts.logTail("lower", at);
    expectSameLog(await lawOf(sizes).logTail("lower", at), lower);
    expectSameLog(await lawOf(sizes).logTail("upper", at), counts.logTail("upper", at));
    const inversion = planInversion(new Multinomial(orders, plainContext.announce), at, false);
    expectSameLog(inversion.spectrum().logLower(at), lower);
  }
});

test("100,000 single values against a 40-digit integral", async () => {
  // Fourier's inversion by mpmath, from the cumulants up to the 16th.
  expectSameLog(await lawOf(times(1e5, 1)).logTail("lower", 2_489_000_000), Math.log(0.01865540971654047), 1e-10);
});

test("a tail far below the smallest double keeps its log", async () => {
  // Of the orders of n values, 1 has no inversion, n − 1 have one, and (n − 2)(n + 1)/2 have two.
  const n = 100_000;
  const logFactorial = (n + 0.5) * Math.log(n) - n + Math.log(2 * Math.PI) / 2 + 1 / (12 * n);
  expectSameLog(await lawOf(times(n, 1)).logTail("lower", 2), Math.log(n + ((n - 2) * (n + 1)) / 2) - logFactorial);
});
