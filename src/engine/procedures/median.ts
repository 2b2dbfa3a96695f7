import { hypergeometricDistribution } from "../distributions/hypergeometric";
import { NoAnswer } from "../errors";
import { midpoint } from "../math/decimal";
import { indexReaching } from "../math/sums";
import type { Ranking } from "./ranking";
import { statisticAt, type Statistic } from "./significance";

export const MEDIAN_RULES = ["above", "below", "drop"] as const;
export type MedianRule = (typeof MEDIAN_RULES)[number];

export interface MedianSplit {
  /** V, the number of x's below the pooled median, and its distribution. */
  statistic: Statistic;
  median: number;
  /** The number of values that equal the median. */
  atMedian: number;
  x: { below: number; above: number };
  y: { below: number; above: number };
}

export function splitAtMedian({ x: xs, y: ys, values, sizes, xCounts }: Ranking, rule: MedianRule): MedianSplit {
  const middle = (xs.length + ys.length + 1) / 2;
  const [low, high] = [indexReaching(sizes, Math.floor(middle)), indexReaching(sizes, Math.ceil(middle))];
  const median = midpoint(values[low], values[high]);
  const [x, y] = [0, 1].map(() => ({ below: 0, above: 0 }));
  sizes.forEach((size, k) => {
    const side = k < high ? "below" : k > low ? "above" : rule;
    if (side === "drop") return;
    x[side] += xCounts[k];
    y[side] += size - xCounts[k];
  });
  const [n, m, below] = [x.below + x.above, y.below + y.above, x.below + y.below];
  const margins = { "below it": below, "above it": n + m - below, "in x": n, "in y": m };
  const empty = Object.entries(margins).find(([, count]) => count === 0);
  if (empty) {
    throw new NoAnswer(
      `So many values equal the pooled median (${median}) that at_median = "${rule}" leaves none ${empty[0]}. ` +
        `Try another at_median ("above", "below" or "drop"), or MWU.TEST.`,
    );
  }
  const statistic = statisticAt(hypergeometricDistribution(n, m, below), x.below);
  return { statistic, median, atMedian: low === high ? sizes[low] : 0, x, y };
}

/** Pearson's chi-square for the 2 × 2 table, with or without Yates's correction. */
export function chiSquare({ x, y }: MedianSplit, withYates: boolean): number {
  const total = x.below + x.above + y.below + y.above;
  const gap = Math.max(0, Math.abs(x.below * y.above - x.above * y.below) - (withYates ? total / 2 : 0));
  return (total * gap * gap) / ((x.below + x.above) * (y.below + y.above) * (x.below + y.below) * (x.above + y.above));
}
