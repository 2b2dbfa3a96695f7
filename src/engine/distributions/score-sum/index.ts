import type { Announce } from "../../context";
import { OutOfReach } from "../../errors";
import { LOG_LARGEST_COUNT } from "../../math/masses";
import { sum } from "../../math/sums";
import type { Distribution, Tails } from "../distribution";
import { patternKey } from "../pattern-key";
import { countWays, isCountable, logWays } from "./counting/count";
import { PlanningBudget } from "./planning-budget";
import type { Planner } from "./plan";
import { describe, negate, reduce, type ScoreSum } from "./problem";
import { logSaddlepointLower } from "./saddlepoint";
import { plannerFor } from "./solver";
import { TILT_WORK } from "./tilt";

/** The most work that one tail may be estimated to take, outside any region that its distribution promises. */
export const WORK_LIMIT = 5e9;

const TABLE_WORK = 2e6;
/** Past this, counting one tail by halves is quicker than counting the table. */
const SLIGHT_TABLE_WORK = 1e5;
const TABLE_SIZE = 250_000;

export interface RankStatistic {
  /** The distribution's name and sizes. */
  name: string;
  /** The doubled midranks, so that they are whole. The statistic is half their sum, less `offset`. */
  scoreSum: ScoreSum;
  offset: number;
  workLimit: number;
  /** What to say when the work passes the limit. */
  refusal: string;
}

/** Doubled midranks for tie groups of the given sizes, above `skipped` lower ranks. */
export function doubledMidranks(sizes: Float64Array, skipped = 0): Float64Array {
  let below = skipped;
  return sizes.map((size) => 2 * (below += size) - size + 1);
}

export function rankDistribution({ name, scoreSum, offset, workLimit, refusal }: RankStatistic): Distribution {
  const problem = describe(scoreSum);
  const span = problem.max - problem.min;

  /** Both tails from a way to the lower tail of a sum: the upper one is the lower tail of its negative. */
  function bothTails(lowerTailOf: (of: ScoreSum) => (limit: number) => number): Tails {
    const negated = negate(scoreSum);
    const [lower, upper] = [scoreSum, negated.scoreSum].map(lowerTailOf);
    return { logLower: (x) => lower(2 * (x + offset)), logUpper: (x) => upper(-2 * (x + offset) - negated.offset) };
  }

  function exactLowerTail(of: ScoreSum, announce: Announce): (limit: number) => number {
    const budget = new PlanningBudget(announce);
    let planner: Planner | undefined;
    return (limit) => {
      budget.renew();
      const plan = (planner ??= plannerFor(of, budget)).plan(limit, workLimit);
      if (plan) announce(plan.work);
      const logP = plan?.run();
      if (logP === undefined) throw new OutOfReach(refusal);
      return logP;
    };
  }

  function table(): Pick<Distribution, "countAll" | "isTableCostly"> {
    if (span > TABLE_SIZE || !isCountable(problem) || logWays(problem) > LOG_LARGEST_COUNT) return {};
    const { scoreSum: simplest, unit } = reduce(scoreSum);
    const { work, run } = countWays(describe(simplest), span / unit);
    if (work > TABLE_WORK) return {};
    function countAll(announce: Announce): Float64Array {
      announce(work);
      const ways = run();
      const total = sum(ways);
      const masses = new Float64Array(span + 1);
      for (let excess = 0; excess < ways.length; excess++) masses[excess * unit] = ways[excess] / total;
      return masses;
    }
    return { countAll, isTableCostly: scoreSum.draws !== null && work > SLIGHT_TABLE_WORK };
  }

  return {
    key: `${name} ties ${patternKey(scoreSum.sizes)}`,
    // The true mean is a multiple of a quarter; rounding clears what division left.
    mean: Math.round(2 * problem.mean) / 4 - offset,
    variance: problem.deviation ** 2 / 4,
    min: problem.min / 2 - offset,
    max: problem.max / 2 - offset,
    step: 0.5,
    isSymmetric: scoreSum.draws === null,
    ...table(),
    exactTails: (announce) => bothTails((of) => exactLowerTail(of, announce)),
    saddlepointTails: (announce) =>
      bothTails((of) => (limit) => {
        announce(TILT_WORK * of.scores.length);
        return logSaddlepointLower(of, limit);
      }),
  };
}
