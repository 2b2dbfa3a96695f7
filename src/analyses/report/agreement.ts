import { percent } from "../../data/wording";
import type { NamedEstimate } from "../analysis";
import { isSignificant } from "../p-value";

// A reader expects an interval to leave out "no difference" just where p is significant. Where it does not, we say why.

export interface Decision {
  p: number;
  alpha: number;
  isOneSided: boolean;
  /** The value or the shift that was tested. */
  tested?: number;
  hasTies: boolean;
}

const isInUnits = ({ kind }: NamedEstimate): boolean => kind === "difference" || kind === "location";

/** The value that means no difference, and its name. */
function nullValueOf(estimate: NamedEstimate, tested = 0): [number, string] {
  if (isInUnits(estimate) && tested !== 0) return [tested, "the value tested"];
  return estimate.kind === "chance" ? [0.5, "one half"] : estimate.kind === "ratio" ? [1, "1"] : [0, "zero"];
}

export function leavesOutNull(estimate: NamedEstimate, tested?: number): boolean {
  const [[value], { lower, upper } = {}] = [nullValueOf(estimate, tested), estimate.interval];
  return value < (lower ?? value) || value > (upper ?? value);
}

/** Ties hold a shift, and a limit of its interval, at the value tested. It then says nothing of a difference's size. */
export function isPinnedByTies(estimate: NamedEstimate, tested = 0): boolean {
  const { lower, upper } = estimate.interval ?? {};
  return isInUnits(estimate) && estimate.estimate === tested && (lower === tested || upper === tested);
}

const pinnedNote = ({ name }: NamedEstimate): string =>
  `So many values are tied that the ${name} says nothing of the size of a difference.`;

function reasonFor(estimate: NamedEstimate, isLeftOut: boolean, { p, isOneSided, hasTies }: Decision): string {
  const { lower, upper, level } = estimate.interval!;
  if (isOneSided && lower !== null && upper !== null) return "the interval is two-sided and the test one-sided";
  if (isSignificant(p, 1 - level + 1e-12) === isLeftOut)
    return `its confidence level, ${percent(level)}, does not match the level of the test`;
  if (estimate.kind === "ratio") return "it comes from the logarithms, and not from the test";
  if (!isInUnits(estimate)) return "the interval is approximate, and does not come from the test";
  if (hasTies) return "the test allows for ties and the interval does not";
  return estimate.isOffCentre
    ? "away from the median, the interval and the test need not share their error between the two sides alike"
    : "the interval is exact and the p-value approximate";
}

/** A sentence for each estimate that seems to contradict the test. */
export const disagreements = (estimates: NamedEstimate[], decision: Decision): string[] =>
  estimates.flatMap((estimate) => {
    const { p, alpha, tested } = decision;
    if (isPinnedByTies(estimate, tested)) return [pinnedNote(estimate)];
    if (!estimate.interval) return [];
    const isLeftOut = leavesOutNull(estimate, tested);
    if (isLeftOut === isSignificant(p, alpha)) return [];
    const [, what] = nullValueOf(estimate, tested);
    const clash = isLeftOut ? `excludes ${what} although the test is not` : `includes ${what} although the test is`;
    return [
      `The interval for the ${estimate.name} ${clash} significant, because ${reasonFor(estimate, isLeftOut, decision)}.`,
    ];
  });
