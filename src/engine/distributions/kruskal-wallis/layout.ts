import { gcd } from "../../math/integers";
import { doubledMidranks } from "../score-sum";

/**
 * What the distribution of Kruskal and Wallis's statistic depends on. The statistic is taken as its spread, Σ D²/size
 * over the groups, where D is the sum of a group's doubled midranks less its mean, and so a whole number.
 */
export interface Layout {
  /** In rising order. */
  sizes: number[];
  tieSizes: Float64Array;
  /** For each tie group, the least whole number with D = Σ (base + unit · score). */
  scores: Float64Array;
  base: number;
  unit: number;
}

export function layoutOf(sizes: number[], tieSizes: Float64Array): Layout {
  const ranks = doubledMidranks(tieSizes);
  const unit = ranks.reduce((divisor, rank) => (divisor === 1 ? 1 : gcd(divisor, rank - ranks[0])), 0) || 1;
  return {
    sizes: sizes.slice().sort((a, b) => a - b),
    tieSizes,
    scores: ranks.map((rank) => (rank - ranks[0]) / unit),
    base: ranks[0] - sizes.reduce((a, b) => a + b) - 1,
    unit,
  };
}

/** One group's part of the spread. */
export function spreadOf({ base, unit }: Layout, size: number, scoreSum: number): number {
  const deviation = size * base + unit * scoreSum;
  return (deviation * deviation) / size;
}

/** The score of every value, in rising order. */
export function scoresByPosition({ sizes, tieSizes, scores }: Layout): Float64Array {
  const all = new Float64Array(sizes.reduce((a, b) => a + b));
  for (let level = 0, at = 0; level < scores.length; level++) {
    for (const end = at + tieSizes[level]; at < end; at++) all[at] = scores[level];
  }
  return all;
}
