import { chooseSampling, countReach, cutFor, logKernelWeight, nominalTail } from "../../inversion/bounds";
import type { Contour } from "../../inversion/spectrum";
import type { Problem } from "../problem";
import { logChernoff, logCountChance, type Tilt } from "../tilt";

/**
 * The tail is a coefficient of ∏(1 + w·z^score)^size. It is integrated over the angle θ of z and, where the count is
 * fixed, over the angle ψ of w.
 */
export interface Circle extends Contour {
  problem: Problem;
  tilt: Tilt;
  /** The number of points in ψ. */
  countPeriod: number;
  /** A point where the integrand is below e^(−cut) is left out. */
  cut: number;
}

/** The circle through `tilt` that serves the tails from `lowest` to `highest`. */
export function circleThrough(problem: Problem, tilt: Tilt, lowest: number, highest: number): Circle {
  const { rate, countVariance } = tilt;
  const isCounted = problem.draws !== null;
  const nominal = nominalTail(rate, tilt.deviation) / (isCounted ? 1 + 2.5 * Math.sqrt(countVariance) : 1);
  const cut = cutFor(nominal);
  // Hoeffding's inequality is the sharper one where the chances are near a half.
  const reach = Math.min(problem.items, countReach(countVariance, cut), Math.sqrt((problem.items * cut) / 2));
  const countPeriod = isCounted ? 2 * Math.ceil(reach / 2) + 1 : 1;
  const { period, hasKnownAlias } = chooseSampling(tilt, lowest, highest, cut);
  return {
    problem,
    tilt,
    rate,
    nominal,
    countPeriod,
    period: Math.max(period, 4 * countPeriod + 1),
    hasKnownAlias,
    logScale: logChernoff(problem, tilt) - logCountChance(problem),
    cut: cut + logKernelWeight(rate),
  };
}

/** The ψ at which the integrand peaks, and how far to either side it counts, in turns. */
export interface Window {
  peak: number;
  halfWidth: number;
}
