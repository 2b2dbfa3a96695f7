import { logPoissonMass } from "../../../math/masses";
import { sum } from "../../../math/sums";
import type { Circle } from "./circle";
import { greatestSums, type Series } from "./series";

/**
 * The coefficient of wⁿ in ∏(1 + w·x·e^(iφ))/(1 + x), over all the items.
 * The product is exp(w·P₁)·Σbⱼwʲ, where Newton's identities give the bⱼ from P₂, P₃ … So the coefficient is
 * Σ bⱼ·weightⱼ·uⁿ⁻ʲ, where u is P₁ as a share of its greatest value. Small odds make that a short series.
 */
export class SeriesWhole implements Series {
  re = 0.5;
  im = 0.5;
  readonly oddsApart = 0;
  /** At index h: the squared |P₁| up to which the first h power sums are enough, and the last j that then counts. */
  private readonly squaredRadii: number[] = [];
  readonly lastTerms: number[] = [];
  private readonly weights: Float64Array;
  /** The bⱼ: real and imaginary parts in turn. */
  private readonly terms: Float64Array;
  private readonly sums: Float64Array;
  private readonly scale: number;

  static of(circle: Circle, draws: number, odds: Float64Array): Series | undefined {
    const greatest = greatestSums(circle.problem.sizes, odds, draws);
    return greatest && new SeriesWhole(circle, draws, odds, greatest);
  }

  private constructor(
    { problem, cut }: Circle,
    private readonly draws: number,
    readonly odds: Float64Array,
    greatest: number[],
  ) {
    const negligible = Math.exp(-cut);
    const excess = sum(odds.map((x, k) => problem.sizes[k] * (x - Math.log1p(x))));
    const orders = greatest.length - 1;
    const weights = new Float64Array(draws + 1).map((_, j) =>
      Math.exp(logPoissonMass(draws - j, greatest[1]) + excess),
    );
    this.weights = weights;
    this.terms = new Float64Array(2 * draws + 4);
    this.terms[0] = 1;
    this.sums = new Float64Array(2 * orders + 2);
    this.scale = 1 / greatest[1];
    const squared = (radius: number): number => radius * Math.abs(radius) * greatest[1] ** 2;

    // With every power sum at its greatest and every sign a plus, the same series bounds each |bⱼ|.
    const bounds = new Float64Array(draws + 1);
    bounds[0] = 1;
    for (let j = 2; j <= draws; j++) {
      for (let h = 2; h <= Math.min(j, orders); h++) bounds[j] += (greatest[h] * bounds[j - h]) / j;
    }
    // Leaving out a part X of the exponent changes the product by at most X times that bound.
    const errors = new Float64Array(draws + 1);
    for (let h = orders; h >= 1; h--) {
      const radius = this.radiusWithin(errors, negligible / 2);
      let [last, tail] = [draws, 0];
      for (; last > 0; last--)
        if ((tail += bounds[last] * weights[last] * radius ** (draws - last)) > negligible / 2) break;
      this.squaredRadii[h] = h === orders ? Infinity : squared(radius);
      this.lastTerms[h] = h === 1 ? 0 : last;
      for (let j = h; j <= draws; j++) errors[j] += (greatest[h] / h) * bounds[j - h];
    }
    const radius = this.radiusWithin(bounds, negligible);
    [this.squaredRadii[0], this.lastTerms[0]] = [squared(radius), 0];
  }

  ordersAt(squaredLength: number): number {
    let orders = 0;
    while (squaredLength > this.squaredRadii[orders]) orders++;
    return orders;
  }

  take(blockSums: Float64Array[], point: number, orders: number): void {
    const { terms, weights, sums } = this;
    for (let h = 1; h <= orders; h++) {
      sums[2 * h] = blockSums[h][2 * point];
      sums[2 * h + 1] = blockSums[h][2 * point + 1];
    }
    const last = this.lastTerms[orders] | 0;
    let uRe = sums[2] * this.scale;
    let uIm = sums[3] * this.scale;
    let re = weights[0];
    let im = 0;
    for (let j = 1; j <= last; j++) {
      let termRe = 0;
      let termIm = 0;
      for (let h = 2 * Math.min(j, orders); h > 2; h -= 2) {
        const earlierRe = terms[2 * j - h];
        const earlierIm = terms[2 * j - h + 1];
        termRe += sums[h] * earlierRe - sums[h + 1] * earlierIm;
        termIm += sums[h] * earlierIm + sums[h + 1] * earlierRe;
      }
      const share = 1 / j;
      terms[2 * j] = termRe *= share;
      terms[2 * j + 1] = termIm *= share;
      const nextRe = re * uRe - im * uIm + weights[j] * termRe;
      im = re * uIm + im * uRe + weights[j] * termIm;
      re = nextRe;
    }
    for (let power = (this.draws - last) | 0; power > 0; power >>= 1) {
      if (power & 1) {
        const nextRe = re * uRe - im * uIm;
        im = re * uIm + im * uRe;
        re = nextRe;
      }
      const squaredRe = uRe * uRe - uIm * uIm;
      uIm *= 2 * uRe;
      uRe = squaredRe;
    }
    this.re = re;
    this.im = im;
  }

  /** The greatest |u| up to 1 at which the series with these sizes for the bⱼ stays within `level`; −1 for none. */
  private radiusWithin(sizes: Float64Array, level: number): number {
    const { weights } = this;
    function isWithin(radius: number): boolean {
      let total = 0;
      for (let j = 0; j < sizes.length; j++) total = total * radius + sizes[j] * weights[j];
      return total <= level;
    }
    if (isWithin(1)) return 1;
    if (!isWithin(0)) return -1;
    let radius = 0;
    for (let step = 0.5; step > 1e-5; step /= 2) if (isWithin(radius + step)) radius += step;
    return radius;
  }
}
