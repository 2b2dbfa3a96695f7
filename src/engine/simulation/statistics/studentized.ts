import { patternKey } from "../../distributions/pattern-key";
import { wOf } from "../../distributions/placements";
import type { Shuffle } from "../shuffle";
import { labelsOf, startsOf, unequalShare } from "../../math/labels";
import { rankCorrelationSums } from "./rank-correlation";

/** In a smaller sample, W can be large by its estimated spread alone, where a tilt of the rank sum would seldom look. */
const FEWEST_TILTED = 20;

/** Brunner and Munzel's W. An x has the label 1. */
export function studentizedShuffle(n: number, m: number, tieSizes: Float64Array): Shuffle {
  const [groupAt, starts] = [labelsOf(tieSizes), startsOf(tieSizes)];
  const groups = tieSizes.length;
  // The x's in each group, and Fenwick's trees of their number and their doubled ranks, made at the first swap.
  const [xCounts, countTree, rankTree] = [0, 1, 2].map(() => new Float64Array(groups + 1));
  let hasTrees = false;
  // The sum of the x's doubled placements, and each sample's sum of squares: as they stand, and after the swap tried.
  const [sums, tried] = [0, 1].map(() => new Float64Array(3));
  const rankOf = (group: number): number => starts[group] + starts[group + 1];

  /** Adds to `tried` the terms of a group with so many x's below it and in it. */
  function add(sign: number, group: number, below: number, here: number): void {
    const yPlace = 2 * below + here;
    const xPlace = rankOf(group) - yPlace;
    tried[0] += sign * here * xPlace;
    tried[1] += sign * here * xPlace * xPlace;
    tried[2] += sign * (tieSizes[group] - here) * yPlace * yPlace;
  }

  function plant(group: number, count: number): void {
    for (let node = group + 1, ranks = count * rankOf(group); node < groups; node += node & -node) {
      countTree[node] += count;
      rankTree[node] += ranks;
    }
  }

  const shuffle: Shuffle = {
    key: `W ${n} ${m} ${patternKey(tieSizes)}`,
    labels: labelsOf([m, n]),
    measure(labels) {
      let [total, xSquares, ySquares] = [0, 0, 0];
      for (let group = 0, k = 0, below = 0; group < groups; group++) {
        let here = 0;
        while (k < starts[group + 1]) here += labels[k++];
        const yPlace = below + (below += xCounts[group] = here);
        const xPlace = rankOf(group) - yPlace;
        total += here * xPlace;
        xSquares += here * xPlace * xPlace;
        ySquares += (tieSizes[group] - here) * yPlace * yPlace;
      }
      sums.set([total, xSquares, ySquares]);
      hasTrees = false;
      return wOf(n, m, total, xSquares, ySquares);
    },
    afterSwap(labels, i, j, w) {
      if (!hasTrees) {
        for (const tree of [countTree, rankTree]) tree.fill(0);
        for (let group = 0; group < groups; group++) plant(group, xCounts[group]);
        hasTrees = true;
      }
      const first = groupAt[i];
      const last = groupAt[j];
      for (let term = 0; term < 3; term++) tried[term] = sums[term];
      if (first === last) return w;
      // The x's below the groups in between, those up to their end, and the doubled ranks of those among them.
      let xFrom = 0;
      let xTo = 0;
      let ranks = 0;
      for (let node = first + 1; node > 0; node &= node - 1) {
        xFrom += countTree[node];
        ranks -= rankTree[node];
      }
      for (let node = last; node > 0; node &= node - 1) {
        xTo += countTree[node];
        ranks += rankTree[node];
      }
      // 1 where an x moves down, and −1 where it moves up.
      const shift = labels[j] - labels[i];
      add(-1, first, xFrom - xCounts[first], xCounts[first]);
      add(1, first, xFrom - xCounts[first], xCounts[first] + shift);
      add(-1, last, xTo, xCounts[last]);
      add(1, last, xTo + shift, xCounts[last] - shift);
      // Each placement in between moves by 2. Their sum for the x's gives that for the y's, as the pairs add up.
      const yFrom = starts[first + 1] - xFrom;
      const yTo = starts[last] - xTo;
      const xPlaces = ranks - (xTo * xTo - xFrom * xFrom);
      const yPlaces = 2 * (xTo * yTo - xFrom * yFrom) - xPlaces;
      tried[0] -= 2 * shift * (xTo - xFrom);
      tried[1] += 4 * (xTo - xFrom - shift * xPlaces);
      tried[2] += 4 * (yTo - yFrom + shift * yPlaces);
      return wOf(n, m, tried[0], tried[1], tried[2]);
    },
    keepSwap(labels, i, j) {
      const shift = labels[j] - labels[i];
      xCounts[groupAt[i]] += shift;
      xCounts[groupAt[j]] -= shift;
      plant(groupAt[i], shift);
      plant(groupAt[j], -shift);
      for (let term = 0; term < 3; term++) sums[term] = tried[term];
    },
    measureWork: 2 * (n + m) + 7 * groups,
    swapWork: 5 + unequalShare(Float64Array.of(n, m)) * (70 + 8 * Math.log2(groups)),
  };
  if (Math.min(n, m) < FEWEST_TILTED) return shuffle;
  return {
    ...shuffle,
    scoreSums: () => rankCorrelationSums({ rows: Float64Array.of(m, n), columns: tieSizes }, shuffle),
  };
}
