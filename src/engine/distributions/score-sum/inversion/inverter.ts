import type { Spectrum } from "../../inversion/spectrum";
import { circleThrough } from "./circle";
import type { Plan } from "../plan";
import { planPowerSums } from "./power-sums";
import type { Problem } from "../problem";
import { saddle, type Tilt } from "../tilt";
import { planWalk, type SpectrumPlan } from "./walk";

/** The tilt is at least this many null deviations, which keeps the contour away from the pole at z = 1. */
const LEAST_TILT = 2;
/** A walk that meets peaks of the integrand which its estimate missed may take this much work before it gives up. */
const WALK_ALLOWANCE = 2e10;
const POINT_WORK = 20;

/** One exponential tilt, and the spectrum that gives the tails around it. */
export class Inverter {
  readonly tilt: Tilt;
  private readonly lowest: number;
  private readonly highest: number;
  private method: SpectrumPlan | undefined;
  private spectrum: Spectrum | undefined | null = null;

  constructor(
    private readonly problem: Problem,
    limit: number,
  ) {
    const { mean, deviation, min } = problem;
    const central = Math.max(mean - LEAST_TILT * deviation, (mean + min) / 2);
    this.tilt = saddle(problem, Math.min(limit + 0.5, central), 0.05);
    const reach = Math.min(this.tilt.deviation / 2, 2 / this.tilt.rate);
    this.lowest = Math.min(limit, this.tilt.mean - reach);
    this.highest = Math.max(limit, this.tilt.mean + reach);
  }

  serves(limit: number): boolean {
    return limit >= this.lowest && limit <= this.highest;
  }

  plan(limit: number): Plan | undefined {
    if (this.spectrum === undefined) return undefined;
    const method = (this.method ??= this.cheapestMethod());
    return {
      work: this.spectrum ? POINT_WORK * this.spectrum.size : method.work,
      run: () => (this.spectrum ??= method.compute(Math.max(WALK_ALLOWANCE, 2 * method.work)))?.logLower(limit),
    };
  }

  private cheapestMethod(): SpectrumPlan {
    const circle = circleThrough(this.problem, this.tilt, this.lowest, this.highest);
    const walk = planWalk(circle);
    return planPowerSums(circle, walk.work) ?? walk;
  }
}
