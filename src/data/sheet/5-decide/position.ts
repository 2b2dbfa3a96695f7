import type { DataRow, Records } from "../3-unpivot/records";
import { levelsByKey, placeVariable, type Variable } from "../3-unpivot/variable";
import { distinct, most } from "../lists";
import { holdsValue, isFilled } from "../sheet";

/** As a subject: the first value of each compared level belongs with the first of the others, and so on. */
export const POSITION = "position";

/** The sheet's row at which a level starts, given its first row with a value. */
function firstRowOf({ columns }: Records, compared: Variable, { frame, index }: DataRow): number {
  const labels = (compared.part?.of ?? compared).column?.parts.get(frame)?.cells ?? [];
  const lacksValues = (i: number): boolean =>
    !frame.isLeftOut(i) && !columns.some((column) => column.frame === frame && holdsValue(column.cells[i]));
  const goesOnFromAbove = (i: number): boolean => !isFilled(labels[i]) || labels[i] === labels[i - 1];
  while (index > 0 && goesOnFromAbove(index) && lacksValues(index - 1)) index--;
  return frame.dataRows[index];
}

/** A variable whose levels are first, second, third … within each compared level. A row without a value keeps its place. */
export function positionIn(records: Records, compared: Variable, side: Variable["side"]): Variable {
  const { rows, columns, lines } = records;
  const levelOfLine = new Map(Array.from(records.codesOf(compared), (level, record) => [lines[side][record], level]));
  const levels = [...levelOfLine.values()];
  const levelCount = distinct(levels).length;
  // Before, After, Before, After, and not all of Before first.
  const takeTurns = side === compared.side && most(levels.slice(1), (level, i) => level !== levels[i]);
  const starts = new Map<number, number>();
  const places = new Array<number>(side === "row" ? rows.length : columns.length).fill(0);
  for (const [line, level] of levelOfLine) {
    if (!starts.has(level)) starts.set(level, side === "row" ? firstRowOf(records, compared, rows[line]) : line);
    places[line] = takeTurns
      ? Math.floor((side === "row" ? rows[line].index : line) / levelCount)
      : (side === "row" ? rows[line].row : line) - starts.get(level)!;
  }
  return placeVariable(
    POSITION,
    side,
    levelsByKey(places, (line) => String(places[line] + 1)),
  );
}
