import { between, boundsOf, columnsIn, hasColumn, hasRow, holds, rowsIn } from "../rect";
import type { Sheet } from "../sheet";
import type { Block, NamedLines } from "./block";
import { stackAround } from "./neighbours";
import { MOST_HEAD_ROWS } from "./section";
import { type Subtable, subtableAt } from "./subtable";

/** A sheet's first table starts within so many rows. */
const ROWS_SEARCHED = 200;

const isMoreThanNote = ({ dataRowCount, numeric, head }: Subtable): boolean =>
  dataRowCount > 2 || numeric.size > 2 || head.length > MOST_HEAD_ROWS;

/** What stands for a click where nothing was selected. */
export function firstSubtable(sheet: Sheet): Subtable | undefined {
  const notes: Subtable[] = [];
  for (const row of rowsIn(sheet.bounds).slice(0, ROWS_SEARCHED)) {
    for (const column of columnsIn(sheet.bounds)) {
      const isNew = sheet.isFilledAt(row, column) && !notes.some(({ at }) => holds(at, row, column));
      const found = isNew ? subtableAt(sheet, row, column) : undefined;
      if (found && isMoreThanNote(found)) return found;
      if (found) notes.push(found);
    }
  }
  return notes.find(({ dataRowCount }) => dataRowCount > 0) ?? notes[0];
}

/** The blocks of the table that a clicked subtable is in. */
export function blocksAround(sheet: Sheet, main: Subtable, named: NamedLines): Block[] {
  const stack = stackAround(sheet, main);
  const mainRects = stack.find((rects) => rects.includes(main.at))!;
  for (const column of named.columns) {
    if (mainRects.some((at) => hasColumn(at, column)) || !hasColumn(sheet.bounds, column)) continue;
    const beside = subtableAt(sheet, main.firstDatum ?? main.first, column);
    mainRects.push(beside?.firstDatum === undefined ? between(main.first, column, main.last, column) : beside.at);
  }
  for (const row of named.rows) {
    if (stack.flat().some((at) => hasRow(at, row))) continue;
    const other = subtableAt(sheet, row, main.columns[0]);
    if (other && hasRow(other.at, row)) stack.push([other.at]);
  }
  return stack
    .map((rects) => ({ sheet: sheet.within(rects), at: boundsOf(rects) }))
    .sort((a, b) => a.at.row - b.at.row);
}
