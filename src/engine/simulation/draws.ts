import { extremity } from "./sampler";
import type { SimulatedTail, Trial } from "./trial";

/** Fewer draws would misjudge the error of a p near 1. */
export const FEWEST_DRAWS = 2000;
const BATCH_WORK = 2e5;

/** Plain Monte Carlo: independent random arrangements, and a count of those at least as extreme as the data. */
export class Draws {
  hits = 0;
  private count = 0;

  constructor(private readonly trial: Trial) {}

  /** The data count as one more draw, so that p is never 0. */
  get estimate(): SimulatedTail {
    const [hits, count] = [this.hits + 1, this.count + 1];
    return {
      logP: Math.log(hits / count),
      relativeError: Math.sqrt((count - hits + 1) / (count * hits)),
      draws: this.count,
    };
  }

  get work(): number {
    return this.count * this.trial.sampler.drawWork;
  }

  /** The work still needed to meet the target, as far as the draws so far can tell. */
  get workLeft(): number {
    const { logP, relativeError } = this.estimate;
    const needed = Math.max(FEWEST_DRAWS, this.count * (relativeError / this.trial.targetError(logP)) ** 2);
    return Math.max(0, needed - this.count) * this.trial.sampler.drawWork;
  }

  /** Draws until the target is met or the trial has spent `limit`. */
  continueTo(limit: number): void {
    const { trial } = this;
    const { tail, edge, random } = trial;
    const { draw, drawWork: work } = trial.sampler;
    const batch = Math.ceil(BATCH_WORK / work);
    while (this.workLeft > 0 && trial.spent < limit) {
      trial.spend(batch * work);
      let hits = 0;
      for (let i = 0; i < batch; i++) if (extremity(draw(random), tail) >= edge) hits++;
      this.hits += hits;
      this.count += batch;
    }
  }
}
