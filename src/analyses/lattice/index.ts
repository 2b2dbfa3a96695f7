import type { EngineContext } from "../../engine/context";
import type { NullDistribution } from "../../engine/distributions/null-distribution";
import { smallestP } from "../../engine/procedures/assumptions/reach";
import {
  byMethod,
  cautiousValue,
  criticalValues,
  isTwoSided,
  logPValue,
  probabilityOf,
  reverse,
  withFallback,
  zScore,
  type Alternative,
  type ChosenDistribution,
  type Method,
  type Statistic,
} from "../../engine/procedures/significance";
import type { ChartData } from "../charts/chart-data";
import { nullCurve } from "../charts/null-curve";
import { USUAL_ALPHA } from "../p-value";
import type { Result, ReportRow } from "../rank-test";

// What serves the tests whose statistic lies on a lattice: z, critical values, two two-sided rules and a null plot.

export interface LatticeResult extends Pick<Result, "logP" | "method" | "leaning"> {
  alternative: Alternative;
  lattice: {
    statistic: Statistic;
    /** The alternative as a tail of the statistic. */
    tail: Alternative;
    asked: Method;
    chosen: ChosenDistribution;
  };
}

/** `isReversed` is for a statistic that falls as x rises. */
export async function testOnLattice(
  statistic: Statistic,
  { alternative, method: asked }: { alternative: Alternative; method: Method },
  context: EngineContext,
  isReversed = false,
): Promise<LatticeResult> {
  const { distribution, least, most } = statistic;
  const tail = isReversed ? reverse(alternative) : alternative;
  const chosen = await byMethod(distribution, asked, context, (nullDistribution) =>
    logPValue(nullDistribution, statistic, tail),
  );
  const isLow = (least + most) / 2 < distribution.mean;
  const leaning = isLow === isReversed ? "greater" : "less";
  return {
    logP: chosen.value,
    method: chosen.method,
    alternative,
    leaning,
    lattice: { statistic, tail, asked, chosen },
  };
}

/** The rows on the null distribution of a statistic named `symbol`, and the notes on them. */
export async function nullDistributionRows(
  { lattice: { statistic, tail, chosen }, logP }: LatticeResult,
  symbol: string,
  context: EngineContext,
): Promise<{ rows: ReportRow[]; notes: string[] }> {
  const { distribution } = statistic;
  const notes: string[] = [];

  /** A side figure that is out of exact reach must not cost the user an exact p-value. */
  async function sideFigure<T>(name: string, ask: (nullDistribution: NullDistribution) => Promise<T>): Promise<T> {
    const answer = await withFallback(chosen, context, ask);
    if (answer.method !== chosen.method) notes.push(`The ${name} came from the saddlepoint approximation.`);
    return answer.value;
  }
  const twoSided = async (rule: Alternative): Promise<number> =>
    probabilityOf(
      rule === tail
        ? logP
        : await sideFigure(`${rule} p`, (nullDistribution) => logPValue(nullDistribution, statistic, rule)),
    );
  const [doubled, byDistance] = [await twoSided("two-sided"), await twoSided("two-sided-distance")];
  const critical = await sideFigure("critical values", (nullDistribution) =>
    criticalValues(nullDistribution, USUAL_ALPHA, tail),
  );

  if (tail === "two-sided-distance")
    notes.push("The critical values put equal tails on both sides, so they go with the doubled p.");
  else if (critical.lower === null && critical.upper === null)
    notes.push("No result could be significant at 0.05 with these sizes and ties.");
  const value = cautiousValue(statistic, tail);
  const rows: ReportRow[] = [
    [`Null mean of ${symbol}`, distribution.mean],
    [`Null variance of ${symbol}`, distribution.variance],
    ["z", zScore(distribution, value)],
    ["z with continuity correction", zScore(distribution, value, 0.5)],
    [`Reject at 0.05 if ${symbol} is at or below`, critical.lower ?? "none"],
    [`Reject at 0.05 if ${symbol} is at or above`, critical.upper ?? "none"],
    ["Critical region", isTwoSided(tail) ? "at most 0.025 in each tail" : "at most 0.05 in one tail"],
    ["Two-sided p, twice the smaller tail", doubled],
    ["Two-sided p, by distance from the mean", byDistance],
  ];
  return { rows, notes };
}

export const smallestLatticeP = (
  { lattice: { statistic, tail, asked } }: LatticeResult,
  alpha: number,
  context: EngineContext,
): Promise<number | null> => smallestP(statistic.distribution, tail, asked, alpha, context);

/** The chart of the null distribution of a statistic that is called `symbol` in a sentence. */
export const nullChart =
  (symbol: string) =>
  async ({ lattice: { statistic, tail }, method }: LatticeResult, context: EngineContext): Promise<ChartData[]> => {
    const curve = await nullCurve(statistic, tail, context);
    const about = curve.isExact && method === "exact" ? "" : "about ";
    const sum = tail === "two-sided" ? "twice the sum of the shaded bars, but at most 1" : "the sum of the shaded bars";
    const shading =
      curve.shaded.length === 0 ? "The observed value lies beyond its edge." : `The p-value is ${about}${sum}.`;
    return [{ kind: "null", curve, symbol, shading }];
  };
