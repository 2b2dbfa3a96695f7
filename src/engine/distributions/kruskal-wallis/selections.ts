import { spreadOf, type Layout } from "./layout";
import { NO_PAIR, Pair, waysToReach, type PairDistribution } from "./pair";
import { anchorsOf, Pool } from "./pool";
import { NO_VALUES, sumTable, type SumTable } from "./subset-sums";

// One tail, group by group. The two smallest groups take a selection of the values together, any middle groups take
// theirs one by one, and the two largest have the rest. Each pair's share has a distribution of its own, and the two
// distributions meet in one pass. The work goes by the number of selections, which ties make fewer.

/** The sums that the smallest group can take of the anchors, weighted. */
function anchoredSums(groups: number, anchors: number[]): SumTable {
  const [first, second] = anchors;
  if (anchors.length === 0) return NO_VALUES;
  if (anchors.length === 1) return sumTable([[[0, groups - 1]], [[first, 1]]]);
  const [together, apart] = [groups / 2, (groups * (groups - 1)) / 2];
  return sumTable([[[0, together]], anchors.map((score) => [score, apart]), [[first + second, together]]]);
}

/** The number of ways to a spread of at least `edge`, for three or more groups. */
export function countSelections(layout: Layout, edge: number, tick: () => void): number {
  const { sizes, scores } = layout;
  const groups = sizes.length;
  const pool = new Pool(layout);
  const lastPair = new Pair(layout, pool, sizes[groups - 2], sizes[groups - 1]);
  const lowCount = pool.low + 1;
  const known = new Map<number, PairDistribution>();

  /** With five groups or more, the same values are left for the last pair again and again. */
  function ofLastPair(): PairDistribution {
    if (groups < 5) return lastPair.distributionOf(pool.low, pool.high, pool.scoreSum);
    const selection = pool.low + lowCount * pool.high;
    let distribution = known.get(selection);
    if (!distribution) {
      const { entries, end } = lastPair.distributionOf(pool.low, pool.high, pool.scoreSum);
      known.set(selection, (distribution = { entries: entries.slice(0, end + 2), end }));
    }
    return distribution;
  }

  function fromGroup(group: number, ofFirstPair: PairDistribution, needed: number): number {
    if (group === groups - 2) {
      tick();
      return waysToReach(ofFirstPair, ofLastPair(), needed);
    }
    const [size, before, level] = [sizes[group], pool.scoreSum, pool.lowestLevel];
    const anchors = size === sizes[groups - 1] ? 1 : 0;
    let total = 0;
    pool.take(level, anchors);
    pool.forEachSelection(size - anchors, (ways) => {
      total += ways * fromGroup(group + 1, ofFirstPair, needed - spreadOf(layout, size, before - pool.scoreSum));
    });
    pool.take(level, -anchors);
    return anchors ? total * (groups - group) : total;
  }

  if (groups === 3) return fromGroup(0, NO_PAIR, edge);
  const { scoreSum } = pool;
  const anchors = Array.from({ length: anchorsOf(sizes) }, () => {
    const level = pool.lowestLevel;
    pool.take(level, 1);
    return scores[level];
  });
  const firstPair = new Pair(layout, pool, sizes[0], sizes[1], anchoredSums(groups, anchors));
  const { low, high } = pool;
  let total = 0;
  pool.forEachSelection(sizes[0] + sizes[1] - anchors.length, (ways) => {
    total +=
      ways * fromGroup(2, firstPair.distributionOf(low - pool.low, high - pool.high, scoreSum - pool.scoreSum), edge);
  });
  return total;
}
