import { afterCellEdit } from "./cell-edit";
import { explain } from "./problem";

export type WorkbookEvent =
  /** The selection has moved, or the user has turned to another sheet, which has a selection of its own. */
  | { kind: "selection" | "sheet" }
  /** Cells of a sheet may now read otherwise. */
  | { kind: "cells"; sheetId: string };

/** The page lives on after the user closes the pane, to calculate formulas. This tells when it closes and opens. */
export const watchPaneVisibility = (listener: (isVisible: boolean) => void): Promise<() => Promise<void>> =>
  Office.addin.onVisibilityModeChanged(({ visibilityMode }) => listener(visibilityMode === "Taskpane"));

/** Tells `listener` when the selection moves or cells change. Resolves with the function that stops it. */
export async function watchWorkbook(listener: (event: WorkbookEvent) => void): Promise<() => Promise<void>> {
  const changed = async ({ worksheetId }: { worksheetId: string }): Promise<void> =>
    listener({ kind: "cells", sheetId: worksheetId });
  try {
    const handlers = await afterCellEdit(async (context) => {
      const sheets = context.workbook.worksheets;
      const added = [
        sheets.onSelectionChanged.add(async () => listener({ kind: "selection" })),
        sheets.onActivated.add(async () => listener({ kind: "sheet" })),
        sheets.onChanged.add(changed),
        // None of these raises onChanged.
        sheets.onCalculated.add(changed),
        sheets.onRowHiddenChanged.add(changed),
        sheets.onRowSorted.add(changed),
        sheets.onColumnSorted.add(changed),
      ];
      await context.sync();
      return added;
    });
    return () => {
      for (const handler of handlers) handler.remove();
      return handlers[0].context.sync();
    };
  } catch (error) {
    throw explain(error, "follow the selection");
  }
}
