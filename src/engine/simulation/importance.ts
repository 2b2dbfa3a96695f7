import { covariancesOf, directionsOf, dot, pointOf } from "../distributions/stratified/quadratic-form";
import { normalQuantile } from "../math/normal";
import { meanOf, sum } from "../math/sums";
import { extremity, type ScoreSums } from "./sampler";
import { TiltedDealer } from "./tilted-dealer";
import type { SimulatedTail, Trial } from "./trial";

// Importance sampling by exponential tilting. The groups' sums of scores, once standardized, are a point whose null
// distribution is nearly a standard normal one. Deals are tilted so that about half of them reach the data's statistic,
// and each that does counts for its likelihood ratio. Where every direction is extreme, as for H and Q, each batch takes
// one at random. A deal then also counts for the von Mises–Fisher density of that direction about its own point. That
// density has a mean of 1 whatever the point, so the estimate is unbiased.

const BATCH = 24;
const [TUNING_BATCHES, PILOT_BATCHES] = [12, 16];
/** Fewer would misjudge the error. A first look at p can do with a tenth of them. */
const FEWEST_BATCHES = 200;
/**
 * Weights that are far apart would hide a part of the tail, and of the error with it. So these are limits on the standard
 * deviation of a deal's log cumulant, on its excess in any one group's direction, and on the relative variance of a deal.
 */
const [MOST_SCATTER, MOST_EXCESS, MOST_VARIANCE] = [1.2, 2.5, 60];

/** The mean of e^(concentration·cosine) over all directions in so many dimensions. */
function meanOverSphere(concentration: number, dimensions: number): number {
  let total = 0;
  for (let term = 1, i = 0; term > 1e-17 * total; i++) {
    total += term;
    term *= concentration ** 2 / (2 * (i + 1) * (dimensions + 2 * i));
  }
  return total;
}

/** What one unit of each group's sum adds to the standardized point. */
function axesOf({ strata, weights }: ScoreSums): Float64Array[] {
  const covariances = covariancesOf(strata, strata[0].sizes.length);
  if (!weights) return directionsOf(covariances);
  const deviation = Math.sqrt(sum(covariances.map((row, group) => weights[group] * dot(row, weights))));
  return Array.from(weights, (weight) => Float64Array.of(weight / deviation));
}

export class ImportanceSampling {
  /** The work of one deal, with its statistic and its share of a change of tilt. */
  readonly drawWork: number;
  private readonly dealer: TiltedDealer;
  private readonly axes: Float64Array[];
  private readonly point: Float64Array;
  private readonly isOneSided: boolean;
  private readonly fewestBatches: number;
  /** How far the tilt moves the point, in standard deviations. */
  private radius = 2;
  private concentration = 0;
  private batches = 0;
  private total = 0;
  private squares = 0;

  constructor(
    private readonly trial: Trial,
    private readonly form: ScoreSums,
  ) {
    this.dealer = new TiltedDealer(form.strata);
    this.axes = axesOf(form);
    this.point = this.axes[0].slice();
    this.isOneSided = form.weights !== undefined && trial.tail !== "both";
    this.fewestBatches = trial.isRough ? FEWEST_BATCHES / 10 : FEWEST_BATCHES;
    this.drawWork = 100 + this.dealer.dealWork + this.dealer.tiltWork / BATCH + form.measureWork;
  }

  get leastWork(): number {
    return (TUNING_BATCHES + PILOT_BATCHES + this.fewestBatches) * BATCH * this.drawWork;
  }

  get estimate(): SimulatedTail {
    const { batches, total, squares } = this;
    const draws = batches * BATCH;
    const variance = ((batches * squares) / total ** 2 - 1) / (batches - 1);
    return {
      logP: Math.min(0, Math.log(total / batches)),
      // Where every deal was alike, the error is still that of one deal in all.
      relativeError: Math.sqrt(Math.max(variance, 1 / draws ** 2)),
      draws,
      isWeighted: true,
    };
  }

