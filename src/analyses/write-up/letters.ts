import type { SingleAnalysis } from "../analysis";
import { isSignificant } from "../p-value";

/** More than these cannot be read. */
const LETTERS = "abcdefghijkl";

interface Pair {
  first: number;
  second: number;
}

/**
 * The largest sets of groups within which no pair differs. Each difference splits the sets that hold both, and a set
 * within another is dropped. Undefined where they are too many to show.
 */
export function setsAlike(count: number, differing: Pair[]): number[][] | undefined {
  let sets = [[...Array(count).keys()]];
  for (const { first, second } of differing) {
    const split = sets.flatMap((set) =>
      set.includes(first) && set.includes(second) ? [first, second].map((out) => set.filter((i) => i !== out)) : [set],
    );
    sets = split.filter(
      (set) => !split.some((other) => other.length > set.length && set.every((i) => other.includes(i))),
    );
    if (sets.length > LETTERS.length) return undefined;
  }
  return sets.sort((a, b) => a.map((group, i) => group - b[i]).find(Boolean) ?? 0);
}

/** A compact letter display: two groups share a letter unless they differ. */
export function compactLetters(count: number, differing: Pair[]): string[] | undefined {
  const sets = setsAlike(count, differing);
  const ofGroup = (group: number): string => sets!.map((set, i) => (set.includes(group) ? LETTERS[i] : "")).join("");
  return sets && [...Array(count).keys()].map(ofGroup);
}

/** For the table of groups, where all pairs were compared. Where none could have differed, a shared letter would mislead. */
export function lettersOf({
  followUp,
  groups,
  alpha,
}: SingleAnalysis): { letters: string[]; note: string } | undefined {
  if (!followUp || followUp.control !== undefined || followUp.isOutOfReach) return undefined;
  const differing = followUp.comparisons.filter(({ adjustedP }) => isSignificant(adjustedP, alpha));
  const letters = compactLetters(groups.length, differing);
  return (
    letters && {
      letters,
      note: `Rows that share no letter differ (${followUp.adjustment ? "adjusted " : ""}p ≤ ${alpha}).`,
    }
  );
}
