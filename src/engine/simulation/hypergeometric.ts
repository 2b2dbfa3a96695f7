import type { Random } from "./random";

/** log k! up to `most`. Only near entries are ever subtracted, so their common rounding does not matter. */
export function logFactorialsTo(most: number): Float64Array {
  const logs = new Float64Array(most + 1);
  for (let k = 2; k <= most; k++) logs[k] = logs[k - 1] + Math.log(k);
  return logs;
}

/** Below this mean, it is quicker to add up the masses from zero. */
const SMALL_MEAN = 12;

/** Where the marked items and the draws are each at most half of all, so that the count starts at zero. */
function drawFromZero(marked: number, others: number, draws: number, logs: Float64Array, random: Random): number {
  const total = marked + others;
  const mean = (marked * draws) / total;
  const most = Math.min(marked, draws);
  const spare = others - draws;
  if (mean < SMALL_MEAN) {
    let mass = Math.exp(logs[others] - logs[spare] + logs[total - draws] - logs[total]);
    let count = 0;
    for (let left = random.upTo(1) - mass; left > 0 && count < most; left -= mass)
      mass *= ((marked - count) * (draws - count)) / (++count * (spare + count));
    return count;
  }
  // Stadlober's ratio of uniforms (1990), whose cost does not grow with the sizes.
  const width = 1.7155278 * Math.sqrt((mean * others * (total - draws)) / (total * (total - 1)) + 0.5) + 0.8989162;
  const mode = Math.floor(((marked + 1) * (draws + 1)) / (total + 2));
  const atMode = logs[mode] + logs[marked - mode] + logs[draws - mode] + logs[spare + mode];
  for (;;) {
    const height = random.upTo(1);
    const count = Math.floor(mean + 0.5 + (width * (random.upTo(1) - 0.5)) / height);
    if (!(count >= 0 && count <= most)) continue;
    const logRatio = atMode - logs[count] - logs[marked - count] - logs[draws - count] - logs[spare + count];
    if (2 * Math.log(height) <= logRatio) return count;
  }
}

/** The number of marked items among `draws` taken without replacement. `logs` must reach the number of all items. */
export function drawHypergeometric(
  marked: number,
  others: number,
  draws: number,
  logs: Float64Array,
  random: Random,
): number {
  if (marked === 0 || draws === 0) return 0;
  if (marked > others) return draws - drawHypergeometric(others, marked, draws, logs, random);
  const undrawn = marked + others - draws;
  return draws > undrawn
    ? marked - drawHypergeometric(marked, others, undrawn, logs, random)
    : drawFromZero(marked, others, draws, logs, random);
}
