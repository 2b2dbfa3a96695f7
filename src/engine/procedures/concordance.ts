import type { EngineContext } from "../context";
import { logStates, type Margins } from "../distributions/cross-table";
import { uDistribution } from "../distributions/mann-whitney";
import { concordanceOfTable } from "../distributions/table-statistics";
import { untiedSumDistribution } from "../distributions/untied-u";
import { logNormalCdf } from "../math/normal";
import { sum } from "../math/sums";
import { concordanceOf, concordanceShuffle } from "../simulation/statistics/concordance";
import { centredRanks } from "../math/labels";
import { associationSignificance } from "./association";
import { logCurveP, type SmallestP } from "./directed";
import { untiedPairs } from "./margins";
import type { PermutationMethod, Significance } from "./method";
import { byMethod, logPValue, statisticAt, type Alternative } from "./significance";
import { smallestAssociationP } from "./smallest-association";

// The one test behind Jonckheere's and Kendall's. S = 2J − pairs, where J adds up U over all pairs of rows.

export interface Concordance {
  margins: Margins;
  /** The concordant pairs less the discordant. */
  s: number;
}

/** With ties in both variables, the distribution is counted wherever ∏(size + 1) over the rows is at most this. */
const PROMISED_STATES = 33_000;

/** The number of triples of values that are not all from one group. */
function untiedTriples(sizes: Float64Array): number {
  let triples = 0;
  for (let group = 0, passed = 0; group < sizes.length; passed += sizes[group++])
    triples += (passed * sizes[group] * (passed + sizes[group] - 2)) / 2;
  return triples;
}

/** The null variance of S, in a form that subtracts nothing. */
export function concordanceVariance({ rows, columns }: Margins): number {
  const n = sum(rows);
  const ofTriples = n < 3 ? 0 : (4 * (untiedTriples(rows) * untiedTriples(columns))) / (n - 2);
  return (ofTriples + 2 * untiedPairs(rows) * untiedPairs(columns)) / (n * (n - 1));
}

export async function concordanceSignificance(
  { margins, s }: Concordance,
  alternative: Alternative,
  method: PermutationMethod,
  context: EngineContext,
): Promise<Significance> {
  const { rows, columns } = margins;
  if (rows.length === 1) return { logP: 0, method: "exact" };
  if ((rows.length === 2 || columns.every((size) => size === 1)) && (method === "auto" || method === "exact")) {
    const distribution =
      rows.length === 2
        ? uDistribution(rows[1], rows[0], columns)
        : untiedSumDistribution(rows.slice().sort().reverse());
    const statistic = statisticAt(distribution, (untiedPairs(rows) + s) / 2);
    const answer = await byMethod(distribution, method, context, (chosen) => logPValue(chosen, statistic, alternative));
    return { logP: answer.value, method: answer.method };
  }
  const variance = concordanceVariance(margins);
  const logP = logCurveP(s / Math.sqrt(variance), alternative, (z) => logNormalCdf(-z));
  return associationSignificance(
    {
      margins,
      value: s,
      variance,
      curve: { logP, method: "normal-uncorrected" },
      unit: 1,
      // An item gains the earlier items in lower rows and loses those in higher. Within its column the two cancel.
      scoring: centredRanks,
      isExactPromised: logStates(rows) < Math.log(PROMISED_STATES + 0.5),
      shuffle: concordanceShuffle,
      ofTable: (tableMargins) => concordanceOfTable(tableMargins, concordanceVariance(tableMargins)),
    },
    alternative,
    method,
    context,
  );
}

export const smallestConcordanceP: SmallestP<Concordance> = async ({ margins }, alternative, alpha) =>
  smallestAssociationP(margins, concordanceOf(margins), alternative, alpha);
