import { logChoose } from "../../../math/masses";
import { accumulate } from "../../../math/sums";
import { addCells } from "./cells";
import { mirroredRows } from "./mirrored-stretch";
import type { Problem } from "../problem";
import { ONE_WAY, Stretch, type Items, type Rows } from "./stretch";

const LOG_MOST_WAYS = 1395;
const MOST_ITEMS = 20_000;
export const MOST_CELLS = 12e6;
/** A larger group is taken in parts, so that its binomial coefficients fit a double. */
const LARGEST_GROUP = 1000;
/** This many splits into low and high items are tried, unless one is no more than slight work. */
const SPLITS = 5;
const SLIGHT_WORK = 3e5;
/** The work of one addition, and of making and reading one cell. */
const ADDITION_WORK = 1.2;
const CELL_WORK = 7;

/** A count, priced before it is run. */
export interface Count<T> {
  work: number;
  /** How many numbers it holds in memory. */
  cells: number;
  run(): T;
}

export const logWays = ({ items, draws }: Problem): number =>
  draws === null ? items * Math.LN2 : logChoose(items, draws);

export const isCountable = (problem: Problem): boolean =>
  problem.items <= MOST_ITEMS && logWays(problem) < LOG_MOST_WAYS;

function itemsOf({ scores, sizes, items }: Problem): Items {
  const [sums, edges] = [new Float64Array(items + 1), [] as number[]];
  for (let k = 0, i = 0; k < scores.length; k++) {
    for (let copy = 0; copy < sizes[k]; copy++, i++) {
      if (copy % LARGEST_GROUP === 0) edges.push(i);
      sums[i + 1] = sums[i] + scores[k];
    }
  }
  return { sums, edges: [...edges, items] };
}

const workOf = (cells: number, additions: number): number =>
  cells > MOST_CELLS ? Infinity : CELL_WORK * cells + ADDITION_WORK * additions;

/** The ways to each sum from the least to `reach` above it, in units of ONE_WAY. */
export function countWays(problem: Problem, reach: number): Count<Float64Array> {
  const { items, draws } = problem;
  const ordered = itemsOf(problem);
  const { sums, edges } = ordered;
  if (draws !== null) {
    const all = new Stretch(ordered, 0, edges.length - 1, draws, reach);
    return { work: workOf(all.size, all.additions()), cells: all.size, run: () => all.count()[draws] };
  }
  let additions = 0;
  for (let i = 0; i < items; i++) additions += Math.min(reach, sums[i]);
  return {
    work: workOf(reach, additions),
    cells: reach,
    run() {
      const ways = new Float64Array(reach + 1);
      ways[0] = ONE_WAY;
      for (let i = 0; i < items; i++) {
        const score = sums[i + 1] - sums[i];
        addCells(ways, score | 0, 0, (Math.min(sums[i], reach - score) + 1) | 0, 1);
      }
      return ways;
    },
  };
}

/** The ways for a sum from each of two rows to add up to at most `room`. The second's counts leave their unit. */
function waysWithin(first: Float64Array, second: Float64Array, room: number): number {
  let [total, within] = [0, 0];
  for (let e = Math.min(first.length - 1, room), next = 0; e >= 0; e--) {
    for (; next <= room - e && next < second.length; next++) within += second[next] * (1 / ONE_WAY);
    total += first[e] * within;
  }
  return total;
}

/** A stretch, with the cheapest way to its rows. */
interface Part {
  stretch: Stretch;
  rows: Rows;
  work: number;
}

function partOf(items: Items, firstGroup: number, endGroup: number, draws: number, reach: number): Part {
  const stretch = new Stretch(items, firstGroup, endGroup, draws, reach);
  const priced = (rows: Rows): Part => ({ stretch, rows, work: workOf(rows.size, rows.additions()) });
  const plain = priced(stretch);
  // The middle row of a longer stretch could hold more ways than the whole draw, and so more than a double can.
  if (plain.work < SLIGHT_WORK || stretch.end - stretch.start > 2 * draws) return plain;
  // A large tie at one end, such as the zeros, costs least where it comes last.
  return (["lowest", "highest"] as const)
    .map((from) => priced(mirroredRows(items, firstGroup, endGroup, from)))
    .reduce((best, part) => (part.work < best.work ? part : best), plain);
}

interface Split {
  low: Part;
  high: Part;
  cells: number;
  work: number;
}

/** The low and the high items, split between two groups where that leaves the least work. */
function cheapestSplit(problem: Problem, draws: number, reach: number): Split {
  const ordered = itemsOf(problem);
  const { edges } = ordered;
  let best: Split | undefined;
  // Each try moves the split into the dearer part, by half as far as the last.
  for (let tries = 0, aim = problem.items / 2; !best || (best.work > SLIGHT_WORK && tries < SPLITS); tries++) {
    const above = edges.findIndex((edge) => edge >= aim);
    const middle = edges[above] - aim > aim - edges[above - 1] ? above - 1 : above;
    const low = partOf(ordered, 0, middle, draws, reach);
    const high = partOf(ordered, middle, edges.length - 1, draws, reach);
    const cells = low.rows.size + high.rows.size;
    const work = cells > MOST_CELLS ? Infinity : low.work + high.work;
    if (!best || work < best.work) best = { low, high, cells, work };
    aim += (low.work > high.work ? -problem.items : problem.items) / 2 ** (tries + 2);
  }
  return best;
}

/**
 * log P(S ≤ least + excess), for each excess up to `reach`. With a fixed number of draws the low and the high items
 * are counted apart and meet in the middle: the work grows as the fourth power of the items, so parts cost far less.
 */
export function countLowerTails(problem: Problem, reach: number): Count<(excess: number) => number> {
  const { draws } = problem;
  const logShare = (ways: number): number =>
    (ways < 1 ? Math.log(ways / ONE_WAY) : Math.log(ways) - Math.log(ONE_WAY)) - logWays(problem);
  if (draws === null) {
    const whole = countWays(problem, reach);
    return {
      ...whole,
      run() {
        const cumulative = accumulate(whole.run());
        return (excess) => logShare(cumulative[excess]);
      },
    };
  }
  const split = cheapestSplit(problem, draws, reach);
  const [low, high] = [split.low.stretch, split.high.stretch];
  return {
    work: split.work,
    cells: split.cells,
    run() {
      const [lowRows, highRows] = [split.low.rows.count(), split.high.rows.count()];
      return (excess) => {
        let total = 0;
        for (let taken = draws - low.mostTaken; taken <= high.mostTaken; taken++) {
          const room = excess - high.leastExcess(taken);
          if (room < 0) break;
          const [lowRow, highRow] = [lowRows[draws - taken], highRows[taken]];
          // The product of two counts fits a double in units of ONE_WAY, so one of them fits outright.
          const isHighSmall = logChoose(high.end - high.start, taken) < LOG_MOST_WAYS / 2;
          total += isHighSmall ? waysWithin(lowRow, highRow, room | 0) : waysWithin(highRow, lowRow, room | 0);
        }
        return logShare(total);
      };
    },
  };
}
