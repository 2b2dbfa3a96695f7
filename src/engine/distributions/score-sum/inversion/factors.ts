import { bitCount, centredResidue, productResidue } from "../../../math/integers";
import { Rotation } from "../../../math/rotation";
import type { Circle } from "./circle";
import { chance } from "../tilt";

/** A power by squaring has a relative error of about size·2⁻⁵³, so larger groups go through logarithms. */
const LARGEST_SQUARED = 1023;
/** The work of a group's angle; and, for each step, of a logarithm and of a product. */
const ANGLE_WORK = 12;
const LOG_WORK = 60;
const PRODUCT_WORK = 3.5;

const isSquared = (size: number): boolean => Number.isInteger(size) && size > 0 && size <= LARGEST_SQUARED;
const factorWork = (size: number): number => (isSquared(size) ? PRODUCT_WORK * bitCount(size) : LOG_WORK);

/**
 * The product of the groups' factors (1 + p·(e^(iφ) − 1))^size, where φ = ψ − θ·score. A group that is more often
 * taken than not is counted by the items that it leaves: p is then their chance, and φ changes sign.
 */
export class Factors {
  /** The work for each θ, and for each step of ψ. */
  readonly angleWork: number;
  readonly stepWork: number = 30;
  /** The product at the last step taken. */
  re = 0.5;
  im = 0.5;
  /** For each group: p, the sign of φ, and the two parts of p·(e^(iφ) − 1) at the peak of ψ. */
  private readonly table: Float64Array;
  /** The groups that go through logarithms. */
  private readonly logged: number[] = [];
  /** The other groups, by each binary digit of their sizes. All of them share one run of squarings. */
  private readonly byBit: number[][] = [[]];
  /** The squared modulus that the squarings would bring down to the cut. */
  private readonly negligible: number;
  private readonly rotation = new Rotation();

  constructor(private readonly circle: Circle) {
    const { problem, tilt } = circle;
    const { scores, sizes } = problem;
    this.angleWork = 100 + ANGLE_WORK * scores.length;
    this.table = new Float64Array(4 * scores.length);
    for (let k = 0; k < scores.length; k++) {
      const logOdds = tilt.intercept - tilt.rate * scores[k];
      this.table[4 * k] = chance(-Math.abs(logOdds));
      this.table[4 * k + 1] = logOdds > 0 ? -1 : 1;
      this.stepWork += factorWork(sizes[k]);
      if (!isSquared(sizes[k])) this.logged.push(k);
      else
        for (let bit = 0; sizes[k] >> bit; bit++) {
          this.byBit[bit] ??= [];
          if ((sizes[k] >> bit) & 1) this.byBit[bit].push(k);
        }
    }
    this.negligible = Math.exp((-2 * circle.cut) / 2 ** (this.byBit.length - 1));
  }

  /** Moves to a θ and its peak of ψ, both in points of the circle. */
  moveTo(index: number, peak: number): void {
    const { table, rotation } = this;
    const { problem, period } = this.circle;
    const { scores } = problem;
    for (let k = 0; k < scores.length; k++) {
      rotation.set(centredResidue(peak - productResidue(index, scores[k], period), period) / period);
      table[4 * k + 2] = table[4 * k] * rotation.re;
      table[4 * k + 3] = table[4 * k] * rotation.im;
    }
  }

  /** Takes the product at `step` from the peak. No factor exceeds 1, so it stops with false once that is negligible. */
  multiply(step: Rotation): boolean {
    const { table, byBit } = this;
    const { re: stepRe, im: stepIm } = step;
    let re = 1;
    let im = 0;
    if (this.logged.length > 0) {
      this.takeLogs(step);
      re = this.re;
      im = this.im;
    }
    for (let bit = byBit.length - 1, least = this.negligible; ; bit--, least *= least) {
      const groups = byBit[bit];
      for (let i = 0; i < groups.length; i++) {
        const at = 4 * groups[i];
        const baseRe = table[at + 2];
        const baseIm = table[at + 3];
        const slopeRe = table[at] + baseRe;
        const factorRe = 1 + (baseRe + slopeRe * stepRe - baseIm * stepIm);
        const factorIm = table[at + 1] * (baseIm + slopeRe * stepIm + baseIm * stepRe);
        const nextRe = re * factorRe - im * factorIm;
        im = re * factorIm + im * factorRe;
        re = nextRe;
        if ((i & 15) === 15 && re * re + im * im < least) return false;
      }
      if (re * re + im * im < least) return false;
      if (bit === 0) break;
      const nextRe = re * re - im * im;
      im *= 2 * re;
      re = nextRe;
    }
    this.re = re;
    this.im = im;
    return true;
  }

  /** The product of the logged groups, as the root of it that the squarings will undo. */
  private takeLogs(step: Rotation): void {
    const { table, logged, rotation } = this;
    const { sizes } = this.circle.problem;
    let logRe = 0;
    let logIm = 0;
    for (let i = 0; i < logged.length; i++) {
      const k = logged[i];
      const p = table[4 * k];
      const baseRe = table[4 * k + 2];
      const baseIm = table[4 * k + 3];
      const changeRe = baseRe + (p + baseRe) * step.re - baseIm * step.im;
      const changeIm = baseIm + (p + baseRe) * step.im + baseIm * step.re;
      logRe += (sizes[k] * Math.log1p(Math.max(-1, 2 * (1 - p) * changeRe))) / 2;
      logIm += table[4 * k + 1] * sizes[k] * Math.atan2(changeIm, 1 + changeRe);
    }
    const root = 1 << (this.byBit.length - 1);
    const modulus = Math.exp(logRe / root);
    rotation.set(centredResidue(logIm / (2 * Math.PI * root), 1));
    this.re = modulus * (1 + rotation.re);
    this.im = modulus * rotation.im;
  }
}
