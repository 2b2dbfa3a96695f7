import type { Margins } from "../../distributions/cross-table";
import { patternKey } from "../../distributions/pattern-key";
import { bitCount } from "../../math/integers";
import type { Shuffle } from "../shuffle";
import { centredRanks, labelsOf, startsOf, unequalShare } from "../../math/labels";
import { rankCorrelationSums } from "./rank-correlation";

/** Kendall's S, the concordant pairs less the discordant. `labels` are the values' rows, column by column. */
export function concordanceOf({ rows, columns }: Margins): (labels: Int32Array) => number {
  // The earlier columns' count in each row, and Fenwick's tree of those counts.
  const [counts, tree] = [0, 1].map(() => new Int32Array(rows.length));
  const starts = startsOf(columns);
  return (labels) => {
    counts.fill(0);
    tree.fill(0);
    let s = 0;
    for (let column = 0; column < columns.length; column++) {
      const start = starts[column];
      const end = starts[column + 1];
      for (let i = start; i < end; i++) {
        let below = 0;
        for (let node = labels[i]; node > 0; node &= node - 1) below += tree[node];
        s += 2 * below + counts[labels[i]] - start;
      }
      for (let i = start; i < end; i++) {
        counts[labels[i]]++;
        for (let node = labels[i] + 1; node < tree.length; node += node & -node) tree[node]++;
      }
    }
    return s;
  };
}

/** For each value, the others that are concordant with it less those that are discordant. They add up to 2S. */
export function concordanceByValue({ rows, columns }: Margins, labels: Int32Array): Float64Array {
  const [counts, tree] = [0, 1].map(() => new Int32Array(rows.length));
  const [starts, ofRow] = [startsOf(columns), centredRanks(rows)];
  const lead = (label: number, passed: number): number => {
    let below = 0;
    for (let node = label; node > 0; node &= node - 1) below += tree[node];
    return 2 * below + counts[label] - passed;
  };
  // A value's lead over the later columns is its lead over all, less that over the columns up to its own.
  const leads = new Float64Array(labels.length);
  for (let column = 0; column < columns.length; column++) {
    const [start, end] = [starts[column], starts[column + 1]];
    for (let i = start; i < end; i++) leads[i] = lead(labels[i], start);
    for (let i = start; i < end; i++) {
      counts[labels[i]]++;
      for (let node = labels[i] + 1; node < tree.length; node += node & -node) tree[node]++;
    }
    for (let i = start; i < end; i++) leads[i] -= ofRow[labels[i]] - lead(labels[i], end);
  }
  return leads;
}

/** For each level from 0 to the number of levels, a set of bits: the positions whose level is lower. */
function positionsBelow(levelAt: Int32Array, levels: number, words: number): Int32Array {
  const sets = new Int32Array((levels + 1) * words);
  for (let i = 0; i < levelAt.length; i++) sets[(levelAt[i] + 1) * words + (i >> 5)] |= 1 << i;
  for (let i = words; i < sets.length; i++) sets[i] |= sets[i - words];
  return sets;
}

export function concordanceShuffle(margins: Margins): Shuffle {
  const { rows, columns } = margins;
  const [columnAt, starts, measure] = [labelsOf(columns), startsOf(columns), concordanceOf(margins)];
  const { length } = columnAt;
  const words = Math.ceil(length / 32);
  // Made at the first swap, since plain draws need neither.
  let byRow: Int32Array | undefined;
  let byColumn: Int32Array | undefined;
  const shuffle: Shuffle = {
    key: `S ${patternKey(rows)} by ${patternKey(columns)}`,
    labels: labelsOf(rows),
    measure(labels) {
      byRow = undefined;
      return measure(labels);
    },
    afterSwap(labels, i, j, s) {
      byRow ??= positionsBelow(labels, rows.length, words);
      byColumn ??= positionsBelow(columnAt, columns.length, words);
      const low = Math.min(labels[i], labels[j]) * words;
      const high = Math.max(labels[i], labels[j]) * words;
      const first = columnAt[i] * words;
      const last = columnAt[j] * words;
      // Each value in the rectangle of the two changes S by 4, or by 2 on an edge, or by 1 at a corner. So we count
      // the rectangle four times, with one edge of each opposite pair.
      let change = 0;
      for (let word = starts[columnAt[i]] >> 5, end = starts[columnAt[j] + 1]; word << 5 < end; word++) {
        const lower = byRow[high + word] ^ byRow[low + word];
        const upper = byRow[high + words + word] ^ byRow[low + words + word];
        const left = byColumn[last + word] ^ byColumn[first + word];
        const right = byColumn[last + words + word] ^ byColumn[first + words + word];
        change += bitCount(lower & left) + bitCount(lower & right) + bitCount(upper & left) + bitCount(upper & right);
      }
      return labels[i] < labels[j] ? s - change : s + change;
    },
    keepSwap(labels, i, j) {
      const sets = byRow as Int32Array;
      for (let row = Math.min(labels[i], labels[j]) + 1, high = Math.max(labels[i], labels[j]); row <= high; row++) {
        sets[row * words + (i >> 5)] ^= 1 << i;
        sets[row * words + (j >> 5)] ^= 1 << j;
      }
    },
    measureWork: length * (7 + 5 * Math.log2(rows.length)),
    swapWork: unequalShare(rows) * (60 + 7 * words + rows.length / 3),
    scoreSums: () => rankCorrelationSums(margins, shuffle),
  };
  return shuffle;
}
