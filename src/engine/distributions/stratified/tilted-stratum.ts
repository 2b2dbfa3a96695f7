import { countReach } from "../inversion/bounds";
import { fftOf } from "../score-sum/inversion/grid";
import { chance, logChernoff, logCountChance, matchCount } from "../score-sum/tilt";
import type { StratumKind } from "./lattice";

const FULL_CUT = 40;
/** √(2πr)·e⁻ʳ·I₀(r) is at most this. */
const BESSEL_BOUND = 1.18;

/**
 * A stratum's null distribution weighed by e^(−rate·S). Its values are taken independently, each with its own chance,
 * and the trapezoid rule over a second angle keeps the draws that take as many as the group has.
 */
export class TiltedStratum {
  /** log E[e^(−rate·S)] under the null hypothesis. */
  readonly cumulant: number;
  /** The most work of one `transform`. */
  readonly work: number;
  private readonly taken: Float64Array;
  private readonly left: Float64Array;
  /** Each tie group's part in the variance of the count, and all of it. */
  private readonly weights: Float64Array;
  private readonly variance: number;
  private readonly circle: [cosines: Float64Array, sines: Float64Array];
  private readonly turned: [re: Float64Array, im: Float64Array];
  private readonly countChance: number = 1;

  constructor(
    readonly kind: StratumKind,
    rate: number,
  ) {
    const { problem, stride } = kind;
    const { scores, sizes, items } = problem;
    const draws = problem.draws!;
    const tilt = matchCount(
      problem,
      rate * stride,
      { intercept: Math.log(draws / (items - draws)), rate: 0, centre: 0 },
      1,
    );
    this.taken = scores.map((score) => chance(tilt.intercept - tilt.rate * score));
    this.left = scores.map((score) => chance(tilt.rate * score - tilt.intercept));
    this.weights = sizes.map((size, k) => size * this.taken[k] * this.left[k]);
    this.variance = tilt.countVariance;
    const points = Math.min(items - draws + 1, Math.ceil(2 + countReach(this.variance, FULL_CUT)));
    const angles = new Float64Array(points).map((_, m) => (2 * Math.PI * m) / points);
    this.circle = [angles.map(Math.cos), angles.map(Math.sin)];
    this.turned = [scores.slice(), scores.slice()];
    this.work = 200 + scores.length * (40 + Math.min(points, 30) * (6 + 3 * Math.log2(items / scores.length)));
    this.countChance = this.transform(0, 1, FULL_CUT)[0];
    this.cumulant = logChernoff(problem, tilt) + Math.log(this.countChance) - logCountChance(problem);
  }

  /** Adds the log of a bound on the size of its copies' transform, at each angle up to half of `period`. */
  addBounds(bounds: Float64Array, period: number): void {
    const { problem, stride, copies } = this.kind;
    const [folded, sums] = [new Float64Array(period), new Float64Array(2 * period)];
    problem.scores.forEach((score, k) => (folded[(score * (stride % period)) & (period - 1)] += this.weights[k]));
    fftOf(period).realTransform(sums, folded);
    for (let j = 0; j < bounds.length; j++) bounds[j] += copies * this.logBound(sums[2 * j], sums[2 * j + 1]);
  }

  /** E[e^(iθS)] at θ = 2π·index/period, to within e^(−cut) of its bound. */
  transform(index: number, period: number, cut: number): [re: number, im: number] {
    const { taken, left, weights, variance } = this;
    const [[cosines, sines], [turnedRe, turnedIm]] = [this.circle, this.turned];
    const { scores, sizes, draws } = this.kind.problem;
    const turn = (index * (this.kind.stride % period)) % period;
    let [sumRe, sumIm] = [0, 0];
    for (let k = 0; k < scores.length; k++) {
      const angle = (2 * Math.PI * ((turn * scores[k]) % period)) / period;
      sumRe += weights[k] * (turnedRe[k] = Math.cos(angle));
      sumIm += weights[k] * (turnedIm[k] = Math.sin(angle));
    }
    // A product's size is at most e to the minus Σ pq(1 − cos φ).
    const least = variance + this.logBound(sumRe, sumIm) + Math.log(this.countChance) - cut;
    let [totalRe, totalIm] = [0, 0];
    for (let m = 0; m < cosines.length; m++) {
      const cos = cosines[m];
      const sin = sines[m];
      if (sumRe * cos - sumIm * sin < least) continue;
      let re = cosines[(m * draws!) % cosines.length];
      let im = -sines[(m * draws!) % cosines.length];
      for (let k = 0; k < scores.length; k++) {
        let baseRe = left[k] + taken[k] * (turnedRe[k] * cos - turnedIm[k] * sin);
        let baseIm = taken[k] * (turnedRe[k] * sin + turnedIm[k] * cos);
        for (let power = sizes[k] | 0; ;) {
          if (power & 1) {
            const product = re * baseRe - im * baseIm;
            im = re * baseIm + im * baseRe;
            re = product;
          }
          if ((power >>= 1) === 0) break;
          const square = baseRe * baseRe - baseIm * baseIm;
          baseIm *= 2 * baseRe;
          baseRe = square;
        }
      }
      totalRe += re;
      totalIm += im;
    }
    const scale = cosines.length * this.countChance;
    return [totalRe / scale, totalIm / scale];
  }

  /** From the weighted sum of the tie groups' phases: the bound on a product, averaged over the second angle. */
  private logBound(re: number, im: number): number {
    const length = Math.sqrt(re * re + im * im);
    const average = Math.min(1, BESSEL_BOUND / Math.sqrt(2 * Math.PI * length));
    return Math.min(0, length - this.variance + Math.log(average / this.countChance));
  }
}
