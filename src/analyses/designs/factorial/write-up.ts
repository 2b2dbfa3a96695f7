import { capitalized, listed, whole } from "../../../data/wording";
import type { Analysis, FactorialSummary, SingleAnalysis } from "../../analysis";
import { isSignificant } from "../../p-value";
import { MOST_NAMED, nameInSentence } from "../../report/hypotheses";
import type { WriteUp } from "../../write-up/paragraphs";
import { estimateParts, statisticNumber } from "../../write-up/estimates";
import { methodsParagraph, orderSentence } from "../../write-up/methods";
import { MOST_IN_TEXT, OUT_OF_REACH, relationText, shiftValues } from "../../write-up/pairs";
import { measureOfShifts } from "../../write-up/reported";
import { shareOf, singleResults, withArticle } from "../../write-up/results";
import { italic, joined, rich, series, type Rich } from "../../write-up/rich-text";
import { coefficient, pClause, pSymbol, separator, type Style } from "../../write-up/style";
import { labelWithUnit } from "../../write-up/tables";
import { worded } from "../../write-up/worded";
import { asFactorial, eventOf, type FactorialAnalysis } from "./summary";

function effectsParagraph(
  style: Style,
  { alpha, measure, factorial: { effects, factors, fewest } }: FactorialAnalysis,
): Rich {
  if (!effects)
    return rich`The effects of ${listed(factors, "and")}, and their interaction, could not be tested on these data.`;
  const clauses = effects.effects.flatMap(({ name, test }, i) => {
    if (!test) return [];
    const statistic = rich`${italic("F")}(${statisticNumber(test.df1)}, ${statisticNumber(test.df2)}) = ${statisticNumber(test.statistic)}`;
    const figures = joined([statistic, pClause(style, test.logP, alpha)], separator(style));
    return [
      {
        isFound: isSignificant(test.p, alpha),
        text: rich`${i < 2 ? `an effect of ${name}` : `an interaction between ${listed(factors, "and")}`} (${figures})`,
      },
    ];
  });
  const [found, rest] = [true, false].map((isFound) =>
    clauses.filter((clause) => clause.isFound === isFound).map(({ text }) => text),
  );
  const opening = `An approximate rank-based analysis${measure.name ? ` of ${nameInSentence(measure)}` : ""}`;
  const lacking = rich`give enough evidence of ${joined(rest, ", or of ")}.`;
  const interaction = effects.effects[2].test;
  return joined(
    [
      found.length > 0 ? rich`${opening} gave evidence of ${series(found)}.` : rich`${opening} did not ${lacking}`,
      found.length > 0 && rest.length > 0 ? rich`It did not ${lacking}` : "",
      interaction && isSignificant(interaction.p, alpha)
        ? `The interaction means that the effect of ${factors[0]} depended on ${factors[1]}, so each factor's own effect is only an average over the other.`
        : "",
      fewest ? `With as few as ${fewest} in a combination of the factors, these tests are only a rough guide.` : "",
    ],
    " ",
  );
}

function comparisonClause(
  style: Style,
  analysis: FactorialAnalysis,
  pair: FactorialSummary["comparisons"][number],
): Rich {
  const { names, outcomes, alpha, adjustment, measure } = analysis;
  const { level, shift, rankBiserial, adjustedP } = pair;
  const event = eventOf(analysis);
  const values = shiftValues(analysis.factorial.comparisons);
  const figures = [
    shift
      ? rich`${event ? "difference" : "shift"} ${joined(estimateParts(style, shift, measureOfShifts({ event, measure }), values), separator(style))}`
      : rich`${italic("r")} = ${coefficient(style, rankBiserial)}`,
    rich`${adjustment ? "adjusted " : ""}${pClause(style, Math.log(adjustedP), alpha)}`,
  ];
  return rich`${relationText(names, pair)} at ${outcomes[level].measure.name!} (${joined(figures, separator(style))})`;
}

