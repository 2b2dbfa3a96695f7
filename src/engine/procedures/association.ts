import type { EngineContext } from "../context";
import {
  countCrossTables,
  crossTableWork,
  isCountable,
  type Margins,
  type Scoring,
} from "../distributions/cross-table";
import type { Distribution } from "../distributions/distribution";
import { exactNull, tableTails, tabulate } from "../distributions/null-distribution";
import type { TableStatistic } from "../distributions/table-statistics";
import type { Shuffle } from "../simulation";
import { labelsOf } from "../math/labels";
import { isCurveClose } from "./curve-error";
import { simulateAlternative } from "./directed";
import type { PermutationMethod, Significance } from "./method";
import { permutationSignificance, SLIGHT_COUNT, type PermutationTest } from "./permutation";
import { logPValue, statisticAt, type Alternative } from "./significance";

// What Kendall's S and Spearman's sum of products share: each is a statistic of a cross table with a null mean of
// zero, which is greatest where the two variables rise together.

export interface Association {
  margins: Margins;
  value: number;
  variance: number;
  curve: Significance;
  /** The statistic's values are this far apart, and `scoring` counts in this unit. */
  unit: number;
  scoring: Scoring;
  isExactPromised: boolean;
  shuffle(margins: Margins): Shuffle;
  ofTable: (margins: Margins) => TableStatistic;
}

/** The least and the greatest value, where the variables are in opposite order and in the same. */
export function endsOf(margins: Margins, measure: (labels: Int32Array) => number): [least: number, greatest: number] {
  return [measure(labelsOf(margins.rows).reverse()), measure(labelsOf(margins.rows))];
}

type Count = Pick<PermutationTest, "exactWork" | "logExactP">;

function countOf(association: Association, alternative: Alternative, context: EngineContext): Count {
  const { margins, value, variance, unit } = association;
  const { key, measure } = association.shuffle(margins);
  const [least, greatest] = endsOf(margins, measure);
  const max = (greatest - least) / unit;
  const exactWork = crossTableWork(margins, max);
  const countAll = (): Float64Array => {
    context.announce(exactWork);
    return countCrossTables(margins, association.scoring, context);
  };
  const distribution: Distribution = {
    key,
    mean: -least / unit,
    variance: variance / unit ** 2,
    min: 0,
    max,
    step: 1,
    countAll,
    exactTails: () => tableTails(distribution, tabulate(countAll())),
  };
  const statistic = statisticAt(distribution, (value - least) / unit);
  return { exactWork, logExactP: () => logPValue(exactNull(distribution, context), statistic, alternative) };
}

export async function associationSignificance(
  association: Association,
  alternative: Alternative,
  method: PermutationMethod,
  context: EngineContext,
): Promise<Significance> {
  const { margins, value, curve } = association;
  const count = (): Count => countOf(association, alternative, context);
  const exactWork = isCountable(margins) ? count().exactWork : Infinity;
  const shuffle = (): Shuffle => association.shuffle(margins);
  return permutationSignificance(
    {
      exactWork,
      isExactPromised: association.isExactPromised || exactWork <= SLIGHT_COUNT,
      logExactP: () => count().logExactP(),
      simulate: async () => simulateAlternative(shuffle(), value, alternative, context),
      curve,
      isCurveClose: isCurveClose(margins),
      table: { margins, statisticOf: association.ofTable, value, alternative, areRowsOrdered: true, shuffle },
    },
    method,
    context,
  );
}
