import type { EngineContext } from "../context";
import { signedRankDistribution, untiedSignedRankDistribution } from "../distributions/signed-rank";
import { allZeros } from "./differences";
import { middleOf, orderInterval, type Estimate } from "./interval";
import type { MethodUsed } from "./method";
import { walshAverages } from "./pairwise";
import { rank, rankSum, sorted, type Ranking } from "./ranking";
import { byMethod, statisticAt, type Alternative, type Statistic } from "./significance";

export const ZERO_RULES = ["drop", "pratt"] as const;
export type ZeroRule = (typeof ZERO_RULES)[number];

export interface SignedRanks {
  /** T⁺ and its distribution. */
  statistic: Statistic;
  /** The number of differences that were ranked. */
  n: number;
  positiveSum: number;
  negativeSum: number;
  /** The sizes of the positive differences as x, and of the negative ones as y. */
  ranking: Ranking;
}

/** Pratt's rule ranks the zeros and then leaves their ranks out; Wilcoxon's drops them first. */
export function signedRanks(differences: Float64Array, zeroRule: ZeroRule): SignedRanks {
  const ranking = rank(
    differences.filter((d) => d > 0),
    differences.filter((d) => d < 0).map(Math.abs),
  );
  const nonzero = ranking.x.length + ranking.y.length;
  if (nonzero === 0) throw allZeros(differences.length);
  const rankedZeros = zeroRule === "pratt" ? differences.length - nonzero : 0;
  const isPlain = rankedZeros === 0 && ranking.sizes.length === nonzero;
  const distribution = isPlain
    ? untiedSignedRankDistribution(nonzero)
    : signedRankDistribution(ranking.sizes, rankedZeros);
  const positiveSum = rankSum(ranking, rankedZeros);
  const statistic = statisticAt(distribution, positiveSum);
  return { statistic, n: nonzero + rankedZeros, positiveSum, negativeSum: distribution.max - positiveSum, ranking };
}

/** The median of the Walsh averages of all the differences, zeros too. Its interval uses the untied distribution. */
export async function pseudomedianEstimate(
  differences: Float64Array,
  confidence: number,
  alternative: Alternative,
  context: EngineContext,
): Promise<Estimate & { method: MethodUsed }> {
  context.announce(2000 * differences.length);
  const averages = walshAverages(sorted(differences));
  const { value, method } = await byMethod(
    untiedSignedRankDistribution(differences.length),
    "auto",
    context,
    (nullDistribution) => orderInterval(averages, nullDistribution, confidence, alternative),
  );
  return { estimate: middleOf(averages), ...value, method };
}
