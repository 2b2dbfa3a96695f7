import type { EngineContext } from "../context";
import { binomialDistribution } from "../distributions/binomial";
import type { Distribution } from "../distributions/distribution";
import { exactNull } from "../distributions/null-distribution";
import { difference } from "../math/decimal";
import { logBinomialMass } from "../math/masses";
import { quantileOf } from "./describe";
import { allZeros, type Signs } from "./differences";
import { orderInterval, type Estimate } from "./interval";
import { sorted } from "./ranking";
import type { Alternative, Statistic } from "./significance";

/** The distribution of the number of values, among n, that lie above their own quantile. */
export const positivesDistribution = (n: number, quantile: number): Distribution =>
  binomialDistribution(n, 1 - quantile, quantile);

/** At the median zeros drop. At any other quantile they stay, and count against each tail. */
export function signStatistic({ positives, negatives, zeros }: Signs, quantile: number): Statistic {
  const kept = quantile === 0.5 ? 0 : zeros;
  const n = positives + negatives + kept;
  if (n === 0) throw allZeros(zeros);
  return { distribution: positivesDistribution(n, quantile), least: positives, most: positives + kept };
}

export async function quantileEstimate(
  values: Float64Array,
  quantile: number,
  confidence: number,
  alternative: Alternative,
  context: EngineContext,
): Promise<Estimate> {
  const ordered = sorted(values);
  const below = exactNull(binomialDistribution(values.length, quantile, 1 - quantile), context);
  const interval = await orderInterval(
    { count: ordered.length, at: (k) => ordered[k - 1] },
    below,
    confidence,
    alternative,
  );
  return { estimate: quantileOf(ordered, quantile), ...interval };
}

/** The most powerful upper-tailed test of exact size: reject above `c`, and with chance `gamma` at `c`. */
export async function mostPowerfulTest(
  alpha: number,
  n: number,
  quantile: number,
  context: EngineContext,
): Promise<{ c: number; gamma: number }> {
  const nullDistribution = exactNull(positivesDistribution(n, quantile), context);
  const c = ((await nullDistribution.criticalValue("upper", alpha)) ?? n + 1) - 1;
  const unspent = difference(alpha, Math.exp(await nullDistribution.logTail("upper", c + 1)));
  if (unspent < 1e-13 * alpha) return { c, gamma: 0 };
  return { c, gamma: Math.min(1, Math.exp(Math.log(unspent) - logBinomialMass(c, n, 1 - quantile, quantile))) };
}
