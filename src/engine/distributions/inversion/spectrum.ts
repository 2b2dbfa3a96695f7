import { productResidue } from "../../math/integers";
import { Rotation } from "../../math/rotation";
import { CompensatedSum } from "../../math/sums";
import type { Sampling } from "./bounds";

/** How a null distribution was exponentially tilted toward its lower tail, and how finely the circle is sampled. */
export interface Contour extends Sampling {
  /** The tilted distribution weighs each value s by e^(−rate·s). */
  rate: number;

  /** P(S = s) is the tilted mass at s times exp(logScale + rate·s). */
  logScale: number;
  /** The size that the tilted tail has when the distribution is smooth. Every error bound is set relative to it. */
  nominal: number;
}

/** A result this far below the nominal size, or below the terms that made it, is not trusted. */
const TRUSTED_SHARE = 1e-3;
/** At 24 bytes each. */
export const MOST_POINTS = 7e6;
const CHUNK = 3 * 1024;

/**
 * The values of a tilted distribution's characteristic function that matter, from which the trapezoid rule gives any
 * tail near the saddle point, or else any mass.
 */
export class Spectrum {
  /** Triples of index, real part and imaginary part. */
  private readonly chunks: Float64Array[] = [];
  private used = CHUNK;
  /** A tail is the sum over d ≥ 0 of ratioᵈ times the tilted mass at s − d. The gap is 1 − ratio. */
  private readonly ratio: number;
  private readonly gap: number;
  private readonly rotation = new Rotation();

  /** `origin` is the whole number that phases are measured from. */
  constructor(
    private readonly contour: Contour,
    private readonly origin = 0,
    isForMasses = false,
  ) {
    this.ratio = isForMasses ? 0 : Math.exp(-contour.rate);
    this.gap = isForMasses ? 1 : -Math.expm1(-contour.rate);
  }

  get size(): number {
    return ((this.chunks.length - 1) * CHUNK + this.used) / 3;
  }

  get isFull(): boolean {
    return this.size > MOST_POINTS;
  }

  /** Adds E[e^(−iθ(S − origin))] at θ = 2π·index/period, doubled if it stands for its mirror image too. */
  add(index: number, re: number, im: number): void {
    if (this.used === CHUNK) {
      this.chunks.push(new Float64Array(CHUNK));
      this.used = 0;
    }
    // The sum over d is a division by 1 − ratio·e^(−iθ), the same for every s.
    this.rotation.set(index / this.contour.period);
    const divisorRe = this.gap - this.ratio * this.rotation.re;
    const divisorIm = this.ratio * this.rotation.im;
    const scale = 1 / (divisorRe * divisorRe + divisorIm * divisorIm);
    const chunk = this.chunks[this.chunks.length - 1];
    chunk[this.used++] = index;
    chunk[this.used++] = (re * divisorRe + im * divisorIm) * scale;
    chunk[this.used++] = (im * divisorRe - re * divisorIm) * scale;
  }

  /** log P(S ≤ s), or undefined where the distribution is too uneven at s for this contour. */
  logLower(s: number): number | undefined {
    const { rate, period, hasKnownAlias } = this.contour;
    const { value: aliased, magnitude } = this.invert(s);
    const alias = hasKnownAlias ? Math.exp(-this.untilt(s, 1) - rate * period) / -Math.expm1(-rate * period) : 0;
    const value = aliased - alias;
    return value > TRUSTED_SHARE * Math.max(magnitude, this.contour.nominal) ? this.untilt(s, value) : undefined;
  }

  /** log P(S = s), for a smooth distribution, from a spectrum made for masses. */
  logMass(s: number): number {
    return this.untilt(s, this.invert(s).value);
  }

  private untilt(s: number, value: number): number {
    return this.contour.logScale + this.contour.rate * s + Math.log(value);
  }

  private invert(s: number): { value: number; magnitude: number } {
    const { chunks, rotation } = this;
    const { period } = this.contour;
    const phase = s - this.origin;
    const total = new CompensatedSum();
    let magnitude = 0;
    for (let position = 0; position < chunks.length; position++) {
      const chunk = chunks[position];
      const end = position === chunks.length - 1 ? this.used : CHUNK;
      for (let i = 0; i < end; i += 3) {
        rotation.set(productResidue(chunk[i], phase, period) / period);
        const term = chunk[i + 1] * (1 + rotation.re) - chunk[i + 2] * rotation.im;
        total.add(term);
        magnitude += Math.abs(term);
      }
    }
    return { value: total.value / period, magnitude: magnitude / period };
  }
}
