import { HalfTables } from "./half-tables";
import { spreadOf, type Layout } from "./layout";
import type { Pool } from "./pool";
import { Histogram, type SumTable } from "./subset-sums";

/** The spreads of two groups in rising order, each followed by the ways to reach it or more. At `end` come ∞ and 0. */
export interface PairDistribution {
  entries: Float64Array;
  end: number;
}

export const NO_PAIR: PairDistribution = { entries: Float64Array.of(0, 1, Infinity, 0), end: 2 };

/** The ways in which the spreads of two independent pairs add up to `edge` or more. */
export function waysToReach({ entries: left, end }: PairDistribution, other: PairDistribution, edge: number): number {
  const right = other.entries;
  let ways = 0;
  // As the left spread rises, more of the right ones will do. The steps are sums, since a branch would be a coin toss.
  for (let i = 0, j = other.end - 2; i < end && j >= 0;) {
    const isEnough = +(left[i] + right[j] >= edge);
    ways += isEnough * left[i + 1] * (right[j + 1] - right[j + 3]);
    j -= 2 * isEnough;
    i += 2 - 2 * isEnough;
  }
  return ways;
}

function takeFrom(ways: Float64Array, sum: number): number {
  const found = ways[sum];
  ways[sum] = 0;
  return found;
}

/** The ways to divide any selection of the values between two groups, from the sums that each half of it can make. */
export class Pair {
  private readonly histogram: Histogram;
  private readonly lows: HalfTables;
  private readonly highs: HalfTables;
  private readonly distribution: PairDistribution;

  /** `start` has the sums that the smaller group can take of any values that the pair has already. */
  constructor(
    private readonly layout: Layout,
    pool: Pool,
    private readonly smaller: number,
    private readonly larger: number,
    start?: SumTable,
  ) {
    this.histogram = new Histogram(smaller * layout.scores[layout.scores.length - 1]);
    this.lows = new HalfTables(pool, "low", smaller, this.histogram, start);
    this.highs = new HalfTables(pool, "high", smaller, this.histogram);
    this.distribution = { entries: new Float64Array(2 * this.histogram.ways.length + 2), end: 0 };
  }

  /** For a selection numbered as in `Pool`. The next call overwrites the result. */
  distributionOf(low: number, high: number, scoreSum: number): PairDistribution {
    const { layout, smaller, larger, histogram, distribution } = this;
    histogram.fill(this.lows.of(low), this.highs.of(high), smaller, smaller === larger);
    const { ways, first, last } = histogram;
    const { entries } = distribution;
    // The spread is least where the groups have equal means, and rises with the square of the distance from there.
    const centre = (scoreSum * smaller) / (smaller + larger);
    const least = spreadOf(layout, smaller + larger, scoreSum);
    const rise = layout.unit ** 2 * (1 / smaller + 1 / larger);
    let end = 0;
    for (let down = Math.floor(centre) | 0, up = down + 1; down >= first || up <= last;) {
      const lead = (up + down) * (smaller + larger) - 2 * scoreSum * smaller;
      const distance = lead < 0 ? up - centre : centre - down;
      let found = 0;
      if (lead >= 0 && down-- >= first) found += takeFrom(ways, down + 1);
      if (lead <= 0 && up++ <= last) found += takeFrom(ways, up - 1);
      entries[end] = least + rise * distance * distance;
      entries[end + 1] = found;
      end += 2 * +(found > 0);
    }
    entries[(distribution.end = end)] = Infinity;
    entries[end + 1] = 0;
    for (let i = end - 1, atLeast = 0; i > 0; i -= 2) entries[i] = atLeast += entries[i];
    return distribution;
  }
}
