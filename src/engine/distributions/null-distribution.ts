import type { EngineContext } from "../context";
import { logNormalCdf } from "../math/normal";
import { accumulate } from "../math/sums";
import { findCriticalValue, type Side } from "./critical-value";
import type { Distribution, Tails } from "./distribution";

/** A null distribution as the tests use it: exact, or one of its approximations. */
export interface NullDistribution {
  readonly distribution: Distribution;
  /** log P(S ≤ x) or log P(S ≥ x), for any x. */
  logTail(side: Side, x: number): Promise<number>;
  /** The least extreme value whose tail is at most `level`; null where there is none. */
  criticalValue(side: Side, level: number): Promise<number | null>;
}

/** A value this near to a lattice point is on it: a mirror image about a fractional mean is a little off. */
const LATTICE_SLACK = 1e-8;

/** The innermost lattice point of the tail at x. */
export const tailEdge = (side: Side, x: number, step: number): number =>
  step * (side === "lower" ? Math.floor(x / step + LATTICE_SLACK) : Math.ceil(x / step - LATTICE_SLACK));

/** Both cumulative sums side by side, so that neither tail is ever one minus the other. */
export function tabulate(masses: Float64Array): Float64Array {
  const table = new Float64Array(2 * masses.length);
  table.set(masses);
  table.set(masses, masses.length);
  accumulate(table.subarray(0, masses.length));
  accumulate(table.subarray(masses.length).reverse());
  return table;
}

export const tableTails = ({ min, max, step }: Distribution, table: Float64Array): Tails => ({
  logLower: (x) => Math.log(table[(x - min) / step]),
  logUpper: (x) => Math.log(table[table.length / 2 + (max - x) / step]),
});

/** Runs a question about one side on a distribution's tails, or recalls its answer. */
type TailLookup = (
  side: Side,
  question: { at: number } | { level: number },
  answer: (tails: Tails) => number,
) => Promise<number>;

function latticeNull(distribution: Distribution, ask: TailLookup): NullDistribution {
  const { min, max, step, isSymmetric } = distribution;
  const nullDistribution: NullDistribution = {
    distribution,
    async logTail(side, x) {
      const isLower = side === "lower";
      if (isSymmetric && !isLower) return nullDistribution.logTail("lower", min + max - x);
      const at = tailEdge(side, x, step);
      if (isLower ? at < min : at > max) return -Infinity;
      if (isLower ? at >= max : at <= min) return 0;
      return Math.min(0, await ask(side, { at }, (tails) => (isLower ? tails.logLower(at) : tails.logUpper(at))));
    },
    async criticalValue(side, level) {
      const searched = isSymmetric ? "lower" : side;
      const value = await ask(searched, { level }, (tails) => findCriticalValue(distribution, tails, searched, level));
      if (Number.isNaN(value)) return null;
      return searched === side ? value : min + max - value;
    },
  };
  return nullDistribution;
}

/** The cache keeps the whole table of a distribution where that is cheap, and otherwise single answers. */
export function exactNull(distribution: Distribution, context: EngineContext): NullDistribution {
  const { key, countAll, isTableCostly } = distribution;
  const latest: Partial<Record<Side, Tails>> = {};
  const fresh = (): Tails => distribution.exactTails(context.announce);
  return latticeNull(distribution, async (side, question, answer) => {
    if (countAll && !isTableCostly) {
      return answer(tableTails(distribution, await context.remember(key, () => tabulate(countAll(context.announce)))));
    }
    // A tail starts afresh, so that not even its last digit depends on what was in the cache.
    // A critical value has no such digits, and builds on the work of the tail before it.
    return "at" in question
      ? context.remember(`${key} ${side} ${question.at}`, () => answer((latest[side] = fresh())))
      : context.remember(`${key} critical ${side} ${question.level}`, () => answer(latest[side] ?? fresh()));
  });
}

export const approximateNull = (distribution: Distribution, tails: Tails): NullDistribution =>
  latticeNull(distribution, async (_side, _question, answer) => answer(tails));

/** The normal curve with the distribution's own mean and variance, each tail widened by `correction`. */
export function normalNull(distribution: Distribution, correction: number): NullDistribution {
  const { mean, variance, min, max, step } = distribution;
  const logTail = (side: Side, x: number): number =>
    variance === 0 ? 0 : logNormalCdf(((side === "lower" ? x - mean : mean - x) + correction) / Math.sqrt(variance));
  const tails: Tails = { logLower: (x) => logTail("lower", x), logUpper: (x) => logTail("upper", x) };
  // The curve, unlike the distribution, leaves some mass past the last value; one more step lets the search reach that
  // value.
  const searched = {
    lower: { ...distribution, isSymmetric: false, max: max + step },
    upper: { ...distribution, isSymmetric: false, min: min - step },
  };
  return {
    distribution,
    logTail: async (side, x) => logTail(side, x),
    criticalValue: (side, level) => approximateNull(searched[side], tails).criticalValue(side, level),
  };
}
