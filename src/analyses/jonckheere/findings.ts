import { rounded, whole } from "../../data/wording";
import { tiesOf } from "../../engine/procedures/ranking";
import type { Check } from "../analysis";
import { checkMaker } from "../checks/check";
import { sharedRanks } from "../checks/ties";
import { namesOf, type Findings } from "../rank-test";
import { byGroup, tableReadingRows, tieFindings, tieRows } from "../report/rows";
import type { JonckheereTest } from "./statistic";

const meanRanksOf = ({ jonckheere: { ranking } }: JonckheereTest): number[] =>
  ranking.rankSums.map((rankSum, place) => rankSum / ranking.sizes[place]);

const orderTested = ({ data }: JonckheereTest): string => `The order tested is ${namesOf(data).join(", ")}.`;

export function findings(result: JonckheereTest): Findings {
  const { data, jonckheere } = result;
  const { j, mean, variance, z, effect, ranking } = jonckheere;
  const ties = tiesOf({ sizes: ranking.tieSizes });
  const meanRanks = meanRanksOf(result);
  return {
    title: "Jonckheere–Terpstra test",
    ...tieFindings(ties.groups > 0, "a tied pair counted as one half"),
    rows: [
      ["Groups", data.samples.length],
      ["N", ranking.total],
      ["Sizes", byGroup(data, ({ values }) => whole(values.length))],
      ["J", j],
      ["J counts", "pairs in which the later group's value is the greater, a tie as one half"],
      ["Null mean of J", mean],
      ["Null variance of J", variance],
      ["z", z],
      ["Mean ranks", byGroup(data, (_, place) => rounded(meanRanks[place]))],
      ["Somers' d", effect],
      ...tableReadingRows(data),
      ...tieRows(ties),
    ],
    notes: data.samples.length > 2 ? [orderTested(result)] : [],
    evidence: `J = ${j}, N = ${whole(ranking.total)}`,
    finding: `Somers' d was ${rounded(effect)}.`,
    statistics: [{ symbol: "J", value: j }],
    estimates: [{ name: "Somers coefficient", symbol: "d", kind: "coefficient", estimate: effect }],
  };
}

export const checks = ({ jonckheere: { ranking } }: JonckheereTest): Check[] => [
  sharedRanks(tiesOf({ sizes: ranking.tieSizes }), ranking.total),
];

export function designChecks(result: JonckheereTest): Check[] {
  const meanRanks = meanRanksOf(result);
  const steps = meanRanks.slice(1).map((rank, i) => rank - meanRanks[i]);
  const order = `${orderTested(result)} It must have been fixed before you saw the data.`;
  const turn =
    " The mean ranks do not run one way; if you expect a peak or a dip, the Kruskal–Wallis test suits it better.";
  const turns = steps.some((step) => step > 0) && steps.some((step) => step < 0);
  return [
    checkMaker("Order of the groups")("Yours to judge", turns ? order + turn : order, turns ? "KRUSKAL" : undefined),
  ];
}
