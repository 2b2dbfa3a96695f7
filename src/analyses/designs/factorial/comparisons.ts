import type { Dataset, Outcome } from "../../../data/dataset";
import { isSignificant } from "../../../data/p-value";
import { columnOf, countIn } from "../../../data/samples";
import { stepOf, type EngineContext } from "../../../engine/context";
import { MOST_CLOSED_GROUPS } from "../../../engine/procedures/closed-testing";
import type { Comparison, ManyAnalyses, Question } from "../../analysis";
import { readSettings } from "../../arguments/formula";
import type { Data, RankTest } from "../../rank-test";
import { followUpOf } from "../../wizard/follow-up";
import { turnedRound } from "../../write-up/reported";
import type { FactorialSummary } from "./summary";

/** With more levels than this, nobody reads a table of pairs at each. */
export const MOST_LEVELS_APART = 10;

/** The data at one level, and the place among all the groups of each group that has values there. */
function dataAt(test: RankTest, names: string[], { columns }: Outcome): { data: Data; places: number[] } {
  const places = [...columns.keys()].filter((place) => countIn(columns[place]) > 0);
  return { data: test.input.from(places.map((place) => columnOf(names[place], columns[place]))), places };
}

/** The effect and the shift at each level. Where a level compares three or more groups and they differ, its pairs. */
export async function comparisonsOf(
  test: RankTest,
  { names, outcomes, control, isOrdered, isMatched }: Dataset,
  { outcomes: rows, adjustment }: ManyAnalyses,
  question: Question,
  context: EngineContext,
): Promise<Pick<FactorialSummary, "comparisons" | "pairs">> {
  const found: Pick<FactorialSummary, "comparisons" | "pairs"> = { comparisons: [] };
  const multiplier = adjustment ? rows.filter(({ result }) => result).length : 1;
  const baseline = control ?? (isOrdered || isMatched ? 0 : undefined);
  // Steps of a rating are too coarse for a shift, and a stand-in is no measurement.
  const hasShifts = !outcomes[0].measure.isRating && !outcomes[0].measure.standIns && !rows[0].event;
  const keep = (level: number, pair: Comparison): void => {
    const shown = { ...pair, shift: hasShifts ? pair.shift : undefined };
    found.comparisons.push({
      ...(baseline === undefined || pair.second === baseline ? shown : turnedRound(shown, names)),
      level,
    });
  };

  for (const [level, { result }] of rows.entries()) {
    if (!result) continue;
    const step = stepOf(context, level, rows.length);
    const { data, places } = dataAt(test, names, outcomes[level]);
    if (names.length === 2) {
      const { p, adjustedP, effect, statistic } = result;
      // Only the estimate is wanted, so the cheapest p will do.
      const shift =
        test.shift &&
        (await test.shift(await test.run(data, readSettings(test.options, { method: "normal" }), step), step));
      keep(level, {
        first: 0,
        second: 1,
        p,
        adjustedP,
        rankBiserial: effect,
        statistic: { symbol: test.symbol, value: statistic },
        shift,
      });
    } else if (rows.length <= MOST_LEVELS_APART && isSignificant(result.adjustedP, question.alpha)) {
      const adjust = !adjustment ? "none" : names.length <= MOST_CLOSED_GROUPS ? "closed" : "holm";
      const { followUp } = await followUpOf(
        test,
        data,
        { ...question, alpha: question.alpha / multiplier, settings: { adjust } },
        step,
      );
      if (!followUp) continue;
      const isOutOfReach = followUp.isOutOfReach && found.pairs?.isOutOfReach !== false;
      found.pairs = { tests: followUp.tests, adjustment: followUp.adjustment, isOutOfReach, multiplier };
      for (const pair of followUp.comparisons)
        keep(level, {
          ...pair,
          first: places[pair.first],
          second: places[pair.second],
          adjustedP: Math.min(1, multiplier * pair.adjustedP),
        });
    }
  }
  return found;
}
