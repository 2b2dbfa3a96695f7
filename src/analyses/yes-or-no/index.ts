import { sum } from "../../engine/math/sums";

import type { FollowUp, NamedEstimate, NamedStatistic, SingleAnalysis } from "../analysis";
import { checkMaker } from "../checks/check";
import { namesOf, type Hypotheses, type Result, type Wording } from "../rank-test";
import { isByCurve } from "../report/method-names";
import { amongText, leadingFirst } from "../report/hypotheses";
import { TWO_SIDED_RULES } from "../report";
import { noteIf } from "../report/rows";
import { differenceOf, hasStrata, proportionIn } from "./difference";
import { rulesOf, titleOf, type YesOrNo, type ProportionTest } from "./proportion-tests";

/** "the proportion of “Yes”", or with the outcome's name "the proportion with Relapse = Yes". */
const proportionOf = (event: string, measured?: string): string =>
  `the proportion ${measured ? `with ${measured} = ${event}` : `of “${event}”`}`;

export function yesOrNoHypotheses(
  { data, alternative }: Result,
  { labels }: YesOrNo,
  { measured, isSecondFirst, preposition = "for" }: Wording,
): Hypotheses {
  const [names, isTrend] = [namesOf(data), alternative !== undefined];
  const subject = proportionOf(labels[1], measured);
  const ending = hasStrata(data) ? `, allowing for ${data.strata.name}` : "";
  if (names.length === 2) {
    const sentence = (way: string, x: string, y: string): string =>
      `${subject} is ${way} ${preposition} ${x} than ${preposition} ${y}${ending}`;
    return {
      ...leadingFirst(names, isSecondFirst, sentence),
      differs: `${subject} differs between ${names.join(" and ")}${ending}`,
    };
  }
  const along = `from ${names[0]} to ${names[names.length - 1]}`;
  return {
    less: `${subject} falls ${along}`,
    greater: `${subject} rises ${along}`,
    differs: isTrend
      ? `${subject} rises or falls ${along}`
      : `${subject} differs among ${amongText(names, "groups")}${ending}`,
  };
}

/** Q is Cochran's, and H is Pearson's chi-square but for a factor. The other tests are reported by their counts. */
function statisticsOf({ statistics, groups }: SingleAnalysis): NamedStatistic[] {
  const total = sum(groups.map(({ n }) => n));
  return statistics.flatMap((statistic) =>
    statistic.symbol === "H"
      ? [{ ...statistic, symbol: "χ²", value: (statistic.value * total) / (total - 1) }]
      : statistic.symbol === "Q"
        ? [statistic]
        : [],
  );
}

/** The same test and p, told in counts and proportions. Its report stays that of the rank test, as the formula gives it. */
export function asYesOrNo(
  analysis: SingleAnalysis,
  proportionTest: ProportionTest,
  { labels, yes }: YesOrNo,
  { data, alternative, method }: Result,
  confidence: number,
): SingleAnalysis {
  const names = namesOf(data);
  const difference = (...pair: [number, number]): NamedEstimate => differenceOf(data, pair, yes, confidence);
  const pairsOf = (followUp: FollowUp): FollowUp => ({
    ...followUp,
    tests: followUp.test === "exact" ? `${proportionTest.ofPairs}s` : followUp.tests,
    comparisons: followUp.comparisons.map((pair) => ({ ...pair, shift: difference(pair.first, pair.second) })),
  });
  const { followUp } = analysis;
  return {
    ...analysis,
    title: titleOf(proportionTest, isByCurve(method)),
    testName: proportionTest.name,
    event: labels[1],
    groups: analysis.groups.map((group, i) => ({ ...group, events: proportionIn(data.samples[i].values, yes).events })),
    statistics: statisticsOf(analysis),
    estimates: names.length === 2 ? [difference(0, 1)] : [],
    rules: [
      ...rulesOf(proportionTest, isByCurve(method), alternative),
      ...noteIf(followUp?.test === "exact", `for a pair, the two-sided ${TWO_SIDED_RULES["two-sided"]}`),
      ...noteIf(
        names.length === 2 || followUp !== undefined,
        hasStrata(data)
          ? "a difference in proportions is Mantel and Haenszel's weighted mean over the strata, with Klingenberg's interval"
          : "a difference in proportions has Newcombe's score interval",
      ),
    ],
    followUp: followUp && pairsOf(followUp),
    checks: [
      ...analysis.checks,
      checkMaker("Two answers")(
        "Fine",
        `On an outcome with two answers, the ${analysis.testName} is the ${proportionTest.name}. The full report goes by the first name, and has the same p.`,
      ),
    ],
    ranks: undefined,
  };
}
