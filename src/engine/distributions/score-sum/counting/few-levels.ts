import { binomials } from "../../../math/integers";
import { LOG_LARGEST_COUNT } from "../../../math/masses";
import { sum } from "../../../math/sums";
import { logWays } from "./count";
import type { Plan } from "../plan";
import type { Problem } from "../problem";

// For a rating scale. It lists how many items each group gives, but for the two largest groups: given the others,
// their tail is one look-up in a table. All terms are positive.

const MOST_GROUPS = 7;
/** Up to this many items, a unit of 2^(−size/2) for each group keeps every product of counts within a double. */
const MOST_SCALED = 2000;
const CASE_WORK = 2.5;
const CELL_WORK = 5;

/** At [count·width + k], the ways to take `count` items from two groups with at most k from the higher. */
interface PairTable {
  cells: Float64Array;
  width: number;
  mostTaken: number;
  /** Between the two groups' scores. */
  gap: number;
}

function pairTable(low: number[], high: number[], draws: number, gap: number): PairTable {
  const [width, mostTaken] = [high.length, Math.min(draws, low.length + high.length - 2)];
  const cells = new Float64Array((mostTaken + 1) * width);
  for (let count = 0; count <= mostTaken; count++) {
    for (let k = Math.max(0, count - low.length + 1), total = 0; k < width; k++) {
      cells[count * width + k] = total += k <= count ? high[k] * low[count - k] : 0;
    }
  }
  return { cells, width, mostTaken, gap };
}

/**
 * The ways to take `left` items from the pair and the listed groups from `position` on. `room` is what the limit leaves
 * if they all came from the pair's lower group, and an item from a listed group uses up its cost.
 */
function waysWithin(
  table: PairTable,
  ways: Float64Array[],
  costs: Float64Array,
  position: number,
  left: number,
  room: number,
): number {
  if (position === ways.length - 1) return lastWays(table, ways[position], costs[position], left, room);
  const waysOfLevel = ways[position];
  let total = 0;
  for (let taken = 0; taken <= left && taken < waysOfLevel.length; taken++) {
    total +=
      waysOfLevel[taken] * waysWithin(table, ways, costs, position + 1, left - taken, room - taken * costs[position]);
  }
  return total;
}

function lastWays(table: PairTable, waysOfLevel: Float64Array, cost: number, left: number, room: number): number {
  const { cells, width, mostTaken, gap } = table;
  const most = Math.min(left, waysOfLevel.length - 1);
  const perGap = 1 / gap;
  let total = 0;
  for (let taken = Math.max(0, left - mostTaken); taken <= most; taken++) {
    // The half keeps rounding from moving the quotient past a whole number.
    const higher = (room + 0.5 - taken * cost) * perGap;
    if (higher > 0)
      total += waysOfLevel[taken] * cells[(left - taken) * width + (higher < width ? higher | 0 : width - 1)];
  }
  return total;
}

export function planFewLevels(problem: Problem, limit: number): Plan | undefined {
  const { scores, sizes, draws, items } = problem;
  if (draws === null || scores.length > MOST_GROUPS) return undefined;
  const isScaled = logWays(problem) > LOG_LARGEST_COUNT;
  if (isScaled && items > MOST_SCALED) return undefined;
  const bySize = [...sizes.keys()].sort((a, b) => sizes[a] - sizes[b]);
  const [low, high] = bySize.splice(-2).sort((a, b) => a - b);
  const choices = (group: number): number => Math.min(sizes[group], draws) + 1;
  const cases = bySize.reduce((product, group) => product * choices(group), 1);

  function run(count: number): number {
    const halvings = sizes.map((size) => (isScaled ? size >> 1 : 0));
    const waysOf = (group: number): number[] => binomials(sizes[group], count, 2 ** -halvings[group]);
    const table = pairTable(waysOf(low), waysOf(high), count, scores[high] - scores[low]);
    const ways = bySize.map((group) => Float64Array.from(waysOf(group)));
    const costs = Float64Array.from(bySize, (group) => scores[group] - scores[low]);
    const within = waysWithin(table, ways, costs, 0, count | 0, limit - count * scores[low]);
    return Math.log(within) + sum(halvings) * Math.LN2 - logWays(problem);
  }

  const lastLoops = cases / choices(bySize[bySize.length - 1]);
  const cells = Math.min(draws, sizes[low] + sizes[high]) * choices(high);
  return { work: CASE_WORK * (cases + 10 * lastLoops) + CELL_WORK * cells, run: () => run(draws) };
}
