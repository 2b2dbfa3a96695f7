import type { InputCell } from "../data/cell";
import type { Rect } from "../data/sheet/rect";

export interface CellStyle {
  numberFormat: string;
  isBold?: boolean;
  isItalic?: boolean;
  isStruck?: boolean;
  wraps?: boolean;
  alignment?: string;
}

export const PLAIN: CellStyle = { numberFormat: "General" };

/** Something that the file does not say, and that had to be taken one way. The user should be told its `message`. */
export interface Assumption {
  kind: "encoding" | "decimalMark";
  message: string;
}

/** One sheet of a file. Rows and columns count from 0. */
export interface FileSheet {
  name: string;
  isHidden: boolean;
  /** Rows of one length, from A1 to the last value. A blank is null, and a date counts its days from 1900. */
  cells: InputCell[][];
  merges: Rect[];
  hiddenRows: number[];
  hiddenColumns: number[];
  /** In English, with the "=". Their saved results are in `cells`. */
  formulas: { row: number; column: number; text: string }[];
  /** In characters, for the columns that have their own. */
  columnWidths: Map<number, number>;
  assumptions: Assumption[];
  styleAt(row: number, column: number): CellStyle;
  formatAt(row: number, column: number): string;
  isBoldAt(row: number, column: number): boolean;
}

/** Collects the cells of a sheet as a reader meets them. */
export class SheetCells {
  rowCount = 0;
  columnCount = 0;
  private readonly values: InputCell[][] = [];
  private readonly styles: CellStyle[][] = [];

  set(row: number, column: number, value: InputCell, style = PLAIN): void {
    (this.values[row] ??= [])[column] = value;
    if (style !== PLAIN) (this.styles[row] ??= [])[column] = style;
    this.rowCount = Math.max(this.rowCount, row + 1);
    this.columnCount = Math.max(this.columnCount, column + 1);
  }

  toSheet(name: string, rest: Partial<FileSheet>): FileSheet {
    const { styles } = this;
    const styleAt = (row: number, column: number): CellStyle => styles[row]?.[column] ?? PLAIN;
    return {
      name,
      isHidden: false,
      cells: Array.from({ length: this.rowCount }, (_, row) =>
        Array.from({ length: this.columnCount }, (_, column) => this.values[row]?.[column] ?? null),
      ),
      merges: [],
      hiddenRows: [],
      hiddenColumns: [],
      formulas: [],
      columnWidths: new Map(),
      assumptions: [],
      styleAt,
      formatAt: (row, column) => styleAt(row, column).numberFormat,
      isBoldAt: (row, column) => styleAt(row, column).isBold ?? false,
      ...rest,
    };
  }
}
