import { Spectrum } from "../../inversion/spectrum";
import type { Circle } from "./circle";
import { condense } from "./condense";
import type { Grid } from "./grid";
import { Integrand } from "./integrand";
import { Screen } from "./screen";

/** A way to a circle's spectrum. It gives up, with undefined, past `allowance` units of work. */
export interface SpectrumPlan {
  work: number;
  compute(allowance: number): Spectrum | undefined;
}

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
const SAMPLING_WORK = 1e6;

/** Points spread evenly over half of the circle, as many as it is worth checking to price the rest. */
export function spreadPoints(period: number, checkWork: number): number[] {
  const points = period / 2;
  const count = Math.ceil(Math.min(points / 8, 16 + points / 256, 256, Math.max(4, SAMPLING_WORK / checkWork)));
  return Array.from({ length: count }, (_, i) => Math.floor((((i + 1) * GOLDEN_RATIO) % 1) * points));
}

/** The central peak, plus the rest of the circle as judged from angles spread evenly over it. */
function estimateWork(circle: Circle, screen: Screen, integrand: Integrand): { work: number; grid?: Grid } {
  const points = circle.period / 2;
  const samples = spreadPoints(circle.period, screen.checkWork);
  function workAt(index: number): number {
    const before = screen.work;
    const skip = screen.skipFrom(index);
    return (screen.work - before) / Math.max(1, skip) + (skip > 0 ? 0 : integrand.work(index, screen.windowAt(index)));
  }
  const { grid } = screen;
  let [plain, gridded] = [0, grid?.work ?? Infinity];
  for (const index of samples) {
    const work = (workAt(index) * points) / samples.length;
    plain += work;
    if (!grid?.wouldSkip(index)) gridded += work;
  }
  const central = Math.min(points, (1.5 * circle.period) / circle.tilt.deviation) * workAt(0);
  return gridded < plain ? { work: central + gridded, grid } : { work: central + plain };
}

/** Walks half of the circle, stepping over the stretches that the screen rules out. */
export function planWalk(circle: Circle): SpectrumPlan {
  const condensed = condense(circle);
  const screen = new Screen(circle, condensed);
  const integrand = new Integrand(circle, condensed);
  const negligible = Math.exp(-circle.cut);
  const { work: estimate, grid } = estimateWork(circle, screen, integrand);
  return {
    work: estimate,
    compute(allowance) {
      const spectrum = new Spectrum(circle, integrand.origin);
      for (let index = 0, work = -screen.work; index < circle.period / 2;) {
        const skip = grid?.skipFrom(index) || screen.skipFrom(index);
        if (skip === 0) {
          const window = screen.windowAt(index);
          const [re, im] = integrand.at(index, window);
          const copies = index === 0 ? 1 : 2;
          if (Math.abs(re) + Math.abs(im) > negligible) spectrum.add(index, copies * re, copies * im);
          work += integrand.work(index, window);
        }
        if (work + screen.work > allowance || spectrum.isFull) return undefined;
        index += Math.max(1, skip);
      }
      return spectrum;
    },
  };
}
