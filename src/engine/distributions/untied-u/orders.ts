import { logChoose } from "../../math/masses";
import { CompensatedSum } from "../../math/sums";

/**
 * The orders of untied values from several samples, and the sum of U over all pairs of samples. That sum has the
 * distribution of independent U's, each of one sample against all those before it, in whatever order the samples are
 * taken.
 */
export interface Orders {
  /** The samples' sizes, from the largest down. */
  sizes: ArrayLike<number>;
  /** The largest size, and the sum of the others. */
  n: number;
  m: number;
  max: number;
  variance: number;
}

export function ordersOf(sizes: ArrayLike<number>): Orders {
  let [passed, max, variance] = [sizes[0], 0, 0];
  for (let i = 1; i < sizes.length; passed += sizes[i++]) {
    max += passed * sizes[i];
    variance += (passed * sizes[i] * (passed + sizes[i] + 1)) / 12;
  }
  return { sizes, n: sizes[0], m: passed - sizes[0], max, variance };
}

/**
 * The log of the number of orders; with `limit`, of a bound on those whose sum is no more. It stops once past `enough`.
 */
export function logOrders(sizes: ArrayLike<number>, limit = Infinity, enough = Infinity): number {
  const total = new CompensatedSum();
  for (let i = 1, passed = sizes[0]; i < sizes.length && total.value < enough; passed += sizes[i++])
    total.add(logChoose(Math.min(passed, limit) + sizes[i], sizes[i]));
  return total.value;
}

/** The factors (1 − zᵏ)^power, for k = start + 1 … start + count. */
export interface FactorRun {
  start: number;
  count: number;
  power: number;
}

/** The generating function of the counts, a Gaussian multinomial coefficient, in its lowest terms. */
export function factorRuns({ sizes, n, m }: Orders): FactorRun[] {
  const runs = [{ start: n, count: m, power: 1 }];
  for (let i = 1; i < sizes.length; i++) {
    const start = i + 1 < sizes.length ? sizes[i + 1] : 0;
    if (start < sizes[i]) runs.push({ start, count: sizes[i] - start, power: -i });
  }
  return runs;
}
