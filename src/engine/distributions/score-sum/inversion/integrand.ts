import { centredResidue, productResidue } from "../../../math/integers";
import { Rotation } from "../../../math/rotation";
import type { Circle, Window } from "./circle";
import type { Condensed } from "./condense";
import { Factors } from "./factors";

/**
 * The tilted distribution's E[e^(−iθ(S − origin)); count = draws], as a mean over ψ of the product of the groups'
 * factors.
 */
export class Integrand {
  /** Groups that are more often taken than not are counted by the items they leave, from this sum and count. */
  readonly origin: number = 0;
  private readonly draws: number;
  private readonly factors: { all?: Factors; condensed?: Factors } = {};
  /** The steps of ψ away from its peak, which is the middle one. */
  private readonly steps: Rotation[];
  private readonly rotation = new Rotation();

  constructor(
    private readonly circle: Circle,
    private readonly condensed: Condensed | undefined,
  ) {
    const { problem, tilt, countPeriod } = circle;
    const { scores, sizes } = problem;
    this.draws = problem.draws ?? 0;
    for (let k = 0; k < scores.length && tilt.intercept - tilt.rate * scores[k] > 0; k++) {
      this.origin += sizes[k] * scores[k];
      this.draws -= sizes[k];
    }
    this.steps = Array.from({ length: countPeriod }, () => new Rotation());
    this.steps.forEach((step, q) => step.set((q - (countPeriod - 1) / 2) / countPeriod));
  }

  work(index: number, window: Window): number {
    const { angleWork, stepWork } = this.factorsAt(index, window);
    return angleWork + (2 * this.stepsEachSide(window) + 1) * stepWork;
  }

  at(index: number, window: Window): [re: number, im: number] {
    const { rotation, steps } = this;
    const { period } = this.circle;
    const count = steps.length;
    const middle = count >> 1;
    const eachSide = this.stepsEachSide(window) | 0;
    // The peak is put on θ's own grid, so that every angle is an exact fraction of a turn.
    const peak = Math.round(window.peak * period);
    const factors = this.factorsAt(index, window);
    factors.moveTo(index, peak);
    const draws = centredResidue(this.draws, count) | 0;
    let re = 0;
    let im = 0;
    for (let q = -eachSide; q <= eachSide; q++) {
      if (!factors.multiply(steps[middle + q])) continue;
      const back = steps[middle + (centredResidue(-draws * q, count) | 0)];
      re += factors.re * (1 + back.re) - factors.im * back.im;
      im += factors.im * (1 + back.re) + factors.re * back.im;
    }
    rotation.set(-productResidue(peak, this.draws, period) / period);
    return [(re * (1 + rotation.re) - im * rotation.im) / count, (im * (1 + rotation.re) + re * rotation.im) / count];
  }

  private factorsAt(index: number, window: Window): Factors {
    const { condensed, factors } = this;
    if (condensed?.serves(index, window)) return (factors.condensed ??= new Factors(condensed.circle));
    return (factors.all ??= new Factors(this.circle));
  }

  private stepsEachSide({ halfWidth }: Window): number {
    const { countPeriod, period } = this.circle;
    return Math.min(countPeriod >> 1, Math.floor((halfWidth + 0.5 / period) * countPeriod));
  }
}
