import { logBinomialMass } from "../../math/masses";
import { CompensatedSum } from "../../math/sums";
import type { TiltedDistribution } from "../inversion/bounds";
import type { Problem } from "./problem";

/**
 * Exponential tilting: items are taken independently, each with log odds `intercept − rate·score`. Given the count,
 * this is the null distribution weighed by e^(−rate·S).
 * Where there is a count to keep, the mean and deviation are those given it.
 */
export interface Tilt extends TiltedDistribution {
  intercept: number;
  /** The mean and variance of the number of items taken. */
  count: number;
  countVariance: number;
  /** The regression of S on the count; 0 where the count is free. */
  centre: number;
}

/** The work of finding a tilt and its contour, for each group. */
export const TILT_WORK = 600;

export const chance = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));

const nullChance = ({ draws, items }: Problem): number => (draws === null ? 0.5 : draws / items);
const nullIntercept = (problem: Problem): number => Math.log(nullChance(problem) / (1 - nullChance(problem)));

/** log E[e^(shift·count − rate·S)] for independent trials with the null chance. Its terms are small near the null. */
function logTransform(problem: Problem, intercept: number, rate: number): number {
  const { scores, sizes } = problem;
  const p = nullChance(problem);
  const shift = intercept - nullIntercept(problem);
  const total = new CompensatedSum();
  for (let k = 0; k < scores.length; k++) {
    const change = shift - rate * scores[k];
    const term = change < 30 ? Math.log1p(p * Math.expm1(change)) : change + Math.log(p + (1 - p) * Math.exp(-change));
    total.add(sizes[k] * term);
  }
  return total.value - shift * (problem.draws ?? 0);
}

/** Chernoff's bound on P(S ≤ s, count = draws) for those trials is exp(this + rate·s). */
export const logChernoff = (problem: Problem, tilt: Tilt): number => logTransform(problem, tilt.intercept, tilt.rate);

/** log P(count = draws) for those trials. */
export function logCountChance({ draws, items }: Problem): number {
  return draws === null ? 0 : logBinomialMass(draws, items, draws / items, (items - draws) / items);
}

function tiltAt(problem: Problem, intercept: number, rate: number, around: number): Tilt {
  const { scores, sizes, draws } = problem;
  let [count, total, countVariance, covariance, squares] = [0, 0, 0, 0, 0];
  for (let k = 0; k < scores.length; k++) {
    const logOdds = intercept - rate * scores[k];
    const odds = Math.exp(-Math.abs(logOdds));
    const larger = 1 / (1 + odds);
    const taken = sizes[k] * (logOdds > 0 ? larger : odds * larger);
    const variance = sizes[k] * odds * larger * larger;
    const score = scores[k] - around;
    count += taken;
    total += taken * score;
    countVariance += variance;
    covariance += variance * score;
    squares += variance * score * score;
  }
  const slope = draws === null || countVariance === 0 ? 0 : covariance / countVariance;
  const mean = total + (draws === null ? 0 : slope * (draws - count) + around * draws);
  const centre = around + slope;
  let here: number | undefined;
  const cumulant = (lambda: number): number =>
    logTransform(problem, intercept - lambda * centre, rate - lambda) -
    (here ??= logTransform(problem, intercept, rate)) -
    lambda * mean;
  const deviation = Math.sqrt(Math.max(0, squares - slope * covariance));
  return { intercept, rate, count, countVariance, centre, mean, deviation, cumulant };
}

/** Newton's method for a rising function, kept inside the bracket that its steps have found. */
function solveRising<T>(start: number, stride: number, visit: (x: number) => { state: T; step: number }): T {
  let [x, low, high] = [start, -Infinity, Infinity];
  for (let round = 0; ; round++) {
    const { state, step } = visit(x);
    if (step === 0 || round === 200) return state;
    if (step > 0) low = x;
    else high = x;
    if (Math.abs(step) > stride) stride *= 2;
    const next = x + Math.max(-stride, Math.min(stride, step));
    x = next > low && next < high ? next : (low + high) / 2;
    if (!(x > low && x < high)) return state;
  }
}

/** The tilt with the given rate whose expected count is the number of draws. */
export function matchCount(
  problem: Problem,
  rate: number,
  near: Pick<Tilt, "intercept" | "rate" | "centre">,
  tolerance: number,
): Tilt {
  const { draws } = problem;
  if (draws === null) return tiltAt(problem, 0, rate, 0);
  return solveRising(near.intercept + (rate - near.rate) * near.centre, 1, (intercept) => {
    const state = tiltAt(problem, intercept, rate, near.centre);
    const miss = draws - state.count;
    const isClose = Math.abs(miss) <= (tolerance / 10) * Math.min(state.countVariance, Math.sqrt(state.countVariance));
    return { state, step: isClose ? 0 : miss / state.countVariance };
  });
}

/** The tilt whose mean is `target`, which lies between the least sum and the null mean, to `tolerance` deviations. */
export function saddle(problem: Problem, target: number, tolerance: number): Tilt {
  const { scores, mean, deviation } = problem;
  let last: Pick<Tilt, "intercept" | "rate" | "centre"> = { intercept: nullIntercept(problem), rate: 0, centre: 0 };
  // The normal guess is far too steep where a rare score makes the variance.
  const span = scores[scores.length - 1] - Math.min(0, scores[0]);
  const guess = Math.min((mean - target) / deviation ** 2, (4 + Math.sqrt(problem.items)) / span);
  return solveRising(Math.log(guess), 0.5, (logRate) => {
    const state = matchCount(problem, Math.exp(logRate), last, tolerance);
    last = state;
    const miss = state.mean - target;
    return {
      state,
      step: Math.abs(miss) <= tolerance * state.deviation ? 0 : miss / (state.rate * state.deviation ** 2),
    };
  });
}
