import type { Claims } from "../rank-test";
import { leadingFirst, type Wording } from "../report/claims";

export function claims(names: string[], _options: unknown, _result?: unknown, wording: Wording = {}): Claims {
  const of = wording.measured ? ` of ${wording.measured}` : "";
  const sentence = (direction: string, own: string, other: string): string =>
    `values${of} for ${own} are ${direction} than for ${other} over some of their range`;
  return {
    ...leadingFirst(names, wording.isSecondFirst, sentence),
    differs: `${names.join(" and ")} differ in ${of && "the "}level, spread or shape${of}`,
  };
}
