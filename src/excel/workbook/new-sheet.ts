import { afterCellEdit } from "./cell-edit";
import { fillSheet } from "./fill-sheet";
import { explain, inWorkbook, knownProblem, WorkbookProblem } from "./problem";
import { freeSheetName } from "./sheet-name";
import type { SheetPlan } from "./sheet-plan";
import { inOneUndoStep } from "./undo";

const TASK = "write the new sheet";

/** Fails at once where a cell is being edited or no sheet may be added, so that the user hears why. */
function nameForSheet(wantedName: string): Promise<string> {
  return inWorkbook(TASK, async (context) => {
    const protection = context.workbook.protection.load("protected");
    const sheets = context.workbook.worksheets.load("name");
    await context.sync();
    if (protection.protected) throw knownProblem("AccessDenied");

    const taken = sheets.items.map((sheet) => sheet.name);
    return freeSheetName(wantedName, taken);
  });
}

/** Only for a sheet that `writeSheet` made. */
export const removeSheet = (name: string): Promise<void> =>
  afterCellEdit((context) => {
    context.workbook.worksheets.getItem(name).delete();
    return context.sync();
  });

/**
 * Writes a plan to a new sheet, all or nothing and as one step of Undo, and resolves with the sheet's name. No other
 * sheet is touched.
 */
export async function writeSheet(plan: SheetPlan, { show = true } = {}): Promise<string> {
  const name = await nameForSheet(plan.name);
  let isAdded = false;
  try {
    await inOneUndoStep(async (context) => {
      const { worksheets } = context.workbook;
      if (isAdded) {
        // What a refused undo group has left, unless Excel took it back.
        const rest = worksheets.getItemOrNullObject(name);
        await context.sync();
        if (!rest.isNullObject) rest.delete();
      }
      const sheet = worksheets.add(name);
      await context.sync();
      isAdded = true;
      await fillSheet(sheet, plan);
      if (show) sheet.activate();
      await context.sync();
    });
    return name;
  } catch (error) {
    if (!isAdded) throw explain(error, TASK);
    const { message, code } = explain(error, TASK);
    const outcome = await removeSheet(name).then(
      () => "The workbook is as it was.",
      () => `The sheet “${name}” is incomplete and could not be removed: please delete it.`,
    );
    throw new WorkbookProblem(`${message} ${outcome}`, code);
  }
}
