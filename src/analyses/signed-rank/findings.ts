import type { Grid } from "../../data/cell";
import { whole } from "../../data/wording";
import type { EngineContext } from "../../engine/context";
import { tiesOf } from "../../engine/procedures/ranking";
import type { SingleAnalysis } from "../analysis";
import { nullDistributionRows } from "../lattice";
import { rankBiserial } from "../mann-whitney/findings";
import type { Findings } from "../rank-test";
import { isPinnedByTies } from "../report/agreement";
import { MOST_RANKS_LISTED } from "../report/ranks";
import {
  droppedText,
  estimateRows,
  estimateText,
  levelNotes,
  nameRows,
  noteIf,
  pairRows,
  tieFindings,
  tieRows,
} from "../report/rows";
import { shift, type SignedRank } from "./statistic";

const ZERO_RULES = {
  drop: "were dropped before ranking (Wilcoxon's rule)",
  pratt: "were ranked, and their ranks then left out (Pratt's rule)",
};

export async function findings(result: SignedRank, context: EngineContext): Promise<Findings> {
  const { data, options, signs } = result;
  const { n, positiveSum, negativeSum, ranking } = result.ranks;
  const dropped = result.differences.length - n;
  const ties = tiesOf(ranking);
  const { method, ...estimate } = await shift(result, context);
  const ofNull = await nullDistributionRows(result, "T+", context);
  const { condition, rules } = tieFindings(ties.groups > 0, "tied differences shared their mean rank");
  return {
    title: "Wilcoxon signed-rank test",
    condition,
    rows: [
      ...nameRows(data),
      ["n", n],
      ["T+", positiveSum],
      ["T-", negativeSum],
      ["W", positiveSum - negativeSum],
      [
        "T+ sums",
        `the ranks of the positive ${data.samples.length === 2 ? "x − y − value" : "x − value"}; W is T+ less T-`,
      ],
      ["Positives", signs.positives],
      ["Negatives", signs.negatives],
      ["Zeros", signs.zeros],
      ...ofNull.rows,
      ["Value tested", options.value],
      ["Confidence asked", options.confidence],
      ...estimateRows("Pseudomedian", "Pseudomedian", estimate),
      ["Rank-biserial correlation", result.effect],
      ...pairRows(data),
      ["Rule for zeros", options.zeros],
      ["Zeros dropped", dropped],
      ...tieRows(ties),
    ],
    notes: [
      ...noteIf(signs.zeros > 0, `Zero differences ${ZERO_RULES[options.zeros]}.`),
      ...noteIf(
        signs.zeros + ties.groups > 0,
        "The interval uses every pair and the untied distribution, so it errs on the wide side.",
      ),
      ...noteIf(method !== "exact", "The interval's critical value came from the saddlepoint approximation."),
      ...levelNotes(estimate, options.confidence),
      ...ofNull.notes,
    ],
    evidence: `T+ = ${positiveSum}, n = ${whole(n)}${droppedText(dropped)}`,
    finding: isPinnedByTies(estimate, options.value)
      ? undefined
      : `The pseudomedian of ${estimate.subject}${signs.zeros > 0 ? ", over all the values," : ""} was ${estimateText(estimate, options.value)}.`,
    statistics: [{ symbol: "T+", value: positiveSum }],
    estimates: [estimate, rankBiserial(result.effect)],
    rules: [
      ...rules,
      ...noteIf(signs.zeros > 0, `zero differences (${whole(signs.zeros)}) ${ZERO_RULES[options.zeros]}`),
    ],
    hasTies: signs.zeros + ties.groups > 0,
    reference: options.value,
  };
}

/** The nonzero differences by size, with their ranks. */
export function ranks({ ranks: { ranking, n } }: SignedRank): SingleAnalysis["ranks"] {
  if (n > MOST_RANKS_LISTED) return { grid: "too many" };
  const grid: Grid = [["difference", "signed rank"]];
  // Under Pratt's rule, the zeros have taken the lowest ranks.
  let below = n - ranking.x.length - ranking.y.length;
  ranking.sizes.forEach((size, k) => {
    const midrank = below + (size + 1) / 2;
    for (let i = 0; i < size; i++) {
      const sign = i < ranking.xCounts[k] ? 1 : -1;
      grid.push([sign * ranking.values[k], sign * midrank]);
    }
    below += size;
  });
  return { grid };
}
