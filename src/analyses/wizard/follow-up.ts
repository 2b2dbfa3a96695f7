import { FormulaError } from "../../data/errors";
import type { EngineContext } from "../../engine/context";
import { NoAnswer } from "../../engine/errors";
import type { Check, FollowUp, Question } from "../analysis";
import { readSettings } from "../arguments/formula";
import { checkMaker } from "../checks/check";
import { ADJUSTMENT_NAMES } from "../multiplicity/adjustment";
import { PAIR_TEST_NAMES, pairOptions } from "../multiplicity/pair-options";
import { comparePairs, isOutOfReach } from "../multiplicity/pairs";
import { PAIRS_KINDS, pairsGrid } from "../multiplicity/pairs-grid";
import { namesOf, type TestData, type RankTest } from "../rank-test";
import { liveFormula } from "./live-formula";

const check = checkMaker("Follow-up");

const REMEDIES = { closed: "Closed testing", dunn: "Dunn's test" };

/** Nothing for a test that has no follow-up, and only a caution where there are too many pairs. */
export async function followUpOf(
  test: RankTest,
  data: TestData,
  { settings, alpha }: Question,
  context: EngineContext,
): Promise<{ followUp?: FollowUp; checks: Check[] }> {
  const { pairwise, id, input } = test;
  if (!pairwise || data.samples.length < 3) return { checks: [] };
  const chosen = readSettings(pairOptions, settings);
  try {
    const pairs = await comparePairs(pairwise, data, chosen, alpha, context);
    const { control, comparisons } = pairs;
    const formula = liveFormula(`${id}.PAIRS`, input.takes, input, pairOptions, settings);
    // By its place, since a sheet's heading may differ from the name.
    if (control !== undefined) formula.settings[Object.keys(pairOptions).indexOf("control")] = control + 1;
    const isExact = comparisons.every(({ method }) => method === "exact");
    const remedy = pairs.remedy ? `${REMEDIES[pairs.remedy]}, under Other options, may.` : "Collect more data.";
    const advice = `With so few values, no exact test of a pair could reach ${alpha} after adjustment. ${remedy}`;
    return {
      followUp: {
        test: pairs.test,
        tests: `${pairs.test === "exact" ? `${isExact ? "exact " : ""}${pairwise.test.name}` : PAIR_TEST_NAMES[pairs.test]}s`,
        adjustment: ADJUSTMENT_NAMES[pairs.adjustment],
        closure:
          pairs.adjustment === "closed" ? { isExact: comparisons.every((pair) => pair.isAdjustedExactly) } : undefined,
        control,
        comparisons,
        isOutOfReach: isOutOfReach(pairs, alpha),
        grid: pairsGrid(pairs, namesOf(data)),
        columnKinds: PAIRS_KINDS,
        formula,
      },
      checks: isOutOfReach(pairs, alpha) ? [check("Caution", advice)] : [],
    };
  } catch (error) {
    if (!(error instanceof FormulaError || error instanceof NoAnswer)) throw error;
    return { checks: [check("Caution", `The pairs were not compared. ${error.message}`)] };
  }
}
