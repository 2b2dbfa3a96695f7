import { normalQuantile } from "../math/normal";
import type { Distribution, Tails } from "./distribution";

export type Side = "lower" | "upper";

/** A tail that equals the level counts, whatever its last digits. */
const EQUALITY = 1e-12;

/**
 * The least extreme value whose tail is at most `level`, or NaN where there is none. It starts at the normal guess,
 * corrects that on the normal scale, and halves the bracket whenever a correction gains little.
 */
export function findCriticalValue(distribution: Distribution, tails: Tails, side: Side, level: number): number {
  const valueAt = (steps: number): number =>
    side === "lower" ? distribution.min + steps * distribution.step : distribution.max - steps * distribution.step;
  const deviation = Math.sqrt(distribution.variance) / distribution.step;
  const target = normalQuantile(level);
  let rejected = -1;
  let accepted = Math.round((distribution.max - distribution.min) / distribution.step);
  let guess = Math.abs(distribution.mean - valueAt(0)) / distribution.step + target * deviation - 0.5;
  let stride = 1;
  let wasRejected: boolean | undefined;
  for (let round = 0; accepted - rejected > 1; round++) {
    const isUseful = guess > rejected - 1 && guess < accepted + 1 && (round < 8 || round % 2 === 0);
    const steps = Math.min(
      accepted - 1,
      Math.max(rejected + 1, Math.floor(isUseful ? guess : (rejected + accepted) / 2)),
    );
    const logTail = side === "lower" ? tails.logLower(valueAt(steps)) : tails.logUpper(valueAt(steps));
    const isRejected = logTail <= Math.log(level) + EQUALITY;
    if (isRejected) rejected = steps;
    else accepted = steps;
    // Where the statistic has no values for a stretch, the corrections stay the same, so lengthen them.
    stride = isRejected === wasRejected && round > 1 ? stride * 2 : 1;
    wasRejected = isRejected;
    const correction = Math.abs(target - normalQuantile(Math.exp(Math.min(logTail, 0)))) * deviation;
    guess = steps + (isRejected ? stride : -stride) * Math.max(1, correction);
  }
  return rejected < 0 ? NaN : valueAt(rejected);
}
