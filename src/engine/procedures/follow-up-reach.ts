import { logMultinomial } from "../math/masses";
import { normalCdf } from "../math/normal";
import { sum } from "../math/sums";
import { closedLogP, type Closure } from "./closed-testing";

// The smallest adjusted p that each follow-up could give for groups of these sizes, with no ties and none overlapping.

export interface Layout extends Closure {
  sizes: number[];
  pairs: [number, number][];
}

/** The smallest p of the exact test of some groups alone: any order of them is as extreme. */
function logSmallest({ sizes, areMatched }: Layout, groups: number[]): number {
  const logOrders = logMultinomial(groups.map(() => 1));
  return logOrders - (areMatched ? sizes[0] * logOrders : logMultinomial(groups.map((group) => sizes[group])));
}

export const smallestByClosedTesting = (layout: Layout): number =>
  Math.exp(Math.min(...layout.pairs.map((pair) => closedLogP(pair, layout, (groups) => logSmallest(layout, groups)))));

export const smallestByHolm = (layout: Layout): number =>
  layout.pairs.length * Math.exp(Math.min(...layout.pairs.map((pair) => logSmallest(layout, pair))));

/** With Holm's adjustment, and the two groups at opposite ends of the ranks. */
export function smallestByDunn({ sizes, pairs, areMatched }: Layout): number {
  const [k, total] = [sizes.length, sum(sizes)];
  const zOf = (n: number, m: number): number =>
    areMatched
      ? (k - 1) / Math.sqrt((k * (k + 1)) / (6 * n))
      : (total - (n + m) / 2) / Math.sqrt(((total * (total + 1)) / 12) * (1 / n + 1 / m));
  return 2 * pairs.length * normalCdf(-Math.max(...pairs.map(([first, second]) => zOf(sizes[first], sizes[second]))));
}
