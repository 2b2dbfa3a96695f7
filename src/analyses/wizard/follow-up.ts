import { FormulaError } from "../../data/errors";
import type { EngineContext } from "../../engine/context";
import type { Check, FollowUp, Question } from "../analysis";
import { readSettings } from "../arguments/formula";
import { checkMaker } from "../checks/check";
import { ADJUSTMENT_NAMES } from "../multiplicity/adjustment";
import { comparePairs, isOutOfReach, pairOptions, PAIRS_KINDS, pairsGrid } from "../multiplicity/pairs";
import { namesOf, type Data, type RankTest } from "../rank-test";
import { liveFormula } from "./live-formula";

const check = checkMaker("Follow-up");

/** Nothing for a test that has no follow-up, and only a caution where there are too many pairs. */
export async function followUpOf(
  test: RankTest,
  data: Data,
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
    const isExact = comparisons.every(({ method }) => method.startsWith("exact"));
    const advice = `With so few values, no exact test of a pair could reach ${alpha} after adjustment. Dunn's test, under Other options, may.`;
    return {
      followUp: {
        tests: chosen.test === "dunn" ? "Dunn's tests" : `${isExact ? "exact " : ""}${pairwise.test.name}s`,
        adjustment: ADJUSTMENT_NAMES[chosen.adjust],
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
    if (!(error instanceof FormulaError)) throw error;
    return { checks: [check("Caution", `The pairs were not compared. ${error.message}`)] };
  }
}
