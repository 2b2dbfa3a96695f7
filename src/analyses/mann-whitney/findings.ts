import { rounded } from "../../data/wording";
import type { EngineContext } from "../../engine/context";
import { medianOf } from "../../engine/procedures/describe";
import { effectEstimate } from "../../engine/procedures/mann-whitney";
import { bothRankSums, tiesOf } from "../../engine/procedures/ranking";
import { isTwoSided } from "../../engine/procedures/significance";
import type { Check, NamedEstimate } from "../analysis";
import { noCrossing, similarShape, spreadNotes } from "../checks/shape";
import { sharedRanks } from "../checks/ties";
import { nullDistributionRows } from "../lattice";
import type { Findings } from "../rank-test";
import { isPinnedByTies } from "../report/agreement";
import { offsetText } from "../report/hypotheses";
import { sizeOf } from "../report/ranks";
import {
  estimateRows,
  estimateText,
  levelNotes,
  limitRows,
  named,
  nameRows,
  noteIf,
  readingRows,
  sizeRows,
  sizesText,
  tieFindings,
  tieRows,
} from "../report/rows";
import { shift, type MannWhitney } from "./statistic";

export const rankBiserial = (estimate: number): NamedEstimate => ({
  name: "rank-biserial correlation",
  symbol: "r",
  kind: "coefficient",
  estimate,
});

export const chanceOfHigher = (higher: string, lower: string): Omit<NamedEstimate, "estimate"> => ({
  name: "probability of superiority",
  kind: "chance",
  subject: { higher, lower },
});

export async function findings(result: MannWhitney, context: EngineContext): Promise<Findings> {
  const { data, ranking, statistic: u, options } = result;
  const [x, y] = data.samples;
  const [n, m] = [x.values.length, y.values.length];
  const [xRanks, yRanks] = bothRankSums(ranking);
  const ties = tiesOf(ranking);
  const location = await shift(result, context);
  const against = y.name + offsetText(options.shift);
  const chance = named(chanceOfHigher(x.name, against), {
    ...effectEstimate(ranking, options.confidence),
    level: options.confidence,
  });
  const ofNull = await nullDistributionRows(result, "U", context);
  return {
    title: "Mann–Whitney U test",
    ...tieFindings(ties.groups > 0),
    rows: [
      ...nameRows(data),
      ...sizeRows(data),
      ["U", u],
      ["U counts", "pairs with x > y, a tie as one half"],
      ["Other U (pairs with x < y)", n * m - u],
      ["Smaller U", Math.min(u, n * m - u)],
      ["Rank sum of x", xRanks],
      ["Rank sum of y", yRanks],
      ["Mean rank of x", xRanks / n],
      ["Mean rank of y", yRanks / m],
      ...ofNull.rows,
      ["Median of x", medianOf(x.sorted), "location"],
      ["Median of y", medianOf(y.sorted), "location"],
      ["Shift tested", options.shift],
      ["Confidence asked", options.confidence],
      ...estimateRows("Shift", "Shift x − y (Hodges–Lehmann)", location),
      ...limitRows("Effect", "Effect P(x > y)", chance),
      ["Rank-biserial correlation", result.effect],
      ...readingRows(data),
      ...tieRows(ties),
    ],
    notes: [
      ...noteIf(ranking.sizes.length === 1, "All the values are equal, so p is 1."),
      ...noteIf(
        ties.groups > 0,
        "Tied values share their mean rank, and a tied pair counts as half in U and in the effect. The shift's interval uses the untied distribution, so it errs on the wide side.",
      ),
      ...noteIf(
        options.shift !== 0,
        "U, the ranks and the effect are for x minus the shift tested; the medians and the estimated shift are for x itself.",
      ),
      ...noteIf(!isTwoSided(options.alternative), "The shift's interval is one-sided, and the effect's is two-sided."),
      ...spreadNotes(data, ", and the effect's interval wrong; BRUNNER.REPORT allows for that"),
      ...levelNotes(location, options.confidence),
      ...ofNull.notes,
    ],
    evidence: `U = ${u}, ${sizesText(n, m)}`,
    finding:
      (isPinnedByTies(location, options.shift)
        ? "The "
        : `The Hodges–Lehmann shift, ${location.subject}, was ${estimateText(location, options.shift)}, and the `) +
      `estimated P(${x.name} > ${against}) was ${rounded(chance.estimate)}${ties.groups > 0 ? ", counting a tie as half" : ""}.`,
    statistics: [{ symbol: "U", value: u }],
    estimates: [location, chance, rankBiserial(result.effect)],
    reference: options.shift,
  };
}

export const checks = ({ data, ranking }: MannWhitney): Check[] => [
  sharedRanks(tiesOf(ranking), sizeOf(data)),
  similarShape(data, { id: "BRUNNER", name: "Brunner–Munzel test" }),
  noCrossing(ranking.x, ranking.y, { id: "KS", name: "Kolmogorov–Smirnov test" }),
];
