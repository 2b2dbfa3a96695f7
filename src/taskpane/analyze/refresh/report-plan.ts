import type { Analysis } from "../../../analyses/analysis";
import { worded } from "../../../analyses/write-up/worded";
import { isCalculationManual } from "../../../excel/workbook/calculation";
import { digestOf, footprintOf } from "../../../excel/workbook/footprint";
import { keptCells } from "../../../excel/workbook/kept-row";
import { type Snapshot, widestOf } from "../../../excel/workbook/snapshot";
import { put, type SheetPlan } from "../../../excel/workbook/sheet-plan";
import { giveWay } from "../../../runtime/give-way";
import { chartOf } from "../../plots/charts";
import { toPicture } from "../../plots/picture";
import { reportSheet } from "../result/sheet";
import { KEPT_ROW, UNSEEN } from "../result/sheet/alerts";
import type { ReadData } from "../result/sheet/data-block";
import { identityOf } from "./identity";
import { FORMAT, type Instructions, type StoredReport } from "./stored-report";
import { anchorsOf, whereaboutsOf } from "./whereabouts";

/** An analysis, and all that it came from. */
export interface Made extends Instructions {
  snapshot: Snapshot;
  data: ReadData;
  /** The groups' names as the sheet has them. */
  namesInSheet: string[];
  analysis: Analysis;
}

/** The sheet of a report, with the row from which Refresh can make it again. */
export async function reportPlan(made: Made): Promise<{ plan: SheetPlan; layout: string }> {
  const { snapshot, data, choices, answers, question, presentation, wantsLive } = made;
  const [areas, anchors] = [widestOf(snapshot), anchorsOf(snapshot)];
  const analysis = worded(made.analysis, presentation.heading);
  await giveWay();
  const figure = await toPicture(chartOf(analysis.figure, presentation), presentation.isGrey);
  const source = await whereaboutsOf(snapshot, data.recipe);
  const plan = await reportSheet(
    { analysis, data, style: presentation.style, figure, wantsLive },
    { areas, canGrow: source.canGrow, isManual: await isCalculationManual() },
  );
  await giveWay();
  const headingRows = plan.formats.filter(({ style }) => style === "heading").map(({ row }) => row);
  const layout = digestOf(JSON.stringify([headingRows, data.dataset.outcomes.map(({ measure }) => measure.name)]));
  await giveWay();
  const { style, isGrey, isLog, heading } = presentation;
  const stored: Omit<StoredReport, "footprint"> = {
    format: FORMAT,
    choices,
    answers,
    question,
    presentation: { style, isGrey, isLog, heading },
    wantsLive,
    source,
    read: identityOf(data, { groups: made.namesInSheet, choices, areas, isAcross: source.isAcross }),
    names: data.dataset.names,
    layout,
  };
  // The footprint takes in the row that holds it, with a cell to spare for its own text.
  const columnCount = keptCells(JSON.stringify(stored), anchors).length + 1;
  plan.formats.push({ row: KEPT_ROW, column: 0, rowCount: 1, columnCount, numberFormat: UNSEEN });
  const footprint = await footprintOf(plan, KEPT_ROW);
  put(plan, KEPT_ROW, 0, [keptCells(JSON.stringify({ ...stored, footprint }), anchors)]);
  return { plan, layout };
}
