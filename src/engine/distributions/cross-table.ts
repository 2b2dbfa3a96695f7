import type { EngineContext } from "../context";
import { LOG_LARGEST_COUNT } from "../math/masses";
import { Pool } from "../math/pool";
import { choose, forEachSplit, splitCounts } from "../math/splits";
import { sum } from "../math/sums";
import { logOrders } from "./untied-u/orders";

// The distribution of a statistic of a cross table with fixed margins, counted one column at a time. A state is the
// count used so far from each row, and it holds the number of ways to each value.

/** The sizes of two variables' tie groups, each in rising order of value. */
export interface Margins {
  rows: Float64Array;
  columns: Float64Array;
}

/** The whole number that an item of each row adds in this column, given the rows' counts up to and with the column. */
export type Scoring = (used: Int32Array, column: number) => ArrayLike<number>;

/** The log of the number of states, ∏(size + 1). */
export function logStates(sizes: Float64Array): number {
  let total = 0;
  for (let i = 0; i < sizes.length; i++) total += sizes[i] === 1 ? Math.LN2 : Math.log(sizes[i] + 1);
  return total;
}

const MOST_STATES = 1e7;
/** The most counts that the states of one column may hold, at 8 bytes each. Two columns are kept at a time. */
const MOST_COUNTS = 1.5e7;
const STEP_WORK = 150;

/** False where the states are far too many, or their counts would overflow. */
export const isCountable = ({ rows }: Margins): boolean =>
  logStates(rows) <= Math.log(MOST_STATES) && logOrders(rows) <= LOG_LARGEST_COUNT;

/** The estimated work of a countable distribution that spans `span` steps; Infinity where it would fill the memory. */
export function crossTableWork({ rows, columns }: Margins, span: number): number {
  const total = sum(rows);
  const states = splitCounts(rows, total);
  let [filled, work] = [0, 0];
  for (const size of columns) {
    const steps = Math.min(states[filled], states[size]);
    const length = filled > columns[0] ? span * (filled / total) ** 2 : 0;
    filled += size;
    if (states[filled] * span > MOST_COUNTS) return Infinity;
    work += Math.min(states[filled] * steps, states[filled - size] * states[size]) * (length + STEP_WORK);
    work += states[filled] * span * (filled / total) ** 2;
  }
  return work;
}

interface Tally {
  lowest: number;
  ways: Float64Array;
}

function addScaled(target: Float64Array, start: number, source: Float64Array, weight: number): void {
  for (let i = 0; i < source.length; i++) target[start + i] += weight * source[i];
}

/** The masses of the statistic, from its least value upward. */
export function countCrossTables({ rows, columns }: Margins, scoring: Scoring, context: EngineContext): Float64Array {
  const pools = [new Pool(), new Pool()];
  const total = sum(rows);
  let tallies = new Map<number, Tally>([[0, { lowest: 0, ways: Float64Array.of(1) }]]);
  let filled = 0;
  columns.forEach((size, column) => {
    const [before, pool] = [tallies, pools[column % 2]];
    tallies = new Map();
    pool.clear();
    forEachSplit(rows, (filled += size), (used) => {
      const scores = scoring(used, column);
      const terms: (Tally & { weight: number })[] = [];
      let [lowest, end] = [Infinity, -Infinity];
      forEachSplit(used, size, (taken) => {
        let [state, gain, weight] = [0, 0, 1];
        for (let row = 0, left = size; row < rows.length; left -= taken[row++]) {
          state = state * (rows[row] + 1) + used[row] - taken[row];
          gain += taken[row] * scores[row];
          weight *= choose(left, taken[row]);
        }
        const source = before.get(state) as Tally;
        terms.push({ lowest: source.lowest + gain, ways: source.ways, weight });
        lowest = Math.min(lowest, source.lowest + gain);
        end = Math.max(end, source.lowest + gain + source.ways.length);
      });
      const ways = pool.take(end - lowest);
      for (const term of terms) addScaled(ways, term.lowest - lowest, term.ways, term.weight);
      const state = used.reduce((index, count, row) => index * (rows[row] + 1) + count, 0);
      tallies.set(state, { lowest, ways });
      if (tallies.size % 64 === 1) context.progress?.((filled - size) / total);
    });
  });
  const [{ ways }] = tallies.values();
  const all = sum(ways);
  return ways.map((count) => count / all);
}
