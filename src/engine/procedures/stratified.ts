import { covariancesOf, directionsOf, dot, pointOf } from "../distributions/stratified/quadratic-form";
import { inStandardOrder, scoresOf, withScores, type Stratum } from "../distributions/stratified/stratum";
import { NoAnswer } from "../errors";
import { normalQuantile } from "../math/normal";
import { sum } from "../math/sums";
import type { Limits } from "./interval";
import { rankGroups } from "./group-ranking";
import { newcombeInterval } from "./mann-whitney";

// Van Elteren's test (1960), and for more groups its quadratic form (Prentice, 1979).

export interface Stratified {
  /** As they were given. */
  strata: Stratum[];
  /** Those with two groups and two distinct values, in their standard order. No others bear on p. */
  informative: Stratum[];
  /** Of the first group's sum of scores: its distance from its null mean, that mean, and its null variance. */
  deviation: number;
  mean: number;
  variance: number;
  /** The quadratic form, which for two groups is z². */
  q: number;
  df: number;
}

export const hasTwoGroups = ({ sizes, total }: Stratum): boolean => Math.max(...sizes) < total;

/** `strata` has each value's stratum, from 0 to below `count`. The ties must have been settled. */
export function rankStrata(groups: { values: Float64Array; strata: Int32Array }[], count: number): Stratum[] {
  const cells = Array.from({ length: count }, () => groups.map((): number[] => []));
  groups.forEach(({ values, strata }, group) => values.forEach((value, i) => cells[strata[i]][group].push(value)));
  return cells.map((cellsOfStratum) => {
    const { total, sizes, rankSums, tieSizes } = rankGroups(cellsOfStratum.map((values) => Float64Array.from(values)));
    return {
      total,
      sizes,
      tieSizes,
      deviations: rankSums.map((rankSum, group) => 2 * rankSum - sizes[group] * (total + 1)),
    };
  });
}

const scoreSum = (strata: Stratum[], group: number): number =>
  sum(strata.map(({ deviations, total }) => deviations[group] / (2 * (total + 1))));

/** A statistic this small is 0 but for rounding. */
const NOISE = 1e-22;

export function stratified(strata: Stratum[]): Stratified {
  const mixed = strata.filter(hasTwoGroups);
  if (mixed.length === 0) {
    throw new NoAnswer(
      "No stratum has values of two groups, so the groups cannot be compared within strata. Check which column names the strata.",
    );
  }
  const informative = inStandardOrder(mixed.filter(({ tieSizes }) => tieSizes.length > 1));
  const sums = strata[0].sizes.map((_, group) => scoreSum(informative, group));
  const covariances = covariancesOf(informative.map(withScores), sums.length);
  const point = pointOf(sums, directionsOf(covariances));
  const q = dot(point, point) < NOISE ? 0 : dot(point, point);
  const mean = sum(strata.map(({ sizes }) => sizes[0] / 2));
  return { strata, informative, deviation: q && sums[0], mean, variance: covariances[0][0], q, df: point.length };
}

/** The first group's chance of the higher value, a tie as half, weighed over the strata as the test weighs them. */
export function weightedChance(strata: Stratum[], confidence: number): Limits & { estimate: number } {
  const mixed = strata.filter(hasTwoGroups);
  const over = (term: (pairs: number, total: number) => number): number =>
    sum(mixed.map(({ sizes: [n, m], total }) => term(n * m, total)));
  const weight = over((pairs, total) => pairs / (total + 1));
  const estimate = Math.max(0, Math.min(1, Number((0.5 + scoreSum(mixed, 0) / weight).toFixed(14))));
  // The weighted sum of the strata's variances has the form of a single one.
  const squares = over((pairs, total) => pairs / (total + 1) ** 2);
  const k = over((pairs, total) => (pairs * (total / 2 - 1)) / (total + 1) ** 2) / squares;
  return { estimate, ...newcombeInterval(estimate, weight ** 2 / squares, k, confidence) };
}

/** The quadratic form over its greatest value: epsilon squared for one stratum, and Kendall's W for complete rows. */
export const shareExplained = ({ strata, q }: Stratified): number =>
  Math.min(1, q / sum(strata.filter(hasTwoGroups).map(({ total }) => total - 1)));

export interface Reversal {
  /** Two groups, a stratum in which the first is the higher, and one in which it is the lower. */
  groups: [number, number];
  strata: [number, number];
}

/**
 * Among many strata some will differ in sign by chance, so each side must be further out than one of them is expected
 * to be.
 */
export function findReversal(strata: Stratum[]): Reversal | undefined {
  const k = strata[0].sizes.length;
  const spreads = strata.map(
    (stratum) =>
      (4 * (stratum.total + 1) ** 2 * sum(scoresOf(stratum).map((score) => score ** 2))) / (stratum.total - 1),
  );
  let [found, clearest]: [Reversal | undefined, number] = [undefined, 0];
  for (let a = 0; a < k; a++) {
    for (let b = a + 1; b < k; b++) {
      let [high, low, highest, lowest, count] = [0, 0, 0, 0, 0];
      strata.forEach(({ sizes, deviations }, place) => {
        if (sizes[a] === 0 || sizes[b] === 0) return;
        const z =
          (deviations[a] / sizes[a] - deviations[b] / sizes[b]) /
          Math.sqrt(spreads[place] * (1 / sizes[a] + 1 / sizes[b]));
        if (z > highest) [high, highest] = [place, z];
        if (z < lowest) [low, lowest] = [place, z];
        count++;
      });
      const clearness = Math.min(highest, -lowest);
      if (clearness > clearest && clearness > -normalQuantile(1 / (count * (k - 1))))
        [found, clearest] = [{ groups: [a, b], strata: [high, low] }, clearness];
    }
  }
  return found;
}
