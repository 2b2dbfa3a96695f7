import type { EngineContext } from "../context";
import { OutOfReach, TooSmallToSimulate } from "../errors";
import type { PermutationMethod, Significance } from "./method";
import { probabilityOf } from "./significance";
import { countByTables, simulateByTables, type TableTest } from "./table-test";

/** The most estimated work of a count: that `auto` makes before all else, in place of a simulation, and at all. */
const QUICK_COUNT = 5e7;
export const SLIGHT_COUNT = 5e8;
const LONGEST_COUNT = 2e10;
/** The same, where a first look at p will do. */
const GLANCING_COUNT = 3e6;

/** The three ways to one permutation p. All that decides between them comes from the data, never from a cache or a clock. */
export interface PermutationTest {
  /** The estimated work of `logExactP`, in the units of `Announce`; Infinity where it cannot be done. */
  exactWork: number;
  /** True in the region where `auto` is promised to be exact, whatever the work. */
  isExactPromised: boolean;
  /** This and `simulate` may throw OutOfReach, but must do so within about two seconds. */
  logExactP(): Promise<number>;
  simulate(): Promise<Significance>;
  /** The large-sample curve. */
  curve: Significance;
  /** True where the curve has been measured to be near the permutation p for such data, so that `auto` may use it. */
  isCurveClose: boolean;
  /** Where the statistic depends on a cross table alone, which can be counted or drawn at a cost that does not grow with N. */
  table?: TableTest;
}

/** Null where the attempt is out of reach, but the curve where it showed that p is very small. */
async function unlessOutOfReach(attempt: Promise<Significance>, curve: Significance): Promise<Significance | null> {
  try {
    return await attempt;
  } catch (error) {
    if (error instanceof TooSmallToSimulate) return { ...curve, isOnlyVerySmall: true };
    if (error instanceof OutOfReach) return null;
    throw error;
  }
}

/**
 * The p by the method asked for. `auto` takes the first of these that serves: a quick count, a curve that is close, a
 * slower count, a simulation, and a long count. It never falls back on a curve, unless p is known to be very small.
 */
export async function permutationSignificance(
  test: PermutationTest,
  method: PermutationMethod,
  context: EngineContext,
): Promise<Significance> {
  const { curve, table } = test;
  if (method === "asymptotic") return curve;
  const simulate = async (): Promise<Significance> =>
    (table && (await simulateByTables(table, context))) ?? test.simulate();
  if (method === "simulation") return simulate();

  const ofTables = table && !test.isExactPromised && countByTables(table, context);
  const count = ofTables && ofTables.exactWork < test.exactWork ? ofTables : test;
  const exact = async (): Promise<Significance> => ({ logP: Math.min(0, await count.logExactP()), method: "exact" });
  if (method === "exact") {
    if (test.isExactPromised || count.exactWork <= LONGEST_COUNT) return exact();
    throw new OutOfReach(
      `These data have too many arrangements to count for an exact p-value. Use method "auto" or "simulation".`,
    );
  }
  const isCountedFirst = context.roughError
    ? count.exactWork <= GLANCING_COUNT
    : test.isExactPromised || count.exactWork <= (count === test || test.isCurveClose ? QUICK_COUNT : SLIGHT_COUNT);
  const found =
    (isCountedFirst ? await unlessOutOfReach(exact(), curve) : null) ??
    (test.isCurveClose ? curve : await unlessOutOfReach(simulate(), curve)) ??
    (!isCountedFirst && count.exactWork <= LONGEST_COUNT ? await unlessOutOfReach(exact(), curve) : null);
  if (found) return found;
  throw new OutOfReach(
    "These data are too many to count or to simulate, and too sparse or uneven for the large-sample curve to be trusted. " +
      `To have that curve's p-value all the same, use method "asymptotic".`,
  );
}

/** A smallest possible p is of interest only where it is not below alpha. */
export function unlessBelow(alpha: number, logP: number | null): number | null {
  const p = logP === null ? 0 : probabilityOf(Math.min(0, logP));
  return p < alpha ? null : p;
}
