import type { Dataset } from "../../data/dataset";
import { rounded, whole } from "../../data/wording";
import { tiesOf } from "../../engine/procedures/ranking";
import type { Check } from "../analysis";
import { checkMaker } from "../checks/check";
import { similarShape, spreadNotes } from "../checks/shape";
import { sharedRanks } from "../checks/ties";
import type { Findings } from "../rank-test";
import { byGroup, noteIf, tableReadingRows, tieFindings, tieRows } from "../report/rows";
import type { KruskalWallisTest } from "./statistic";

export function findings({ data, kruskalWallis }: KruskalWallisTest): Findings {
  const { h, df, total, epsilonSquared, meanRanks, tieSizes } = kruskalWallis;
  const ties = tiesOf({ sizes: tieSizes });
  return {
    title: "Kruskal–Wallis test",
    ...tieFindings(ties.groups > 0),
    rows: [
      ["Groups", data.samples.length],
      ["N", total],
      ["Sizes", byGroup(data, ({ values }) => whole(values.length))],
      ["H", h],
      ["df", df],
      ["Mean ranks", byGroup(data, (_, place) => rounded(meanRanks[place]))],
      ["Epsilon squared", epsilonSquared],
      ...tableReadingRows(data),
      ...tieRows(ties),
    ],
    notes: [
      ...noteIf(tieSizes.length === 1, "All the values are equal, so p is 1."),
      ...noteIf(ties.groups > 0, "Tied values share their mean rank, and H is corrected for that."),
      ...spreadNotes(data),
    ],
    evidence: `H = ${rounded(h)}, df = ${df}, N = ${whole(total)}`,
    finding: `Epsilon squared was ${rounded(epsilonSquared)}.`,
    statistics: [{ symbol: "H", value: h, df }],
    estimates: [{ name: "effect size", symbol: "ε²", kind: "coefficient", estimate: epsilonSquared }],
  };
}

export const checks = ({ data, kruskalWallis: { tieSizes, total } }: KruskalWallisTest): Check[] => [
  sharedRanks(tiesOf({ sizes: tieSizes }), total),
  similarShape(data),
];

export function designChecks(_result: KruskalWallisTest, { isOrdered }: Dataset): Check[] {
  const order =
    "The groups have an order, which this test ignores. If you expected a steady rise or fall before you saw the data, the " +
    "Jonckheere–Terpstra test is more sensitive to it.";
  return isOrdered ? [checkMaker("Ordered groups")("Yours to judge", order, "JONCKHEERE")] : [];
}
