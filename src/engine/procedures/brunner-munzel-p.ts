import type { EngineContext } from "../context";
import { patternKey } from "../distributions/pattern-key";
import { placementTails, placementWork, rangeOfW } from "../distributions/placements";
import { studentizedOfTable } from "../distributions/table-statistics";
import { logChoose } from "../math/masses";
import { logStudentUpper } from "../math/student";
import { accumulate } from "../math/sums";
import type { Shuffle } from "../simulation";
import { studentizedShuffle } from "../simulation/statistics/studentized";
import type { BrunnerMunzel } from "./brunner-munzel";
import { isCurveClose } from "./curve-error";
import { byAlternative, extremeSignificance, logCurveP, simulateAlternative, type SmallestP } from "./directed";
import type { PermutationMethod, Significance } from "./method";
import { permutationSignificance, SLIGHT_COUNT, unlessBelow } from "./permutation";
import { reverse, type Alternative } from "./significance";
import { smallestAssociationP } from "./smallest-association";

const PROMISED_TOTAL = 24;

interface OrientedStatistic {
  n: number;
  m: number;
  tieSizes: Float64Array;
  w: number;
  alternative: Alternative;
}

/** The smaller sample is taken as x, or at equal sizes the greater, so that swapping them changes nothing. */
function orientedOf({ ranking: { x, y, sizes }, w }: BrunnerMunzel, alternative: Alternative): OrientedStatistic {
  const [n, m] = [Math.min(x.length, y.length), Math.max(x.length, y.length)];
  const isSwapped = x.length > n || (n === m && (w < 0 || (w === 0 && alternative === "less")));
  return {
    n,
    m,
    tieSizes: sizes,
    ...(isSwapped ? { w: 0 - w, alternative: reverse(alternative) } : { w, alternative }),
  };
}

async function logExactP(
  { n, m, tieSizes, w, alternative }: OrientedStatistic,
  context: EngineContext,
): Promise<number> {
  const [lower, upper, both] = await context.remember(`W ${n} ${m} ${patternKey(tieSizes)} tails ${w}`, () => {
    context.announce(placementWork(n, m, tieSizes));
    return placementTails(n, m, tieSizes, w, context);
  });
  const tails = { lower, upper, both };
  return (await byAlternative(w, alternative, async (tail) => ({ logP: tails[tail], method: "exact" }))).logP;
}

/** All values tied gives 1. Samples that are apart have their exact p by any method, since the t curve would give 0. */
export async function brunnerMunzelSignificance(
  statistic: BrunnerMunzel,
  asked: Alternative,
  method: PermutationMethod,
  context: EngineContext,
): Promise<Significance> {
  const oriented = orientedOf(statistic, asked);
  const { n, m, tieSizes, w, alternative } = oriented;
  const { df } = statistic;
  if (tieSizes.length === 1) return { logP: 0, method: "exact" };
  if (df === null) {
    const ends = accumulate(tieSizes.slice());
    return extremeSignificance(w, alternative, -logChoose(n + m, n), ends.includes(n) && ends.includes(m));
  }
  const exactWork = placementWork(n, m, tieSizes);
  const margins = { rows: Float64Array.of(m, n), columns: tieSizes };
  const shuffle = (): Shuffle => studentizedShuffle(n, m, tieSizes);
  return permutationSignificance(
    {
      exactWork,
      isExactPromised: n + m <= PROMISED_TOTAL || exactWork <= SLIGHT_COUNT,
      logExactP: () => logExactP(oriented, context),
      simulate: async () => simulateAlternative(shuffle(), w, alternative, context),
      curve: { logP: logCurveP(w, alternative, (t) => logStudentUpper(t, df)), method: "t" },
      isCurveClose: isCurveClose(margins, true),
      table: { margins, statisticOf: studentizedOfTable, value: w, alternative, areRowsOrdered: false, shuffle },
    },
    method,
    context,
  );
}

const SEARCH_WORK = 4e6;

/**
 * With heavy ties, W can be greater with a sample inside one tie group than with the samples in order, so all splits
 * are searched where they are few. Where they are many, the samples in order stand for the extreme.
 */
export const smallestBrunnerMunzelP: SmallestP<BrunnerMunzel> = async (statistic, asked, alpha, context) => {
  const oriented = orientedOf(statistic, asked);
  const { n, m, tieSizes, alternative } = oriented;
  if (placementWork(n, m, tieSizes) > SEARCH_WORK) {
    const margins = { rows: Float64Array.of(m, n), columns: tieSizes };
    return smallestAssociationP(margins, studentizedShuffle(n, m, tieSizes).measure, alternative, alpha);
  }
  const logPs = await Promise.all(rangeOfW(n, m, tieSizes).map((w) => logExactP({ ...oriented, w }, context)));
  return unlessBelow(alpha, Math.min(...logPs));
};
