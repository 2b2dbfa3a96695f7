import type { Claims } from "../rank-test";
import { claimsThat, tendencyClaims, type Wording } from "../report/claims";
import type { SignedRank } from "./statistic";

export const claims = (
  names: string[],
  { value }: SignedRank["options"],
  _result?: SignedRank,
  wording?: Wording,
): Claims =>
  names.length === 2
    ? tendencyClaims(names, wording, value, ", pair by pair")
    : claimsThat((relation) => `values of ${names[0]} tend to be ${relation} ${value}`);
