import type { EngineContext } from "../context";
import { simulateTail, type Shuffle, type Tail } from "../simulation";
import type { Significance } from "./method";
import { isTwoSided, type Alternative } from "./significance";

// The four alternatives for a statistic that is centred on zero, where its tails are not those of a lattice
// distribution.

export async function byAlternative(
  value: number,
  alternative: Alternative,
  tailOf: (tail: Tail) => Promise<Significance>,
): Promise<Significance> {
  if (alternative !== "two-sided")
    return tailOf(alternative === "less" ? "lower" : alternative === "greater" ? "upper" : "both");
  // The tails overlap, so one that is at most a half is the smaller.
  const near = await tailOf(value < 0 ? "lower" : "upper");
  const far = near.logP <= -Math.LN2 ? near : await tailOf(value < 0 ? "upper" : "lower");
  const smaller = far.logP < near.logP ? far : near;
  return { ...smaller, logP: Math.min(0, Math.LN2 + smaller.logP) };
}

export const simulateAlternative = (
  shuffle: Shuffle,
  value: number,
  alternative: Alternative,
  context: EngineContext,
): Promise<Significance> => byAlternative(value, alternative, (tail) => simulateTail(shuffle, value, tail, context));

/** log p from the upper tail of a curve that is symmetric about zero. */
export const logCurveP = (value: number, alternative: Alternative, logUpper: (value: number) => number): number =>
  isTwoSided(alternative)
    ? Math.min(0, Math.LN2 + logUpper(Math.abs(value)))
    : logUpper(alternative === "greater" ? value : -value);

/** The exact p of a value that none exceeds. `isMirrored` says that its negative can occur, with the same chance. */
export const extremeSignificance = (
  value: number,
  alternative: Alternative,
  logChance: number,
  isMirrored: boolean,
): Promise<Significance> =>
  byAlternative(value, alternative, async (tail) => {
    const logBoth = Math.min(0, logChance + (isMirrored ? Math.LN2 : 0));
    return { logP: tail === "both" ? logBoth : (tail === "upper") === value > 0 ? logChance : 0, method: "exact" };
  });

/** The smallest p that any data with a statistic's sizes and ties could give; null where it is below alpha. */
export type SmallestP<Statistic> = (
  statistic: Statistic,
  alternative: Alternative,
  alpha: number,
  context: EngineContext,
) => Promise<number | null>;
