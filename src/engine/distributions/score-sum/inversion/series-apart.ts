import { logBinomialMass } from "../../../math/masses";
import { sum } from "../../../math/sums";
import type { Circle } from "./circle";
import { ofOdds } from "./resultants";
import { greatestSums, type Series } from "./series";
import { chance } from "../tilt";

/** The coefficients reach exp(Σ odds), which must fit in a double. */
const MOST_ODDS = 500;

/**
 * For where the odds are low enough only without the largest group, which is then taken in closed form. Newton's
 * identities give the coefficients of w⁰, w¹, w² … for the rest, and each is weighed by that group's binomial chance.
 */
export class SeriesApart implements Series {
  re = 0.5;
  im = 0.5;
  readonly oddsApart: number;
  readonly lastTerms: number[];
  private readonly weights: Float64Array;
  /** Real and imaginary parts in turn. */
  private readonly coefficients: Float64Array;
  private readonly sums: Float64Array;
  private readonly threshold: number;
  private readonly negligible: number;

  static of(circle: Circle, draws: number, allOdds: Float64Array, group: number): Series | undefined {
    const odds = allOdds.map((x, k) => (k === group ? 0 : x));
    const greatest = greatestSums(circle.problem.sizes, odds, draws);
    return greatest && greatest[1] <= MOST_ODDS
      ? new SeriesApart(circle, draws, odds, group, greatest.length - 1)
      : undefined;
  }

  private constructor(
    circle: Circle,
    draws: number,
    readonly odds: Float64Array,
    group: number,
    orders: number,
  ) {
    const { problem, tilt, cut } = circle;
    const { scores, sizes } = problem;
    const logOdds = tilt.intercept - tilt.rate * scores[group];
    const logProduct = sum(odds.map((x, k) => sizes[k] * Math.log1p(x)));
    const usualLength = Math.sqrt(sum(odds.map((x, k) => (sizes[k] * x) ** 2)));
    this.oddsApart = sizes[group] * Math.exp(logOdds);
    this.lastTerms = new Array<number>(orders + 1).fill(Math.min(draws, 15 + 4 * usualLength));
    this.weights = new Float64Array(draws + 1).map((_, c) =>
      Math.exp(logBinomialMass(draws - c, sizes[group], chance(logOdds), chance(-logOdds)) - logProduct),
    );
    this.coefficients = new Float64Array(2 * draws + 2);
    this.coefficients[0] = 1;
    this.sums = new Float64Array(2 * orders);
    this.threshold = Math.max(0, ofOdds(circle).threshold);
    this.negligible = Math.exp(logProduct - cut) / 1000;
  }

  ordersAt(squaredLength: number): number {
    return squaredLength < this.threshold ** 2 ? 0 : this.sums.length >> 1;
  }

  take(blockSums: Float64Array[], point: number, orders: number): void {
    const { coefficients, weights, sums } = this;
    let growth = 0;
    for (let h = 0; h < 2 * orders; h++) growth += Math.abs((sums[h] = blockSums[(h >> 1) + 1][2 * point + (h & 1)]));
    this.re = weights[0];
    this.im = 0;
    for (let k = 2, previous = 1; k < coefficients.length; k += 2) {
      let re = 0;
      let im = 0;
      for (let h = Math.min(k, sums.length) - 2; h >= 0; h -= 2) {
        re += sums[h] * coefficients[k - 2 - h] - sums[h + 1] * coefficients[k - 1 - h];
        im += sums[h] * coefficients[k - 1 - h] + sums[h + 1] * coefficients[k - 2 - h];
      }
      coefficients[k] = re *= 2 / k;
      coefficients[k + 1] = im *= 2 / k;
      this.re += weights[k >> 1] * re;
      this.im += weights[k >> 1] * im;
      // Past twice the growth, each coefficient is at most half of the largest of those that make it.
      const size = Math.abs(re) + Math.abs(im);
      if (k > 4 * growth && size + previous < this.negligible) return;
      previous = size;
    }
  }
}
