import { patternKey } from "../pattern-key";

/** One stratum, whose values are ranked among themselves. */
export interface Stratum {
  total: number;
  /** For each group: its size here, and its doubled rank sum less the mean of that. */
  sizes: number[];
  deviations: number[];
  /** In rising order of value. */
  tieSizes: Float64Array;
}

export const keyOf = ({ sizes, tieSizes }: Stratum): string => `${sizes} ties ${patternKey(tieSizes)}`;

/** Names the sizes and ties of strata that are in their standard order. */
export const strataKey = (strata: Stratum[]): string =>
  `stratified ${strata[0].sizes.length} ${patternKey(strata.flatMap(({ sizes, tieSizes }) => [...sizes, ...tieSizes]))}`;

/** The same order whatever that of the sheet's rows. */
export const inStandardOrder = (strata: Stratum[]): Stratum[] =>
  strata
    .map((stratum) => ({ stratum, key: keyOf(stratum) }))
    .sort((a, b) => a.stratum.total - b.stratum.total || Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ stratum }) => stratum);

/** Each value's score, from the least up: its midrank's distance from the middle, over the stratum's size + 1. */
export function scoresOf({ total, tieSizes }: Stratum): number[] {
  const scores: number[] = [];
  for (const size of tieSizes) {
    const score = (scores.length + (size - total) / 2) / (total + 1);
    for (let copy = 0; copy < size; copy++) scores.push(score);
  }
  return scores;
}

export const withScores = (stratum: Stratum): { scores: number[]; sizes: number[] } => ({
  scores: scoresOf(stratum),
  sizes: stratum.sizes,
});
