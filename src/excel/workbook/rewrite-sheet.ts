import type { Cell } from "../../data/cell";
import { holds, type Rect } from "../../data/sheet/rect";
import { rowChunks } from "./chunks";
import { fillSheet } from "./fill-sheet";
import { bandsOf, digestOfEntries, type Entry, type Footprint, rectsOf } from "./footprint";
import { explain, inWorkbook, WorkbookProblem } from "./problem";
import type { SheetPlan } from "./sheet-plan";
import { inOneUndoStep } from "./undo";
import { POSITION, rangeAt, toArea } from "./used-areas";

const TASK = "rewrite the sheet";

/** Why a sheet was left as it is. */
export type Obstacle = "typed in" | "protected";

/** What has been entered within some rectangles, which leaves out whatever a formula spills. */
async function entriesIn(sheet: Excel.Worksheet, rects: Rect[]): Promise<Entry[]> {
  const rowCount = rects.reduce((most, rect) => Math.max(most, rect.row + rect.rowCount), 0);
  const columnCount = rects.reduce((most, rect) => Math.max(most, rect.columnCount), 0);
  const entries: Entry[] = [];
  for (const { first, count } of rowChunks(rowCount, columnCount)) {
    const range = sheet.getRangeByIndexes(first, 0, count, columnCount).load("formulas");
    await sheet.context.sync();
    range.formulas.forEach((line: Cell[], i) =>
      line.forEach((content, column) => content !== "" && entries.push({ row: first + i, column, content })),
    );
  }
  const spills = entries
    .filter(({ content }) => String(content).startsWith("="))
    .map(({ row, column }) =>
      sheet.getRangeByIndexes(row, column, 1, 1).getSpillingToRangeOrNullObject().load(POSITION),
    );
  await sheet.context.sync();
  const spilled = spills.filter(({ isNullObject }) => !isNullObject).map((range) => toArea("", range));
  return entries.filter(
    ({ row, column }) => !spilled.some((at) => holds(at, row, column) && (at.row !== row || at.column !== column)),
  );
}

function obstacleTo(sheetId: string, old: Footprint, wanted: Rect[]): Promise<Obstacle | undefined> {
  return inWorkbook(TASK, async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetId);
    const protection = sheet.protection.load("protected");
    await context.sync();
    if (protection.protected) return "protected";
    const rects = [...rectsOf(old.bands), ...wanted];
    const entries = await entriesIn(sheet, rects);
    // Within the old cells and the new, there must be nothing but what was written.
    const atStake = entries.filter(({ row, column }) => rects.some((at) => holds(at, row, column)));
    return (await digestOfEntries(atStake, old.ownRow)) === old.digest ? undefined : "typed in";
  });
}

/** Replaces what one plan wrote with another, unless that would cost anything that was typed since. */
export async function rewriteSheet(sheetId: string, old: Footprint, plan: SheetPlan): Promise<Obstacle | undefined> {
  const wanted = rectsOf(bandsOf(plan));
  const obstacle = await obstacleTo(sheetId, old, wanted);
  if (obstacle) return obstacle;
  try {
    await inOneUndoStep(async (context) => {
      const sheet = context.workbook.worksheets.getItem(sheetId);
      const shapes = sheet.shapes.load("name");
      await context.sync();
      for (const { name } of plan.pictures) shapes.items.find((shape) => shape.name === name)?.delete();
      for (const range of [...rectsOf(old.bands), ...wanted].map((at) => rangeAt(sheet, at))) {
        range.unmerge();
        // "All" would take the user's comments too.
        range.clear("Contents");
        range.clear("Formats");
        range.format.useStandardHeight = true;
      }
      await fillSheet(sheet, plan);
    });
  } catch (error) {
    const { message, code } = explain(error, TASK);
    throw new WorkbookProblem(`${message} The report may be incomplete. Your data are as they were.`, code);
  }
  return undefined;
}
