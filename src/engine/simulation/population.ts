import { extremity } from "./sampler";
import type { Trial } from "./trial";

/** Enough chains to hold the different ways of being extreme, between which moves pass slowly or not at all. */
export const CHAINS = 40;

const LOOKS_PER_MEMORY = 5;

/** One step into the tail: chains wander above `floor`, and those that are seen at or above `goal` go on. */
export interface Stage {
  floor: number;
  goal: number;
  reach: number;
  /** About how many moves it takes to forget how far above the floor a chain was. */
  memory: number;
}

/** Markov chains of arrangements, each with their null distribution given that it stays at or above a floor. */
export class Population {
  /** Of the latest stage's moves, the share that would have gone below the floor. */
  refusedShare = 0;
  private chains: Int32Array[];
  private heirs: Int32Array[];
  private size = 0;

  constructor(private readonly trial: Trial) {
    const copies = (): Int32Array[] => Array.from({ length: CHAINS }, () => trial.sampler.start.slice());
    [this.chains, this.heirs] = [copies(), copies()];
  }

  restart(): void {
    const { sampler, random } = this.trial;
    for (const arrangement of this.chains) sampler.randomize(arrangement, random);
    this.size = CHAINS;
  }

  /**
   * Makes about `moves` moves in all, and returns the share of looks that met the goal. A uniform sample of those
   * arrangements replaces the chains, unless there was none. With `seen`, it only notes there the extremity at every look.
   */
  advance(stage: Stage, moves: number, seen?: number[]): number {
    const { trial, chains, heirs, size } = this;
    const { sampler, random, tail } = trial;
    const stride = Math.ceil(stage.memory / LOOKS_PER_MEMORY);
    const looks = Math.ceil(moves / (size * stride));
    let hits = 0;
    const walk = { random, tail, floor: stage.floor, reach: stage.reach, tried: 0, refused: 0 };
    for (let chain = 0; chain < size; chain++) {
      const arrangement = chains[chain];
      trial.spend(looks * stride * sampler.moveWork + sampler.measureWork + 2 * arrangement.length);
      let value = sampler.measure(arrangement);
      for (let look = 0; look < looks; look++) {
        value = sampler.stir(arrangement, value, walk, stride);
        seen?.push(extremity(value, tail));
        if (seen || extremity(value, tail) < stage.goal) continue;
        // Reservoir sampling.
        const place = hits++ < CHAINS ? hits - 1 : random.below(hits);
        if (place < CHAINS) heirs[place].set(arrangement);
      }
    }
    this.refusedShare = walk.refused / Math.max(1, walk.tried);
    if (hits > 0) [this.chains, this.heirs, this.size] = [heirs, chains, Math.min(hits, CHAINS)];
    return hits / (size * looks);
  }
}
