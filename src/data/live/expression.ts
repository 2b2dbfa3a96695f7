import type { Cell } from "../cell";
import type { Rect } from "../sheet/rect";

/** Cells of a sheet. Those that run across are turned, so that every expression runs down. */
export interface Source {
  kind: "source";
  /** Its plain name, without quotes. */
  sheet: string;
  at: Rect;
  isAcross: boolean;
}

/** A step from the sheet's cells to a column of data, which a live report writes as a formula. */
export type Expression =
  | Source
  | { kind: "constant"; value: Cell | Cell[] }
  | { kind: "call"; name: "MWU.GROUP" | "RANKS.RECODE" | "RANKS.REPEAT"; args: (Expression | null)[] }
  /** `of` where `keep` is TRUE, and missing elsewhere. */
  | { kind: "kept"; of: Expression; keep: Expression }
  /** TRUE where `of` equals one of the spellings, by Excel's `=`. */
  | { kind: "equals"; of: Expression; spellings: Cell[] }
  | { kind: "all"; of: Expression[] }
  | { kind: "line numbers"; of: Source }
  /** A column or a constant, repeated to the shape of a block. */
  | { kind: "spread"; of: Expression; over: Source }
  /** `to` − `from`, where both are numbers. */
  | { kind: "change"; from: Expression; to: Expression };

/** Where new rows of a column would appear: from its last datum to just past the selection. */
export interface RoomToGrow {
  sheet: string;
  at: Rect;
  lastDatum: Rect;
  /** How many cells after the last datum were known to be filled, as with summary rows. */
  filled: number;
}

/** A table that data were read from, with its headings and labels, and without titles, notes or summaries at its foot. */
export interface WatchedTable extends Rect {
  sheet: string;
  /** How many of its first rows are headings. */
  headingRows: number;
  /** Sorting the rows under the headings could change the result, as with a sequence or labels that are filled down. */
  dependsOnOrder: boolean;
  /** Columns of the sheet, counted from 0, that play no part. */
  unusedColumns?: number[];
  /** Where there are several tables, the cells that say which this one is. */
  titles?: { row: number; column: number }[];
  /** Some of its rows were left out because they were hidden. */
  leavesOutHidden?: boolean;
}

/** How a dataset comes from its sheets. */
export interface Recipe {
  /** For each outcome, an expression for each name. Empty with `whole` or `notLive`. */
  columns: Expression[][];
  /**
   * A large table of many outcomes, with its headings, that a formula can take as it stands. `labels` runs along the
   * whole of it, headings included, and has the groups in the order of their names.
   */
  whole?: { values: Source; labels: Source };
  /** Why no formula could give the pane's result, so that a report must hold values: a whole sentence. */
  notLive?: string;
  /** No column can grow longer than this while the ranges stay as they are. */
  mostRows: number;
  tails: RoomToGrow[];
  watched: WatchedTable[];
  /** Where each name's data come from, in words, such as `Data!C2:C40, where Arm is "Drug"`. */
  sources: string[];
}
