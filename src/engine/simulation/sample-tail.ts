import type { EngineContext } from "../context";
import { OutOfReach, TooSmallToSimulate } from "../errors";
import type { Significance } from "../procedures/method";
import { Draws, FEWEST_DRAWS } from "./draws";
import { ImportanceSampling } from "./importance";
import type { Sampler, Tail } from "./sampler";
import { split, splittingWork, type Failure } from "./splitting";
import { isWithinReach, Trial, WORK_LIMIT, type SimulatedTail } from "./trial";

const SEED = 1952;

/** The first look at the size of p, which decides how to go on. */
const FIRST_DRAWS = 5000;
const FIRST_WORK = WORK_LIMIT / 10;
/** With fewer hits, the draws say too little of how many more it would take. */
const FEWEST_HITS = 5;

/** A tilted deal takes time for every group at every value. */
const MOST_TILTED_GROUPS = 20;

/** The tail by importance sampling, where that can be trusted and is the least work. Plain draws may be made on the way. */
function byImportance(trial: Trial, draws: Draws): SimulatedTail | undefined {
  const { scoreSums, drawWork } = trial.sampler;
  const form = scoreSums?.();
  if (!form || form.strata[0].sizes.length > MOST_TILTED_GROUPS) return undefined;
  const tilted = new ImportanceSampling(trial, form);
  if (tilted.leastWork > WORK_LIMIT) return undefined;
  if (drawWork < 2 * tilted.drawWork) draws.continueTo(Math.min(FIRST_WORK, FEWEST_DRAWS * drawWork));
  const byDraws = draws.hits < FEWEST_HITS ? Infinity : draws.workLeft;
  if (byDraws < tilted.leastWork || !tilted.pilot()) return undefined;
  if (tilted.workLeft > Math.min(byDraws, splittingWork(trial, tilted.estimate.logP))) return undefined;
  trial.plan(Math.min(WORK_LIMIT, tilted.workLeft));
  return tilted.continueTo(WORK_LIMIT) ? tilted.estimate : undefined;
}

function estimateTail(trial: Trial): SimulatedTail | Failure {
  const draws = new Draws(trial);
  const firstWork = Math.min(FIRST_WORK, FIRST_DRAWS * trial.sampler.drawWork);
  trial.plan(firstWork);
  const weighted = byImportance(trial, draws);
  if (weighted) return weighted;
  trial.startAfresh(draws.work);
  draws.continueTo(firstWork);
  const bySplitting = (): number => splittingWork(trial, draws.estimate.logP);
  // Where draws are cheap beside moves, a longer look costs little.
  if (draws.hits < FEWEST_HITS)
    draws.continueTo(isWithinReach(bySplitting()) ? Math.min(FIRST_WORK, bySplitting() / 20) : WORK_LIMIT / 4);
  if (draws.hits < FEWEST_HITS || (bySplitting() < draws.workLeft && isWithinReach(bySplitting()))) return split(trial);
  trial.plan(Math.min(WORK_LIMIT, draws.workLeft));
  draws.continueTo(WORK_LIMIT);
  return draws.estimate;
}

const TOO_LONG = `A simulation would take too long for this much data, or for a p-value this small. Use method "auto" or "asymptotic".`;

/** How the cache holds each failure in the place of log p. */
const STORED: Record<Failure, number> = { "very small": -Infinity, unknown: NaN };

/**
 * The chance that a random arrangement is at least as extreme as `observed`, by plain draws, importance sampling or
 * splitting, whichever is the least work. Throws OutOfReach where none gives an answer in about two seconds. Only tests set the seed.
 */
export async function sampleTail(
  sampler: Sampler,
  observed: number,
  tail: Tail,
  context: EngineContext,
  seed = SEED,
): Promise<Significance> {
  if (FEWEST_DRAWS * sampler.drawWork > WORK_LIMIT) throw new OutOfReach(TOO_LONG);
  const key = `${sampler.key} simulated ${seed} ${context.roughError ?? 0} ${tail} ${observed}`;
  const [logP, relativeError, draws, isWeighted] = await context.remember(key, () => {
    const found = estimateTail(new Trial(sampler, observed, tail, seed, context));
    return Float64Array.from(
      typeof found === "string"
        ? [STORED[found]]
        : [found.logP, found.relativeError, found.draws ?? 0, Number(found.isWeighted ?? 0)],
    );
  });
  if (!Number.isFinite(logP)) throw new (logP === STORED["very small"] ? TooSmallToSimulate : OutOfReach)(TOO_LONG);
  return {
    logP,
    method: "simulation",
    relativeError,
    ...(draws > 0 && { draws }),
    ...(isWeighted > 0 && { isWeighted: true }),
  };
}
