import { gcd } from "../../math/integers";
import { logChoose } from "../../math/masses";
import { sum } from "../../math/sums";
import { centredRanks } from "../../simulation/statistics/labels";
import { logWays } from "../score-sum/count";
import { describe, reduce, type Problem } from "../score-sum/problem";
import { keyOf, type Stratum } from "./stratum";

// Van Elteren's statistic for two groups is a sum of independent rank sums, each over its stratum's size + 1. Times a
// common multiple of those divisors it is a whole number, so equal arrangements are known to be equal.

/** The strata of one size, allocation and tie pattern. Each adds `stride` times its score sum. */
export interface Term {
  problem: Problem;
  stride: number;
  copies: number;
}

/** The event that the terms' sum is at most `excess` above its least. The terms are in rising order of size. */
export interface LowerTail {
  terms: Term[];
  excess: number;
}

/** Whole numbers are exact in a double up to here, with room to add them. */
const LARGEST_SUM = 2 ** 51;

/** The terms of the first group's sum of ranks times `sign`, so that −1 turns the upper tail into a lower one. */
function termsOf(
  strata: Stratum[],
  sign: number,
  weightOf: (size: number) => number,
): { terms: Term[]; least: number } {
  const kinds = new Map<string, Term & { least: number }>();
  for (const stratum of strata) {
    const key = keyOf(stratum);
    if (!kinds.has(key)) {
      const sizes = sign > 0 ? stratum.tieSizes : stratum.tieSizes.slice().reverse();
      const { scoreSum, offset, unit } = reduce({ scores: centredRanks(sizes), sizes, draws: stratum.sizes[0] });
      const [problem, weight] = [describe(scoreSum), weightOf(stratum.total)];
      kinds.set(key, { problem, stride: unit * weight, copies: 0, least: weight * (offset + unit * problem.min) });
    }
    kinds.get(key)!.copies++;
  }
  const terms = [...kinds.values()];
  return { terms, least: sum(terms.map(({ least, copies }) => least * copies)) };
}

/**
 * The tail that starts at the first group's observed sum or, with `beyond` = −1, at its mirror image in the mean.
 * Undefined where the strata have so many sizes that their common multiple is too large.
 */
export function tailOf(strata: Stratum[], side: "lower" | "upper", beyond: 1 | -1): LowerTail | undefined {
  const most = LARGEST_SUM / sum(strata.map(({ total }) => total));
  let multiple = 1;
  for (const { total } of strata) {
    multiple *= (total + 1) / gcd(multiple, total + 1);
    if (multiple > most) return undefined;
  }
  const weightOf = (size: number): number => multiple / (size + 1);
  const sign = side === "lower" ? 1 : -1;
  const observed = sum(strata.map(({ total, deviations }) => deviations[0] * weightOf(total)));
  const { terms, least } = termsOf(strata, sign, weightOf);
  const step = terms.reduce((common, { stride }) => gcd(common, stride), 0);
  return {
    terms: terms.map((term) => ({ ...term, stride: term.stride / step })),
    excess: Math.floor((sign * beyond * observed - least) / step),
  };
}

/** The log of the chance that the first group has the lowest, or the highest, values of every stratum. */
export function logChanceOfEnd(strata: Stratum[], side: "lower" | "upper"): number {
  const logChance = ({ problem, copies }: Term): number => {
    let [group, left] = [0, problem.draws!];
    while (left > problem.sizes[group]) left -= problem.sizes[group++];
    return copies * (logChoose(problem.sizes[group], left) - logWays(problem));
  };
  return sum(termsOf(strata, side === "lower" ? 1 : -1, () => 1).terms.map(logChance));
}
