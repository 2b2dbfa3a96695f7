import type { EngineContext } from "../context";
import { binomialDistribution } from "../distributions/binomial";
import { countingWork, logUpperTail } from "../distributions/friedman/count";
import { distributionKey, logChanceOfAgreement, overRows, type RowKind } from "../distributions/friedman/rows";
import { exactNull } from "../distributions/null-distribution";
import { sum } from "../math/sums";
import { simulateTail, type Shuffle } from "../simulation";
import { spreadShuffle } from "../simulation/statistics/spread";
import { isFriedmanCurveClose } from "./curve-error";
import { chiSquareSignificance, spreadOfGroups } from "./many-groups";
import type { PermutationMethod, Significance } from "./method";
import { permutationSignificance, unlessBelow } from "./permutation";
import { rankRows } from "./row-ranking";
import { logPValue, statisticAt } from "./significance";

export interface Friedman {
  /** Corrected for ties, and 0 where every row is all one tie. */
  q: number;
  df: number;
  subjects: number;
  kendallW: number;
  /** For each condition, in the order given. */
  rankSums: number[];
  meanRanks: number[];
  kinds: RowKind[];
  /** Q in the units of its exact distribution: Σ D², where D is a condition's doubled rank sum less its mean. */
  squares: number;
}

/** For two or more conditions, as aligned columns with at least one row and no gaps. */
export function friedman(columns: Float64Array[]): Friedman {
  const [subjects, df] = [columns[0].length, columns.length - 1];
  const { rankSums, kinds } = rankRows(columns);
  const deviations = rankSums.map((rankSum) => 2 * rankSum - subjects * (df + 2));
  const squares = spreadOfGroups(deviations, new Array<number>(df + 1).fill(1));
  const q = squares === 0 ? 0 : (df * squares) / overRows(kinds, ({ scores }) => sum(scores.map((s) => s * s)));
  const meanRanks = rankSums.map((rankSum) => rankSum / subjects);
  return { q, df, subjects, kendallW: q / (subjects * df), rankSums, meanRanks, kinds, squares };
}

/** Dunn's z for first − second, with no correction for ties, as in SPSS and Prism. */
export function friedmanDunnZ({ meanRanks, subjects }: Friedman, first: number, second: number): number {
  const k = meanRanks.length;
  return (meanRanks[first] - meanRanks[second]) / Math.sqrt((k * (k + 1)) / (6 * subjects));
}

/** For each number of conditions, `auto` is exact up to this many subjects. */
const PROMISED_SUBJECTS: Partial<Record<number, number>> = { 2: Infinity, 3: 100, 4: 20, 5: 8, 6: 4 };

export function friedmanShuffle(kinds: RowKind[]): Shuffle {
  const k = kinds[0].scores.length;
  const all = new Float64Array(k * overRows(kinds, () => 1));
  let at = 0;
  for (const { scores, count } of kinds) for (let row = 0; row < count; row++, at += k) all.set(scores, at);
  return spreadShuffle(distributionKey(kinds), all, new Array<number>(k).fill(1), true);
}

/** With two conditions, it is the sign test. */
function logSignP(untied: number, squares: number, context: EngineContext): Promise<number> {
  const distribution = binomialDistribution(untied, 0.5, 0.5);
  const statistic = statisticAt(distribution, (untied - Math.sqrt(squares / 2)) / 2);
  return logPValue(exactNull(distribution, context), statistic, "two-sided");
}

export async function friedmanSignificance(
  { q, df, kinds, squares }: Friedman,
  method: PermutationMethod,
  context: EngineContext,
): Promise<Significance> {
  const curve = chiSquareSignificance(q, df);
  if (method === "asymptotic") return curve;
  if (squares === 0) return { logP: 0, method: "exact" };
  const rows = overRows(kinds, () => 1);
  const exactWork = countingWork(kinds);
  const count = (): number => {
    context.announce(exactWork);
    return logUpperTail(kinds, squares, context.progress);
  };
  return permutationSignificance(
    {
      exactWork,
      isExactPromised: rows <= (PROMISED_SUBJECTS[df + 1] ?? 0),
      logExactP: () =>
        df === 1
          ? logSignP(rows, squares, context)
          : context.remember(`${distributionKey(kinds)} upper ${squares}`, count),
      simulate: () => simulateTail(friedmanShuffle(kinds), squares, "upper", context),
      curve,
      isCurveClose: isFriedmanCurveClose(kinds),
    },
    method,
    context,
  );
}

/** The smallest p that these rows' ties allow; null where it is below alpha. */
export async function smallestFriedmanP(
  { kinds, df }: Friedman,
  alpha: number,
  context: EngineContext,
): Promise<number | null> {
  context.announce(10 * df * kinds.length);
  return unlessBelow(alpha, logChanceOfAgreement(kinds));
}
