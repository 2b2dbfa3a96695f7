import { counted, rounded, whole } from "../../data/wording";
import type { Check } from "../analysis";
import { tiesCheck } from "../checks/ties";
import type { Findings } from "../rank-test";
import { byGroup, noteIf, tableReadingRows, tieFindings } from "../report/rows";
import type { FriedmanTest } from "./statistic";

/** How many subjects have two or more equal values. */
function tiedRows({ friedman: { kinds, subjects, df } }: FriedmanTest): number {
  return kinds.reduce((left, { count, tieSizes }) => left - (tieSizes.length === df + 1 ? count : 0), subjects);
}

export function findings(result: FriedmanTest): Findings {
  const { data, friedman } = result;
  const { q, df, subjects, kendallW, meanRanks } = friedman;
  const tied = tiedRows(result);
  return {
    title: "Friedman test",
    ...tieFindings(tied > 0, "a subject's tied values shared their mean rank"),
    rows: [
      ["Conditions", data.samples.length],
      ["n", subjects],
      ["Q", q],
      ["df", df],
      ["Mean ranks", byGroup(data, (_, place) => rounded(meanRanks[place]))],
      ["Kendall's W", kendallW],
      ...tableReadingRows(data),
      ["Incomplete rows dropped", data.incomplete],
      ["Rows with ties", tied],
    ],
    notes: [
      ...noteIf(
        data.incomplete > 0,
        `Dropped for a missing value: ${whole(data.incomplete)} of ${counted(data.incomplete + subjects, "subject")}.`,
      ),
      ...noteIf(
        tied > 0,
        "Values are ranked within each row. Tied ones share their mean rank, and Q is corrected for that.",
      ),
    ],
    evidence: `Q = ${rounded(q)}, df = ${df}, n = ${whole(subjects)}`,
    finding: `Kendall's W was ${rounded(kendallW)}.`,
    statistics: [{ symbol: "Q", value: q, df }],
    estimates: [{ name: "coefficient of concordance", symbol: "W", kind: "coefficient", estimate: kendallW }],
  };
}

export function checks(result: FriedmanTest): Check[] {
  const tied = tiedRows(result);
  if (result.friedman.kinds.every(({ tieSizes }) => tieSizes.length === 1)) {
    return [
      tiesCheck("Caution", "Each subject has one value throughout, so the test can show nothing. Measure more finely."),
    ];
  }
  const finding =
    tied === 0
      ? "No subject has two equal values."
      : `Equal values, in ${counted(tied, "row")}, share their mean rank, and the p-value allows for that.`;
  return [tiesCheck("Fine", `${finding} Ties between subjects do not matter to this test.`)];
}
