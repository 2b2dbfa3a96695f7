/** Two samples pooled into groups of tied values, in rising order. */
export interface Ranking {
  /** The samples, sorted. */
  x: Float64Array;
  y: Float64Array;
  /** For each group: its value, its size, and how many of it are x's. */
  values: Float64Array;
  sizes: Float64Array;
  xCounts: Float64Array;
}

/** The values in rising order. Those that are so already come back as they are. */
export function sorted(values: Float64Array): Float64Array {
  for (let i = 1; i < values.length; i++) if (values[i] < values[i - 1]) return values.slice().sort();
  return values;
}

/** For samples whose ties are settled. */
export function rank(xValues: Float64Array, yValues: Float64Array): Ranking {
  const [x, y] = [sorted(xValues), sorted(yValues)];
  // One array holds all three, since for small samples it takes longer to make an array than to rank them.
  const total = x.length + y.length;
  const all = new Float64Array(3 * total);
  let group = -1;
  for (let i = 0, j = 0; i < x.length || j < y.length;) {
    const isX = j === y.length || (i < x.length && x[i] <= y[j]);
    const value = isX ? x[i++] : y[j++];
    if (group < 0 || value !== all[group]) all[++group] = value;
    all[total + group]++;
    if (isX) all[2 * total + group]++;
  }
  const from = (start: number): Float64Array => all.subarray(start, start + group + 1);
  return { x, y, values: from(0), sizes: from(total), xCounts: from(2 * total) };
}

/** The sum of the x's midranks, when `skipped` lower ranks come first. */
export function rankSum({ sizes, xCounts }: Ranking, skipped = 0): number {
  let total = 0;
  for (let k = 0, below = skipped; k < sizes.length; below += sizes[k++])
    total += xCounts[k] * (below + (sizes[k] + 1) / 2);
  return total;
}

export function bothRankSums(ranking: Ranking): [ofX: number, ofY: number] {
  const total = ranking.x.length + ranking.y.length;
  const ofX = rankSum(ranking);
  return [ofX, (total * (total + 1)) / 2 - ofX];
}

export interface Ties {
  groups: number;
  values: number;
}

export function tiesOf({ sizes }: { sizes: ArrayLike<number> }): Ties {
  const ties = { groups: 0, values: 0 };
  for (let k = 0; k < sizes.length; k++) {
    if (sizes[k] === 1) continue;
    ties.groups++;
    ties.values += sizes[k];
  }
  return ties;
}
