import type { EngineContext } from "../context";
import { Random } from "./random";
import { extremity, justBelow, type Sampler, type Tail } from "./sampler";

/** About two seconds. Work is counted and never timed, so that a p is the same on every machine. */
export const WORK_LIMIT = 2e9;

/** A simulated tail, with its standard error as a share of it. */
export interface SimulatedTail {
  logP: number;
  relativeError: number;
  /** Absent where it came from splitting. */
  draws?: number;
  isWeighted?: boolean;
}

/** Where the work limit would leave an error this many times the target, a simulation is not worth making if it can be spared. */
const MOST_SHORTFALL = 5;

export const isWithinReach = (workForTarget: number): boolean => workForTarget <= WORK_LIMIT * MOST_SHORTFALL ** 2;

const PROGRESS_INTERVAL = 2e7;

/** One simulation: its question, its random numbers and the account of its work. */
export class Trial {
  readonly random: Random;
  /** An arrangement counts when its extremity is at least this. */
  readonly edge: number;
  spent = 0;
  private planned = 0;
  private reported = 0;
  private share = 0;

  constructor(
    readonly sampler: Sampler,
    observed: number,
    readonly tail: Tail,
    seed: number,
    private readonly context: EngineContext,
  ) {
    this.random = new Random(seed);
    this.edge = justBelow(extremity(observed, tail));
  }

  get isRough(): boolean {
    return this.context.roughError !== undefined;
  }

  /** The error to aim for: under 1% from p = 0.01 up, which may be twice a tail, with a margin for a low first guess. */
  targetError(logP: number): number {
    return Math.max(this.context.roughError ?? 0, logP > Math.log(0.004) ? 0.0095 : 0.04);
  }

  /** Announces whatever part of the coming work has not been announced yet. */
  plan(work: number): void {
    const total = this.spent + work;
    if (total > this.planned) this.context.announce(total - this.planned);
    this.planned = Math.max(this.planned, total);
  }

  /** Writes off all work but `kept`, so that a method which was given up leaves the next one its whole limit. */
  startAfresh(kept: number): void {
    const lost = this.spent - kept;
    [this.spent, this.planned, this.reported] = [kept, this.planned - lost, this.reported - lost];
  }

  spend(work: number): void {
    this.plan(work);
    this.spent += work;
    if (this.spent - this.reported < PROGRESS_INTERVAL) return;
    this.reported = this.spent;
    this.share = Math.max(this.share, this.spent / Math.max(this.planned, WORK_LIMIT / 2));
    this.context.progress?.(this.share);
  }
}
