import type { Hypotheses, Wording } from "../rank-test";
import { hypothesesThat, tendencyHypotheses } from "../report/hypotheses";
import type { SignedRank } from "./statistic";

export const hypotheses = (
  names: string[],
  { value }: SignedRank["options"],
  _result?: SignedRank,
  wording?: Wording,
): Hypotheses =>
  names.length === 2
    ? tendencyHypotheses(names, wording, value, ", pair by pair")
    : hypothesesThat((relation) => `values of ${names[0]} tend to be ${relation} ${value}`);
