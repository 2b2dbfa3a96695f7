import type { Hypotheses, Wording } from "../rank-test";
import { hypothesesThat, leadingFirst } from "../report/hypotheses";
import { differenceName, type SignTest } from "./statistic";

export const quantileName = (quantile: number): string => (quantile === 0.5 ? "median" : `${quantile} quantile`);

/** For a paper, which would not speak of the sign of a difference. */
function ofChanges(names: string[], { measured, isSecondFirst, preposition = "for" }: Wording): Hypotheses {
  const subject = measured ? `${measured} was` : "values are";
  const sentence = (direction: string, leading: string, other: string): string =>
    `${subject} more often ${direction} ${preposition} ${leading} than ${preposition} ${other}`;
  return {
    ...leadingFirst(names, isSecondFirst, sentence),
    differs: `${subject} more often higher ${preposition} one of ${names.join(" and ")} than ${preposition} the other`,
  };
}

/** With zeros dropped the test no longer speaks of the median, which may well be the value itself. */
export function hypotheses(
  names: string[],
  { value, quantile }: SignTest["options"],
  result?: SignTest,
  wording?: Wording,
): Hypotheses {
  if (wording && names.length === 2 && value === 0 && quantile === 0.5) return ofChanges(names, wording);
  const measured = wording?.measured;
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
