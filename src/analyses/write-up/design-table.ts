import type { Measure } from "../../data/dataset";
import { statisticNumber } from "./estimates";
import { differenceNotationOf, notationOf, type Notation } from "./notation";
import { coefficient, pEntry, type Style } from "./style";
import type { TextTable } from "./tables";

/** A table that a design adds, as figures of known kinds, so that the pane and a sheet can each lay it out. */
export interface DesignTable {
  /** Fit to follow "Table of". */
  subject: string;
  /** A `location`, a `difference` and a `chance` are each a value and perhaps its two limits. */
  columns: ColumnHeading[];
  /** Undefined leaves an entry empty. */
  rows: (string | number | number[] | undefined)[][];
  measure: Measure;
  alpha: number;
  note?: string;
}

export type ColumnHeading = [heading: string, kind: ColumnKind];
export type ColumnKind = "text" | "statistic" | "p" | "coefficient" | "location" | "difference" | "chance";

/** For a column in the data's units. */
export function columnNotation({ columns, rows, measure }: DesignTable, column: number): Notation | undefined {
  const kind = columns[column][1];
  if (kind !== "location" && kind !== "difference") return undefined;
  const values = rows.flatMap((row) => row.filter((entry, i) => columns[i][1] === kind && entry).flat() as number[]);
  return (kind === "location" ? notationOf : differenceNotationOf)(measure, values);
}

export const withUnitOf = (heading: string, notation?: Notation): string =>
  notation?.unit ? `${heading}, ${notation.unit}` : heading;

export function printed(style: Style, table: DesignTable): TextTable {
  const { columns, rows, alpha } = table;
  const notations = columns.map((_, column) => columnNotation(table, column));
  const shows: Partial<Record<ColumnKind, (value: number) => string>> = {
    statistic: statisticNumber,
    p: (p) => pEntry(style, p, alpha),
  };
  function text(entry: DesignTable["rows"][number][number], column: number): string {
    if (entry === undefined || typeof entry === "string") return entry ?? "";
    const show = notations[column]?.show ?? shows[columns[column][1]] ?? ((value: number) => coefficient(style, value));
    const [value, ...limits] = [entry].flat().map((figure) => show(figure));
    return limits.length > 0 ? `${value} [${limits.join(", ")}]` : value;
  }
  return [
    columns.map(([heading], column) => withUnitOf(heading, notations[column])),
    ...rows.map((row) => row.map(text)),
  ];
}
