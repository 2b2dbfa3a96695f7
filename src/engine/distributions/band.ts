import type { EngineContext } from "../context";
import { logHypergeometricMass } from "../math/masses";

// The distribution of Smirnov's gaps. The pooled order is a lattice path, which has passed i of the n x's after k of
// all N values; its gap i·N − k·n is nm times that between the two distribution functions. For each point we keep the
// share of the paths to it that have not yet left the band, and the tail adds up the first exits. All terms are
// positive.

export interface Band {
  /** The sizes, with n ≤ m. */
  n: number;
  m: number;
  /** The gap counts only at the end of each of these tie groups. */
  tieSizes: Float64Array;
  /** A path leaves at a gap of `above` or more, or of −`below` or less. Both are positive, and one may be infinite. */
  above: number;
  below: number;
}

/** From this size, a tie group is quicker to cross in one leap than value by value. */
const LEAP_FROM = 500;
/** A share of e to minus this does not count, even at each of millions of steps. */
const NEGLIGIBLE = 50;

/** The least i that has left by the top after k values, and the greatest that has left by the bottom. */
const topAt = ({ n, m, above }: Band, k: number): number => Math.ceil((k * n + above) / (n + m));
const bottomAt = ({ n, m, below }: Band, k: number): number => Math.floor((k * n - below) / (n + m));

/** By Hoeffding's inequality, paths with i this far from its mean are negligible beside one exit near the middle. */
function reachOf(band: Band): number {
  const { n, m, tieSizes } = band;
  let [k, bestK, bestI] = [0, 0, 0];
  for (const size of tieSizes) {
    k += size;
    const i = topAt(band, k) <= Math.min(n, k) ? topAt(band, k) : bottomAt(band, k);
    if (i >= Math.max(0, k - m) && Math.abs(2 * k - n - m) < Math.abs(2 * bestK - n - m)) [bestK, bestI] = [k, i];
  }
  return Math.sqrt((n * (NEGLIGIBLE - logHypergeometricMass(bestI, n, m, bestK))) / 2);
}

export function bandWork(band: Band): number {
  const { n, m, tieSizes, above, below } = band;
  const reach = reachOf(band);
  return tieSizes.reduce((work, size) => {
    const width = Math.min(n, Math.min(reach, above / (n + m) + size) + Math.min(reach, below / (n + m) + size));
    return work + width * (size < LEAP_FROM ? 1.5 * size : 40 * Math.sqrt(size)) + 200 * Math.min(size, width);
  }, 0);
}

/** The mean of `shares` where the paths to (k, i) were `size` values ago, which is hypergeometric. */
function leap(shares: Float64Array, k: number, i: number, size: number): number {
  const mode = Math.floor(((i + 1) * (size + 1)) / (k + 2));
  const others = k - i - size;
  let [total, weights] = [shares[i - mode], 1];
  for (let a = mode, weight = 1; (weight *= ((i - a) * (size - a)) / (++a * (others + a))) > 1e-19; weights += weight)
    total += weight * shares[i - a];
  for (let a = mode, weight = 1; (weight *= (a * (others + a--)) / ((i - a) * (size - a))) > 1e-19; weights += weight)
    total += weight * shares[i - a];
  return total / weights;
}

/** The log of the chance that a path leaves the band. */
export function logBandExit(band: Band, context: EngineContext): number {
  const { n, m, tieSizes } = band;
  const reach = reachOf(band);
  // Zero outside low … high.
  const shares = new Float64Array(n + 1);
  shares[0] = 1;
  let [k, low, high] = [0, 0, 0];
  // The exits so far add up to exits·e^logUnit.
  let [exits, logUnit] = [0, -Infinity];

  function advance(size: number): void {
    k += size;
    const centre = (k * n) / (n + m);
    const from = Math.max(low, k - m, Math.floor(centre - reach));
    const to = Math.min(high + size, n, Math.ceil(centre + reach));
    // Downward, since each share draws on those at or below it.
    if (size > 1) for (let i = to; i >= from; i--) shares[i] = leap(shares, k, i, size);
    else step(shares, k, Math.max(from, 1), to);
    while (low < from) shares[low++] = 0;
    high = to;
  }

  function leave(i: number): void {
    const logMass = logHypergeometricMass(i, n, m, k);
    if (logMass > logUnit) [exits, logUnit] = [exits * Math.exp(logUnit - logMass), logMass];
    exits += shares[i] * Math.exp(logMass - logUnit);
    shares[i] = 0;
  }

  for (let group = 0; group < tieSizes.length - 1; group++) {
    const size = tieSizes[group];
    if (size >= LEAP_FROM) advance(size);
    else for (let passed = 0; passed < size; passed++) advance(1);
    for (const top = topAt(band, k); high >= Math.max(top, low);) leave(high--);
    for (const bottom = bottomAt(band, k); low <= Math.min(bottom, high);) leave(low++);
    if (low > high || shares[(low + high) >> 1] < 1e-100) return 0;
    if (size >= LEAP_FROM || group % 256 === 0) context.progress?.(k / (n + m));
  }
  return logUnit + Math.log(exits);
}

/** Of the paths to (k, i), a share of i/k came by an x. */
function step(shares: Float64Array, k: number, from: number, to: number): void {
  for (let i = to; i >= from; i--) shares[i] = (i * shares[i - 1] + (k - i) * shares[i]) / k;
}
