import type { Side } from "../distributions/critical-value";
import type { NullDistribution } from "../distributions/null-distribution";
import { difference, midpoint } from "../math/decimal";
import type { OrderStatistics } from "./pairwise";
import { criticalValues, isTwoSided, probabilityOf, reverse, type Alternative } from "./significance";

export interface Limits {
  lower: number;
  upper: number;
}

export interface Interval {
  /** Null for an open end. */
  lower: number | null;
  upper: number | null;
  /** The confidence actually reached, which is below the one asked for only where that is out of reach. */
  level: number;
}

export type Estimate = Interval & { estimate: number };

export const middleOf = ({ count, at }: OrderStatistics): number =>
  count % 2 ? at((count + 1) / 2) : midpoint(at(count / 2), at(count / 2 + 1));

/**
 * The interval between two order statistics, where `nullDistribution` is that of the number that lie below the true
 * value.
 */
export async function orderInterval(
  statistics: OrderStatistics,
  nullDistribution: NullDistribution,
  confidence: number,
  alternative: Alternative,
): Promise<Interval> {
  const alpha = difference(1, confidence);
  const ends = { lower: 0, upper: statistics.count };
  const miss = async (side: Side, count: number | null): Promise<number> =>
    count === null ? 0 : Math.exp(await nullDistribution.logTail(side, count));
  const critical = await criticalValues(nullDistribution, alpha, reverse(alternative));
  // Where one end of a lopsided distribution overspends its half of alpha, the other gets only what is left.
  for (const [short, other] of isTwoSided(alternative)
    ? ([
        ["lower", "upper"],
        ["upper", "lower"],
      ] as const)
    : []) {
    if (critical[short] !== null || critical[other] === null) continue;
    const left = alpha - (await miss(short, ends[short]));
    critical[other] = left > 0 ? await nullDistribution.criticalValue(other, left) : null;
  }
  const lowerCount = alternative === "less" ? null : (critical.lower ?? ends.lower);
  const upperCount = alternative === "greater" ? null : (critical.upper ?? ends.upper);
  const [missBelow, missAbove] = [await miss("lower", lowerCount), await miss("upper", upperCount)];
  return {
    lower: lowerCount === null ? null : statistics.at(lowerCount + 1),
    upper: upperCount === null ? null : statistics.at(upperCount),
    level: probabilityOf(Math.log(Math.max(0, difference(1, missBelow, missAbove)))),
  };
}
