import gammaln from "@stdlib/math-base-special-gammaln";
import { continuedFraction } from "./continued-fraction";
import { logComplement } from "./sums";

/** log B(a, ½). For a large a, a series, since the difference of log gammas would lose its digits. */
function logBetaHalf(a: number): number {
  const logRatio = a < 200 ? gammaln(a) - gammaln(a + 0.5) : 1 / (8 * a) - 1 / (192 * a ** 3) - Math.log(a) / 2;
  return Math.log(Math.PI) / 2 + logRatio;
}

/** The incomplete beta function over xᵃ(1 − x)ᵇ, for x below about a/(a + b). */
export function betaFraction(x: number, a: number, b: number): number {
  const term = (index: number): [number, number] => {
    const m = Math.floor(index / 2);
    const numerator = index % 2 === 0 ? m * (b - m) : -(a + m) * (a + b + m);
    return [(numerator * x) / ((a + index - 1) * (a + index)), 1];
  };
  return 1 / (a * continuedFraction(1, term));
}

/** log P(T ≥ t), also where that is too small for a double. The degrees of freedom need not be whole. */
export function logStudentUpper(t: number, df: number): number {
  if (t < 0) return logComplement(logStudentUpper(-t, df));
  if (t === Infinity) return -Infinity;
  const [a, odds] = [df / 2, (t * t) / df];
  const logFactor = -a * Math.log1p(odds) - Math.log1p(1 / odds) / 2 - logBetaHalf(a);
  const logBothTails =
    odds > 1.5 / (a + 1)
      ? logFactor + Math.log(betaFraction(1 / (1 + odds), a, 0.5))
      : logComplement(logFactor + Math.log(betaFraction(odds / (1 + odds), 0.5, a)));
  return logBothTails - Math.LN2;
}

/** The t with P(T ≤ t) = p, by bisection. */
export function studentQuantile(p: number, df: number): number {
  if (p === 0.5) return 0;
  if (p > 0.5) return -studentQuantile(1 - p, df);
  const isBeyond = (t: number): boolean => logStudentUpper(t, df) <= Math.log(p);
  let [low, high] = [0, 1];
  while (high < Infinity && !isBeyond(high)) [low, high] = [high, 2 * high];
  while (high - low > 1e-15 * high) {
    const middle = (low + high) / 2;
    if (isBeyond(middle)) high = middle;
    else low = middle;
  }
  return -high;
}
