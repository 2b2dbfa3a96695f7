import type { EngineContext } from "../../engine/context";
import type { Distribution } from "../../engine/distributions/distribution";
import { exactNull } from "../../engine/distributions/null-distribution";
import { statisticAt, type Statistic } from "../../engine/procedures/significance";
import type { Grid } from "../../data/cell";
import { badInput, noAnswer } from "../../data/errors";
import { asShown } from "../arguments/kinds";

// What the PEXACT and CRIT formulas of every family share.

/** A statistic that the user typed. It must be a multiple of `step` within the distribution's range. */
export function givenStatistic(
  name: string,
  given: number,
  distribution: Distribution,
  step: 1 | 0.5,
  hint = "",
): Statistic {
  const value = asShown(given);
  const { min, max } = distribution;
  if (value >= min && value <= max && value % step === 0) return statisticAt(distribution, value);
  const kind = step === 1 ? "a whole number" : "a whole number or a half";
  throw badInput(
    `${name} is ${given}; for these sizes it must be ${kind} from ${min} to ${max}.${value > max ? hint : ""}`,
  );
}

export async function lowerCritical(
  distribution: Distribution,
  alpha: number,
  tails: number,
  context: EngineContext,
): Promise<number> {
  const critical = await exactNull(distribution, context).criticalValue("lower", alpha / tails);
  if (critical !== null) return critical;
  throw noAnswer(
    `No result is significant at alpha = ${alpha} with so few values, even the most extreme. Use more, or a larger alpha.`,
  );
}

export async function criticalRow(
  distribution: Distribution,
  alpha: number,
  tails: number,
  context: EngineContext,
): Promise<Grid> {
  const nullDistribution = exactNull(distribution, context);
  return [
    [
      (await nullDistribution.criticalValue("lower", alpha / tails)) ?? "",
      (await nullDistribution.criticalValue("upper", alpha / tails)) ?? "",
    ],
  ];
}
