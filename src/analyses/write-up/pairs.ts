import { counted, whole } from "../../data/wording";
import type { Comparison, FollowUp, SingleAnalysis } from "../analysis";
import { isSignificant } from "../p-value";
import { leavesOutNull } from "../report/agreement";
import { estimateParts, valuesOf } from "./estimates";
import { measureOfShifts, reportedPairs } from "./reported";
import { italic, joined, type Rich, rich, series } from "./rich-text";
import { coefficient, pClause, pRelation, pSymbol, separator, type Style } from "./style";

/** Of pairs or outcomes. The table has them all. */
export const MOST_IN_TEXT = 6;
/** Of more pairs than this, the text gives only p. */
const MOST_IN_FULL = 3;

export const OUT_OF_REACH = "With these sizes and ties, none could have done so.";

/** Of a pair that differs: "Drug was higher than Control". It has a direction only where the test and the effect agree. */
export const relationText = (names: string[], { first, second, rankBiserial, isContrary }: Comparison): string =>
  `${names[first]} ${rankBiserial === 0 || isContrary ? "differed from" : `was ${rankBiserial > 0 ? "higher" : "lower"} than`} ${names[second]}`;

/** The shifts of several pairs and their limits, which are written with the same decimals. */
export const shiftValues = (pairs: Comparison[]): number[] =>
  pairs.flatMap(({ shift }) => (shift ? valuesOf(shift) : []));

function pairClause(
  style: Style,
  analysis: SingleAnalysis,
  pair: Comparison,
  isInFull: boolean,
  values: number[],
): Rich {
  const { groups, alpha, followUp, event } = analysis;
  const names = groups.map(({ name }) => name);
  const shift =
    isInFull &&
    pair.shift &&
    joined(estimateParts(style, pair.shift, measureOfShifts(analysis), values), separator(style));
  const figures = [
    shift ? rich`${event ? "difference" : "shift"} ${shift}` : "",
    isInFull && !event ? rich`${italic("r")} = ${coefficient(style, pair.rankBiserial)}` : "",
    rich`${followUp?.adjustment ? "adjusted " : ""}${pClause(style, Math.log(pair.adjustedP), alpha)}`,
  ];
  const subject = isSignificant(pair.adjustedP, alpha)
    ? relationText(names, pair)
    : `${names[pair.first]} versus ${names[pair.second]}`;
  return rich`${subject} (${joined(figures, separator(style))})`;
}

function findings(style: Style, analysis: SingleAnalysis, followUp: FollowUp, comparisons: Comparison[]): Rich {
  const { alpha } = analysis;
  const { tests, adjustment, isOutOfReach } = followUp;
  const found = comparisons.filter(({ adjustedP }) => isSignificant(adjustedP, alpha));
  const rest = comparisons.filter((pair) => !found.includes(pair)).sort((a, b) => a.adjustedP - b.adjustedP);
  const clauses = (pairs: Comparison[]): Rich =>
    series(
      pairs.map((pair) => pairClause(style, analysis, pair, pairs.length <= MOST_IN_FULL, shiftValues(comparisons))),
    );
  const part = rest.length === 0 ? "all" : `${found.length === 0 ? "none" : whole(found.length)} of`;
  const share = `${part} ${counted(comparisons.length, "pair")}`;
  const opening = `In ${tests}, ${adjustment ? `adjusted by ${adjustment}` : "not adjusted"}, ${share} differed significantly`;
  if (found.length > MOST_IN_TEXT) return rich`${opening} (see the table).`;

  if (isOutOfReach && found.length === 0) return rich`${opening}. ${OUT_OF_REACH}`;

  const first =
    found.length > 0
      ? rich`${opening}: ${clauses(found)}.${found.length > MOST_IN_FULL ? " The table gives the effects." : ""}`
      : rich`${opening}.`;
  if (rest.length === 0) return first;
  if (comparisons.length <= MOST_IN_FULL)
    return rich`${first} There was not enough evidence of a difference for ${clauses(rest)}.`;
  const least = pRelation(style, Math.log(rest[0].adjustedP), alpha);
  return rich`${first} ${found.length > 0 ? "Among the rest, the" : "The"} smallest ${adjustment ? "adjusted " : ""}value was ${italic(pSymbol(style))} ${least}.`;
}

/** Why the pairs may seem at odds with the overall test, or with their own intervals. */
function reconciliations({ p, alpha }: SingleAnalysis, { adjustment }: FollowUp, comparisons: Comparison[]): string[] {
  const isFound = ({ adjustedP }: Comparison): boolean => isSignificant(adjustedP, alpha);
  const isAtOdds = (pair: Comparison): boolean => !!pair.shift?.interval && leavesOutNull(pair.shift) !== isFound(pair);
  return [
    comparisons.some(isFound) && !isSignificant(p, alpha)
      ? "The overall test was not significant, as can happen where one pair differs among several that are alike, so treat this with caution."
      : "",
    comparisons.some(isAtOdds)
      ? `Each interval is for its pair alone${adjustment ? " and is not adjusted" : ""}, so it need not agree with the pair's test.`
      : "",
  ];
}

export function pairsParagraph(style: Style, analysis: SingleAnalysis, followUp: FollowUp): Rich {
  const comparisons = reportedPairs(analysis, followUp);
  return joined(
    [findings(style, analysis, followUp, comparisons), ...reconciliations(analysis, followUp, comparisons)],
    " ",
  );
}
