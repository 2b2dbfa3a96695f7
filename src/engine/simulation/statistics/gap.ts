import type { Band } from "../../distributions/band";
import { patternKey } from "../../distributions/pattern-key";
import type { Shuffle } from "../shuffle";
import { labelsOf, startsOf } from "../../math/labels";

/** The greatest gap toward a side on which the band is closed. An x has the label 1. */
export function gapShuffle({ n, m, tieSizes, above, below }: Band): Shuffle {
  const starts = startsOf(tieSizes);
  const [up, down] = [above, below].map((edge) => (edge < Infinity ? 1 : 0));
  function measure(labels: Int32Array): number {
    let greatest = 0;
    for (let group = 1, k = 0, i = 0; group < starts.length; group++) {
      while (k < starts[group]) i += labels[k++];
      const gap = i * (n + m) - k * n;
      if (up * gap > greatest) greatest = gap;
      if (-down * gap > greatest) greatest = -gap;
    }
    return greatest;
  }
  return {
    key: `gap ${n} ${m} ${up} ${down} ${patternKey(tieSizes)}`,
    labels: labelsOf([m, n]),
    measure,
    afterSwap(labels, i, j) {
      labels[i] ^= 1;
      labels[j] ^= 1;
      const greatest = measure(labels);
      labels[i] ^= 1;
      labels[j] ^= 1;
      return greatest;
    },
    measureWork: n + m + 3 * tieSizes.length,
    swapWork: n + m + 3 * tieSizes.length,
  };
}
