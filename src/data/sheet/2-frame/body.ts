import type { OpenRole } from "../choices";
import { kindOf, type Sheet } from "../sheet";
import type { SheetColumn } from "./columns";

/** So many last rows may be summaries for no better reason than that they are set apart. */
export const LONGEST_FOOTER = 4;

/** A block's rows below its head, while summaries and notes are blanked in them. A place is an index of `rows`. */
export class Body {
  /** By the sheet's row: what it holds in the place of data, such as "Mean". */
  readonly leftOut = new Map<number, string>();
  readonly questions: OpenRole[] = [];
  /** Last rows that look like summaries were kept, since the user said so. */
  keepsFooter = false;
  readonly numeric: SheetColumn[];
  readonly worded: SheetColumn[];

  constructor(
    readonly sheet: Sheet,
    readonly rows: number[],
    readonly columns: SheetColumn[],
  ) {
    this.numeric = columns.filter(({ isNumeric }) => isNumeric);
    this.worded = columns.filter(({ isNumeric }) => !isNumeric);
  }

  drop(place: number, columns: readonly SheetColumn[], reason: string): void {
    for (const { cells } of columns) cells[place] = null;
    if (!this.isLeftOut(place)) this.leftOut.set(this.rows[place], reason);
  }

  isLeftOut(place: number): boolean {
    return this.leftOut.has(this.rows[place]);
  }

  hasNumberAt(place: number): boolean {
    return this.numeric.some(({ cells }) => kindOf(cells[place]) === "number");
  }

  /** The last place with a number, or −1. */
  lastPlace(): number {
    let place = this.rows.length - 1;
    while (place >= 0 && !this.hasNumberAt(place)) place--;
    return place;
  }
}
