// The bounds that make the inversion exact to rounding: on aliasing, and on the points that are left out.

/** Each source of error stays below this share of the nominal result. */
const TOLERANCE = 3e-14;

/** Terms below e^(−cut) do not count. */
export const cutFor = (nominal: number): number => -Math.log(TOLERANCE * nominal);

/** The points left out add up, through the tail's kernel, to at most this many times the largest, as a log. */
export const logKernelWeight = (rate: number): number => Math.log(1 + Math.log1p(1 / rate) / Math.PI);

/** The tilted tail of a smooth distribution, by Mills's ratio. */
export const nominalTail = (rate: number, deviation: number): number => 1 / (1 + 2.5 * rate * deviation);

/** Bernstein's inequality: a sum of Bernoulli trials is further than this from its mean with chance below e^(−cut). */
export const countReach = (variance: number, cut: number): number =>
  cut / 3 + Math.sqrt((cut * cut) / 9 + 2 * cut * variance);

export interface TiltedDistribution {
  rate: number;
  mean: number;
  deviation: number;
  /** log E[e^(λ(S − mean))] under the tilt. */
  cumulant(lambda: number): number;
}

/** Chernoff's bound on how far from its mean the tilted distribution reaches, with the best λ of a halving sequence. */
function reach(tilted: TiltedDistribution, firstLambda: number, cut: number): { distance: number; lambda: number } {
  let best = { distance: Infinity, lambda: firstLambda };
  // The distance is at least cut/λ, so the halving stops where that leaves little to gain.
  for (let lambda = firstLambda; cut / Math.abs(lambda) < 0.9 * best.distance && lambda !== 0; lambda /= 2) {
    const distance = (cut + tilted.cumulant(lambda)) / Math.abs(lambda);
    if (distance < best.distance) best = { distance, lambda };
  }
  return best;
}

export interface Sampling {
  /** The number of points on the circle. */
  period: number;
  /**
   * The trapezoid rule adds e^(−rate·period)·P(S ≤ s + period), and so on, to the tail at s. True where those
   * probabilities are 1, so that the terms are known; otherwise the terms are negligible.
   */
  hasKnownAlias: boolean;
}

/** An odd number of points that leaves no unknown aliasing in tails from `lowest` to `highest`. */
export function chooseSampling(tilted: TiltedDistribution, lowest: number, highest: number, cut: number): Sampling {
  const lambda = Math.sqrt(2 * cut) / tilted.deviation;
  const [above, below] = [reach(tilted, lambda, cut), reach(tilted, -lambda, cut)];
  const points = Math.max(tilted.mean - lowest + above.distance, highest - tilted.mean + below.distance);
  return { period: 2 * Math.ceil(points / 2) + 1, hasKnownAlias: above.lambda > tilted.rate };
}

/**
 * For few draws from many items. With odds x, the coefficient of wⁿ in ∏(1 + w·x·e^(iφ)) is at most
 * ρ⁻ⁿ·exp(ρR + ρ²Σx²/2) for any ρ, where R = |Σx·e^(iφ)|. Returns the R below which that is under e^logLevel;
 * it is negative where there is none.
 */
export function negligibleResultant(draws: number, squaredOdds: number, logLevel: number): number {
  if (!(squaredOdds < 1e100)) return -1;
  let low = -50;
  let high = 50;
  while (high - low > 1e-3) {
    const logRho = (low + high) / 2;
    if (draws * (1 - logRho) - logLevel > (Math.exp(2 * logRho) * squaredOdds) / 2) low = logRho;
    else high = logRho;
  }
  const rho = Math.exp(low);
  return (logLevel + draws * low) / rho - (rho * squaredOdds) / 2;
}
