import type { Hypotheses, Wording } from "../rank-test";
import { leadingFirst } from "../report/hypotheses";

export function hypotheses(names: string[], _options: unknown, _result?: unknown, wording: Wording = {}): Hypotheses {
  const of = wording.measured ? ` of ${wording.measured}` : "";
  const sentence = (direction: string, leading: string, other: string): string =>
    `values${of} for ${leading} are ${direction} than for ${other} over some of their range`;
  return {
    ...leadingFirst(names, wording.isSecondFirst, sentence),
    differs: `${names.join(" and ")} differ in ${of && "the "}level, spread or shape${of}`,
  };
}
