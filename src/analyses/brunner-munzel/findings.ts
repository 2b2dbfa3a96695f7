import { rounded } from "../../data/wording";
import { brunnerMunzelInterval } from "../../engine/procedures/brunner-munzel";
import { medianOf } from "../../engine/procedures/describe";
import { tiesOf } from "../../engine/procedures/ranking";
import type { Check } from "../analysis";
import { checkMaker } from "../checks/check";
import { sharedRanks } from "../checks/ties";
import { chanceOfHigher } from "../mann-whitney/findings";
import type { Findings } from "../rank-test";
import { sizeOf } from "../report/ranks";
import {
  estimateText,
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
import type { BrunnerMunzelTest } from "./statistic";

/** Below this size a side, the spreads are too roughly estimated to be allowed for fully. */
const FEWEST_VALUES = 10;

export function findings({ data, options: { confidence }, brunnerMunzel }: BrunnerMunzelTest): Findings {
  const { w, df, effect, ranking } = brunnerMunzel;
  const [x, y] = data.samples;
  const [ties, areApart] = [tiesOf(ranking), !Number.isFinite(w)];
  const limits = brunnerMunzelInterval(brunnerMunzel, confidence);
  const chance = named(chanceOfHigher(x.name, y.name), { estimate: effect, ...limits, level: confidence });
  return {
    title: "Brunner–Munzel test",
    ...tieFindings(ties.groups > 0),
    rows: [
      ...nameRows(data),
      ...sizeRows(data),
      ["W", areApart ? "" : w],
      ["df", df ?? ""],
      ["Median of x", medianOf(x.sorted), "location"],
      ["Median of y", medianOf(y.sorted), "location"],
      ["Confidence asked", confidence],
      ...limitRows("Effect", "Effect P(x > y)", chance),
      ...readingRows(data),
      ...tieRows(ties),
    ],
    notes: noteIf(
      areApart,
      "The samples do not overlap, so W has no finite value and counts as the most extreme. The interval is Newcombe's.",
    ),
    evidence: `${areApart ? "no overlap" : `W = ${rounded(w)}`}, ${sizesText(x.values.length, y.values.length)}`,
    finding: `The estimated P(${x.name} > ${y.name}) was ${estimateText(chance)}${ties.groups > 0 ? ", counting a tie as half" : ""}.`,
    statistics: areApart ? [] : [{ symbol: "W", value: w }],
    estimates: [chance],
  };
}

export function checks({ data, brunnerMunzel: { ranking } }: BrunnerMunzelTest): Check[] {
  const check = checkMaker("Spread and shape");
  const allows = "This test does not assume that the groups are alike in spread or shape.";
  const isSmall = data.samples.some(({ values }) => values.length < FEWEST_VALUES);
  return [
    sharedRanks(tiesOf(ranking), sizeOf(data)),
    isSmall
      ? check(
          "Yours to judge",
          `${allows} With fewer than ${FEWEST_VALUES} values in a group, it allows for a difference only roughly.`,
        )
      : check("Fine", allows),
  ];
}
