import { ICommandService, IUndoRedoService } from "@univerjs/core";
import { FormulaCalculationTriggerService, SetTriggerFormulaCalculationStartMutation } from "@univerjs/engine-formula";
import { SheetsSelectionsService } from "@univerjs/sheets";

/** Past this many cells, Univer is quicker to calculate everything than to work out what depends on them. */
const MOST_DIRTY_CELLS = 200;

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Adds to Univer the few things that its facade lacks. */
export function createGrid({ univer, univerAPI: api }) {
  const service = (token) => univer.__getInjector().get(token);

  function isCalculating() {
    const trigger = service(FormulaCalculationTriggerService);
    return trigger._executionInProgress || trigger._hasPendingCalculation || trigger._waitingCommandQueue.length > 0;
  }

  /** Calculates these cells again and all that depend on them, or with no list, the whole workbook. */
  function recalculate(cells) {
    if (!cells || cells.length > MOST_DIRTY_CELLS) return api.getFormula().executeCalculation();
    const dirtyRanges = cells.map(({ unitId, sheetId, row, column }) => ({
      unitId,
      sheetId,
      range: { startRow: row, endRow: row, startColumn: column, endColumn: column },
    }));
    return service(ICommandService).executeCommand(
      SetTriggerFormulaCalculationStartMutation.id,
      { dirtyRanges },
      { onlyLocal: true },
    );
  }

  /** Waits for Univer alone. Like Excel, it does not wait for the add-in's formulas. */
  async function calculated() {
    do await pause(5);
    while (isCalculating());
  }

  const forgetUndo = (workbook) => service(IUndoRedoService).clearUndoRedo(workbook.getId());
  const onSelectionChanged = (listener) => service(SheetsSelectionsService).selectionChanged$.subscribe(listener);

  return { api, service, isCalculating, recalculate, calculated, forgetUndo, onSelectionChanged };
}
