import type { EngineContext } from "../context";
import { uDistribution } from "../distributions/mann-whitney";
import { exactNull } from "../distributions/null-distribution";
import { untiedUDistribution } from "../distributions/untied-u";
import { lastWhere } from "../math/bisection";
import { normalQuantile } from "../math/normal";
import { middleOf, orderInterval, type Estimate } from "./interval";
import { pairwiseDifferences } from "./pairwise";
import { rankSum, type Ranking } from "./ranking";
import { statisticAt, type Alternative, type Statistic } from "./significance";

/** The number of pairs with x > y, a tie as one half. */
export const uOf = (ranking: Ranking): number => rankSum(ranking) - (ranking.x.length * (ranking.x.length + 1)) / 2;

export const uStatistic = (ranking: Ranking): Statistic =>
  statisticAt(uDistribution(ranking.x.length, ranking.y.length, ranking.sizes), uOf(ranking));

/**
 * The Hodges–Lehmann shift between two sorted samples. Its interval uses the untied distribution, which ties make
 * cautious.
 */
export async function shiftEstimate(
  { x, y }: Pick<Ranking, "x" | "y">,
  confidence: number,
  alternative: Alternative,
  context: EngineContext,
): Promise<Estimate> {
  context.announce(2000 * (x.length + y.length));
  const shifts = pairwiseDifferences(x, y);
  const nullDistribution = exactNull(untiedUDistribution(x.length, y.length), context);
  return { estimate: middleOf(shifts), ...(await orderInterval(shifts, nullDistribution, confidence, alternative)) };
}

/** U/nm, which estimates P(x > y), with its interval. */
export function effectEstimate(
  ranking: Ranking,
  confidence: number,
): { estimate: number; lower: number; upper: number } {
  const [n, m] = [ranking.x.length, ranking.y.length];
  const estimate = uOf(ranking) / (n * m);
  return { estimate, ...newcombeInterval(estimate, n * m, (n + m) / 2 - 1, confidence) };
}

/**
 * Newcombe's score interval (2006, method 5) for a chance estimated from so many pairs, where k is the mean size less
 * 1.
 */
export function newcombeInterval(
  estimate: number,
  pairs: number,
  k: number,
  confidence: number,
): { lower: number; upper: number } {
  const z = normalQuantile((1 - confidence) / 2);
  const variance = (theta: number): number =>
    (theta * (1 - theta) * (1 + (k * (1 - theta)) / (2 - theta) + (k * theta) / (1 + theta))) / pairs;
  const limitToward = (end: number): number =>
    lastWhere((theta) => (theta - estimate) ** 2 <= z * z * variance(theta), estimate, end);
  return { lower: limitToward(0), upper: limitToward(1) };
}
