import { logNormalCdf } from "./normal";
import { logAdd } from "./sums";

/** The integrand is smooth and falls off as a normal density does, so this step and this reach leave only rounding. */
const [STEP, REACH] = [0.08, 9];

/** log P(the range of `count` standard normal values ≥ `range`): the studentized range with infinite df. */
export function logRangeUpper(range: number, count: number): number {
  if (range <= 0) return 0;
  let logSum = -Infinity;
  // The greatest value is z, and not all of the others lie within the range below it.
  for (let z = range / 2 - 2 * REACH; z < range / 2 + REACH; z += STEP) {
    const logBelow = logNormalCdf(z);
    const logShare = logNormalCdf(z - range) - logBelow;
    const logAny =
      logShare < -40
        ? logShare + Math.log(count - 1)
        : Math.log(-Math.expm1((count - 1) * Math.log1p(-Math.exp(Math.min(0, logShare)))));
    logSum = logAdd(logSum, logAny + (count - 1) * logBelow - (z * z) / 2);
  }
  return Math.min(0, logSum + Math.log((count * STEP) / Math.sqrt(2 * Math.PI)));
}
