import type { Frame } from "../sheet/2-frame/frame";
import { facesOf, type Variable } from "../sheet/3-unpivot/variable";
import type { Choices } from "../sheet/choices";
import { isFilled } from "../sheet/sheet";

// Where a block's data and labels stand.

/** The last row of a block's data, or of one column that ends in a summary of its own. */
export function lastDataRow({ dataRows, columns, sheet }: Frame, place?: number): number {
  let last = dataRows.length - 1;
  while (last > 0 && !columns.some(({ cells }) => isFilled(cells[last]))) last--;
  const atPlace = columns.find((column) => column.place === place);
  if (!atPlace) return dataRows[last];
  let end = last;
  while (end > 0 && !isFilled(atPlace.cells[end])) end--;
  const summary = dataRows.slice(end + 1, last + 1).find((row) => sheet.isFilledAt(row, atPlace.place));
  return summary === undefined ? dataRows[last] : summary - 1;
}

/** The column in which a variable's labels stand, one beside each value. */
export const labelPlace = (variable: Variable, frame: Frame): number | undefined =>
  facesOf(variable)
    .find(({ origin, isHeld }) => origin === "column" && !isHeld)
    ?.column?.parts.get(frame)?.place;

export const leavesOutHidden = ({ dataRows, sheet }: Frame, { hidden }: Choices): boolean =>
  hidden === "skip" && dataRows.some((row) => sheet.marks.hiddenRows.has(row));
