import { isSignificant } from "../../data/p-value";
import { capitalized, counted, whole } from "../../data/wording";
import type { ManyAnalyses, SingleAnalysis } from "../analysis";
import { designById } from "../designs";
import { disagreements } from "../report/agreement";
import { nameInSentence } from "../report/hypotheses";
import { estimateSentence, statisticClause } from "./estimates";
import { groupsSentence } from "./groups";
import { MOST_IN_TEXT, OUT_OF_REACH, pairsParagraph } from "./pairs";
import { candidateEstimates, reportedEstimates } from "./reported";
import { italic, joined, type Rich, rich, series } from "./rich-text";
import { coefficient, pClause, pSymbol, separator, type Style, withoutZero } from "./style";

/** A name with an apostrophe, such as Fisher's, takes no article. */
export const withArticle = (title: string): string => (/^\w+'s /.test(title) ? title : `the ${title}`);

export const levelText = (alpha: number): string => `α = ${withoutZero(String(alpha))}`;

function testSentence(style: Style, analysis: SingleAnalysis): Rich {
  const { title, hypothesis, statistics, logP, p, alpha, isBound, sides, method } = analysis;
  const kind = [method === "exact" && !isBound ? "exact" : "", sides === "one-sided" ? sides : ""];
  const figures = joined(
    [...statistics.map(statisticClause), joined([...kind, pClause(style, logP, alpha, isBound)], " ")],
    separator(style),
  );
  const verdict = isSignificant(p, alpha) ? "gave evidence" : "did not give enough evidence";
  return rich`${capitalized(withArticle(title))} ${verdict} that ${hypothesis}${style === "APA" ? rich`, ${figures}` : rich` (${figures})`}.`;
}

function limits(style: Style, { isBound, smallestP, alpha }: SingleAnalysis): Rich[] {
  const p = italic(pSymbol(style));
  return [
    isBound ? rich`Ties leave the statistic open, so this ${p} is an upper bound, not an exact value.` : [],
    smallestP === undefined
      ? []
      : rich`With these sizes and ties no result could have been significant at ${levelText(alpha)}: the smallest possible was ${pClause(style, Math.log(smallestP), alpha)}.`,
  ];
}

function changesSentence({ higherIn, groups: [first, second], measure, event }: SingleAnalysis): string {
  if (!higherIn) return "";
  const [ofFirst, ofSecond, tied] = [...higherIn, first.n - higherIn[0] - higherIn[1]].map(whole);
  const counts = event
    ? `${ofFirst} had “${event}” only for ${first.name}, ${ofSecond} only for ${second.name}, and ${tied} agreed`
    : `the ${measure.isRating ? "rating" : "value"} was higher for ${first.name} in ${ofFirst}, higher for ${second.name} in ${ofSecond}, and the same in ${tied}`;
  return `Of ${counted(first.n, "pair")}, ${counts}.`;
}

export function singleResults(style: Style, analysis: SingleAnalysis): Rich[] {
  const { measure, followUp, p, alpha, sides, tested, hasTies } = analysis;
  const estimates = reportedEstimates(analysis);
  const leading = estimates.filter(({ kind }) => measure.isRating && kind === "chance");
  const sentences = [
    ...leading.map((estimate) => estimateSentence(style, estimate, analysis)),
    changesSentence(analysis),
    groupsSentence(style, analysis),
    testSentence(style, analysis),
    ...limits(style, analysis),
    ...estimates.slice(leading.length).map((estimate) => estimateSentence(style, estimate, analysis)),
    ...disagreements(candidateEstimates(analysis), { p, alpha, isOneSided: sides === "one-sided", tested, hasTies }),
  ];
  return [joined(sentences, " "), followUp ? pairsParagraph(style, analysis, followUp) : []];
}

export function manyResults(style: Style, analysis: ManyAnalyses): Rich[] {
  const { outcomes, alpha, adjustment, effect, isOutOfReach, names } = analysis;
  const { hasOwnMeasures } = designById(analysis.design);
  const areTwoGroups = names.length === 2 && !hasOwnMeasures;
  const tested = outcomes.flatMap(({ measure, result }) => (result ? [{ measure, ...result }] : []));
  const found = tested.filter(({ adjustedP }) => isSignificant(adjustedP, alpha)).sort((a, b) => a.logP - b.logP);
  const named = found.slice(0, MOST_IN_TEXT).map((outcome, i) => {
    const size = rich`${i === 0 ? `${effect.name} ` : ""}${coefficient(style, outcome.effect)}`;
    const p = rich`${adjustment ? "adjusted " : ""}${pClause(style, Math.log(outcome.adjustedP), alpha)}`;
    const higher =
      areTwoGroups && effect.isSigned && outcome.effect !== 0
        ? `higher for ${names[outcome.effect > 0 ? 0 : 1]}; `
        : "";
    return rich`${nameInSentence(outcome.measure)} (${higher}${joined([size, p], separator(style))})`;
  });
  const basis = adjustment ? `after adjustment by ${adjustment}` : "with no adjustment for their number";
  const count = found.length === 0 ? "none" : whole(found.length);
  const verb = hasOwnMeasures
    ? `showed a significant association between ${names.join(" and ")}`
    : `differed significantly${analysis.tested === undefined ? "" : ` from ${analysis.tested}`}`;
  const opening = `${capitalized(basis)}, ${count} of the ${counted(tested.length, "outcome")} tested ${verb}`;
  const list = found.length > named.length ? ". The evidence was strongest for " : ": ";
  const untested = outcomes.length - tested.length;
  const sentences = [
    found.length > 0 ? rich`${opening}${list}${series(named)}.` : `${opening}.`,
    isOutOfReach && found.length === 0 ? OUT_OF_REACH : "",
    untested > 0 ? `Another ${whole(untested)} could not be tested.` : "",
    `The table gives the ${outcomes.some(({ event }) => event) ? "counts and percentages" : "median and IQR"} of each outcome.`,
  ];
  return [joined(sentences, " ")];
}
