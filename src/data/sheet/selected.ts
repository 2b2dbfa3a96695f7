import type { InputCell } from "../cell";
import type { Area } from "./rect";

/** What is known of an area besides its values. Places count from the area's corner. */
export interface AreaMarks extends Area {
  /** Of a large area, only those near its top and its end. */
  formulas: { row: number; column: number; text: string }[];
  /** The number formats of its first rows. The last of them stands for the rest. */
  formats: string[][];
  hiddenRows: number[];
  hiddenColumns: number[];
  /** Rows near the selection's top that are bold. */
  boldRows: number[];
}

export interface ReadArea extends AreaMarks {
  /** As a formula would get them. */
  cells: readonly (readonly InputCell[])[];
}

export interface Selection {
  /** As the user selected them, on one sheet or several. One of no rows stands for its sheet's first table. */
  selected: readonly Area[];
  /** The selected cells, and as much as was read around them. */
  areas: readonly ReadArea[];
}
