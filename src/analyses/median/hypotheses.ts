import type { Hypotheses, Wording } from "../rank-test";
import { leadingFirst } from "../report/hypotheses";
import type { MedianTest } from "./statistic";

/** With several values at the median, the shares can differ although the two medians are the same. */
export function hypotheses(
  names: string[],
  { at_median }: MedianTest["options"],
  result?: MedianTest,
  { measured, isSecondFirst }: Wording = {},
): Hypotheses {
  const side = at_median === "above" ? "at or above" : "above";
  const median = measured ? `median ${measured}` : "median";
  const subject = (name: string): string =>
    result && result.split.atMedian > 1
      ? `the share of ${name} ${side} the pooled ${median}`
      : `the ${median} of ${name}`;
  const sentence = (direction: string, leading: string, other: string): string =>
    `${subject(leading)} is ${direction} than that of ${other}`;
  return {
    ...leadingFirst(names, isSecondFirst, sentence),
    differs: `${subject(names[0])} is different from that of ${names[1]}`,
  };
}
