import type { Announce } from "../../context";
import { productResidue } from "../../math/integers";
import type { Orders } from "./orders";
import { CumulantSeries } from "./series";

/** A factor 1 − e^(−x) is 1 to rounding past this x, with room for a million such factors. */
export const FLAT_FROM = 50;
export const FACTOR_WORK = 40;

export type Characteristic = (index: number) => [re: number, im: number];

/** The generating function of U, or of a sum of U's, by its series or else by its factors. */
export abstract class GeneratingFunction {
  private readonly series: CumulantSeries;

  constructor(
    readonly orders: Orders,
    protected readonly announce: Announce,
  ) {
    this.series = new CumulantSeries(orders);
  }

  /** The work of one point by the factors. */
  abstract pointWork(rate: number): number;
  /** An upper bound on the rate whose tilt gives this mean. */
  abstract highestRate(mean: number): number;
  /** The angle past which the tilted characteristic function stays under e^(−cut), or else π. */
  abstract lastAngle(rate: number, cut: number): number;
  protected abstract logByFactors(rate: number): number;
  protected abstract factorProduct(rate: number, period: number): Characteristic;

  /** log E[e^(−rate·U)] */
  logAt(rate: number): number {
    const { n, max } = this.orders;
    const fall = rate * n * (max / n);
    if (rate <= 0) return rate === 0 ? 0 : this.logAt(-rate) - fall;
    if (this.series.covers(rate, 0)) return this.series.at(rate, 0)[0] - fall / 2;
    this.announce(this.pointWork(rate));
    return this.logByFactors(rate);
  }

  /** The tilted distribution's E[e^(−iθU)] at θ = 2π·index/period. */
  characteristic(rate: number, period: number): Characteristic {
    let byFactors: Characteristic | undefined;
    return (index) => {
      const angle = (2 * Math.PI * index) / period;
      if (!this.series.covers(rate, angle)) return (byFactors ??= this.factorProduct(rate, period))(index);
      const [re, im] = this.series.at(rate, angle);
      const size = Math.exp(re - this.series.at(rate, 0)[0]);
      const phase = im - (Math.PI * productResidue(index, this.orders.max, 2 * period)) / period;
      return [size * Math.cos(phase), size * Math.sin(phase)];
    };
  }
}
