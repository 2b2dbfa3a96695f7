import type { Dataset, Outcome } from "../../../data/dataset";
import { columnOf, countIn } from "../../../data/samples";
import { stepOf, type EngineContext } from "../../../engine/context";
import { MOST_CLOSED_GROUPS } from "../../../engine/procedures/closed-testing";
import type { Comparison, FactorialSummary, ManyAnalyses, OutcomeRow, Question } from "../../analysis";
import { readSettings } from "../../arguments/formula";
import { confidence } from "../../arguments/shared";
import { isSignificant } from "../../p-value";
import type { TestData, RankTest } from "../../rank-test";
import { isPinnedByTies } from "../../report/agreement";
import { followUpOf } from "../../wizard/follow-up";
import { turnedRound } from "../../write-up/reported";
import { differenceOf } from "../../yes-or-no/difference";
import { answersOf, PROPORTION_TESTS } from "../../yes-or-no/proportion-tests";
import { baselineOf } from "../baseline";

/** With more levels than this, nobody reads a table of pairs at each. */
export const MOST_LEVELS_APART = 10;

/** The data at one level, and the place among all the groups of each group that has values there. */
function dataAt(test: RankTest, names: string[], { columns }: Outcome): { data: TestData; places: number[] } {
  const places = [...columns.keys()].filter((place) => countIn(columns[place]) > 0);
  return { data: test.input.from(places.map((place) => columnOf(names[place], columns[place]))), places };
}

/** Of two groups, from the result of their test. */
async function onlyPair(
  test: RankTest,
  data: TestData,
  { p, adjustedP }: NonNullable<OutcomeRow["result"]>,
  context: EngineContext,
): Promise<Comparison> {
  // Only the estimates are wanted, so the cheapest p will do.
  const result = await test.run(data, readSettings(test.options, { method: "normal" }), context);
  const statistic = { symbol: test.symbol, value: result.statistic };
  return {
    first: 0,
    second: 1,
    p,
    adjustedP,
    rankBiserial: result.effect ?? 0,
    statistic,
    shift: await test.shift?.(result, context),
  };
}

/** The effect and the shift at each level. Where a level compares three or more groups and they differ, its pairs. */
export async function comparisonsOf(
  test: RankTest,
  dataset: Dataset,
  { outcomes: rows, adjustment }: ManyAnalyses,
  question: Question,
  context: EngineContext,
): Promise<Pick<FactorialSummary, "comparisons" | "pairs">> {
  const found: Pick<FactorialSummary, "comparisons" | "pairs"> = { comparisons: [] };
  const multiplier = adjustment ? rows.filter(({ result }) => result).length : 1;
  const { names, outcomes } = dataset;
  const baseline = baselineOf(dataset);
  // Steps of a rating are too coarse for a shift, and a stand-in is no measurement.
  const hasShifts = !outcomes[0].measure.isRating && !outcomes[0].measure.standIns;

  async function pairsAt(
    data: TestData,
    result: NonNullable<OutcomeRow["result"]>,
    step: EngineContext,
  ): Promise<Comparison[]> {
    if (names.length === 2) return [{ ...(await onlyPair(test, data, result, step)), rankBiserial: result.effect }];
    if (rows.length > MOST_LEVELS_APART || !isSignificant(result.adjustedP, question.alpha)) return [];
    // Where only two of the groups have values, the level's test is their pair's.
    if (data.samples.length === 2 && test.pairwise)
      return [
        await onlyPair(test.pairwise.test, data, { ...result, adjustedP: Math.min(1, multiplier * result.p) }, step),
      ];
    const adjust = !adjustment ? "none" : names.length <= MOST_CLOSED_GROUPS ? "closed" : "holm";
    const asked = { ...question, alpha: question.alpha / multiplier, settings: { adjust } };
    const { followUp } = await followUpOf(test, data, asked, step);
    if (!followUp) return [];
    const isOutOfReach = followUp.isOutOfReach && found.pairs?.isOutOfReach !== false;
    const ofAnswers = rows.some(({ event }) => event) && PROPORTION_TESTS[test.id]?.ofPairs;
    found.pairs = {
      tests: ofAnswers ? `${ofAnswers}s` : followUp.tests,
      adjustment: followUp.adjustment,
      isOutOfReach,
      multiplier,
    };
    return followUp.comparisons.map((pair) => ({ ...pair, adjustedP: Math.min(1, multiplier * pair.adjustedP) }));
  }

  for (const [level, { result, event }] of rows.entries()) {
    if (!result) continue;
    const { data, places } = dataAt(test, names, outcomes[level]);
    const answers = event ? answersOf(outcomes[level]) : undefined;
    for (const pair of await pairsAt(data, result, stepOf(context, level, rows.length))) {
      const shift = answers
        ? differenceOf(data, [pair.first, pair.second], answers.yes, readSettings({ confidence }).confidence)
        : hasShifts && pair.shift && !isPinnedByTies(pair.shift)
          ? pair.shift
          : undefined;
      const shown = { ...pair, first: places[pair.first], second: places[pair.second], shift };
      found.comparisons.push({
        ...(baseline === undefined || shown.second === baseline ? shown : turnedRound(shown, names)),
        level,
      });
    }
  }
  return found;
}
