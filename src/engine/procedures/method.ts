/** The methods of the tests whose distribution is counted where that is feasible, and simulated beyond. */
export const PERMUTATION_METHODS = ["auto", "exact", "simulation", "asymptotic"] as const;
export type PermutationMethod = (typeof PERMUTATION_METHODS)[number];

export type MethodUsed =
  "exact" | "simulation" | "saddlepoint" | "normal" | "normal-uncorrected" | "chi-square" | "t" | "kolmogorov";

/** A p-value, and how it was found. */
export interface Significance {
  /** The natural log, which holds where p itself would underflow. */
  logP: number;
  method: MethodUsed;
  /** The standard error of a simulated p, as a share of p. */
  relativeError?: number;
  /** The number of a simulation's random arrangements, unless it went by splitting. */
  draws?: number;
  /** They were drawn toward the tail and weighted, by importance sampling. */
  isWeighted?: boolean;
  /** The simulation pooled neighbouring values into bands. */
  isBanded?: boolean;
  /** All that is sure is that p is below 1e-12. The digits are those of a curve that is not close there. */
  isOnlyVerySmall?: boolean;
}
