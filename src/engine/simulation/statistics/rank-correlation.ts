import type { Margins } from "../../distributions/cross-table";
import { centredRanks, labelsOf, startsOf } from "../../math/labels";
import { sum } from "../../math/sums";
import type { ScoreSums } from "../sampler";
import { PLACING_WORK, type Shuffle } from "../shuffle";

/** Ranks in this many bands keep 97% of their variance. */
const BANDS = 6;

/**
 * The sums that guide a tilt, for a statistic that closely follows the correlation of the rows' ranks with the columns'.
 * The rows are pooled into bands, which serve as the groups. Each value then takes a row of its band at random, so the
 * statistic itself is never pooled.
 */
export function rankCorrelationSums({ rows, columns }: Margins, shuffle: Shuffle): ScoreSums {
  const [ofRow, ofColumn, deck] = [centredRanks(rows), centredRanks(columns), labelsOf(rows)];
  const bands = new Map<number, number[]>();
  ofRow.forEach((rank, row) => {
    const band = rows.length <= BANDS ? row : Math.floor((BANDS * (rank / deck.length + 1)) / 2);
    if (!bands.has(band)) bands.set(band, []);
    bands.get(band)!.push(row);
  });
  const members = [...bands.values()];
  const sizes = members.map((band) => sum(band.map((row) => rows[row])));
  const [starts, left, labels] = [startsOf(sizes), new Int32Array(sizes.length), deck.slice()];
  const isPooled = sizes.length < rows.length;
  return {
    strata: [{ scores: Float64Array.from(labelsOf(columns), (column) => ofColumn[column]), sizes }],
    weights: Float64Array.from(members, (band, i) => sum(band.map((row) => rows[row] * ofRow[row])) / sizes[i]),
    measure(deal, random) {
      const groups = deal.groupsByPosition();
      if (!isPooled) return shuffle.measure(groups);
      left.set(sizes);
      for (let i = 0; i < labels.length; i++) {
        const band = groups[i];
        const place = starts[band] + random.below(left[band]--);
        const last = starts[band] + left[band];
        labels[i] = deck[place];
        deck[place] = deck[last];
        deck[last] = labels[i];
      }
      return shuffle.measure(labels);
    },
    measureWork: shuffle.measureWork + (isPooled ? PLACING_WORK : 1) * labels.length,
  };
}
