import type { Cell, InputCell } from "../../cell";
import type { Records } from "../3-unpivot/records";
import type { OpenRole } from "../choices";
import { isQuantity, kindOf, textOf } from "../sheet";

/** A text among the values, and the first cell that has it. */
export interface Text {
  cell: Cell;
  text: string;
  isError: boolean;
  at: NonNullable<OpenRole["cell"]>;
  heading: string;
}

const MOST_TEXTS = 500;

/** An error as its text. */
export const plainCell = (cell: InputCell): Cell => (typeof cell === "object" ? textOf(cell) : cell!);

export function textAt(records: Records, record: number): Text {
  const [cell, { row }, { frame, place, heading }] = [
    records.cellAt(record),
    records.rowAt(record),
    records.columnAt(record),
  ];
  const at = { sheet: frame.sheet.name, row, column: place };
  return { cell: plainCell(cell), text: textOf(cell), isError: typeof cell === "object", at, heading };
}

/** The different texts among some records that are no numbers. */
export function textsIn(records: Records, recordIds: readonly number[]): Text[] {
  const texts = new Map<Cell, Text>();
  for (const record of recordIds) {
    const cell = records.cellAt(record);
    if (kindOf(cell) === "number" || texts.has(plainCell(cell))) continue;
    // Any number of quantities, such as "3 mg", must not hide a word after them.
    if (texts.size < MOST_TEXTS || (texts.size < 2 * MOST_TEXTS && !isQuantity(cell)))
      texts.set(plainCell(cell), textAt(records, record));
  }
  return [...texts.values()];
}
