import { sum } from "../math/sums";
import type { Random } from "./random";
import { extremity, type Sampler, type ScoreSums, type Walk } from "./sampler";

/**
 * A statistic of labels, whose every order is equally likely under the null hypothesis. Positions stand for the values
 * in rising order, so that a swap of near neighbours changes the statistic little.
 */
export interface Shuffle {
  /** Names the statistic, its sizes and its tie pattern, and nothing else of the data. */
  key: string;
  /** The labels in a standard order, which must not depend on the order of the data's rows or columns. */
  labels: Int32Array;
  /** Labels move only within consecutive blocks of this size, such as a subject's row. By default there is one block. */
  blockSize?: number;
  /** The statistic, from scratch. Any tallies that swaps need now describe these labels. */
  measure(labels: Int32Array): number;
  /** What the statistic, now `value`, would be if the unequal labels at i < j were swapped. Leaves them as they are. */
  afterSwap(labels: Int32Array, i: number, j: number, value: number): number;
  /** Brings the tallies up to date with the swap just tried, before the labels move. */
  keepSwap?(labels: Int32Array, i: number, j: number): void;
  /** The work of `measure` and of `afterSwap`, in the units of `Announce`. */
  measureWork: number;
  swapWork: number;
  /** The statistic of a random order, where there is a quicker way to it than to shuffle all labels and measure. */
  quickDraw?: { work: number; draw(random: Random): number };
  scoreSums?(): ScoreSums;
}

/** The work of placing one label at random. */
export const PLACING_WORK = 6;
/** The work of choosing a swap, besides that of the statistic. */
const CHOOSING_WORK = 18;

/** Fisher and Yates's shuffle, in place and within each block. */
function shuffleLabels(labels: Int32Array, blockSize: number, random: Random): Int32Array {
  for (let start = 0; start < labels.length; start += blockSize) {
    for (let i = start + blockSize - 1; i > start; i--) {
      const j = start + random.below(i - start + 1);
      const label = labels[j];
      labels[j] = labels[i];
      labels[i] = label;
    }
  }
  return labels;
}

/** A swap is as likely as its reverse, and is kept unless it goes below the floor. */
function swapLabels(shuffle: Shuffle, labels: Int32Array, start: number, walk: Walk, moves: number): number {
  const { random, tail, floor, reach } = walk;
  const { length } = labels;
  const blockSize = shuffle.blockSize ?? length;
  let value = start;
  for (let move = 0; move < moves; move++) {
    const choice = random.upTo(length);
    const one = choice | 0;
    const offset = blockSize === length ? one : one % blockSize;
    // Every eighth swap may go anywhere, which lets a chain cross long runs of ties.
    const step = (1 + (choice - one) * ((move & 7) === 1 ? blockSize - 1 : reach)) | 0;
    const other = one + step - blockSize * +(offset + step >= blockSize);
    const label = labels[one];
    if (label === labels[other]) continue;
    const i = Math.min(one, other);
    const j = Math.max(one, other);
    const moved = shuffle.afterSwap(labels, i, j, value);
    walk.tried++;
    if (extremity(moved, tail) < floor) {
      walk.refused++;
      continue;
    }
    shuffle.keepSwap?.(labels, i, j);
    labels[one] = labels[other];
    labels[other] = label;
    value = moved;
  }
  return value;
}

function shareOfUnequal(labels: Int32Array): number {
  const counts = new Map<number, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  return Math.max(1 / labels.length, 1 - sum(Array.from(counts.values(), (count) => (count / labels.length) ** 2)));
}

/** Its reach is the distance between the positions of most swaps. */
export function labelSampler(shuffle: Shuffle): Sampler {
  const { key, labels, quickDraw, measureWork, swapWork, blockSize = labels.length } = shuffle;
  const deck = labels.slice();
  let unequalShare: number | undefined;
  return {
    key,
    start: labels,
    randomize: (order, random) => shuffleLabels(order, blockSize, random),
    measure: (order) => shuffle.measure(order),
    draw: quickDraw?.draw ?? ((random) => shuffle.measure(shuffleLabels(deck, blockSize, random))),
    stir: (order, value, walk, moves) => swapLabels(shuffle, order, value, walk, moves),
    scoreSums: shuffle.scoreSums,
    widestReach: blockSize - 1,
    memoryAt: (depth) => (8 + labels.length / (4 + 3 * depth)) / (unequalShare ??= shareOfUnequal(labels)),
    measureWork,
    drawWork: quickDraw?.work ?? PLACING_WORK * labels.length + measureWork,
    moveWork: CHOOSING_WORK + swapWork,
  };
}
