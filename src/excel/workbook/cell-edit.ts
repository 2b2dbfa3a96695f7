import { EDITING_CELL } from "./problem";

const WAITING = { delayForCellEdit: true };
const RETRY_MS = 500;

/** Tries again for as long as Excel answers that a cell is being edited. */
export async function retryWhileEditing<T>(attempt: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if ((error as { code?: string }).code !== EDITING_CELL) throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

/** Resolves when no cell is being edited. Office.js drops `delayForCellEdit` where Excel lacks it, so we also retry. */
export const whenEditingEnds = (): Promise<void> =>
  retryWhileEditing(() =>
    Excel.run(WAITING, async (context) => {
      context.workbook.worksheets.getActiveWorksheet().load("id");
      await context.sync();
    }),
  );

/** Runs a batch that waits, rather than fails, while the user types in a cell. */
export async function afterCellEdit<T>(
  batch: (context: Excel.RequestContext) => Promise<T>,
  options?: Excel.RunOptions,
): Promise<T> {
  await whenEditingEnds();
  return Excel.run({ ...WAITING, ...options }, batch);
}
