import { afterCellEdit } from "./cell-edit";

/**
 * Runs writes as one step of Undo, where Excel can. Excel may refuse the group part of the way through; the batch then
 * runs once more without it, so it must be able to start again.
 */
export async function inOneUndoStep<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.20")) return afterCellEdit(batch);
  try {
    return await afterCellEdit(batch, { mergeUndoGroup: true });
  } catch (error) {
    if ((error as { code?: string }).code !== "UndoNotSupported") throw error;
    return afterCellEdit(batch);
  }
}
