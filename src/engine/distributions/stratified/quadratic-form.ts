import { sum } from "../../math/sums";
import { logOrders } from "../untied-u/orders";
import { scoresOf, type Stratum } from "./stratum";

// For any number of groups, the statistic is S′V⁻S, where S holds the groups' sums of scores and V their covariances.
// With V = LL′ it is the squared length of L⁻¹S, to which each value adds its score times its group's direction.

/** The permutation covariances of the groups' sums. */
export function covariancesOf(
  strata: { scores: ArrayLike<number>; sizes: number[] }[],
  groups: number,
): Float64Array[] {
  const covariances = Array.from({ length: groups }, () => new Float64Array(groups));
  for (const { scores, sizes } of strata) {
    const total = scores.length;
    const spread = sum(Float64Array.from(scores).map((score) => score * score)) / (total - 1);
    const present = [...sizes.keys()].filter((group) => sizes[group] > 0);
    for (const a of present)
      for (const b of present)
        covariances[a][b] += (spread * sizes[a] * (a === b ? total - sizes[a] : -sizes[b])) / total;
  }
  return covariances;
}

/** Each group's column of L⁻¹. Its length is V's rank, which is lower where some groups never share a stratum. */
export function directionsOf(covariances: Float64Array[]): Float64Array[] {
  const rows = covariances.map((row) => row.slice());
  const inverse = rows.map((row, i) => row.map((_, j) => Number(i === j)));
  const kept: Float64Array[] = [];
  rows.forEach((row, i) => {
    if (row[i] <= 1e-10 * covariances[i][i]) return;
    kept.push(inverse[i].map((entry) => entry / Math.sqrt(row[i])));
    for (let below = i + 1; below < rows.length; below++) {
      const factor = rows[below][i] / row[i];
      row.forEach((entry, j) => (rows[below][j] -= factor * entry));
      inverse[i].forEach((entry, j) => (inverse[below][j] -= factor * entry));
    }
  });
  return rows.map((_, group) => Float64Array.from(kept, (row) => row[group]));
}

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** L⁻¹S, written into `point`. */
export function pointOf(
  sums: ArrayLike<number>,
  directions: Float64Array[],
  point: Float64Array = directions[0].slice(),
): Float64Array {
  point.fill(0);
  for (let group = 0; group < sums.length; group++)
    for (let i = 0; i < point.length; i++) point[i] += sums[group] * directions[group][i];
  return point;
}

export const logArrangements = (strata: Stratum[]): number =>
  sum(strata.map(({ sizes }) => logOrders(Float64Array.from(sizes))));

/**
 * The choice of one value for a group. A stratum's largest group takes what is left, so the others move from its
 * direction.
 */
interface ValueChoice {
  scores: Float64Array;
  isTaken: Uint8Array;
  direction: Float64Array;
  /** How many more of its group are to be picked, each further up. */
  toCome: number;
}

function picksOf(stratum: Stratum, directions: Float64Array[]): ValueChoice[] {
  const { sizes, total } = stratum;
  const [scores, isTaken] = [Float64Array.from(scoresOf(stratum)), new Uint8Array(total)];
  const largest = sizes.indexOf(Math.max(...sizes));
  return sizes.flatMap((size, group) => {
    const direction = directions[group].map((entry, i) => entry - directions[largest][i]);
    return Array.from({ length: group === largest ? 0 : size }, (_, i) => ({
      scores,
      isTaken,
      direction,
      toCome: size - 1 - i,
    }));
  });
}

/** Goes through every arrangement. Gives the share whose statistic is at least `least`, and the greatest statistic. */
export function enumerate(
  strata: Stratum[],
  directions: Float64Array[],
  least: number,
): { share: number; greatest: number } {
  const picks = strata.flatMap((stratum) => picksOf(stratum, directions));
  const points = picks.map(() => new Float64Array(directions[0].length));
  const last = picks[picks.length - 1];
  const lastSquare = dot(last.direction, last.direction);
  // The hits, all arrangements, and the greatest.
  const tally = new Float64Array(3);

  function finish(point: Float64Array, from: number): void {
    const { scores, isTaken, direction } = last;
    const square = dot(point, point);
    const slope = 2 * dot(point, direction);
    for (let i = from; i < scores.length; i++) {
      if (isTaken[i]) continue;
      const value = square + scores[i] * (slope + scores[i] * lastSquare);
      if (value >= least) tally[0]++;
      tally[1]++;
      if (value > tally[2]) tally[2] = value;
    }
  }
  function pick(depth: number, from: number): void {
    const point = points[depth];
    if (depth === picks.length - 1) return finish(point, from);
    const { scores, isTaken, direction, toCome } = picks[depth];
    const next = points[depth + 1];
    for (let i = from; i < scores.length - toCome; i++) {
      if (isTaken[i]) continue;
      for (let d = 0; d < next.length; d++) next[d] = point[d] + scores[i] * direction[d];
      isTaken[i] = 1;
      pick(depth + 1, toCome > 0 ? i + 1 : 0);
      isTaken[i] = 0;
    }
  }
  pick(0, 0);
  return { share: tally[0] / tally[1], greatest: tally[2] };
}
