import { whole } from "../../data/wording";
import type { EngineContext } from "../../engine/context";
import { settleSizes } from "../../engine/procedures/differences";
import { quantileEstimate } from "../../engine/procedures/sign";
import type { Check } from "../analysis";
import { zeroDifferences } from "../checks/ties";
import { nullDistributionRows } from "../lattice";
import { namesOf, type Findings } from "../rank-test";
import { isPinnedByTies } from "../report/agreement";
import { droppedText, estimateRows, estimateText, levelNotes, named, nameRows, noteIf, pairRows } from "../report/rows";
import { differenceName, differencesOf, type SignTest } from "./statistic";
import { quantileName } from "./hypotheses";

export async function findings(result: SignTest, context: EngineContext): Promise<Findings> {
  const { data, signs } = result;
  const { alternative, value, quantile, confidence } = result.options;
  const [n, isPaired] = [result.lattice.statistic.distribution.max, data.samples.length === 2];
  const isMedian = quantile === 0.5;
  const estimate = named(
    {
      name: isPaired && isMedian ? "median difference" : quantileName(quantile),
      isOffCentre: !isMedian,
      kind: isPaired ? "difference" : "location",
      subject: differenceName(namesOf(data)),
    },
    await quantileEstimate(settleSizes(differencesOf(data, 0)).values, quantile, confidence, alternative, context),
  );
  const dropped = isMedian ? signs.zeros : 0;
  const zeroRule = isMedian
    ? "Zero differences were dropped from the test, which so compares positives with negatives; the interval keeps them."
    : "Zero differences stay in n and count against each tail: as positives for less, as negatives for greater.";
  const ofNull = await nullDistributionRows(result, "positives", context);
  return {
    title: "sign test",
    rows: [
      ...nameRows(data),
      ["n", n],
      ["Positives", signs.positives],
      ["Negatives", signs.negatives],
      ["Zeros", signs.zeros],
      ["Signs are of", isPaired ? "x − y − value" : "x − value"],
      ...ofNull.rows,
      ["Value tested", value],
      ["Quantile tested", quantile],
      ["Confidence asked", confidence],
      ...estimateRows("Quantile", "Sample quantile", estimate),
      ...pairRows(data),
      ["Zeros dropped", dropped],
    ],
    notes: [...noteIf(signs.zeros > 0, zeroRule), ...levelNotes(estimate, confidence), ...ofNull.notes],
    evidence: `${whole(signs.positives)} positive of n = ${whole(n)}${droppedText(dropped)}`,
    finding: isPinnedByTies(estimate, value)
      ? undefined
      : `The ${quantileName(quantile)} of ${estimate.subject} was ${estimateText(estimate, value)}.`,
    statistics: [{ symbol: "S", value: signs.positives }],
    estimates: [estimate],
    rules: noteIf(
      signs.zeros > 0,
      `zero differences (${whole(signs.zeros)}) were ${isMedian ? "dropped" : "counted against the result"}`,
    ),
    hasTies: signs.zeros > 0,
    reference: value,
  };
}

export const checks = ({ data, signs, options: { value, quantile } }: SignTest): Check[] => [
  zeroDifferences(signs, {
    what: data.samples.length === 2 ? "difference" : "value",
    value,
    treatment: quantile === 0.5 ? "dropped" : "counted against the result",
    others: "Other ties do not matter to this test.",
  }),
];
