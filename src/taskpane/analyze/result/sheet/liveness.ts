import type { Analysis } from "../../../../analyses/analysis";
import type { ReadData } from "./data-block";
import { canBeWritten } from "./expression-text";

/** Why a report must hold values, in a sentence; undefined where formulas can read the user's own cells. */
export function whyNotLive(analysis: Analysis, { dataset, recipe }: ReadData): string | undefined {
  if (recipe.notLive) return recipe.notLive;
  if (dataset.second || analysis.formula.takes === "long") return "No formula lays out this whole analysis.";
  if (recipe.whole)
    // The formula takes the groups in the order in which it meets them.
    return analysis.sides === "one-sided" ? "Sorting the table could turn a live one-sided test round." : undefined;
  if (recipe.columns.length === 0) return "These outcomes are too many to follow their sheet.";
  return recipe.columns.flat().every(canBeWritten)
    ? undefined
    : "These labels are too long or too many for Excel to take in a formula.";
}
