import type { EngineContext } from "../context";
import { bandWork, logBandExit, type Band } from "../distributions/band";
import { patternKey } from "../distributions/pattern-key";
import { NoAnswer } from "../errors";
import { logHypergeometricMass } from "../math/masses";
import { accumulate, logAdd } from "../math/sums";
import { simulateTail } from "../simulation";
import { gapShuffle } from "../simulation/statistics/gap";
import { isKolmogorovLimitClose } from "./curve-error";
import type { SmallestP } from "./directed";
import type { PermutationMethod, Significance } from "./method";
import { permutationSignificance, unlessBelow } from "./permutation";
import { rank, type Ranking } from "./ranking";
import { isTwoSided, type Alternative } from "./significance";

/** The distribution is counted up to this size a side, and beyond it while the work is no more than a simulation's. */
const PROMISED_SIZE = 10_000;
const SLIGHT_WORK = 2e9;

export interface KolmogorovSmirnov {
  ranking: Ranking;
  /** The greatest gap between the two distribution functions, and the least value at which it is reached. */
  d: number;
  at: number;
  /** The most by which x's function is above y's, as where x tends to be less, and the most by which it is below. */
  dLess: number;
  dGreater: number;
}

/** The two-sample statistic. The functions are compared at the ends of tie groups, never within one. */
export function kolmogorovSmirnov(x: Float64Array, y: Float64Array): KolmogorovSmirnov {
  const [n, m] = [x.length, y.length];
  if (n * m === 0) throw new NoAnswer("The Kolmogorov–Smirnov test needs at least one value in each sample.");
  const ranking = rank(x, y);
  const { values, sizes, xCounts } = ranking;
  let [gap, above, below, at] = [0, 0, 0, values[0]];
  for (let group = 0; group < sizes.length; group++) {
    gap += xCounts[group] * (n + m) - sizes[group] * n;
    if (Math.abs(gap) > Math.max(above, below)) at = values[group];
    above = Math.max(above, gap);
    below = Math.max(below, -gap);
  }
  return { ranking, d: Math.max(above, below) / (n * m), at, dLess: above / (n * m), dGreater: below / (n * m) };
}

/** The band that a whole gap sets. It is the same band when the samples are swapped and the alternative with them. */
function bandOf({ x, y, sizes }: Ranking, alternative: Alternative, gap: number): Band {
  const [n, m] = [Math.min(x.length, y.length), Math.max(x.length, y.length)];
  const isAbove = n === m || (alternative === "less") === (x.length === n);
  const edge = (isSide: boolean): number => (isSide || isTwoSided(alternative) ? gap : Infinity);
  return { n, m, tieSizes: sizes, above: edge(isAbove), below: edge(!isAbove) };
}

const logExactP = (band: Band, work: number, context: EngineContext): Promise<number> =>
  context.remember(`band ${band.n} ${band.m} ${band.above} ${band.below} ${patternKey(band.tieSizes)}`, () => {
    context.announce(work);
    return logBandExit(band, context);
  });

/** Smirnov's limit for one side, exp(−2λ²), or Kolmogorov's for both. */
function logLimit(lambda: number, isBoth: boolean): number {
  const logOne = -2 * lambda * lambda;
  if (!isBoth) return logOne + 0;
  // The series is slow where its sum is 1 to rounding.
  if (lambda < 0.17) return 0;
  let series = 0;
  for (let k = 30; k > 0; k--) series = Math.exp((k * k - 1) * logOne) - series;
  return Math.min(0, Math.LN2 + logOne + Math.log(series));
}

/** Both two-sided rules are P(D ≥ d). */
export async function kolmogorovSmirnovSignificance(
  { ranking, d, dLess, dGreater }: KolmogorovSmirnov,
  alternative: Alternative,
  method: PermutationMethod,
  context: EngineContext,
): Promise<Significance> {
  const [n, m] = [ranking.x.length, ranking.y.length];
  const distance = isTwoSided(alternative) ? d : alternative === "less" ? dLess : dGreater;
  const gap = Math.round(distance * n * m);
  if (gap === 0) return { logP: 0, method: method === "asymptotic" ? "kolmogorov" : "exact" };
  const band = bandOf(ranking, alternative, gap);
  const exactWork = bandWork(band);
  const logP = logLimit(distance * Math.sqrt((n * m) / (n + m)), isTwoSided(alternative));
  return permutationSignificance(
    {
      exactWork,
      isExactPromised: band.m <= PROMISED_SIZE || exactWork <= SLIGHT_WORK,
      logExactP: () => logExactP(band, exactWork, context),
      simulate: async () => simulateTail(gapShuffle(band), gap, "upper", context),
      curve: { logP, method: "kolmogorov" },
      // Ties only lower the true p, so the limit is also a bound.
      isCurveClose: logP < Math.log(1e-12) || isKolmogorovLimitClose(ranking.sizes),
    },
    method,
    context,
  );
}

export const smallestKolmogorovSmirnovP: SmallestP<KolmogorovSmirnov> = async (
  { ranking },
  alternative,
  alpha,
  context,
) => {
  const { n, m, tieSizes, above, below } = bandOf(ranking, alternative, 1);
  // The widest gap needs every x first, or every x last. The chances of the points that have it add up to a bound.
  const ends = accumulate(tieSizes.slice());
  const sides = [(k: number): number => Math.min(n, k), (k: number): number => Math.max(0, k - m)].filter(
    (_, side) => [above, below][side] < Infinity,
  );
  const gaps = sides.map((xCount) => ends.map((k) => Math.abs(xCount(k) * (n + m) - k * n)));
  const widest = Math.max(...gaps.map((side) => side.reduce((a, b) => Math.max(a, b))));
  if (widest === 0) return 1;
  let logBound = -Infinity;
  sides.forEach((xCount, side) =>
    ends.forEach((k, group) => {
      if (gaps[side][group] === widest) logBound = logAdd(logBound, logHypergeometricMass(xCount(k), n, m, k));
    }),
  );
  if (unlessBelow(alpha, logBound) === null) return null;
  const band = bandOf(ranking, alternative, widest);
  return unlessBelow(alpha, await logExactP(band, bandWork(band), context));
};
