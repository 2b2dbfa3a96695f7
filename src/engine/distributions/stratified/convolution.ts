import { gcd } from "../../math/integers";
import { sum } from "../../math/sums";
import { logStates } from "../cross-table";
import { countWays, isCountable, logWays } from "../score-sum/counting/count";
import type { Plan } from "../score-sum/plan";
import { largestGroup } from "../score-sum/problem";
import { ONE_WAY } from "../score-sum/counting/stretch";
import type { LowerTail, StratumKind } from "./lattice";

// The tail by counting, which adds positive terms only. Each stratum is counted, the strata of each half are convolved
// on their own lattice, and the halves meet in the middle: two lattices are far coarser than the one that holds both.

/** The masses at the multiples of `step` above the least sum, over e^logScale. */
interface Table {
  masses: Float64Array;
  step: number;
  logScale: number;
}

interface CountedStratum {
  step: number;
  span: number;
  /** About how many of its masses are not 0. */
  filled: number;
  work: number;
  table(): Table;
}

/** Past this, the masses that matter could underflow beside the largest. */
const LOG_MOST_WAYS = 1400;
const LONGEST_TABLE = 6e6;
const PRODUCT_WORK = 2.5;
const CELL_WORK = 8;

function scaled(masses: Float64Array, step: number, logScaleOf: (largest: number) => number): Table {
  let largest = 0;
  for (let i = 0; i < masses.length; i++) if (masses[i] > largest) largest = masses[i];
  for (let i = 0; i < masses.length; i++) masses[i] /= largest;
  return { masses, step, logScale: logScaleOf(largest) };
}

function counted({ problem, stride, copies }: StratumKind, excess: number): CountedStratum {
  const reach = Math.min(problem.max - problem.min, Math.floor(excess / stride));
  const { work, run } = countWays(problem, reach);
  const logCount = (ways: number): number => (ways < 1 ? Math.log(ways / ONE_WAY) : Math.log(ways) - Math.log(ONE_WAY));
  let table: Table | undefined;
  return {
    step: stride,
    span: reach * stride,
    filled: Math.min(reach + 1, Math.exp(logStates(problem.sizes)) / (problem.sizes[largestGroup(problem)] + 1)),
    work: work / copies,
    table: () => (table ??= scaled(run().slice(), stride, (ways) => logCount(ways) - logWays(problem))),
  };
}

function convolve(first: Table, second: Table, excess: number): Table {
  const step = gcd(first.step, second.step);
  const [a, b, aStride, bStride] = [first.masses, second.masses, first.step / step, second.step / step];
  const last = Math.min(Math.floor(excess / step), (a.length - 1) * aStride + (b.length - 1) * bStride);
  const masses = new Float64Array(last + 1);
  const filled = Int32Array.from(b.keys()).filter((j) => b[j] > 0);
  const [places, weights] = [filled.map((j) => j * bStride), Float64Array.from(filled, (j) => b[j])];
  for (let i = 0, count = places.length; i < a.length; i++) {
    const mass = a[i];
    if (mass === 0) continue;
    const start = (i * aStride) | 0;
    while (count > 0 && start + places[count - 1] > last) count--;
    for (let j = 0; j < count; j++) masses[start + places[j]] += mass * weights[j];
  }
  return scaled(masses, step, (largest) => first.logScale + second.logScale + Math.log(largest));
}

/** The work of convolving none of these, the first, the first two, and so on. */
function runningWork(strata: CountedStratum[], excess: number): number[] {
  let [step, span, filled, work] = [0, 0, 1, 0];
  const steps = strata.map((stratum) => {
    [step, span] = [gcd(step, stratum.step), Math.min(excess, span + stratum.span)];
    const length = span / step + 1;
    work +=
      length > LONGEST_TABLE ? Infinity : stratum.work + PRODUCT_WORK * filled * stratum.filled + CELL_WORK * length;
    filled = Math.min(length, filled * stratum.filled);
    return work;
  });
  return [0, ...steps];
}

function logMeeting(first: Table, second: Table, excess: number): number {
  let [total, within, next] = [0, 0, 0];
  for (let i = first.masses.length - 1; i >= 0; i--) {
    const room = excess - i * first.step;
    for (; next < second.masses.length && next * second.step <= room; next++) within += second.masses[next];
    total += first.masses[i] * within;
  }
  return Math.log(total) + first.logScale + second.logScale;
}

export function planConvolution({ kinds, excess }: LowerTail): Plan | undefined {
  const allWays = sum(kinds.map(({ problem, copies }) => copies * logWays(problem)));
  if (allWays > LOG_MOST_WAYS || !kinds.every(({ problem }) => isCountable(problem))) return undefined;
  const strata = kinds.flatMap((kind) => Array<CountedStratum>(kind.copies).fill(counted(kind, excess)));
  const reversed = [...strata].reverse();
  const [before, after] = [runningWork(strata, excess), runningWork(reversed, excess).reverse()];
  const works = before.map((work, cut) => work + after[cut]);
  const work = Math.min(...works);
  const cut = works.indexOf(work);
  const nothing: Table = { masses: Float64Array.of(1), step: 0, logScale: 0 };
  const half = (part: CountedStratum[]): Table =>
    part.reduce((sofar, { table }) => convolve(sofar, table(), excess), nothing);
  return {
    work,
    run: () => logMeeting(half(strata.slice(0, cut)), half(reversed.slice(0, strata.length - cut)), excess),
  };
}
