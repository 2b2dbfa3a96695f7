import type { Measure } from "../../data/dataset";
import type { Analysis, Comparison, FollowUp, ManyAnalyses, NamedEstimate, SingleAnalysis } from "../analysis";
import { isPinnedByTies } from "../report/agreement";

// Which estimates a paper is given, and which way round: treated less control, and later less earlier. A formula, and
// so the full report, always gives first less second.

const PERCENTAGE: Measure = { numberFormat: "0.0%" };

/** What the differences between groups measure. */
export const measureOfShifts = ({ event, measure }: { event?: string; measure: Measure }): Measure =>
  event ? PERCENTAGE : measure;

/** The estimate for the second of two groups against the first. */
function reversed(given: NamedEstimate, [first, second]: string[]): NamedEstimate {
  const { kind, subject, estimate, interval } = given;
  const turn = (value: number): number => (kind === "ratio" ? 1 / value : (kind === "chance" ? 1 : 0) - value);
  const turned = (limit: number | null): number | null => (limit === null ? null : turn(limit));
  return {
    ...given,
    subject:
      typeof subject === "object"
        ? { higher: subject.lower, lower: subject.higher }
        : subject && `${second} ${kind === "ratio" ? "/" : "−"} ${first}`,
    estimate: turn(estimate),
    interval: interval && { ...interval, lower: turned(interval.upper), upper: turned(interval.lower) },
  };
}

const groupNames = (analysis: Analysis): string[] =>
  analysis.kind === "many" ? [...analysis.names] : analysis.groups.map(({ name }) => name);

/** The names of two groups, the one that the estimates are of before the one that they are against. */
export const reportedNames = (analysis: Analysis): string[] =>
  analysis.isSecondFirst ? groupNames(analysis).reverse() : groupNames(analysis);

/** Of one of many outcomes. */
export const reportedEffectSize = ({ isSecondFirst }: ManyAnalyses, effect: number): number =>
  isSecondFirst ? 0 - effect : effect;

/** Steps on a rating scale are too coarse for a shift, so there it gives way to a chance or a coefficient. */
export function candidateEstimates(analysis: SingleAnalysis): NamedEstimate[] {
  const { estimates, measure, groups, isSecondFirst } = analysis;
  const unitless = ["chance", "coefficient"].flatMap((kind) => estimates.filter((estimate) => estimate.kind === kind));
  const chosen = measure.isRating && unitless.length > 0 ? unitless : estimates;
  const names = groups.map(({ name }) => name);
  return isSecondFirst ? chosen.map((estimate) => reversed(estimate, names)) : chosen;
}

export const reportedEstimates = (analysis: SingleAnalysis): NamedEstimate[] =>
  candidateEstimates(analysis).filter((estimate) => !isPinnedByTies(estimate, analysis.tested));

/** Each pair with its shift, where that is worth giving. Against a control they are the right way round already. */
export function reportedPairs(analysis: SingleAnalysis, { comparisons, control }: FollowUp): Comparison[] {
  const { groups, measure, event, baseline } = analysis;
  const names = groups.map(({ name }) => name);
  return comparisons.map((pair) => {
    const isShown = pair.shift && (event || !(measure.isRating || isPinnedByTies(pair.shift)));
    const shown = { ...pair, shift: isShown ? pair.shift : undefined };
    return control !== undefined || baseline === undefined || pair.second === baseline
      ? shown
      : turnedRound(shown, names);
  });
}

/** The same pair with its second group first. `names` are of all the groups. */
export function turnedRound(pair: Comparison, names: string[]): Comparison {
  const { first, second, rankBiserial, shift } = pair;
  const turned = shift && reversed(shift, [names[first], names[second]]);
  return { ...pair, first: second, second: first, rankBiserial: 0 - rankBiserial, shift: turned };
}
