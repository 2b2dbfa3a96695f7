import type { Area, Rect } from "../rect";
import type { Sheet } from "../sheet";

/** A table, or one of several that are stacked, side by side, selected apart or on separate sheets. */
export interface Block {
  /** Blank outside the block. */
  sheet: Sheet;
  at: Rect;
}

export interface FoundTable {
  blocks: Block[];
  /** The one cell that was selected. */
  clicked?: Area;
  /** Some of the table's columns were selected, and others were not. */
  isOnPurpose: boolean;
  /** Selected rows that hold something other than this table. */
  strays: Rect[];
}

/** The columns and rows that the user has named. They are part of the table, wherever it seemed to end. */
export interface NamedLines {
  columns: number[];
  rows: number[];
}