function levelsParagraph(style: Style, analysis: FactorialAnalysis): Rich {
  const { outcomes, names, alpha, adjustment, isOutOfReach } = analysis;
  const { factors, effects, comparisons, pairs } = analysis.factorial;
  const tested = outcomes.flatMap(({ measure, result }) => (result ? [{ name: measure.name!, ...result }] : []));
  if (tested.length === 0) return rich`No level of ${factors[1]} could be tested alone.`;
  const found = tested.filter(({ adjustedP }) => isSignificant(adjustedP, alpha));
  const differing = comparisons.filter(({ adjustedP }) => isSignificant(adjustedP, alpha));
  const clauses = series(differing.slice(0, MOST_IN_TEXT).map((pair) => comparisonClause(style, analysis, pair)));
  const levels = found
    .slice(0, MOST_IN_TEXT)
    .map(
      ({ name, adjustedP }) =>
        rich`${name} (${adjustment ? "adjusted " : ""}${pClause(style, Math.log(adjustedP), alpha)})`,
    );

  const basis = adjustment ? `after adjustment by ${adjustment}` : "with no adjustment for the number of levels";
  const compared = names.length > MOST_NAMED ? `the levels of ${factors[0]}` : listed(names, "and");
  const share = `${tested.length === 1 ? "the one tested level" : shareOf(found.length, tested.length, "level")} of ${factors[1]}`;
  const named =
    found.length === 0 || found.length > MOST_IN_TEXT ? "" : rich`: ${names.length === 2 ? clauses : series(levels)}`;
  const interaction = effects?.effects[2].test;
  const isUneven =
    found.length > 0 && found.length < tested.length && !(interaction && isSignificant(interaction.p, alpha));
  const ofPairs =
    differing.length === 0
      ? "no single pair differed significantly"
      : differing.length > MOST_IN_TEXT
        ? `${whole(differing.length)} pairs differed significantly`
        : rich`tests of the pairs found that ${clauses}`;
  return joined(
    [
      rich`${capitalized(basis)}, ${compared} ${tested.length === 1 && found.length === 0 ? "did not differ" : "differed"} significantly at ${share}${named}.`,
      isOutOfReach && found.length === 0 ? OUT_OF_REACH : "",
      names.length > 2 && comparisons.length > 0
        ? rich`At ${found.length === 1 ? "that level" : "those levels"}, ${ofPairs}.`
        : "",
      pairs?.isOutOfReach ? OUT_OF_REACH : "",
      isUneven
        ? `A significant difference at some levels and not at others is no evidence that the effect of ${factors[0]} depends on ${factors[1]}.`
        : "",
      tested.length < outcomes.length ? `Another ${whole(outcomes.length - tested.length)} could not be tested.` : "",
      "The tables give each level.",
    ],
    " ",
  );
}

function effectsMethod({ effects, factors }: FactorialSummary): string {
  if (!effects) return "";
  const within = factors.filter((_, i) => effects.areWithin[i]);
  const basis =
    within.length === 0
      ? "pseudo-ranks (Brunner, Dette and Munk, 1997)"
      : `midranks, with ${listed(within, "and")} within subjects and incomplete subjects kept (Brunner, Munzel and Puri, 1999)`;
  return `The effects of ${listed(factors, "and")}, and their interaction, were tested by ANOVA-type statistics on ${basis}; these tests are approximate.`;
}

function estimatesMethod(analysis: FactorialAnalysis): string {
  if (!analysis.factorial.comparisons.some(({ shift }) => shift)) return "";
  return eventOf(analysis)
    ? "Differences in proportions have Newcombe's score intervals, which are not adjusted."
    : "Shifts are Hodges–Lehmann estimates, and their intervals are not adjusted.";
}

export function factorialWriteUp(style: Style, given: Analysis): WriteUp {
  const analysis = asFactorial(given);
  const { average, factors, plain, pairs } = analysis.factorial;
  const { name = "", unit } = analysis.measure;
  const averaging = `Each subject's values were averaged over the ${whole(analysis.outcomes.length)} levels of ${factors[1]}`;
  const [lead, ...followUp] = average
    ? singleResults(style, worded(average, labelWithUnit(name, unit)) as SingleAnalysis)
    : [];
  const multiplied =
    pairs && pairs.multiplier > 1
      ? rich`, and each ${italic(pSymbol(style))} was then multiplied by the number of levels, ${whole(pairs.multiplier)}`
      : "";
  const ofPairs = pairs
    ? rich`Where a level's test was significant, its pairs were compared by two-sided ${pairs.tests}${pairs.adjustment ? `, adjusted by ${pairs.adjustment}` : ""}${multiplied}.`
    : [];
  const ofAverages =
    average &&
    `${averaging}, and the averages were compared by ${withArticle(average.title)}${average.followUp ? `, and then in pairs by ${average.followUp.tests}` : ""}.`;
  return {
    results: [
      ...(lead ? [rich`${averaging}. ${lead}`, ...followUp] : []),
      effectsParagraph(style, analysis),
      levelsParagraph(style, analysis),
    ],
    methods: joined(
      [
        ofAverages ?? "",
        average ? orderSentence(average) : "",
        effectsMethod(analysis.factorial),
        methodsParagraph(style, { ...analysis, ...plain }, joined([ofPairs, estimatesMethod(analysis)], " ")),
      ],
      " ",
    ),
  };
}
