import { nextPowerOfTwo } from "../../math/integers";
import { sum } from "../../math/sums";
import type { Plan } from "../score-sum/plan";
import type { LowerTail, StratumKind } from "./lattice";
import { TiltedStratum } from "./tilted-stratum";

// The tail by Fourier inversion, for strata too large to count. The distribution is tilted so that the tail's edge is
// at its middle, where rounding does no harm, and only the angles that a bound cannot rule out are computed.

/** What is below e to the minus this does not count. */
const CUT = 33;
/** A tilted tail below this has lost digits, as it may where the distribution is in lumps. */
const LEAST_TAIL = 1e-4;
const LONGEST_PERIOD = 2 ** 21;

const over = (kinds: StratumKind[], figure: (kind: StratumKind) => number): number =>
  sum(kinds.map((kind) => kind.copies * figure(kind)));

const deviationOf = (kinds: StratumKind[]): number =>
  Math.sqrt(over(kinds, ({ problem, stride }) => (stride * problem.deviation) ** 2));

/** The work of making a plan. */
export function inversionPlanningWork({ kinds }: LowerTail): number {
  const period = 25 * deviationOf(kinds);
  if (period > LONGEST_PERIOD) return Infinity;
  return sum(kinds.map(({ problem }) => 50 * period + 3e5 + 2e4 * problem.scores.length));
}

/** Where a convex function is least, from `start` up, near enough that it is at most about 0.1 higher. */
function valleyOf(height: (rate: number) => number, start: number): number {
  let [rate, lowest] = [start, height(start)];
  for (let factor = 4, rise = Infinity; rise > 0.1; factor = Math.sqrt(factor)) {
    rise = 0;
    for (const move of [factor, 1 / factor]) {
      let next = height(rate * move);
      for (; next < lowest - 0.01 && rate * move >= start; next = height(rate * move))
        [rate, lowest] = [rate * move, next];
      rise = Math.max(rise, next - lowest);
    }
  }
  return rate;
}

export function planInversion({ kinds, excess }: LowerTail): Plan | undefined {
  const least = over(kinds, ({ problem, stride }) => stride * problem.min);
  const span = over(kinds, ({ problem, stride }) => stride * (problem.max - problem.min));
  const edge = least + excess;
  const tilted = (rate: number): TiltedStratum[] => kinds.map((kind) => new TiltedStratum(kind, rate));
  /** The log of Chernoff's bound on the tail. */
  const height = (rate: number): number =>
    sum(tilted(rate).map((stratum) => stratum.kind.copies * stratum.cumulant)) + rate * edge;
  const deviation = deviationOf(kinds);
  const rate = valleyOf((trialRate) => height(trialRate) + trialRate / 2, 0.2 / deviation);
  const logBound = height(rate);

  // The same bound says how far from the edge the tilted distribution reaches.
  const reach = (sign: number): number =>
    Math.min(
      ...[1, 3, 8, 24].map((size) => (CUT + height(rate + (sign * size) / deviation) - logBound) / (size / deviation)),
    );
  const below = Math.min(excess, Math.ceil(reach(1)));
  const period = nextPowerOfTwo(Math.max(4, 1 + below + Math.min(span - excess, reach(-1))));
  if (period > LONGEST_PERIOD) return undefined;

  const strata = tilted(rate);
  const bounds = new Float64Array(period / 2 + 1);
  for (const stratum of strata) stratum.addBounds(bounds, period);
  const indices = Int32Array.from(bounds.keys()).filter((j) => bounds[j] > -CUT);

  /** 1 − zⁿ, where z = e^(iθ − rate), as its size and its angle. */
  function oneLess(j: number, n: number): [number, number] {
    const [decay, angle] = [Math.exp(-rate * n), (2 * Math.PI * ((j * n) % period)) / period];
    const [re, im] = [-Math.expm1(-rate * n) + 2 * decay * Math.sin(angle / 2) ** 2, -decay * Math.sin(angle)];
    return [Math.hypot(re, im), Math.atan2(im, re)];
  }
  function termAt(j: number): number {
    const [top, bottom] = [oneLess(j, below + 1), oneLess(j, 1)];
    let [size, angle] = [
      top[0] / bottom[0],
      top[1] - bottom[1] - (2 * Math.PI * ((j * (edge % period)) % period)) / period,
    ];
    for (const stratum of strata) {
      const { copies } = stratum.kind;
      const [re, im] = stratum.transform(j, period, CUT + bounds[j] + Math.log(copies * strata.length));
      size *= (re * re + im * im) ** (copies / 2);
      angle += copies * Math.atan2(im, re);
    }
    return (j === 0 || 2 * j === period ? 1 : 2) * size * Math.cos(angle);
  }
  return {
    work: indices.length * sum(strata.map(({ work }) => work)),
    run() {
      const tail = sum(Float64Array.from(indices, termAt)) / period;
      return tail >= LEAST_TAIL ? logBound + Math.log(tail) : undefined;
    },
  };
}
