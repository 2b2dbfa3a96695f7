import type { EngineContext } from "../context";
import { LOG_LARGEST_COUNT, logChoose } from "../math/masses";
import { choose, splitCounts } from "../math/splits";

// Brunner and Munzel's W and its permutation distribution. A value's placement is the number of the other sample's
// values below it, ties as one half. Placements are doubled here, so that they are whole.

/** Four times a sample's part in the variance of U, from the sum of its placements and of their squares. */
const spreadOf = (size: number, total: number, squares: number): number =>
  (size * squares - total * total) / (size - 1);

/** The spread of one sample's placements, from its count in each tie group. */
export function placementSpread(counts: ArrayLike<number>, sizes: Float64Array): number {
  // Measured from the sample's first placement, so that a small spread among large placements keeps its digits.
  let [size, total, squares, others, first] = [0, 0, 0, 0, 0];
  for (let group = 0; group < sizes.length; group++) {
    const place = others + (others += sizes[group] - counts[group]);
    if (size === 0) first = place;
    size += counts[group];
    total += counts[group] * (place - first);
    squares += counts[group] * (place - first) ** 2;
  }
  return spreadOf(size, total, squares);
}

/** W from twice U and the sum of both spreads: infinite where the samples are apart, and 0 where all values tie. */
export const studentize = (n: number, m: number, doubledU: number, spread: number): number =>
  doubledU === n * m ? 0 : (doubledU - n * m) / Math.sqrt(spread);

/** W from the sum of the x's placements, and the sum of each sample's squared placements. */
export const wOf = (n: number, m: number, total: number, xSquares: number, ySquares: number): number =>
  studentize(n, m, total, spreadOf(n, total, xSquares) + spreadOf(m, 2 * n * m - total, ySquares));

/** Up to this nm, the sums of squares are exact in a double. */
const MOST_PAIRS = 4e7;
const SPLIT_WORK = 40;

/** The work of `placementTails`, for n ≤ m. */
export function placementWork(n: number, m: number, tieSizes: Float64Array): number {
  if (n * m > MOST_PAIRS || logChoose(n + m, n) > LOG_LARGEST_COUNT) return Infinity;
  return SPLIT_WORK * splitCounts(tieSizes, n)[n];
}

/** Gives W and the number of orders for every split of the n x's among the tie groups. For n ≤ m. */
function forEachW(n: number, m: number, tieSizes: Float64Array, visit: (w: number, ways: number) => void): void {
  const choices = Array.from(tieSizes, (size) =>
    new Float64Array(Math.min(size, n) + 1).map((_, k) => choose(size, k)),
  );

  /** Places the `left` x's that remain, in the groups from `first` on. `passed` values lie below that group. */
  function place(
    first: number,
    passed: number,
    left: number,
    total: number,
    xs: number,
    ys: number,
    ways: number,
  ): void {
    const xBelow = n - left;
    for (let group = first; passed + left <= n + m; passed += tieSizes[group++]) {
      const size = tieSizes[group];
      const above = n + m - passed - size;
      for (let here = Math.max(1, left - above); here <= Math.min(size, left); here++) {
        const xPlace = 2 * (passed - xBelow) + size - here;
        const nextTotal = total + here * xPlace;
        const nextXs = xs + here * xPlace * xPlace;
        const nextYs = ys + (size - here) * (2 * xBelow + here) ** 2;
        const nextWays = ways * choices[group][here];
        if (here < left) place(group + 1, passed + size, left - here, nextTotal, nextXs, nextYs, nextWays);
        else visit(wOf(n, m, nextTotal, nextXs, nextYs + 4 * n * n * above), nextWays);
      }
      ys += 4 * size * xBelow * xBelow;
    }
  }

  place(0, 0, n, 0, 0, 0, 1);
}

export function rangeOfW(n: number, m: number, tieSizes: Float64Array): [least: number, greatest: number] {
  let [least, greatest] = [Infinity, -Infinity];
  forEachW(n, m, tieSizes, (w) => {
    least = Math.min(least, w);
    greatest = Math.max(greatest, w);
  });
  return [least, greatest];
}

/** Equal values of W may differ by this much, as a share, after a division and a root. */
const SLACK = 1e-14;

/** The logs of P(W ≤ w), P(W ≥ w) and P(|W| ≥ |w|). */
export function placementTails(
  n: number,
  m: number,
  tieSizes: Float64Array,
  w: number,
  context: EngineContext,
): Float64Array {
  const slack = Number.isFinite(w) ? SLACK * Math.abs(w) : 0;
  const tails = new Float64Array(3);
  const all = choose(n + m, n);
  let visits = 0;
  forEachW(n, m, tieSizes, (value, ways) => {
    if (value <= w + slack) tails[0] += ways;
    if (value >= w - slack) tails[1] += ways;
    if (Math.abs(value) >= Math.abs(w) - slack) tails[2] += ways;
    if (++visits % 2 ** 20 === 0) context.progress?.(Math.min(1, (tails[0] + tails[1]) / all));
  });
  return tails.map((ways) => Math.log(ways / all));
}
