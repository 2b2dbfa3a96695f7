import type { Hypotheses, Wording } from "../rank-test";
import { hypothesesThat } from "../report/hypotheses";
import type { MedianTest } from "./statistic";

/** With several values at the median, the shares can differ although the two medians are the same. */
export function hypotheses(
  [x, y]: string[],
  { at_median }: MedianTest["options"],
  result?: MedianTest,
  { measured }: Wording = {},
): Hypotheses {
  const side = at_median === "above" ? "at or above" : "above";
  const median = measured ? `median ${measured}` : "median";
  const subject =
    result && result.split.atMedian > 1 ? `the share of ${x} ${side} the pooled ${median}` : `the ${median} of ${x}`;
  return hypothesesThat((relation) => `${subject} is ${relation} that of ${y}`);
}