  /** The work still needed to meet the target, as far as the deals so far can tell. */
  get workLeft(): number {
    const { logP, relativeError } = this.estimate;
    const needed = Math.max(this.fewestBatches, this.batches * (relativeError / this.trial.targetError(logP)) ** 2);
    return Math.max(0, needed - this.batches) * BATCH * this.drawWork;
  }

  /** Finds the tilt and makes the first deals. False where their weights are too uneven to be trusted. */
  pilot(): boolean {
    const { dealer, point } = this;
    let length = 0;
    for (let step = 0; step < TUNING_BATCHES; step++) {
      let hits = (length = 0);
      this.dealBatch(this.nextDirection(), (isHit) => {
        hits += +isHit;
        length += Math.sqrt(dot(point, point)) / BATCH;
      });
      this.radius = Math.max(0, this.radius + (step < TUNING_BATCHES - 3 ? 2.5 : 1) * (0.5 - hits / BATCH));
    }
    this.concentration = this.radius * length;

    // The likelihood ratio less the part that the point explains. For a normal point it would be a constant.
    const logCumulant = (direction: Float64Array): number =>
      Math.log(dealer.likelihoodRatio) + this.radius * dot(direction, point);
    const seen: number[] = [];
    while (this.batches < PILOT_BATCHES) this.addBatch((direction) => seen.push(logCumulant(direction)));
    const usual = meanOf(seen);
    if (!(this.total > 0 && meanOf(seen.map((value) => (value - usual) ** 2)) <= MOST_SCATTER ** 2)) return false;
    // With skewed scores, a narrow cone about a small group's axis can hold most of the tail, and chance may miss it.
    for (const axis of point.length > 1 ? this.axes : []) {
      for (const sign of [1, -1]) {
        const direction = axis.map((entry) => (sign * entry) / (Math.sqrt(dot(axis, axis)) || 1));
        let excess = 0;
        this.dealBatch(direction, () => (excess += (logCumulant(direction) - usual) / 4), 4);
        if (excess > MOST_EXCESS) return false;
      }
    }
    return true;
  }

  /** Deals until the target is met or the trial has spent `limit`. False where the weights prove too uneven after all. */
  continueTo(limit: number): boolean {
    const isEven = (): boolean => this.estimate.relativeError ** 2 * this.batches * BATCH <= MOST_VARIANCE;
    while (this.workLeft > 0 && this.trial.spent < limit && (this.batches < this.fewestBatches || isEven()))
      this.addBatch();
    return isEven();
  }

  private nextDirection(): Float64Array {
    const { random, tail } = this.trial;
    if (this.isOneSided) return Float64Array.of(extremity(1, tail));
    const normals = this.point.map(() => normalQuantile(random.upTo(1) + 2 ** -33));
    const length = Math.sqrt(dot(normals, normals));
    return normals.map((entry) => entry / length);
  }

  private dealBatch(direction: Float64Array, visit: (isHit: boolean) => void, count = BATCH): void {
    const { dealer, trial, form, axes, point } = this;
    trial.spend(count * this.drawWork);
    dealer.tilt(axes.map((axis) => this.radius * dot(axis, direction)));
    for (let i = 0; i < count; i++) {
      dealer.deal(trial.random);
      pointOf(dealer.sums, axes, point);
      visit(extremity(form.measure(dealer, trial.random), trial.tail) >= trial.edge);
    }
  }

  private addBatch(onDeal?: (direction: Float64Array) => void): void {
    const { dealer, point, concentration } = this;
    const direction = this.nextDirection();
    const meanDensity = meanOverSphere(concentration, point.length);
    let weight = 0;
    this.dealBatch(direction, (isHit) => {
      onDeal?.(direction);
      if (!isHit) return;
      const length = this.isOneSided ? 0 : Math.sqrt(dot(point, point));
      const density = length === 0 ? 1 : Math.exp((concentration * dot(direction, point)) / length) / meanDensity;
      weight += (dealer.likelihoodRatio * density) / BATCH;
    });
    this.batches++;
    this.total += weight;
    this.squares += weight * weight;
  }
}
