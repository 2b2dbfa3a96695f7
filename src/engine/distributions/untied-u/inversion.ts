import { chooseSampling, cutFor, logKernelWeight, nominalTail, type TiltedDistribution } from "../inversion/bounds";
import { Spectrum } from "../inversion/spectrum";
import type { GeneratingFunction } from "./generating-function";

/** The tilt is at least this many null deviations, which keeps the contour away from the pole at z = 1. */
const LEAST_TILT = 2;

/** The tilt whose mean is near u, by Newton's method on the logs of both, with derivatives from differences. */
function saddle(transform: GeneratingFunction, u: number): TiltedDistribution {
  const { orders } = transform;
  const nullDeviation = Math.sqrt(orders.variance);
  const target = Math.min(u + 0.5, Math.max(orders.max / 2 - LEAST_TILT * nullDeviation, orders.max / 4));
  const z = (orders.max / 2 - target) / nullDeviation;
  let rate = z < Math.sqrt(orders.m) / 2 ? z / nullDeviation : transform.highestRate(target);
  for (;;) {
    const step = rate / 1000;
    const [below, here, above] = [rate - step, rate, rate + step].map((at) => transform.logAt(at));
    const mean = (below - above) / (2 * step);
    const variance = (below - 2 * here + above) / (step * step);
    const deviation = Math.sqrt(variance);
    if (!(Math.abs(mean - target) > deviation / 4)) {
      const cumulant = (lambda: number): number => transform.logAt(rate - lambda) - here - lambda * mean;
      return { rate, mean, deviation, cumulant };
    }
    rate *= Math.exp(Math.max(-1, Math.min(1, (Math.log(mean / target) * mean) / (rate * variance))));
  }
}

export interface Inversion {
  work: number;
  spectrum(): Spectrum;
}

/** Prepares the inversion for the tail, or the single mass, at u in the lower half. */
export function planInversion(transform: GeneratingFunction, u: number, isMass: boolean): Inversion {
  const tilted = saddle(transform, u);
  const { rate, deviation } = tilted;
  const nominal = isMass ? 1 / (1 + 20 * deviation) : nominalTail(rate, deviation);
  const cut = cutFor(nominal);
  const { period, hasKnownAlias } = chooseSampling(tilted, u, u, cut);
  const last = Math.floor((transform.lastAngle(rate, cut + logKernelWeight(rate)) * period) / (2 * Math.PI));
  return {
    work: last * transform.pointWork(rate),
    spectrum() {
      const spectrum = new Spectrum(
        { rate, period, hasKnownAlias, nominal, logScale: transform.logAt(rate) },
        0,
        isMass,
      );
      const characteristic = transform.characteristic(rate, period);
      spectrum.add(0, 1, 0);
      for (let index = 1; index <= last; index++) {
        const [re, im] = characteristic(index);
        spectrum.add(index, 2 * re, 2 * im);
      }
      return spectrum;
    },
  };
}
