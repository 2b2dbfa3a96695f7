import { logAdd, sum } from "../../../math/sums";
import { negligibleResultant } from "../../inversion/bounds";
import type { Circle } from "./circle";
import { Resultant } from "./resultant";
import { chance } from "../tilt";

// The resultants that bound the integrand. No group's factor exceeds 1, so a bound on some groups holds for all.

/** The weight of the first run of groups, in units of the cut, and how much heavier each next one is. */
const FIRST_RUN = 4;
const RUN_GROWTH = 8;
/** A group with more than this share of the weight is dominant. */
const DOMINANT_SHARE = 0.02;

/**
 * With each group's tilted variance as its weight, the integrand is at most (1 − 2·(total − length)/items)^(items/2),
 * since a geometric mean is at most the arithmetic one. The threshold brings that down to e^(−cut).
 */
function byVariance(circle: Circle, scores: Float64Array, weights: Float64Array, items: number, isReal = false) {
  const threshold = sum(weights) + (items / 2) * Math.expm1((-2 * circle.cut) / items);
  return new Resultant(scores, weights, threshold, circle.period, isReal);
}

export function ofVariances(circle: Circle): Resultant {
  const { problem, tilt } = circle;
  const { scores, sizes } = problem;
  const weights = new Float64Array(scores.length);
  for (let k = 0; k < scores.length; k++) {
    const smaller = chance(-Math.abs(tilt.intercept - tilt.rate * scores[k]));
    weights[k] = sizes[k] * smaller * (1 - smaller);
  }
  return byVariance(circle, scores, weights, problem.items, problem.draws === null);
}

/** The consecutive groups with the least range of scores that weigh `weight`, where none counts for more than half. */
function narrowestRun({ scores, weights }: Resultant, weight: number): [start: number, end: number] | undefined {
  let best: [number, number] | undefined;
  for (let start = 0, end = 0, held = 0, least = Infinity; end < scores.length;) {
    held += Math.min(weights[end++], weight / 2 + 1);
    for (; held >= weight; held -= Math.min(weights[start++], weight / 2 + 1)) {
      if (scores[end - 1] - scores[start] >= least) continue;
      least = scores[end - 1] - scores[start];
      best = [start, end];
    }
  }
  return best;
}

/**
 * Ever longer runs of groups. A short one is quick to add up and slow to change, so it rules out most of the circle.
 */
export function ofRuns(circle: Circle, all: Resultant): Resultant[] {
  const runs: Resultant[] = [];
  for (let weight = FIRST_RUN * circle.cut, length = 0; ; weight *= RUN_GROWTH) {
    const run = narrowestRun(all, weight);
    if (!run || run[1] - run[0] > 0.6 * all.scores.length) return runs;
    if (run[1] - run[0] === length) runs.pop();
    length = run[1] - run[0];
    const items = sum(circle.problem.sizes.subarray(...run));
    runs.push(byVariance(circle, all.scores.subarray(...run), all.weights.subarray(...run), items));
  }
}

/** The dominant groups' own resultant is never short, so leaving them out can leave more room under the threshold. */
export function withoutDominant(circle: Circle, { scores, weights, total, isReal }: Resultant): Resultant {
  const rest = weights.map((weight) => (weight > DOMINANT_SHARE * total ? 0 : weight));
  return byVariance(circle, scores, rest, circle.problem.items, isReal);
}

/** The stronger bound where few items are drawn from many, with the odds as weights. */
export function ofOdds(circle: Circle): Resultant {
  const { problem, tilt, cut } = circle;
  let [squares, logProduct] = [0, 0];
  const weights = problem.sizes.map((size, k) => {
    const logOdds = tilt.intercept - tilt.rate * problem.scores[k];
    const odds = Math.exp(logOdds);
    squares += size * odds * odds;
    logProduct += size * logAdd(0, logOdds);
    return size * odds;
  });
  const threshold = negligibleResultant(problem.draws ?? 0, squares, logProduct - cut);
  return new Resultant(problem.scores, weights, threshold, circle.period);
}
