import gammaln from "@stdlib/math-base-special-gammaln";
import { logMultinomial } from "../../math/masses";
import { sum } from "../../math/sums";
import { patternKey } from "../pattern-key";

/** The subjects whose values have one pattern of ties. */
export interface RowKind {
  /** In rising order of value. */
  tieSizes: number[];
  /** The doubled midranks less their mean, in rising order. */
  scores: number[];
  count: number;
  /** The log of the number of distinct orders of such a row. */
  logOrders: number;
}

export function rowKind(tieSizes: number[], count: number): RowKind {
  const conditions = tieSizes.reduce((a, b) => a + b);
  const scores: number[] = [];
  let logOrders = gammaln(conditions + 1);
  for (const size of tieSizes) {
    const score = 2 * scores.length + size - conditions;
    for (let i = 0; i < size; i++) scores.push(score);
    if (size > 1) logOrders -= gammaln(size + 1);
  }
  return { tieSizes, scores, count, logOrders };
}

export const overRows = (kinds: RowKind[], term: (kind: RowKind) => number): number =>
  sum(kinds.map((kind) => kind.count * term(kind)));

/** A standard order. Untied rows come first, which keeps the sums on a coarse lattice for longest. */
export function compareKinds(a: RowKind, b: RowKind): number {
  const differing = a.tieSizes.findIndex((size, level) => size !== b.tieSizes[level]);
  return b.tieSizes.length - a.tieSizes.length || a.tieSizes[differing] - b.tieSizes[differing];
}

export const distributionKey = (kinds: RowKind[]): string =>
  `Q ${kinds[0].scores.length} rows ${patternKey(kinds.flatMap(({ count, tieSizes }) => [count, ...tieSizes]))}`;

/**
 * The log chance of the greatest statistic, at which one order of the conditions suits every row. That order is fixed
 * but for conditions that tie in every row.
 */
export function logChanceOfAgreement(kinds: RowKind[]): number {
  if (kinds.length === 0) return 0;
  const shared = [1];
  for (let i = 1; i < kinds[0].scores.length; i++) {
    if (kinds.every(({ scores }) => scores[i] === scores[i - 1])) shared[shared.length - 1]++;
    else shared.push(1);
  }
  return Math.min(0, logMultinomial(shared) - kinds.reduce((all, { count, logOrders }) => all + count * logOrders, 0));
}
