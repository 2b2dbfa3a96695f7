import { gcd } from "../../math/integers";
import { logChoose } from "../../math/masses";
import { sum } from "../../math/sums";
import { centredRanks } from "../../math/labels";
import { logWays } from "../score-sum/counting/count";
import { describe, reduce, type Problem } from "../score-sum/problem";
import { keyOf, type Stratum } from "./stratum";

// Van Elteren's statistic for two groups is a sum of independent rank sums, each over its stratum's size + 1. Times a
// common multiple of those divisors it is a whole number, so equal arrangements are known to be equal.

/** The strata of one size, allocation and tie pattern. Each adds `stride` times its score sum. */
export interface StratumKind {
  problem: Problem;
  stride: number;
  copies: number;
}

/**
 * The event that the sum over all kinds of strata is at most `excess` above its least. The kinds are in rising order of
 * size.
 */
export interface LowerTail {
  kinds: StratumKind[];
  excess: number;
}

/** Whole numbers are exact in a double up to here, with room to add them. */
const LARGEST_SUM = 2 ** 51;

/**
 * The kinds of strata in the first group's sum of ranks times `sign`, so that −1 turns the upper tail into a lower one.
 */
function kindsOf(
  strata: Stratum[],
  sign: number,
  weightOf: (size: number) => number,
): { kinds: StratumKind[]; least: number } {
  const byKey = new Map<string, StratumKind & { least: number }>();
  for (const stratum of strata) {
    const key = keyOf(stratum);
    if (!byKey.has(key)) {
      const sizes = sign > 0 ? stratum.tieSizes : stratum.tieSizes.slice().reverse();
      const { scoreSum, offset, unit } = reduce({ scores: centredRanks(sizes), sizes, draws: stratum.sizes[0] });
      const [problem, weight] = [describe(scoreSum), weightOf(stratum.total)];
      byKey.set(key, { problem, stride: unit * weight, copies: 0, least: weight * (offset + unit * problem.min) });
    }
    byKey.get(key)!.copies++;
  }
  const kinds = [...byKey.values()];
  return { kinds, least: sum(kinds.map(({ least, copies }) => least * copies)) };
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
  const { kinds, least } = kindsOf(strata, sign, weightOf);
  const step = kinds.reduce((common, { stride }) => gcd(common, stride), 0);
  return {
    kinds: kinds.map((kind) => ({ ...kind, stride: kind.stride / step })),
    excess: Math.floor((sign * beyond * observed - least) / step),
  };
}

/** The log of the chance that the first group has the lowest, or the highest, values of every stratum. */
export function logChanceOfEnd(strata: Stratum[], side: "lower" | "upper"): number {
  const logChance = ({ problem, copies }: StratumKind): number => {
    let [group, left] = [0, problem.draws!];
    while (left > problem.sizes[group]) left -= problem.sizes[group++];
    return copies * (logChoose(problem.sizes[group], left) - logWays(problem));
  };
  return sum(kindsOf(strata, side === "lower" ? 1 : -1, () => 1).kinds.map(logChance));
}
