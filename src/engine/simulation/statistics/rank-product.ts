import type { Margins } from "../../distributions/cross-table";
import { patternKey } from "../../distributions/pattern-key";
import type { Shuffle } from "../shuffle";
import { centredRanks, labelsOf } from "../../math/labels";
import { rankCorrelationSums } from "./rank-correlation";

export function rankScores({ rows, columns }: Margins): [ofRow: Float64Array, ofPosition: Float64Array] {
  const [ofColumn, columnAt] = [centredRanks(columns), labelsOf(columns)];
  return [centredRanks(rows), new Float64Array(columnAt.length).map((_, i) => ofColumn[columnAt[i]])];
}

/** The sum of products of centred ranks, the numerator of Spearman's rho. The labels are rows, column by column. */
export function rankProductShuffle(margins: Margins): Shuffle {
  const [ofRow, ofPosition] = rankScores(margins);
  const shuffle: Shuffle = {
    key: `rank product ${patternKey(margins.rows)} by ${patternKey(margins.columns)}`,
    labels: labelsOf(margins.rows),
    measure(labels) {
      let total = 0;
      for (let i = 0; i < labels.length; i++) total += ofRow[labels[i]] * ofPosition[i];
      return total;
    },
    afterSwap: (labels, i, j, total) => total + (ofRow[labels[j]] - ofRow[labels[i]]) * (ofPosition[i] - ofPosition[j]),
    measureWork: 1.5 * ofPosition.length,
    swapWork: 20,
    scoreSums: () => rankCorrelationSums(margins, shuffle),
  };
  return shuffle;
}
