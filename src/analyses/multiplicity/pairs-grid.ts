import type { Grid } from "../../data/cell";
import type { FigureKind } from "../analysis";
import { USUAL_ALPHA } from "../p-value";
import { isPinnedByTies } from "../report/agreement";
import { methodName } from "../report/method-names";
import { noteIf } from "../report/rows";
import { isOutOfReach, type PairResult, type Pairs } from "./pairs";

const COLUMNS: [heading: string, kind?: FigureKind][] = [
  ["First"],
  ["Second"],
  ["p-value"],
  ["Adjusted p"],
  ["Statistic"],
  ["Rank-biserial"],
  ["Shift", "difference"],
  ["Shift lower", "difference"],
  ["Shift upper", "difference"],
  ["Method"],
];
export const PAIRS_KINDS = COLUMNS.map(([, kind]) => kind);

const Z_METHODS = {
  dunn: "Dunn's z, normal approximation",
  "steel-dwass": "Steel–Dwass z, normal approximation",
  nemenyi: "Nemenyi's z, normal approximation",
};

const REMEDIES = { closed: 'closed testing ("closed")', dunn: 'Dunn\'s test ("dunn")' };

function methodText(pairs: Pairs, { method, neverDiffer, isAdjustedExactly, shift }: PairResult): string {
  const remedy = pairs.remedy && REMEDIES[pairs.remedy];
  return [
    pairs.test === "exact" ? methodName(method) : Z_METHODS[pairs.test],
    ...noteIf(neverDiffer && pairs.test === "exact", "the two never differ"),
    ...noteIf(isAdjustedExactly === false, "the adjusted p is approximate"),
    ...noteIf(shift !== undefined && isPinnedByTies(shift), "ties hold the shift at 0, so see the rank-biserial"),
    ...noteIf(
      isOutOfReach(pairs, USUAL_ALPHA),
      `with so few values no pair could reach ${USUAL_ALPHA} after adjustment${remedy ? `, but ${remedy} may` : ""}`,
    ),
  ].join("; ");
}

export function pairsGrid(pairs: Pairs, names: string[]): Grid {
  const rows = pairs.comparisons.map((pair) => [
    names[pair.first],
    names[pair.second],
    pair.p,
    pair.adjustedP,
    pair.statistic.value,
    pair.rankBiserial,
    pair.shift?.estimate ?? 0,
    pair.shift?.interval?.lower ?? "",
    pair.shift?.interval?.upper ?? "",
    methodText(pairs, pair),
  ]);
  return [COLUMNS.map(([heading]) => heading), ...rows];
}
