import type { Hypotheses, Wording } from "../rank-test";
import { hypothesesThat } from "../report/hypotheses";
import { differenceName, type SignTest } from "./statistic";

export const quantileName = (quantile: number): string => (quantile === 0.5 ? "median" : `${quantile} quantile`);

/** With zeros dropped the test no longer speaks of the median, which may well be the value itself. */
export function hypotheses(
  names: string[],
  { value, quantile }: SignTest["options"],
  result?: SignTest,
  { measured }: Wording = {},
): Hypotheses {
  const name = measured && names.length > 1 ? `${measured} (${differenceName(names)})` : differenceName(names);
  if (quantile !== 0.5 || !result?.signs.zeros) {
    return hypothesesThat((relation) => `the ${quantileName(quantile)} of ${name} is ${relation} ${value}`);
  }
  return {
    less: `values of ${name} are more often below ${value} than above`,
    greater: `values of ${name} are more often above ${value} than below`,
    differs: `values of ${name} fall more often on one side of ${value} than on the other`,
  };
}
