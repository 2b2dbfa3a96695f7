import type { Margins } from "../distributions/cross-table";
import { overRows, type RowKind } from "../distributions/friedman/rows";
import type { Stratum } from "../distributions/stratified/stratum";
import { logChiSquareUpper } from "../math/chi-square";
import { sum } from "../math/sums";
import { centredRanks } from "../math/labels";

// Where `auto` may take a curve: where its relative error at p = 0.01 is at most this.
const MOST_ERROR = 0.02;

/** Up to this many values, `auto` keeps its relative error small far into the tails, which no curve does. */
const ALWAYS_SIMULATED = 200;

/** The shape of one variable's midranks. Its grain is the usual step between them, in standard deviations. */
export function shapeOf(sizes: Float64Array, total: number): { skewness: number; kurtosis: number; grain: number } {
  let [second, third, fourth, steps] = [0, 0, 0, 0];
  centredRanks(sizes).forEach((rank, group) => {
    const term = (sizes[group] / total) * rank * rank;
    second += term;
    third += term * rank;
    fourth += term * rank * rank;
    steps += (2 * sizes[group] ** 2) / total;
  });
  return { skewness: third / second ** 1.5, kurtosis: fourth / second ** 2 - 3, grain: steps / Math.sqrt(second) };
}

/**
 * Whether a curve will do for a statistic that correlates two variables' ranks. Its relative error at p = 0.01 is
 * foreseen from Edgeworth's terms at z = 2.58, for skewness and kurtosis, and from half a step of its lattice.
 * Dividing by an estimated spread makes those terms three times as large, as measured.
 */
export function isCurveClose({ rows, columns }: Margins, isStudentized = false): boolean {
  const total = sum(rows);
  if (total <= ALWAYS_SIMULATED) return false;
  const [a, b] = [shapeOf(rows, total), shapeOf(columns, total)];
  const bySkewness = (2.7 * Math.abs(a.skewness * b.skewness)) / Math.sqrt(total);
  const byKurtosis = (1.15 * (Math.abs(a.kurtosis * b.kurtosis) + 2)) / total;
  const bySteps = (1.45 * a.grain * b.grain) / Math.sqrt(total);
  return (isStudentized ? 3 : 1) * (bySkewness + byKurtosis) + bySteps <= MOST_ERROR;
}

/**
 * The gap is seen only between tie groups, which moves its limit by 0.58 times the root of a group's share (Siegmund).
 */
export const isKolmogorovLimitClose = (tieSizes: Float64Array): boolean =>
  (3.8 * Math.sqrt(sum(tieSizes.map((size) => size * size)))) / sum(tieSizes) <= MOST_ERROR;

/**
 * Where chi-square has been measured to be close, by the least size of a group and the share of the values that lie
 * outside the largest tie. Heavy ties leave the statistic in coarse steps, and need twice as many.
 */
const areGroupsLarge = (size: number, untiedShare: number): boolean =>
  size * untiedShare >= (untiedShare > 0.6 ? 400 : 800);

/**
 * Smaller groups may do where they are many, and where a simulation of so many values would be rougher than the curve.
 */
const areGroupsMany = (df: number, values: number): boolean => df >= 4 && values > 2000;

/** Chi-square's relative error at p = 0.01, from the two terms of Edgeworth's series for a sum of squares. */
function chiSquareError(df: number, kurtosis: number, skewnessTerm: number): number {
  // Wilson and Hilferty's 99th percentile.
  const at = df * (1 - 2 / (9 * df) + 2.326 * Math.sqrt(2 / (9 * df))) ** 3;
  const [a, b, c, d] = [0, 2, 4, 6].map((more) => Math.exp(logChiSquareUpper(at, df + more)));
  return (Math.abs((kurtosis / 8) * (c - 2 * b + a)) + Math.abs(skewnessTerm * (d - 3 * c + 3 * b - a))) / a;
}

/** The rows are the groups. */
export function isKruskalWallisCurveClose({ rows, columns }: Margins): boolean {
  const [k, total] = [rows.length, sum(rows)];
  if (areGroupsLarge(Math.min(...rows), 1 - columns.reduce((a, b) => Math.max(a, b)) / total)) return true;
  if (!areGroupsMany(k - 1, total)) return false;
  const { skewness, kurtosis } = shapeOf(columns, total);
  const inversesLess = (count: number): number => sum(rows.map((size) => 1 / size)) - count / total;
  const ofAll = kurtosis * inversesLess(k * k + 2 * k - 2) - (2 * (k * k - 1)) / total;
  const skewnessTerm = skewness ** 2 * (inversesLess(k * k) / 8 + inversesLess(3 * k - 2) / 12);
  return chiSquareError(k - 1, ofAll, skewnessTerm) <= MOST_ERROR;
}

export function isFriedmanCurveClose(kinds: RowKind[]): boolean {
  const k = kinds[0].scores.length;
  const rows = overRows(kinds, () => 1);
  if (areGroupsLarge(rows, overRows(kinds, ({ tieSizes }) => k - Math.max(...tieSizes)) / (rows * k))) return true;
  if (!areGroupsMany(k - 1, rows * k)) return false;
  const moment = ({ scores }: RowKind, power: number): number => sum(scores.map((score) => score ** power)) / k;
  const [second, third] = [2, 3].map((power) => overRows(kinds, (kind) => moment(kind, power)));
  const kurtosis = (-2 * (k - 1) * overRows(kinds, (kind) => moment(kind, 2) ** 2)) / second ** 2;
  return chiSquareError(k - 1, kurtosis, ((k - 1) ** 2 * third ** 2) / (12 * (k - 2) * second ** 3)) <= MOST_ERROR;
}

/** For two groups, the terms of `isCurveClose`, with each stratum weighed by its part in the variance. */
export function isStratifiedCurveClose(strata: Stratum[]): boolean {
  const over = (term: (stratum: Stratum) => number): number => sum(strata.map(term));
  const values = over(({ total }) => total);
  if (values <= ALWAYS_SIMULATED) return false;
  if (strata[0].sizes.length > 2) {
    const least = Math.min(...strata[0].sizes.map((_, group) => over(({ sizes }) => sizes[group])));
    return areGroupsLarge(least, 1 - over(({ tieSizes }) => tieSizes.reduce((a, b) => Math.max(a, b))) / values);
  }
  let [second, third, fourth, steps] = [0, 0, 0, 0];
  for (const { total, sizes, tieSizes } of strata) {
    const [a, b] = [shapeOf(Float64Array.from(sizes), total), shapeOf(tieSizes, total)];
    const variance =
      (sizes[0] * sizes[1] * (total ** 3 - sum(tieSizes.map((size) => size ** 3)))) /
      (total * (total - 1) * (total + 1) ** 2);
    second += variance;
    third += (variance ** 1.5 * a.skewness * b.skewness) / Math.sqrt(total);
    fourth += (variance ** 2 * (Math.abs(a.kurtosis * b.kurtosis) + 2)) / total;
    steps += (variance ** 1.5 * a.grain * b.grain) / Math.sqrt(total);
  }
  return (2.7 * Math.abs(third) + 1.45 * steps) / second ** 1.5 + (1.15 * fourth) / second ** 2 <= MOST_ERROR;
}
