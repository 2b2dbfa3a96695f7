import type { EngineContext } from "../context";
import { cheapestCount, distributionKey } from "../distributions/kruskal-wallis";
import { layoutOf, scoresByPosition, type Layout } from "../distributions/kruskal-wallis/layout";
import { logChanceOfGreatest } from "../distributions/kruskal-wallis/most-extreme";
import { uDistribution } from "../distributions/mann-whitney";
import { spreadOfTable } from "../distributions/table-statistics";
import { simulateTail, type Shuffle } from "../simulation";
import { spreadShuffle } from "../simulation/statistics/spread";
import { isKruskalWallisCurveClose } from "./curve-error";
import { rankGroups } from "./group-ranking";
import { chiSquareSignificance, spreadOfGroups } from "./many-groups";
import type { PermutationMethod, Significance } from "./method";
import { permutationSignificance, unlessBelow } from "./permutation";
import { byMethod, logPValue, statisticAt } from "./significance";

export interface KruskalWallis {
  /** Corrected for ties, and 0 where all values are tied. */
  h: number;
  df: number;
  total: number;
  epsilonSquared: number;
  /** For each group, in the order given. */
  sizes: number[];
  rankSums: number[];
  meanRanks: number[];
  /** The sizes of all tie groups, single values included, in rising order of value. */
  tieSizes: Float64Array;
  /** Of the pooled midranks, with the divisor N − 1. */
  rankVariance: number;
  /** H in the units of its exact distribution: see `Layout`. */
  spread: number;
}

/** For two or more groups, none of them empty. */
export function kruskalWallis(groups: Float64Array[]): KruskalWallis {
  const { total, sizes, rankSums, tieSizes } = rankGroups(groups);
  let squares = 0;
  for (let level = 0, below = 0; level < tieSizes.length; below += tieSizes[level++]) {
    squares += tieSizes[level] * (below + (tieSizes[level] - total) / 2) ** 2;
  }
  const rankVariance = squares / (total - 1);
  const deviations = rankSums.map((rankSum, group) => 2 * rankSum - sizes[group] * (total + 1));
  const spread = spreadOfGroups(deviations, sizes);
  const h = spread === 0 ? 0 : spread / (4 * rankVariance);
  const meanRanks = rankSums.map((rankSum, group) => rankSum / sizes[group]);
  const epsilonSquared = Math.min(1, h / (total - 1));
  return { h, df: sizes.length - 1, total, epsilonSquared, sizes, rankSums, meanRanks, tieSizes, rankVariance, spread };
}

/** Dunn's z for first − second on the joint ranks, corrected for ties. */
export function dunnZ({ meanRanks, sizes, rankVariance }: KruskalWallis, first: number, second: number): number {
  const difference = meanRanks[first] - meanRanks[second];
  return difference === 0 ? 0 : difference / Math.sqrt(rankVariance * (1 / sizes[first] + 1 / sizes[second]));
}

/** For each number of groups, `auto` is exact up to this many values in all, or this many in each group. */
const PROMISED: Partial<Record<number, { total: number; each: number }>> = {
  3: { total: 30, each: 12 },
  4: { total: 20, each: 6 },
  5: { total: 15, each: 4 },
  6: { total: 0, each: 3 },
};

export function kruskalWallisShuffle(layout: Layout): Shuffle {
  const scores = scoresByPosition(layout).map((score) => layout.base + layout.unit * score);
  return spreadShuffle(distributionKey(layout), scores, layout.sizes);
}

async function byMannWhitney(
  { sizes, rankSums, tieSizes }: KruskalWallis,
  method: "auto" | "exact",
  context: EngineContext,
): Promise<Significance> {
  const [n, m] = [Math.min(...sizes), Math.max(...sizes)];
  const distribution = uDistribution(n, m, tieSizes);
  const distance = Math.abs(rankSums[0] - (sizes[0] * (n + m + 1)) / 2);
  const statistic = statisticAt(distribution, distribution.mean - distance);
  const found = await byMethod(distribution, method, context, (nullDistribution) =>
    logPValue(nullDistribution, statistic, "two-sided-distance"),
  );
  return { logP: found.value, method: found.method };
}

export async function kruskalWallisSignificance(
  statistic: KruskalWallis,
  method: PermutationMethod,
  context: EngineContext,
): Promise<Significance> {
  const { h, df, total, sizes, tieSizes, spread } = statistic;
  const curve = chiSquareSignificance(h, df);
  if (method === "asymptotic") return curve;
  if (spread === 0) return { logP: 0, method: "exact" };
  if (df === 1 && method !== "simulation") return byMannWhitney(statistic, method, context);
  const layout = layoutOf(sizes, tieSizes);
  const count = method === "simulation" ? null : cheapestCount(layout);
  const promised = PROMISED[sizes.length];
  const margins = { rows: Float64Array.from(layout.sizes), columns: tieSizes };
  const shuffle = (): Shuffle => kruskalWallisShuffle(layout);
  return permutationSignificance(
    {
      exactWork: count?.work ?? Infinity,
      isExactPromised: promised !== undefined && (total <= promised.total || Math.max(...sizes) <= promised.each),
      logExactP: () => count!.logUpper(spread, context),
      simulate: () => simulateTail(shuffle(), spread, "upper", context),
      curve,
      isCurveClose: isKruskalWallisCurveClose(margins),
      table: {
        margins,
        statisticOf: spreadOfTable,
        value: spread,
        alternative: "greater",
        areRowsOrdered: false,
        shuffle,
      },
    },
    method,
    context,
  );
}

/**
 * The smallest p that these sizes and ties allow; null where it is below alpha. Also null, without a search, for tied
 * data in 15 or more groups of many distinct sizes.
 */
export async function smallestKruskalWallisP(
  { sizes, tieSizes, total }: KruskalWallis,
  alpha: number,
  context: EngineContext,
): Promise<number | null> {
  context.announce(50 * total);
  return unlessBelow(alpha, tieSizes.length === 1 ? 0 : logChanceOfGreatest(layoutOf(sizes, tieSizes)));
}
