import { counted, rounded } from "../../data/wording";
import type { EngineContext } from "../../engine/context";
import { medianOf } from "../../engine/procedures/describe";
import { chiSquare, type MedianRule } from "../../engine/procedures/median";
import type { Check } from "../analysis";
import { areMany, tiesCheck } from "../checks/ties";
import { nullDistributionRows } from "../lattice";
import type { Findings } from "../rank-test";
import { sizeOf } from "../report/ranks";
import { nameRows, noteIf, readingRows, sizesText } from "../report/rows";
import type { MedianTest } from "./statistic";

const treatmentOf = (rule: MedianRule): string => (rule === "drop" ? "dropped" : `counted ${rule} it`);

export async function findings(result: MedianTest, context: EngineContext): Promise<Findings> {
  const { data, split } = result;
  const rule = result.options.at_median;
  const [x, y] = data.samples;
  const [n, m] = [split.x, split.y].map(({ below, above }) => below + above);
  const [xMedian, yMedian] = [medianOf(x.sorted), medianOf(y.sorted)];
  const ofNull = await nullDistributionRows(result, "V", context);
  return {
    title: "median test",
    rows: [
      ...nameRows(data),
      ["n", n],
      ["m", m],
      ["V", split.x.below],
      ["V counts", "values of x below the pooled median"],
      ...ofNull.rows,
      ["Pooled median", split.median, "location"],
      ["Median of x", xMedian, "location"],
      ["Median of y", yMedian, "location"],
      ["x below", split.x.below],
      ["x above", split.x.above],
      ["y below", split.y.below],
      ["y above", split.y.above],
      ["Chi-square", chiSquare(split, false)],
      ["Chi-square with Yates's correction", chiSquare(split, true)],
      ...readingRows(data),
      ["Values at the median", split.atMedian],
      ["Rule at the median", rule],
    ],
    notes: [
      ...noteIf(split.atMedian > 0, `Values equal to the pooled median were ${treatmentOf(rule)}.`),
      ...ofNull.notes,
    ],
    evidence: `V = ${split.x.below}, ${sizesText(n, m)}`,
    finding: `The medians were ${rounded(xMedian, [yMedian])} for ${x.name} and ${rounded(yMedian, [xMedian])} for ${y.name}.`,
    statistics: [{ symbol: "V", value: split.x.below }],
    estimates: [],
    rules: [
      `V counts the values of ${x.name} below the pooled median`,
      ...noteIf(split.atMedian > 0, `values equal to the pooled median were ${treatmentOf(rule)}`),
    ],
    hasTies: split.atMedian > 1,
  };
}

export function checks({ data, split: { atMedian }, options }: MedianTest): Check[] {
  if (atMedian === 0)
    return [tiesCheck("Fine", "No value equals the pooled median. Other ties do not matter to this test.")];
  const treated = `${counted(atMedian, "value")} at the pooled median: ${treatmentOf(options.at_median)}.`;
  if (!areMany(atMedian, sizeOf(data))) return [tiesCheck("Fine", `${treated} Other options has other rules.`)];
  const advice = "With so many, the rule can decide the result. The Mann–Whitney test needs no such rule.";
  return [tiesCheck("Caution", `${treated} ${advice}`, "MWU")];
}
