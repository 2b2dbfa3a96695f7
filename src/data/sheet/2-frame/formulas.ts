import { columnIndex } from "../../cells/columns";
import { between, holds, lastRow, type Rect } from "../rect";
import { isFilled, type Sheet } from "../sheet";
import type { SheetColumn } from "./frame";

// What a cell's formula shows it to be.

const REFERENCE = /(?:^|[^!\w$:])\$?([A-Z]{1,3})\$?(\d+)(?::\$?([A-Z]{1,3})\$?(\d+))?(?![\w(])/g;
const OF_TABLE_COLUMN = /^=(?:SUBTOTAL|AVERAGE|MEDIAN|SUM|COUNTA?|STDEV[.\w]*|VAR[.\w]*|MIN|MAX)\([^@]*\[[^@]*$/i;

/** The ranges of its own sheet that a formula refers to. */
const referencesIn = (formula: string): Rect[] =>
  [...formula.matchAll(REFERENCE)].map(([, left, top, right = left, bottom = top]) =>
    between(Number(top) - 1, columnIndex(left), Number(bottom) - 1, columnIndex(right)),
  );

/**
 * The function by which a cell sums up other rows. `areTyped` says that its column starts with plain numbers, and
 * `summaries` are the rows of those found above it.
 */
export function summaryFunction(
  sheet: Sheet,
  row: number,
  column: number,
  areTyped: boolean,
  summaries: number[],
): string | undefined {
  const formula = sheet.formulaAt(row, column);
  if (!formula) return undefined;
  const references = referencesIn(formula);
  const isElsewhere = (at: Rect): boolean => lastRow(at) < row || at.row > row;
  // =AVERAGE(B2:B9) in column B, or in any column of typed numbers.
  const sumsUp = references.some(
    (at) =>
      at.rowCount > 1 && isElsewhere(at) && (holds(at, at.row, column) || (areTyped && references.every(isElsewhere))),
  );
  // =B11/SQRT(8), under an SD in B11.
  const usesSummary = references.some(
    (at) =>
      summaries.some((summaryRow) => holds(at, summaryRow, column)) && (areTyped || at.rowCount * at.columnCount === 1),
  );
  if (!sumsUp && !usesSummary && !OF_TABLE_COLUMN.test(formula)) return undefined;
  return /[A-Z][A-Z.]+(?=\()/i.exec(formula)?.[0].toUpperCase() ?? "a formula";
}

/** Tells the columns that a column's first formula takes from its own row. */
export function isWorkedOutFrom({ frame, cells, place }: SheetColumn): (source: SheetColumn) => boolean {
  const row = frame.dataRows[cells.findIndex(isFilled)];
  const references = referencesIn(frame.sheet.formulaAt(row, place) ?? "");
  return (source) => references.some((at) => at.rowCount === 1 && holds(at, row, source.place));
}
