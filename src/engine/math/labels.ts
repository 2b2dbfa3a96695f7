import { sum } from "./sums";

/** Each group's number, as many times as its size: the standard order of a shuffle's labels. */
export function labelsOf(sizes: ArrayLike<number>): Int32Array {
  let total = 0;
  for (let group = 0; group < sizes.length; group++) total += sizes[group];
  const labels = new Int32Array(total);
  for (let group = 0, at = 0; at < total; group++) for (const end = at + sizes[group]; at < end;) labels[at++] = group;
  return labels;
}

/** Where each group starts, and last the total. */
export function startsOf(sizes: ArrayLike<number>): Int32Array {
  const starts = new Int32Array(sizes.length + 1);
  for (let group = 0; group < sizes.length; group++) starts[group + 1] = starts[group] + sizes[group];
  return starts;
}

/** For each group, the values below it less those above it: twice its midrank's distance from the middle. */
export function centredRanks(sizes: ArrayLike<number>): Float64Array {
  const starts = startsOf(sizes);
  const ranks = new Float64Array(sizes.length);
  for (let group = 0; group < ranks.length; group++)
    ranks[group] = starts[group] + starts[group + 1] - starts[ranks.length];
  return ranks;
}

/** The chance that two labels differ, without which a swap costs nothing. */
export function unequalShare(sizes: Float64Array): number {
  const total = sum(sizes);
  return 1 - sum(sizes.map((size) => (size / total) ** 2));
}
