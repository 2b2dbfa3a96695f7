import { rounded } from "../../data/wording";
import { tiesOf } from "../../engine/procedures/ranking";
import type { Check } from "../analysis";
import { checkMaker } from "../checks/check";
import { tiesCheck } from "../checks/ties";
import type { Findings } from "../rank-test";
import { nameRows, readingRows, sizeRows, sizesText, tieFindings, tieRows } from "../report/rows";
import type { KolmogorovSmirnovTest } from "./statistic";

export function findings({ data, statistic, kolmogorovSmirnov }: KolmogorovSmirnovTest): Findings {
  const { d, at, dLess, dGreater, ranking } = kolmogorovSmirnov;
  const ties = tiesOf(ranking);
  return {
    title: "Kolmogorov–Smirnov test",
    ...tieFindings(ties.groups > 0, "the distribution functions were compared only after each group of tied values"),
    twoSidedRule: "p is the chance of a gap as wide, either way",
    rows: [
      ...nameRows(data),
      ...sizeRows(data),
      ["D", statistic],
      ["D is", "the widest gap between the cumulative curves, in the direction tested"],
      ["Widest gap where x is the greater", dGreater],
      ["Widest gap where x is the less", dLess],
      ["Value at the widest gap", d === 0 ? "none" : at],
      ...readingRows(data),
      ...tieRows(ties),
    ],
    notes: [],
    evidence: `D = ${rounded(statistic)}, ${sizesText(ranking.x.length, ranking.y.length)}`,
    finding: d === 0 ? undefined : `The cumulative curves were furthest apart at ${rounded(at)}.`,
    statistics: [{ symbol: "D", value: statistic }],
    estimates: [],
  };
}

export function checks({ kolmogorovSmirnov: { ranking }, method }: KolmogorovSmirnovTest): Check[] {
  const isCurve = method === "kolmogorov";
  const ties = isCurve
    ? "The large-sample curve ignores ties, so its p errs on the high side."
    : "The p-value allows for the ties.";
  const meaning =
    "A small p says that the groups differ, but not how: look at the plots. For which one tends to be higher, the " +
    "Mann–Whitney test is more sensitive.";
  const hasTies = tiesOf(ranking).groups > 0;
  return [
    tiesCheck(hasTies && isCurve ? "Caution" : "Fine", hasTies ? ties : "No two values are equal."),
    checkMaker("Kind of difference")("Yours to judge", meaning),
  ];
}
