import type { EngineContext } from "../context";
import type { Margins } from "../distributions/cross-table";
import { rankProductOfTable, sumOfSquares } from "../distributions/table-statistics";
import { logOrders } from "../distributions/untied-u/orders";
import { gcd } from "../math/integers";
import { logStudentUpper } from "../math/student";
import { sum } from "../math/sums";
import { concordanceByValue } from "../simulation/statistics/concordance";
import { centredRanks, labelsOf } from "../math/labels";
import { rankProductShuffle, rankScores } from "../simulation/statistics/rank-product";
import { associationSignificance } from "./association";
import { concordanceSignificance } from "./concordance";
import { correlationInterval } from "./correlation-interval";
import { extremeSignificance, logCurveP, type SmallestP } from "./directed";
import type { Limits } from "./interval";
import { crossTabulate } from "./margins";
import type { PermutationMethod, Significance } from "./method";
import type { Alternative } from "./significance";
import { smallestAssociationP } from "./smallest-association";

const PROMISED_PAIRS = 15;

export interface Spearman {
  margins: Margins;
  /** The row of each pair, column by column. */
  labels: Int32Array;
  n: number;
  rho: number;
  /** With n − 2 degrees of freedom. Infinite where rho is 1 or −1. */
  t: number;
  /** The sum of products of centred ranks, and its null variance. */
  product: number;
  variance: number;
}

/** Pearson's correlation of the midranks of paired values. */
export function spearman(x: Float64Array, y: Float64Array): Spearman {
  const { margins, labels } = crossTabulate(x, y);
  const n = x.length;
  const [ofRow, ofPosition] = rankScores(margins);
  const product = sum(ofPosition.map((score, i) => score * ofRow[labels[i]]));
  const squares = sumOfSquares(margins.rows) * sumOfSquares(margins.columns);
  // Rounding must neither spoil a perfect correlation nor make one.
  const isPerfect =
    margins.rows.length === margins.columns.length &&
    ofPosition.every((score, i) => score === Math.sign(product) * ofRow[labels[i]]);
  const size = isPerfect ? 1 : Math.min(1 - Number.EPSILON, Math.abs(product) / Math.sqrt(squares));
  const rho = Math.sign(product) * size;
  const t = isPerfect ? rho * Infinity : rho * Math.sqrt((n - 2) / ((1 - rho) * (1 + rho)));
  return { margins, labels, n, rho, t, product, variance: squares / (n - 1) };
}

/** For each level of a variable: the sum of `scores` over the values above it, less that over the values below. */
function scoresAboveLessBelow(levelAt: Int32Array, levels: number, scores: Float64Array): Float64Array {
  const sums = new Float64Array(levels);
  levelAt.forEach((level, i) => (sums[level] += scores[i]));
  // The scores add up to 0.
  let below = 0;
  return sums.map((groupSum) => -below - (below += groupSum));
}

export function spearmanInterval({ margins, labels, n, rho, product }: Spearman, confidence: number): Limits | null {
  const [x, y] = [
    { sizes: margins.rows, levelAt: labels },
    { sizes: margins.columns, levelAt: labelsOf(margins.columns) },
  ].map(({ sizes, levelAt }) => {
    const [ranks, squares] = [centredRanks(sizes), sumOfSquares(sizes)];
    // The squares add up to (n³ − Σ size³)/3, and a variable that would be left constant has exactly none.
    const squaresWithout = sizes.map((size) =>
      size === 1 && sizes.length === 2 ? NaN : squares - n * (n - 1) + size * (size - 1),
    );
    return { sizes, levelAt, ranks: Float64Array.from(levelAt, (level) => ranks[level]), squaresWithout };
  });
  // Leaving a pair out moves every other centred rank one step toward it.
  const byX = scoresAboveLessBelow(x.levelAt, x.sizes.length, y.ranks);
  const byY = scoresAboveLessBelow(y.levelAt, y.sizes.length, x.ranks);
  const leftOut = concordanceByValue(margins, labels).map((byBoth, i) => {
    const [row, column] = [x.levelAt[i], y.levelAt[i]];
    const rest = product - x.ranks[i] * y.ranks[i] - byX[row] - byY[column] + byBoth;
    return rest / Math.sqrt(x.squaresWithout[row] * y.squaresWithout[column]);
  });
  return correlationInterval({ margins, r: rho, nullVariance: 1 / (n - 1), leftOut }, confidence);
}

/**
 * The ranks as the smallest whole numbers with the same proportions between them, and the unit that was divided out.
 */
function reducedRanks(sizes: Float64Array): [scores: Float64Array, unit: number] {
  const ranks = centredRanks(sizes);
  const unit = ranks.reduce((divisor, rank) => gcd(divisor, rank - ranks[0]), 0);
  return [ranks.map((rank) => (rank - ranks[0]) / unit), unit];
}

export async function spearmanSignificance(
  { margins, n, t, product, variance }: Spearman,
  alternative: Alternative,
  method: PermutationMethod,
  context: EngineContext,
): Promise<Significance> {
  const { rows, columns } = margins;
  // The t curve would give 0 for a perfect correlation, whose true p is known at any size.
  if (!Number.isFinite(t)) {
    const isMirrored = rows.every((size, i) => size === rows[rows.length - 1 - i]);
    return extremeSignificance(t, alternative, -logOrders(rows), isMirrored);
  }
  // With two levels the product is n times Kendall's S, and both are Mann and Whitney's test.
  if (rows.length === 2 && method !== "asymptotic")
    return concordanceSignificance({ margins, s: Math.round(product / n) }, alternative, method, context);
  const [[ofRow, rowUnit], [ofColumn, columnUnit]] = [rows, columns].map(reducedRanks);
  return associationSignificance(
    {
      margins,
      value: product,
      variance,
      curve: { logP: logCurveP(t, alternative, (at) => logStudentUpper(at, n - 2)), method: "t" },
      unit: rowUnit * columnUnit,
      scoring: (_used, column) => ofRow.map((score) => score * ofColumn[column]),
      isExactPromised: n <= PROMISED_PAIRS,
      shuffle: rankProductShuffle,
      ofTable: rankProductOfTable,
    },
    alternative,
    method,
    context,
  );
}

export const smallestSpearmanP: SmallestP<Spearman> = async ({ margins }, alternative, alpha) =>
  smallestAssociationP(margins, rankProductShuffle(margins).measure, alternative, alpha);
