import type { Announce } from "../context";

/** Natural logs of P(S ≤ x) and P(S ≥ x), for x on the distribution's lattice and inside its range. */
export interface Tails {
  logLower(x: number): number;
  logUpper(x: number): number;
}

/** The null distribution of a statistic S, which takes values from `min` to `max` in multiples of `step`. */
export interface Distribution {
  /** Names the distribution, its sizes and its tie pattern, and nothing else of the data. */
  key: string;
  mean: number;
  variance: number;
  min: number;
  max: number;
  step: number;
  /** True where the upper tail is known to mirror the lower, so that one serves for both. */
  isSymmetric?: boolean;
  /** Present where the whole distribution is cheap to count: its masses, from `min` upward. */
  countAll?: (announce: Announce) => Float64Array;
  /** True where one tail is far less work than that table, which then serves only to show the whole distribution. */
  isTableCostly?: boolean;
  /** Exact tails, which may reuse work from one call to the next. They throw OutOfReach past the work limit. */
  exactTails(announce: Announce): Tails;
  /** Present where the exact tails can be out of reach. */
  saddlepointTails?: (announce: Announce) => Tails;
}

/** The tails of a distribution that is symmetric about its mean, from its lower tail. */
export const symmetricTails = (mean: number, logLower: (x: number) => number): Tails => ({
  logLower,
  logUpper: (x) => logLower(2 * mean - x),
});
