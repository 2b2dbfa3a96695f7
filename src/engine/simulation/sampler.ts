import type { Random } from "./random";

/** Which values are extreme: the high, the low, or those far from zero. */
export type Tail = "upper" | "lower" | "both";

/** Turns a statistic so that greater is more extreme. */
export const extremity = (value: number, tail: Tail): number =>
  tail === "upper" ? value : tail === "lower" ? -value : Math.abs(value);

const SLACK = 1e-11;

/** Just below `value`, so that an arrangement that equals it but for rounding counts as at least as extreme. */
export const justBelow = (value: number): number => value * (value > 0 ? 1 - SLACK : 1 + SLACK);

/** A Markov chain's instructions, and its tally of the moves that it tried and of those that the floor refused. */
export interface Walk {
  random: Random;
  tail: Tail;
  /** No move may take the extremity below this. */
  floor: number;
  /** How large a move may be, from 1 to the sampler's `widestReach`. */
  reach: number;
  tried: number;
  refused: number;
}

/** A statistic that depends on the groups' sums of scores, or nearly so, which lets its draws be tilted toward the tail. */
export interface ScoreSums {
  /** Groups are shuffled within each stratum, whose scores rise and sum to 0. */
  strata: { scores: ArrayLike<number>; sizes: number[] }[];
  /** The statistic rises with the total of the sums times these. Without them, it rises with the sums' distance from 0. */
  weights?: Float64Array;
  measure(deal: { sums: Float64Array; groupsByPosition(): Int32Array }, random: Random): number;
  measureWork: number;
}

/** The arrangements of a null hypothesis, as orders of labels or as cross tables. Work is in the units of `Announce`. */
export interface Sampler {
  /** Names the statistic, its sizes and its tie pattern, and nothing else of the data. */
  key: string;
  /** Any one arrangement. */
  start: Int32Array;
  /** Replaces an arrangement by a random one. */
  randomize(arrangement: Int32Array, random: Random): void;
  measure(arrangement: Int32Array): number;
  /** The statistic of a random arrangement. */
  draw(random: Random): number;
  /** Makes Metropolis moves on the arrangement last measured, whose statistic is `value`, and returns the new one. */
  stir(arrangement: Int32Array, value: number, walk: Walk, moves: number): number;
  scoreSums?(): ScoreSums;
  widestReach: number;
  /** About how many moves it takes to forget a statistic, at a depth of −log p. It has no part in the error reported. */
  memoryAt(depth: number): number;
  measureWork: number;
  drawWork: number;
  moveWork: number;
}
