import type { Announce } from "../../context";
import { logComplement, sum } from "../../math/sums";
import { symmetricTails, type Distribution } from "../distribution";
import { patternKey } from "../pattern-key";
import { countingWork, countOrders } from "./count";
import type { GeneratingFunction } from "./generating-function";
import { planInversion } from "./inversion";
import { Multinomial } from "./multinomial";
import { factorRuns, logOrders, ordersOf } from "./orders";
import { Transform } from "./transform";

const TABLE_WORK = 4e6;
const TABLE_SIZE = 250_000;
/** Below this, counting is done before the inversion could even be planned. */
const SLIGHT_WORK = 1e5;

/** log P(U ≤ u), or log P(U = u), for u in the lower half, by whichever method is less work. */
function logLowerHalf(transform: GeneratingFunction, u: number, isMass: boolean, announce: Announce): number {
  const { orders } = transform;
  const work = countingWork(u, orders);
  const inversion = work > SLIGHT_WORK ? planInversion(transform, u, isMass) : undefined;
  if (inversion && inversion.work < work) {
    const spectrum = inversion.spectrum();
    const logP = isMass ? spectrum.logMass(u) : spectrum.logLower(u);
    if (logP === undefined) throw new Error(`The inversion failed at U = ${u} for sizes ${orders.n} and ${orders.m}.`);
    return logP;
  }
  announce(work);
  const counts = countOrders(u, orders);
  return Math.log(isMass ? counts[u] : sum(counts)) - logOrders(orders.sizes);
}

/** The distribution of U without ties. */
export const untiedUDistribution = (first: number, second: number): Distribution =>
  untiedSumDistribution([Math.max(first, second), Math.min(first, second)]);

/** The distribution of the sum of U over all pairs of samples, without ties. The sizes run from the largest down. */
export function untiedSumDistribution(sizes: number[] | Float64Array): Distribution {
  const orders = ordersOf(sizes);
  const { n, m, max, variance } = orders;
  const isPair = sizes.length === 2;
  const countAll = (announce: Announce): Float64Array => {
    announce(countingWork(max, orders) / 2);
    const counts = countOrders(max, orders);
    const total = sum(counts);
    for (let u = 0; u <= max; u++) counts[u] /= total;
    return counts;
  };
  return {
    key: isPair
      ? `U ${n} ${m}`
      : `sum of U ${n} ${patternKey(factorRuns(orders).flatMap(({ count, power }) => [count, Math.abs(power)]))}`,
    mean: max / 2,
    variance,
    min: 0,
    max,
    step: 1,
    isSymmetric: true,
    countAll: max <= TABLE_SIZE && countingWork(max, orders) <= TABLE_WORK ? countAll : undefined,
    exactTails(announce) {
      const transform = isPair ? new Transform(n, m, announce) : new Multinomial(orders, announce);
      const logHalf = (u: number): number => (u < 0 ? -Infinity : logLowerHalf(transform, u, false, announce));
      return symmetricTails(max / 2, (u) => (u <= max / 2 ? logHalf(u) : logComplement(logHalf(max - u - 1))));
    },
  };
}

/** log P(U = u) for a whole number u. The difference of two tails would lose too many digits. */
export function logUntiedMass(u: number, n: number, m: number, announce: Announce): number {
  const transform = new Transform(Math.max(n, m), Math.min(n, m), announce);
  return logLowerHalf(transform, Math.min(u, n * m - u), true, announce);
}
