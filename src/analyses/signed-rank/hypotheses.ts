import type { Hypotheses } from "../rank-test";
import { hypothesesThat, tendencyHypotheses, type Wording } from "../report/hypotheses";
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
