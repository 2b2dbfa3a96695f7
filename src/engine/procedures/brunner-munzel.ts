import { placementSpread, studentize } from "../distributions/placements";
import { NoAnswer } from "../errors";
import type { Limits } from "./interval";
import { effectEstimate, uOf } from "./mann-whitney";
import { wilsonInterval } from "./proportions";
import { rank, type Ranking } from "./ranking";

export interface BrunnerMunzel {
  ranking: Ranking;
  /** Positive where x is the greater. Infinite where the samples are apart, and 0 where all values tie. */
  w: number;
  /** Satterthwaite's. Null in those two cases, in which the spread is estimated as 0. */
  df: number | null;
  /** P(x > y), a tie as one half, and its standard error. */
  effect: number;
  standardError: number;
}

/** U over a standard error that does not assume equal spreads (Brunner and Munzel, 2000). */
export function brunnerMunzel(x: Float64Array, y: Float64Array): BrunnerMunzel {
  if (Math.min(x.length, y.length) < 2) {
    throw new NoAnswer(
      "The Brunner–Munzel test needs at least two values in each sample, to estimate its spread. Use the Mann–Whitney test.",
    );
  }
  const ranking = rank(x, y);
  const { sizes, xCounts } = ranking;
  const [n, m, u] = [x.length, y.length, uOf(ranking)];
  const [ofX, ofY] = [xCounts, sizes.map((size, i) => size - xCounts[i])].map((counts) =>
    placementSpread(counts, sizes),
  );
  const spread = ofX + ofY;
  return {
    ranking,
    w: studentize(n, m, 2 * u, spread),
    df: spread > 0 ? spread ** 2 / (ofX ** 2 / (n - 1) + ofY ** 2 / (m - 1)) : null,
    effect: u / (n * m),
    standardError: Math.sqrt(spread) / (2 * n * m),
  };
}

/**
 * A score interval: the θ with (θ̂ − θ)² = z²·SE²·θ(1 − θ)/(θ̂(1 − θ̂)), which is Wilson's for the number of trials
 * that has this standard error. With no spread to go on, it is Newcombe's, as for Mann and Whitney's test.
 */
export function brunnerMunzelInterval(
  { ranking, df, effect, standardError }: BrunnerMunzel,
  confidence: number,
): Limits {
  if (df === null) {
    const { lower, upper } = effectEstimate(ranking, confidence);
    return { lower, upper };
  }
  return wilsonInterval(effect, (effect * (1 - effect)) / standardError ** 2, confidence);
}
