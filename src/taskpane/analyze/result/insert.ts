import { writeSheet } from "../../../excel/workbook/new-sheet";
import { readAgain, type Snapshot } from "../../../excel/workbook/read-areas";
import type { WriteAs } from "../../common/WriteControls";
import type { Analysis } from "../../../analyses/analysis";
import { worded } from "../../../analyses/write-up/worded";
import { chartOf } from "../../plots/charts";
import { toPicture } from "../../plots/picture";
import type { ReadData } from "./sheet/data-block";
import type { Presentation } from "./presentation";
import { reportSheet } from "./sheet";

/**
 * Writes the analysis to a new sheet, and resolves with its name. Excel does not report every change to the data (a
 * recalculation, a renamed sheet), so they are read once more; `onStale` is called where they differ.
 */
export async function insertReport(
  found: Analysis,
  data: ReadData,
  as: WriteAs,
  presentation: Presentation,
  snapshot: Snapshot,
  onStale: () => void,
): Promise<string> {
  if ((await readAgain(snapshot)) !== snapshot) {
    onStale();
    throw new Error("The data have changed, so nothing was inserted.");
  }
  const analysis = worded(found, presentation.heading);
  const figure = await toPicture(chartOf(analysis.figure, presentation), presentation.isGrey);
  return writeSheet(reportSheet(analysis, data, presentation.style, figure, as === "formulas"));
}
