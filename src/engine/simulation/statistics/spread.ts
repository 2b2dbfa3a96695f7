import type { Random } from "../random";
import { PLACING_WORK, type Shuffle } from "../shuffle";
import { labelsOf } from "../../math/labels";

/** Deals a random part of the scores to each group but the last, which has what is left. The scores sum to 0. */
function dealer(scores: Float64Array, sizes: number[], weights: Float64Array): Shuffle["quickDraw"] {
  const deck = scores.slice();
  const last = sizes.length - 1;
  const counts = Int32Array.from(sizes);
  function draw(random: Random): number {
    let [spread, dealt] = [0, 0];
    for (let group = 0, top = deck.length; group < last; group++) {
      let deviation = 0;
      for (const end = top - counts[group]; top > end;) {
        const place = random.below(top--);
        const score = deck[place];
        deck[place] = deck[top];
        deck[top] = score;
        deviation += score;
      }
      spread += deviation * deviation * weights[group];
      dealt += deviation;
    }
    return spread + dealt * dealt * weights[last];
  }
  return { draw, work: 20 + PLACING_WORK * (scores.length - sizes[last]) };
}

/**
 * Σ D²/size over the groups, where D is the sum of a group's scores: the statistic of Kruskal and Wallis, or Friedman's
 * where each row is a block with one value for each group. The scores are whole, sum to 0 and rise within each block.
 */
export function spreadShuffle(key: string, scores: Float64Array, sizes: number[], isByRow = false): Shuffle {
  const weights = Float64Array.from(sizes, (size) => 1 / size);
  const deviations = new Float64Array(sizes.length);
  const labels = isByRow ? new Int32Array(scores.length).map((_, i) => i % sizes.length) : labelsOf(sizes);
  const blockSize = isByRow ? sizes.length : scores.length;
  function spreadOf(sums: Float64Array): number {
    let spread = 0;
    for (let group = 0; group < weights.length; group++) spread += sums[group] * sums[group] * weights[group];
    return spread;
  }
  return {
    key,
    labels,
    blockSize,
    measure(order) {
      deviations.fill(0);
      for (let i = 0; i < order.length; i++) deviations[order[i]] += scores[i];
      return spreadOf(deviations);
    },
    afterSwap(order, i, j, spread) {
      const gain = scores[j] - scores[i];
      const gainer = order[i];
      const loser = order[j];
      const change =
        (2 * deviations[gainer] + gain) * weights[gainer] - (2 * deviations[loser] - gain) * weights[loser];
      return spread + gain * change;
    },
    keepSwap(order, i, j) {
      deviations[order[i]] += scores[j] - scores[i];
      deviations[order[j]] -= scores[j] - scores[i];
    },
    measureWork: 30 + 2 * scores.length,
    swapWork: isByRow ? 24 : 16,
    quickDraw: isByRow ? undefined : dealer(scores, sizes, weights),
    scoreSums: () => ({
      strata: Array.from({ length: scores.length / blockSize }, (_, block) => ({
        scores: scores.subarray(block * blockSize, (block + 1) * blockSize),
        sizes,
      })),
      measure: ({ sums }) => spreadOf(sums),
      measureWork: 2 * sizes.length,
    }),
  };
}
