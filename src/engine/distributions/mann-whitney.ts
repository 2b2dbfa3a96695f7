import type { Distribution } from "./distribution";
import { doubledMidranks, rankDistribution, WORK_LIMIT } from "./score-sum";
import { untiedUDistribution } from "./untied-u";

/** With ties, U is exact for any pattern up to this many values in all. */
const PROMISED_TOTAL = 2000;

function workLimit(n: number, m: number): number {
  if (n + m <= PROMISED_TOTAL) return Infinity;
  // Everyday data are promised at these sizes too, and the slowest of them need more room.
  return Math.min(n, m) >= 200 && Math.max(n, m) <= 100_000 ? 3 * WORK_LIMIT : WORK_LIMIT;
}

/** The distribution of U given the sizes of the tie groups, in rising order of value. */
export function uDistribution(n: number, m: number, tieSizes: Float64Array): Distribution {
  if (tieSizes.length === n + m) return untiedUDistribution(n, m);
  return rankDistribution({
    name: `U ${n} ${m}`,
    scoreSum: { scores: doubledMidranks(tieSizes), sizes: tieSizes, draws: n },
    offset: (n * (n + 1)) / 2,
    workLimit: workLimit(n, m),
    refusal:
      `The exact p-value for sizes ${n} and ${m} with these ties is past the work limit, ` +
      `which applies above 2,000 values in all. Use method "auto" for a saddlepoint approximation.`,
  });
}
