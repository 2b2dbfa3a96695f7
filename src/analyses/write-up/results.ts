import { capitalized, counted, listed, whole } from "../../data/wording";
import type { ManyAnalyses, OutcomeRow, SingleAnalysis } from "../analysis";
import { designById } from "../designs";
import { isSignificant } from "../p-value";
import { disagreements } from "../report/agreement";
import { amongText, nameInSentence } from "../report/hypotheses";
import { estimateSentence, statisticClause } from "./estimates";
import { groupsSentence, shareText } from "./groups";
import { directionOfEffects, forGroup } from "./naming";
import { MOST_IN_TEXT, OUT_OF_REACH, pairsParagraph } from "./pairs";
import { candidateEstimates, reportedEffectSize, reportedEstimates, reportedNames } from "./reported";
import { italic, joined, type Rich, rich, series, symbol } from "./rich-text";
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
  const finding = isSignificant(p, alpha) ? "gave evidence" : "did not give enough evidence";
  return rich`${capitalized(withArticle(title))} ${finding} that ${hypothesis}${style === "APA" ? rich`, ${figures}` : rich` (${figures})`}.`;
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

function changesSentence(analysis: SingleAnalysis): string {
  const {
    higherIn,
    groups: [first, second],
    measure,
    event,
  } = analysis;
  if (!higherIn) return "";
  const [forFirst, forSecond] = [first, second].map(({ name }) => forGroup(analysis, name));
  const [ofFirst, ofSecond, tied] = [...higherIn, first.n - higherIn[0] - higherIn[1]].map(whole);
  const counts = event
    ? `${ofFirst} had “${event}” only ${forFirst}, ${ofSecond} only ${forSecond}, and ${tied} agreed`
    : `the ${measure.isRating ? "rating" : "value"} was higher ${forFirst} in ${ofFirst}, higher ${forSecond} in ${ofSecond}, and the same in ${tied}`;
  return `Of ${counted(first.n, "pair")}, ${counts}.`;
}

export function singleResults(style: Style, analysis: SingleAnalysis): Rich[] {
  const { measure, followUp, p, alpha, sides, tested, hasTies, kinds } = analysis;
  const estimates = reportedEstimates(analysis);
  const leading = estimates.filter(({ kind }) => measure.isRating && kind === "chance");
  const sentences = [
    ...leading.map((estimate) => estimateSentence(style, estimate, analysis)),
    changesSentence(analysis),
    groupsSentence(style, analysis),
    kinds ? `The sequence had ${listed(kinds, "and")}.` : "",
    testSentence(style, analysis),
    ...limits(style, analysis),
    ...estimates.slice(leading.length).map((estimate) => estimateSentence(style, estimate, analysis)),
    ...disagreements(candidateEstimates(analysis), { p, alpha, isOneSided: sides === "one-sided", tested, hasTies }),
  ];
  return [joined(sentences, " "), followUp ? pairsParagraph(style, analysis, followUp) : []];
}

type TestedRow = Required<Pick<OutcomeRow, "result">> & OutcomeRow;

/** "IL-6 (higher for Drug, r = .80, adjusted p = .004)". Answers of yes or no have their percentages. */
function outcomeClause(style: Style, analysis: ManyAnalyses, { measure, result, groups, event }: TestedRow): Rich {
  const effect = reportedEffectSize(analysis, result.effect);
  const hasDirection = directionOfEffects(analysis) !== undefined && effect !== 0;
  const shares = groups.map(({ name, n, events = 0 }) => `${shareText(events, n)} ${forGroup(analysis, name)}`);
  const size = event
    ? [groups.length <= MOST_IN_TEXT ? listed(shares, "and") : ""]
    : [
        hasDirection ? `${effect > 0 ? "higher" : "lower"} ${forGroup(analysis, reportedNames(analysis)[0])}` : "",
        rich`${symbol(analysis.effect.symbol)} = ${coefficient(style, effect)}`,
      ];
  const p = rich`${analysis.adjustment ? "adjusted " : ""}${pClause(style, Math.log(result.adjustedP), analysis.alpha)}`;
  return rich`${nameInSentence(measure)} (${joined([...size, p], separator(style))})`;
}

/** "both levels", "neither level", "all 3 levels" or "1 of the 3 levels". */
export function shareOf(found: number, all: number, noun: string): string {
  if (found === all) return all === 1 ? `the one ${noun}` : all === 2 ? `both ${noun}s` : `all ${counted(all, noun)}`;
  if (found === 0 && all <= 2) return `${all === 2 ? "neither" : "no"} ${noun}`;
  return `${found === 0 ? "none" : whole(found)} of the ${counted(all, noun)}`;
}

function findingOf({ design, names, tested }: ManyAnalyses): string {
  if (designById(design).hasOwnMeasures) return `showed a significant association between ${names.join(" and ")}`;
  if (tested !== undefined) return `differed significantly from ${tested}`;
  if (names.length === 2) return `differed significantly between ${names.join(" and ")}`;
  return `differed significantly among ${amongText(names, designById(design).matched ? "conditions" : "groups")}`;
}

export function manyResults(style: Style, analysis: ManyAnalyses): Rich[] {
  const { outcomes, alpha, adjustment, isOutOfReach } = analysis;
  const tested = outcomes.filter((row): row is TestedRow => row.result !== undefined);
  if (tested.length === 0) return [rich`None of the outcomes could be tested. The table's notes say why.`];
  const found = tested
    .filter(({ result }) => isSignificant(result.adjustedP, alpha))
    .sort((a, b) => a.result.logP - b.result.logP);
  const named = found.slice(0, MOST_IN_TEXT).map((row) => outcomeClause(style, analysis, row));
  const basis = adjustment ? `after adjustment by ${adjustment}` : "with no adjustment for their number";
  const opening = `${capitalized(basis)}, ${shareOf(found.length, tested.length, "outcome")} tested ${findingOf(analysis)}`;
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
