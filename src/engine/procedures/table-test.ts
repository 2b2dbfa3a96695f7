import type { EngineContext } from "../context";
import type { Margins } from "../distributions/cross-table";
import { logShareOfTables, sparseTableWork } from "../distributions/sparse-tables";
import type { TableStatistic } from "../distributions/table-statistics";
import { OutOfReach, TooSmallToSimulate } from "../errors";
import { sum } from "../math/sums";
import { sampleTail, type Shuffle, type Tail } from "../simulation";
import { banded } from "../simulation/bands";
import { extremity, justBelow } from "../simulation/sampler";
import { PLACING_WORK } from "../simulation/shuffle";
import { CELL_DRAW_WORK, tableKey, tableSampler } from "../simulation/table-sampler";
import { byAlternative } from "./directed";
import type { Significance } from "./method";
import type { Alternative } from "./significance";

/** A permutation test whose statistic depends only on the cross table of two variables. */
export interface TableTest {
  margins: Margins;
  statisticOf: (margins: Margins) => TableStatistic;
  value: number;
  alternative: Alternative;
  /** The rows are levels of a variable, as the columns are, and not groups. */
  areRowsOrdered: boolean;
  /** The same statistic of the values, whose draws can be tilted as a table's cannot. */
  shuffle(): Shuffle;
}

/** A larger table never has few enough arrangements to count. */
const MOST_CELLS_COUNTED = 2000;
/** Up to these numbers of values, shuffling them is precise enough: to spare a table, and to spare bands. */
const [ALWAYS_SHUFFLED, NEVER_BANDED] = [200, 2000];

const cellsOf = ({ rows, columns }: Margins): number => rows.length * columns.length;

/** The exact p from every table, with its estimated work. */
export function countByTables(
  { margins, statisticOf, value, alternative }: TableTest,
  context: EngineContext,
): { exactWork: number; logExactP(): Promise<number> } | undefined {
  if (cellsOf(margins) > MOST_CELLS_COUNTED) return undefined;
  const statistic = statisticOf(margins);
  const exactWork = sparseTableWork(margins, statistic.cellWork);
  async function tailOf(tail: Tail): Promise<Significance> {
    const edge = justBelow(extremity(value, tail));
    const logP = await context.remember(`${tableKey(margins, statistic)} ${tail} ${value}`, () => {
      context.announce(exactWork);
      return logShareOfTables(margins, (cells) => extremity(statistic.measure(cells), tail) >= edge, context);
    });
    return { logP, method: "exact" };
  }
  return { exactWork, logExactP: async () => (await byAlternative(value, alternative, tailOf)).logP };
}

/** The p from random tables; null where it is better to shuffle the values. */
export async function simulateByTables(test: TableTest, context: EngineContext): Promise<Significance | null> {
  const { statisticOf, value, alternative, areRowsOrdered } = test;
  const total = sum(test.margins.rows);
  if (total <= ALWAYS_SHUFFLED) return null;
  const { scale } = statisticOf(test.margins);
  for (let fineness = total <= NEVER_BANDED ? Infinity : 1; ; fineness *= 4) {
    const { margins, logSmallestTail } = banded(test.margins, areRowsOrdered, fineness);
    if (CELL_DRAW_WORK * cellsOf(margins) > PLACING_WORK * total) return null;
    const statistic = statisticOf(margins);
    const [sampler, rescaled] = [tableSampler(margins, statistic), value * (statistic.scale / scale)];
    if (total <= NEVER_BANDED) sampler.scoreSums = test.shuffle().scoreSums;
    const isBanded = cellsOf(margins) < cellsOf(test.margins);
    try {
      const found = await byAlternative(rescaled, alternative, (tail) => sampleTail(sampler, rescaled, tail, context));
      if (found.logP >= logSmallestTail) return { ...found, ...(isBanded && { isBanded }) };
    } catch (error) {
      // Coarse bands may have put the data's level out of reach.
      const logKnown = error instanceof TooSmallToSimulate ? Math.log(1e-12) : -Infinity;
      if (!(error instanceof OutOfReach) || logKnown >= logSmallestTail || fineness > 16) throw error;
    }
  }
}
