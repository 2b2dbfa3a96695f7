import { meanOf, sum } from "../math/sums";
import { CHAINS, Population, type Stage } from "./population";
import { justBelow } from "./sampler";
import { isWithinReach, WORK_LIMIT, type SimulatedTail, type Trial } from "./trial";

// Multilevel splitting: a small tail is a product of moderate shares, each that of one level among the arrangements
// above the level before. A pilot fixes the levels, after which each run is an unbiased estimate, and the spread of
// independent runs gives the standard error, however alike the chains within a run may be.

/** The share of each stage that gives the least variance for the work. */
const STAGE_SHARE = 0.2;
const PILOT_LIMIT = WORK_LIMIT / 5;
const PLANNED_RUNS = 30;
const FEWEST_RUNS = 20;
/** Past this share of refused moves, shorter ones get further. */
const MOST_REFUSED = 0.6;

/** Past this many times the usual moves in a stage, the data's level is taken to be beyond every chain. */
const UTMOST_PATIENCE = 2048;
/** A pilot that gets this deep shows p to be below 1e-12, with a margin for its own error. */
const LOG_VERY_SMALL = Math.log(1e-15);

/** Why there is no estimate: p is known to be very small, or nothing is known. */
export type Failure = "very small" | "unknown";

type StageMemories = Pick<Stage, "memory">[];

/** Each stage has moves in proportion to the root of its memory. */
const sumOfRoots = (stages: StageMemories): number => sum(stages.map(({ memory }) => Math.sqrt(memory)));

/** The work to meet the target. */
function workFor(trial: Trial, stages: StageMemories, logP: number): number {
  const moves = (1 / STAGE_SHARE - 1) * (sumOfRoots(stages) / trial.targetError(logP)) ** 2;
  return moves * trial.sampler.moveWork;
}

/** The work that splitting would take for a tail of about this size. */
export function splittingWork(trial: Trial, logP: number): number {
  const [{ memoryAt }, step] = [trial.sampler, -Math.log(STAGE_SHARE)];
  const stages = Array.from({ length: Math.max(1, Math.ceil(-logP / step)) }, (_, i) => ({
    memory: memoryAt(i * step),
  }));
  return workFor(trial, stages, logP);
}

/** The value that about `STAGE_SHARE` of those seen reach, but never the least of them, which would be no progress. */
function nextLevel(seen: number[]): number | undefined {
  const values = Float64Array.from(seen).sort();
  const above = values.subarray(Math.floor((1 - STAGE_SHARE) * values.length));
  return above.map(justBelow).find((level) => level > values[0]);
}

/** The stages up to the data's own level, with a rough log p. */
function pilot(trial: Trial, population: Population, mostPatience = 8): { stages: Stage[]; logP: number } | Failure {
  const { memoryAt, widestReach, moveWork } = trial.sampler;
  const stages: Stage[] = [];
  let [floor, reach, logP, patience] = [-Infinity, widestReach, 0, 1];
  population.restart();
  while (floor < trial.edge) {
    // Every chain has climbed a peak that is too low. Others may find a higher one.
    if (patience > mostPatience)
      return mostPatience < UTMOST_PATIENCE ? pilot(trial, population, 2 * mostPatience) : "unknown";
    const memory = memoryAt(-logP);
    const moves = 3 * CHAINS * memory * patience;
    const spent = trial.spent + moves * moveWork;
    if (logP < LOG_VERY_SMALL && (spent > PILOT_LIMIT || !isWithinReach(workFor(trial, stages, logP))))
      return "very small";
    if (spent > WORK_LIMIT) return "unknown";
    const seen: number[] = [];
    population.advance({ floor, goal: Infinity, reach, memory }, moves, seen);
    const goal = nextLevel(seen) ?? (seen[0] >= trial.edge ? trial.edge : undefined);
    const stage = { floor, goal: Math.min(goal ?? Infinity, trial.edge), reach, memory: memory * patience };
    const share = goal === undefined ? 0 : population.advance(stage, moves);
    if (population.refusedShare > MOST_REFUSED) reach = Math.ceil(0.8 * reach);
    patience = share === 0 ? 2 * patience : 1;
    if (share === 0) continue;
    stages.push(stage);
    [floor, logP] = [stage.goal, logP + Math.log(share)];
  }
  return { stages, logP };
}

function meanOfRuns(logs: number[]): SimulatedTail {
  const largest = logs.reduce((a, b) => Math.max(a, b));
  const scaled = logs.map((log) => Math.exp(log - largest));
  const mean = meanOf(scaled);
  const variance = sum(scaled.map((value) => (value / mean - 1) ** 2)) / (logs.length - 1);
  return { logP: largest + Math.log(mean), relativeError: Math.sqrt(variance / logs.length) };
}

/** The tail by splitting. */
export function split(trial: Trial): SimulatedTail | Failure {
  const population = new Population(trial);
  const route = pilot(trial, population);
  if (typeof route === "string") return route;
  const limit = Math.max(WORK_LIMIT, trial.spent + WORK_LIMIT / 2);
  const work = Math.min(workFor(trial, route.stages, route.logP), limit - trial.spent);
  trial.plan(work);
  const pace = work / (PLANNED_RUNS * trial.sampler.moveWork * sumOfRoots(route.stages));

  function run(stages: Stage[]): number {
    population.restart();
    let logP = 0;
    for (const stage of stages) {
      logP += Math.log(population.advance(stage, pace * Math.sqrt(stage.memory)));
      if (logP === -Infinity) break;
    }
    return logP;
  }

  for (const logs = [run(route.stages)]; ;) {
    logs.push(run(route.stages));
    const estimate = meanOfRuns(logs);
    const isPrecise = logs.length >= FEWEST_RUNS && estimate.relativeError <= trial.targetError(estimate.logP);
    if (isPrecise || trial.spent >= limit) return Number.isFinite(estimate.logP) ? estimate : "unknown";
  }
}
