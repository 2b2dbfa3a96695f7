import type { EngineContext } from "../../context";
import type { Distribution } from "../../distributions/distribution";
import { type Alternative, type Method, pValue, statisticAt, zScore } from "../significance";

/** This far out, the smallest p is too small to be worth its cost. */
const FAR_Z = 15;

/** The smallest p that any data with these sizes and ties could give; null where it is certainly far below alpha. */
export async function smallestP(
  distribution: Distribution,
  alternative: Alternative,
  method: Method,
  alpha: number,
  context: EngineContext,
): Promise<number | null> {
  const { min, max } = distribution;
  const ends = alternative === "less" ? [min] : alternative === "greater" ? [max] : [min, max];
  // By Chebyshev's inequality, at most 1/z² of any distribution lies z standard deviations out.
  const z = Math.max(...ends.map((end) => Math.abs(zScore(distribution, end))));
  if (z > FAR_Z && 2 / z ** 2 < alpha) return null;

  let smallest = 1;
  for (const end of ends) {
    smallest = Math.min(smallest, await pValue(statisticAt(distribution, end), alternative, method, context));
  }
  return smallest;
}
