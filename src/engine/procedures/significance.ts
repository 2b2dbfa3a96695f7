import type { EngineContext } from "../context";
import type { Distribution } from "../distributions/distribution";
import { approximateNull, exactNull, normalNull, type NullDistribution } from "../distributions/null-distribution";
import { OutOfReach } from "../errors";
import { logAdd } from "../math/sums";
import type { MethodUsed } from "./method";

// The tail rule and the choice of method that every test shares.

export const ALTERNATIVES = ["two-sided", "less", "greater", "two-sided-distance"] as const;
export type Alternative = (typeof ALTERNATIVES)[number];

export const METHODS = ["auto", "exact", "normal", "normal-uncorrected"] as const;
export type Method = (typeof METHODS)[number];

/**
 * A statistic with its null distribution. Where ties leave its value open, each tail takes the end that is less
 * extreme.
 */
export interface Statistic {
  distribution: Distribution;
  least: number;
  most: number;
}

export const statisticAt = (distribution: Distribution, value: number): Statistic => ({
  distribution,
  least: value,
  most: value,
});

export const isTwoSided = (alternative: Alternative): boolean => alternative !== "less" && alternative !== "greater";

/** For a statistic that falls as x rises. */
export const reverse = (alternative: Alternative): Alternative =>
  isTwoSided(alternative) ? alternative : alternative === "less" ? "greater" : "less";

/** The value in the statistic's open range that is least extreme for the alternative. */
export function cautiousValue({ distribution, least, most }: Statistic, alternative: Alternative): number {
  if (isTwoSided(alternative)) return Math.max(least, Math.min(most, distribution.mean));
  return alternative === "less" ? most : least;
}

export function zScore({ mean, variance }: Distribution, value: number, correction = 0): number {
  const distance = Math.max(0, Math.abs(value - mean) - correction);
  return variance === 0 ? 0 : (Math.sign(value - mean) * distance) / Math.sqrt(variance);
}

export async function logPValue(
  nullDistribution: NullDistribution,
  statistic: Statistic,
  alternative: Alternative,
): Promise<number> {
  const lower = (): Promise<number> => nullDistribution.logTail("lower", statistic.most);
  const upper = (): Promise<number> => nullDistribution.logTail("upper", statistic.least);
  if (alternative === "less") return lower();
  if (alternative === "greater") return upper();
  const { mean } = nullDistribution.distribution;
  const value = cautiousValue(statistic, alternative);
  if (alternative === "two-sided-distance") {
    const distance = Math.abs(value - mean);
    return Math.min(
      0,
      logAdd(
        await nullDistribution.logTail("lower", mean - distance),
        await nullDistribution.logTail("upper", mean + distance),
      ),
    );
  }
  // The tails overlap, so one that is at most a half is the smaller, and the other need not be computed.
  const [near, far] = value <= mean ? [lower, upper] : [upper, lower];
  const logNear = await near();
  return Math.min(0, Math.LN2 + (logNear <= -Math.LN2 ? logNear : Math.min(logNear, await far())));
}

/** A distribution, and the method that it stands for. */
export interface ChosenDistribution {
  nullDistribution: NullDistribution;
  method: MethodUsed;
}

type DistributionQuery<T> = (nullDistribution: NullDistribution) => Promise<T>;

/**
 * Answers by the chosen distribution or, where that is out of reach, by the saddlepoint approximation. The result says
 * which.
 */
export async function withFallback<T>(
  { nullDistribution, method }: ChosenDistribution,
  context: EngineContext,
  ask: DistributionQuery<T>,
): Promise<ChosenDistribution & { value: T }> {
  try {
    return { nullDistribution, method, value: await ask(nullDistribution) };
  } catch (error) {
    const { distribution } = nullDistribution;
    if (!(error instanceof OutOfReach && distribution.saddlepointTails)) throw error;
    const approximate = approximateNull(distribution, distribution.saddlepointTails(context.announce));
    return { nullDistribution: approximate, method: "saddlepoint", value: await ask(approximate) };
  }
}

/** Answers a question by the distribution that `method` asks for. Only `auto` may fall back. */
export async function byMethod<T>(
  distribution: Distribution,
  method: Method,
  context: EngineContext,
  ask: DistributionQuery<T>,
): Promise<ChosenDistribution & { value: T }> {
  if (method === "auto")
    return withFallback({ nullDistribution: exactNull(distribution, context), method: "exact" }, context, ask);
  const nullDistribution =
    method === "exact" ? exactNull(distribution, context) : normalNull(distribution, method === "normal" ? 0.5 : 0);
  return { nullDistribution, method, value: await ask(nullDistribution) };
}

/** The smallest number that a cell can hold. */
const SMALLEST_SHOWN = 2.3e-308;

/** Rounded to 14 digits, past which it is noise, so that a tail of exactly 1 in 20 is not above 0.05. */
export function probabilityOf(logP: number): number {
  const p = Math.exp(logP);
  return p < SMALLEST_SHOWN ? 0 : Number(p.toPrecision(14));
}

export async function pValue(
  statistic: Statistic,
  alternative: Alternative,
  method: Method,
  context: EngineContext,
): Promise<number> {
  const { value } = await byMethod(statistic.distribution, method, context, (nullDistribution) =>
    logPValue(nullDistribution, statistic, alternative),
  );
  return probabilityOf(value);
}

/** Reject at or below `lower`, and at or above `upper`; null where no value is extreme enough. */
export interface CriticalValues {
  lower: number | null;
  upper: number | null;
}

export async function criticalValues(
  nullDistribution: NullDistribution,
  alpha: number,
  alternative: Alternative,
): Promise<CriticalValues> {
  const level = isTwoSided(alternative) ? alpha / 2 : alpha;
  return {
    lower: alternative === "greater" ? null : await nullDistribution.criticalValue("lower", level),
    upper: alternative === "less" ? null : await nullDistribution.criticalValue("upper", level),
  };
}
