import { concordanceByValue, concordanceOf } from "../simulation/statistics/concordance";
import { labelsOf } from "../math/labels";
import { concordanceVariance, type Concordance } from "./concordance";
import { correlationInterval } from "./correlation-interval";
import type { Limits } from "./interval";
import { crossTabulate, untiedPairs } from "./margins";

export {
  concordanceSignificance as kendallSignificance,
  smallestConcordanceP as smallestKendallP,
} from "./concordance";

export interface Kendall extends Concordance {
  /** The row of each pair, column by column. */
  labels: Int32Array;
  n: number;
  tau: number;
  /** The null variance of S. */
  variance: number;
  z: number;
}

/** Kendall's tau-b of paired values. */
export function kendall(x: Float64Array, y: Float64Array): Kendall {
  const { margins, labels } = crossTabulate(x, y);
  const s = concordanceOf(margins)(labels);
  const variance = concordanceVariance(margins);
  const tau = s / Math.sqrt(untiedPairs(margins.rows) * untiedPairs(margins.columns));
  return { margins, labels, s, z: s / Math.sqrt(variance), n: x.length, tau, variance };
}

export function kendallInterval({ margins, labels, n, s, tau, variance }: Kendall, confidence: number): Limits | null {
  const { rows, columns } = margins;
  const [ofRows, ofColumns, columnAt] = [untiedPairs(rows), untiedPairs(columns), labelsOf(columns)];
  const leftOut = concordanceByValue(margins, labels).map(
    (contribution, i) =>
      (s - contribution) / Math.sqrt((ofRows - n + rows[labels[i]]) * (ofColumns - n + columns[columnAt[i]])),
  );
  return correlationInterval({ margins, r: tau, nullVariance: variance / (ofRows * ofColumns), leftOut }, confidence);
}
