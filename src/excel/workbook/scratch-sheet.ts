import type { Cell } from "../../data/cell";
import { afterCellEdit } from "./cell-edit";
import { removeSheet, writeSheet } from "./new-sheet";
import { explain, WorkbookProblem } from "./problem";
import type { SheetPlan } from "./sheet-plan";

type Read = (address: string, property?: "values" | "numberFormat") => Promise<Cell[][]>;

/** Writes a sheet out of sight, lets `use` read from it, and removes it whatever happens. */
export async function withScratchSheet<T>(
  plan: SheetPlan,
  use: (read: Read, sheetName: string) => Promise<T>,
): Promise<T> {
  const name = await writeSheet(plan, { show: false });
  const read: Read = (address, property = "values") =>
    afterCellEdit(async (context) => {
      const range = context.workbook.worksheets.getItem(name).getRange(address).load(property);
      await context.sync();
      return range[property];
    }).catch((error: unknown) => Promise.reject(explain(error, "read the scratch sheet")));

  try {
    return await use(read, name);
  } finally {
    await removeSheet(name).catch(() =>
      Promise.reject(new WorkbookProblem(`The sheet “${name}” could not be removed: please delete it.`)),
    );
  }
}
