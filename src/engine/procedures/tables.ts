import type { EngineContext } from "../context";
import { findCriticalValue } from "../distributions/critical-value";
import { exactNull, tableTails, tabulate } from "../distributions/null-distribution";
import { untiedUDistribution } from "../distributions/untied-u";
import { probabilityOf } from "./significance";

/** One column of the paper's Table I: P(U ≤ u) for u = 0 … ⌈nm/2⌉. */
export async function tableColumn(n: number, m: number, context: EngineContext): Promise<number[]> {
  const nullDistribution = exactNull(untiedUDistribution(n, m), context);
  const column: number[] = [];
  for (let u = 0; u <= Math.ceil((n * m) / 2); u++)
    column.push(probabilityOf(await nullDistribution.logTail("lower", u)));
  return column;
}

/**
 * U's lower critical values for all sizes up to `size`, row by row, with NaN where there is none.
 * The cache keeps the table, and not the thousands of distributions behind it.
 */
export function criticalTable(level: number, size: number, context: EngineContext): Promise<Float64Array> {
  return context.remember(`U critical table ${size} ${level}`, () => {
    const table = new Float64Array(size * size);
    for (let n = 1; n <= size; n++) {
      for (let m = 1; m <= n; m++) {
        const distribution = untiedUDistribution(n, m);
        const tails = distribution.countAll
          ? tableTails(distribution, tabulate(distribution.countAll(context.announce)))
          : distribution.exactTails(context.announce);
        table[(n - 1) * size + m - 1] = table[(m - 1) * size + n - 1] = findCriticalValue(
          distribution,
          tails,
          "lower",
          level,
        );
      }
    }
    return table;
  });
}
