export const ADJUSTMENTS = ["holm", "bonferroni", "bh", "by", "none"] as const;
export type Adjustment = (typeof ADJUSTMENTS)[number];

/**
 * Adjusted p-values, in the order given, as R's p.adjust has them. Holm's and Bonferroni's hold the chance of any
 * false finding; Benjamini and Hochberg's, and Benjamini and Yekutieli's, the expected share of false findings.
 */
export function adjustP(p: readonly number[], adjustment: Adjustment): number[] {
  const count = p.length;
  if (adjustment === "none") return [...p];
  if (adjustment === "bonferroni") return p.map((raw) => Math.min(1, count * raw));
  const rising = [...p.keys()].sort((a, b) => p[a] - p[b]);
  const adjusted = new Array<number>(count);
  if (adjustment === "holm") {
    let highest = 0;
    rising.forEach((i, below) => (adjusted[i] = highest = Math.max(highest, Math.min(1, (count - below) * p[i]))));
    return adjusted;
  }
  const dependence = adjustment === "by" ? rising.reduce((total, _, below) => total + 1 / (below + 1), 0) : 1;
  for (let rank = count, lowest = 1; rank > 0; rank--) {
    const i = rising[rank - 1];
    adjusted[i] = lowest = Math.min(lowest, (dependence * count * p[i]) / rank);
  }
  return adjusted;
}
