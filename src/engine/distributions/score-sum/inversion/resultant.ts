import { productResidue } from "../../../math/integers";
import { Rotation } from "../../../math/rotation";
import { sum } from "../../../math/sums";

/** The work of one resultant, and of each group in it. */
const CHECK_WORK = 30;
const GROUP_WORK = 8;

/**
 * The resultant Σ weight·e^(iθ·score) of some groups. The integrand is negligible at every θ where its length is at
 * most `threshold`. Under sign-flipping no ψ can turn it onto the real axis, so its real part may stand for its length.
 */
export class Resultant {
  readonly total: number;
  readonly work: number;
  /** A common turn leaves the length alone, so scores are measured from here, where the derivatives are least. */
  readonly centre: number;
  /** Bounds on the first and second derivatives, from one point of the circle to the next. */
  readonly slope: number;
  private readonly curvature: number;
  /** For two groups: how far apart their angles can be, in turns, with the length above the threshold. */
  private readonly pairWindow: number = 0;
  /** The value at the last point visited. */
  re = 0.5;
  im = 0.5;
  private readonly rotation = new Rotation();

  constructor(
    readonly scores: Float64Array,
    readonly weights: Float64Array,
    readonly threshold: number,
    private readonly period: number,
    readonly isReal = false,
  ) {
    this.total = sum(weights);
    this.work = CHECK_WORK + GROUP_WORK * scores.length;
    let [moment, spread, squares] = [0, 0, 0];
    for (let k = 0; k < scores.length; k++) moment += weights[k] * scores[k];
    this.centre = isReal || !(this.total > 0 && this.total < Infinity) ? 0 : Math.round(moment / this.total);
    for (let k = 0; k < scores.length; k++) {
      spread += weights[k] * Math.abs(scores[k] - this.centre);
      squares += weights[k] * (scores[k] - this.centre) ** 2;
    }
    this.slope = (2 * Math.PI * spread) / period;
    this.curvature = ((2 * Math.PI) / period) ** 2 * squares;
    if (scores.length !== 2 || isReal) return;
    const [a, b] = weights;
    this.pairWindow = Math.acos((threshold ** 2 - a * a - b * b) / (2 * a * b)) / (2 * Math.PI);
  }

  lengthOf(re: number, im: number): number {
    return this.isReal ? re : Math.sqrt(re * re + im * im);
  }

  /**
   * For how many points from `index` the length stays under the threshold, by Taylor's theorem; 0 if it is not under.
   */
  reachFrom(index: number): number {
    const { scores, weights, centre, period, rotation, threshold, curvature } = this;
    // Rounding in these angles moves the bound by a few per cent at most, even among millions of items.
    const turnsEach = index / period;
    let re = this.total;
    let im = 0;
    let slopeRe = 0;
    let slopeIm = 0;
    for (let k = 0; k < scores.length; k++) {
      const score = scores[k] - centre;
      const turns = turnsEach * score;
      rotation.set(turns - Math.floor(turns));
      const termRe = weights[k] * rotation.re;
      const termIm = weights[k] * rotation.im;
      re += termRe;
      im += termIm;
      slopeRe -= score * termIm;
      slopeIm += score * (termRe + weights[k]);
    }
    this.re = re;
    this.im = im;
    const length = this.lengthOf(re, im);
    if (!(length < threshold)) return 0;
    if (this.pairWindow > 0) return this.reachOfPair(index);
    // The reach d solves bend·d² + 2·rise·d = room: for the real part itself, and for a length by way of its square.
    const step = (2 * Math.PI) / period;
    const room = this.isReal ? 2 * (threshold - length) : (threshold - length) * (threshold + length);
    const rise = step * (this.isReal ? slopeRe : re * slopeRe + im * slopeIm);
    const bend = this.isReal
      ? curvature
      : curvature * threshold + step * step * (slopeRe * slopeRe + slopeIm * slopeIm);
    const root = Math.sqrt(rise * rise + bend * room);
    return Math.max((threshold - length) / this.slope, rise > 0 ? room / (root + rise) : (root - rise) / bend || 0);
  }

  /** Two groups line up at even intervals, so the way to the next time is known outright. */
  private reachOfPair(index: number): number {
    const { scores, period, pairWindow } = this;
    const gap = scores[1] - scores[0];
    const turns = productResidue(index, gap, period) / period;
    return (Math.max(0, (turns > 0 ? 1 : 0) - pairWindow - turns) * period) / gap;
  }
}
