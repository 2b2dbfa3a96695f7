import type { Margins } from "../distributions/cross-table";
import { lastWhere } from "../math/bisection";
import { studentQuantile } from "../math/student";
import { sum } from "../math/sums";
import { shapeOf } from "./curve-error";
import type { Limits } from "./interval";

export interface Coefficient {
  margins: Margins;
  r: number;
  /** Its variance over all orders of the data. */
  nullVariance: number;
  /** Its value with each pair left out in turn. */
  leftOut: Float64Array;
}

/** Far beyond any limit on Fisher's scale. */
const FAR = 40;

/**
 * The correlations that a t test would not reject, on Fisher's scale, atanh(r). The variance of the estimate depends on
 * the correlation tried. At the estimate and beyond it is the jackknife's, but no less than the null variance: with a
 * heavy floor, few pairs may be above it in both variables, and the jackknife sees only those that are. At 0 it is the
 * null variance, and past 0 it grows by the null distribution's skewness.
 *
 * Null where there is no interval: with under four pairs, a perfect correlation, or a variable that varies in one pair.
 */
export function correlationInterval(
  { margins, r, nullVariance, leftOut }: Coefficient,
  confidence: number,
): Limits | null {
  const n = leftOut.length;
  const mean = sum(leftOut) / n;
  const jackknife = (((n - 1) / n) * sum(leftOut.map((estimate) => (estimate - mean) ** 2))) / (1 - r * r) ** 2;
  if (n < 4 || !Number.isFinite(jackknife)) return null;
  const [z, atEstimate] = [Math.atanh(r), Math.max(jackknife, nullVariance)];
  const skewness = shapeOf(margins.rows, n).skewness * shapeOf(margins.columns, n).skewness;
  function varianceAt(tried: number): number {
    if (tried * z <= 0) return nullVariance * (1 + Math.max(0, skewness * tried));
    return atEstimate - (atEstimate - nullVariance) * Math.max(0, 1 - tried / z) ** 2;
  }
  const t = studentQuantile((1 - confidence) / 2, n - 2);
  const isKept = (tried: number): boolean => (tried - z) ** 2 <= t * t * varianceAt(tried);
  const limitToward = (end: number): number => Math.tanh(lastWhere(isKept, z, end * z < 0 && !isKept(0) ? 0 : end));
  return { lower: limitToward(-FAR), upper: limitToward(FAR) };
}
