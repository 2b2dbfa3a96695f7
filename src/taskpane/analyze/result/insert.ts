import { writeSheet } from "../../../excel/workbook/new-sheet";
import { readAgain } from "../../../excel/workbook/snapshot";
import { type Made, reportPlan } from "../refresh/report-plan";

/**
 * Writes the analysis to a new sheet, and resolves with its name. Excel does not report every change to the data (a
 * hidden column, a renamed sheet), so they are read once more; `onStale` is called where they differ.
 */
export async function insertReport(made: Made, onStale: () => void): Promise<string> {
  if ((await readAgain(made.snapshot)) !== made.snapshot) {
    onStale();
    throw new Error("The data have changed, so nothing was inserted.");
  }
  return writeSheet((await reportPlan(made)).plan);
}
